package org.striation.mechanics.plasticity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.striation.mechanics.LoadPath;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.internal.tensor.DeviatorHistory;
import org.striation.mechanics.plane.Plane;

/**
 * The mean and the 6 × 6 covariance of a tensor over the steps of its history. The covariance of the load channels is
 * computed once for each load path, so only {@link #along} costs more for a longer history. Results have the unit of
 * the history. Immutable.
 */
public final class TensorSpread {
    private static final int SIZE = Tensors.SIZE;
    /** A mode whose variance is below this share of the largest is rounding. */
    private static final double ROUNDING = 1e-12;

    private static final double SAME_STEP = 1e-9;
    private static final int POWER_ITERATIONS = 40;

    private final double[] mean;
    /** Tensors whose outer products add up to the covariance. */
    private final double[][] modes;

    private record Channels(double[] mean, double[] covariance) {
        static Channels of(LoadPath path) {
            int count = path.channels();
            double[] values = path.values();
            int steps = distinctSteps(path);
            double[] mean = new double[count];
            double[] covariance = new double[count * count];
            for (int i = 0; i < count; i++) {
                // Measured from the first step, a constant channel has no variance at all.
                double sum = 0;
                for (int step = 0; step < steps; step++) {
                    sum += values[step * count + i] - values[i];
                }
                mean[i] = values[i] + sum / steps;
            }
            double[] centred = new double[count];
            for (int at = 0; at < steps * count; at += count) {
                for (int i = 0; i < count; i++) {
                    centred[i] = values[at + i] - mean[i];
                }
                for (int i = 0; i < count; i++) {
                    double weighted = centred[i] / steps;
                    for (int j = 0; j < count; j++) {
                        covariance[i * count + j] += weighted * centred[j];
                    }
                }
            }
            return new Channels(mean, covariance);
        }

        /** A last step that repeats the first is the same instant of the next block. Counted twice, it would break ties. */
        private static int distinctSteps(LoadPath path) {
            double[] values = path.values();
            int last = values.length - path.channels();
            double greatest = 0;
            for (double value : values) {
                if (Math.abs(value) > greatest) {
                    greatest = Math.abs(value);
                }
            }
            double tolerance = SAME_STEP * greatest;
            for (int c = 0; c < path.channels(); c++) {
                if (Math.abs(values[last + c] - values[c]) > tolerance) {
                    return path.steps();
                }
            }
            return Math.max(1, path.steps() - 1);
        }
    }

    /** The spread of a history, in which all steps weigh the same. A last step that repeats the first is left out. */
    public TensorSpread(TensorHistory history) {
        Channels channels = history.path().derived(Channels.class, Channels::of);
        int count = channels.mean.length;
        double[] basis = history.basis();
        double[][] covariance = new double[SIZE][SIZE];
        mean = history.offset().clone();
        for (int c = 0; c < count; c++) {
            for (int j = 0; j < SIZE; j++) {
                mean[j] += channels.mean[c] * basis[c * SIZE + j];
                double sum = 0;
                for (int k = 0; k < count; k++) {
                    sum += channels.covariance[c * count + k] * basis[k * SIZE + j];
                }
                for (int i = 0; i < SIZE; i++) {
                    covariance[i][j] += basis[c * SIZE + i] * sum;
                }
            }
        }
        modes = factor(covariance);
    }

    /** The spread of a history's deviator, which alone makes shear. */
    public static TensorSpread ofDeviator(TensorHistory history) {
        return new TensorSpread(DeviatorHistory.of(history));
    }

    /** Cholesky's method with pivots, which uses up the matrix and stops at its rank. */
    private static double[][] factor(double[]... covariance) {
        List<double[]> modes = new ArrayList<>();
        double floor = 0;
        while (modes.size() < SIZE) {
            int pivot = 0;
            for (int i = 1; i < SIZE; i++) {
                pivot = covariance[i][i] > covariance[pivot][pivot] ? i : pivot;
            }
            double variance = covariance[pivot][pivot];
            if (!(variance > floor)) {
                break;
            }
            floor = Math.max(floor, ROUNDING * variance);
            double[] mode = covariance[pivot].clone();
            Arrays.setAll(mode, i -> mode[i] / Math.sqrt(variance));
            for (int at = 0; at < SIZE * SIZE; at++) {
                covariance[at / SIZE][at % SIZE] -= mode[at / SIZE] * mode[at % SIZE];
            }
            modes.add(mode);
        }
        return modes.toArray(double[][]::new);
    }

