package org.striation.criterion.mmccm;

import org.striation.api.criterion.Assessor;
import org.striation.api.criterion.Calibration;
import org.striation.api.criterion.Criterion;
import org.striation.api.criterion.StaticStrength;
import org.striation.api.material.CyclicProperties;
import org.striation.mechanics.plasticity.StrainLifeCurve;
import org.striation.toolkit.count.LoopCounter;
import org.striation.toolkit.strainlife.StrainBound;

/** The Modified Manson-Coffin Curve Method: Faruq and Susmel (2019), eqs. 1 to 7. */
public final class Mmccm implements Criterion {
    private static final double PLASTIC_POISSON_RATIO = 0.5;

    @Override
    public Assessor calibrate(Calibration calibration) {
        CyclicProperties material = new CyclicProperties(calibration);
        double onElastic = calibration.property("youngsModulus") / (2 * material.shearModulus());
        // Eq. 5 prints the elastic ratio in its plastic term too; eq. 3 has it right.
        StrainLifeCurve tension = material.axialCurve().scaled(onElastic, 1 + PLASTIC_POISSON_RATIO);
        ModifiedCurves curves = new ModifiedCurves(
                material.shearCurve(),
                tension,
                calibration.parameters().optionalNumber("rhoLimit").orElse(Double.POSITIVE_INFINITY));
        return new MmccmAssessor(
                curves,
                new StrainBound(calibration, true, loop -> curves.greatestDamage(loop.amplitude())),
                new LoopCounter(calibration),
                calibration.parameters().number("criticalDamage"),
                "variance".equals(calibration.parameters().text("variableAmplitude")),
                StaticStrength.of(calibration));
    }
}
