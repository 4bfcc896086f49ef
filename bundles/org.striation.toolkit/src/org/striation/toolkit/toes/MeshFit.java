package org.striation.toolkit.toes;

import java.util.stream.IntStream;
import org.striation.mechanics.mesh.ElementType;
import org.striation.toolkit.weld.WeldStress;

/** How the element in front of a toe suits the rules for the hot-spot stress. */
public final class MeshFit {
    /** A mesher misses the size that it is asked for by about this factor. */
    private static final double SLACK = 1.2;

    /** The elements of the fine rules, as a share of those of the coarse ones. */
    private static final double FINE = 0.4;

    /** The elements of the coarse rule at a plate's edge, in mm. */
    private static final double AT_EDGE = 10;

    /** The elements on a rounded toe, as a share of its radius. */
    private static final double ON_RADIUS = 0.25;

    private MeshFit() {}

    /** The hot-spot rule for a node's own element. */
    public static WeldStress suited(Toe.Node node) {
        boolean fine = isFine(node, node.onEdge());
        if (node.onEdge()) {
            return fine ? WeldStress.EDGE_FINE : WeldStress.EDGE_COARSE;
        }
        return fine ? WeldStress.HOT_SPOT_FINE : WeldStress.HOT_SPOT_COARSE;
    }

    private static double size(Toe.Node node, boolean edgeRule) {
        return node.foot().elementSize() / (edgeRule ? AT_EDGE : node.thickness());
    }

    private static boolean isFine(Toe.Node node, boolean edgeRule) {
        return size(node, edgeRule) <= SLACK * FINE;
    }

    /** Whether this is a rule for a plate's edge. */
    public static boolean isForEdges(WeldStress stress) {
        return stress == WeldStress.EDGE_FINE || stress == WeldStress.EDGE_COARSE;
    }

    /** Whether no rule holds. Linear tetrahedra are too stiff for any. */
    public static boolean isTooCoarse(Toe toe, Toe.Node node, WeldStress stress) {
        if (toe.radius().isPresent()) {
            return node.foot().elementSize() > SLACK * ON_RADIUS * toe.radius().getAsDouble();
        }
        Spot spot = node.foot().spot();
        boolean edgeRule = isForEdges(stress);
        if (spot.facet.isQuadratic()) {
            return size(node, edgeRule) > SLACK;
        }
        // One layer of linear solids cannot bend as a plate does.
        return !isFine(node, edgeRule)
                || spot.elementType() == ElementType.TETRA4
                || !spot.isOnShell() && layer(spot) > 0.75 * node.depth();
    }

    private static double layer(Spot spot) {
        Facet facet = spot.facet;
        return IntStream.range(0, spot.elementType().corners())
                .mapToDouble(k -> spot.point()
                        .subtract(Facet.point(facet.mesh, facet.mesh.node(facet.element, k)))
                        .dotProduct(spot.normal()))
                .max()
                .orElseThrow();
    }

    /** Whether a rule is meant for elements of the size that a node has. */
    public static boolean suits(Toe.Node node, WeldStress stress) {
        boolean fine = isFine(node, isForEdges(stress));
        return switch (stress) {
            case HOT_SPOT_FINE, HOT_SPOT_STEEP, EDGE_FINE -> fine;
            case HOT_SPOT_COARSE -> !fine;
            // This rule counts on the overshoot of a full-sized element, and is an eighth too low without it.
            case EDGE_COARSE -> size(node, true) >= 1 / SLACK;
            default -> true;
        };
    }
}
