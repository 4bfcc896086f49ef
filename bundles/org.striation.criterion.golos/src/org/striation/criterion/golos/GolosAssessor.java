package org.striation.criterion.golos;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.striation.api.QuantitySpec;
import org.striation.api.criterion.Assessor;
import org.striation.api.criterion.Flag;
import org.striation.api.criterion.Location;
import org.striation.api.criterion.Outcome;
import org.striation.api.criterion.StaticStrength;
import org.striation.api.explain.Explanation;
import org.striation.api.explain.PathPlots;
import org.striation.api.explain.StrainLifePlots;
import org.striation.criterion.golos.EnergyCount.Cycle;
import org.striation.mechanics.LoadPath;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.path.LoadHull;
import org.striation.mechanics.plasticity.Elasticity;
import org.striation.toolkit.count.LoopCounter;
import org.striation.toolkit.path.TurningStrain;
import org.striation.toolkit.strainlife.StressPeaks;
import org.striation.toolkit.strainlife.YieldEnvelope;

/** Counts the strain along an axis, and sums the damage of each cycle's energy. */
record GolosAssessor(
        Elasticity elasticity, CycleEnergy.Loop loop, EnergyCurve curve, LoopCounter counter, StaticStrength strength)
        implements Assessor {
    private static final Flag NON_PROPORTIONAL = new Flag(
            "non-proportional",
            "the strain is far from proportional, which Gołoś's criterion does not cover: the life may be too long;"
                    + " use brown-miller or fatemi-socie");
    private static final Flag RIPPLE = new Flag(
            "ripple-on-mean",
            "most damage comes from small cycles on a high mean stress, whose whole tensile energy each of them is"
                    + " charged: the life may be far too short");
    /** A cycle below this share of the peak stress is ripple. */
    private static final double SMALL = 0.1;

    private static final double ONE_REVERSAL = 2;

    /** Miner's sum, and the cycle that adds most to it. */
    private final class Sum {
        private final List<Cycle> cycles;
        private Cycle worst = Cycle.NONE;
        private double worstDamage;
        private double damage;
        private double ofRipple;

        Sum(List<Cycle> cycles) {
            this.cycles = cycles;
            cycles.forEach(this::accept);
        }

        private void accept(Cycle counted) {
            CycleEnergy cycle = counted.energy();
            double done = curve.damage(cycle);
            damage += counted.count() * done;
            if (cycle.stressRange() < SMALL * Math.sqrt(2 * elasticity.youngsModulus() * cycle.elastic())) {
                ofRipple += counted.count() * done;
            }
            if (done > worstDamage
                    || done == worstDamage && cycle.total() > worst.energy().total()) {
                worst = counted;
                worstDamage = done;
            }
        }
    }

    @Override
    public void assess(Location location, Outcome outcome) {
        Sum sum = worst(location);
        outcome.set(QuantitySpec.DAMAGE, sum.damage);
        outcome.set("strainEnergyDensity", sum.worst.energy().total());
        outcome.set("plasticEnergyDensity", sum.worst.energy().plastic());
        outcome.set("rho", sum.worst.energy().rho());
        TurningStrain turning = new TurningStrain(elasticity, location.stress(), location.strain());
        if (turning.isNotable()) {
            outcome.flag(NON_PROPORTIONAL, turning.factor());
        }
        if (sum.worst.energy().stressRange() > 0) {
            new LateralTension(elasticity).check(location.stress(), sum.worst.start(), sum.worst.end(), outcome);
        }
        if (sum.ofRipple > sum.damage / 2) {
            outcome.flag(RIPPLE);
        }
        if (sum.worstDamage > ONE_REVERSAL || strength.isExceededBy(location.stress())) {
            outcome.fail(Flag.STATIC_FAILURE);
        }
    }

    /** Any cycle can be charged the tensile energy of the peak, so each is taken as the largest that could occur. */
    @Override
    public double damageBound(Location location) {
        Optional<YieldEnvelope> envelope = YieldEnvelope.heed(location);
        LoadPath path = location.strain().path();
        if (!counter.isRainflow()
                || !path.isShared()
                || !path.equals(location.stress().path())) {
            return Double.POSITIVE_INFINITY;
        }
        StressPeaks peaks = StressPeaks.at(location);
        double plastic = envelope.map(known -> known.peak().plasticStrain()).orElseGet(() -> plasticStrain(location));
        double h = Math.max(0, peaks.highest());
        double[] tensions = {h, 0, 0, 0, 0, 0, h, h, 0, 0, 0, 0, h, h, h, 0, 0, 0};
        double tensile = IntStream.range(0, 3)
                .mapToDouble(axes -> CycleEnergy.tensile(elasticity, tensions, axes))
                .max()
                .orElseThrow();
        // No loop is larger than the rectangle around it.
        double area = 4 * peaks.vonMises() * plastic;
        double rho = Golos.EXTREME_RHO.getFirst();
        double other = Golos.EXTREME_RHO.getLast();
        double each = new EnergyCurve(
                        Math.min(curve.coefficient(rho), curve.coefficient(other)),
                        0,
                        curve.exponent(),
                        Math.min(curve.limit(rho), curve.limit(other)),
                        0)
                .damage(new CycleEnergy(area, tensile, 1, 0));
        return peaks.mayExceed(strength) || each > ONE_REVERSAL ? Double.POSITIVE_INFINITY : each * path.steps() / 2;
    }

    private double plasticStrain(Location location) {
        double[] stress = LoadHull.corners(location.stress()).values();
        double[] strain = LoadHull.corners(location.strain()).values();
        return IntStream.range(0, stress.length / Tensors.SIZE)
                .mapToDouble(step -> elasticity.plasticStrain(stress, strain, step * Tensors.SIZE))
                .max()
                .orElseThrow();
    }

    /** The sum of the reading that gives the most damage. */
    private Sum worst(Location location) {
        return new EnergyCount(elasticity, loop, counter, location)
                .readings().stream()
                        .map(Sum::new)
                        .max(Comparator.comparingDouble((Sum sum) -> sum.damage)
                                .thenComparingDouble(sum -> sum.worst.energy().total()))
                        .orElseThrow();
    }

    @Override
    public void explain(Location location, Explanation explanation) {
        Sum sum = worst(location);
        StrainLifePlots plots = new StrainLifePlots();
        for (Cycle cycle : sum.cycles) {
            plots.add(cycle.range(), cycle.mean(), cycle.energy().total(), curve.damage(cycle.energy()));
        }
        double rho = sum.worst.energy().rho();
        explanation
                .value(
                        "Tensile elastic energy of the worst cycle",
                        sum.worst.energy().elastic(),
                        "MJ/m3")
                .value("Its effective stress range", sum.worst.energy().stressRange(), "MPa")
                .value("κ(ρ)", curve.coefficient(rho), "MJ/m3")
                .value("C(ρ)", curve.limit(rho), "MJ/m3")
                .value("α", curve.exponent(), "")
                .value(
                        "Width of the strain path (0 is proportional)",
                        new TurningStrain(elasticity, location.stress(), location.strain()).width(),
                        "")
                .plot(StrainLifePlots.hysteresis(location.strain(), location.stress()))
                .plot(plots.curve(
                        "Cycles on the energy-life curve, at the worst cycle's ρ",
                        "Total strain energy density (MJ/m3)",
                        cycles -> curve.energy(rho, cycles)));
        // The matrices take every entry for a whole cycle.
        if (counter.isRainflow()) {
            plots.matrices(explanation);
        }
        PathPlots.deviatoric(location.stress(), explanation);
    }
}
