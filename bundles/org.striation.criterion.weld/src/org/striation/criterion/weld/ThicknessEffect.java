package org.striation.criterion.weld;

import java.util.OptionalDouble;
import org.striation.api.InputException;
import org.striation.api.Numbers;
import org.striation.toolkit.weld.WeldKeys;
import org.striation.toolkit.weldcurve.WeldCurve;

/** The factor on a range for the plate's thickness. For the master curve it is all that makes a range the equivalent one. */
record ThicknessEffect(WeldKeys keys, WeldCurve across) {
    private static final String EXPONENT = "thicknessExponent";
    private static final double POISSON = 0.3;

    ThicknessEffect {
        if (keys.number(EXPONENT).isPresent() && across.thickness().isEmpty()) {
            throw new InputException(
                    "the curve " + across.id() + " has no " + EXPONENT + " to change; remove that key");
        }
        if (keys.number("bendingRatio").isPresent() && !isMaster(across)) {
            throw new InputException("bendingRatio is for the master curve, not for " + across.id() + "; remove it");
        }
    }

    static boolean isMaster(WeldCurve curve) {
        return curve.stress() == WeldCurve.Stress.STRUCTURAL;
    }

    private OptionalDouble thickness(OptionalDouble modelled) {
        return keys.number("thickness").isPresent() ? keys.number("thickness") : modelled;
    }

    double factor(WeldCurve curve, OptionalDouble modelled, double bendingRatio) {
        return factorAt(curve, thickness(modelled), bendingRatio);
    }

    /** For this thickness, whatever the keys say. */
    double factorAt(WeldCurve curve, OptionalDouble thickness, double bendingRatio) {
        if (isMaster(curve)) {
            return master(
                    thickness.orElseThrow(
                            () -> new InputException("the master curve needs the plate's thickness in mm")),
                    bendingRatio);
        }
        return curve.thickness()
                .map(rule -> Math.pow(Math.max(1, thickness.orElse(0) / rule.reference()), exponent(curve, rule)))
                .orElse(1.0);
    }

    /** Where the exponent depends on the detail, the most severe is taken. */
    private double exponent(WeldCurve curve, WeldCurve.ThicknessRule rule) {
        return keys.number(EXPONENT).orElse(rule.exponent().orElse(curve.code() == WeldCurve.Code.IIW ? 0.3 : 0.2));
    }

    /** Dong's equivalent structural stress, as ASME VIII-2 has it while the range is elastic. */
    private static double master(double thickness, double r) {
        double integral = (1.23 - 0.364 * r - 0.17 * r * r) / (1.007 - 0.306 * r - 0.178 * r * r);
        return Math.pow(Math.clamp(thickness, 16, 150), 2.0 / 9) / (integral * (1 - POISSON * POISSON));
    }

    String words(OptionalDouble modelled, double bendingRatio) {
        if (!isMaster(across) && across.thickness().isEmpty()) {
            return "none for thickness, which this curve does not have";
        }
        if (thickness(modelled).isEmpty() && !isMaster(across)) {
            return "none for thickness, which is not given, so the result holds up to "
                    + Numbers.show(across.thickness().orElseThrow().reference()) + " mm";
        }
        double factor = factor(across, modelled, bendingRatio);
        return Numbers.show(factor) + " on the range for a thickness of "
                + Numbers.show(thickness(modelled).orElseThrow())
                + " mm"
                + across.thickness()
                        .map(rule -> factor == 1 ? "" : " with the exponent " + Numbers.show(exponent(across, rule)))
                        .orElse(", a bending ratio of " + Numbers.show(bendingRatio) + " and plane strain");
    }
}
