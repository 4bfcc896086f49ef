package org.striation.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.striation.api.InputException;
import org.striation.api.Numbers;
import org.striation.api.count.CycleCounter;
import org.striation.api.io.Signal;
import org.striation.api.io.SignalTable;
import org.striation.engine.input.InputFiles;
import org.striation.lab.mission.Exposure;
import org.striation.lab.mission.Mission;
import org.striation.lab.mission.RandomExposure;
import org.striation.lab.mission.Resonators;
import org.striation.lab.mission.SignalExposure;
import org.striation.toolkit.spectra.SampledSignal;
import org.striation.toolkit.spectra.SpectrumTable;
import org.striation.toolkit.spectra.SpectrumUnit;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The events of a mission and the oscillators that feel them, as {@code fds} and {@code accelerate} take them. */
final class MissionOptions {
    /** Standard gravity in m/s². */
    static final double GRAVITY = SpectrumUnit.GRAVITY / 1000;

    private static final double METRES_A_MM = 1e-3;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE=TIME",
            description =
                    "Events that follow one another: a spectrum or a signal of acceleration, and how long it lasts,"
                            + " as in road.csv=200h. A signal may be counted, as in kerb.csv=50x. The word 'or' starts an alternative.")
    List<String> events = new ArrayList<>();

    @Option(
            names = "--slope",
            required = true,
            paramLabel = "K",
            description = "The exponent of the S-N curve, N = C / amplitude^K.")
    String slope = "";

    @Option(names = "--q", paramLabel = "Q", description = "The quality factor, 1 / (2 x damping). Default: 10.")
    String quality = "10";

    @Option(names = "--from", paramLabel = "HZ", description = "The lowest natural frequency. Default: as the events.")
    String from = "";

    @Option(names = "--to", paramLabel = "HZ", description = "The highest natural frequency. Default: as the events.")
    String to = "";

    @Option(
            names = "--column",
            paramLabel = "NAME",
            description = "The column's name or number, in files with several.")
    String column = "";

    @Option(
            names = "--join",
            paramLabel = "log-log|linear",
            description = "How the points of spectra are joined. Default: linearly for a measurement, else log-log.")
    String join = "auto";

    @Mixin
    SamplingOptions sampling = new SamplingOptions();

    @Mixin
    ReaderOptions options = new ReaderOptions();

    /** @param timed whether a signal too must say how often it occurs */
    Mission mission(InputFiles inputs, boolean timed, List<String> warnings) {
        List<List<Exposure>> alternatives = new ArrayList<>(List.of(new ArrayList<>()));
        for (String event : events) {
            if ("or".equals(event)) {
                alternatives.add(new ArrayList<>());
            } else {
                int mark = event.lastIndexOf('=');
                SignalTable table = inputs.signals(mark < 0 ? event : event.substring(0, mark), options.pairs());
                warnings.addAll(table.warnings());
                boolean random = SpectrumTable.isSpectrum(table);
                if (mark < 0 && (random || timed)) {
                    throw new InputException(event, "say how long this event lasts, as in " + event + "=200h");
                }
                String time = mark < 0 ? "1x" : event.substring(mark + 1).strip();
                alternatives.getLast().add(random ? random(table, time) : measured(table, time, inputs));
            }
        }
        if (alternatives.stream().anyMatch(List::isEmpty)) {
            throw new InputException("'or' must stand between events, as in road.csv=200h or rail.csv=900h");
        }
        return new Mission(alternatives);
    }

    private Exposure random(SignalTable table, String time) {
        boolean several = !column.isEmpty() && table.signals().size() > 2;
        SpectrumTable read =
                SpectrumTable.read(table, several ? Optional.of(column) : Optional.empty(), Optional.of(join));
        requireAcceleration(table, read.unit());
        if (read.spectrum().rms() == 0) {
            throw new InputException(table.file().toString(), "the spectrum is 0 everywhere; leave this event out");
        }
        return new RandomExposure(
                read.spectrum().scaled(METRES_A_MM * METRES_A_MM),
                Durations.seconds("the time of " + table.file(), time));
    }

    private Exposure measured(SignalTable table, String time, InputFiles inputs) {
        boolean several = table.signals().size() > (table.time().isPresent() ? 2 : 1);
        Signal signal = several && !column.isEmpty() ? table.column(column) : table.only();
        SpectrumUnit unit = SpectrumUnit.ofAmplitude(sampling.unit(table, signal));
        requireAcceleration(table, unit);
        SampledSignal sampled = sampling.sampled(table, signal).scaled(METRES_A_MM * unit.factor());
        double repeats = time.endsWith("x")
                ? SamplingOptions.positive("the count of " + table.file(), time.substring(0, time.length() - 1))
                : Durations.seconds("the time of " + table.file(), time) / sampled.duration();
        CycleCounter counter = inputs.registry()
                .defaultCounter()
                .orElseThrow(() -> new InputException("no counter is the default; install the rainflow plug-in"))
                .instance();
        return new SignalExposure(sampled, repeats, counter);
    }

    private static void requireAcceleration(SignalTable table, SpectrumUnit unit) {
        if (unit.kind() != SpectrumUnit.Kind.ACCELERATION) {
            throw new InputException(
                    table.file().toString(),
                    "'" + unit.name() + "' is no unit of acceleration; give the motion of the base, such as in g");
        }
    }

    Resonators resonators(Mission mission) {
        double[] corners =
                mission.events().flatMapToDouble(Exposure::corners).sorted().toArray();
        double low = from.isEmpty() ? corners[0] : SamplingOptions.positive("--from", from);
        double high = to.isEmpty() ? corners[corners.length - 1] : SamplingOptions.positive("--to", to);
        if (high < low) {
            throw new InputException("the range runs backwards, from " + Numbers.show(low) + " to " + Numbers.show(high)
                    + " Hz; give --from and --to");
        }
        return Resonators.through(
                DoubleStream.concat(
                        DoubleStream.of(low, high), DoubleStream.of(corners).filter(f -> f > low && f < high)),
                Numbers.require("--q", quality),
                Numbers.require("--slope", slope));
    }
}
