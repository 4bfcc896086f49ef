package org.striation.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.striation.api.Declaration;
import org.striation.api.io.ResultModel;
import org.striation.engine.input.InputFiles;
import org.striation.engine.registry.Contribution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows what the readers make of a file. */
@Command(name = "inspect", description = "Shows what is read from a file of results or signals, in the file's units.")
final class InspectCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "Solver results, signals or a history.")
    String file = "";

    @Mixin
    ReaderOptions options = new ReaderOptions();

    @Option(names = "--format", paramLabel = "text|json", description = "Default: text.")
    Format format = Format.TEXT;

    @Override
    public Integer call() {
        InputFiles inputs = inputs();
        Path path = inputs.resolve(file);
        Map<String, String> given = options.pairs();

        Optional<Declaration> signals = inputs.signalReader(path).map(Contribution::declaration);
        boolean suitsSignals = signals.isPresent() && InputFiles.takes(signals.get(), given.keySet());
        // Options that the reader of signals takes too are no sign that the file holds results.
        Optional<Declaration> results = inputs.resultReader(path, suitsSignals ? Set.of() : given.keySet())
                .map(Contribution::declaration);
        boolean isSignals = signals.isPresent()
                && (results.isEmpty()
                        || suitsSignals && InputFiles.priority(signals.get()) > InputFiles.priority(results.get()));

        TextTable table = new TextTable();
        List<String> lines = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        ModalFacts modal = new ModalFacts(lines, new TextTable(), warnings);
        Map<String, Object> found;
        if (isSignals) {
            found = new SignalFacts(table, warnings).describe(inputs.signals(file, given));
        } else {
            ResultModel model = inputs.results(file, given);
            ResultFacts facts = new ResultFacts(path, lines, table, warnings);
            found = facts.describe(model);
            facts.addTemperatures(() -> inputs.temperatures(file, given, model.mesh()), found);
            modal.describe(model, inputs, found);
            DeckFacts.beside(path, model, inputs, warnings).ifPresent(deck -> deck.describe(lines, found));
        }
        printWarnings(warnings);
        Declaration reader = (isSignals ? signals : results).orElseThrow();
        if (format == Format.JSON) {
            Map<String, Object> json = Json.object("file", file, "format", reader.id());
            json.putAll(found);
            json(json);
        } else {
            out().println(file + ": " + reader.name());
            lines.forEach(out()::println);
            table.print(out(), "  ");
            modal.table().print(out(), "  ");
        }
        return ExitStatus.DONE;
    }
}
