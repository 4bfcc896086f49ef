package org.striation.criterion.weld;

import java.util.Optional;
import java.util.OptionalDouble;
import org.striation.api.InputException;
import org.striation.api.Numbers;
import org.striation.toolkit.weld.WeldKeys;
import org.striation.toolkit.weld.WeldStress.Family;
import org.striation.toolkit.weldcurve.WeldCurve;
import org.striation.toolkit.weldcurve.WeldCurve.Code;
import org.striation.toolkit.weldcurve.WeldCurve.Stress;
import org.striation.toolkit.weldcurve.WeldCurves;

/**
 * The curves of one weld, checked against its kind of stress and its metal.
 *
 * @param across a shear curve if the user has named no other
 * @param shear empty if the family has none
 * @param parallel empty unless the user has named one
 */
record CurveChoice(WeldCurve across, Optional<WeldCurve> shear, Optional<WeldCurve> parallel) {
    /** Higher classes are those of nominal stress in plain or ground material. */
    private static final double HIGHEST_HOT_SPOT_CLASS = 112.5;
    /** Midway between aluminium and steel, and between magnesium and aluminium, in MPa. */
    private static final double LEAST_STEEL_MODULUS = 140_000;

    private static final double LEAST_ALUMINIUM_MODULUS = 57_000;

    static CurveChoice of(WeldKeys keys, Family family, OptionalDouble modulus) {
        WeldCurve across = keys.text("curve")
                .map(WeldCurves::of)
                .orElseThrow(() -> new InputException("weld needs a curve, such as curve: iiw-90 or --set curve=iiw-90;"
                        + " see: striation list weld-curves"));
        requirePaired(across, family);
        Optional<WeldCurve> shear = keys.text("shearCurve").map(WeldCurves::of);
        shear.ifPresent(curve -> {
            // An own curve is a shear curve by the key under which it is given.
            if (curve.code() != Code.OWN || curve.stress() != Stress.NORMAL) {
                require(curve.stress().isShear(), curve, "shearCurve takes a curve for shear");
                requirePaired(curve, family);
            }
        });
        Optional<WeldCurve> parallel = keys.text("parallelCurve").map(WeldCurves::of);
        parallel.ifPresent(curve -> require(
                curve.stress() == Stress.NORMAL || curve.code() == Code.OWN && curve.stress() == across.stress(),
                curve,
                "parallelCurve takes the nominal class of the longitudinal weld"));
        CurveChoice choice = new CurveChoice(across, shear.or(() -> usualShear(across)), parallel);
        modulus.ifPresent(given -> {
            requireMetal(across, given);
            shear.ifPresent(curve -> requireMetal(curve, given));
            parallel.ifPresent(curve -> requireMetal(curve, given));
        });
        return choice;
    }

    private static Optional<WeldCurve> usualShear(WeldCurve across) {
        if (across.stress().isShear()) {
            return Optional.of(across);
        }
        if (across.stress() != Stress.NORMAL || !"steel".equals(across.metal())) {
            return Optional.empty();
        }
        return switch (across.code()) {
            case IIW -> WeldCurves.find("iiw-shear-80");
            case EUROCODE -> WeldCurves.find("ec3-shear-80");
            default -> Optional.empty();
        };
    }

    private static void requirePaired(WeldCurve curve, Family family) {
        boolean structural = family == Family.HOT_SPOT || family == Family.LINEARISED;
        boolean suits = switch (curve.stress()) {
            case NORMAL, SHEAR -> family != Family.NOTCH;
            case NOTCH, NOTCH_SHEAR -> family == Family.NOTCH;
            case TUBULAR -> structural;
            case STRUCTURAL -> family == Family.LINEARISED;
        };
        String wanted = switch (curve.stress()) {
            case NORMAL, SHEAR -> "nominal";
            case NOTCH, NOTCH_SHEAR -> "notch";
            case TUBULAR -> "hot-spot";
            case STRUCTURAL -> "linearised";
        };
        require(
                suits,
                curve,
                "the stress here is " + words(family) + "; choose another curve, or give a " + wanted
                        + " stress and say so with the key stress");
        double strength = curve.line().fatigueClass();
        if (structural
                && curve.stress() == Stress.NORMAL
                && curve.code() != Code.OWN
                && strength > HIGHEST_HOT_SPOT_CLASS) {
            throw new InputException("the class " + Numbers.show(strength) + " of " + curve.id() + " is one for nominal"
                    + " stress, and the stress here is " + words(family) + "; choose a hot-spot class, such as iiw-100"
                    + " or iiw-90");
        }
    }

    static String words(Family family) {
        return switch (family) {
            case NOMINAL -> "nominal stress";
            case HOT_SPOT -> "hot-spot stress";
            case LINEARISED -> "linearised stress";
            case NOTCH -> "effective notch stress";
        };
    }

    private static void require(boolean holds, WeldCurve curve, String otherwise) {
        if (!holds) {
            throw new InputException(
                    "the curve " + curve.id() + " is for " + curve.stress().words() + ", but " + otherwise);
        }
    }

    /** The curve of a lighter metal is lower, and so errs on the safe side. */
    private static void requireMetal(WeldCurve curve, double modulus) {
        if ("steel".equals(curve.metal()) && modulus < LEAST_STEEL_MODULUS
                || "aluminium".equals(curve.metal()) && modulus < LEAST_ALUMINIUM_MODULUS) {
            throw new InputException("the curve " + curve.id() + " is for " + curve.metal() + ", but the material has a"
                    + " youngsModulus of " + Numbers.show(modulus)
                    + " MPa; choose a curve for its metal, or give your own");
        }
    }
}
