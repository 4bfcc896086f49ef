package org.striation.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.striation.api.InputException;
import org.striation.api.Numbers;
import org.striation.api.count.CycleCounter;
import org.striation.api.count.CycleShape;
import org.striation.api.count.Cycles;
import org.striation.api.count.Residue;
import org.striation.api.explain.Explanation;
import org.striation.api.explain.PathPlots;
import org.striation.api.explain.Plot;
import org.striation.api.io.Signal;
import org.striation.api.io.SignalTable;
import org.striation.api.result.Document;
import org.striation.engine.input.HistoryTable;
import org.striation.engine.input.InputFiles;
import org.striation.engine.registry.Contribution;
import org.striation.engine.registry.ContributionFault;
import org.striation.engine.registry.Registry;
import org.striation.mechanics.TensorHistory;
import org.striation.toolkit.spectra.SpectrumTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Counts the cycles of a signal or of a stress history. */
@Command(
        name = "count",
        description = "Counts the cycles of a signal or, with a multiaxial counter, of a stress history.")
final class CountCommand extends Subcommand {
    @Parameters(
            paramLabel = "SIGNAL",
            description = "A file of signals, or a table with the columns sxx syy szz sxy syz szx.")
    String file = "";

    @Option(names = "--counter", paramLabel = "ID", description = "See: striation list counters")
    String counterId = "";

    @Option(
            names = "--column",
            paramLabel = "NAME",
            description = "The signal's name or number, if the file has several.")
    String column = "";

    @Option(
            names = "--residue",
            paramLabel = "half|repeat",
            description =
                    "The signal runs once and leaves half cycles, or is a block that repeats. Default: half; repeat for a multiaxial counter.")
    @Nullable
    Residue residue;

    @Option(
            names = "--bin-width",
            paramLabel = "WIDTH",
            description = "Sums the cycles in bins of range: (0, WIDTH], (WIDTH, 2 WIDTH] ...")
    String binWidth = "";

    @Mixin
    ReaderOptions options = new ReaderOptions();

    @Option(names = "--format", paramLabel = "text|json|csv", description = "Default: text.")
    Layout format = Layout.TEXT;

    @Option(names = "--report", paramLabel = "FILE", description = "Writes a report with plots, such as cycles.html.")
    @Nullable
    Path report;

    private final List<String> warnings = new ArrayList<>();

    /** The formats of this command. */
    enum Layout {
        TEXT,
        JSON,
        CSV;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Override
    public Integer call() {
        Contribution<CycleCounter> counter = counter();
        InputFiles inputs = inputs();
        inputs.use(counter.declaration());
        SignalTable table = inputs.signals(file, options.pairs());
        SpectrumTable.requireHistory(table);
        Residue rest = residue;
        if (rest == null) {
            rest = counter.declaration().is("multiaxial") ? Residue.REPEAT : Residue.HALF;
        }
        Explanation pictures = new Explanation();
        CycleTable cycles = count(counter, table, rest, pictures);
        List<CycleTable.Bin> bins =
                binWidth.isEmpty() ? List.of() : cycles.bins(Numbers.require("--bin-width", binWidth));
        String residueName = rest.name().toLowerCase(Locale.ROOT);
        String title =
                counter.declaration().name() + " count of " + table.file().getFileName()
                        + (column.isEmpty() ? "" : ", column " + column) + " (residue: " + residueName + ")";
        Path target = report;
        if (target != null) {
            engine().write(
                            new Document(
                                    title,
                                    warnings,
                                    List.of(
                                            new Document.Section(
                                                    "Signal",
                                                    pictures.note(counter.declaration()
                                                            .citation())),
                                            new Document.Section("Cycles", cycles.explain(bins))),
                                    inputs.provenance()),
                            target);
        }
        printWarnings(warnings);
        if (format == Layout.JSON) {
            Map<String, Object> json =
                    Json.object("counter", counter.id(), "residue", residueName, "cycles", cycles.json());
            if (!binWidth.isEmpty()) {
                json.put(
                        "bins",
                        bins.stream()
                                .map(bin -> Json.object("from", bin.from(), "to", bin.to(), "count", bin.count()))
                                .toList());
            }
            json.put("warnings", warnings);
            json(json);
        } else if (format == Layout.TEXT) {
            out().println(title);
            Explanations.print(cycles.summary(bins), out());
        } else if (binWidth.isEmpty()) {
            cycles.printCsv(out());
        } else {
            out().println("from,to,count");
            bins.forEach(bin -> out().println(bin.from() + "," + bin.to() + "," + bin.count()));
        }
        return ExitStatus.DONE;
    }

