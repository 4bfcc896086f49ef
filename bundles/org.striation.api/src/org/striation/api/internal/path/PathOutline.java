package org.striation.api.internal.path;

import java.util.Arrays;
import org.striation.mechanics.Tensors;

/** Steps of a tensor history that lie far apart, and the two of them that are farthest. */
public final class PathOutline {
    private static final int SIZE = Tensors.SIZE;

    /** The points kept times the steps, which is the cost of thinning. */
    private static final int EFFORT = 30_000;

    private static final int FEWEST_POINTS = 12;

    private static final int MOST_POINTS = 72;

    private final double[] values;
    private final int[] points;
    private int from;
    private int to;

    /** Keeps the values of a history, six a step. */
    public PathOutline(double... values) {
        this.values = values;
        int steps = values.length / SIZE;
        points = farApart(steps, Math.clamp(EFFORT / steps, FEWEST_POINTS, MOST_POINTS));
        double greatest = 0;
        for (int i = 0; i < points.length; i++) {
            for (int j = 0; j < i; j++) {
                double square = distanceSquared(points[i], points[j]);
                if (square > greatest) {
                    greatest = square;
                    from = points[i];
                    to = points[j];
                }
            }
        }
    }

    /** Begins with the greatest tensor, and then always takes the step that lies farthest from all those taken. */
    private int[] farApart(int steps, int most) {
        double[] gaps = new double[steps];
        int next = 0;
        double greatest = 0;
        double[] tensor = new double[SIZE];
        for (int step = 0; step < steps; step++) {
            System.arraycopy(values, step * SIZE, tensor, 0, SIZE);
            double square = Tensors.contract(tensor, 0, tensor);
            if (square > greatest) {
                greatest = square;
                next = step;
            }
        }
        Arrays.fill(gaps, Double.POSITIVE_INFINITY);
        int[] taken = new int[most];
        int count = 0;
        while (count < most && gaps[next] > 0) {
            int last = next;
            taken[count] = last;
            count++;
            gaps[last] = 0;
            double widest = 0;
            for (int step = 0; step < steps; step++) {
                double square = distanceSquared(step, last);
                if (square < gaps[step]) {
                    gaps[step] = square;
                }
                if (gaps[step] > widest) {
                    widest = gaps[step];
                    next = step;
                }
            }
        }
        return Arrays.copyOf(taken, count);
    }

    /** The squared tensor norm of the change between two steps. */
    public double distanceSquared(int first, int second) {
        return distanceSquared(values, first, second);
    }

    /** The same for any values, six a step. */
    public static double distanceSquared(double[] values, int first, int second) {
        int a = first * SIZE;
        int b = second * SIZE;
        double xx = values[a] - values[b];
        double yy = values[a + 1] - values[b + 1];
        double zz = values[a + 2] - values[b + 2];
        double xy = values[a + 3] - values[b + 3];
        double yz = values[a + 4] - values[b + 4];
        double zx = values[a + 5] - values[b + 5];
        return xx * xx + yy * yy + zz * zz + 2 * xy * xy + 2 * yz * yz + 2 * zx * zx;
    }

    /** The steps that were kept, not to be changed. */
    public int[] points() {
        return points;
    }

    /** The step at which the longest chord starts. */
    public int from() {
        return from;
    }

    /** The step at which the longest chord ends. */
    public int to() {
        return to;
    }

    /** The extent across the longest chord, over the length of that chord: 0 for a line, 1 for a circle. */
    public double width() {
        double[] chord = new double[SIZE];
        Arrays.setAll(chord, i -> values[to * SIZE + i] - values[from * SIZE + i]);
        double length = Math.sqrt(Tensors.contract(chord, 0, chord));
        double[] along = new double[points.length];
        Arrays.setAll(along, i -> Tensors.contract(values, points[i] * SIZE, chord) / length);
        double across = 0;
        for (int i = 0; i < points.length; i++) {
            for (int j = 0; j < i; j++) {
                double run = along[i] - along[j];
                across = Math.max(across, distanceSquared(points[i], points[j]) - run * run);
            }
        }
        return across > 0 ? Math.sqrt(across) / length : 0;
    }
}
