package org.striation.toolkit.toes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.striation.api.InputException;
import org.striation.api.Numbers;
import org.striation.api.provisional.sample.NamedWeld;

/** Finds the sharp toe that a weld names by a point or a set. */
record ToeSearch(Skin skin, NamedWeld weld) {
    /** A point names a toe only if the next one is this many times as far from it. */
    private static final double CLEARLY = 1.5;

    /** Distances that differ by less than this share of the thickness are equal. */
    private static final double TIE = 0.01;

    private static final String LIST = "striation welds FILE lists the toes";

    Toe find(BitSet members) {
        return weld.set().isEmpty() ? near(new Vector3D(weld.near())) : inSet(members);
    }

    static List<Strand> plates(Skin skin, Seam seam) {
        List<Strand> plates = seam.plates(skin);
        if (plates.isEmpty()) {
            throw new InputException("the model does not show which side of the toe is the plate; add a point on the"
                    + " plate in front of the toe, as settings: {towards: X Y Z}");
        }
        return plates;
    }

    private Toe along(Seam seam) {
        String towards = weld.settings().getOrDefault(NamedWeld.TOWARDS, "");
        return Toe.on(
                skin, towards.isEmpty() ? plates(skin, seam) : List.of(seam.towards(point(towards))), weld.thickness());
    }

    private static Vector3D point(String typed) {
        double[] numbers = Arrays.stream(typed.strip().split("[,\\s]+"))
                .mapToDouble(text -> Numbers.require(NamedWeld.TOWARDS, text))
                .toArray();
        if (numbers.length != 3) {
            throw new InputException("towards takes three numbers: x, y and z of a point on the plate");
        }
        return new Vector3D(numbers);
    }

    private Toe near(Vector3D point) {
        if (skin.seams().isEmpty()) {
            throw new InputException("the model has no concave edge and no junction of shells whose two faces the"
                    + " results give. For a rounded toe add stress: notch-principal, and name a toe on a smooth"
                    + " surface by a set");
        }
        Map<Seam, Double> gaps = new HashMap<>();
        List<Seam> seams = skin.seams().stream()
                .sorted(Comparator.comparingDouble(seam -> gaps.computeIfAbsent(seam, _ -> seam.distance(point))))
                .toList();
        Seam seam = seams.getFirst();
        double gap = seam.distance(point);
        // The point may lie on the face of a shell, or be read off a picture, but not a plate's thickness away.
        double scale = seam.strands.stream()
                .map(strand -> strand.nearest(point).at(0.5))
                .flatMapToDouble(spot -> Section.depth(skin, spot).stream())
                .min()
                .orElse(weld.thickness().orElse(Double.POSITIVE_INFINITY));
        if (gap > scale) {
            throw new InputException("no toe lies near " + Points.show(point) + "; the nearest is " + Numbers.show(gap)
                    + " mm away, through " + seam.place() + ". Check that the point and the model are"
                    + " in mm; " + LIST);
        }
        if (seams.size() > 1 && seams.get(1).distance(point) <= CLEARLY * gap + TIE * Math.min(scale, seam.length())) {
            throw new InputException(Points.show(point) + " is about as near to the toe through "
                    + seam.place() + " as to that through " + seams.get(1).place()
                    + "; give one of these points");
        }
        return along(seam);
    }

    private Toe inSet(BitSet members) {
        List<Seam> seams = skin.seams().stream()
                .filter(seam -> seam.nodes(skin).anyMatch(members::get))
                .toList();
        // A seam that only touches the set, as at a branch, is not meant.
        List<Seam> held = seams.stream()
                .filter(seam -> seam.strands.getFirst().flanks().stream().anyMatch(flank -> isIn(members, flank)))
                .toList();
        List<Seam> named = seams.isEmpty() ? smoothLines(members) : held.isEmpty() ? seams : held;
        List<Toe.Node> nodes = new ArrayList<>();
        double start = 0;
        for (Seam seam : named) {
            double offset = start;
            along(seam).nodes().stream()
                    .filter(node -> isNamed(members, node.foot()))
                    .forEach(node -> nodes.add(moved(node, offset)));
            start += seam.length();
        }
        requireAllOnToe(members, nodes);
        return new Toe(List.copyOf(nodes), OptionalDouble.empty());
    }

    private static Toe.Node moved(Toe.Node node, double offset) {
        Foot foot = node.foot();
        return new Toe.Node(
                new Foot(
                        foot.node(),
                        foot.spot(),
                        foot.across(),
                        foot.normal(),
                        foot.position() + offset,
                        foot.elementSize()),
                node.thickness(),
                node.depth(),
                node.onEdge(),
                node.misfit());
    }

    /** A set of corner nodes names the mid-side nodes between them too. */
    private boolean isNamed(BitSet members, Foot foot) {
        return members.get(foot.node())
                || foot.spot().facet.isQuadratic()
                        && foot.spot().facet.flanks().stream()
                                .anyMatch(flank -> flank.node(0.5) == foot.node() && isIn(members, flank));
    }

    private boolean isIn(BitSet members, Flank flank) {
        return members.get(skin.origin(flank.node(0))) && members.get(skin.origin(flank.node(1)));
    }

    /** The toe of a butt weld, or of a weld that is not modelled, is a line of nodes on a smooth surface. */
    private List<Seam> smoothLines(BitSet members) {
        Collection<List<Flank>> edges = Skin.edges(skin.facets.stream()
                .filter(facet -> !facet.isExpanded())
                .flatMap(facet -> facet.flanks().stream())
                .filter(flank -> isIn(members, flank) && flank.fold().angle() > -Skin.ROUND));
        Map<Integer, Long> branches = edges.stream()
                .flatMap(edge ->
                        Stream.of(edge.getFirst().key(0), edge.getFirst().key(1)))
                .collect(Collectors.groupingBy(key -> key, Collectors.counting()));
        if (edges.isEmpty() || branches.values().stream().anyMatch(count -> count > 2)) {
            throw new InputException("the set '" + weld.set() + "' is no line of nodes on the surface of a solid, or of"
                    + " a shell whose two faces the results give; " + LIST);
        }
        return Chains.of(edges);
    }

    /** CalculiX makes several nodes of each node of a shell, all within its thickness. */
    private void requireAllOnToe(BitSet members, List<Toe.Node> nodes) {
        BitSet others = (BitSet) members.clone();
        nodes.forEach(node -> others.clear(node.foot().node()));
        List<Toe.Node> expanded = nodes.stream()
                .filter(node -> node.foot().spot().facet.isExpanded())
                .toList();
        OptionalInt stray = others.stream()
                .filter(other -> expanded.stream()
                        .noneMatch(node ->
                                node.foot().spot().point().distance(Facet.point(skin.mesh, other)) < node.thickness()))
                .findFirst();
        if (stray.isPresent()) {
            throw new InputException("node " + skin.mesh.nodeId(stray.getAsInt()) + " of the set '" + weld.set()
                    + "' is not on the toe that its other nodes form; the set must hold the toe alone, or name it by"
                    + " a point with near");
        }
    }
}
