package org.striation.toolkit.toes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.striation.api.io.Sites;
import org.striation.mechanics.mesh.ElementType;
import org.striation.mechanics.mesh.Mesh;
import org.striation.mechanics.mesh.NodeElements;
import org.striation.mechanics.mesh.Surface;

/** The two facets of each shell, be it a true one or one that CalculiX has expanded into a solid. */
final class Shells {
    /** The points of middle surfaces are one if they lie within this share of the least thickness. */
    private static final double SAME = 0.02;

    private static final int BOTH_ENDS = 3;

    private final Mesh mesh;
    private final List<Facet> facets = new ArrayList<>();
    private final Map<List<Long>, Integer> cells = new HashMap<>();
    private final Map<Integer, Integer> keyOfNode = new HashMap<>();

    private Shells(Mesh mesh) {
        this.mesh = mesh;
    }

    /** A solid plate that is one element thick is among them, since the mesh does not tell it from an expanded shell. */
    static List<Facet> of(Mesh mesh, Sites sites, List<Surface.Face> faces) {
        Shells shells = new Shells(mesh);
        int[] freeEnds = new int[mesh.elementCount()];
        for (Surface.Face face : faces) {
            if (mesh.type(face.element()).isSolid()) {
                freeEnds[face.element()] |= shells.end(face);
            } else if (sites.face(face.element(), 0, true).isPresent() && !shells.coatsSolid(face)) {
                shells.addTrue(face);
            }
        }
        int[] expanded = IntStream.range(0, freeEnds.length)
                .filter(element -> freeEnds[element] == BOTH_ENDS)
                .toArray();
        double width = SAME
                * Arrays.stream(expanded)
                        .mapToDouble(element -> Facet.point(mesh, shells.ring(element, 0)[0])
                                .distance(Facet.point(mesh, shells.ring(element, 1)[0])))
                        .filter(thickness -> thickness > 0)
                        .min()
                        .orElse(1);
        Arrays.stream(expanded).forEach(element -> shells.addExpanded(element, width));
        return shells.facets;
    }

    private boolean coatsSolid(Surface.Face face) {
        NodeElements around = NodeElements.of(mesh);
        return Arrays.stream(face.nodes())
                .allMatch(node -> IntStream.range(0, around.count(node))
                        .anyMatch(i -> mesh.type(around.element(node, i)).isSolid()));
    }

    /** 1 or 2 if this is the first or the second end of a brick or a wedge, and else 0. */
    private int end(Surface.Face face) {
        ElementType type = mesh.type(face.element());
        if (type.corners() != 2 * face.type().corners()) {
            return 0;
        }
        int[] own = Arrays.stream(face.nodes()).sorted().toArray();
        return IntStream.of(0, 1)
                .filter(end -> Arrays.equals(
                        own, Arrays.stream(ring(face.element(), end)).sorted().toArray()))
                .map(end -> end + 1)
                .sum();
    }

    /** The corners of one end, and then its mid-side nodes. */
    private int[] ring(int element, int end) {
        ElementType type = mesh.type(element);
        int corners = type.corners() / 2;
        return IntStream.range(0, type.nodes() > type.corners() ? 2 * corners : corners)
                .map(k -> mesh.node(element, end * corners + (k < corners ? k : k + corners)))
                .toArray();
    }

    private void addTrue(Surface.Face face) {
        int[] nodes = face.nodes();
        int[] keys = Arrays.stream(nodes, 0, face.type().corners())
                .map(node -> node + mesh.nodeCount())
                .toArray();
        Vector3D up = Facet.area(mesh, face.type(), nodes);
        if (up.getNorm() > 0) {
            facets.add(new Facet(mesh, face.element(), face.type(), nodes, nodes, keys, up));
            facets.add(new Facet(mesh, face.element(), face.type(), nodes, nodes, keys, up.negate()));
        }
    }

    private void addExpanded(int element, double width) {
        int[] bottom = ring(element, 0);
        int[] top = ring(element, 1);
        ElementType type = switch (mesh.type(element)) {
            case HEXA8 -> ElementType.QUAD4;
            case HEXA20 -> ElementType.QUAD8;
            case WEDGE6 -> ElementType.TRIANGLE3;
            default -> ElementType.TRIANGLE6;
        };
        if (IntStream.range(0, type.corners()).allMatch(k -> top[k] != bottom[k])) {
            int[] keys = IntStream.range(0, type.corners())
                    .map(k -> keyOfNode.computeIfAbsent(top[k], _ -> key(top[k], bottom[k], width)))
                    .toArray();
            Vector3D up = Facet.point(mesh, top[0]).subtract(Facet.point(mesh, bottom[0]));
            facets.add(new Facet(mesh, element, type, top, bottom, keys, up));
            facets.add(new Facet(mesh, element, type, bottom, top, keys, up.negate()));
        }
    }

    /** Shells that meet at an angle are given nodes of their own, so only their place shows that they are joined. */
    private int key(int top, int bottom, double width) {
        long[] cell = new long[3];
        Arrays.setAll(cell, i -> Math.round((mesh.coordinate(top, i) + mesh.coordinate(bottom, i)) / 2 / width));
        for (int i = 0; i < 27; i++) {
            Integer known = cells.get(List.of(cell[0] + i / 9 - 1, cell[1] + i / 3 % 3 - 1, cell[2] + i % 3 - 1));
            if (known != null) {
                return known;
            }
        }
        int key = 2 * mesh.nodeCount() + cells.size();
        cells.put(List.of(cell[0], cell[1], cell[2]), key);
        return key;
    }
}
