package org.striation.toolkit.toes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.striation.api.InputException;
import org.striation.api.Numbers;
import org.striation.api.provisional.sample.NamedWeld;
import org.striation.toolkit.weld.WeldStress;

/**
 * The toe of a weld, as the mesh shows it.
 *
 * @param nodes its nodes; one at a corner, or on several plates, is there once for each
 * @param radius that of a rounded toe; empty for a sharp one
 */
public record Toe(List<Node> nodes, OptionalDouble radius) {
    /** No plate is welded that is thinner than this, in mm. */
    private static final double THINNEST = 0.1;

    /** A wall this many times as deep as elsewhere along the toe has a rib behind it, or is another plate. */
    public static final double DEEPER = 1.5;

    /** A toe runs across a plate's edge if the wall is this many times as deep as the toe is long. */
    private static final double EDGE = 2;

    /**
     * A foot with its plate.
     *
     * @param thickness as given, or else as measured
     * @param depth of the wall that is linearised
     * @param onEdge whether the toe runs across the edge of the plate, as in a hot spot of type b
     * @param misfit how many times too great or too small the thickness is for the model here; 1 if it fits
     */
    public record Node(Foot foot, double thickness, double depth, boolean onEdge, double misfit) {}

    /**
     * The toe that a weld names.
     *
     * @param sets gives the mesh indices of a set
     * @throws InputException if it cannot be found or is ambiguous, at the weld's line
     */
    public static Toe of(Skin skin, NamedWeld weld, Function<String, int[]> sets) {
        try {
            BitSet members = new BitSet();
            if (!weld.set().isEmpty()) {
                Arrays.stream(sets.apply(weld.set())).forEach(members::set);
            }
            return !weld.stress().isEmpty() && WeldStress.of(weld.stress()) == WeldStress.NOTCH
                    ? RoundedToe.of(skin, weld, members)
                    : new ToeSearch(skin, weld).find(members);
        } catch (InputException e) {
            throw (InputException)
                    new InputException(weld.place(), "the weld '" + weld.name() + "': " + e.getMessage()).initCause(e);
        }
    }

    /**
     * The toe along a seam, with all that the model shows.
     *
     * @throws InputException if the user must say more
     */
    public static Toe along(Skin skin, Seam seam) {
        return on(skin, ToeSearch.plates(skin, seam), OptionalDouble.empty());
    }

    /** The mesh indices of the nodes on all concave radii of up to 1 mm, as a toe or root has for the notch stress. */
    public static IntStream roundedNodes(Skin skin) {
        return RoundedToe.nodes(skin);
    }

    static Toe on(Skin skin, List<Strand> strands, OptionalDouble given) {
        List<Node> nodes = new ArrayList<>();
        List<Foot> ends = new ArrayList<>();
        for (Strand strand : strands) {
            List<Foot> feet = new ArrayList<>(strand.feet(skin));
            for (Foot end : strand.ends(skin)) {
                // The plate on both sides of the attachment leads to the same end.
                if (ends.stream().noneMatch(known -> isSame(known, end))) {
                    ends.add(end);
                    feet.add(end);
                }
            }
            nodes.addAll(measured(skin, strand, feet, given));
        }
        return new Toe(List.copyOf(nodes), OptionalDouble.empty());
    }

    private static boolean isSame(Foot first, Foot second) {
        return first.node() == second.node()
                && first.normal().dotProduct(second.normal()) > 0.5
                && first.across().dotProduct(second.across()) > 0.5;
    }

    private static List<Node> measured(Skin skin, Strand strand, List<Foot> feet, OptionalDouble given) {
        double[] depths = feet.stream()
                .mapToDouble(foot -> Section.depth(skin, foot.spot())
                        .orElseGet(() -> given.orElseThrow(() -> new InputException(
                                "the results do not give the plate's thickness; add thickness: MM"))))
                .toArray();
        double usual = median(Arrays.stream(depths));
        boolean solid = !feet.getFirst().spot().isOnShell();
        boolean onEdge = solid && !skin.isPlane() && usual > EDGE * strand.length() && endsAtEdges(strand, feet);
        requirePlate(onEdge ? strand.length() : usual);
        return IntStream.range(0, depths.length)
                .mapToObj(i -> {
                    boolean deeper = solid && depths[i] > DEEPER * usual;
                    double depth = deeper ? usual : depths[i];
                    double measured = onEdge ? strand.length() : depth;
                    double thickness = given.orElse(measured);
                    // Across an edge the model may be a slice of a plate that is as thick as the wall is deep.
                    double misfit = given.isPresent()
                            ? Math.max(thickness / (onEdge ? depth : depths[i]), measured / thickness)
                            : deeper ? depths[i] / usual : 1;
                    return new Node(
                            feet.get(i),
                            thickness,
                            onEdge ? depth : Math.min(depth, thickness),
                            onEdge,
                            Math.max(1, misfit));
                })
                .toList();
    }

    /** Whether the face is no wider than the toe is long. */
    private static boolean endsAtEdges(Strand strand, List<Foot> feet) {
        Foot middle = feet.get(feet.size() / 2);
        return !strand.closed()
                && Stream.of(middle.along(), middle.along().negate())
                        .noneMatch(way -> new Walk(new Foot(0, middle.spot(), way, middle.normal(), 0, 0))
                                .reach(EDGE * strand.length()));
    }

    static void requirePlate(double thickness) {
        if (thickness < THINNEST) {
            throw new InputException("the plate is " + Numbers.show(thickness) + " mm thick, so the model is hardly in"
                    + " mm; state its unit on the component, as units: {length: m}");
        }
    }

    static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted[(sorted.length - 1) / 2];
    }

    /** The thickness that most of the toe has. */
    public double thickness() {
        return median(nodes.stream().mapToDouble(Node::thickness));
    }
}
