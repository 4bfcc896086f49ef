package org.striation.criterion.crackgrowth;

import org.striation.api.Numbers;

/** da/dN = C [ΔK (1 − f) / (1 − R)]^n (1 − ΔKth / ΔK)^p / (1 − Kmax / Kc)^q, with Newman's opening function f. */
final class Nasgro implements GrowthLaw {
    /** The integration looks a little beyond fracture, where the formula's rate would turn negative. */
    private static final double LEAST_RESERVE = 1e-9;
    /** The opening function holds down to this R. */
    private static final double LEAST_RATIO = -2;

    private final double coefficient;
    private final double exponent;
    private final double p;
    private final double q;
    private final double toughness;
    private final double threshold;
    private final double intrinsicDepth;
    private final double positiveExponent;
    private final double negativeExponent;
    private final double a0;
    private final double a1;
    private final double a2;
    private final double a3;

    Nasgro(GrowthConstants constants) {
        coefficient = constants.number(GrowthConstants.COEFFICIENT);
        exponent = constants.number(GrowthConstants.EXPONENT);
        p = constants.number("nasgroP");
        q = constants.number("nasgroQ");
        toughness = constants.number("toughness");
        threshold = constants.number("threshold");
        intrinsicDepth = constants.number("intrinsicDepth");
        positiveExponent = constants.number("thresholdExponent");
        negativeExponent = constants.negativeThresholdExponent();
        double alpha = constants.number("constraint");
        double flow = constants.number("flowRatio");
        a0 = (0.825 - 0.34 * alpha + 0.05 * alpha * alpha) * Math.pow(Math.cos(Math.PI * flow / 2), 1 / alpha);
        a1 = (0.415 - 0.071 * alpha) * flow;
        a3 = 2 * a0 + a1 - 1;
        a2 = 1 - a0 - a1 - a3;
    }

    @Override
    public double rate(double range, double peak, double depth) {
        if (peak <= 0 || range <= 0) {
            return 0;
        }
        double r = 1 - range / peak;
        double opening = r >= 0 ? Math.max(r, a0 + r * (a1 + r * (a2 + r * a3))) : a0 + a1 * Math.max(r, LEAST_RATIO);
        double open = opening == r ? 1 : (1 - opening) / (1 - r);
        double limit = threshold
                * Math.sqrt(depth / (depth + intrinsicDepth))
                / Math.pow(open / (1 - a0), 1 + (r >= 0 ? positiveExponent : negativeExponent) * r);
        return range <= limit
                ? 0
                : coefficient
                        * Math.pow(range * open, exponent)
                        * Math.pow(1 - limit / range, p)
                        / Math.pow(Math.max(LEAST_RESERVE, 1 - peak / toughness), q);
    }

    @Override
    public String words() {
        return "the NASGRO equation with C = " + Numbers.show(coefficient) + ", n = " + Numbers.show(exponent)
                + ", p = " + Numbers.show(p) + ", q = " + Numbers.show(q) + " and ΔK0 = " + Numbers.show(threshold);
    }
}
