package org.striation.sampler.welds;

import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.striation.toolkit.toes.Foot;
import org.striation.toolkit.toes.Toe;

/**
 * The wall of a tube bends at a weld, and that bending dies away as a wave whose length goes with √(R t) (Timoshenko and
 * Woinowsky-Krieger, Theory of Plates and Shells, chapter 15). A nominal stress that is read in its trough is too low.
 */
final class CurvedWall {
    /** From here on, in √(R t), the extrapolated bending has changed its sign. */
    private static final double TROUGH = 0.6;

    /** Here a fiftieth of it is left. */
    private static final double CALM = 3;

    /** So many nodes to either side span a whole element, so that a faceted tube shows its curve too. */
    private static final int NEIGHBOURS = 2;

    /** A node whose normal is turned by more than this, in radians, lies on another face. */
    private static final double SAME_FACE = Math.toRadians(60);

    private CurvedWall() {}

    /** The distance in mm beyond the wave, if a reading at this one lies in its trough. */
    static OptionalDouble beyondTrough(List<Toe.Node> nodes, int index, double distance) {
        double wave = Math.sqrt(nodes.get(index).thickness() / curvature(nodes, index));
        return distance > TROUGH * wave && distance < CALM * wave
                ? OptionalDouble.of(CALM * wave)
                : OptionalDouble.empty();
    }

    /** How fast the plate's normal turns along the toe, in 1/mm. */
    private static double curvature(List<Toe.Node> nodes, int index) {
        Foot foot = nodes.get(index).foot();
        double turn = 0;
        double length = 0;
        for (Toe.Node node :
                nodes.subList(Math.max(0, index - NEIGHBOURS), Math.min(nodes.size(), index + NEIGHBOURS + 1))) {
            if (Vector3D.angle(foot.normal(), node.foot().normal()) < SAME_FACE) {
                turn += foot.normal().distance(node.foot().normal());
                length += foot.spot().point().distance(node.foot().spot().point());
            }
        }
        return length > 0 ? turn / length : 0;
    }
}
