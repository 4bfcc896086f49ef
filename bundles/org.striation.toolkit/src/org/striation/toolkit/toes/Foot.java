package org.striation.toolkit.toes;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.striation.api.provisional.sample.Frame;

/**
 * A node of a toe, as seen from one plate.
 *
 * @param node its index in the mesh
 * @param spot its place on the plate
 * @param across the unit vector e, in the surface and away from the weld
 * @param normal the unit vector n, out of the plate
 * @param position the distance along the toe
 * @param elementSize the length along e of the element in front of the toe
 */
public record Foot(int node, Spot spot, Vector3D across, Vector3D normal, double position, double elementSize) {
    static Foot on(Skin skin, Flank flank, double share, double position) {
        Spot spot = flank.at(share);
        return new Foot(
                skin.origin(flank.node(share)),
                spot,
                flank.inward(share),
                spot.normal(),
                position,
                flank.facet().extent(flank.inward(0.5)));
    }

    /** The unit vector w, along the toe. */
    public Vector3D along() {
        return normal.crossProduct(across);
    }

    /** The axes e, w and n. */
    public Frame frame() {
        return new Frame(new double[][] {across.toArray(), along().toArray(), normal.toArray()});
    }

    /** The mean of what two neighbouring elements show at their common node. */
    Foot merged(Foot other) {
        Vector3D out = normal.add(other.normal).normalize();
        Vector3D away = across.add(other.across);
        return new Foot(
                node,
                spot,
                away.subtract(away.dotProduct(out), out).normalize(),
                out,
                position,
                (elementSize + other.elementSize) / 2);
    }
}
