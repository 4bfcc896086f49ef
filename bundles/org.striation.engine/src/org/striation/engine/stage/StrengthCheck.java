package org.striation.engine.stage;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.striation.api.Numbers;
import org.striation.api.criterion.Assessor;
import org.striation.api.criterion.Flag;
import org.striation.api.criterion.Location;
import org.striation.api.criterion.Outcome;
import org.striation.api.criterion.ResidualStress;
import org.striation.api.criterion.StaticStrength;
import org.striation.api.explain.Explanation;
import org.striation.api.material.PropertyValue;
import org.striation.api.provisional.stage.Phase;
import org.striation.api.provisional.stage.RecordedOutcome;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.path.LoadHull;
import org.striation.mechanics.path.MeanStress;
import org.striation.toolkit.ChannelExtremes;

/** Compares stresses with the material's strength, to catch overloads and wrong units whatever the criterion. */
public final class StrengthCheck {
    private static final double TOO_HIGH = 25;

    /** Of a load that is no history, more states would cost more than its criterion does. */
    private static final int GREATEST_STATES = 4;
    /** Up to this ratio, a stress taken as psi comes to no more than twice the strength. */
    private static final double LIKELY_PASCAL = 290;

    /** A load that would break the part, given in kN for N, still falls below this share of the strength. */
    private static final double TOO_LOW = 3e-3;

    /** Stiffnesses, which say nothing of strength. */
    private static final Set<String> MODULI = Set.of("youngsModulus", "shearModulus");

    private final StaticLimits limits;
    private final CompressionCredit compression;
    private final BrittleMean brittleMean;
    private final double ultimate;
    private final double reference;
    /** Whether the material bears the location's own stress, so with no offset, and not one from elsewhere. */
    private final boolean borneAsGiven;

    /** Whether no stage changes the history before the material responds to it. */
    private final boolean readAsGiven;

    private final boolean proportional;
    private final boolean history;
    private final boolean ofWall;

    StrengthCheck(CriterionContext context) {
        Map<String, PropertyValue> properties = context.material().whole().properties();
        compression = new CompressionCredit(context);
        brittleMean = new BrittleMean(context);
        limits = new StaticLimits(context);
        ultimate = StaticStrength.of(context).tension();
        borneAsGiven = context.source().hasStress()
                && !context.method().has(Phase.LOCATE)
                && !context.method().has(Phase.OFFSET);
        readAsGiven = isReadAsGiven(context);
        proportional = context.isProportional();
        history = context.source().history();
        ofWall = context.method().criterion().traits().takesWall();
        reference = properties.entrySet().stream()
                .filter(e ->
                        !"none".equals(context.method().criterion().traits().scales(e.getKey())))
                .filter(e -> "MPa".equals(e.getValue().unit()) && !MODULI.contains(e.getKey()))
                .mapToDouble(e -> e.getValue().value())
                .max()
                .orElse(0);
    }

    private static boolean isReadAsGiven(CriterionContext context) {
        return context.method().stages().stream()
                .allMatch(stage -> stage.traits().phase() == Phase.RESPOND
                        || stage.declaration().is("keepsHistory"));
    }

    /**
     * Where stages change the history, checks what they make of it. A residual stress adds to the load, and the theory of
     * critical distances expects an elastic stress at the notch root that no material bears.
     */
    static Assessor within(Assessor inner, CriterionContext context) {
        return isReadAsGiven(context) || !context.source().hasStress() ? inner : checking(inner, context);
    }

    /** Strains alone have a stress only once the material has responded to them, so they are checked there. */
    static Assessor ofResponse(Assessor inner, CriterionContext context) {
        return context.source().hasStress() ? inner : checking(inner, context);
    }

    private static Assessor checking(Assessor inner, CriterionContext context) {
        return new CheckingAssessor(inner, new StrengthCheck(context), new RecordedOutcome());
    }

