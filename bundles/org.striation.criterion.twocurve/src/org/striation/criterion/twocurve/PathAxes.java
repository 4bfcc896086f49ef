package org.striation.criterion.twocurve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds the axes of a {@link DeviatorPath} by the method of Gram and Schmidt with pivoting. */
final class PathAxes {
    /** An extent below this share of the first changes no life by more than 0.1 %. */
    private static final double THIN = 1e-4;

    /** Of steps that are equally far but for rounding, the first is taken. This is a ratio of squares. */
    private static final double FARTHER = 1 + 2e-9;

    private PathAxes() {}

    /**
     * @param points an array for each of the five coordinates, so that the loops run in vector lanes; they are used up
     * @param noise a length that is only rounding
     */
    static double[][] of(double[][] points, double noise) {
        List<double[]> axes = new ArrayList<>();
        double[] scratch = new double[points[0].length];
        double least = noise;
        while (axes.size() < Math.min(points.length, scratch.length)) {
            double[] farthest = farthest(points, scratch);
            double distance = Vectors.length(farthest);
            if (distance <= least) {
                break;
            }
            least = Math.max(least, THIN * distance);
            double[] axis = Vectors.unit(farthest);
            axes.add(axis);
            Arrays.fill(scratch, 0);
            for (int i = 0; i < points.length; i++) {
                Vectors.add(axis[i], points[i], scratch);
            }
            for (int i = 0; i < points.length; i++) {
                Vectors.add(-axis[i], scratch, points[i]);
            }
        }
        return axes.toArray(double[][]::new);
    }

    private static double[] farthest(double[][] points, double... squares) {
        Arrays.fill(squares, 0);
        for (double[] coordinate : points) {
            for (int step = 0; step < squares.length; step++) {
                squares[step] += coordinate[step] * coordinate[step];
            }
        }
        int farthest = 0;
        double bar = FARTHER * squares[0];
        for (int step = 1; step < squares.length; step++) {
            if (squares[step] > bar) {
                farthest = step;
                bar = FARTHER * squares[step];
            }
        }
        double[] point = new double[points.length];
        for (int i = 0; i < point.length; i++) {
            point[i] = points[i][farthest];
        }
        return point;
    }
}
