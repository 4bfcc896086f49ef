package org.striation.toolkit.toes;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.striation.mechanics.mesh.ElementType;
import org.striation.mechanics.mesh.Mesh;
import org.striation.mechanics.mesh.ShapeFunctions;

/** A free face of a solid, or one of the two faces of a shell. Those of a shell both lie in its middle surface. */
final class Facet {
    final Mesh mesh;
    final int element;
    final ElementType type;
    final int[] nodes;

    /** For a shell the nodes of its other face, which are the same unless it is expanded; empty for a solid. */
    final int[] back;

    /** For each corner, a number that all facets share which meet there. */
    final int[] keys;

    /** 1 if the corners run anticlockwise as seen from outside, and else −1. */
    final int sense;

    /** What lies beyond each side; filled in by the skin. */
    final Map<Integer, Fold> folds = HashMap.newHashMap(4);

    /** @param angle in degrees; positive where the surface is concave */
    record Fold(Flank beyond, double angle) {}

    /** @param outside a direction out of the facet */
    Facet(Mesh mesh, int element, ElementType type, int[] nodes, int[] back, int[] keys, Vector3D outside) {
        this.mesh = mesh;
        this.element = element;
        this.type = type;
        this.nodes = nodes.clone();
        this.back = back.clone();
        this.keys = keys.clone();
        sense = area(mesh, type, nodes).dotProduct(outside) < 0 ? -1 : 1;
    }

    /** A vector along the normal about which the corners run anticlockwise. */
    static Vector3D area(Mesh mesh, ElementType type, int... nodes) {
        return point(mesh, nodes[2])
                .subtract(point(mesh, nodes[0]))
                .crossProduct(point(mesh, nodes[type.corners() - 1]).subtract(point(mesh, nodes[1])));
    }

    static Vector3D point(Mesh mesh, int node) {
        return new Vector3D(mesh.coordinate(node, 0), mesh.coordinate(node, 1), mesh.coordinate(node, 2));
    }

    boolean isShell() {
        return back.length > 0;
    }

    boolean isExpanded() {
        return isShell() && back[0] != nodes[0];
    }

    boolean isQuadratic() {
        return type.nodes() > type.corners();
    }

    /** The sum of the nodes' positions with these weights. */
    Vector3D combine(double... weights) {
        double[] sum = new double[3];
        int[] other = isShell() ? back : nodes;
        for (int k = 0; k < nodes.length; k++) {
            for (int axis = 0; axis < 3; axis++) {
                sum[axis] += weights[k] * (mesh.coordinate(nodes[k], axis) + mesh.coordinate(other[k], axis)) / 2;
            }
        }
        return new Vector3D(sum);
    }

    Spot node(int k) {
        double[] natural = ShapeFunctions.node(type, k);
        return new Spot(this, natural[0], natural[1]);
    }

    Spot centre() {
        double middle = type.corners() == 3 ? 1.0 / 3 : 0;
        return new Spot(this, middle, middle);
    }

    /** The sides, less those that have collapsed to a point. */
    List<Flank> flanks() {
        return IntStream.range(0, keys.length)
                .filter(side -> keys[side] != keys[(side + 1) % keys.length])
                .mapToObj(side -> new Flank(this, side))
                .toList();
    }

    /** How far the corners spread along a direction. */
    double extent(Vector3D direction) {
        DoubleSummaryStatistics along = IntStream.range(0, keys.length)
                .mapToDouble(k -> node(k).point().dotProduct(direction))
                .summaryStatistics();
        return along.getMax() - along.getMin();
    }

    /** The place on this facet that is nearest to a point. */
    Spot nearest(Vector3D target) {
        Spot spot = centre().towards(target);
        return spot.isInside()
                ? spot
                : flanks().stream()
                        .map(flank -> flank.nearest(target))
                        .min(Comparator.comparingDouble(near -> near.point().distanceSq(target)))
                        .orElseThrow();
    }
}
