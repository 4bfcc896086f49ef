package org.striation.criterion.strainlife;

import org.striation.api.criterion.Assessor;
import org.striation.api.criterion.Calibration;
import org.striation.api.criterion.Criterion;
import org.striation.api.criterion.Flag;
import org.striation.api.criterion.StrainLifeRule;
import org.striation.api.material.CyclicProperties;
import org.striation.mechanics.plasticity.Elasticity;
import org.striation.mechanics.plasticity.StrainLifeCurve;
import org.striation.toolkit.strainlife.StrainBound;
import org.striation.toolkit.strainlife.TabulatedStrainLife;
import org.striation.toolkit.strainlife.TurningStrainCheck;

/** The plain strain-life method: one normal strain on the curve εa = σ'f / E (2N)^b + ε'f (2N)^c, with a mean stress rule. */
public final class StrainLife implements Criterion {
    private static final Flag NON_PROPORTIONAL = new Flag(
            "non-proportional",
            "the strain is far from proportional, where one normal strain gives ductile metals several times too long"
                    + " a life; use brown-miller or fatemi-socie");
    private static final Flag MEAN_IGNORED = new Flag(
            "mean-ignored",
            "a tensile mean stress shortens the life here, and meanStress=none leaves it out; set meanStress=swt");
    private static final Flag PRINCIPAL = new Flag(
            "principal-underrates",
            "the signed principal strain misses a part of the cycles here, and the normal strain on some plane does"
                    + " more damage; set strain=normal");

    @Override
    public Assessor calibrate(Calibration calibration) {
        CyclicProperties material = new CyclicProperties(calibration);
        AxialCurve axial = TabulatedStrainLife.of(calibration)
                .<AxialCurve>map(table -> new AxialCurve.Points(table, calibration))
                .orElseGet(() -> new AxialCurve.Constants(material.axialCurve(), calibration));
        StrainLifeCurve curve = axial.curve();
        String meanStress = calibration.parameters().text("meanStress");
        StrainLifeRule rule = "swt".equals(meanStress)
                ? axial.swt()
                : new MorrowRule(curve, "morrow".equals(meanStress) ? 1 / axial.morrowStrength() : 0);
        Assessor onPlane = axial.assessor(rule);
        Assessor checked = onPlane;
        if ("none".equals(meanStress)) {
            StrainLifeRule withMean =
                    new TensileMeanRule(axial.stressAtStrain(), axial.swt().curve());
            checked = new RivalCheck(onPlane, axial.assessor(withMean), curve, MEAN_IGNORED, false);
        }
        boolean principal = "principal".equals(calibration.parameters().text("strain"));
        if (principal) {
            checked = new RivalCheck(new SignedPrincipal(onPlane), checked, curve, PRINCIPAL, true);
        }
        Elasticity elasticity = material.elasticity();
        Assessor whole = new TurningStrainCheck(new BiaxialCheck(checked, elasticity), elasticity, NON_PROPORTIONAL);
        // The signed principal strain can jump, and so makes cycles that no plane sees.
        return principal ? whole : StrainBound.around(whole, rule, calibration);
    }
}
