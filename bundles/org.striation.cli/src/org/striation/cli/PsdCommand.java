package org.striation.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.striation.api.InputException;
import org.striation.api.Numbers;
import org.striation.api.io.Signal;
import org.striation.api.io.SignalTable;
import org.striation.cli.CsvOutput.Column;
import org.striation.engine.input.InputFiles;
import org.striation.toolkit.spectra.SampledSignal;
import org.striation.toolkit.spectra.SignalCheck;
import org.striation.toolkit.spectra.SpectrumTable;
import org.striation.toolkit.spectra.SpectrumUnit;
import org.striation.toolkit.spectra.Welch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Estimates the spectra of signals, and how they go together. */
@Command(name = "psd", description = "Estimates the power spectral density of signals, and their coherence and phase.")
final class PsdCommand extends Subcommand {
    private static final int FEWEST_AVERAGES = 7;
    /** Each pair of signals has a file. */
    private static final int MOST_SIGNALS = 12;
    /** The share by which the RMS of a spectrum may differ from that of its signal without a warning. */
    private static final double RMS_TOLERANCE = 0.05;

    @Parameters(paramLabel = "SIGNAL", description = "A file of signals at even steps of time.")
    String file = "";

    @Option(
            names = "--column",
            paramLabel = "NAME",
            description = "A signal's name or number; repeat it for several. Default: all.")
    List<String> columns = new ArrayList<>();

    @Option(
            names = "--resolution",
            paramLabel = "HZ",
            description = "The greatest spacing of the lines. Default: the finest that gives 15 averages.")
    String resolution = "";

    @Mixin
    SamplingOptions sampling = new SamplingOptions();

    @Mixin
    ReaderOptions options = new ReaderOptions();

    @Mixin
    CsvOutput output = new CsvOutput();

    @Override
    public Integer call() {
        InputFiles inputs = inputs();
        SignalTable table = inputs.signals(file, options.pairs());
        List<Signal> chosen = chosen(table);
        List<SampledSignal> signals =
                chosen.stream().map(signal -> sampling.sampled(table, signal)).toList();
        Welch welch = resolution.isEmpty()
                ? new Welch(signals)
                : new Welch(
                        signals,
                        Welch.segmentFor(signals.getFirst(), SamplingOptions.positive("--resolution", resolution)));
        List<String> warnings = new ArrayList<>(table.warnings());
        if (welch.averages() < FEWEST_AVERAGES) {
            warnings.add("only " + welch.averages() + " segments are averaged, so the lines scatter widely and any"
                    + " coherence is too high; measure for longer, or give a wider --resolution");
        }
        Column frequency = new Column("frequency", "Hz", welch.frequencies());
        List<Column> spectra = new ArrayList<>(List.of(frequency));
        Map<String, List<Column>> pairs = new LinkedHashMap<>();
        StringBuilder summary = new StringBuilder(
                "lines " + Numbers.show(welch.spacing()) + " Hz apart, from " + welch.averages() + " averages");
        for (int l = 0; l < chosen.size(); l++) {
            String name = chosen.get(l).name();
            String unit = sampling.unit(table, chosen.get(l));
            SignalCheck check = new SignalCheck(signals.get(l));
            doubts(check, welch.spectrum(l).rms(), unit)
                    .forEach(doubt -> warnings.add("the signal '" + name + "' " + doubt));
            spectra.add(new Column(
                    chosen.size() == 1 ? "psd" : name,
                    density(unit),
                    welch.spectrum(l).levels()));
            summary.append("\n  %d  %s: mean %s, RMS %s %s, kurtosis %s"
                    .formatted(
                            l + 1,
                            name,
                            Numbers.show(signals.get(l).mean()),
                            Numbers.show(check.rms()),
                            unit,
                            check.rms() > 0 ? Numbers.show(check.kurtosis()) : "-"));
            for (int m = l + 1; m < chosen.size(); m++) {
                pairs.put(
                        "-" + (l + 1) + "-" + (m + 1),
                        List.of(
                                frequency,
                                new Column("coherence", "", welch.coherence(l, m)),
                                new Column("phase", "deg", welch.phase(l, m))));
            }
        }
        if (!pairs.isEmpty() && output.file == null) {
            warnings.add("the coherence and phase of each pair are written only beside a file; name one with --out");
        }
        output.write(this, inputs, spectra, summary.toString(), pairs);
        printWarnings(warnings);
        return ExitStatus.DONE;
    }

    private List<Signal> chosen(SignalTable table) {
        if (SpectrumTable.isSpectrum(table)) {
            throw new InputException(file, "the file is a spectrum already; name a file of signals over time");
        }
        List<Signal> chosen = columns.isEmpty()
                ? table.signals().stream()
                        .filter(signal -> table.time().filter(signal::equals).isEmpty())
                        .toList()
                : columns.stream().map(table::column).distinct().toList();
        if (chosen.size() > MOST_SIGNALS) {
            throw new InputException(
                    file, "there are " + chosen.size() + " signals; choose up to " + MOST_SIGNALS + " with --column");
        }
        return chosen;
    }

    private static List<String> doubts(SignalCheck check, double spectrumRms, String unit) {
        List<String> doubts =
                new ArrayList<>(Stream.concat(check.notGaussian().stream(), check.notStationary().stream())
                        .toList());
        if (Math.abs(spectrumRms - check.rms()) > RMS_TOLERANCE * check.rms()) {
            doubts.add("has an RMS of " + Numbers.show(check.rms()) + ", but its spectrum one of "
                    + Numbers.show(spectrumRms) + "; the windows weaken what lies at the ends of the record");
        }
        try {
            SpectrumUnit.ofAmplitude(unit);
        } catch (InputException _) {
            doubts.add("is in " + unit + ", which a project does not know for a spectrum; there, write [1/Hz] in the"
                    + " header to make it a factor on a case");
        }
        return doubts;
    }

    private static String density(String unit) {
        if (unit.matches("[1-]")) {
            return "1/Hz";
        }
        return (unit.matches("\\p{L}+") ? unit : "(" + unit + ")") + "^2/Hz";
    }
}
