package org.striation.engine.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.striation.api.criterion.Flag;
import org.striation.api.result.AnalysisResult;
import org.striation.api.result.Review;
import org.striation.engine.input.Exclusions;
import org.striation.toolkit.ShownNumbers;

/** What the exclusions of a component kept from the verdict: for each, its nodes and their worst value. */
final class LeftOut {
    /** Meshes are fine at supports, which may thus hold most nodes; but this share of them is more likely a slip. */
    static final double LARGE = 0.8;

    private final GatheredField excluded;
    private final boolean sampled;
    private final List<Map<String, Object>> rows = new ArrayList<>();
    private final Map<Exclusions.Part, Integer> worstRows = new LinkedHashMap<>();
    private final List<String> sentences = new ArrayList<>();
    private final List<String> unsampled = new ArrayList<>();

    LeftOut(Exclusions exclusions, GatheredField excluded, List<AnalysisResult.Check> checks, boolean sampled) {
        this.excluded = excluded;
        this.sampled = sampled;
        List<String> quantities = checks.isEmpty()
                ? List.of(excluded.governing())
                : checks.stream().map(AnalysisResult.Check::quantity).toList();
        exclusions.parts().forEach(part -> add(part, quantities));
    }

    private void add(Exclusions.Part part, List<String> quantities) {
        int[] members =
                part.nodes().stream().map(excluded::row).filter(row -> row >= 0).toArray();
        String why = part.why().isEmpty() ? "no reason given" : part.why();
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("exclusion", part.shape());
        row.put("why", why);
        row.put("nodes", members.length);
        StringBuilder sentence = new StringBuilder(part.shape() + " (" + why + "): " + members.length)
                .append(members.length == 1 ? " node" : " nodes")
                .append(sampled ? " of the sample" : "");
        Arrays.stream(members).reduce(excluded::worseOf).ifPresent(worst -> {
            int id = excluded.mesh().nodeId(excluded.node(worst));
            row.put("worstNode", id);
            worstRows.put(part, worst);
            sentence.append(
                            excluded.has(worst, Flag.BOUND)
                                    ? "; the lowest life is only a bound, at "
                                    : "; the worst is ")
                    .append(id);
            for (String quantity : quantities) {
                double[] values = excluded.values(quantity);
                double value = excluded.lowerIsWorse(quantity)
                        ? Arrays.stream(members)
                                .mapToDouble(member -> values[member])
                                .min()
                                .orElseThrow()
                        : values[worst];
                row.put(quantity, value);
                if (!excluded.unit(quantity).isEmpty()) {
                    row.put("unit", excluded.unit(quantity));
                }
                sentence.append((", " + quantity + (excluded.has(worst, Flag.BOUND) ? " at least " : " ")
                                + ShownNumbers.of(quantity, value) + " " + excluded.unit(quantity))
                        .stripTrailing());
            }
            row.put("flags", excluded.flags(worst).stream().map(Flag::id).toList());
        });
        rows.add(row);
        if (sampled && members.length == 0) {
            unsampled.add(part.shape() + " (" + why + ")");
        } else {
            sentences.add(sentence.toString());
        }
    }

    Review.Listing listing() {
        return new Review.Listing("excluded", "Left out of the verdict", rows);
    }

    /** @param atToes whether only toes are assessed, so that an exclusion which holds none of them has no effect */
    List<String> sentences(boolean atToes) {
        return atToes || unsampled.isEmpty()
                ? sentences
                : Stream.concat(sentences.stream(), Stream.of(String.join(", ", unsampled) + ": not sampled"))
                        .toList();
    }

    /**
     * A warning for each exclusion whose worst node misses the requirement and does not look like an artefact.
     *
     * @param free whether a node, by its mesh index, lies on a free surface away from the supports
     */
    List<String> realNotches(List<AnalysisResult.Check> checks, IntPredicate free) {
        return worstRows.entrySet().stream()
                .filter(worst -> !worst.getKey().isToe())
                .filter(worst -> checks.stream()
                                .anyMatch(
                                        check -> excluded.values(check.quantity())[worst.getValue()] < check.required())
                        && free.test(excluded.node(worst.getValue())))
                .map(worst -> "the exclusion " + worst.getKey().shape() + " leaves out node "
                        + excluded.mesh().nodeId(excluded.node(worst.getValue()))
                        + ", which misses the requirement and lies on a free surface, as at a real notch; exclude only"
                        + " supports and load points")
                .toList();
    }

    /** A doubt if much is left out, and some of it misses the requirement. */
    Optional<Flag> doubt(int assessed, List<AnalysisResult.Check> checks) {
        boolean hides = checks.stream()
                .anyMatch(check ->
                        Arrays.stream(excluded.values(check.quantity())).anyMatch(value -> value < check.required()));
        return hides && excluded.rows() > LARGE * (assessed + excluded.rows())
                ? Optional.of(new Flag(
                        "large-exclusion",
                        "exclude leaves out " + excluded.rows() + " of " + (assessed + excluded.rows())
                                + " locations, and some of them miss the requirement; check the size of each"
                                + " exclusion, which is in mm"))
                : Optional.empty();
    }
}
