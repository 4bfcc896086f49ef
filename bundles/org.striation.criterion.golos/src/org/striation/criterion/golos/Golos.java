package org.striation.criterion.golos;

import java.util.List;
import java.util.OptionalDouble;
import org.striation.api.InputException;
import org.striation.api.criterion.Assessor;
import org.striation.api.criterion.Calibration;
import org.striation.api.criterion.Criterion;
import org.striation.api.criterion.Flag;
import org.striation.api.criterion.StaticStrength;
import org.striation.api.material.CyclicProperties;
import org.striation.mechanics.plasticity.CyclicCurve;
import org.striation.mechanics.plasticity.Elasticity;
import org.striation.toolkit.count.LoopCounter;

/** The total strain energy density criterion of Gołoś (1989), for Masing and non-Masing materials. */
public final class Golos implements Criterion {
    private static final String MASTER_STRENGTH = "masterStrengthCoefficient";
    private static final String MASTER_EXPONENT = "masterHardeningExponent";
    private static final String HARDENING = "cyclicHardeningExponent";
    private static final String LIMIT = "energyLimit";
    private static final String EXPONENT = "energyExponent";
    private static final String ELASTIC_EXPONENT = "fatigueStrengthExponent";
    private static final String PLASTIC_EXPONENT = "fatigueDuctilityExponent";
    private static final double SAME_LIMIT = 0.98;

    /** The ends of the range of ρ: equibiaxial strain and shear, both fully plastic. */
    static final List<Double> EXTREME_RHO = List.of(0.5, 1.5);

    @Override
    public Assessor calibrate(Calibration calibration) {
        CyclicProperties material = new CyclicProperties(calibration);
        Elasticity elasticity = material.elasticity();
        return new GolosAssessor(
                elasticity,
                loop(calibration, material),
                curve(calibration, elasticity),
                new LoopCounter(calibration),
                StaticStrength.of(calibration));
    }

    private static CycleEnergy.Loop loop(Calibration calibration, CyclicProperties material) {
        String behaviour = calibration.parameters().text("behaviour");
        if ("masing".equals(behaviour) || "auto".equals(behaviour) && !hasMasterCurve(calibration)) {
            return CycleEnergy.Loop.masing(
                    material.hasCyclicCurve() ? material.cyclicCurve().exponent() : calibration.property(HARDENING));
        }
        return CycleEnergy.Loop.nonMasing(
                new CyclicCurve(calibration.property(MASTER_STRENGTH), calibration.property(MASTER_EXPONENT)));
    }

    private static boolean hasMasterCurve(Calibration calibration) {
        return calibration.optionalProperty(MASTER_STRENGTH).isPresent()
                || calibration.optionalProperty(MASTER_EXPONENT).isPresent();
    }

    private static EnergyCurve curve(Calibration calibration, Elasticity elasticity) {
        double limit = calibration.optionalProperty(LIMIT).orElseGet(() -> {
            OptionalDouble stress = calibration.optionalProperty("tensionLimit");
            return calibration.propertyOrEstimate(
                    LIMIT,
                    () -> Math.pow(stress.orElse(0), 2) / (2 * elasticity.youngsModulus()),
                    stress.isPresent() ? "tensionLimit² / 2E" : "no limit, for want of tensionLimit");
        });
        calibration.optionalProperty("tensionLimit").ifPresent(stress -> {
            if (stress < SAME_LIMIT * Math.sqrt(2 * elasticity.youngsModulus() * limit)) {
                calibration.flag(
                        new Flag(
                                "limit-off-curve",
                                "energyLimit is used, though tensionLimit is lower; set energyLimit to tensionLimit² / 2E, or remove tensionLimit"));
            }
        });
        EnergyCurve curve = new EnergyCurve(
                calibration.property("energyCoefficient"),
                calibration.optionalProperty("energyCoefficientIntercept").orElse(0),
                exponent(calibration),
                limit,
                calibration.optionalProperty("energyLimitIntercept").orElse(0));
        if (EXTREME_RHO.stream().anyMatch(rho -> curve.coefficient(rho) <= 0 || curve.limit(rho) < 0)) {
            throw new InputException("energyCoefficientIntercept or energyLimitIntercept makes the energy-life curve"
                    + " negative for some ρ between 0.5 and 1.5; keep each between −1 and 3 times its uniaxial value");
        }
        return curve;
    }

    /** The paper does not print its α. */
    private static double exponent(Calibration calibration) {
        OptionalDouble given = calibration.optionalProperty(EXPONENT);
        if (given.isPresent()) {
            return given.getAsDouble();
        }
        if (calibration.optionalProperty(PLASTIC_EXPONENT).isPresent()
                && calibration.optionalProperty(ELASTIC_EXPONENT).isPresent()) {
            return calibration.propertyOrEstimate(
                    EXPONENT,
                    () -> calibration.property(ELASTIC_EXPONENT) + calibration.property(PLASTIC_EXPONENT),
                    "b + c of the strain-life curve");
        }
        OptionalDouble n = calibration.optionalProperty(HARDENING);
        return n.isEmpty()
                ? calibration.property(EXPONENT)
                : calibration.propertyOrEstimate(
                        EXPONENT,
                        () -> -(1 + n.getAsDouble()) / (1 + 5 * n.getAsDouble()),
                        "Morrow's −(1 + n') / (1 + 5n')");
    }
}
