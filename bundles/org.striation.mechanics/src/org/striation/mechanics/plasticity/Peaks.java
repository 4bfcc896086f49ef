package org.striation.mechanics.plasticity;

import org.striation.mechanics.LoadPath;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;

/**
 * Tests whether a stress history exceeds a level. A bound from the ranges of its channels often spares the visit of
 * every step.
 */
public final class Peaks {
    private static final int SIZE = Tensors.SIZE;

    private Peaks() {}

    /** The middle and half range of each channel. */
    private record Box(double[] middle, double[] half) {
        static Box of(LoadPath path) {
            int channels = path.channels();
            double[] values = path.values();
            Box box = new Box(new double[channels], new double[channels]);
            for (int c = 0; c < channels; c++) {
                double low = values[c];
                double high = low;
                for (int at = c; at < values.length; at += channels) {
                    low = Math.min(low, values[at]);
                    high = Math.max(high, values[at]);
                }
                box.middle[c] = (low + high) / 2;
                box.half[c] = (high - low) / 2;
            }
            return box;
        }
    }

    /** A convex measure of a tensor that is proportional to it, and never negative. */
    private interface Norm {
        double of(double[] tensor, int at);
    }

    /** Whether the von Mises stress of any step is above a level, in the history's unit, or is NaN. */
    public static boolean exceedsVonMises(TensorHistory stress, double level) {
        return exceeds(stress, level, Tensors::vonMises, Tensors::vonMises);
    }

    /**
     * Whether the von Mises stress or the hydrostatic tension of any step is above a strength, in the history's unit,
     * or is NaN.
     */
    public static boolean exceedsStrength(TensorHistory stress, double strength) {
        return exceeds(
                stress,
                strength,
                (t, at) -> Math.max(Tensors.vonMises(t, at), Tensors.hydrostatic(t, at)),
                (t, at) -> Math.max(Tensors.vonMises(t, at), Math.abs(Tensors.hydrostatic(t, at))));
    }

    /** Whether {@link #exceedsStrength} holds for the arithmetic mean of the steps. */
    public static boolean meanExceedsStrength(TensorHistory stress, double strength) {
        return exceedsStrength(stress, strength)
                && exceedsStrength(TensorHistory.of(new TensorSpread(stress).meanTensor()), strength);
    }

    private static boolean exceeds(TensorHistory stress, double level, Norm measure, Norm eitherSign) {
        // The ranges of a lone path cost as much as its steps.
        if (stress.path().isShared() && bound(stress, measure, eitherSign) <= level) {
            return false;
        }
        double[] tensor = new double[SIZE];
        for (int step = 0; step < stress.steps(); step++) {
            stress.at(step, tensor, 0);
            if (!(measure.of(tensor, 0) <= level)) {
                return true;
            }
        }
        return false;
    }

    private static double bound(TensorHistory stress, Norm measure, Norm eitherSign) {
        Box box = stress.path().derived(Box.class, Box::of);
        double[] tensor = stress.offset().clone();
        double spread = 0;
        for (int c = 0; c < box.half.length; c++) {
            spread += box.half[c] * eitherSign.of(stress.basis(), c * SIZE);
            for (int i = 0; i < SIZE; i++) {
                tensor[i] += box.middle[c] * stress.basis()[c * SIZE + i];
            }
        }
        return measure.of(tensor, 0) + spread;
    }
}
