package org.striation.criterion.mmccm;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import org.striation.api.QuantitySpec;
import org.striation.api.criterion.Assessor;
import org.striation.api.criterion.Flag;
import org.striation.api.criterion.Location;
import org.striation.api.criterion.Outcome;
import org.striation.api.criterion.StaticStrength;
import org.striation.api.explain.Explanation;
import org.striation.api.explain.PathPlots;
import org.striation.api.explain.PlanePlots;
import org.striation.api.explain.StrainLifePlots;
import org.striation.mechanics.path.MeanStress;
import org.striation.mechanics.plasticity.MaximumVariance;
import org.striation.mechanics.plasticity.StrainLifeCurve;
import org.striation.toolkit.count.LoopCounter;
import org.striation.toolkit.strainlife.StrainBound;

/**
 * Miner's sum on the modified curves, on the most damaging of the planes of greatest shear strain.
 *
 * @param byVariance whether the plane and ρ are the paper's, instead of those of the counted loops
 */
record MmccmAssessor(
        ModifiedCurves curves,
        StrainBound bound,
        LoopCounter counter,
        double criticalDamage,
        boolean byVariance,
        StaticStrength strength)
        implements Assessor {
    private static final Flag DILUTED = new Flag(
            "variance-diluted",
            "the variance form gives a longer life than ρ taken loop by loop, as when a rest or small cycles hide a large"
                    + " one: the life may be too long; set variableAmplitude=per-loop");
    private static final Flag RIVALLED = new Flag(
            "plane-sensitive",
            "a plane with nearly as much shear strain is more damaged, and small cycles may have moved the critical plane"
                    + " away from it: the life may be too long; compare with fatemi-socie and plane=damage");
    /** Two damages agree if they differ by less than this factor. */
    private static final double AGREEING = 1.03;

    private static final double ONE_REVERSAL = 2;

    @Override
    public void assess(Location location, Outcome outcome) {
        Spectrum spectrum = chosen(location, outcome::flag);
        ShearLoop loop = spectrum.worst().loop();
        outcome.set(QuantitySpec.DAMAGE, spectrum.damage());
        outcome.set(QuantitySpec.LIFE, criticalDamage / spectrum.damage());
        outcome.set("shearStrainAmplitude", spectrum.largest());
        outcome.set("shearStressAmplitude", loop.shear());
        outcome.set("maximumNormalStress", loop.peakNormal());
        outcome.set("rho", curves.limited(loop.rho()));
        double[] normal = spectrum.plane().reportedNormal();
        outcome.set("normalX", normal[0]);
        outcome.set("normalY", normal[1]);
        outcome.set("normalZ", normal[2]);
        new RhoFlags(curves).raise(spectrum, outcome);
        if (spectrum.worst().damage() > ONE_REVERSAL || strength.isExceededBy(location.stress())) {
            outcome.fail(Flag.STATIC_FAILURE);
        }
    }

    @Override
    public double damageBound(Location location) {
        return bound.at(location) / criticalDamage;
    }

    /** The spectrum that counts. Where another reading of the history is notably more damaging, it flags that. */
    private Spectrum chosen(Location location, BiConsumer<Flag, Double> flags) {
        LoopCount count = new LoopCount(curves, counter, location);
        ShearPlanes.Found planes = new ShearPlanes(location, counter, curves.tension()).find();
        Spectrum byLoops = worst(planes.tying().stream().map(count::on).toList());
        double greatest = planes.rivals().stream()
                .mapToDouble(plane -> count.on(plane).damage())
                .reduce(byLoops.damage(), Math::max);
        if (!byVariance) {
            if (greatest > AGREEING * byLoops.damage()) {
                flags.accept(RIVALLED, byLoops.factorToReach(greatest, curves));
            }
            return byLoops;
        }
        Spectrum papers = inVarianceForm(location);
        if (greatest > AGREEING * papers.damage()) {
            DoubleUnaryOperator amplified = factor -> inVarianceForm(
                            location.map(history -> history.scaledAbout(MeanStress.of(history), factor)))
                    .damage();
            flags.accept(DILUTED, curves.factorToReach(papers.damage(), greatest, amplified));
        }
        return papers;
    }

    private Spectrum inVarianceForm(Location location) {
        return worst(new VarianceForm(curves, counter).spectra(location));
    }

    private static Spectrum worst(List<Spectrum> spectra) {
        return spectra.stream()
                .max(Comparator.comparingDouble(Spectrum::damage)
                        .thenComparingDouble(spectrum -> spectrum.worst().loop().rho()))
                .orElseThrow();
    }

    @Override
    public void explain(Location location, Explanation explanation) {
        Spectrum spectrum = chosen(location, (flag, _) -> explanation.note(flag.message()));
        double rho = spectrum.worst().loop().rho();
        StrainLifeCurve curve = curves.at(curves.limited(rho));
        explanation
                .note(
                        byVariance
                                ? "One ρ serves all cycles: from half ranges if they have one size, and else from the mean"
                                        + " and variance of the stresses."
                                : "Each loop has its own ρ. The curve is that of the most damaging loop.")
                .value("Least ρ allowed", curves.lowest(), "")
                .value("Greatest ρ allowed", curves.highest(), "")
                .value("τ'f(ρ) / G", curve.elastic(), "")
                .value("b(ρ)", curve.elasticExponent(), "")
                .value("γ'f(ρ)", curve.plastic(), "")
                .value("c(ρ)", curve.plasticExponent(), "");
        if (Double.isFinite(rho)) {
            explanation.value("ρ before its limits", rho, "");
        }
        StrainLifePlots plots = new StrainLifePlots();
        for (Spectrum.Entry entry : spectrum.entries()) {
            ShearLoop loop = entry.loop();
            plots.add(2 * loop.amplitude(), loop.mean(), loop.amplitude(), entry.damage());
        }
        explanation.plot(StrainLifePlots.hysteresis(spectrum.plane(), true, location.strain(), location.stress()));
        explanation.plot(plots.curve(
                "Cycles on the modified Manson-Coffin curve", "Shear strain amplitude γa", curve::amplitude));
        // The matrices take every entry for a whole cycle.
        if (counter.isRainflow()) {
            plots.matrices(explanation);
        }
        explanation.plot(PlanePlots.map(
                "Shear strain over plane orientation",
                "Equivalent amplitude √(2 Var γ)",
                new MaximumVariance(location.stress(), location.strain())::shearStrain));
        PathPlots.deviatoric(location.stress(), explanation);
    }
}
