package org.striation.mechanics.plane;

import java.util.Arrays;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;

/**
 * A material plane with a direction in it: three perpendicular unit vectors, each as x, y and z. A plane is safe for
 * many threads. Its accessors return its own arrays, which must not be changed.
 */
public final class Plane {
    private final double[] normal;
    private final double[] direction;
    private final double[] across;

    private Plane(double[] normal, double[] direction) {
        this.normal = normal;
        this.direction = direction;
        across = new double[] {
            normal[1] * direction[2] - normal[2] * direction[1],
            normal[2] * direction[0] - normal[0] * direction[2],
            normal[0] * direction[1] - normal[1] * direction[0]
        };
    }

    /**
     * The plane whose normal has the polar angle theta from z and the azimuth phi from x, in radians. Its direction
     * points towards rising theta.
     */
    public static Plane ofAngles(double theta, double phi) {
        double sin = Math.sin(theta);
        double cos = Math.cos(theta);
        double x = Math.cos(phi);
        double y = Math.sin(phi);
        return new Plane(new double[] {sin * x, sin * y, cos}, new double[] {cos * x, cos * y, -sin});
    }

    /** The plane of this normal, of any length but zero, with an arbitrary direction in it. */
    public static Plane ofNormal(double x, double y, double z) {
        return of(new double[] {x, y, z}, x * x > y * y + z * z ? new double[] {0, 1, 0} : new double[] {1, 0, 0});
    }

    /**
     * The plane of this normal, with the given direction projected into it. Neither need be a unit vector, but they
     * must not be zero or parallel. The arrays are not kept.
     */
    public static Plane of(double[] normal, double[] direction) {
        double[] n = unit(normal[0], normal[1], normal[2]);
        double part = dot(n, direction);
        return new Plane(n, unit(direction[0] - part * n[0], direction[1] - part * n[1], direction[2] - part * n[2]));
    }

    /** The unit normal. */
    public double[] normal() {
        return normal;
    }

    /** The unit vector in the plane along which shear is resolved. */
    public double[] direction() {
        return direction;
    }

    /** The second direction in the plane: normal × direction. */
    public double[] across() {
        return across;
    }

    /**
     * A new array with the normal as results show it: with its largest component positive, and rounded to 7 decimals.
     */
    public double[] reportedNormal() {
        int largest = 0;
        for (int i = 1; i < normal.length; i++) {
            largest = Math.abs(normal[i]) > Math.abs(normal[largest]) + 1e-6 ? i : largest;
        }
        double sign = Math.signum(normal[largest]);
        return new double[] {rounded(sign * normal[0]), rounded(sign * normal[1]), rounded(sign * normal[2])};
    }

    /** Adding zero removes the sign of a negative zero. */
    private static double rounded(double component) {
        return Math.rint(component * 1e7) / 1e7 + 0.0;
    }

    /** The same plane, with its direction turned about the normal by an angle in radians. */
    public Plane turned(double angle) {
        return new Plane(normal, combine(0, Math.cos(angle), Math.sin(angle)));
    }

    /** Writes the normal component of every step to {@code out}, which needs room for all steps. */
    public void normalHistory(TensorHistory history, double[] out) {
        resolve(history, normal, out);
    }

    /**
     * Writes the shear along {@link #direction} of every step to {@code out}, which needs room for all steps. Double a
     * tensor shear strain to get the engineering one.
     */
    public void shearHistory(TensorHistory history, double[] out) {
        resolve(history, direction, out);
    }

    /** Writes the shear along {@link #across} of every step to {@code out}, which needs room for all steps. */
    public void acrossHistory(TensorHistory history, double[] out) {
        resolve(history, across, out);
    }

    private void resolve(TensorHistory history, double[] towards, double[] out) {
        int channels = history.path().channels();
        int steps = history.steps();
        double[] factors = history.path().values();
        if (channels == Tensors.SIZE) {
            resolveTable(history, towards, out);
            return;
        }
        Arrays.fill(out, 0, steps, Tensors.resolve(history.offset(), 0, normal, towards));
        for (int c = 0; c < channels; c++) {
            double unit = Tensors.resolve(history.basis(), c * Tensors.SIZE, normal, towards);
            for (int step = 0; step < steps; step++) {
                out[step] += unit * factors[step * channels + c];
            }
        }
    }

    /** The same sum in one pass, for the six channels of an elastic-plastic history. */
    private void resolveTable(TensorHistory history, double[] towards, double[] out) {
        double[] f = history.path().values();
        double[] basis = history.basis();
        double offset = Tensors.resolve(history.offset(), 0, normal, towards);
        double xx = Tensors.resolve(basis, 0, normal, towards);
        double yy = Tensors.resolve(basis, Tensors.SIZE, normal, towards);
        double zz = Tensors.resolve(basis, 2 * Tensors.SIZE, normal, towards);
        double xy = Tensors.resolve(basis, 3 * Tensors.SIZE, normal, towards);
        double yz = Tensors.resolve(basis, 4 * Tensors.SIZE, normal, towards);
        double zx = Tensors.resolve(basis, 5 * Tensors.SIZE, normal, towards);
        int steps = history.steps();
        for (int step = 0; step < steps; step++) {
            int at = step * Tensors.SIZE;
            out[step] = offset
                    + xx * f[at]
                    + yy * f[at + 1]
                    + zz * f[at + 2]
                    + xy * f[at + 3]
                    + yz * f[at + 4]
                    + zx * f[at + 5];
        }
    }

    /** A nearby plane: tilted towards the direction and across it, and turned, by small angles. */
    Plane moved(double towards, double sideways, double turn) {
        return of(combine(1, towards, sideways), combine(-towards, 1, turn));
    }

    /** The cosine of the angle between two planes. */
    double cosine(Plane other) {
        return Math.abs(dot(normal, other.normal));
    }

    private double[] combine(double n, double d, double a) {
        return new double[] {
            n * normal[0] + d * direction[0] + a * across[0],
            n * normal[1] + d * direction[1] + a * across[1],
            n * normal[2] + d * direction[2] + a * across[2]
        };
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }

    private static double[] unit(double x, double y, double z) {
        double inverse = 1 / Math.sqrt(x * x + y * y + z * z);
        return new double[] {x * inverse, y * inverse, z * inverse};
    }
}
