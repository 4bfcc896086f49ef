package org.striation.criterion.bercelli;

import org.striation.api.InputException;
import org.striation.api.Numbers;
import org.striation.api.count.CycleCounter;
import org.striation.api.count.Residue;
import org.striation.api.criterion.Assessor;
import org.striation.api.criterion.Calibration;
import org.striation.api.criterion.Criterion;
import org.striation.api.criterion.StaticStrength;
import org.striation.mechanics.LoadPath;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;
import org.striation.toolkit.endurance.MeanStressCheck;

/** Bercelli, Doudard and Moyne (2019): the constants of eqs. 2 and 11. */
public final class Bercelli implements Criterion {
    private static final String WANG_BROWN = "wang-brown";
    private static final double REVERSALS_COMPARED = 4e5;
    private static final double FEWEST_REVERSALS = 2e4;
    private static final double MOST_REVERSALS = 2e7;
    private static final String COEFFICIENT = "shearFatigueStrengthCoefficient";
    private static final String EXPONENT = "shearFatigueStrengthExponent";

    @Override
    public Assessor calibrate(Calibration calibration) {
        double tension = calibration.property("tensionLimit");
        double torsion = calibration.property("torsionLimit");
        double repeated = calibration.propertyOrEstimate(
                "repeatedTensionLimit", () -> Math.sqrt(2) * tension, "sqrt(2) x tensionLimit");
        double alpha = 2 * Math.sqrt(3) * torsion / repeated - 1;
        if (alpha < 0) {
            throw new InputException("repeatedTensionLimit (" + Numbers.show(repeated)
                    + " MPa) must not exceed 2 sqrt(3) x torsionLimit (" + Numbers.show(2 * Math.sqrt(3) * torsion)
                    + " MPa), or tension would lengthen the life; check both");
        }
        double coefficient;
        double exponent;
        if (calibration.optionalProperty(COEFFICIENT).isEmpty()
                && calibration.optionalProperty(EXPONENT).isEmpty()
                && calibration.optionalProperty("fatigueStrengthCoefficient").isPresent()) {
            coefficient = calibration.propertyOrEstimate(
                    COEFFICIENT,
                    () -> calibration.property("fatigueStrengthCoefficient") * torsion / tension,
                    "fatigueStrengthCoefficient x torsionLimit / tensionLimit");
            exponent = calibration.propertyOrEstimate(
                    EXPONENT, () -> calibration.property("fatigueStrengthExponent"), "fatigueStrengthExponent");
        } else {
            coefficient = calibration.property(COEFFICIENT);
            exponent = calibration.property(EXPONENT);
        }
        return new LifeChain(
                multiaxialCounter(calibration),
                WANG_BROWN.equals(
                        calibration.parameters().optionalText("counter").orElse(WANG_BROWN)),
                alpha,
                calibration.parameters().number("correction"),
                coefficient * tension / torsion,
                exponent,
                StaticStrength.of(calibration),
                new MeanStressCheck(calibration, tension, (amplitude, mean) -> (amplitude + alpha * mean) / tension),
                excessInTension(calibration, coefficient * tension / torsion, exponent),
                tension / torsion / Math.sqrt(3));
    }

    /** How many times eq. 11 overrates the strength in tension at high-cycle lives; 1 unless that doubles the life. */
    private static double excessInTension(Calibration calibration, double coefficient, double exponent) {
        if (!isWeakerInTension(calibration, coefficient, exponent)) {
            return 1;
        }
        double slope = exponent
                - calibration.optionalProperty("fatigueStrengthExponent").orElse(0);
        return coefficient
                / calibration.property("fatigueStrengthCoefficient")
                * Math.max(Math.pow(FEWEST_REVERSALS, slope), Math.pow(MOST_REVERSALS, slope));
    }

    /** Whether the material's own tension curve gives less than half the life that eq. 11 does. */
    private static boolean isWeakerInTension(Calibration calibration, double coefficient, double exponent) {
        double infinite = Double.POSITIVE_INFINITY;
        return calibration.optionalProperty("fatigueStrengthCoefficient").orElse(infinite)
                        * Math.pow(
                                REVERSALS_COMPARED / 2,
                                calibration
                                        .optionalProperty("fatigueStrengthExponent")
                                        .orElse(0))
                < coefficient * Math.pow(REVERSALS_COMPARED, exponent);
    }

    /** A counter of single signals refuses any tensor history, so a trial tells that before a run starts. */
    private static CycleCounter multiaxialCounter(Calibration calibration) {
        CycleCounter counter = calibration.counter(WANG_BROWN);
        String chosen = calibration.parameters().optionalText("counter").orElse(WANG_BROWN);
        if (!WANG_BROWN.equals(chosen)) {
            TensorHistory tension = TensorHistory.superposed(
                    new LoadPath(1, 2, new double[] {-1, 1}, false),
                    new double[] {1, 0, 0, 0, 0, 0},
                    new double[Tensors.SIZE]);
            try {
                counter.countTensors(tension, Residue.REPEAT, _ -> {});
            } catch (InputException e) {
                throw new InputException(
                        "",
                        "bercelli counts the path of the whole stress tensor, which counter=" + chosen
                                + " cannot; choose a multiaxial counter, such as wang-brown",
                        e);
            }
        }
        return counter;
    }
}
