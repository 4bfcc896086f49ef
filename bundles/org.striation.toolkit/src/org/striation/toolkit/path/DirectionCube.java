package org.striation.toolkit.path;

/**
 * Directions among three channels, as points on the faces of a cube that is ruled into cells. Opposite faces are one.
 * Each further three channels have a cube of their own, and a face has the number of its channel.
 *
 * @param rank the number of channels
 * @param cells the even number of cells along an edge
 * @since 1.1
 */
public record DirectionCube(int rank, int cells) {
    /** The number of channels that share a cube. */
    public static final int AXES = 3;

    /** The channel of the greatest weight, among the three from the first. */
    public int face(double[] weights, int first) {
        int face = first;
        for (int j = first + 1; j < Math.min(first + AXES, rank); j++) {
            face = Math.abs(weights[j]) > Math.abs(weights[face]) ? j : face;
        }
        return face;
    }

    /** The first (1) or second (2) coordinate on a face whose weight is not zero, from 0 to the number of cells. */
    public double position(double[] weights, int face, int axis) {
        int other = beside(face, axis);
        return cells / 2.0 * (1 + (other < rank ? weights[other] / weights[face] : 0));
    }

    /** The weights at a corner of the cells: one for each channel, and a last one of 0. */
    public double[] corner(int face, int column, int row) {
        double[] weights = new double[rank + 1];
        weights[face] = 1;
        weights[Math.min(rank, beside(face, 1))] = 2.0 * column / cells - 1;
        weights[Math.min(rank, beside(face, 2))] = 2.0 * row / cells - 1;
        weights[rank] = 0;
        return weights;
    }

    private static int beside(int face, int axis) {
        return face - face % AXES + (face + axis) % AXES;
    }
}
