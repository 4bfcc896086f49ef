package org.striation.engine.stage;

import java.util.List;
import java.util.stream.Stream;
import org.striation.api.InputException;
import org.striation.api.QuantitySpec;
import org.striation.api.criterion.Assessor;
import org.striation.api.criterion.Location;
import org.striation.api.criterion.Outcome;
import org.striation.api.material.PropertyValue;
import org.striation.api.provisional.stage.RecordedOutcome;
import org.striation.api.provisional.stage.StrengthFactors;
import org.striation.engine.registry.ContributionFault;
import org.striation.engine.registry.Traits;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.plasticity.Elasticity;

/**
 * Tries whether surface and size factors reach a criterion's result. That it reads a lowered property proves nothing,
 * so it is calibrated with and without them and given fully reversed cycles of rising amplitude.
 */
final class FactorTrial {
    private static final double LOWEST_AMPLITUDE = 10;
    private static final double RISE = 1.15;
    private static final int LEVELS = 40;
    private static final List<Integer> TENSION_AND_SHEAR = List.of(0, 3);
    private static final List<String> LIVES = List.of(QuantitySpec.LIFE, QuantitySpec.DAMAGE);

    /** The finite lives over which two curves are compared, in cycles. */
    private static final double SHORTEST = 10;

    private static final double LONGEST = 1e6;
    private static final Elasticity STEEL = new Elasticity(210_000, 0.3);

    private final CriterionContext factored;
    private final CriterionContext plain;
    private final Elasticity elasticity;

    FactorTrial(CriterionContext context) {
        this(context.afresh(StrengthFactors.NONE), context.withoutFactors());
        factored.imposeStrains(context.imposedStrains());
        plain.imposeStrains(context.imposedStrains());
    }

    /** Takes two contexts that are not yet calibrated. */
    FactorTrial(CriterionContext factored, CriterionContext plain) {
        this.factored = factored.underHistory();
        this.plain = plain.underHistory();
        MaterialInUse material = factored.material();
        PropertyValue modulus = material.whole().properties().get("youngsModulus");
        elasticity = modulus == null ? STEEL : new Elasticity(modulus.value(), STEEL.poissonRatio());
    }

    /** False also where the trial cannot tell: for a criterion that needs a field, or takes none of these cycles. */
    boolean showsNoEffect() {
        if (!takesCycles()) {
            return false;
        }
        try {
            return ContributionFault.guard(plain.criterion(), this::compare);
        } catch (InputException | ContributionFault _) {
            return false;
        }
    }

    private boolean takesCycles() {
        Traits traits = plain.method().criterion().traits();
        return !traits.isNonLocal() && traits.accepts().contains(Traits.HISTORY);
    }

    private boolean compare() {
        Assessor with = factored.calibrate().forBlock();
        Assessor without = plain.calibrate().forBlock();
        return Stream.of(QuantitySpec.LIFE, QuantitySpec.DAMAGE, QuantitySpec.FATIGUE_INDEX, QuantitySpec.SAFETY_FACTOR)
                .filter(plain::returns)
                // A factor on the limit alone need not move a life.
                .filter(measure -> factored.material().factor() != 1 || !LIVES.contains(measure))
                .anyMatch(measure -> isUnmoved(measure, with, without));
    }

    private boolean isUnmoved(String measure, Assessor with, Assessor without) {
        boolean shouldFall =
                QuantitySpec.lowerIsWorse(measure) == factored.material().limitFactor() < 1;
        boolean tried = false;
        for (int level = 0; level < LEVELS; level++) {
            for (int component : TENSION_AND_SHEAR) {
                Location cycle = cycle(component, LOWEST_AMPLITUDE * Math.pow(RISE, level));
                double before = assess(without, cycle).get(measure);
                double after = assess(with, cycle).get(measure);
                if (shouldFall ? after < before : after > before) {
                    return false;
                }
                tried |= before > 0 && before < Outcome.FAILED;
            }
        }
        return tried;
    }

    /** The least number of times by which the factors shorten a finite life; 1 if the trial cannot tell. */
    double leastLossOfLife() {
        if (!takesCycles()) {
            return 1;
        }
        Assessor with = factored.calibrate().forBlock();
        Assessor without = plain.calibrate().forBlock();
        double least = Double.POSITIVE_INFINITY;
        for (int level = 0; level < LEVELS; level++) {
            Location cycle = cycle(0, LOWEST_AMPLITUDE * Math.pow(RISE, level));
            double life = life(without, cycle);
            if (life >= SHORTEST && life <= LONGEST) {
                least = Math.min(least, life / life(with, cycle));
            }
        }
        return Double.isFinite(least) ? Math.max(1, least) : 1;
    }

    private static double life(Assessor assessor, Location cycle) {
        try {
            RecordedOutcome row = assess(assessor, cycle);
            double life = row.get(QuantitySpec.LIFE);
            return Double.isNaN(life) ? 1 / row.get(QuantitySpec.DAMAGE) : life;
        } catch (InputException _) {
            return Double.NaN;
        }
    }

    private Location cycle(int component, double amplitude) {
        double[] values = new double[2 * Tensors.SIZE];
        values[component] = amplitude;
        values[Tensors.SIZE + component] = -amplitude;
        TensorHistory stress = TensorHistory.of(values);
        return new Location(0, stress, stress.mapped(elasticity::strain));
    }

    private static RecordedOutcome assess(Assessor assessor, Location location) {
        RecordedOutcome row = new RecordedOutcome();
        assessor.assess(location, row);
        return row;
    }
}
