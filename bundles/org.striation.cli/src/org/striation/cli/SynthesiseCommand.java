package org.striation.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.striation.api.InputException;
import org.striation.api.Numbers;
import org.striation.api.io.SignalTable;
import org.striation.cli.CsvOutput.Column;
import org.striation.engine.input.InputFiles;
import org.striation.toolkit.spectra.Spectrum;
import org.striation.toolkit.spectra.SpectrumTable;
import org.striation.toolkit.spectra.SpectrumUnit;
import org.striation.toolkit.spectra.Synthesis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Makes a signal from a spectrum. */
@Command(name = "synthesise", description = "Makes a stationary Gaussian signal from a power spectral density.")
final class SynthesiseCommand extends Subcommand {
    private static final double SAMPLES_A_CYCLE = 10;
    /** The file of a longer signal could not be read again. */
    private static final int MOST_SAMPLES = 1 << 24;

    private static final double RMS_TOLERANCE = 0.05;

    @Parameters(paramLabel = "SPECTRUM", description = "A table such as: frequency [Hz],psd [g^2/Hz]")
    String file = "";

    @Option(names = "--duration", required = true, paramLabel = "TIME", description = "Such as 90s, 30min or 1h.")
    String duration = "";

    @Option(
            names = "--rate",
            paramLabel = "HZ",
            description = "The samples a second. Default: ten times the highest frequency.")
    String rate = "";

    @Option(names = "--seed", paramLabel = "N", description = "Another seed gives another signal. Default: 1.")
    long seed = 1;

    @Option(names = "--column", paramLabel = "NAME", description = "The spectrum's name or number, among several.")
    String column = "";

    @Option(
            names = "--join",
            paramLabel = "log-log|linear",
            description = "How the points are joined. Default: linearly for a measurement, else log-log.")
    String join = "auto";

    @Mixin
    ReaderOptions options = new ReaderOptions();

    @Mixin
    CsvOutput output = new CsvOutput();

    @Override
    public Integer call() {
        InputFiles inputs = inputs();
        SignalTable table = inputs.signals(file, options.pairs());
        SpectrumTable read =
                SpectrumTable.read(table, Optional.of(column).filter(name -> !name.isEmpty()), Optional.of(join));
        SpectrumUnit unit = amplitudeUnit(read.unit());
        Spectrum spectrum = read.spectrum().scaled(1 / (unit.factor() * unit.factor()));
        double enough = SAMPLES_A_CYCLE * spectrum.highest();
        double hertz = rate.isEmpty() ? enough : SamplingOptions.positive("--rate", rate);
        if (hertz <= 2 * spectrum.highest()) {
            throw new InputException("the spectrum reaches " + Numbers.show(spectrum.highest())
                    + " Hz, so --rate must be above twice that; " + Numbers.show(enough) + " follows the peaks");
        }
        long samples = Math.round(hertz * Durations.seconds("--duration", duration));
        if (samples < 2 || samples > MOST_SAMPLES) {
            throw new InputException(
                    "the signal would have " + samples + " samples; give a --duration and a --rate for 2 to "
                            + MOST_SAMPLES + ", and repeat the signal in the project");
        }
        double[] values = Synthesis.signal(spectrum, hertz, (int) samples, seed);
        double rms = Math.sqrt(Arrays.stream(values).map(x -> x * x).average().orElse(0));
        double[] times =
                IntStream.range(0, values.length).mapToDouble(i -> i / hertz).toArray();
        String both = "RMS of " + Numbers.show(rms) + " " + unit.name() + ", where the spectrum has "
                + Numbers.show(spectrum.rms());
        output.write(
                this,
                inputs,
                List.of(new Column("time", "s", times), new Column(name(unit), unit.name(), values)),
                samples + " samples from seed " + seed + " with an " + both,
                Map.of());
        printWarnings(table.warnings());
        if (hertz < enough) {
            printWarnings(List.of("under ten samples a cycle miss peaks, and give too little damage; raise --rate to "
                    + Numbers.show(enough)));
        }
        if (Math.abs(rms - spectrum.rms()) > RMS_TOLERANCE * spectrum.rms()) {
            printWarnings(List.of("the signal has an " + both + "; give a longer --duration"));
        }
        return ExitStatus.DONE;
    }

    /** A spectrum in g stays in g. */
    private static SpectrumUnit amplitudeUnit(SpectrumUnit density) {
        if (density.kind() != SpectrumUnit.Kind.ACCELERATION) {
            return SpectrumUnit.ofAmplitude(density.kind().unit());
        }
        return SpectrumUnit.ofAmplitude(density.name().matches("(?i)\\W*g.*") ? "g" : "m/s^2");
    }

    private static String name(SpectrumUnit unit) {
        return switch (unit.kind()) {
            case STRESS -> "sxx";
            case ACCELERATION -> "acceleration";
            case FORCE -> "force";
            case FACTOR -> "factor";
        };
    }
}
