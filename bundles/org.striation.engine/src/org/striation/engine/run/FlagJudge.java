package org.striation.engine.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import org.striation.api.criterion.Flag;
import org.striation.api.provisional.stage.RecordedOutcome;
import org.striation.api.result.AnalysisResult;
import org.striation.api.result.Review;
import org.striation.engine.registry.FlagSpec;
import org.striation.toolkit.ShownNumbers;

/**
 * Sorts the flags of an analysis. One that may be unsafe, at a location that could decide the requirement, is a doubt.
 * One at a location far from deciding it is a note, and any other a warning. Without a requirement, a location decides
 * if it could be the worst.
 */
final class FlagJudge {
    /** A harmless remark still deserves a warning within these factors of the limit. */
    private static final double NEAR_SAFETY_FACTOR = 1.5;

    private static final double NEAR_LIFE = 100;

    private final GatheredField field;
    private final Map<String, FlagSpec> declared;
    private final List<String> accepted;
    private final boolean required;
    private final List<AnalysisResult.Check> limits;
    private final WhatIf whatIf;
    private final List<Review.Doubt> doubts = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    FlagJudge(Plan plan, GatheredField field, List<AnalysisResult.Check> checks) {
        this.field = field;
        declared = plan.method().criterion().flags();
        accepted = Requirements.accepted(plan.analysis(), declared.keySet());
        required = !checks.isEmpty();
        limits = required ? checks : Requirements.atTheWorst(field);
        whatIf = new WhatIf(plan, field, limits);
    }

    /**
     * Before a screened analysis may pass, finds the flags of the skipped rows that lie near a limit.
     *
     * @return the hot spots that then show, at which the mesh must be checked too
     */
    int[] revealScreened() {
        if (required && limits.stream().allMatch(AnalysisResult.Check::passed)) {
            whatIf.revealScreenedFlags();
        }
        return whatIf.hiddenHotSpots();
    }

    /**
     * Judges the flags of the rows.
     *
     * @param advice what to add to a flag's message at a row; may be empty
     */
    void judgeRows(BiFunction<Flag, Integer, String> advice) {
        for (Flag flag : field.flags()) {
            int[] rows = field.flagging().rows(flag);
            int worst = Arrays.stream(rows).reduce(field::worseOf).orElseThrow();
            OptionalInt deciding = deciding(flag, rows, worst);
            int shown = deciding.orElse(worst);
            String text = place(rows.length, shown, shown == worst) + " flagged " + flag.id() + ": " + flag.message()
                    + advice.apply(flag, shown);
            if (deciding.isPresent()) {
                raise(flag, text);
            } else if (Flag.BOUND.equals(flag)) {
                notes.add(text);
            } else {
                notes.add("Does not decide the " + (required ? "requirement: " : "result: ") + text);
            }
        }
    }

    /** Takes a flag that concerns the analysis as a whole, or a location that could decide it. */
    void raise(Flag flag, String text) {
        boolean isAccepted = accepted.contains(flag.id());
        if (required && isUnsafe(flag)) {
            doubts.add(new Review.Doubt(flag.id(), text, isAccepted));
        }
        if (isAccepted) {
            notes.add("Accepted by the project: " + text);
        } else {
            warnings.add(text);
        }
    }

    private OptionalInt deciding(Flag flag, int[] rows, int worst) {
        if (Flag.BOUND.equals(flag)) {
            return OptionalInt.empty();
        }
        // Nothing is known of a flag that is not declared, or of a quantity that has no limit.
        if (!declared.containsKey(flag.id()) || limits.isEmpty()) {
            return OptionalInt.of(worst);
        }
        if (isUnsafe(flag)) {
            List<Flag> others = field.flags().stream()
                    .filter(other -> isUnsafe(other) && !other.id().equals(flag.id()) && !accepted.contains(other.id()))
                    .toList();
            return whatIf.missing(rows, row -> factor(row, flag) * compounded(row, others));
        }
        return Arrays.stream(rows).filter(this::isNear).reduce(field::worseOf);
    }

    private boolean isUnsafe(Flag flag) {
        FlagSpec spec = declared.get(flag.id());
        return spec != null && spec.unsafe();
    }

    private double factor(int row, Flag flag) {
        return factor(
                Objects.requireNonNull(declared.get(flag.id())),
                field.flagging().factor(row, flag));
    }

    /** How many times the stress may be underrated, from the factor that came with a flag. */
    static double factor(FlagSpec spec, double given) {
        return given == RecordedOutcome.AS_DECLARED ? spec.factor() : Math.max(1, given);
    }

    /** Errors at one location multiply. One without a bound decides by itself, and need not drag the others along. */
    private double compounded(int row, List<Flag> flags) {
        double product = 1;
        for (Flag flag : flags) {
            double factor = field.has(row, flag) ? factor(row, flag) : 1;
            product *= Double.isFinite(factor) ? factor : 1;
        }
        return product;
    }

    private boolean isNear(int row) {
        return limits.stream().anyMatch(limit -> {
            double value = field.values(limit.quantity())[row];
            double near = Requirements.isOnLife(limit) ? NEAR_LIFE : NEAR_SAFETY_FACTOR;
            return value <= near * limit.required();
        });
    }

    private String place(int count, int row, boolean worst) {
        String quantity = limits.isEmpty() || !required
                ? field.governing()
                : limits.getFirst().quantity();
        String node = field.mesh().nodeId(field.node(row)) + ", with " + quantity
                + (isBound(row, quantity) ? " at least " : " ")
                + ShownNumbers.of(quantity, field.values(quantity)[row]);
        return count == 1
                ? "1 node (" + node + ")"
                : count + " nodes (" + (worst ? "the worst is " : "among them ") + node + ")";
    }

    private boolean isBound(int row, String quantity) {
        return field.has(row, Flag.BOUND) && field.lowerIsWorse(quantity);
    }

    List<Review.Doubt> doubts() {
        return List.copyOf(doubts);
    }

    List<String> accepted() {
        return accepted;
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    List<String> notes() {
        return List.copyOf(notes);
    }
}
