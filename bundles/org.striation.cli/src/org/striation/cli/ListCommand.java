package org.striation.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.striation.api.Declaration;
import org.striation.api.InputException;
import org.striation.api.Names;
import org.striation.api.QuantitySpec;
import org.striation.engine.input.Materials;
import org.striation.engine.registry.Contribution;
import org.striation.engine.registry.Registry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists what is installed. */
@Command(
        name = "list",
        description = "Lists the installed criteria, counters, materials, weld curves, formats or steps of a run.")
final class ListCommand extends Subcommand {
    @Parameters(
            paramLabel = "KIND",
            description =
                    "criteria, counters, materials, weld-curves, formats, samplers, loads, stages or field-methods.")
    String kind = "";

    @Option(names = "--format", paramLabel = "text|json", description = "Default: text.")
    Format format = Format.TEXT;

    private final List<Map<String, Object>> rows = new ArrayList<>();

    @Override
    public Integer call() {
        Registry registry = engine().registry();
        switch (kind) {
            case "criteria" -> registry.criteria().forEach(c -> add(c, "gives", gives(c.declaration())));
            case "counters" ->
                registry.counters()
                        .forEach(c ->
                                add(c, "counts", c.declaration().is("multiaxial") ? "tensor histories" : "signals"));
            case "materials" ->
                new Materials(registry, Path.of(""))
                        .list()
                        .forEach(m -> rows.add(Json.object("id", m.name(), "description", m.description())));
            case "weld-curves" -> rows.addAll(WeldCurveListing.rows());
            case "formats" -> {
                registry.resultReaders().forEach(c -> addFormat(c, "reads results"));
                registry.signalReaders().forEach(c -> addFormat(c, "reads signals"));
                registry.deckReaders().forEach(c -> addFormat(c, "reads sets"));
                registry.writers().forEach(c -> addFormat(c, "writes results"));
                registry.documentWriters().forEach(c -> addFormat(c, "writes reports"));
            }
            case "samplers" -> registry.samplers().forEach(this::add);
            case "loads" ->
                registry.loadKinds().forEach(c -> add(c, "gives", c.traits().gives()));
            case "stages" ->
                registry.stages().forEach(c -> add(c, "phase", c.declaration().attribute("phase")));
            case "field-methods" -> registry.fieldMethods().forEach(this::add);
            default ->
                throw new InputException(Names.unknown(
                        "list",
                        kind,
                        List.of(
                                "criteria",
                                "counters",
                                "materials",
                                "weld-curves",
                                "formats",
                                "samplers",
                                "loads",
                                "stages",
                                "field-methods")));
        }
        if (format == Format.JSON) {
            json(Json.object(kind, rows));
        } else if (rows.isEmpty()) {
            out().println("None is installed.");
        } else if ("materials".equals(kind)) {
            MaterialListing.print(new Materials(registry, Path.of("")), out());
        } else {
            TextTable table = new TextTable();
            rows.forEach(row -> table.row(row.values()));
            table.print(out(), "");
        }
        return ExitStatus.DONE;
    }

    private static String gives(Declaration criterion) {
        boolean limit = criterion.returns(QuantitySpec.FATIGUE_INDEX) || criterion.returns(QuantitySpec.SAFETY_FACTOR);
        boolean life = criterion.returns(QuantitySpec.LIFE) || criterion.returns(QuantitySpec.DAMAGE);
        return Stream.of(limit ? "limit" : "", life ? "life" : "")
                .filter(word -> !word.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private void add(Contribution<?> contribution, String key, String value) {
        rows.add(Json.object(
                "id",
                contribution.id(),
                key,
                value,
                "name",
                contribution.declaration().name()));
    }

    private void add(Contribution<?> contribution) {
        rows.add(Json.object(
                "id", contribution.id(), "name", contribution.declaration().name()));
    }

    private void addFormat(Contribution<?> contribution, String role) {
        add(contribution, "role", role);
        rows.getLast().put("extensions", contribution.declaration().attribute("extensions"));
    }
}
