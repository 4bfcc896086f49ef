package org.striation.mechanics.internal.scan;

import org.striation.mechanics.Tensors;

/**
 * Measures of how far a path is from a proportional one, each in a few passes over its steps.
 *
 * @param points five deviatoric coordinates a step
 * @param hydrostatic the hydrostatic stress of each step
 * @param count the steps in use
 * @param outermost a step on the enclosing ball
 */
public record PathShape(double[] points, double[] hydrostatic, int count, int outermost) {
    private static final int SPACE = Tensors.DEVIATORIC_SIZE;
    private static final double ROUNDING = 1e-18;
    private static final int PASSES = 3;

    /**
     * The greatest distance from the longest axis over the radius, from the ball's centre and each step's squared
     * distance from it.
     */
    public double aspectRatio(double[] centre, double... reach) {
        double square = reach[outermost];
        // A path that only rounding moves has no shape.
        if (square <= ROUNDING * (1 + Points.dot(centre, 0, centre, 0, SPACE))) {
            return 0;
        }
        int at = outermost * SPACE;
        double a0 = points[at] - centre[0], a1 = points[at + 1] - centre[1], a2 = points[at + 2] - centre[2];
        double a3 = points[at + 3] - centre[3], a4 = points[at + 4] - centre[4];
        double origin = a0 * centre[0] + a1 * centre[1] + a2 * centre[2] + a3 * centre[3] + a4 * centre[4];
        double widest = 0;
        for (int k = 0, p = 0; k < count; k++, p += SPACE) {
            double along = (a0 * points[p] + a1 * points[p + 1])
                    + (a2 * points[p + 2] + a3 * points[p + 3])
                    + (a4 * points[p + 4] - origin);
            double across = reach[k] * square - along * along;
            if (across > widest) {
                widest = across;
            }
        }
        return Math.sqrt(widest) / square;
    }

    /**
     * Nearly the greatest, over the cycles between any two steps, of the von Mises amplitude + slope × the mean of the
     * hydrostatic stress. In MPa.
     */
    public double worstCycle(double slope) {
        int from = outermost;
        double worst = Double.NEGATIVE_INFINITY;
        for (int pass = 0; pass < PASSES; pass++) {
            int to = from;
            for (int k = 0; k < count; k++) {
                double range = Math.sqrt(Points.distanceSquared(points, from * SPACE, points, k * SPACE, SPACE));
                double sum = (range + slope * (hydrostatic[from] + hydrostatic[k])) / 2;
                if (sum > worst) {
                    worst = sum;
                    to = k;
                }
            }
            from = to;
        }
        return worst;
    }
}