    private Contribution<CycleCounter> counter() {
        Registry registry = engine().registry();
        return counterId.isEmpty()
                ? registry.defaultCounter()
                        .orElseThrow(() -> new InputException("no counter is the default; name one with --counter"))
                : registry.counter(counterId);
    }

    private CycleTable count(
            Contribution<CycleCounter> counter, SignalTable table, Residue rest, Explanation pictures) {
        boolean multiaxial = counter.declaration().is("multiaxial");
        Optional<HistoryTable> history = multiaxial && column.isEmpty() ? history(table) : Optional.empty();
        Cycles cycles = new Cycles();
        if (history.isPresent()) {
            warnings.addAll(history.get().warnings());
            TensorHistory stress = history.get().stress();
            DoubleStream.Builder indicators = DoubleStream.builder();
            ContributionFault.guard(counter.declaration(), () -> {
                counter.instance().countTensors(stress, rest, cycle -> {
                    cycles.cycle(cycle.range(), cycle.mean(), cycle.count(), cycle.start(), cycle.end());
                    indicators.add(CycleShape.of(cycle).nonProportionality());
                });
                return cycles;
            });
            if (report != null) {
                PathPlots.deviatoric(stress, pictures);
            }
            return new CycleTable(cycles, "MPa", Optional.of(indicators.build().toArray()));
        }
        warnings.addAll(table.warnings());
        Signal signal = signal(table);
        double[] values = signal.values();
        ContributionFault.guard(counter.declaration(), () -> {
            counter.instance().count(values, values.length, rest, cycles);
            return cycles;
        });
        if (report != null) {
            String label = signal.name() + (signal.unit().isEmpty() ? "" : " (" + signal.unit() + ")");
            pictures.plot(new Plot.Chart(
                    "Signal",
                    Plot.Axis.linear("Sample"),
                    Plot.Axis.linear(label),
                    List.of(new Plot.Series(
                            signal.name(),
                            Plot.Style.LINE,
                            IntStream.range(0, values.length).asDoubleStream().toArray(),
                            values)),
                    false));
        }
        return new CycleTable(
                cycles, signal.unit(), multiaxial ? Optional.of(new double[cycles.size()]) : Optional.empty());
    }

    private Signal signal(SignalTable table) {
        if (column.isEmpty() && signals(table) > 1) {
            throw new InputException(
                    file,
                    "the file has " + signals(table) + " signals; choose one with --column: "
                            + String.join(", ", table.names()));
        }
        return column.isEmpty() ? table.only() : table.column(column);
    }

    private static int signals(SignalTable table) {
        return table.signals().size() - (table.time().isPresent() ? 1 : 0);
    }

    /** The stress history; empty for a lone signal that is no stress component. */
    private Optional<HistoryTable> history(SignalTable table) {
        try {
            HistoryTable history = HistoryTable.read(table);
            if (!history.source().hasStress()) {
                throw new InputException(
                        file,
                        "the table has no stress; give the columns sxx syy szz sxy syz szx, or choose one signal with --column");
            }
            return Optional.of(history);
        } catch (InputException e) {
            if (signals(table) == 1) {
                return Optional.empty();
            }
            throw e;
        }
    }
}
