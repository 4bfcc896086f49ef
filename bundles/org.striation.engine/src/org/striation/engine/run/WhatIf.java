package org.striation.engine.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.striation.api.QuantitySpec;
import org.striation.api.criterion.Flag;
import org.striation.api.result.AnalysisResult;

/** Asks whether flagged locations would miss a limit if their alternating stress were as high as a flag allows. */
final class WhatIf {
    /** Which location suffers most depends on the slope of its curve, so those of steep and flat curves are tried. */
    private static final double[] SLOPES = {3, 8, 20};

    private static final int TRIED_FOR_EACH = 3;

    /** Wherever a criterion is in doubt, a screened node is taken to be underrated by no more than this. */
    private static final double HIDDEN_FACTOR = 4;

    private final Plan plan;
    private final GatheredField field;
    private final List<AnalysisResult.Check> limits;

    /** The true values of the screened rows that were assessed after all; their bounds would rank them too high. */
    private final Map<Integer, double[]> revealed = new HashMap<>();

    WhatIf(Plan plan, GatheredField field, List<AnalysisResult.Check> limits) {
        this.plan = plan;
        this.field = field;
        this.limits = limits;
    }

    /** One of these rows that misses a limit under its factor, the most critical that was found. */
    OptionalInt missing(int[] rows, IntToDoubleFunction factor) {
        for (AnalysisResult.Check limit : limits) {
            double[] values = known(limit.quantity());
            boolean isFactor = !Requirements.isOnLife(limit);
            OptionalInt plain = Arrays.stream(rows)
                    .filter(row -> Double.isInfinite(factor.applyAsDouble(row))
                            || values[row] / (isFactor ? factor.applyAsDouble(row) : 1) < limit.required())
                    .reduce(field::worseOf);
            OptionalInt found = plain.isPresent() || isFactor
                    ? plain
                    : candidates(rows, factor, values).stream()
                            .mapToInt(row -> row)
                            .filter(row -> life(row, factor.applyAsDouble(row), limit) < limit.required())
                            .findFirst();
            if (found.isPresent()) {
                return found;
            }
        }
        return OptionalInt.empty();
    }

    /** A life follows no fixed power of the stress, least of all at a knee, so the likeliest rows are assessed again. */
    private Set<Integer> candidates(int[] rows, IntToDoubleFunction factor, double... lives) {
        Set<Integer> found = new LinkedHashSet<>();
        for (double slope : SLOPES) {
            found.addAll(lowest(rows, row -> lives[row] / Math.pow(factor.applyAsDouble(row), slope)));
        }
        if (plan.returns(QuantitySpec.SAFETY_FACTOR)) {
            double[] safety = known(QuantitySpec.SAFETY_FACTOR);
            found.addAll(lowest(rows, row -> safety[row] / factor.applyAsDouble(row)));
        } else {
            int[] endless = Arrays.stream(rows)
                    .filter(row -> Double.isInfinite(lives[row]))
                    .toArray();
            found.addAll(lowest(endless, row -> -plan.swing(field.node(row)) * factor.applyAsDouble(row)));
        }
        return found;
    }

    /** The few rows of the lowest finite measure, the lowest first. */
    private static List<Integer> lowest(int[] rows, IntToDoubleFunction measure) {
        double[] values = Arrays.stream(rows).mapToDouble(measure).toArray();
        List<Integer> found = new ArrayList<>();
        for (int i = 0; i < TRIED_FOR_EACH; i++) {
            IntStream.range(0, rows.length)
                    .filter(at -> Double.isFinite(values[at]))
                    .reduce((a, b) -> values[b] < values[a] ? b : a)
                    .ifPresent(at -> {
                        found.add(rows[at]);
                        values[at] = Double.NaN;
                    });
        }
        return found;
    }

    private double life(int row, double factor, AnalysisResult.Check limit) {

        return plan.withAlternatingLoadTimes(factor, data -> {
            NodeAssessor assessor = new NodeAssessor(plan, data);
            assessor.assess(field.node(row));
            return assessor.values()[plan.column(limit.quantity())];
        });
    }

    /** Screening must not hide a flag: the skipped nodes that lie near a limit are assessed for their flags. */
    void revealScreenedFlags() {
        int[] skipped = field.flagging().rows(Flag.BOUND);
        if (skipped.length == 0) {
            return;
        }
        AnalysisResult.Check limit = limits.getFirst();
        double length = QuantitySpec.SERVICE_LIFE.equals(limit.quantity())
                ? plan.analysis().getLoad().getLength()
                : 1;
        int[] nodes = Arrays.stream(skipped).map(field::node).toArray();
        double[] bounds = plan.withAlternatingLoadTimes(HIDDEN_FACTOR, data -> NodeAssessor.bounds(plan, data, nodes));
        int[] near = IntStream.range(0, skipped.length)
                .filter(i -> !(length / bounds[i] >= limit.required()))
                .map(i -> nodes[i])
                .toArray();
        NodeAssessor.inRuns(plan, plan.data().whole(), near, NodeAssessor::result).stream()
                .flatMap(Optional::stream)
                .forEach(result -> {
                    int row = field.row(result.node());
                    revealed.put(row, result.values());
                    for (int i = 0; i < result.factors().length; i++) {
                        field.flagging().add(row, result.flags().get(i), result.factors()[i]);
                    }
                });
    }

    /** The hot spots among the assessed and the revealed rows; none if no row was revealed. */
    int[] hiddenHotSpots() {
        return revealed.isEmpty()
                ? new int[0]
                : HotSpotSearch.ofRevealed(field, revealed.keySet(), this::known)
                        .rows();
    }

    /** A column of the field, with the true values of the revealed rows. */
    private double[] known(String quantity) {
        int column = plan.column(quantity);
        if (revealed.isEmpty() || column < 0) {
            return field.values(quantity);
        }
        double[] values = field.values(quantity).clone();
        revealed.forEach((row, found) -> values[row] = found[column]);
        return values;
    }
}
