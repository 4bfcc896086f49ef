package org.striation.api.criterion;

import java.util.Optional;
import org.striation.api.QuantitySpec;
import org.striation.api.explain.Explanation;
import org.striation.api.explain.PathPlots;
import org.striation.api.explain.PlanePlots;
import org.striation.api.explain.StrainLifePlots;
import org.striation.api.internal.count.ReversalCounter;
import org.striation.api.internal.material.CyclicConstants;
import org.striation.api.internal.material.PropertySource;
import org.striation.api.internal.strainlife.ClosedLoop;
import org.striation.api.internal.strainlife.LoopRule;
import org.striation.api.internal.strainlife.OtherCurveCheck;
import org.striation.api.internal.strainlife.PlaneLoops;
import org.striation.api.internal.strainlife.StrainLoop;
import org.striation.api.internal.strainlife.StrainPlaneFinder;
import org.striation.mechanics.plane.Plane;
import org.striation.mechanics.plasticity.StrainLifeCurve;
import org.striation.mechanics.plasticity.TensorSpread;

/** Applies a {@link StrainLifeRule} on its critical plane, under variable amplitude. */
final class StrainLifeAssessor implements Assessor {
    private static final Flag RIVALLED = new Flag(
            "plane-sensitive",
            "a plane with nearly as much strain is more damaged, and a small cycle may have moved the critical plane away"
                    + " from it: the life may be too long; set plane=damage");
    private static final Flag CLOSED = new Flag(
            "closed-plane",
            "the largest cycle lies wholly in compression, where this criterion counts no damage; check with brown-miller");

    private static final Flag TENSION = new Flag(
            "tension-governs",
            "tension governs here, and in plain tension the criterion gives a longer life than the material's own curve;"
                    + " raise its weight of the normal stress, or use a criterion that is built on the curve of tension");

    private static final Flag SHEAR = new Flag(
            "shear-governs",
            "shear governs here, and in plain torsion the criterion gives a longer life than the material's curve (by von"
                    + " Mises, unless it has one in torsion); use a criterion that counts shear strain");

    /** A rival plane is flagged if its damage parameter is so many times greater. */
    private static final double NOTABLE = 1.005;
    /** A cycle does more than this if its first reversal breaks the material. */
    private static final double ONE_REVERSAL = 2;

    /** A map counts the history on every plane, so for a longer one it shows the variance. */
    private static final int MOST_STEPS_MAPPED = 5000;

    private final String label;
    private final LoopRule rule;
    private final ReversalCounter counter;
    private final StrainPlaneFinder finder;
    private final StaticStrength strength;
    private final Optional<OtherCurveCheck> otherCurve;

    private record Adapter(StrainLifeRule rule) implements LoopRule {
        @Override
        public boolean countsShear() {
            return rule.countsShear();
        }

        @Override
        public StrainLifeCurve curve() {
            return rule.curve();
        }

        @Override
        public double parameter(StrainLoop loop) {
            return rule.parameter(exported(loop));
        }

        @Override
        public double strengthFactor(StrainLoop loop) {
            return rule.strengthFactor(exported(loop));
        }

        private static StrainLifeRule.Loop exported(StrainLoop loop) {
            return new StrainLifeRule.Loop(
                    loop.amplitude(), loop.highestStress(), loop.lowestStress(), loop.normalStrainRange());
        }
    }

    /** The most damaging loop, and the largest. */
    private final class Worst implements PlaneLoops.Sink {
        private StrainLoop loop = new StrainLoop(0, 0, 0, 0);
        private StrainLoop largest = loop;
        private double damage;

        @Override
        public void loop(StrainLoop next, double mean, double count, double done) {
            if (done > damage || done == damage && next.amplitude() > loop.amplitude()) {
                loop = next;
                damage = done;
            }
            largest = next.amplitude() > largest.amplitude() ? next : largest;
        }
    }

