package org.striation.toolkit;

import org.striation.mechanics.LoadPath;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;

/** The steps at which some channel is at its least or greatest. */
public final class ChannelExtremes {
    private final int[] steps;

    private ChannelExtremes(int... steps) {
        this.steps = steps;
    }

    /** New arrays with a history's tensors at those steps. */
    public static double[][] tensors(TensorHistory history) {
        int[] steps = steps(history.path());
        double[][] tensors = new double[steps.length][Tensors.SIZE];
        for (int i = 0; i < steps.length; i++) {
            history.at(steps[i], tensors[i], 0);
        }
        return tensors;
    }

    /**
     * The steps, counted from 0: for each channel in turn, that of its least and that of its greatest value. They are
     * found once for each path, so the caller must not change the array.
     */
    public static int[] steps(LoadPath path) {
        return path.derived(ChannelExtremes.class, ChannelExtremes::of).steps;
    }

    private static ChannelExtremes of(LoadPath path) {
        int channels = path.channels();
        double[] values = path.values();
        int[] steps = new int[Math.max(1, 2 * channels)];
        for (int step = 1; step < path.steps(); step++) {
            for (int c = 0; c < channels; c++) {
                double value = values[step * channels + c];
                steps[2 * c] = value < values[steps[2 * c] * channels + c] ? step : steps[2 * c];
                steps[2 * c + 1] = value > values[steps[2 * c + 1] * channels + c] ? step : steps[2 * c + 1];
            }
        }
        return new ChannelExtremes(steps);
    }
}
