package org.striation.toolkit.toes;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.striation.api.InputException;
import org.striation.api.provisional.sample.NamedWeld;

/** Finds the nodes on the radius of a rounded toe or root, for the effective notch stress. */
final class RoundedToe {
    /** A fillet whose radius is above this, in mm, is no rounded toe. */
    private static final double WIDEST = 3;

    /** The radius of the effective notch, in mm, with what a mesh may add to it. */
    private static final double REFERENCE = 1.1;

    /** How far the point may lie from the radius, in mm. */
    private static final double REACH = 3;

    /** A facet with a concave curve about an axis. */
    private record Curve(Facet facet, Vector3D axis, double radius) {}

    private RoundedToe() {}

    static Toe of(Skin skin, NamedWeld weld, BitSet members) {
        Map<Facet, Curve> curves = new LinkedHashMap<>();
        skin.facets.stream()
                .filter(facet -> !facet.isShell() && facet.isQuadratic())
                .flatMap(facet -> curve(facet).stream())
                .forEach(curve -> curves.put(curve.facet(), curve));
        Set<Facet> found = new LinkedHashSet<>(seeds(skin, weld, members, curves.keySet()));
        if (found.isEmpty()) {
            throw new InputException("the effective notch stress needs a toe that is rounded to 1 mm and meshed with"
                    + " quadratic elements, and the model has none "
                    + (weld.set().isEmpty() ? "near " + Points.show(new Vector3D(weld.near())) : "in the set")
                    + ". Check that the model is in mm, or choose a hot-spot stress");
        }
        // The peak may lie anywhere on the radius, so a set names all of it too.
        Deque<Facet> open = new ArrayDeque<>(found);
        while (!open.isEmpty()) {
            open.removeFirst().flanks().stream()
                    .map(flank -> flank.fold().beyond().facet())
                    .filter(facet -> curves.containsKey(facet) && found.add(facet))
                    .forEach(open::addLast);
        }
        return toe(
                skin,
                found.stream()
                        .map(facet -> Objects.requireNonNull(curves.get(facet)))
                        .toList(),
                weld);
    }

    static IntStream nodes(Skin skin) {
        return skin.facets.stream()
                .filter(facet -> !facet.isShell()
                        && facet.isQuadratic()
                        && curve(facet)
                                .filter(curve -> curve.radius() < REFERENCE)
                                .isPresent())
                .flatMapToInt(facet -> Arrays.stream(facet.nodes))
                .map(skin::origin)
                .distinct();
    }

    private static List<Facet> seeds(Skin skin, NamedWeld weld, BitSet members, Set<Facet> curved) {
        if (!weld.set().isEmpty()) {
            return curved.stream()
                    .filter(facet ->
                            Arrays.stream(facet.nodes).map(skin::origin).anyMatch(members::get))
                    .toList();
        }
        Vector3D point = new Vector3D(weld.near());
        ToDoubleFunction<Facet> gap = facet -> facet.nearest(point).point().distance(point);
        return curved.stream()
                .min(Comparator.comparingDouble(gap))
                .filter(facet -> gap.applyAsDouble(facet) <= REACH)
                .stream()
                .toList();
    }

    /** From the side along which the normal turns most. */
    private static Optional<Curve> curve(Facet facet) {
        Flank side = facet.flanks().stream()
                .max(Comparator.comparingDouble(
                        flank -> flank.at(0).normal().distance(flank.at(1).normal())))
                .orElseThrow();
        Vector3D turn = side.at(1).normal().subtract(side.at(0).normal());
        Vector3D axis = side.at(0).normal().crossProduct(side.at(1).normal());
        double radius = -side.at(1).point().subtract(side.at(0).point()).dotProduct(turn) / turn.getNormSq();
        // Rounded coordinates turn the normal of a flat facet a little, about any axis.
        return turn.getNorm() > 0.01 && axis.getNorm() > 0 && radius > 0 && radius < WIDEST
                ? Optional.of(new Curve(facet, axis.normalize(), radius))
                : Optional.empty();
    }

    private static Toe toe(Skin skin, List<Curve> curves, NamedWeld weld) {
        Vector3D any = curves.getFirst().facet().centre().point();
        Vector3D start = curves.stream()
                .map(curve -> curve.facet().centre().point())
                .max(Comparator.comparingDouble(any::distance))
                .orElseThrow();
        double thickness = weld.thickness()
                .orElseGet(() -> curves.stream()
                        .flatMapToDouble(
                                curve -> Section.depth(skin, curve.facet().centre()).stream())
                        .min()
                        .orElse(0));
        Toe.requirePlate(thickness);
        Map<Integer, Toe.Node> nodes = new LinkedHashMap<>();
        for (Curve curve : curves) {
            for (int k = 0; k < curve.facet().nodes.length; k++) {
                Spot spot = curve.facet().node(k);
                Vector3D across = curve.axis().crossProduct(spot.normal()).normalize();
                Foot foot = new Foot(
                        skin.origin(curve.facet().nodes[k]),
                        spot,
                        across,
                        spot.normal(),
                        spot.point().distance(start),
                        curve.facet().extent(across));
                nodes.putIfAbsent(foot.node(), new Toe.Node(foot, thickness, thickness, false, 1));
            }
        }
        return new Toe(
                List.copyOf(nodes.values()),
                OptionalDouble.of(Toe.median(curves.stream().mapToDouble(Curve::radius))));
    }
}
