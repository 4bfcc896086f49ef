package org.striation.criterion.twocurve;

import org.striation.api.QuantitySpec;
import org.striation.api.criterion.Assessor;
import org.striation.api.criterion.Flag;
import org.striation.api.criterion.Location;
import org.striation.api.criterion.Outcome;
import org.striation.api.explain.Explanation;
import org.striation.toolkit.curves.LifeTable;

/** The two-curve method for one material. */
record TwoCurveAssessor(Metal metal, Counting counting) implements Assessor {
    @Override
    public void assess(Location location, Outcome outcome) {
        // The engine checks the strength for a criterion that reads stress alone.
        if (metal.plasticity().isPresent() && metal.strength().isExceededBy(location.stress())) {
            outcome.fail(Flag.STATIC_FAILURE);
            return;
        }
        Evaluation evaluation = new Evaluation(location, metal, counting);
        metal.limits().map(evaluation::index).ifPresent(index -> {
            outcome.set(QuantitySpec.FATIGUE_INDEX, index.total());
            outcome.set(QuantitySpec.SAFETY_FACTOR, 1 / index.total());
            describe(evaluation.extremes(), index, outcome);
        });
        metal.curves().map(evaluation::damage).ifPresent(damage -> {
            outcome.set(QuantitySpec.DAMAGE, damage.sum().total());
            outcome.set(QuantitySpec.LIFE, 1 / damage.sum().total());
            describe(damage.block(), damage.sum(), outcome);
            if (damage.sum().worst() > CurvePair.ONE_REVERSAL) {
                outcome.fail(Flag.STATIC_FAILURE);
            } else if (damage.sum().worst() > metal.curves().orElseThrow().topDamage()) {
                outcome.flag(LifeTable.ABOVE);
            }
        });
    }

    @Override
    public void explain(Location location, Explanation explanation) {
        Evaluation evaluation = new Evaluation(location, metal, counting);
        Workings workings = new Workings(metal, explanation);
        metal.curves().ifPresent(curves -> workings.life(evaluation.damage(curves), curves));
        metal.limits().ifPresent(limits -> workings.index(evaluation.extremes(), evaluation.index(limits), limits));
    }

    @Override
    public double damageBound(Location location) {
        return !counting.isRainflow() || metal.curves().isEmpty()
                ? Double.POSITIVE_INFINITY
                : new DamageBound(location, metal, counting).value();
    }

    private void describe(Block block, RatedCycles.Sum sum, Outcome outcome) {
        outcome.set(TwoCurve.NON_PROPORTIONALITY, Math.sqrt(block.widthSquared()));
        outcome.set(TwoCurve.RHO, block.rho());
        UntestedLoads.flag(block, sum.rated(), metal, outcome);
    }
}
