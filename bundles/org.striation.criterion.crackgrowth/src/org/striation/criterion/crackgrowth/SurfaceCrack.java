package org.striation.criterion.crackgrowth;

import java.util.Optional;
import org.striation.api.Numbers;

/**
 * The semi-elliptical surface crack of Newman and Raju. Both points of its front take the root of πa.
 *
 * @param halfWidth of the plate, in mm; it may be infinite
 */
record SurfaceCrack(double thickness, double halfWidth, Optional<ToeMagnification> toe) implements CrackShape {
    /** The depth in mm whose magnification acts at the surface. */
    private static final double AT_SURFACE = 0.15;

    @Override
    public Intensity deepest(double a, double c) {
        Intensity plain = at(a, c, true);
        return toe.map(weld -> weld.magnified(plain, a)).orElse(plain);
    }

    @Override
    public Intensity atSurface(double a, double c) {
        Intensity plain = at(a, c, false);
        return toe.map(weld -> weld.magnified(plain, AT_SURFACE)).orElse(plain);
    }

    private Intensity at(double a, double c, boolean deepest) {
        double x = a / thickness;
        double r = Math.min(a / c, c / a);
        double shape = a <= c ? ofLong(r, x, deepest) : ofDeep(r, x, deepest);
        double k = Math.sqrt(Math.PI * a / (1 + 1.464 * Math.pow(r, 1.65)))
                * shape
                / Math.sqrt(Math.cos(Math.PI * c * Math.sqrt(x) / (2 * halfWidth)));
        return new Intensity(k, k * (a <= c ? bendingOfLong(r, x, deepest) : bendingOfDeep(r, x, deepest)));
    }

    private static double ofLong(double r, double x, boolean deepest) {
        double m2 = -0.54 + 0.89 / (0.2 + r);
        double m3 = 0.5 - 1 / (0.65 + r) + 14 * Math.pow(1 - r, 24);
        return (1.13 - 0.09 * r + x * x * (m2 + m3 * x * x)) * (deepest ? 1 : (1.1 + 0.35 * x * x) * Math.sqrt(r));
    }

    private static double ofDeep(double r, double x, boolean deepest) {
        return (Math.sqrt(r) * (1 + 0.04 * r) + Math.pow(r, 4) * x * x * (0.2 - 0.11 * x * x))
                * (deepest ? Math.sqrt(r) : 1.1 + 0.35 * r * x * x);
    }

    private static double bendingOfLong(double r, double x, boolean deepest) {
        return deepest
                ? 1 - (1.22 + 0.12 * r) * x + (0.55 - 1.05 * Math.pow(r, 0.75) + 0.47 * Math.pow(r, 1.5)) * x * x
                : 1 - 0.34 * x - 0.11 * r * x;
    }

    private static double bendingOfDeep(double r, double x, boolean deepest) {
        return deepest
                ? 1 - (2.11 - 0.77 * r) * x + (0.55 - 0.72 * Math.pow(r, 0.75) + 0.14 * Math.pow(r, 1.5)) * x * x
                : 1 - (0.04 + 0.41 * r) * x + (0.55 - 1.93 * Math.pow(r, 0.75) + 1.38 * Math.pow(r, 1.5)) * x * x;
    }

    @Override
    public double greatestDepth() {
        return LIMIT * thickness;
    }

    @Override
    public String outside(double a, double c) {
        if (a > 2 * c) {
            return "the crack is deeper than it is long";
        }
        if (c > halfWidth / 2) {
            return "the crack is longer than half the plate's width";
        }
        return c > LONGEST ? "the crack is longer than " + Numbers.show(2 * LONGEST) + " mm" : "";
    }

    /** The crack is taken as a rectangle in a strip that reaches one thickness beyond either end. */
    @Override
    public double netStress(double a, double c, double membrane, double bending) {
        return CrackShape.onLigament(1 - a * c / (thickness * Math.min(halfWidth, c + thickness)), membrane, bending);
    }

    @Override
    public String words() {
        return "a surface crack in a "
                + (Double.isInfinite(halfWidth)
                        ? "very wide plate "
                        : "plate " + Numbers.show(2 * halfWidth) + " mm wide and ")
                + Numbers.show(thickness) + " mm thick"
                + toe.map(ToeMagnification::words).orElse("");
    }
}
