package org.striation.toolkit.toes;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.striation.mechanics.mesh.ElementType;
import org.striation.mechanics.mesh.ShapeFunctions;

/** A place on the skin of a mesh. */
public final class Spot {
    /** How far inside a facet its normal is taken, since a collapsed corner has none. */
    private static final double INSET = 1e-6;

    private static final double EXACT = 1e-9;
    private static final int ITERATIONS = 12;

    /** Natural coordinates beyond this are far outside, where a curved facet's map means nothing. */
    private static final double FAR = 1.5;

    final Facet facet;
    private final double u;
    private final double v;

    Spot(Facet facet, double u, double v) {
        this.facet = facet;
        this.u = u;
        this.v = v;
    }

    /** Where it lies; for a shell, in the middle surface. */
    public Vector3D point() {
        return facet.combine(weights());
    }

    /** The unit vector out of the part. */
    public Vector3D normal() {
        Spot inside = between(facet.centre(), INSET);
        Vector3D normal = inside.tangent(0).crossProduct(inside.tangent(1));
        return normal.getNorm() > 0 ? normal.normalize().scalarMultiply(facet.sense) : Vector3D.PLUS_K;
    }

    /** Whether it lies on a shell, expanded or not. */
    public boolean isOnShell() {
        return facet.isShell();
    }

    /** The type of the element whose face it lies on. */
    public ElementType elementType() {
        return facet.mesh.type(facet.element);
    }

    double[] weights() {
        return ShapeFunctions.at(facet.type, u, v, 0);
    }

    /** The place this share of the way to another of the same facet. */
    Spot between(Spot other, double share) {
        return new Spot(facet, u + share * (other.u - u), v + share * (other.v - v));
    }

    /** The rate at which the point moves on the way to another place of the same facet. */
    Vector3D rate(Spot from, Spot to) {
        return new Vector3D(to.u - from.u, tangent(0), to.v - from.v, tangent(1));
    }

    private Vector3D tangent(int axis) {
        return facet.combine(ShapeFunctions.slopes(facet.type, new double[] {u, v, 0}, axis));
    }

    boolean isInside() {
        return facet.type.corners() == 3
                ? u >= -EXACT && v >= -EXACT && u + v <= 1 + EXACT
                : Math.abs(u) <= 1 + EXACT && Math.abs(v) <= 1 + EXACT;
    }

    /** The foot of the perpendicular from a point, by the method of Gauss and Newton. It may lie outside the facet. */
    Spot towards(Vector3D target) {
        Spot spot = this;
        double change = 1;
        for (int i = 0; i < ITERATIONS && change > EXACT; i++) {
            Vector3D a = spot.tangent(0);
            Vector3D b = spot.tangent(1);
            Vector3D gap = target.subtract(spot.point());
            double ab = a.dotProduct(b);
            double determinant = a.getNormSq() * b.getNormSq() - ab * ab;
            if (determinant <= 0) {
                return new Spot(facet, FAR, FAR);
            }
            double du = (gap.dotProduct(a) * b.getNormSq() - gap.dotProduct(b) * ab) / determinant;
            double dv = (gap.dotProduct(b) * a.getNormSq() - gap.dotProduct(a) * ab) / determinant;
            Spot next = new Spot(facet, Math.clamp(spot.u + du, -FAR, FAR), Math.clamp(spot.v + dv, -FAR, FAR));
            change = Math.abs(next.u - spot.u) + Math.abs(next.v - spot.v);
            spot = next;
        }
        return spot;
    }
}
