package org.striation.toolkit;

import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.striation.api.InputException;
import org.striation.api.io.Signal;
import org.striation.api.io.SignalTable;

/** When the samples of a signal were taken, by the rate that its file states or by the file's time column. */
public final class SampleTimes {
    private SampleTimes() {}

    /**
     * A new array of the seconds from the first sample; empty if the file does not say.
     *
     * @throws InputException if the time does not rise or has an unknown unit
     */
    public static double[] of(SignalTable table, Signal signal) {
        OptionalDouble interval = signal.interval();
        if (interval.isPresent()) {
            return IntStream.range(0, signal.values().length)
                    .mapToDouble(i -> i * interval.getAsDouble())
                    .toArray();
        }
        return table.time().map(SampleTimes::seconds).orElse(new double[0]);
    }

    /** The second of the first sample; 0 if the file has no time column. */
    public static double start(SignalTable table) {
        return table.time().map(time -> time.values()[0] * unitOf(time)).orElse(0.0);
    }

    private static double[] seconds(Signal time) {
        double[] values = time.values();
        for (int i = 1; i < values.length; i++) {
            if (values[i] <= values[i - 1]) {
                throw new InputException(
                        time.place(i), "the time does not rise, so the signal cannot be aligned in time");
            }
        }
        double unit = unitOf(time);
        return Arrays.stream(values).map(t -> (t - values[0]) * unit).toArray();
    }

    /**
     * The seconds in one unit of a time column; 1 if it has no unit.
     *
     * @throws InputException if the unit is unknown
     */
    public static double unitOf(Signal time) {
        return switch (time.unit().toLowerCase(Locale.ROOT)) {
            case "", "s", "sec", "secs", "seconds" -> 1;
            case "ms" -> 1e-3;
            case "min" -> 60;
            case "h" -> 3600;
            default ->
                throw new InputException(
                        time.place(0), "the time is in '" + time.unit() + "'; give it in s, ms, min or h");
        };
    }
}
