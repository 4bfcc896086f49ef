package org.striation.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.striation.api.Declaration;
import org.striation.api.InputException;
import org.striation.api.io.ResultCase;
import org.striation.api.io.ResultModel;
import org.striation.api.material.PropertyValue;
import org.striation.engine.input.InputFiles;
import org.striation.engine.input.StrainsAlone;
import org.striation.engine.service.AnalysisProposal;
import org.striation.engine.service.CriterionAdvice;
import org.striation.model.files.AtomicFile;
import org.striation.toolkit.material.ShownProperty;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a first project for a file of results. */
@Command(name = "init", description = "Writes a project for a solver's results, ready to edit and run.")
final class InitCommand extends Subcommand {
    @Parameters(paramLabel = "RESULTS_FILE", description = "The solver's results.")
    String results = "";

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "The project file, or - to print it. Default: NAME.yaml in the current folder.")
    String target = "";

    @Option(names = "--material", paramLabel = "NAME", description = "Default: an example, to be replaced.")
    String material = "";

    @Option(
            names = "--criterion",
            paramLabel = "ID",
            description = "Default: the two that the published tests favour for the material.")
    String criterion = "";

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "A parameter of the criterion, or a material property.")
    List<String> settings = new ArrayList<>();

    @Override
    public Integer call() {
        InputFiles inputs = inputs();
        ResultModel model = inputs.results(results, Map.of());
        if (model.cases().stream().allMatch(c -> c.kind() == ResultCase.Kind.MODE)) {
            throw new InputException(
                    results,
                    model.cases().isEmpty()
                            ? "the file holds no stresses; have the solver write them"
                            : "the file holds only mode shapes, which are no loads; to shake the part, start from examples/shaker/project.yaml and see docs/vibration.md, or else solve static cases");
        }
        Path source = inputs.resolve(results).toAbsolutePath().normalize();
        String name = String.valueOf(source.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        Path file = Path.of(target.isEmpty() ? name + ".yaml" : target);
        Path folder = Objects.requireNonNull(file.toAbsolutePath().normalize().getParent());
        AnalysisProposal analysis = AnalysisProposal.of(engine(), criterion, material, pairs("--set", settings));
        Declaration method = analysis.criterion();
        Map<String, String> parameters = analysis.parameters();
        List<String> warnings = new ArrayList<>(model.warnings());
        boolean example = analysis.isExample();
        String entry = analysis.entry();
        String materialName = scalar(analysis.materialName());
        if (example) {
            warnings.add("no material was given, so " + entry + " stands in as an example, on which no requirement can"
                    + " pass; name yours with --material, or in the project");
        }
        StrainsAlone.unitDoubt(source, model).ifPresent(warnings::add);
        ModelProposal proposal = new ModelProposal(source, model);
        String text = """
                striation: 1
                name: %s

                materials:
                  - name: %s
                %s%s
                components:
                  - name: part
                    results: %s
                    material: %s
                %s%s%s
                loads:
                  - name: service
                %s
                analyses:
                  - name: fatigue
                    component: part
                    load: service
                    criterion: %s   # see: striation list criteria
                %s    # require: {%s}   # remove the first mark to get a verdict
                """.formatted(
                        quoted(name),
                        materialName,
                        entry.isEmpty()
                                ? ""
                                : "    from: " + quoted(entry)
                                        + (example
                                                ? "   # AN EXAMPLE: replace it and its name (striation list materials)"
                                                : "")
                                        + "\n",
                        properties(analysis.properties()),
                        quoted((source.getRoot().equals(folder.getRoot()) ? folder.relativize(source) : source)
                                .toString()
                                .replace('\\', '/')),
                        materialName,
                        proposal.units(warnings),
                        proposal.locations(),
                        ModelProposal.exclusions(DeckFacts.beside(inputs.resolve(results), model, inputs, warnings)),
                        proposal.load(),
                        method.id(),
                        parameters.isEmpty() ? "" : "    parameters: " + mapping(parameters) + "\n",
                        analysis.givesLife() ? "life: 1000000" : "safetyFactor: 1.5")
                + analysis.second()
                        .map(second -> secondOpinion(second, parameters))
                        .orElse("");

        printWarnings(warnings);
        if ("-".equals(target)) {
            out().print(text);
            return ExitStatus.DONE;
        }
        if (Files.exists(file)) {
            throw new InputException(file.toString(), "the file exists and is left as it is; name another with --out");
        }
        AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
        out().println("Wrote " + file + ". Put your material and loads in it, then: striation run " + file);
        return ExitStatus.DONE;
    }

    private static String secondOpinion(Declaration criterion, Map<String, String> parameters) {
        return "  - name: second-opinion    # the published method that is nearest to the tests\n"
                + "    component: part\n    load: service\n    criterion: " + scalar(criterion.id()) + "\n"
                + (parameters.isEmpty() ? "" : "    parameters: " + mapping(parameters) + "\n")
                + (CriterionAdvice.isCostly(criterion)
                        ? "    sampler: {id: worst-of, settings: {analysis: fatigue, count: "
                                + CriterionAdvice.SECOND_PASS + "}}\n"
                        : "")
                + "    # Give it the same requirement, if both methods must pass.\n";
    }

    private static String properties(Map<String, PropertyValue> given) {
        return given.isEmpty()
                ? "    # properties: {tensionLimit: 300, torsionLimit: 190}   # MPa; these override the database\n"
                : ShownProperty.of(new TreeMap<>(given)).stream()
                        .map(shown -> scalar(shown.name()) + ": " + shown.typed())
                        .collect(Collectors.joining(", ", "    properties: {", "}\n"));
    }

    private static String mapping(Map<String, String> pairs) {
        return pairs.entrySet().stream()
                .map(pair -> scalar(pair.getKey()) + ": " + scalar(pair.getValue()))
                .collect(Collectors.joining(", ", "{", "}"));
    }

    /** A text as YAML, in quotes only if it needs them. */
    static String scalar(String text) {
        return text.matches("(?!(?i:null)$)-?\\w[\\w.-]*") ? text : quoted(text);
    }

    private static String quoted(String text) {
        return '"'
                + new String(com.fasterxml.jackson.core.io.JsonStringEncoder.getInstance()
                        .quoteAsString(text))
                + '"';
    }
}
