package org.striation.toolkit.path;

import org.striation.api.internal.path.TensorAxes;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.plane.Plane;

/**
 * The principal axes of a symmetric tensor, such as a change of strain.
 *
 * @param frame its normal is the axis whose value lies apart from the other two, and its direction that of the farther one
 * @param gap the difference of those two, as a share of the greatest difference: 0 in tension and 0.5 in torsion
 */
public record PrincipalAxes(Plane frame, double gap) {
    /** The axes, in closed form, of a tensor (xx, yy, zz, xy, yz, zx) that is not purely hydrostatic. It is left unchanged. */
    public static PrincipalAxes of(double... tensor) {
        return new PrincipalAxes(TensorAxes.frame(tensor), TensorAxes.gap(tensor));
    }

    /** The greatest difference of two principal values, in the tensor's unit; of a strain, that is the engineering shear. */
    public static double greatestShear(double... tensor) {
        double[] values = new double[3];
        Tensors.principal(tensor, 0, values);
        return values[0] - values[2];
    }

    /** The plane and direction of greatest shear, turned about the axis that lies apart by an angle in radians. */
    public Plane shearPlane(double turn) {
        return TensorAxes.shearPlane(frame, turn);
    }
}
