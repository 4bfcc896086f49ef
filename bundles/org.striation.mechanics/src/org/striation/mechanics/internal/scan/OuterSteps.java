package org.striation.mechanics.internal.scan;

import java.util.Arrays;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.striation.mechanics.LoadPath;

/**
 * The steps of a long load path in coordinates in which the channels are uncorrelated and alike in size, ordered from
 * the outermost inwards. No stress can be large on a step near the middle, so a search may stop early.
 */
public final class OuterSteps {
    /** Steps in a chunk, whose sums stay in the fastest cache. */
    static final int CHUNK = 512;
    /** Coordinates are padded with zeros to a multiple of this. */
    static final int GROUP = 4;

    /** Keeps dependent channels from making the moments singular. It costs no accuracy, only some order. */
    private static final double RIDGE = 1e-6;

    final int channels;
    final int width;
    final double[] middle;
    /** Load − middle = shape × coordinates. It is lower triangular. */
    final double[][] shape;

    final int[] order;
    /** Indexed by chunk, coordinate, and place in the chunk. */
    final float[][][] coordinates;
    /** The length of the longest coordinate vector in each chunk or any later one. */
    final double[] radii;

    private final double[] values;

    /** The outer steps of a path, worked out once. */
    public static OuterSteps of(LoadPath path) {
        return path.derived(OuterSteps.class, OuterSteps::new);
    }

    private OuterSteps(LoadPath path) {
        channels = path.channels();
        width = Math.ceilDiv(channels, GROUP) * GROUP;
        values = path.values();
        middle = mean(path);
        shape = shape(path.steps());
        double[] point = new double[channels];
        double[] lengths = new double[path.steps()];
        Arrays.setAll(lengths, step -> whiten(step, point));
        order = Points.descending(lengths);
        int chunks = Math.ceilDiv(order.length, CHUNK);
        coordinates = new float[chunks][width][CHUNK];
        radii = new double[chunks];
        for (int k = 0; k < order.length; k++) {
            radii[k / CHUNK] = Math.max(radii[k / CHUNK], whiten(order[k], point));
            for (int c = 0; c < channels; c++) {
                coordinates[k / CHUNK][c][k % CHUNK] = (float) point[c];
            }
        }
    }

    /** Summed about the first step, so that a constant channel keeps its value exactly. */
    private static double[] mean(LoadPath path) {
        int channels = path.channels();
        double[] values = path.values();
        double[] mean = new double[channels];
        for (int i = 0; i < values.length; i++) {
            mean[i % channels] += values[i] - values[i % channels];
        }
        Arrays.setAll(mean, c -> values[c] + mean[c] / path.steps());
        return mean;
    }

    private double[][] shape(int steps) {
        double[][] moments = new double[channels][channels];
        for (int at = 0; at < values.length; at += channels) {
            for (int i = 0; i < channels; i++) {
                double share = (values[at + i] - middle[i]) / steps;
                for (int j = 0; j <= i; j++) {
                    moments[i][j] += share * (values[at + j] - middle[j]);
                }
            }
        }
        for (int i = 0; i < channels; i++) {
            moments[i][i] = moments[i][i] * (1 + RIDGE) + Double.MIN_NORMAL;
            for (int j = 0; j < i; j++) {
                moments[j][i] = moments[i][j];
            }
        }
        return new CholeskyDecomposition(MatrixUtils.createRealMatrix(moments), 0, 0)
                .getL()
                .getData();
    }

    private double whiten(int step, double... point) {
        for (int i = 0; i < channels; i++) {
            point[i] = (values[step * channels + i] - middle[i] - Points.dot(shape[i], 0, point, 0, i)) / shape[i][i];
        }
        return Math.sqrt(Points.dot(point, 0, point, 0, channels));
    }
}