    StrainLifeAssessor(StrainLifeRule rule, Calibration calibration, Optional<StrainLifeCurve> axial) {
        this.rule = new Adapter(rule);
        label = rule.label();
        PropertySource source = new PropertySource(
                calibration::property, calibration::optionalProperty, calibration::propertyOrEstimate);
        CyclicConstants material = new CyclicConstants(source);
        counter = new ReversalCounter(calibration.counter(ReversalCounter.RAINFLOW), calibration.parameters());
        finder = new StrainPlaneFinder(
                this.rule,
                "damage".equals(calibration.parameters().text("plane")),
                rule.countsShear() ? rule.curve() : axial.orElseGet(material::axialCurve));
        strength = StaticStrength.of(calibration);
        otherCurve = (axial.isPresent() || material.hasAxialCurve())
                        && calibration.optionalProperty("youngsModulus").isPresent()
                ? Optional.of(new OtherCurveCheck(this.rule, source, axial.orElseGet(material::axialCurve)))
                : Optional.empty();
    }

    @Override
    public void assess(Location location, Outcome outcome) {
        PlaneLoops loops = new PlaneLoops(rule, counter, location.stress(), location.strain());
        StrainPlaneFinder.Choice choice = finder.criticalPlane(loops);
        Plane plane = choice.plane();
        Worst worst = new Worst();
        outcome.set(QuantitySpec.DAMAGE, loops.damage(plane, worst));
        outcome.set("damageParameter", Math.max(0, rule.parameter(worst.loop)));
        outcome.set("strainAmplitude", worst.loop.amplitude());
        outcome.set("maximumNormalStress", worst.loop.highestStress());
        double[] normal = plane.reportedNormal();
        outcome.set("normalX", normal[0]);
        outcome.set("normalY", normal[1]);
        outcome.set("normalZ", normal[2]);
        if (worst.damage > ONE_REVERSAL || strength.isExceededBy(location.stress())) {
            outcome.fail(Flag.STATIC_FAILURE);
            return;
        }
        ClosedLoop.factor(rule, worst.largest).ifPresent(factor -> outcome.flag(CLOSED, factor));
        otherCurve.ifPresent(other -> other.factor(worst.loop, location.stress())
                .ifPresent(factor -> outcome.flag(rule.countsShear() ? TENSION : SHEAR, factor)));
        if (choice.rivalry() > NOTABLE) {
            outcome.flag(RIVALLED, choice.rivalry());
        }
    }

    @Override
    public void explain(Location location, Explanation explanation) {
        PlaneLoops loops = new PlaneLoops(rule, counter, location.stress(), location.strain());
        Plane plane = finder.criticalPlane(loops).plane();
        StrainLifePlots plots = new StrainLifePlots();
        loops.damage(
                plane, (loop, mean, _, damage) -> plots.add(2 * loop.amplitude(), mean, rule.parameter(loop), damage));
        explanation.plot(StrainLifePlots.hysteresis(plane, rule.countsShear(), location.strain(), location.stress()));
        explanation.plot(plots.curve("Cycles on the strain-life curve", label, rule.curve()::amplitude));
        // The matrices take every entry for a whole cycle.
        if (counter.isRainflow()) {
            plots.matrices(explanation);
        }
        TensorSpread spread = new TensorSpread(location.strain());
        if (location.strain().steps() <= MOST_STEPS_MAPPED) {
            explanation.plot(PlanePlots.map(
                    "Damage over plane orientation" + (rule.countsShear() ? ", along the shear that varies most" : ""),
                    "Equivalent " + label,
                    trial -> loops.equivalent(spread.turnedToGreatestShear(trial))));
        } else {
            explanation.plot(PlanePlots.map(
                    "Strain over plane orientation",
                    "Equivalent amplitude",
                    trial -> rule.countsShear()
                            ? 2 * spread.greatestShear(trial)
                            : spread.amplitude(trial.normal(), trial.normal())));
        }
        PathPlots.deviatoric(location.stress(), explanation);
    }
}
