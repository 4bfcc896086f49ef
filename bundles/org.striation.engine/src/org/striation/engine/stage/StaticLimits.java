package org.striation.engine.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.striation.api.Numbers;
import org.striation.api.criterion.Flag;
import org.striation.api.criterion.StaticStrength;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;
import org.striation.toolkit.path.PeakSearch;

/** The stresses above which a location of one analysis is flagged: for its strength, for yielding, or for want of either. */
final class StaticLimits {
    static final Flag ABOVE_STRENGTH = new Flag(
            "above-strength",
            "the stress exceeds ultimateStrength or compressiveStrength, and the criterion does not check static"
                    + " strength; check the load and its units");
    private static final Flag ABOVE_YIELD = new Flag(
            "elastic-above-yield",
            "the elastic stress exceeds the yield strength, where a stress criterion may be unsafe; use a strain-life"
                    + " criterion or elastic-plastic results there");
    private static final Flag STRENGTH_UNCHECKED = new Flag(
            "static-unchecked",
            "static strength was not checked, and the stress is high enough to break a material of this fatigue"
                    + " strength; give ultimateStrength");
    private static final Flag YIELD_UNCHECKED = new Flag(
            "static-unchecked",
            "yielding was not checked, and the stress is high enough to yield a material of this tensile strength; give"
                    + " yieldStrength");

    /** A metal that is this many times stronger in compression, such as grey iron, breaks without yielding. */
    private static final double WITHOUT_YIELD = 2;

    /** @param level the least von Mises or principal stress that can pass the test */
    private record Limit(Flag flag, double level, Predicate<double[]> test) {}

    private final List<Limit> limits = new ArrayList<>();
    private final Predicate<double[]> anyLimit = this::anyIsExceededBy;
    private final double lowest;

    StaticLimits(CriterionContext context) {
        StaticStrength strength = StaticStrength.of(context);
        StrengthBounds bounds = new StrengthBounds(context.material().whole().properties());
        // A criterion that follows plasticity expects elastic stresses above the strength, and checks the true ones.
        boolean stressCriterion = !context.takesStrain();
        if (stressCriterion) {
            addStrength(ABOVE_STRENGTH, strength);
        }
        if (Double.isInfinite(strength.tension())) {
            addMissingStrength(context, strength, bounds.leastTensileStrength());
        }
        if (stressCriterion && isElastic(context)) {
            addYield(context, strength, bounds);
        }
        lowest = limits.stream().mapToDouble(Limit::level).min().orElse(Double.POSITIVE_INFINITY);
    }

    /** Whether the criterion is given an elastic stress as it is. */
    private static boolean isElastic(CriterionContext context) {
        return context.source().hasStress() && !context.source().plastic() && !context.allowsForYielding();
    }

    private void addStrength(Flag flag, StaticStrength strength) {
        double level = Math.min(strength.tension(), strength.compression());
        if (Double.isFinite(level)) {
            limits.add(new Limit(flag, level, strength::isExceededBy));
        }
    }

    private void addMissingStrength(CriterionContext context, StaticStrength strength, OptionalDouble least) {
        String note = "Static strength was not checked, since " + name(context) + " has no ultimateStrength.";
        if (least.isPresent()) {
            double level = least.getAsDouble();
            addStrength(
                    STRENGTH_UNCHECKED,
                    new StaticStrength(
                            level, Double.isFinite(strength.compression()) ? strength.compression() : level));
            note += " Its other properties suggest at least " + Numbers.show(level) + " MPa.";
        }
        context.note(note);
    }

    private void addYield(CriterionContext context, StaticStrength strength, StrengthBounds bounds) {
        OptionalDouble known = Stream.of("yieldStrength", "cyclicYieldStrength")
                .map(context::optionalProperty)
                .filter(OptionalDouble::isPresent)
                .findFirst()
                .orElseGet(bounds::cyclicYield);
        if (known.isPresent()) {
            addYield(ABOVE_YIELD, known.getAsDouble(), strength);
            return;
        }
        if (Double.isFinite(strength.tension()) && strength.compression() >= WITHOUT_YIELD * strength.tension()) {
            return;
        }
        context.note("Yielding was not checked, since " + name(context) + " has no yieldStrength.");
        if (Double.isFinite(strength.tension())) {
            addYield(YIELD_UNCHECKED, StrengthBounds.YIELD_SHARE * strength.tension(), strength);
        }
    }

    /** A material that is stronger in compression yields later there by the same ratio, as in the FKM guideline. */
    private void addYield(Flag flag, double level, StaticStrength strength) {
        double share = strength.compression() > strength.tension() ? strength.tension() / strength.compression() : 1;
        limits.add(new Limit(flag, level, tensor -> {
            double[] principal = new double[3];
            Tensors.principal(tensor, 0, principal);
            return share * Tensors.vonMises(tensor, 0) + (1 - share) * Math.max(0, principal[0]) > level;
        }));
    }

    private static String name(CriterionContext context) {
        return "the material '" + context.material().whole().name() + "'";
    }

    /** Whether {@link #flags} would find any. */
    boolean areExceededBy(TensorHistory stress) {
        return !limits.isEmpty() && PeakSearch.finds(stress, lowest, anyLimit);
    }

    private boolean anyIsExceededBy(double... tensor) {
        return limits.stream().anyMatch(limit -> limit.test.test(tensor));
    }

    List<Flag> flags(TensorHistory stress) {
        return areExceededBy(stress)
                ? limits.stream()
                        .filter(limit -> PeakSearch.finds(stress, limit.level, limit.test))
                        .map(Limit::flag)
                        .toList()
                : List.of();
    }
}
