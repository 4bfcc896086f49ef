package org.striation.mechanics.mesh;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The geometry of single elements. Either handedness will do, and nodes may repeat, as in a collapsed brick. */
public final class Solids {
    /** For each type of solid, the slopes at its centre, which are asked for at each face of the surface. */
    private static final double[][][] CENTRE_SLOPES = Arrays.stream(ElementType.values())
            .map(type -> type.isSolid() ? slopes(type, ShapeFunctions.centre(type)) : new double[0][])
            .toArray(double[][][]::new);

    private Solids() {}

    /** Whether the mesh has any solid element. */
    public static boolean anyIn(Mesh mesh) {
        return IntStream.range(0, mesh.elementCount())
                .anyMatch(e -> mesh.type(e).isSolid());
    }

    /** The volume of an element in the cube of the mesh's length unit; zero unless it is a solid. */
    public static double volume(Mesh mesh, int element) {
        ElementType type = mesh.type(element);
        return type.isSolid()
                ? Arrays.stream(Quadrature.of(type).volumes(mesh, element)).sum()
                : 0;
    }

    /**
     * The longest straight distance between the two corners of any of an element's edges, in the mesh's length unit.
     */
    public static double size(Mesh mesh, int element) {
        double longest = 0;
        for (int[] edge : Topology.of(mesh.type(element)).edges) {
            Vector3D from = point(mesh, mesh.node(element, edge[0]));
            longest = Math.max(longest, from.distance(point(mesh, mesh.node(element, edge[1]))));
        }
        return longest;
    }

    static Vector3D point(Mesh mesh, int node) {
        return new Vector3D(mesh.coordinate(node, 0), mesh.coordinate(node, 1), mesh.coordinate(node, 2));
    }

    /** The weighted sum of the positions of an element's nodes, taken from its first node to keep the digits. */
    static Vector3D combine(Mesh mesh, int element, double... weights) {
        double[] xyz = mesh.coordinates();
        int origin = 3 * mesh.node(element, 0);
        double x = 0;
        double y = 0;
        double z = 0;
        for (int k = 1; k < weights.length; k++) {
            int at = 3 * mesh.node(element, k);
            x += weights[k] * (xyz[at] - xyz[origin]);
            y += weights[k] * (xyz[at + 1] - xyz[origin + 1]);
            z += weights[k] * (xyz[at + 2] - xyz[origin + 2]);
        }
        return new Vector3D(x, y, z);
    }

    /** The determinant of the Jacobian, from the slopes of the shape functions along the three natural axes. */
    static double jacobian(Mesh mesh, int element, double[]... slopes) {
        return triple(
                combine(mesh, element, slopes[0]),
                combine(mesh, element, slopes[1]),
                combine(mesh, element, slopes[2]));
    }

    static double triple(Vector3D a, Vector3D b, Vector3D c) {
        return a.getX() * (b.getY() * c.getZ() - b.getZ() * c.getY())
                + a.getY() * (b.getZ() * c.getX() - b.getX() * c.getZ())
                + a.getZ() * (b.getX() * c.getY() - b.getY() * c.getX());
    }

    static double[][] slopes(ElementType type, double... point) {
        return new double[][] {
            ShapeFunctions.slopes(type, point, 0),
            ShapeFunctions.slopes(type, point, 1),
            ShapeFunctions.slopes(type, point, 2)
        };
    }

    static boolean isLeftHanded(Mesh mesh, int element) {
        ElementType type = mesh.type(element);
        return type.isSolid() && jacobian(mesh, element, CENTRE_SLOPES[type.ordinal()]) < 0;
    }
}
