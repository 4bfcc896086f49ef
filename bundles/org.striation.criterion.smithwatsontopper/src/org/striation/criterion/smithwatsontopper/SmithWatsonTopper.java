package org.striation.criterion.smithwatsontopper;

import java.util.Optional;
import org.striation.api.criterion.Assessor;
import org.striation.api.criterion.Calibration;
import org.striation.api.criterion.Criterion;
import org.striation.api.criterion.Flag;
import org.striation.api.material.CyclicProperties;
import org.striation.mechanics.plasticity.Elasticity;
import org.striation.toolkit.strainlife.StrainBound;
import org.striation.toolkit.strainlife.SwtRule;
import org.striation.toolkit.strainlife.TabulatedStrainLife;
import org.striation.toolkit.strainlife.TurningStrainCheck;

/** Smith, Watson and Topper (1970), on a plane: σn,max εa = σ'f² / E (2N)^2b + σ'f ε'f (2N)^(b + c). */
public final class SmithWatsonTopper implements Criterion {
    private static final Flag NON_PROPORTIONAL = new Flag(
            "non-proportional",
            "the strain is far from proportional, where Smith-Watson-Topper gives ductile metals about six times too long"
                    + " a life; use two-curve or brown-miller");

    @Override
    public Assessor calibrate(Calibration calibration) {
        Optional<TabulatedStrainLife> table = TabulatedStrainLife.of(calibration);
        SwtRule rule = table.map(TabulatedStrainLife::swt).orElseGet(() -> SwtRule.of(calibration));
        Assessor onPlane =
                table.map(points -> points.assessor(rule, calibration)).orElseGet(() -> rule.assessor(calibration));
        Elasticity elasticity = new CyclicProperties(calibration).elasticity();
        return StrainBound.around(new TurningStrainCheck(onPlane, elasticity, NON_PROPORTIONAL), rule, calibration);
    }
}
