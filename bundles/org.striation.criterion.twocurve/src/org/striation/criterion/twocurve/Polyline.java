package org.striation.criterion.twocurve;

import java.util.BitSet;

/** Thins a path by the method of Douglas and Peucker. A move back along a chord counts as a departure from it. */
final class Polyline {
    /** Every so many steps one is kept, or equal peaks would take time with the square of the steps. */
    private static final int STRETCH = 512;

    private final double[][] points;
    private final double tolerance;
    private final BitSet kept = new BitSet();

    private Polyline(double[][] points, double tolerance) {
        this.points = points;
        this.tolerance = tolerance;
    }

    /** The rising steps of a polyline that follows all the points, in their order, within a distance. */
    static int[] corners(double[][] points, double tolerance) {
        Polyline line = new Polyline(points, tolerance);
        int last = points.length - 1;
        for (int from = 0; from < last; from += STRETCH) {
            line.split(from, Math.min(last, from + STRETCH));
        }
        line.kept.set(last);
        return line.kept.stream().toArray();
    }

    private void split(int from, int to) {
        kept.set(from);
        double[] start = points[from];
        double[] chord = points[to].clone();
        Vectors.add(-1, start, chord);
        double length = Vectors.dot(chord, chord);
        double behind = Vectors.dot(chord, start);
        double reached = 0;
        double most = tolerance * tolerance;
        int farthest = from;
        for (int step = from + 1; step < to; step++) {
            reached = length > 0 ? Math.clamp((Vectors.dot(chord, points[step]) - behind) / length, reached, 1) : 0;
            double square = 0;
            for (int j = 0; j < chord.length; j++) {
                double gap = points[step][j] - start[j] - reached * chord[j];
                square += gap * gap;
            }
            if (square > most) {
                most = square;
                farthest = step;
            }
        }
        if (farthest > from) {
            split(from, farthest);
            split(farthest, to);
        }
    }
}
