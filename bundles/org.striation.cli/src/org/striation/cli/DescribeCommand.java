package org.striation.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.striation.api.Declaration;
import org.striation.api.InputException;
import org.striation.api.Names;
import org.striation.api.Numbers;
import org.striation.api.ParameterSpec;
import org.striation.api.material.MaterialData;
import org.striation.engine.input.Materials;
import org.striation.engine.registry.Contribution;
import org.striation.engine.registry.FlagSpec;
import org.striation.engine.registry.Registry;
import org.striation.engine.stage.Method;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Shows what a contribution declares, or a material's values. */
@Command(
        name = "describe",
        description = "Describes a criterion, counter, format, material, weld curve or step of a run.")
final class DescribeCommand extends Subcommand {
    @Parameters(paramLabel = "ID", description = "An id from striation list.")
    String id = "";

    @Override
    public Integer call() {
        Registry registry = engine().registry();
        List<Contribution<?>> all = registry.all();
        List<Contribution<?>> found =
                all.stream().filter(c -> c.id().equalsIgnoreCase(id)).toList();
        for (Contribution<?> contribution : found) {
            boolean criterion = registry.criteria().contains(contribution);
            print(contribution, criterion);
            section(
                    "Flags",
                    (criterion ? contribution.flags() : contribution.ownFlags())
                            .values().stream().map(DescribeCommand::row).toList());
        }
        if (found.isEmpty() && !WeldCurveListing.describe(id, out())) {
            Materials materials = new Materials(registry, Path.of(""));
            Optional<String> near = Names.nearest(
                    id,
                    Stream.concat(
                                    all.stream().map(Contribution::id),
                                    materials.list().stream().map(MaterialData::name))
                            .toList());
            if (near.isPresent() && all.stream().anyMatch(c -> c.id().equals(near.get()))) {
                throw new InputException("unknown id '" + id + "'; did you mean '" + near.get() + "'?");
            }
            MaterialData material = materials.find(id, Map.of());
            out().println(material.name() + "\n" + material.description());
            section("Properties", Explanations.propertyRows(material));
        }
        return ExitStatus.DONE;
    }

    private void print(Contribution<?> contribution, boolean criterion) {
        Declaration declaration = contribution.declaration();
        out().println(declaration.id() + ": " + declaration.name());
        Stream.of(
                        declaration.description(),
                        declaration.citation(),
                        "Bundle " + declaration.bundle() + " " + declaration.version(),
                        StepUsage.of(contribution, engine().registry()))
                .filter(line -> !line.isEmpty())
                .forEach(out()::println);
        section(
                "Material properties",
                declaration.properties().stream()
                        .map(p -> List.of(p.name(), p.unit(), p.optional() ? "optional" : "required", p.description()))
                        .toList());
        out().println();
        List<ParameterSpec> parameters =
                criterion ? Method.parametersOf(engine().registry(), declaration) : declaration.parameters();
        if (!parameters.isEmpty()) {
            out().println("Parameters");
        }
        parameters.forEach(p -> out().println("  " + p.name() + ": " + allowed(p)
                + (p.defaultValue().isEmpty() ? "" : "; default " + p.defaultValue())
                + StepUsage.remark(contribution, p.name()) + "\n      " + p.description()));
        section(
                "Quantities",
                (criterion ? Method.quantitiesOf(declaration) : declaration.quantities())
                        .stream()
                                .map(q -> List.of(q.name(), q.unit(), q.description()))
                                .toList());
    }

    private static List<String> row(FlagSpec flag) {
        return List.of(flag.id(), flag.unsafe() ? "unsafe" : "remark", flag.description());
    }

    private static String allowed(ParameterSpec parameter) {
        if (parameter.type() == ParameterSpec.Type.CHOICE) {
            return String.join(" | ", parameter.choices());
        }
        return parameter.type().name().toLowerCase(Locale.ROOT)
                + (parameter.unit().isEmpty() ? "" : " in " + parameter.unit())
                + (Double.isFinite(parameter.min()) ? " from " + Numbers.show(parameter.min()) : "")
                + (Double.isFinite(parameter.max()) ? " up to " + Numbers.show(parameter.max()) : "");
    }

    private void section(String title, List<? extends List<String>> rows) {
        if (!rows.isEmpty()) {
            out().println("\n" + title);
            TextTable table = new TextTable();
            rows.forEach(table::row);
            table.print(out(), "  ");
        }
    }
}
