package org.striation.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.striation.api.Declaration;
import org.striation.api.InputException;
import org.striation.api.criterion.Flag;
import org.striation.api.io.SignalTable;
import org.striation.api.result.Document;
import org.striation.engine.Assessment;
import org.striation.engine.input.HistoryTable;
import org.striation.engine.input.InputFiles;
import org.striation.engine.input.SpectrumPoint;
import org.striation.toolkit.MeasuredErrors;
import org.striation.toolkit.spectra.SpectrumTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Assesses the history at one point. */
@Command(
        name = "assess",
        description =
                "Assesses the stress or strain history of one point, as a block that repeats, or the spectrum of its stress.")
final class AssessCommand extends Subcommand {
    @Parameters(
            paramLabel = "HISTORY",
            description =
                    "A table with the columns sxx syy szz sxy syz szx, and optionally strains; or with frequency [Hz] and psd [MPa^2/Hz].")
    String history = "";

    @Option(names = "--criterion", paramLabel = "ID", required = true, description = "See: striation list criteria")
    String criterion = "";

    @Option(names = "--material", paramLabel = "NAME|FILE", description = "See: striation list materials")
    String material = "";

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "A parameter of the criterion, or a material property.")
    List<String> settings = new ArrayList<>();

    @Option(
            names = "--column",
            paramLabel = "NAME",
            description = "Of a table with several spectra, the one to assess.")
    Optional<String> column = Optional.empty();

    @Option(
            names = "--join",
            paramLabel = "log-log|linear",
            description =
                    "How a spectrum runs between its rows. Default: linear for twelve or more even steps, else log-log.")
    Optional<String> join = Optional.empty();

    @Mixin
    ReaderOptions options = new ReaderOptions();

    @Option(names = "--format", paramLabel = "text|json", description = "Default: text.")
    Format format = Format.TEXT;

    @Option(names = "--explain", description = "Adds the intermediate values.")
    boolean explain;

    @Option(names = "--report", paramLabel = "FILE", description = "Writes a report with plots, such as point.html.")
    @Nullable
    Path report;

    private HistoryTable read(SignalTable table) {
        if (SpectrumTable.isSpectrum(table)) {
            return SpectrumPoint.read(table, column, join);
        }
        if (column.isPresent() || join.isPresent()) {
            throw new InputException(
                    history,
                    "--column and --join are for a spectrum, whose header is such as frequency [Hz],psd [MPa^2/Hz]");
        }
        return HistoryTable.read(table);
    }

    @Override
    public Integer call() {
        InputFiles inputs = inputs();
        HistoryTable table = read(inputs.signals(history, options.pairs()));
        Assessment result = engine().assess(table, criterion, material, pairs("--set", settings), inputs);
        Declaration method = result.setup().criterion();
        Path target = report;
        if (target != null) {
            engine().write(
                            new Document(
                                    method.name() + ": " + history,
                                    result.warnings(),
                                    Explanations.sections(
                                            result.values(),
                                            result.quantities(),
                                            result.explanation().get(),
                                            result.setup()),
                                    inputs.provenance()),
                            target);
        }
        printWarnings(result.warnings());
        if (format == Format.JSON) {
            Map<String, Object> json = Json.object(
                    "criterion",
                    method.id(),
                    "results",
                    result.values(),
                    "warnings",
                    result.warnings(),
                    "flags",
                    result.flags().stream().map(Flag::id).toList(),
                    "notes",
                    result.setup().notes(),
                    "survival",
                    result.survival().probability(),
                    "measuredError",
                    MeasuredErrors.byQuantity(result.measuredErrors()));
            if (!table.source().history()) {
                json.put("lifeUnit", "s");
            }
            if (explain) {
                json.put("explanation", Explanations.json(result.explanation().get()));
            }
            json(json);
        } else {
            out().println(method.name() + " on " + history);
            Explanations.printValues(result.values(), result.quantities(), out());
            result.setup().notes().forEach(out()::println);
            out().println(result.survival().statement());
            if (explain) {
                Explanations.print(result.explanation().get(), out());
            } else {
                result.measuredErrors().forEach(error -> out().println(error.statement()));
            }
        }
        return ExitStatus.DONE;
    }
}
