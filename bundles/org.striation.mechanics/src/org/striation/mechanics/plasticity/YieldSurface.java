package org.striation.mechanics.plasticity;

import org.striation.mechanics.Tensors;

/**
 * The equivalent stress of Gao, d (27 J2³ + c J3²)^(1/6) with d = (1 + 4c/729)^(−1/6): eqs. 8 and 9 of Malcher and
 * Desmorat, with the square and the 729 that the paper misprints. It is the von Mises stress for c = 0. Immutable.
 */
public final class YieldSurface {
    /** The least c for which the surface is convex. */
    public static final double LOWEST = -60.75;
    /** The greatest c for which the surface is convex. */
    public static final double HIGHEST = 91.125;

    /** The surface for c = 0. */
    public static final YieldSurface VON_MISES = new YieldSurface(0);

    private static final int N = Tensors.DEVIATORIC_SIZE;
    private static final double ROOT3 = Math.sqrt(3);
    private static final double DIFFERENCE = 1e-7;

    private final double c;
    private final double d;

    /**
     * Gao's surface for a coefficient of the third invariant.
     *
     * @throws IllegalArgumentException unless c lies from {@link #LOWEST} to {@link #HIGHEST}
     */
    public YieldSurface(double c) {
        if (!(c >= LOWEST && c <= HIGHEST)) {
            throw new IllegalArgumentException("Gao's surface is not convex for c = " + c);
        }
        this.c = c;
        this.d = Math.pow(1 + 4 * c / 729, -1.0 / 6);
    }

    /** The c that gives this ratio of the yield stresses in shear and in tension. It may lie outside the convex range. */
    public static double coefficientFor(double shearOverTension) {
        return 729.0 / 4 * (Math.pow(ROOT3 * shearOverTension, 6) - 1);
    }

    /** The equivalent stress of the six components that start at the offset {@code at}, in their unit. */
    public double equivalent(double[] tensor, int at) {
        double mises = Tensors.vonMises(tensor, at);
        if (c == 0 || mises == 0) {
            return mises;
        }
        double third = Tensors.j3(tensor, at) / (mises * mises * mises);
        return d * mises * Math.pow(1 + c * third * third, 1.0 / 6);
    }

    boolean isVonMises() {
        return c == 0;
    }

    /** A factor on the von Mises stress that the equivalent stress never exceeds. */
    double greatestRatio() {
        return Math.max(1, d);
    }

    /** Returns the equivalent stress of a point of deviatoric space, and writes its gradient. */
    double gradient(double[] s, double[] normal) {
        double norm = Deviators.norm(s);
        for (int i = 0; i < N; i++) {
            normal[i] = norm > 0 ? s[i] / norm : 0;
        }
        return c == 0 ? norm : norm * bend(normal);
    }

    /** Turns a unit vector into the gradient there, and returns the equivalent stress there. */
    private double bend(double... unit) {
        double[] t = new double[Tensors.SIZE];
        Tensors.fromDeviatoric(unit, 0, 0, t, 0);
        double third = Tensors.j3(t, 0);
        double xx = t[1] * t[2] - t[4] * t[4];
        double yy = t[0] * t[2] - t[5] * t[5];
        double zz = t[0] * t[1] - t[3] * t[3];
        double[] ofThird = {
            (2 * xx - yy - zz) / 3,
            (yy - zz) / ROOT3,
            2 * (t[4] * t[5] - t[2] * t[3]) / ROOT3,
            2 * (t[3] * t[5] - t[0] * t[4]) / ROOT3,
            2 * (t[3] * t[4] - t[1] * t[5]) / ROOT3
        };
        double sum = 1 + c * third * third;
        double value = d * Math.cbrt(Math.sqrt(sum));
        for (int i = 0; i < N; i++) {
            unit[i] = value / sum * (unit[i] + c * third * ofThird[i] / 3);
        }
        return value;
    }

    /** Writes the derivative of the gradient, 5 × 5. It only steers Newton's method, so differences serve for Gao's. */
    void curvature(double[] s, double[] normal, double[] out) {
        double norm = Deviators.norm(s);
        if (c == 0) {
            for (int i = 0; i < N; i++) {
                for (int j = 0; j < N; j++) {
                    out[i * N + j] = ((i == j ? 1 : 0) - normal[i] * normal[j]) / norm;
                }
            }
            return;
        }
        double[] beside = new double[N];
        double[] moved = s.clone();
        for (int j = 0; j < N; j++) {
            moved[j] += DIFFERENCE * norm;
            gradient(moved, beside);
            moved[j] = s[j];
            for (int i = 0; i < N; i++) {
                out[i * N + j] = (beside[i] - normal[i]) / (DIFFERENCE * norm);
            }
        }
    }
}
