package org.striation.api.io;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.mesh.ElementType;
import org.striation.mechanics.mesh.Mesh;

/**
 * Averages the results of elements at their nodes, but never across materials, sections, shell faces or folds: each of
 * these gets a site of its own. Where neighbouring shells are numbered the other way round, faces are matched by the
 * side of the sheet on which they lie. Mid-side nodes take the mean of their edge's corners.
 */
public final class ElementAverager {
    /** Shells that meet at more than 30 degrees form a fold. */
    private static final double SMOOTH = Math.cos(Math.toRadians(30));

    private final Mesh mesh;
    private final List<@Nullable Region> regions;
    private final int[] starts;
    /** For each node of each element, the site of its bottom face; complemented if the top face comes before it. */
    private final int[] slots;

    private final Sites sites;

    /**
     * Elements whose results may be averaged with one another.
     *
     * @param material the name of the material, or empty
     * @param section tells further elements apart, such as shells of two thicknesses
     * @param shell whether there are results for a bottom and a top face
     */
    public record Region(String material, int section, boolean shell) {}

    /** The elements at one node that share a site, or a pair of sites. */
    private static final class Patch {
        final Region region;
        final double[] normal;
        final @Nullable Patch previous;
        int site;

        Patch(Region region, double[] normal, @Nullable Patch previous) {
            this.region = region;
            this.normal = normal;
            this.previous = previous;
        }

        double alignment(double... other) {
            return region.shell() ? normal[0] * other[0] + normal[1] * other[1] + normal[2] * other[2] : 1;
        }
    }

    /**
     * Assigns the sites of a mesh. The list is kept, so do not change it.
     *
     * @param regions the region of each element of the mesh; null for one without results
     */
    public ElementAverager(Mesh mesh, List<@Nullable Region> regions) {
        this.mesh = mesh;
        this.regions = regions;
        starts = new int[mesh.elementCount() + 1];
        @Nullable Patch[] patches = new @Nullable Patch[mesh.nodeCount()];
        for (int e = 0; e < mesh.elementCount(); e++) {
            Region region = regions.get(e);
            starts[e + 1] = starts[e] + (region == null ? 0 : mesh.type(e).nodes());
            double[] normal = normal(e);
            for (int k = 0; region != null && k < mesh.type(e).nodes(); k++) {
                patch(patches, mesh.node(e, k), region, normal);
            }
        }
        sites = number(patches).withFaces(this::face);
        slots = new int[starts[mesh.elementCount()]];
        for (int e = 0; e < mesh.elementCount(); e++) {
            Region region = regions.get(e);
            double[] normal = normal(e);
            for (int k = 0; region != null && k < mesh.type(e).nodes(); k++) {
                Patch patch = patch(patches, mesh.node(e, k), region, normal);
                slots[starts[e] + k] = patch.alignment(normal) < 0 ? ~(patch.site + 1) : patch.site;
            }
        }
    }

    /** The sites, in the order in which {@link Average#finish} returns their tensors. */
    public Sites sites() {
        return sites;
    }

    /** Starts the average of one case. */
    public Average start() {
        return new Average();
    }

    /**
     * Rotates one tensor in place from local axes into the global ones.
     *
     * @param tensors six components for each tensor, with tensor shear strains
     * @param index the number of the tensor, not its offset in the array
     * @param axes the local x, y and z axes as unit vectors in global coordinates
     */
    public static void toGlobal(double[] tensors, int index, double[]... axes) {
        double[][] columns = new double[3][];
        Arrays.setAll(columns, i -> new double[] {axes[0][i], axes[1][i], axes[2][i]});
        int at = index * Tensors.SIZE;
        System.arraycopy(Tensors.inAxes(tensors, at, columns), 0, tensors, at, Tensors.SIZE);
    }

    /** The running sums of one case. Not thread-safe. */
    public final class Average {
        private final TensorSums sums = new TensorSums(sites.count());

        private Average() {}

        /**
         * Adds one tensor for each corner of an element that has a region.
         *
         * @param top whether they belong to the face to which a shell's normal points; false for other elements
         * @param corners six components for each corner in turn, in the global axes
         */
        public void add(int element, boolean top, double... corners) {
            for (int k = 0; k < mesh.type(element).corners(); k++) {
                sums.add(site(element, k, top), corners, k);
            }
        }

