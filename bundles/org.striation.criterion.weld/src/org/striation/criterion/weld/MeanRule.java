package org.striation.criterion.weld;

import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import org.striation.api.InputException;
import org.striation.toolkit.weld.WeldKeys;
import org.striation.toolkit.weldcurve.WeldCurve;

/**
 * What the mean stress of a cycle makes of its range.
 *
 * @param range of the range and the mean, in MPa
 */
record MeanRule(String words, DoubleBinaryOperator range) {
    static final MeanRule NONE = new MeanRule("as welded, without an effect of the mean stress", (range, _) -> range);
    private static final double COMPRESSIVE_SHARE = 0.6;
    private static final double MASTER_SLOPE = 3.6;

    static MeanRule of(WeldKeys keys, WeldCurve curve, OptionalDouble yieldPoint) {
        WeldCurve.Code code = curve.code();
        if (keys.is("meanStress", "as-welded")) {
            return code == WeldCurve.Code.ASME ? master(yieldPoint) : NONE;
        }
        boolean thin = keys.is("meanStress", "thin-walled");
        if (code == WeldCurve.Code.IIW) {
            return thin
                    ? bonus(
                            0.9,
                            1.3,
                            "thin-walled, with the class times 0.9 − 0.4 R up to 1.3 (a rule that is recalled,"
                                    + " and not confirmed)")
                    : bonus(1.2, 1.6, "stress-relieved, with the class times 1.2 − 0.4 R up to 1.6");
        }
        if (thin || code != WeldCurve.Code.EUROCODE && code != WeldCurve.Code.BS) {
            throw new InputException("the curve " + curve.id() + " has no rule for meanStress: "
                    + keys.text("meanStress").orElseThrow() + "; leave it as-welded");
        }
        return new MeanRule(
                "stress-relieved, with 60 % of the compressive part of each range",
                (range, mean) -> {
                    double compressive = Math.clamp(range / 2 - mean, 0, range);
                    return range - (1 - COMPRESSIVE_SHARE) * compressive;
                });
    }

    private static MeanRule bonus(double atZero, double most, String words) {
        return new MeanRule(words, (range, mean) -> {
            double peak = mean + range / 2;
            return range / (peak > 0 ? Math.clamp(atZero - 0.4 * (peak - range) / peak, 1, most) : most);
        });
    }

    /** Without a yield strength, every mean is taken to be high enough to count. */
    private static MeanRule master(OptionalDouble yieldPoint) {
        double least = yieldPoint.orElse(0) / 2;
        double most = 2 * yieldPoint.orElse(Double.POSITIVE_INFINITY);
        return new MeanRule(
                "the master curve's factor for R > 0, "
                        + (yieldPoint.isPresent()
                                ? "where the mean reaches half the yield strength"
                                : "at any mean, since there is no yieldStrength"),
                (range, mean) -> mean > range / 2 && mean >= least && range <= most
                        ? range / Math.pow(range / (mean + range / 2), 1 / MASTER_SLOPE)
                        : range);
    }
}
