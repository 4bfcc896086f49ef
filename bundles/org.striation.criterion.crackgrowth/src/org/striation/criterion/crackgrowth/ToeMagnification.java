package org.striation.criterion.crackgrowth;

import org.striation.api.Numbers;

/**
 * Mk, by which the toe of a weld raises K of a shallow crack.
 *
 * @param footprint the distance between the toes of the attachment, in mm; infinite, the most severe, if it is not known
 */
record ToeMagnification(double thickness, double footprint) {
    CrackShape.Intensity magnified(CrackShape.Intensity plain, double depth) {
        double x = depth / thickness;
        double l = footprint / thickness;
        return new CrackShape.Intensity(
                plain.membrane() * Math.max(1, inTension(x, l)), plain.bending() * Math.max(1, inBending(x, l)));
    }

    private static double inTension(double x, double l) {
        if (l > 2) {
            return x <= 0.073 ? 0.615 * Math.pow(x, -0.31) : 0.83 * Math.pow(x, -0.2);
        }
        return x <= 0.05 * Math.pow(l, 0.55)
                ? 0.51 * Math.pow(l, 0.27) * Math.pow(x, -0.31)
                : 0.83 * Math.pow(x, -0.15 * Math.pow(l, 0.46));
    }

    private static double inBending(double x, double length) {
        double l = Math.min(1, length);
        return x <= 0.03 * Math.pow(l, 0.55)
                ? 0.45 * Math.pow(l, 0.21) * Math.pow(x, -0.31)
                : 0.68 * Math.pow(x, -0.19 * Math.pow(l, 0.21));
    }

    String words() {
        return ", at the toe of "
                + (Double.isInfinite(footprint)
                        ? "a long attachment"
                        : "an attachment of " + Numbers.show(footprint) + " mm")
                + " with its magnification Mk";
    }
}
