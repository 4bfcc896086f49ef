package org.striation.criterion.crackgrowth;

import org.striation.api.InputException;
import org.striation.api.Numbers;

/** The growth of a crack in one cycle, in mm, with K in MPa√mm. */
interface GrowthLaw {
    /** @param peak the greatest K of the cycle */
    double rate(double range, double peak, double depth);

    /** The law and its constants, as a phrase. */
    String words();

    static GrowthLaw of(GrowthConstants constants) {
        String law = constants.law();
        constants.requireCoefficients();
        boolean twoStages = constants.optional("lowerCoefficient").isPresent()
                || constants.optional("lowerExponent").isPresent();
        if ("nasgro".equals(law)) {
            if (twoStages) {
                throw new InputException(
                        "the law nasgro has no second stage; remove lowerCoefficient and lowerExponent");
            }
            return new Nasgro(constants);
        }
        return new PowerLaw(
                constants.number(GrowthConstants.COEFFICIENT),
                constants.number(GrowthConstants.EXPONENT),
                twoStages ? constants.number("lowerCoefficient") : Double.POSITIVE_INFINITY,
                twoStages ? constants.number("lowerExponent") : 0,
                constants.optional("threshold").orElse(0),
                "walker".equals(law) ? constants.number("walkerExponent") : 1);
    }

    /** Paris's law on Walker's range ΔK^γ Kmax^(1 − γ), which is the whole range at γ = 1. */
    record PowerLaw(
            double coefficient, double exponent, double lower, double lowerExponent, double threshold, double gamma)
            implements GrowthLaw {
        @Override
        public double rate(double range, double peak, double depth) {
            double effective = gamma == 1 ? range : range * Math.pow(Math.max(0, peak) / range, 1 - gamma);
            if (!(effective > threshold)) {
                return 0;
            }
            // Most steels are given the exponent 3, and the power is most of the work.
            double rate =
                    coefficient * (exponent == 3 ? effective * effective * effective : Math.pow(effective, exponent));
            return lowerExponent == 0 ? rate : Math.min(rate, lower * Math.pow(effective, lowerExponent));
        }

        @Override
        public String words() {
            return (gamma == 1
                            ? "Paris's law on the whole range, compression included, with "
                            : "Walker's law with γ = " + Numbers.show(gamma) + ", ")
                    + "C = " + Numbers.show(coefficient) + " and m = " + Numbers.show(exponent)
                    + (lowerExponent == 0
                            ? ""
                            : " (first stage " + Numbers.show(lower) + " and " + Numbers.show(lowerExponent) + ")")
                    + (threshold > 0 ? ", and a threshold of " + Numbers.show(threshold) : ", and no threshold");
        }
    }
}
