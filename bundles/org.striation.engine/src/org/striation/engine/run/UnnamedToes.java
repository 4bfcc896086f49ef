package org.striation.engine.run;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.striation.api.Numbers;
import org.striation.api.criterion.Flag;
import org.striation.api.result.Review;
import org.striation.engine.input.Exclusions;
import org.striation.engine.input.NodeSelection;
import org.striation.engine.input.Places;
import org.striation.engine.input.Welds;
import org.striation.toolkit.toes.Skin;
import org.striation.toolkit.toes.Toe;

/** The edges of a welded component that may be toes, and that no weld names. */
final class UnnamedToes {
    /** An edge deserves a warning from this share of the greatest stress range at a named toe. */
    private static final double AS_HIGH = 0.9;

    /** The twin of a toe in a symmetric model differs from it by less than this. */
    private static final double HIGHER = 1.01;

    private static final int LISTED = 5;

    private final Plan plan;
    private final boolean atToes;
    private final double named;
    private final int[] onRadii;
    private final List<Edge> edges;

    /** With the greatest stress range of its nodes, in MPa. */
    private record Edge(String place, double swing) {}

    /** @param atToes whether the analysis assesses the toes, and not the parent metal */
    UnnamedToes(Plan plan, boolean atToes) {
        this.plan = plan;
        this.atToes = atToes;
        IntStream toes = atToes
                ? Arrays.stream(plan.nodes())
                : plan.exclusions().parts().stream()
                        .filter(Exclusions.Part::isToe)
                        .flatMapToInt(part -> part.nodes().stream());
        named = toes.mapToDouble(plan::swing).max().orElse(0);
        boolean welded = !plan.analysis().getComponent().getWelds().isEmpty();
        onRadii = welded ? Toe.roundedNodes(Welds.skin(plan.model())).toArray() : new int[0];
        edges = welded ? above(AS_HIGH * named, _ -> true) : List.of();
    }

    private List<Edge> above(double least, IntPredicate wanted) {
        Skin skin = Welds.skin(plan.model());
        IntPredicate open = wanted.and(node -> !(atToes && Arrays.binarySearch(plan.nodes(), node) >= 0)
                && !plan.exclusions().contains(node));
        Stream<Edge> sharp = skin.seams().stream()
                .map(seam -> new Edge(
                        seam.place(),
                        seam.nodes(skin)
                                .filter(open)
                                .mapToDouble(plan::swing)
                                .max()
                                .orElse(0)));
        return Stream.concat(sharp, rounded(open).stream())
                .filter(edge -> edge.swing() > least)
                .sorted(Comparator.comparingDouble(Edge::swing).reversed())
                .toList();
    }

    /** The worst node on a radius. */
    private Optional<Edge> rounded(IntPredicate open) {
        return Arrays.stream(onRadii)
                .filter(open)
                .mapToObj(node -> new Edge(
                        IntStream.range(0, 3)
                                .mapToObj(
                                        axis -> Numbers.show(plan.model().mesh().coordinate(node, axis)))
                                .collect(Collectors.joining(", ", "[", "]")),
                        plan.swing(node)))
                .max(Comparator.comparingDouble(Edge::swing));
    }

    /** The worst named toe stands in for a more highly stressed edge, so it carries the flag with the ratio of their ranges. */
    void mark(GatheredField field) {
        if (!atToes || field.rows() == 0) {
            return;
        }
        int worst = IntStream.range(0, field.rows()).reduce(field::worseOf).orElseThrow();
        double own = plan.swing(field.node(worst));
        BitSet offered = NodeSelection.of(
                plan.model(), Places.text(plan.analysis().getComponent().getLocations()));
        List<Edge> higher = above(HIGHER * own, offered::get);
        if (!higher.isEmpty()) {
            Flag flag = new Flag(
                    "toe-unnamed",
                    "edges that may be toes are not assessed, though they have a greater stress range than this node: "
                            + listed(higher, own)
                            + ". If they are welds, add them to welds, and else accept this flag");
            field.flagging().add(worst, flag, higher.getFirst().swing() / own);
        }
    }

    /** Empty if a doubt says it already. */
    Optional<String> warning(List<Review.Doubt> doubts) {
        return edges.isEmpty() || doubts.stream().anyMatch(doubt -> "toe-unnamed".equals(doubt.flag()))
                ? Optional.empty()
                : Optional.of("edges that may be toes are " + (atToes ? "not assessed" : "assessed as plain metal")
                        + ", and have this share of the greatest stress range at a named toe: " + listed(edges, named)
                        + ". If they are welds, add them to welds");
    }

    private static String listed(List<Edge> found, double reference) {
        return found.stream()
                        .limit(LISTED)
                        .map(edge -> "near: " + edge.place()
                                + (reference > 0 ? " (" + Math.round(100 * edge.swing() / reference) + " %)" : ""))
                        .collect(Collectors.joining("; "))
                + (found.size() > LISTED ? "; and " + (found.size() - LISTED) + " more" : "");
    }
}
