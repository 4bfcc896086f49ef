package org.striation.toolkit.toes;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.striation.api.io.Sites;
import org.striation.mechanics.mesh.ElementType;
import org.striation.mechanics.mesh.Mesh;
import org.striation.mechanics.mesh.Solids;

/** Gives a plane or axisymmetric model one layer of depth, so that it can be treated as a solid. */
final class Slice {
    /** A model lies in the xy plane if its depth is below this share of its width. */
    private static final double FLAT = 1e-6;

    private Slice() {}

    static boolean isPlane(Mesh mesh, Sites sites) {
        return mesh.elementCount() > 0
                && IntStream.range(0, mesh.elementCount())
                        .allMatch(element -> mesh.type(element).dimension() == 2)
                && sites.sideNames().stream().noneMatch(name -> name.contains("top") || name.contains("bottom"))
                && extent(mesh, 2) <= FLAT * extent(mesh, 0);
    }

    private static double extent(Mesh mesh, int axis) {
        DoubleSummaryStatistics range = IntStream.range(0, mesh.nodeCount())
                .mapToDouble(node -> mesh.coordinate(node, axis))
                .summaryStatistics();
        return range.getMax() - range.getMin();
    }

    /** Each element keeps its index. A node's index is that of its origin, plus a multiple of the plane's node count. */
    static Mesh of(Mesh plane) {
        int count = plane.nodeCount();
        double depth = IntStream.range(0, plane.elementCount())
                .mapToDouble(element -> Solids.size(plane, element))
                .min()
                .orElseThrow();
        double[] layers = {0, depth, depth / 2};
        double[] coordinates = new double[9 * count];
        Arrays.setAll(
                coordinates, i -> plane.coordinate(i / 3 % count, i % 3) + (i % 3 == 2 ? layers[i / 3 / count] : 0));
        byte[] types = new byte[plane.elementCount()];
        IntStream.Builder nodes = IntStream.builder();
        for (int e = 0; e < types.length; e++) {
            int element = e;
            ElementType flat = plane.type(e);
            int corners = flat.corners();
            types[e] = (byte) solid(flat).ordinal();
            // The corners of both ends, the mid-side nodes of both, and then the nodes between the ends.
            IntStream.range(0, solid(flat).nodes()).forEach(k -> {
                int ring = k / corners;
                int origin = plane.node(element, k % corners + (ring / 2 == 1 ? corners : 0));
                nodes.add(origin + count * (ring < 4 ? ring % 2 : 2));
            });
        }
        int[] ids =
                IntStream.range(0, 3 * count).map(i -> plane.nodeId(i % count)).toArray();
        return new Mesh(ids, coordinates, types, nodes.build().toArray());
    }

    private static ElementType solid(ElementType flat) {
        return switch (flat) {
            case TRIANGLE3 -> ElementType.WEDGE6;
            case TRIANGLE6 -> ElementType.WEDGE15;
            case QUAD4 -> ElementType.HEXA8;
            default -> ElementType.HEXA20;
        };
    }
}
