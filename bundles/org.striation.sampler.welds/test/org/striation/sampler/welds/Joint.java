package org.striation.sampler.welds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.striation.api.io.Sites;
import org.striation.api.provisional.sample.NamedWeld;
import org.striation.mechanics.mesh.ElementType;
import org.striation.mechanics.mesh.Mesh;

/**
 * A plate of 10 mm with a welded wall on it, straight or bent into a tube, in turned axes. The outer toe lies at r = 84,
 * and the inner one at r = 60. The stress across the toe is linear in r and in the depth, so every rule must be exact.
 */
final class Joint {
    static final double TOE = 84;
    static final double MEMBRANE = 100;
    static final double BENDING = 40;

    /** Columns of the plate, those under the wall, and the rows of the plate and of the weld. */
    private static final double[] COLUMNS = {30, 40, 50, 60, 72, 84, 94, 104, 114, 124};

    private static final double[] ROWS = {-10, 0, 7, 17, 27, 37};
    private static final int[][] BRICK = {
        {0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}, {0, 0, 1}, {1, 0, 1}, {1, 1, 1}, {0, 1, 1}
    };
    private static final int[][] TETRAHEDRA = {
        {0, 1, 2, 6}, {0, 2, 3, 6}, {0, 3, 7, 6}, {0, 7, 4, 6}, {0, 4, 5, 6}, {0, 5, 1, 6}
    };
    private static final int[][] BRICK_EDGES = {
        {0, 1}, {1, 2}, {2, 3}, {3, 0}, {4, 5}, {5, 6}, {6, 7}, {7, 4}, {0, 4}, {1, 5}, {2, 6}, {3, 7}
    };
    private static final int[][] TETRA_EDGES = {{0, 1}, {1, 2}, {2, 0}, {0, 3}, {1, 3}, {2, 3}};

    final Mesh mesh;
    final double[] stresses;
    private final Rotation turn;
    private final double sweep;
    private final int segments;
    private final int split;
    private final Map<List<Integer>, Integer> nodes = new LinkedHashMap<>();

    /**
     * @param sweep the angle that the toe runs through; 0 for a straight one
     * @param split into how many each cell of the section is cut, each way
     */
    Joint(ElementType type, double sweep, int segments, int split, long seed) {
        Random random = new Random(seed);
        turn = new Rotation(
                random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), true);
        this.sweep = sweep;
        this.segments = segments;
        this.split = split;
        List<int[]> elements = new ArrayList<>();
        for (int i = 0; i < (COLUMNS.length - 1) * split; i++) {
            for (int k = 0; k < (i / split == 3 || i / split == 4 ? ROWS.length - 1 : 1) * split; k++) {
                for (int j = 0; j < segments; j++) {
                    for (int[] corners : type.corners() == 4 ? TETRAHEDRA : new int[][] {{0, 1, 2, 3, 4, 5, 6, 7}}) {
                        elements.add(element(type, corners, i, j, k));
                    }
                }
            }
        }
        Collections.shuffle(elements, random);
        byte[] types = new byte[elements.size()];
        Arrays.fill(types, (byte) type.ordinal());
        mesh = new Mesh(
                IntStream.rangeClosed(1, nodes.size()).toArray(),
                nodes.keySet().stream()
                        .flatMapToDouble(at -> Arrays.stream(point(at).toArray()))
                        .toArray(),
                types,
                elements.stream().flatMapToInt(Arrays::stream).toArray());
        stresses = nodes.keySet().stream()
                .flatMapToDouble(at -> Arrays.stream(stress(at)))
                .toArray();
    }

    private int[] element(ElementType type, int[] corners, int... cell) {
        int[][] edges = corners.length == 4 ? TETRA_EDGES : BRICK_EDGES;
        return IntStream.range(0, type.nodes())
                .map(n -> {
                    int[] ends = n < corners.length ? new int[] {n, n} : edges[n - corners.length];
                    int[] at = new int[3];
                    Arrays.setAll(at, a -> 2 * cell[a] + BRICK[corners[ends[0]]][a] + BRICK[corners[ends[1]]][a]);
                    int round = sweep == 2 * Math.PI ? at[1] % (2 * segments) : at[1];
                    return nodes.computeIfAbsent(List.of(at[0], round, at[2]), _ -> nodes.size());
                })
                .toArray();
    }

    private double between(double[] marks, int half) {
        int mark = Math.min(half / (2 * split), marks.length - 2);
        return marks[mark] + (marks[mark + 1] - marks[mark]) * (half / (2.0 * split) - mark);
    }

    private double radius(List<Integer> at) {
        return 72 + (between(COLUMNS, at.getFirst()) - 72) * (1 - Math.clamp(between(ROWS, at.get(2)), 0, 7) / 12);
    }

    private double share(List<Integer> at) {
        return at.get(1) / (2.0 * segments);
    }

    private Vector3D point(List<Integer> at) {
        return point(radius(at), share(at), between(ROWS, at.get(2)));
    }

    /** In the turned axes, from r, the share of the way along the toe, and the height above the plate. */
    Vector3D point(double r, double share, double z) {
        return turn.applyTo(
                sweep == 0
                        ? new Vector3D(r, 60 * share, z)
                        : new Vector3D(r * Math.cos(sweep * share), r * Math.sin(sweep * share), z));
    }

    private double[] stress(List<Integer> at) {
        Vector3D e = point(1, share(at), 0).subtract(point(0, share(at), 0));
        double across = MEMBRANE - (radius(at) - TOE) + BENDING * (1 + between(ROWS, at.get(2)) / 5);
        return uniaxial(across, e);
    }

    static double[] uniaxial(double stress, Vector3D e) {
        return new double[] {
            stress * e.getX() * e.getX(), stress * e.getY() * e.getY(), stress * e.getZ() * e.getZ(),
            stress * e.getX() * e.getY(), stress * e.getY() * e.getZ(), stress * e.getZ() * e.getX()
        };
    }

    /** The nodes of the plate's upper face at this r. */
    int[] line(double r) {
        return nodes.entrySet().stream()
                .filter(node -> node.getKey().get(2) == 2 * split && Math.abs(radius(node.getKey()) - r) < 1e-9)
                .mapToInt(Map.Entry::getValue)
                .toArray();
    }

    Offer offer(NamedWeld... welds) {
        return new Offer(
                mesh,
                Sites.ofNodes(mesh.nodeCount()),
                stresses,
                List.of(welds),
                name -> line(Double.parseDouble(name)));
    }
}
