package org.striation.criterion.brownmiller;

import org.striation.api.criterion.Assessor;
import org.striation.api.criterion.Calibration;
import org.striation.api.criterion.Criterion;
import org.striation.api.criterion.StrainLifeRule;
import org.striation.api.material.CyclicProperties;
import org.striation.mechanics.plasticity.StrainLifeCurve;
import org.striation.toolkit.strainlife.StrainBound;

/**
 * Brown and Miller (1973), with Morrow's mean stress: γa + S Δεn = A (σ'f − 2 σn,mean) / E (2N)^b + B ε'f (2N)^c, where
 * A and B are 1 + ν + S (1 − ν) for the elastic and the plastic ν, so that tension gives the axial curve.
 */
public final class BrownMiller implements Criterion {
    private static final double PLASTIC_POISSON_RATIO = 0.5;

    @Override
    public Assessor calibrate(Calibration calibration) {
        CyclicProperties material = new CyclicProperties(calibration);
        double share = calibration.parameters().number("normalStrainFactor");
        StrainLifeCurve curve = material.axialCurve()
                .scaled(
                        inTension(material.elasticity().poissonRatio(), share),
                        inTension(PLASTIC_POISSON_RATIO, share));
        double meanWeight = "morrow".equals(calibration.parameters().text("meanStress"))
                ? 1 / calibration.property("fatigueStrengthCoefficient")
                : 0;
        Rule rule = new Rule(curve, share, meanWeight);
        return StrainBound.around(rule.assessor(calibration), rule, calibration);
    }

    private static double inTension(double poissonRatio, double share) {
        return 1 + poissonRatio + share * (1 - poissonRatio);
    }

    private record Rule(StrainLifeCurve curve, double share, double meanWeight) implements StrainLifeRule {
        @Override
        public boolean countsShear() {
            return true;
        }

        @Override
        public String label() {
            return "γa + S Δεn";
        }

        @Override
        public double parameter(Loop loop) {
            return loop.amplitude() + share * loop.normalStrainRange();
        }

        @Override
        public double strengthFactor(Loop loop) {
            return 1 - meanWeight * (loop.highestStress() + loop.lowestStress());
        }
    }
}