    /** The number of independent ways in which the tensor varies: 0 if it is static, 1 if it is proportional. */
    public int rank() {
        return modes.length;
    }

    /**
     * The arithmetic mean of the steps, as a new array.
     *
     * @since 1.1
     */
    public double[] meanTensor() {
        return mean.clone();
    }

    /**
     * The covariance of the six components, row by row in a new array.
     *
     * @since 1.1
     */
    public double[] covariance() {
        double[] covariance = new double[SIZE * SIZE];
        for (double[] mode : modes) {
            Arrays.setAll(covariance, at -> covariance[at] + mode[at / SIZE] * mode[at % SIZE]);
        }
        return covariance;
    }

    /** The mean of a · T · b, for two vectors of three components. */
    public double mean(double[] a, double... b) {
        return Tensors.resolve(mean, 0, a, b);
    }

    /** The equivalent amplitude √(2 Var) of a · T · b, which is the amplitude of a sine. */
    public double amplitude(double[] a, double... b) {
        double variance = 0;
        for (double[] mode : modes) {
            double value = Tensors.resolve(mode, 0, a, b);
            variance += value * value;
        }
        return Math.sqrt(2 * variance);
    }

    /** The equivalent amplitude of the shear on a plane, in the direction of its greatest variance. */
    public double greatestShear(Plane plane) {
        double[] shear = shearMoments(plane);
        return Math.sqrt(shear[0] + Math.sqrt(shear[1] * shear[1] + shear[2] * shear[2]));
    }

    /** The plane with its direction turned to where the shear varies most. */
    public Plane turnedToGreatestShear(Plane plane) {
        double[] shear = shearMoments(plane);
        return plane.turned(Math.atan2(shear[2], shear[1]) / 2);
    }

    /** The shear variance along the plane's two directions: their sum, their difference and twice their covariance. */
    private double[] shearMoments(Plane plane) {
        double[] moments = new double[3];
        for (double[] mode : modes) {
            double along = Tensors.resolve(mode, 0, plane.normal(), plane.direction());
            double across = Tensors.resolve(mode, 0, plane.normal(), plane.across());
            moments[0] += along * along + across * across;
            moments[1] += along * along - across * across;
            moments[2] += 2 * along * across;
        }
        return moments;
    }

    /**
     * A new array with the first principal component: the tensor of norm 1 along which the history varies most. It is
     * zero if the history is static.
     */
    public double[] mainAxis() {
        double[] axis = modes.length == 0 ? new double[SIZE] : modes[0].clone();
        for (int iteration = 0; iteration < POWER_ITERATIONS && modes.length > 0; iteration++) {
            double[] next = new double[SIZE];
            for (double[] mode : modes) {
                double share = Tensors.contract(mode, 0, axis);
                Arrays.setAll(next, i -> next[i] + share * mode[i]);
            }
            double norm = Math.sqrt(Tensors.contract(next, 0, next));
            Arrays.setAll(axis, i -> next[i] / norm);
        }
        return axis;
    }

    /**
     * The standard deviation across a tensor of norm 1, such as {@link #mainAxis}, over that along it: 0 for a line, 1
     * for a circle.
     */
    public double width(double... axis) {
        double total = 0;
        double along = 0;
        for (double[] mode : modes) {
            total += Tensors.contract(mode, 0, mode);
            along += Tensors.contract(mode, 0, axis) * Tensors.contract(mode, 0, axis);
        }
        return along > 0 ? Math.sqrt(Math.max(0, total / along - 1)) : 0;
    }

    /**
     * A new array with the double contraction of every step with a tensor of six components, such as {@link #mainAxis}.
     */
    public static double[] along(TensorHistory history, double... axis) {
        double[] values = history.values();
        double[] signal = new double[history.steps()];
        Arrays.setAll(signal, step -> Tensors.contract(values, step * SIZE, axis));
        return signal;
    }
}
