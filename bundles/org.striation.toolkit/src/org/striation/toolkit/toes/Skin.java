package org.striation.toolkit.toes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.striation.api.io.Sites;
import org.striation.mechanics.mesh.Mesh;
import org.striation.mechanics.mesh.Surface;

/** The free faces of a mesh, joined along their edges, with the stresses that belong to each. Safe for many threads. */
public final class Skin {
    /** A concave edge with a fold above this many degrees may be a toe. At 15 the facets of a bore appear too. */
    static final double TOE = 25;

    /** Facets at a convex edge are one surface up to this many degrees. */
    static final double ROUND = 40;

    /** Faces that open by less than this many degrees are the two sides of a slit or of one shell. */
    private static final double SLIT = 5;

    /** The faces of two shells. */
    private static final int CORNER = 4;

    final Mesh mesh;
    final List<Facet> facets = new ArrayList<>();

    /** The depth of the wall under each facet that has been measured. */
    final Map<Facet, Double> depths = new ConcurrentHashMap<>();

    private final Mesh original;
    private final Sites sites;
    private final double lengthFactor;
    private final boolean plane;
    private final List<Seam> seams;

    private Skin(Mesh given, Sites sites, double lengthFactor) {
        original = given;
        this.sites = sites;
        this.lengthFactor = lengthFactor;
        plane = Slice.isPlane(given, sites);
        mesh = plane ? Slice.of(given) : given;
        List<Surface.Face> faces = Surface.of(mesh).faces();
        faces.stream().filter(face -> mesh.type(face.element()).isSolid()).forEach(this::addSolid);
        if (!plane) {
            facets.addAll(Shells.of(mesh, sites, faces));
        }
        List<List<Flank>> creases = new ArrayList<>();
        for (List<Flank> edge : edges(facets.stream().flatMap(facet -> facet.flanks().stream()))) {
            join(edge);
            List<Flank> concave =
                    edge.stream().filter(flank -> flank.fold().angle() > TOE).toList();
            if (!concave.isEmpty() && !isBentSolid(edge)) {
                // Two shells that form a corner may be welded on its outside.
                creases.add(edge.size() == CORNER && edge.getFirst().facet().isShell() ? edge : concave);
            }
        }
        seams = Chains.of(creases);
    }

    /**
     * The skin of a mesh, which is found once and cached with it.
     *
     * @param mesh in mm
     * @param lengthFactor the mm in one unit of the thicknesses that the sites give
     */
    public static Skin of(Mesh mesh, Sites sites, double lengthFactor) {
        return mesh.derived(Skin.class, given -> new Skin(given, sites, lengthFactor));
    }

    private void addSolid(Surface.Face face) {
        int element = face.element();
        int[] corners = Arrays.copyOf(face.nodes(), face.type().corners());
        Vector3D outside = mean(Arrays.stream(corners))
                .subtract(mean(IntStream.range(0, mesh.type(element).corners()).map(k -> mesh.node(element, k))));
        facets.add(new Facet(mesh, element, face.type(), face.nodes(), new int[0], corners, outside));
    }

    private Vector3D mean(IntStream nodes) {
        List<Vector3D> points = nodes.mapToObj(node -> Facet.point(mesh, node)).toList();
        return points.stream().reduce(Vector3D.ZERO, Vector3D::add).scalarMultiply(1.0 / points.size());
    }

    /** The flanks along each edge of the mesh. */
    static Collection<List<Flank>> edges(Stream<Flank> flanks) {
        return flanks.collect(Collectors.groupingBy(Flank::edge, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    /** Each flank is joined to the first that is met in turning about the edge through the air. */
    private static void join(List<Flank> edge) {
        List<Vector3D> inward = edge.stream().map(flank -> flank.inward(0.5)).toList();
        for (int i = 0; i < edge.size(); i++) {
            Flank flank = edge.get(i);
            Vector3D normal = flank.at(0.5).normal();
            Facet.Fold first = new Facet.Fold(flank, Double.NEGATIVE_INFINITY);
            for (int j = 0; j < edge.size(); j++) {
                double opening = Math.toDegrees(Math.atan2(
                        inward.get(j).dotProduct(normal), inward.get(j).dotProduct(inward.get(i))));
                double fold = 180 - (opening < SLIT ? opening + 360 : opening);
                if (edge.get(j).key(0) == flank.key(1) && fold > first.angle()) {
                    first = new Facet.Fold(edge.get(j), fold);
                }
            }
            flank.facet().folds.put(flank.side(), first);
        }
    }

    /** Elements that share their nodes at a fold are no expanded shells, and their own faces show the fold. */
    private static boolean isBentSolid(List<Flank> edge) {
        return edge.getFirst().facet().isExpanded()
                && edge.stream().map(flank -> flank.node(0)).distinct().count() <= 2;
    }

    /** The concave edges of solids and the junctions of shells, in the order of the elements. */
    public List<Seam> seams() {
        return seams;
    }

    /** Whether the model is plane or axisymmetric. */
    public boolean isPlane() {
        return plane;
    }

    /** The index in the user's mesh of a node of a facet. */
    int origin(int node) {
        return node % original.nodeCount();
    }

    /** The site that an element has at one of its nodes. */
    int site(int element, int node) {
        return sites.of(element, origin(node));
    }

    /** The stress at a place, by the shape functions. */
    public SiteSum stress(Spot spot) {
        return stress(spot, true);
    }

    /** @param front false for the other face of a shell */
    SiteSum stress(Spot spot, boolean front) {
        Facet facet = spot.facet;
        int[] at = new int[facet.nodes.length];
        Arrays.setAll(
                at,
                k -> facet.isShell() && !facet.isExpanded()
                        ? sites.face(facet.element, k, facet.sense > 0 == front).orElseThrow()
                        : site(facet.element, front ? facet.nodes[k] : facet.back[k]));
        return new SiteSum().add(at, spot.weights(), 1);
    }

    /** The thickness of a shell; empty if the results do not give it. */
    OptionalDouble thickness(Spot spot) {
        Facet facet = spot.facet;
        if (!facet.isExpanded()) {
            return sites.thickness(facet.element).stream()
                    .map(thickness -> thickness * lengthFactor)
                    .findFirst();
        }
        double[] weights = spot.weights();
        return OptionalDouble.of(IntStream.range(0, weights.length)
                .mapToDouble(
                        k -> weights[k] * Facet.point(mesh, facet.nodes[k]).distance(Facet.point(mesh, facet.back[k])))
                .sum());
    }

    /**
     * The places of some nodes on the skin: one for each smooth side of a solid, and one for each face of each shell.
     *
     * @return by rising index of the node; one that is not on the skin is left out
     */
    public SortedMap<Integer, List<Spot>> spots(BitSet nodes) {
        SortedMap<Integer, List<Spot>> found = new TreeMap<>();
        double smooth = Math.cos(Math.toRadians(TOE));
        for (Facet facet : facets) {
            for (int k = 0; k < facet.nodes.length && !facet.isExpanded(); k++) {
                if (nodes.get(facet.nodes[k]) && !(plane && isCut(facet))) {
                    Spot spot = facet.node(k);
                    List<Spot> sides = found.computeIfAbsent(facet.nodes[k], _ -> new ArrayList<>());
                    if (sides.stream().noneMatch(side -> side.normal().dotProduct(spot.normal()) > smooth)) {
                        sides.add(spot);
                    }
                }
            }
        }
        return found;
    }

    private static boolean isCut(Facet facet) {
        return Math.abs(facet.centre().normal().getZ()) > 0.5;
    }
}
