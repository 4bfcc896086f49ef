package org.striation.toolkit.spectra;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.striation.api.InputException;
import org.striation.api.Numbers;
import org.striation.api.io.Signal;
import org.striation.api.io.SignalTable;
import org.striation.toolkit.SampleTimes;

/**
 * A signal at even steps of time, as a Fourier transform needs it.
 *
 * @param interval the seconds between samples, above 0
 * @param values the samples, at least two; nobody may change them
 * @since 1.1
 */
public record SampledSignal(double interval, double[] values) {
    /** Times are often saved with few digits, so a sample may lie this share of a step from its place. */
    private static final double JITTER = 0.6;

    private static final double SAME_RATE = 1e-3;

    /**
     * A column of a file, in its own unit, at the rate that the file's header or time column gives.
     *
     * @param rate the samples a second, for a file that does not say
     * @throws InputException if the rate is unknown, contradicts the file or is uneven, or if the column is the time
     */
    public static SampledSignal of(SignalTable table, Signal signal, OptionalDouble rate) {
        String file = table.file().toString();
        double[] values = signal.values();
        if (values.length < 2 || table.time().filter(signal::equals).isPresent()) {
            throw new InputException(
                    file, "the column '" + signal.name() + "' is the time, or has only one sample; name a signal");
        }
        double stated = signal.interval()
                .orElseGet(() -> table.time().map(SampledSignal::step).orElse(Double.NaN));
        double given = 1 / rate.orElse(Double.NaN);
        if (Math.abs(given - stated) > SAME_RATE * stated) {
            throw new InputException(
                    file,
                    "the file has " + Numbers.show(1 / stated) + " samples a second, not " + Numbers.show(1 / given)
                            + "; leave the rate out, or check the unit of the time");
        }
        double interval = Double.isNaN(stated) ? given : stated;
        if (!(interval > 0)) {
            throw new InputException(file, "the rate of sampling is unknown; give the file a column 'time [s]'");
        }
        return new SampledSignal(interval, values);
    }

    private static double step(Signal time) {
        double[] values = time.values();
        double step = (values[values.length - 1] - values[0]) / (values.length - 1);
        int worst = 0;
        double farthest = 0;
        for (int i = 0; i < values.length; i++) {
            double off = Math.abs(values[i] - values[0] - i * step);
            worst = off > farthest ? i : worst;
            farthest = Math.max(farthest, off);
        }
        if (!(step > 0) || farthest > JITTER * step) {
            throw new InputException(
                    time.place(worst), "the time does not rise in even steps; fill any gap, or resample the signal");
        }
        return step * SampleTimes.unitOf(time);
    }

    /** The seconds that the samples stand for, one step each. */
    public double duration() {
        return interval * values.length;
    }

    /** The mean of the samples. */
    public double mean() {
        return Arrays.stream(values).average().orElse(0);
    }

    /** This signal times a factor, as for another unit. */
    public SampledSignal scaled(double factor) {
        return new SampledSignal(
                interval, Arrays.stream(values).map(value -> factor * value).toArray());
    }

    /** Whether the two have the same number of samples, at the same rate. */
    public boolean isInStepWith(SampledSignal other) {
        return values.length == other.values.length && Math.abs(duration() - other.duration()) <= JITTER * interval;
    }
}
