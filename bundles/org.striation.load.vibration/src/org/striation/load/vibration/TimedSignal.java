package org.striation.load.vibration;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.striation.api.InputException;
import org.striation.api.io.Signal;
import org.striation.api.io.SignalTable;
import org.striation.toolkit.SampleTimes;
import org.striation.toolkit.spectra.SpectrumTable;
import org.striation.toolkit.spectra.SpectrumUnit;

/**
 * The signal of an input.
 *
 * @param times the seconds from its first sample
 * @param start the second of that sample, by the file's clock
 */
record TimedSignal(Input input, SpectrumUnit unit, double[] times, double start, double[] values) {
    static final String KEY = "signal";

    /** Times are often saved with few digits, so in a record this long a sample may lie half a step from its place. */
    private static final int RECORD = 100;

    private static final double EVEN = 0.01;

    /** Fewer rows than this are the corners of a pulse, and no samples. */
    private static final int CORNERS = 10;

    /** A signal of uneven steps, such as the corners of a pulse, is read at this share of its shortest one. */
    private static final double OF_SHORTEST = 1 / 16.0;

    static TimedSignal of(Input input) {
        return input.read(KEY, table -> {
            String file = table.file().toString();
            Signal signal = column(input, table);
            double[] times = signal.values().length < 2 ? new double[0] : SampleTimes.of(table, signal);
            if (times.length < 2) {
                throw new InputException(
                        file,
                        "a vibration needs two or more samples with their times, under a header such as: time [s],acceleration [g]");
            }
            table.time()
                    .filter(time -> time.unit().isEmpty())
                    .ifPresent(
                            _ -> input.context()
                                    .warn(
                                            "the time in " + table.file().getFileName()
                                                    + " has no unit, and is taken in seconds; write time [s] or time [ms] in the header"));
            return new TimedSignal(input, unit(input, signal), times, SampleTimes.start(table), signal.values());
        });
    }

    static Signal column(Input input, SignalTable table) {
        String file = table.file().toString();
        if (SpectrumTable.isSpectrum(table)) {
            throw new InputException(file, "this is a spectrum, and no signal; name it as the 'psd' of a random input");
        }
        Signal signal = input.text("column").map(table::column).orElseGet(table::only);
        if (table.time().filter(signal::equals).isPresent()) {
            throw new InputException(file, "that column is the time; name the column of the load with 'column'");
        }
        return signal;
    }

    static SpectrumUnit unit(Input input, Signal signal) {
        return SpectrumUnit.ofAmplitude(input.isPlainFactor() || signal.unit().isEmpty() ? "1" : signal.unit());
    }

    double duration() {
        return times[times.length - 1];
    }

    boolean isEven() {
        double mean = duration() / (times.length - 1);
        double allowed = (times.length < RECORD ? EVEN : 0.5) * mean;
        return times.length >= CORNERS
                && IntStream.range(0, times.length).allMatch(i -> Math.abs(times[i] - i * mean) <= allowed);
    }

    /** An even step, in seconds, that follows this signal. */
    double step() {
        return isEven()
                ? duration() / (times.length - 1)
                : OF_SHORTEST
                        * IntStream.range(1, times.length)
                                .mapToDouble(i -> times[i] - times[i - 1])
                                .min()
                                .orElseThrow();
    }

    /** So many evenly spaced values from its start to its end, times the input's scale, in the unit of their kind. */
    double[] sampled(int count) {
        double factor = input.scale() * unit.factor();
        if (count == values.length && isEven()) {
            return Arrays.stream(values).map(value -> factor * value).toArray();
        }
        double[] sampled = new double[count];
        int below = 0;
        for (int i = 0; i < count; i++) {
            double time = duration() * i / (count - 1);
            while (below < times.length - 2 && times[below + 1] <= time) {
                below++;
            }
            double share = (time - times[below]) / (times[below + 1] - times[below]);
            sampled[i] = factor * (values[below] + share * (values[below + 1] - values[below]));
        }
        return sampled;
    }
}
