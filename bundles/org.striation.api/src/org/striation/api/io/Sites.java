package org.striation.api.io;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * The places that have a stress of their own. Most nodes have one; a node of a shell has one for each face, and a node
 * on a material boundary one for each material. Every node has at least one, and sites are sorted by node. Safe for
 * many threads.
 */
public final class Sites {
    private final int count;
    private final int[] nodes;
    private final int[] sides;
    private final List<String> sideNames;
    private final int[] elementSides;
    private final Faces faces;
    private final double[] thicknesses;

    /** Gives the site of a shell's face, or −1. */
    @FunctionalInterface
    interface Faces {
        int site(int element, int k, boolean top);
    }

    private Sites(Sites plain, Faces faces, double[] thicknesses) {
        count = plain.count;
        nodes = plain.nodes;
        sides = plain.sides;
        sideNames = plain.sideNames;
        elementSides = plain.elementSides;
        this.faces = faces;
        this.thicknesses = thicknesses;
    }

    private Sites(int count, int[] nodes, int[] sides, List<String> sideNames, int[] elementSides) {
        faces = (_, _, _) -> -1;
        thicknesses = new double[0];
        this.count = count;
        this.nodes = nodes;
        this.sides = sides;
        this.sideNames = List.copyOf(sideNames);
        this.elementSides = elementSides;
    }

    /** One site for each node. */
    public static Sites ofNodes(int nodeCount) {
        return new Sites(nodeCount, new int[0], new int[0], List.of(), new int[0]);
    }

    /**
     * Sites from their nodes and sides. The arrays are not copied, and must not be changed.
     *
     * @param nodes each site's node index: from 0, rising by 0 or 1
     * @param sides each site's index into the names
     * @param sideNames such as "top", "bottom" or "material 2"
     * @param elementSides for each element, the side whose values its nodes take; may be empty
     * @throws IllegalArgumentException if the node indices do not start at 0 and rise by 0 or 1
     */
    public static Sites of(int[] nodes, int[] sides, List<String> sideNames, int[] elementSides) {
        for (int i = 0; i < nodes.length; i++) {
            int rise = nodes[i] - (i == 0 ? -1 : nodes[i - 1]);
            if (nodes[i] < 0 || rise < 0 || rise > 1) {
                throw new IllegalArgumentException("Sites must cover the nodes in order");
            }
        }
        return new Sites(nodes.length, nodes, sides, sideNames, elementSides);
    }

    Sites withFaces(Faces known) {
        return new Sites(this, known, thicknesses);
    }

    /**
     * These sites with the thickness of each element of the mesh, in the file's unit of length; 0 where it is no shell or
     * has none. The array is not copied.
     *
     * @since 1.1
     */
    public Sites withThicknesses(double... ofElements) {
        return new Sites(this, faces, ofElements);
    }

    /**
     * The site of one face of a shell at its k-th node, which is not averaged with the shells across a fold.
     *
     * @param top whether it is the face from which the element's corners are seen anticlockwise
     * @return empty unless the element is a shell whose results come from an {@link ElementAverager}
     * @since 1.1
     */
    public OptionalInt face(int element, int k, boolean top) {
        int site = faces.site(element, k, top);
        return site < 0 ? OptionalInt.empty() : OptionalInt.of(site);
    }

    /**
     * The thickness of a shell, in the file's unit of length; empty if the reader does not give it.
     *
     * @since 1.1
     */
    public OptionalDouble thickness(int element) {
        return element < thicknesses.length && thicknesses[element] > 0
                ? OptionalDouble.of(thicknesses[element])
                : OptionalDouble.empty();
    }

    /** The number of sites. */
    public int count() {
        return count;
    }

    /** The names of the sides, such as shell faces or materials; empty if every node has one nameless site. */
    public List<String> sideNames() {
        return sideNames;
    }

    /** A site's index into {@link #sideNames}; 0 if there are no names. */
    public int side(int site) {
        return sides.length == 0 ? 0 : sides[site];
    }

    /**
     * The first site of a node index. The node's sites end before {@code first(node + 1)}, which is valid for the last
     * node too.
     */
    public int first(int node) {
        if (nodes.length == 0) {
            return node;
        }
        int site = Arrays.binarySearch(nodes, node);
        if (site < 0) {
            return count;
        }
        while (site > 0 && nodes[site - 1] == node) {
            site--;
        }
        return site;
    }

    /**
     * The site of a node that belongs to an element's side, or else the node's first site. Both arguments are mesh
     * indices.
     */
    public int of(int element, int node) {
        int first = first(node);
        for (int site = first; elementSides.length > 0 && site < count && nodes[site] == node; site++) {
            if (sides[site] == elementSides[element]) {
                return site;
            }
        }
        return first;
    }
}
