package org.striation.criterion.fatemisocie;

import org.striation.api.criterion.Assessor;
import org.striation.api.criterion.Calibration;
import org.striation.api.criterion.Criterion;
import org.striation.api.criterion.StrainLifeRule;
import org.striation.api.material.CyclicProperties;
import org.striation.mechanics.plasticity.StrainLifeCurve;
import org.striation.toolkit.strainlife.StrainBound;

/** Fatemi and Socie (1988): γa (1 + k σn,max / σy) = τ'f / G (2N)^b0 + γ'f (2N)^c0. */
public final class FatemiSocie implements Criterion {
    @Override
    public Assessor calibrate(Calibration calibration) {
        double weight = calibration.parameters().number("normalStressFactor") / calibration.property("yieldStrength");
        Rule rule = new Rule(new CyclicProperties(calibration).shearCurve(), weight);
        return StrainBound.around(rule.assessor(calibration), rule, calibration);
    }

    private record Rule(StrainLifeCurve curve, double weight) implements StrainLifeRule {
        @Override
        public boolean countsShear() {
            return true;
        }

        @Override
        public String label() {
            return "γa (1 + k σn,max / σy)";
        }

        @Override
        public double parameter(Loop loop) {
            return loop.amplitude() * (1 + weight * loop.highestStress());
        }
    }
}
