package org.striation.criterion.bercelli;

import java.util.stream.DoubleStream;
import org.striation.api.QuantitySpec;
import org.striation.api.count.CycleCounter;
import org.striation.api.count.CycleShape;
import org.striation.api.count.Cycles;
import org.striation.api.count.Residue;
import org.striation.api.count.TensorCycle;
import org.striation.api.criterion.Assessor;
import org.striation.api.criterion.Flag;
import org.striation.api.criterion.Location;
import org.striation.api.criterion.Outcome;
import org.striation.api.criterion.StaticStrength;
import org.striation.api.explain.CyclePlots;
import org.striation.api.explain.Explanation;
import org.striation.api.explain.PathPlots;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.path.LoadHull;
import org.striation.mechanics.path.NonProportionality;
import org.striation.mechanics.path.StressPath;
import org.striation.toolkit.endurance.MeanStressCheck;
import org.striation.toolkit.endurance.PathFlags;

/**
 * Bercelli, Doudard and Moyne (2019), eqs. 1 and 10 to 15. A half cycle does half a cycle's damage; eq. 13 is printed
 * upside down.
 *
 * @param wangBrown whether the counter is that of the paper
 * @param coefficient A_S, restated as the strength at one reversal
 * @param excessInTension how many times that line lies above the material's measured tension curve, or 1
 * @param excessInTorsion how many times it lies above the torsion curve from which it is scaled
 */
