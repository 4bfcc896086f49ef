package org.striation.toolkit.stresslife;

import org.striation.toolkit.path.OrthonormalLoad;

/** Directions among three channels, as points on the faces of a cube that is ruled into cells. Opposite faces are one. */
final class Cube {
    static final int AXES = 3;
    static final int CELLS = 16;

    private Cube() {}

    /** The channel of the greatest weight, among the three from the first. */
    static int face(double[] weights, int first, int rank) {
        int face = first;
        for (int j = first + 1; j < Math.min(first + AXES, rank); j++) {
            face = Math.abs(weights[j]) > Math.abs(weights[face]) ? j : face;
        }
        return face;
    }

    /** The first (1) or second (2) coordinate on a face, from 0 to the number of cells. */
    static double position(double[] weights, int face, int axis, int rank) {
        int other = beside(face, axis);
        return CELLS / 2.0 * (1 + (other < rank ? weights[other] / weights[face] : 0));
    }

    /** The signal at a corner of the cells, with an arbitrary mean. */
    static double[] signal(OrthonormalLoad channels, int face, int column, int row) {
        double[] weights = new double[channels.rank() + AXES];
        weights[face] = 1;
        weights[beside(face, 1)] = 2.0 * column / CELLS - 1;
        weights[beside(face, 2)] = 2.0 * row / CELLS - 1;
        double[] signal = new double[channels.steps()];
        channels.combine(weights, signal);
        return signal;
    }

    private static int beside(int face, int axis) {
        return face - face % AXES + (face + axis) % AXES;
    }
}
