package org.striation.load.history;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.striation.api.InputException;
import org.striation.api.Numbers;
import org.striation.api.io.Signal;
import org.striation.api.io.SignalTable;
import org.striation.toolkit.SampleTimes;

/** The instants at which a load's channels are combined. */
final class TimeBase {
    private static final int SAMPLES_PER_CYCLE = 360;
    private static final int FEWEST_PER_CYCLE = 32;
    private static final int MOST_CYCLES = 2000;
    private static final double RATIO_TOLERANCE = 1e-6;
    /** The share of a sample interval within which two instants are the same. */
    private static final double SAME_INSTANT = 0.1;

    private final int steps;
    private final double[] times;
    private final boolean resampled;
    private final String description;

    /** A signal and the file that may tell its times. */
    record Sampled(SignalTable table, Signal signal) {
        int length() {
            return signal.values().length;
        }

        /** Seconds from the first sample, or nothing if the file does not say. */
        double[] times() {
            return SampleTimes.of(table, signal);
        }

        boolean isTimed() {
            return signal.interval().isPresent() || table.time().isPresent();
        }

        /** The second of the first sample; 0 if the file has no time column. */
        double start() {
            return SampleTimes.start(table);
        }

        @Override
        public String toString() {
            return "'" + signal.name() + "' of " + table.file().getFileName() + " (" + length() + " samples)";
        }
    }

    private TimeBase(int steps, double[] times, boolean resampled, String description) {
        this.steps = steps;
        this.times = times;
        this.resampled = resampled;
        this.description = description;
    }

    static TimeBase of(List<Sampled> signals, double[] frequencies, boolean resample) {
        if (signals.isEmpty()) {
            return frequencies.length == 0
                    ? new TimeBase(1, new double[1], false, "it is constant.")
                    : ofSines(frequencies);
        }
        Sampled first = leading(signals);
        Optional<Sampled> odd =
                signals.stream().filter(other -> !inStep(first, other)).findFirst();
        if (odd.isPresent() && !resample) {
            throw new InputException("the signals " + first + " and " + odd.get() + " differ in length or rate; "
                    + "if they cover the same time, set align: resample on the load");
        }
        TimeBase base = odd.isPresent()
                ? merged(signals)
                : new TimeBase(
                        first.length(),
                        frequencies.length == 0 ? new double[0] : first.times(),
                        false,
                        "one repeat is its " + first.length() + " steps.");
        Arrays.stream(frequencies).max().ifPresent(base::requireResolved);
        return base;
    }

    /** The signal that sets the clock. */
    static Sampled leading(List<Sampled> signals) {
        return signals.stream().filter(Sampled::isTimed).findFirst().orElseGet(signals::getFirst);
    }

    private static boolean inStep(Sampled first, Sampled other) {
        if (first.length() != other.length()) {
            return false;
        }
        if (first.table().equals(other.table())
                && first.signal().interval().equals(other.signal().interval())) {
            return true;
        }
        double[] a = first.times();
        double[] b = other.times();
        return a.length == 0
                || b.length == 0
                || IntStream.range(1, a.length)
                        .allMatch(i -> Math.abs(a[i] - b[i]) <= SAME_INSTANT * (a[i] - a[i - 1]));
    }

    /** Every instant of every signal, so that no peak is lost. */
    private static TimeBase merged(List<Sampled> signals) {
        List<double[]> all = signals.stream().map(Sampled::times).toList();
        double end = all.stream()
                .filter(t -> t.length > 0)
                .mapToDouble(t -> t[t.length - 1])
                .max()
                .orElse(0);
        for (int i = 0; i < all.size(); i++) {
            double[] own = all.get(i);
            if (own.length < 2) {
                throw new InputException("the signal " + signals.get(i)
                        + " has no time column or sample rate, so it cannot be resampled");
            }
            double last = own[own.length - 1];
            if (end - last > (1 + SAME_INSTANT) * (last - own[own.length - 2])) {
                throw new InputException("the signal " + signals.get(i) + " lasts " + Numbers.show(last)
                        + " s, but another " + Numbers.show(end) + " s; cut them to the same time");
            }
        }
        double[] sorted = all.stream().flatMapToDouble(Arrays::stream).sorted().toArray();
        double[] times = IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] - sorted[i - 1] > 1e-12 * end)
                .mapToDouble(i -> sorted[i])
                .toArray();
        return new TimeBase(
                times.length,
                times,
                true,
                "its signals start together and are interpolated linearly at all " + times.length
                        + " of their instants.");
    }

    private static TimeBase ofSines(double[] frequencies) {
        double fastest = Arrays.stream(frequencies).max().orElseThrow();
        int cycles = IntStream.rangeClosed(1, MOST_CYCLES)
                .filter(n -> Arrays.stream(frequencies)
                        .map(f -> n * f / fastest)
                        .allMatch(turns -> turns > 0.5 && Math.abs(turns - Math.rint(turns)) < RATIO_TOLERANCE * turns))
                .findFirst()
                .orElseThrow(() -> new InputException("the sines have no common period within " + MOST_CYCLES
                        + " cycles; round their frequencies, or use signals"));
        int steps = cycles * SAMPLES_PER_CYCLE;
        return new TimeBase(
                steps,
                IntStream.range(0, steps)
                        .mapToDouble(i -> i / (SAMPLES_PER_CYCLE * fastest))
                        .toArray(),
                false,
                cycles == 1
                        ? "one repeat is one cycle."
                        : "one repeat is the common period, " + cycles + " cycles of the fastest sine.");
    }

    private void requireResolved(double frequency) {
        if (times.length < 2) {
            throw new InputException("a sine beside a signal needs the signal's time; give the file a time column");
        }
        double widest = IntStream.range(1, times.length)
                .mapToDouble(i -> times[i] - times[i - 1])
                .max()
                .orElseThrow();
        if (widest * frequency * FEWEST_PER_CYCLE > 1 + RATIO_TOLERANCE) {
            throw new InputException(
                    "the signals have fewer than " + FEWEST_PER_CYCLE + " samples in a period of the sine of "
                            + Numbers.show(frequency) + " Hz, which would lose its peaks; sample them faster");
        }
    }

    int steps() {
        return steps;
    }

    double at(int step) {
        return times[step];
    }

    String description() {
        return description;
    }

    double[] sample(Sampled source) {
        double[] values = source.signal().values();
        if (!resampled) {
            return values;
        }
        double[] own = source.times();
        double[] sampled = new double[steps];
        int left = 0;
        for (int step = 0; step < steps; step++) {
            while (left < own.length - 2 && own[left + 1] <= times[step]) {
                left++;
            }
            double share = Math.min(1, (times[step] - own[left]) / (own[left + 1] - own[left]));
            sampled[step] = values[left] + share * (values[left + 1] - values[left]);
        }
        return sampled;
    }
}