        /** Ends the average, and returns six components for each site; NaN for a site that got no value. */
        public double[] finish() {
            double[] tensors = sums.means();
            for (int e = 0; e < mesh.elementCount(); e++) {
                Region region = regions.get(e);
                if (region != null) {
                    fillEdges(e, false, tensors);
                    if (region.shell()) {
                        fillEdges(e, true, tensors);
                    }
                }
            }
            return tensors;
        }

        private void fillEdges(int element, boolean top, double... tensors) {
            ElementType type = mesh.type(element);
            String edges = edges(type);
            for (int edge = 0; edge < type.nodes() - type.corners(); edge++) {
                int middle = Tensors.SIZE * site(element, type.corners() + edge, top);
                int first = Tensors.SIZE * site(element, edges.charAt(2 * edge) - '0', top);
                int second = Tensors.SIZE * site(element, edges.charAt(2 * edge + 1) - '0', top);
                for (int k = 0; k < Tensors.SIZE && Double.isNaN(tensors[middle + k]); k++) {
                    tensors[middle + k] = (tensors[first + k] + tensors[second + k]) / 2;
                }
            }
        }
    }

    private int face(int element, int k, boolean top) {
        Region region = regions.get(element);
        return region != null && region.shell() ? site(element, k, top) : -1;
    }

    private int site(int element, int k, boolean top) {
        int slot = slots[starts[element] + k];
        int face = top ? 1 : 0;
        return slot < 0 ? ~slot - face : slot + face;
    }

    /** The two corners of each mid-side node. */
    private static String edges(ElementType type) {
        return switch (type) {
            case TRIANGLE6, TETRA10 -> "011220031323";
            case PYRAMID13 -> "0112233004142434";
            case WEDGE15 -> "011220344553031425";
            default -> "011223304556677404152637";
        };
    }

    private static Patch patch(@Nullable Patch[] patches, int node, Region region, double... normal) {
        Patch oldest = null;
        for (Patch patch = patches[node]; patch != null; patch = patch.previous) {
            if (patch.region.equals(region)
                    && (Math.abs(patch.alignment(normal)) > SMOOTH || Arrays.equals(patch.normal, normal))) {
                oldest = patch;
            }
        }
        if (oldest == null) {
            oldest = new Patch(region, normal, patches[node]);
            patches[node] = oldest;
        }
        return oldest;
    }

    private double[] normal(int element) {
        Region region = regions.get(element);
        if (region == null || !region.shell()) {
            return new double[0];
        }
        int last = mesh.node(element, mesh.type(element).corners() - 1);
        double[] a = new double[3];
        double[] b = new double[3];
        Arrays.setAll(a, i -> mesh.coordinate(mesh.node(element, 2), i) - mesh.coordinate(mesh.node(element, 0), i));
        Arrays.setAll(b, i -> mesh.coordinate(last, i) - mesh.coordinate(mesh.node(element, 1), i));
        double[] normal = {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
        double length = Math.sqrt(normal[0] * normal[0] + normal[1] * normal[1] + normal[2] * normal[2]);
        Arrays.setAll(normal, i -> normal[i] / length);
        return normal;
    }

    private Sites number(@Nullable Patch... patches) {
        Set<String> materials = new HashSet<>();
        for (Region region : regions) {
            if (region != null) {
                materials.add(region.material());
            }
        }
        SideNames names = new SideNames();
        IntStream.Builder nodes = IntStream.builder();
        IntStream.Builder sides = IntStream.builder();
        int count = 0;
        for (int node = 0; node < patches.length; node++) {
            Deque<Patch> here = new ArrayDeque<>();
            for (Patch patch = patches[node]; patch != null; patch = patch.previous) {
                here.push(patch);
            }
            Map<String, Integer> repeats = new HashMap<>();
            for (Patch patch : here) {
                patch.site = count;
                for (String face : patch.region.shell() ? List.of("bottom", "top") : List.of("")) {
                    String name = SideNames.join(materials.size() > 1 ? patch.region.material() : "", face);
                    sides.add(names.indexOf(SideNames.repeat(name, repeats.merge(name, 1, Integer::sum))));
                    nodes.add(node);
                    count++;
                }
            }
            if (here.isEmpty()) {
                sides.add(0);
                nodes.add(node);
                count++;
            }
        }
        int[] elementSides = new int[regions.size()];
        for (int e = 0; e < elementSides.length; e++) {
            Region region = regions.get(e);
            elementSides[e] = region == null ? -1 : names.find(materials.size() > 1 ? region.material() : "");
        }
        return names.sites(nodes.build().toArray(), sides.build().toArray(), elementSides);
    }
}