    private record CheckingAssessor(Assessor inner, StrengthCheck check, RecordedOutcome row) implements Assessor {
        @Override
        public void assess(Location location, Outcome outcome) {
            if (location.detail(SafetyFactorStage.Trial.class).isPresent()) {
                inner.assess(location, outcome);
                return;
            }
            row.clear();
            inner.assess(location, row);
            if (!row.hasFailed()) {
                check.checkMean(location.stress(), check.peak(location.stress()), row);
            }
            check.limits.flags(check.borne(location)).forEach(row::flag);
            row.passOn(outcome);
        }

        @Override
        public Assessor forBlock() {
            return new CheckingAssessor(inner.forBlock(), check, new RecordedOutcome());
        }

        @Override
        public void explain(Location location, Explanation explanation) {
            inner.explain(location, explanation);
        }

        @Override
        public double damageBound(Location location) {
            double bound = inner.damageBound(location);
            return check.limits.areExceededBy(check.borne(location)) ? Double.POSITIVE_INFINITY : bound;
        }
    }

    /** A residual stress is in balance through a wall, so it takes nothing from the strength of one. */
    private TensorHistory borne(Location location) {
        return ofWall
                ? location.stress()
                        .plus(Arrays.stream(ResidualStress.at(location))
                                .map(value -> -value)
                                .toArray())
                : location.stress();
    }

    private void checkMean(TensorHistory stress, double peak, RecordedOutcome row) {
        compression.check(stress, peak, row);
        brittleMean.check(stress, row);
    }

    /**
     * Flags an overload, and fails a mean stress that alone breaks the part.
     *
     * @return the von Mises stress at the extremes of the channels, which is near enough to the peak for {@link #unitWarning}
     */
    public double check(TensorHistory stress, RecordedOutcome row) {
        double peak = peak(stress);
        if (borneAsGiven && !row.hasFailed()) {
            if (readAsGiven) {
                checkMean(stress, peak, row);
            }
            List<Flag> flags = limits.flags(stress);
            if (proportional && flags.contains(StaticLimits.ABOVE_STRENGTH) && meanTension(stress) > ultimate) {
                row.fail(Flag.STATIC_FAILURE);
            } else if (!flags.isEmpty()) {
                flags.forEach(row::flag);
            }
        }
        return peak;
    }

    /** Whether {@link #check} would flag this history. */
    public boolean isExceeded(TensorHistory stress) {
        return borneAsGiven && limits.areExceededBy(stress);
    }

    /** On a shared path, only the steps at the channels' extremes are looked at. */
    private int[] steps(TensorHistory stress) {
        if (!history) {
            return IntStream.range(0, Math.min(GREATEST_STATES, stress.steps())).toArray();
        }
        return stress.path().isShared()
                ? ChannelExtremes.steps(stress.path())
                : IntStream.range(0, stress.steps()).toArray();
    }

    private double peak(TensorHistory stress) {
        double[] tensor = new double[Tensors.SIZE];
        double j2 = 0;
        for (int step : steps(stress)) {
            stress.at(step, tensor, 0);
            j2 = Math.max(j2, Tensors.j2(tensor, 0));
        }
        return Math.sqrt(3 * j2);
    }

    private static double meanTension(TensorHistory stress) {
        double[] principal = new double[3];
        Tensors.principal(MeanStress.of(stress.path().isShared() ? LoadHull.corners(stress) : stress), 0, principal);
        return principal[0];
    }

    /**
     * A warning if the greatest stress and the strength are orders of magnitude apart.
     *
     * @param fix how to state a unit, with %s for it
     */
    public Optional<String> unitWarning(double peak, String fix) {
        String found = "the stress reaches " + Numbers.show(peak) + " MPa against a strength of "
                + Numbers.show(reference) + " MPa";
        if (reference > 0 && peak > TOO_HIGH * reference) {
            String unit = peak > LIKELY_PASCAL * reference ? "Pa" : "psi";
            return Optional.of(found + "; it is likely in " + unit + ": " + String.format(Locale.ROOT, fix, unit)
                    + ". If not, check the load's scale");
        }
        return peak > 0 && peak < TOO_LOW * reference
                ? Optional.of(found
                        + "; check the load's scale and the units: material properties are in MPa, and for stress in GPa "
                        + String.format(Locale.ROOT, fix, "GPa"))
                : Optional.empty();
    }
}
