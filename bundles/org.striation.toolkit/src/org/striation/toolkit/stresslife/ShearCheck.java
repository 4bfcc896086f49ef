package org.striation.toolkit.stresslife;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.UnaryOperator;
import org.striation.api.criterion.Calibration;
import org.striation.api.criterion.Flag;
import org.striation.api.criterion.Outcome;
import org.striation.mechanics.Tensors;
import org.striation.toolkit.curves.MeanStressRule;
import org.striation.toolkit.curves.MinerSum;

/**
 * Flags shear that the counted stress underrates. As in the FKM guideline, the stress that does the damage lies between
 * the principal and the von Mises stress, so that it meets the strengths in tension and in torsion.
 *
 * @param ductility 0 for equal strengths in torsion and tension, and 1 for the ratio of von Mises
 */
record ShearCheck(Strength strength, double ductility) {
    private static final Flag SHEAR_GOVERNS = new Flag(
            "shear-governs",
            "shear governs here, and the material is weaker in torsion than in tension (0.577 times, unless it has a"
                    + " torsionLimit), which the counted stress does not allow for; the result at such a location is"
                    + " unsafe, so check it with a criterion that uses the strength in torsion");
    private static final double NOTABLE = 1.06;
    private static final double ROOT3 = Math.sqrt(3);
    private static final double[] LIVES = {1e4, 1e6};

    static ShearCheck of(Calibration calibration, Strength strength) {
        return new ShearCheck(strength, Math.max(0, tensionOverTorsion(calibration, strength) - 1) / (ROOT3 - 1));
    }

    /** From the two limits, or else from the two curves where they differ most, or else by von Mises. */
    private static double tensionOverTorsion(Calibration calibration, Strength strength) {
        if (strength.hasLimit() && calibration.optionalProperty("torsionLimit").isPresent()) {
            return strength.limit() / calibration.property("torsionLimit");
        }
        if (strength.curve().isEmpty()
                || calibration.optionalProperty("shearFatigueStrengthExponent").isEmpty()
                || calibration
                        .optionalProperty("shearFatigueStrengthCoefficient")
                        .isEmpty()) {
            return ROOT3;
        }
        double ratio = 0;
        for (double life : LIVES) {
            double shear = calibration.property("shearFatigueStrengthCoefficient")
                    * Math.pow(2 * life, calibration.property("shearFatigueStrengthExponent"));
            ratio = Math.max(ratio, strength.curve().get().strength(life) / shear);
        }
        return ratio;
    }

    /**
     * Compares each mode of the stress that is mostly shear with what was counted, by its largest cycle and by all.
     *
     * @param amplitude that of the largest cycle that was counted
     * @param cycles adds the cycles that were counted to a sum
     */
    void check(
            NormalStress stress,
            SignedStress measure,
            DoubleSupplier amplitude,
            UnaryOperator<MinerSum> cycles,
            Outcome outcome) {
        List<StressModes.Mode> modes = StressModes.of(stress).stream()
                .filter(mode -> excess(mode.tensor(), measure) > NOTABLE)
                .toList();
        if (modes.isEmpty()) {
            return;
        }
        double largest = amplitude.getAsDouble();
        Optional<Double> norm = strength.curve()
                .map(curve -> MinerSum.equivalentAmplitude(curve, MeanStressRule.NONE, cycles))
                .filter(found -> found > 0);
        double factor = 1;
        for (StressModes.Mode mode : modes) {
            double[] signal = stress.combined(mode.weights());
            CountedStress shear = new CountedStress("", signal, strength, stress.counter());
            double ratio = shear.amplitude() / largest;
            if (norm.isPresent()) {
                ratio = Math.max(
                        ratio,
                        MinerSum.equivalentAmplitude(strength.curve().orElseThrow(), MeanStressRule.NONE, shear::count)
                                / norm.get());
            }
            double missed = ratio * equivalent(mode.tensor()) / Tensors.vonMises(mode.tensor(), 0);
            // What a signed stress loses beyond this has a flag of its own.
            factor = Math.max(factor, Math.min(missed, excess(mode.tensor(), measure)));
        }
        if (factor > NOTABLE) {
            outcome.flag(SHEAR_GOVERNS, factor);
        }
    }

    /** How many times the measure underrates the worst mode, whatever its share of the damage. */
    double ceiling(NormalStress stress, SignedStress measure) {
        return StressModes.of(stress).stream()
                .mapToDouble(mode -> excess(mode.tensor(), measure))
                .filter(excess -> excess > NOTABLE)
                .max()
                .orElse(1);
    }

    private double excess(double[] tensor, SignedStress measure) {
        double equivalent = equivalent(tensor);
        return equivalent > SignedStress.PRINCIPAL.size(tensor) ? equivalent / measure.size(tensor) : 1;
    }

    private double equivalent(double... tensor) {
        double principal = SignedStress.PRINCIPAL.size(tensor);
        return principal + ductility * (Tensors.vonMises(tensor, 0) - principal);
    }
}