record LifeChain(
        CycleCounter counter,
        boolean wangBrown,
        double alpha,
        double correction,
        double coefficient,
        double exponent,
        StaticStrength staticStrength,
        MeanStressCheck meanCheck,
        double excessInTension,
        double excessInTorsion)
        implements Assessor {
    /** The hydrostatic range is a third of the von Mises range in tension, and zero in torsion. */
    private static final double MOSTLY_TENSION = 0.25;
    /** A small cycle changes how a non-proportional path is cut into cycles; on random paths by up to this, in stress. */
    private static final double REGROUPING = 1.02;

    private static final Flag TENSION = new Flag(
            "tension-governs",
            "tension governs here, and the material's tension curve gives a much shorter life than the scaled torsion curve"
                    + " that this method uses; check the result with stress-life");
    private static final Flag SHEAR = new Flag(
            "shear-governs",
            "shear governs here, and with torsionLimit below 0.577 of tensionLimit this method gives a longer life than"
                    + " the material's own torsion curve; check both limits");
    private static final Flag HYDROSTATIC = new Flag(
            "hydrostatic-cycles",
            "the hydrostatic stress alternates more than the von Mises stress, and the criterion of Sines sees only its mean;"
                    + " check the result with stress-life");

    @Override
    public void assess(Location location, Outcome outcome) {
        TensorHistory stress = location.stress();
        Sum sum = new Sum();
        counter.countTensors(stress, Residue.REPEAT, sum::add);
        StressPath path = new StressPath().load(stress);
        outcome.set("nonProportionality", NonProportionality.of(stress, path));
        outcome.set("assemblyNonProportionality", sum.length > 0 ? sum.weighted / sum.length : 0);
        double[] tensor = new double[Tensors.SIZE];
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int step = 0; step < stress.steps(); step++) {
            stress.at(step, tensor, 0);
            low = Math.min(low, Tensors.hydrostatic(tensor, 0));
            high = Math.max(high, Tensors.hydrostatic(tensor, 0));
        }
        if (staticStrength.isExceededBy(stress) || sum.largest > coefficient) {
            outcome.fail(Flag.STATIC_FAILURE);
            return;
        }
        if (high - low > Math.max(sum.range, 0.1 * coefficient)) {
            // A principal stress ranges over at most the hydrostatic range and two thirds of the von Mises range.
            outcome.flag(HYDROSTATIC, (high - low) / sum.range + 2.0 / 3);
        }
        if (excessInTension > 1 && sum.damage > 0 && high - low > MOSTLY_TENSION * sum.range) {
            outcome.flag(TENSION, excessInTension);
        }
        if (sum.damage > 0) {
            double inShear = 1 + Math.max(0, 1 - 3 * (high - low) / sum.range) * (excessInTorsion - 1);
            if (inShear > REGROUPING) {
                outcome.flag(SHEAR, inShear);
            }
            meanCheck.check(sum.damagingAmplitude / sum.damage, sum.damagingMean / sum.damage, outcome);
            PathFlags.flagPathSensitive(outcome, path, alpha, REGROUPING);
        }
        outcome.set(QuantitySpec.DAMAGE, sum.damage);
        outcome.set(QuantitySpec.LIFE, 1 / sum.damage);
    }

    /** Each step starts at most one cycle, which is taken as a circle around the whole path, at its greatest mean. */
    @Override
    public double damageBound(Location location) {
        TensorHistory stress = location.stress();
        if (!wangBrown || staticStrength.isExceededBy(stress)) {
            return Double.POSITIVE_INFINITY;
        }
        StressPath path = new StressPath().load(LoadHull.corners(stress));
        double equivalent = (path.radius() + 3 * alpha * path.hydrostaticMax()) / (1 - correction);
        return equivalent > coefficient ? Double.POSITIVE_INFINITY : stress.steps() * damage(equivalent);
    }

    @Override
    public void explain(Location location, Explanation explanation) {
        Sum sum = new Sum();
        Cycles cycles = new Cycles();
        var equivalents = DoubleStream.builder();
        counter.countTensors(location.stress(), Residue.REPEAT, cycle -> {
            cycles.cycle(cycle.range(), cycle.mean(), cycle.count(), cycle.start(), cycle.end());
            equivalents.add(sum.add(cycle));
        });
        double[] amplitudes = equivalents.build().toArray();
        explanation
                .value("Mean stress factor \u03b1_S", alpha, "")
                .value("Strength at one cycle A_S", strength(1), "MPa")
                .value("Cycles in one repeat", cycles.total(), "")
                .value("Largest von Mises range", sum.range, "MPa")
                .value("Largest corrected equivalent stress", sum.largest, "MPa");
        PathPlots.deviatoric(location.stress(), explanation);
        if (cycles.size() > 0) {
            explanation
                    .plot(CyclePlots.countMatrix(cycles, "MPa"))
                    .plot(CyclePlots.damageMatrix(cycles, "MPa", i -> cycles.count(i) * damage(amplitudes[i])))
                    .plot(CyclePlots.snCurve(cycles, i -> amplitudes[i], 1 / sum.damage, this::strength));
        }
    }

    private double strength(double cycles) {
        return coefficient * Math.pow(2 * cycles, exponent);
    }

    private double damage(double equivalent) {
        return equivalent > 0 ? 2 * Math.pow(equivalent / coefficient, -1 / exponent) : 0;
    }

    /** Miner's sum (eq. 14) and the assembly's I_NP (eq. 15). */
    private final class Sum {
        private double damage;
        private double length;
        private double weighted;
        private double range;
        private double largest;
        /** The cycles' amplitudes and means, weighted by their damage. */
        private double damagingAmplitude;

        private double damagingMean;

        /** Adds a cycle and returns its corrected equivalent stress. */
        double add(TensorCycle cycle) {
            CycleShape shape = CycleShape.of(cycle);
            double equivalent = (shape.radius() + alpha * cycle.mean()) / (1 - correction * shape.nonProportionality());
            double added = cycle.count() * damage(equivalent);
            damage += added;
            damagingAmplitude += added * shape.radius();
            damagingMean += added * cycle.mean();
            length += shape.length();
            weighted += shape.length() * shape.nonProportionality();
            range = Math.max(range, cycle.range());
            largest = Math.max(largest, equivalent);
            return equivalent;
        }
    }
}
