package org.striation.mechanics.plane;

/** The smallest circle around points of a plane. It starts from the points that fixed the last one. */
final class Circle {
    private static final double OUTSIDE = 1 + 1e-12;
    private static final int MOST_PIVOTS = 60;

    private double centreX;
    private double centreY;
    private double squared;
    private int first;
    private int second;
    private int third;

    double centreX() {
        return centreX;
    }

    double centreY() {
        return centreY;
    }

    /** Solves for the first points, and returns the radius. */
    double enclose(double[] x, double[] y, int count) {
        int a = Math.min(first, count - 1);
        int b = Math.min(second, count - 1);
        int c = Math.min(third, count - 1);
        squared = -1;
        offer(x, y, a, b, b);
        if (b != c && isOutside(x[c], y[c])) {
            offer(x, y, c, a, b);
        }
        for (int pivots = MOST_PIVOTS; ; pivots--) {
            int farthest = 0;
            double largest = 0;
            for (int p = 0; p < count; p++) {
                double dx = x[p] - centreX;
                double dy = y[p] - centreY;
                if (dx * dx + dy * dy > largest) {
                    largest = dx * dx + dy * dy;
                    farthest = p;
                }
            }
            if (pivots == 0 || largest <= OUTSIDE * squared || !grow(x, y, farthest)) {
                return Math.sqrt(largest);
            }
        }
    }

    /**
     * Moves the labels of the three points that fix the circle to the front of an array, as the start of the next, and
     * returns 3. Without points, all three are 0.
     */
    int keepSupport(int[] labels, int count) {
        int a = count > 0 ? labels[first] : 0;
        int b = count > 0 ? labels[second] : 0;
        int c = count > 0 ? labels[third] : 0;
        labels[0] = a;
        labels[1] = b;
        labels[2] = c;
        first = 0;
        second = 1;
        third = 2;
        return 3;
    }

    private boolean isOutside(double x, double y) {
        return (x - centreX) * (x - centreX) + (y - centreY) * (y - centreY) > OUTSIDE * squared;
    }

    /** The circle of four points is the largest of those of three, and the outside point is on it. */
    private boolean grow(double[] x, double[] y, int outside) {
        int a = first;
        int b = second;
        int c = third;
        double before = squared;
        offer(x, y, outside, a, b);
        if (b != c) {
            offer(x, y, outside, b, c);
            offer(x, y, outside, a, c);
        }
        return squared > before;
    }

    /** Takes the smallest circle of three points, if it passes through the first and is the largest so far. */
    private void offer(double[] x, double[] y, int p, int a, int b) {
        double ux = x[a] - x[p], uy = y[a] - y[p], vx = x[b] - x[p], vy = y[b] - y[p];
        double uu = ux * ux + uy * uy, vv = vx * vx + vy * vy, uv = ux * vx + uy * vy;
        if (uv >= vv) {
            take(x[p], y[p], ux / 2, uy / 2, p, a, a);
        } else if (uv >= uu) {
            take(x[p], y[p], vx / 2, vy / 2, p, b, b);
        } else if (uv >= 0) {
            double inverse = 0.5 / (ux * vy - uy * vx);
            take(x[p], y[p], (vy * uu - uy * vv) * inverse, (ux * vv - vx * uu) * inverse, p, a, b);
        }
    }

    private void take(double x, double y, double dx, double dy, int p, int a, int b) {
        double candidate = dx * dx + dy * dy;
        if (candidate > squared && candidate < Double.POSITIVE_INFINITY) {
            squared = candidate;
            centreX = x + dx;
            centreY = y + dy;
            first = p;
            second = a;
            third = b;
        }
    }
}
