package org.striation.toolkit.toes;

import java.util.Objects;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** One side of a facet. It runs anticlockwise as seen from outside, so that the facet lies to its left. */
record Flank(Facet facet, int side) {
    private static final int ITERATIONS = 4;

    /** The place in the facet of the corner at its start (0) or its end (1). */
    int corner(int end) {
        return (side + (facet.sense > 0 ? end : 1 - end)) % facet.keys.length;
    }

    int key(int end) {
        return facet.keys[corner(end)];
    }

    /** The same for all flanks along one edge of the mesh. */
    long edge() {
        long pair = (long) Math.min(key(0), key(1)) << Integer.SIZE | Math.max(key(0), key(1));
        // An odd factor loses nothing, and spreads the hash codes of neighbouring numbers.
        return pair * 0x9E3779B97F4A7C15L;
    }

    /** The mesh node at a share of 0 or 1, or of 0.5 if the facet is quadratic. */
    int node(double share) {
        return facet.nodes[share == 0 || share == 1 ? corner((int) share) : facet.keys.length + side];
    }

    Spot at(double share) {
        return facet.node(corner(0)).between(facet.node(corner(1)), share);
    }

    private Vector3D rate(double share) {
        return at(share).rate(facet.node(corner(0)), facet.node(corner(1)));
    }

    /** The unit vector into the facet, square to this side. */
    Vector3D inward(double share) {
        Vector3D inward = at(share).normal().crossProduct(rate(share));
        return inward.getNorm() > 0 ? inward.normalize() : at(share).normal().orthogonal();
    }

    double length() {
        Vector3D middle = at(0.5).point();
        return middle.distance(at(0).point()) + middle.distance(at(1).point());
    }

    Facet.Fold fold() {
        return Objects.requireNonNull(facet.folds.get(side));
    }

    Spot nearest(Vector3D target) {
        double share = 0.5;
        for (int i = 0; i < (facet.isQuadratic() ? ITERATIONS : 1); i++) {
            Vector3D rate = rate(share);
            double step = target.subtract(at(share).point()).dotProduct(rate) / rate.getNormSq();
            share = Double.isNaN(step) ? share : Math.clamp(share + step, 0, 1);
        }
        return at(share);
    }
}
