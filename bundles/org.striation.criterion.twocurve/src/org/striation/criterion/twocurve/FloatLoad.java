package org.striation.criterion.twocurve;

import java.util.Arrays;
import org.striation.mechanics.Tensors;
import org.striation.toolkit.path.OrthonormalLoad;

/**
 * Orthonormal columns of a long load in single precision, which is how {@link Lanes} reads them. They are padded with
 * their last step.
 */
record FloatLoad(float[][] columns, int steps) {
    /** A float names every step up to this many. */
    static final int MOST_STEPS = 1 << 23;

    static FloatLoad of(OrthonormalLoad load) {
        int steps = load.steps();
        float[][] columns = new float[load.rank()][steps + Lanes.SPARE];
        double[] column = new double[steps];
        for (int j = 0; j < columns.length; j++) {
            double[] weights = new double[columns.length + 1];
            weights[j] = 1;
            load.combine(weights, column);
            for (int step = 0; step < steps; step++) {
                columns[j][step] = (float) column[step];
            }
            Arrays.fill(columns[j], steps, columns[j].length, columns[j][steps - 1]);
        }
        return new FloatLoad(columns, steps);
    }

    int rank() {
        return columns.length;
    }

    /** Up to so many of the columns, from one on. */
    FloatLoad some(int first, int count) {
        return new FloatLoad(Arrays.copyOfRange(columns, first, Math.min(first + count, rank())), steps);
    }

    /** The columns that some orthonormal weights give. */
    FloatLoad along(double[]... basis) {
        float[][] sums = new float[basis.length][columns[0].length];
        for (int j = 0; j < columns.length; j++) {
            for (int i = 0; i < basis.length; i++) {
                add((float) basis[i][j], columns[j], sums[i]);
            }
        }
        return new FloatLoad(sums, steps);
    }

    private static void add(float weight, float[] column, float... sum) {
        for (int step = 0; step < sum.length; step++) {
            sum[step] += weight * column[step];
        }
    }

    /** The first weights over a length, padded for {@link Lanes#combine}. At unit length no signal can overflow. */
    float[] scaled(double[] weights, double length) {
        float[] unit = new float[Tensors.DEVIATORIC_SIZE];
        for (int j = 0; j < rank() && length > 0; j++) {
            unit[j] = (float) (weights[j] / length);
        }
        return unit;
    }

    /** The length of the weights of the columns. */
    double length(double... weights) {
        double sum = 0;
        for (int j = 0; j < rank(); j++) {
            sum += weights[j] * weights[j];
        }
        return Math.sqrt(sum);
    }

    /** For each column, the sum of some multiples of its change between two steps. */
    double[] changes(double[] factors, int[] from, int... to) {
        double[] sums = new double[columns.length];
        for (int j = 0; j < sums.length; j++) {
            float[] column = columns[j];
            double sum = 0;
            for (int i = 0; i < factors.length; i++) {
                sum += factors[i] * (column[to[i]] - column[from[i]]);
            }
            sums[j] = sum;
        }
        return sums;
    }
}
