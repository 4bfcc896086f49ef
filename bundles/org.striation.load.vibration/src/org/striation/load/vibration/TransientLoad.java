package org.striation.load.vibration;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.striation.api.InputException;
import org.striation.api.Numbers;
import org.striation.api.criterion.Flag;
import org.striation.api.provisional.load.LoadContext;
import org.striation.api.provisional.load.LoadKind;
import org.striation.api.provisional.load.Loading;
import org.striation.api.provisional.load.ProjectEntry;

/** Measured signals that drive the modes. The modal coordinates are the channels of an ordinary history. */
public final class TransientLoad implements LoadKind {
    /** Steps times channels. The limit is fixed, so that every machine takes the same steps. */
    private static final double MOST_VALUES = 4e7;

    @Override
    public Loading resolve(LoadContext context) {
        ProjectEntry load = context.load();
        List<TimedSignal> signals =
                Input.of(context, "transient").stream().map(TimedSignal::of).toList();
        CaseChannels channels = new CaseChannels();
        List<ModalTransfer> transfers = signals.stream()
                .map(signal -> signal.input().throughModes(signal.unit(), channels))
                .toList();
        StaticMeans means = new StaticMeans(context, channels);
        double mostSteps = MOST_VALUES / channels.count();
        int count = commonSamples(signals, mostSteps);
        double step = signals.getFirst().duration() / (count - 1);
        List<double[]> values =
                signals.stream().map(signal -> signal.sampled(count)).toList();
        IntStream.range(0, signals.size()).forEach(i -> transfers.get(i).review(power(values.get(i), step)));

        boolean periodic = "periodic".equals(load.text("start"));
        ModalMotion motion = new ModalMotion(transfers, values, step, periodic);
        TimeSteps steps = new TimeSteps(motion.activities(), step);
        double ringOut = periodic ? 0 : steps.ringOut();
        int zeros = (int) Math.clamp(mostSteps - count, 0, ringOut);
        int wanted = (int) load.number("substeps").orElseGet(steps::substeps);
        int substeps = (int) Math.clamp(mostSteps / (count + zeros), 1, wanted);
        String name = "the load '" + load.text("name") + "'";
        if (zeros < ringOut || steps.missesPeaks(substeps)) {
            context.flag(new Flag(
                    "response-cut-short",
                    zeros < ringOut
                            ? "the modes ring too long after " + name
                                    + " to be followed to the end; check the damping, or use fewer modes"
                            : "with " + substeps + " substeps, " + name + " may miss peaks by over 2 %; "
                                    + (substeps < wanted
                                            ? "split the signal into events, or use fewer modes"
                                            : "raise 'substeps', or leave it out")));
        }
        steps.undersampled()
                .ifPresent(mode -> context.flag(new Flag(
                        "signal-too-coarse",
                        name + " has "
                                + ModalDoubts.show(1 / (step * mode.frequency())) + " samples in a cycle of mode "
                                + mode.number()
                                + ", so straight lines between them excite it too weakly; sample at "
                                + Math.round(10 * mode.frequency()) + " Hz or more")));
        context.note("One repeat of " + name + " is "
                + ModalDoubts.show(signals.getFirst().duration()) + " s of signal, "
                + (periodic
                        ? "taken as periodic"
                        : "from rest, and " + ModalDoubts.show(zeros * step) + " s of ringing out")
                + ", in steps of "
                + ModalDoubts.show(step / substeps) + " s.");
        return means.under(context, channels, motion.refined(substeps, zeros).channels(channels.count()));
    }

    /** How many even samples follow all the signals, which must cover the same time. */
    private static int commonSamples(List<TimedSignal> signals, double most) {
        TimedSignal first = signals.getFirst();
        TimedSignal finest = signals.stream()
                .min(Comparator.comparingDouble(TimedSignal::step))
                .orElseThrow();
        for (TimedSignal other : signals) {
            double allowed = Math.max(first.step(), other.step()) / 2;
            if (Math.abs(other.start() - first.start()) > allowed
                    || Math.abs(other.duration() - first.duration()) > allowed) {
                throw new InputException(
                        other.input().entry().place(TimedSignal.KEY),
                        "this signal covers " + span(other) + ", and the first " + span(first)
                                + "; cut them to the same time");
            }
        }
        double count = 1 + Math.rint(finest.duration() / finest.step());
        if (count > most) {
            throw new InputException(
                    finest.input().entry().place(TimedSignal.KEY),
                    "the signal needs " + (long) count + " even steps, and with these modes " + (long) most
                            + " can be held; "
                            + (finest.isEven()
                                    ? "split it into events, or use fewer modes"
                                    : "resample it at an even rate"));
        }
        return (int) count;
    }

    private static String span(TimedSignal signal) {
        return Numbers.show(signal.start()) + " to " + Numbers.show(signal.start() + signal.duration()) + " s";
    }

    /** The periodogram without a window, which would take a shock at the start for nothing. The mean is left out. */
    private static InputPower power(double[] signal, double step) {
        double mean = Arrays.stream(signal).average().orElseThrow();
        double[] padded = Arrays.copyOf(
                Arrays.stream(signal).map(value -> value - mean).toArray(), 2 * Integer.highestOneBit(signal.length));
        double[][] parts = {padded, new double[padded.length]};
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.FORWARD);
        int lines = padded.length / 2 + 1;
        return new InputPower(
                IntStream.range(0, lines)
                        .mapToDouble(k -> k / (step * padded.length))
                        .toArray(),
                IntStream.range(0, lines)
                        .mapToDouble(k -> parts[0][k] * parts[0][k] + parts[1][k] * parts[1][k])
                        .toArray());
    }
}
