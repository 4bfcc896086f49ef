package org.striation.api.internal.strainlife;

import java.util.Arrays;
import org.striation.api.internal.path.PathOutline;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.path.LoadHull;

/** A history thinned to the steps at which its strain bends, on which a search finds where to count in full. */
record Sketch(TensorHistory stress, TensorHistory strain) {
    private static final int SIZE = Tensors.SIZE;
    /** No step lies farther from the thinned path than this share of the strain's standard deviation. */
    private static final double TOLERANCE = 0.2;
    /** The deviation is estimated from one step in so many. */
    private static final int SAMPLE = 7;

    /** A piece of path of length L with a chord c stays within ½ √(L² − c²) of that chord. */
    static Sketch of(TensorHistory stress, TensorHistory strain) {
        double[] values = strain.values();
        double slack = 4 * TOLERANCE * TOLERANCE * variance(values);
        int[] kept = new int[strain.steps()];
        int count = 1;
        double length = 0;
        for (int step = 1; step < kept.length; step++) {
            double stride = Math.sqrt(PathOutline.distanceSquared(values, step - 1, step));
            length += stride;
            if (length * length - PathOutline.distanceSquared(values, kept[count - 1], step) > slack
                    && kept[count - 1] < step - 1) {
                kept[count++] = step - 1;
                length = stride;
            }
        }
        kept[count] = kept.length - 1;
        return at(stress, strain, Arrays.copyOf(kept, count + 1));
    }

    static Sketch at(TensorHistory stress, TensorHistory strain, int... steps) {
        return new Sketch(
                stress.along(LoadHull.select(stress.path(), steps)),
                strain.along(LoadHull.select(strain.path(), steps)));
    }

    /** Half the mean square of the distance between steps that lie far apart in time. */
    private static double variance(double... values) {
        int steps = values.length / SIZE;
        double sum = 0;
        for (int step = 0; step < steps / 2; step += SAMPLE) {
            sum += PathOutline.distanceSquared(values, step, steps - 1 - step);
        }
        return sum * SAMPLE / steps;
    }
}
