package org.striation.criterion.crackgrowth;

import java.util.OptionalDouble;
import org.striation.api.InputException;
import org.striation.api.Numbers;
import org.striation.api.criterion.Flag;

/**
 * Compares a law with the rates of metals, to catch constants in metres. At a range of K of 20 MPa√m in steel, and in other
 * metals at one in proportion to their modulus, the sets of this bundle give 0.00007 to 0.00013 mm a cycle.
 */
record UnitCheck(GrowthConstants constants, OptionalDouble modulus) {
    static final Flag TOO_SLOW = new Flag(
            "growth-too-slow",
            "the constants give far slower growth than metals have; parisCoefficient is for a rate in mm a cycle with K in"
                    + " MPa√mm, so multiply one for a rate in metres with K in MPa√mm by 1000");
    private static final double STEEL = 210_000;
    private static final double LIGHT = 140_000;
    private static final double SLOWEST = 5e-6;
    private static final double FASTEST = 1e-3;
    private static final double IMPOSSIBLE = 0.1;

    UnitCheck {
        if (constants.isForSteel() && modulus.orElse(STEEL) < LIGHT) {
            throw new InputException("growthCurve is for steel, but the material has a youngsModulus of "
                    + Numbers.show(modulus.orElseThrow()) + " MPa; give the constants of its metal");
        }
    }

    private double range() {
        return 20 * GrowthConstants.ROOT_METRE * modulus.orElse(STEEL) / STEEL;
    }

    private double rate() {
        double rate = constants.number(GrowthConstants.COEFFICIENT)
                * Math.pow(range(), constants.number(GrowthConstants.EXPONENT));
        return constants.optional("lowerCoefficient").isEmpty()
                ? rate
                : Math.min(
                        rate,
                        constants.number("lowerCoefficient") * Math.pow(range(), constants.number("lowerExponent")));
    }

    boolean isTooSlow() {
        return rate() < SLOWEST;
    }

    /** A warning, or nothing. Too fast a law errs on the safe side, and a light metal may be that fast. */
    String doubt() {
        double converted = constants.number(GrowthConstants.COEFFICIENT)
                / Math.pow(1000, constants.number(GrowthConstants.EXPONENT) / 2 - 1);
        String message = "the constants give " + Numbers.show(rate()) + " mm a cycle at a range of K of "
                + Numbers.show(range())
                + " MPa√mm, far more than is usual; if parisCoefficient is for metres and MPa√m,"
                + " give " + Numbers.show(converted) + ", and if it is for mm and MPa√m, "
                + Numbers.show(converted / 1000);
        if (rate() > IMPOSSIBLE) {
            throw new InputException(message);
        }
        return rate() > FASTEST
                        && constants.keys().text(GrowthConstants.COEFFICIENT).isPresent()
                ? message
                : "";
    }
}
