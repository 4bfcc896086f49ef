package org.striation.toolkit.stresslife;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.striation.mechanics.Tensors;
import org.striation.toolkit.path.OrthonormalLoad;

/**
 * The main ways in which the stress of a location alternates: along its largest range, along its greatest variance, and
 * along the greatest variance across that range. The last two find many small cycles beside a large one of another kind.
 */
final class StressModes {
    private static final int SIZE = Tensors.SIZE;
    private static final int SPACE = Tensors.DEVIATORIC_SIZE;
    private static final int ITERATIONS = 8;
    private static final double ROUNDING = 1e-6;

    private final double[] tensors;
    /** The deviator of each column of the load. The columns are orthonormal, so these give the covariance. */
    private final double[][] deviators;

    /**
     * @param tensor the form of the stress, of any size
     * @param weights of the load's columns, which give the von Mises stress along this mode
     */
    record Mode(double[] tensor, double[] weights) {}

    private StressModes(NormalStress stress) {
        tensors = stress.tensors();
        deviators = new double[stress.load().channels().rank()][SPACE];
        for (int j = 0; j < deviators.length; j++) {
            Tensors.toDeviatoric(tensors, j * SIZE, deviators[j], 0);
        }
    }

    /** Empty if the deviatoric stress does not vary; one mode if it is proportional. */
    static List<Mode> of(NormalStress stress) {
        double[] swing = SignedStress.VON_MISES.swing(stress.corners());
        double[] along = new double[SPACE];
        Tensors.toDeviatoric(swing, 0, along, 0);
        List<Mode> found = new ArrayList<>();
        if (normalise(along) > 0) {
            StressModes modes = new StressModes(stress);
            double[] weights = modes.weights(along);
            found.add(new Mode(swing, weights));
            double[] across = modes.greatestVariance(along);
            if (normalise(across) > ROUNDING * Math.sqrt(OrthonormalLoad.dot(weights, weights))) {
                found.add(modes.mode(across));
                double[] greatest = modes.greatestVariance(new double[SPACE]);
                normalise(greatest);
                found.add(modes.mode(greatest));
            }
        }
        return found;
    }

    /** By power iteration, across a unit vector or a zero one. Its length is about the root of the variance. */
    private double[] greatestVariance(double... excluded) {
        double[][] rest = new double[deviators.length][SPACE];
        double[] direction = new double[SPACE];
        for (int j = 0; j < rest.length; j++) {
            double[] deviator = deviators[j];
            double part = OrthonormalLoad.dot(deviator, excluded);
            Arrays.setAll(rest[j], i -> deviator[i] - part * excluded[i]);
            direction = OrthonormalLoad.dot(rest[j], rest[j]) > OrthonormalLoad.dot(direction, direction)
                    ? rest[j].clone()
                    : direction;
        }
        double length = normalise(direction);
        for (int k = 0; k < ITERATIONS; k++) {
            double[] next = new double[SPACE];
            for (double[] column : rest) {
                add(OrthonormalLoad.dot(column, direction), column, 0, next);
            }
            normalise(next);
            direction = next;
        }
        double[] scaled = new double[SPACE];
        add(length, direction, 0, scaled);
        return scaled;
    }

    private Mode mode(double... direction) {
        double[] weights = weights(direction);
        double[] tensor = new double[SIZE];
        for (int j = 0; j < deviators.length; j++) {
            add(weights[j], tensors, j * SIZE, tensor);
        }
        return new Mode(tensor, weights);
    }

    /** The last weight, of the mean, stays zero. */
    private double[] weights(double... direction) {
        double[] weights = new double[deviators.length + 1];
        for (int j = 0; j < deviators.length; j++) {
            weights[j] = OrthonormalLoad.dot(deviators[j], direction);
        }
        return weights;
    }

    private static void add(double weight, double[] term, int at, double... sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += weight * term[at + i];
        }
    }

    /** Returns the length that the vector had. */
    private static double normalise(double... vector) {
        double length = Math.sqrt(OrthonormalLoad.dot(vector, vector));
        for (int i = 0; i < vector.length && length > 0; i++) {
            vector[i] /= length;
        }
        return length;
    }
}
