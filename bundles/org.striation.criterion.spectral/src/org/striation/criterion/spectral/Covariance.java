package org.striation.criterion.spectral;

import org.striation.mechanics.Tensors;
import org.striation.mechanics.plane.Plane;

/**
 * How the stress tensor scatters about its mean.
 *
 * @param matrix the covariance of the components xx, yy, zz, xy, yz and zx, row by row
 */
record Covariance(double[] matrix) {
    private static final int SIZE = Tensors.SIZE;

    /** The index of the component in each row and column of a tensor. */
    private static final int[][] COMPONENT = {{0, 3, 5}, {3, 1, 4}, {5, 4, 2}};

    private static final int[][] AXES = {{0, 0}, {1, 1}, {2, 2}, {0, 1}, {1, 2}, {2, 0}};
    private static final double[] TRACE = {1, 1, 1, 0, 0, 0};

    /** The variance of the stress with these weights. */
    double of(double... weights) {
        double sum = 0;
        for (int a = 0; a < SIZE; a++) {
            sum += weights[a] * row(a, weights);
        }
        return Math.max(0, sum);
    }

    private double row(int a, double... w) {
        int at = a * SIZE;
        return matrix[at] * w[0]
                + matrix[at + 1] * w[1]
                + matrix[at + 2] * w[2]
                + (matrix[at + 3] * w[3] + matrix[at + 4] * w[4] + matrix[at + 5] * w[5]);
    }

    /** The plane, with its direction turned to where the shear varies most. */
    Plane turnedToGreatestShear(Plane plane) {
        return Plane.of(plane.normal(), directionOfGreatestShear(plane));
    }

    /** A unit vector in the plane. */
    double[] directionOfGreatestShear(Plane plane) {
        double[] along = Measure.weights(plane.normal(), plane.direction());
        double[] across = Measure.weights(plane.normal(), plane.across());
        double between = 0;
        double excess = 0;
        for (int a = 0; a < SIZE; a++) {
            double image = row(a, across);
            between += 2 * along[a] * image;
            excess += along[a] * row(a, along) - across[a] * image;
        }
        // The cosine and sine of half an angle, at a fraction of the cost of the angle itself.
        double radius = Math.sqrt(excess * excess + between * between);
        double twice = radius > 0 ? Math.clamp(excess / radius, -1, 1) : 1;
        double cos = Math.sqrt((1 + twice) / 2);
        double sin = Math.copySign(Math.sqrt((1 - twice) / 2), between);
        double[] d = plane.direction();
        double[] e = plane.across();
        return new double[] {cos * d[0] + sin * e[0], cos * d[1] + sin * e[1], cos * d[2] + sin * e[2]};
    }

    /** The mean of the tensor times itself. Along a normal it gives the variance of the traction on that plane. */
    double[] square() {
        double[] square = new double[SIZE];
        for (int i = 0; i < SIZE; i++) {
            for (int k = 0; k < 3; k++) {
                square[i] += matrix[COMPONENT[AXES[i][0]][k] * SIZE + COMPONENT[AXES[i][1]][k]];
            }
        }
        return square;
    }

    /** An RMS that the normal stress on no plane exceeds. For a proportional stress it is that of the principal one. */
    double principal() {
        double[] values = new double[3];
        Tensors.principal(square(), 0, values);
        return Math.sqrt(Math.max(0, values[0]));
    }

    /** The RMS of the sum of the three normal stresses. */
    double trace() {
        return Math.sqrt(of(TRACE));
    }

    /** The RMS of the von Mises stress. */
    double vonMises() {
        return Math.sqrt(Math.max(0, (3 * Tensors.trace(square(), 0) - of(TRACE)) / 2));
    }

    /** The RMS of the deviator across its main direction over that along it: 0 on a line, 1 on a circle or beyond. */
    double width() {
        int size = Tensors.DEVIATORIC_SIZE;
        double[] half = new double[size * SIZE];
        double[] row = new double[SIZE];
        for (int a = 0; a < SIZE; a++) {
            Tensors.toDeviatoric(matrix, a * SIZE, row, 0);
            for (int b = 0; b < size; b++) {
                half[b * SIZE + a] = row[b];
            }
        }
        double sum = 0;
        double squares = 0;
        for (int b = 0; b < size; b++) {
            Tensors.toDeviatoric(half, b * SIZE, row, 0);
            sum += row[b];
            for (int a = 0; a < size; a++) {
                squares += row[a] * row[a];
            }
        }
        // The two eigenvalues that have this sum and this sum of squares.
        double apart = Math.sqrt(Math.max(0, 2 * squares - sum * sum));
        return sum > 0 ? Math.sqrt(Math.max(0, sum - apart) / (sum + apart)) : 0;
    }

    /**
     * The mean that goes with the von Mises stress: the signed von Mises stress of the static tensor, or its normal stress
     * along the vibration if that is greater. Compression across the vibration thus earns nothing.
     */
    double vonMisesMean(double... mean) {
        double size = Tensors.vonMises(mean, 0);
        double signed = Tensors.trace(mean, 0) < -1e-9 * size ? -size : size;
        double[] square = square();
        double total = Tensors.trace(square, 0);
        return total > 0 ? Math.max(signed, Tensors.contract(square, 0, mean) / total) : signed;
    }
}
