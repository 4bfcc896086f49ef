package org.striation.api.internal.path;

import java.util.Arrays;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.plane.Plane;

/** The principal axes, in closed form, of a symmetric tensor that is not purely hydrostatic. */
public final class TensorAxes {
    private TensorAxes() {}

    /** Its normal is the axis whose value lies apart from the other two, and its direction that of the farther one. */
    public static Plane frame(double... tensor) {
        double[] values = new double[3];
        Tensors.principal(tensor, 0, values);
        double upper = values[0] - values[1];
        double lower = values[1] - values[2];
        Plane frame = axis(tensor, upper >= lower ? values[0] : values[2]);
        double[] u = frame.direction();
        double[] v = frame.across();
        double sense = upper >= lower ? -1 : 1;
        double angle = Math.atan2(
                sense * 2 * Tensors.resolve(tensor, 0, u, v),
                sense * (Tensors.resolve(tensor, 0, u, u) - Tensors.resolve(tensor, 0, v, v)));
        return frame.turned(angle / 2);
    }

    /** Each row of the adjugate of T − λI is a multiple of the axis of λ. */
    private static Plane axis(double[] t, double value) {
        double xx = t[0] - value;
        double yy = t[1] - value;
        double zz = t[2] - value;
        double xy = t[4] * t[5] - t[3] * zz;
        double yz = t[3] * t[5] - t[4] * xx;
        double zx = t[3] * t[4] - t[5] * yy;
        double[][] rows = {
            {yy * zz - t[4] * t[4], xy, zx}, {xy, xx * zz - t[5] * t[5], yz}, {zx, yz, xx * yy - t[3] * t[3]}
        };
        int best = 0;
        for (int i = 1; i < rows.length; i++) {
            best = Math.abs(rows[i][i]) > Math.abs(rows[best][best]) ? i : best;
        }
        return Plane.ofNormal(rows[best][0], rows[best][1], rows[best][2]);
    }

    /** The difference of the two closer principal values, as a share of the greatest difference. */
    public static double gap(double... tensor) {
        double[] values = new double[3];
        Tensors.principal(tensor, 0, values);
        double upper = values[0] - values[1];
        double lower = values[1] - values[2];
        return Math.min(upper, lower) / (upper + lower);
    }

    /** The plane and direction of greatest shear, turned about the normal of a frame by an angle in radians. */
    public static Plane shearPlane(Plane frame, double turn) {
        double[] axis = frame.normal();
        double[] other = frame.turned(turn).direction();
        double[] normal = new double[3];
        Arrays.setAll(normal, i -> axis[i] + other[i]);
        return Plane.of(normal, axis);
    }
}
