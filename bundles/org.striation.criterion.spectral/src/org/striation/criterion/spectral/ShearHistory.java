package org.striation.criterion.spectral;

import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleBinaryOperator;
import org.striation.api.QuantitySpec;
import org.striation.api.count.CycleCounter;
import org.striation.api.count.CycleSink;
import org.striation.api.count.Cycles;
import org.striation.api.count.Residue;
import org.striation.api.criterion.Assessor;
import org.striation.api.criterion.Flag;
import org.striation.api.criterion.Location;
import org.striation.api.criterion.Outcome;
import org.striation.api.explain.CyclePlots;
import org.striation.api.explain.Explanation;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.plane.Plane;
import org.striation.mechanics.plane.PlaneSearch;
import org.striation.toolkit.curves.LifeTable;
import org.striation.toolkit.curves.MeanStressRule;
import org.striation.toolkit.curves.MinerSum;

/** Counts the shear stress of a history along the most damaged direction of the most damaged plane, on the torsion curve. */
record ShearHistory(Metal metal, CycleCounter rainflow) implements Assessor {
    private static final PlaneSearch SEARCH = new PlaneSearch(15, 0.2).withDirection();

    /** The cycles of one location, in terms of twice the shear stress. */
    private final class Count {
        private final TensorHistory history;
        private final double[] shear;
        private final double[] tensor = new double[Tensors.SIZE];

        Count(TensorHistory history) {
            this.history = history;
            shear = new double[history.steps()];
        }

        <T extends CycleSink> T on(Plane plane, T sink) {
            plane.shearHistory(history, shear);
            rainflow.count(
                    shear,
                    shear.length,
                    Residue.REPEAT,
                    (range, _, count, start, end) -> sink.cycle(
                            Measure.SHEAR.uniaxial() * range,
                            (mean(plane, start) + mean(plane, end)) / 2,
                            count,
                            start,
                            end));
            return sink;
        }

        private double mean(Plane plane, int step) {
            history.at(step, tensor, 0);
            return Measure.SHEAR.mean(tensor, plane);
        }

        MinerSum sum(Plane plane) {
            return on(plane, new MinerSum(metal.curve(), metal.model().rule()));
        }

        Plane mostDamaged() {
            double root = 1 / metal.curve().upper().slope();
            return SEARCH.maximum(plane -> Math.pow(sum(plane).continuousDamage(), root))
                    .plane();
        }

        /** The greatest value that a function of amplitude and mean has for a cycle on a plane. */
        double greatest(Plane plane, DoubleBinaryOperator function) {
            DoubleSummaryStatistics values = new DoubleSummaryStatistics();
            values.accept(0);
            on(plane, (range, mean, _, _, _) -> values.accept(function.applyAsDouble(range / 2, mean)));
            return values.getMax();
        }
    }

    @Override
    public void assess(Location location, Outcome outcome) {
        Count count = new Count(location.stress());
        Plane plane = count.mostDamaged();
        MinerSum sum = count.sum(plane);
        if (sum.breaks() || metal.model().ultimate().isExceededBy(location.stress())) {
            outcome.fail(Flag.STATIC_FAILURE);
            return;
        }
        outcome.set(QuantitySpec.DAMAGE, sum.damage());
        outcome.set(QuantitySpec.LIFE, 1 / sum.damage());
        VibrationAssessor.setNormal(plane, outcome);
        MeanStressRule rule = metal.model().rule();
        if (metal.limit() > 0) {
            DoubleBinaryOperator index = (amplitude, mean) -> rule.index(amplitude, mean, metal.limit());
            outcome.set(
                    QuantitySpec.FATIGUE_INDEX,
                    SEARCH.maximum(other -> count.greatest(other, index)).value());
        }
        if (count.greatest(plane, rule::equivalent) > metal.curve().top()) {
            outcome.flag(LifeTable.ABOVE);
        }
        metal.model()
                .checkIgnoredMean(
                        count.greatest(plane, (amplitude, _) -> amplitude),
                        count.greatest(plane, (_, mean) -> mean),
                        other -> count.on(plane, other),
                        outcome);
    }

    @Override
    public void explain(Location location, Explanation explanation) {
        Count count = new Count(location.stress());
        Plane plane = count.mostDamaged();
        Cycles cycles = count.on(plane, new Cycles());
        explanation
                .value("Cycles in one repeat", cycles.total(), "")
                .value(
                        "Shear amplitude of the largest cycle",
                        count.greatest(plane, (amplitude, _) -> amplitude) / 2,
                        "MPa");
        if (cycles.size() > 0) {
            explanation
                    .note("The cycles are shown as twice the shear stress, which is the uniaxial stress that gives it.")
                    .plot(CyclePlots.countMatrix(cycles, "MPa"));
        }
    }
}
