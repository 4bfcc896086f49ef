package org.striation.criterion.mmccm;

import java.util.function.DoubleUnaryOperator;
import org.striation.mechanics.plasticity.StrainLifeCurve;

/** The modified Manson-Coffin curves of Faruq and Susmel (2019), eqs. 1, 3 and 4, within the range where they hold. */
final class ModifiedCurves {
    /** The share of the way from the calibrated range to the first breakdown that ρ may go. */
    private static final double MARGIN = 0.9;
    /** How far ρ may leave the calibrated range where nothing breaks down. */
    private static final double FARTHEST = 2;

    private static final int MOST_ROUNDS = 30;
    private static final double LEAST_STEP = 1.02;

    private final StrainLifeCurve torsion;
    private final StrainLifeCurve tension;
    private final double lowest;
    private final double highest;
    private final double nearBreakdown;
    private final StrainLifeCurve atLowest;
    private final StrainLifeCurve atHighest;
    private final CurveFan below;
    private final CurveFan between;
    private final CurveFan above;

    /** Takes eq. 6 and eq. 5, both in engineering shear strain, and a limit on ρ that holds if it is the stricter. */
    ModifiedCurves(StrainLifeCurve torsion, StrainLifeCurve tension, double limit) {
        this.torsion = torsion;
        this.tension = tension;
        // Both coefficients, and the inverses of both exponents, are linear in ρ, and must keep their signs.
        double[] ratios = {
            tension.elastic() / torsion.elastic(),
            tension.plastic() / torsion.plastic(),
            torsion.elasticExponent() / tension.elasticExponent(),
            torsion.plasticExponent() / tension.plasticExponent()
        };
        double up = Double.POSITIVE_INFINITY;
        double down = Double.POSITIVE_INFINITY;
        for (double ratio : ratios) {
            if (ratio < 1) {
                up = Math.min(up, ratio / (1 - ratio));
            } else {
                down = Math.min(down, 1 / (ratio - 1));
            }
        }
        lowest = -Math.min(FARTHEST, MARGIN * down);
        highest = Math.min(limit, 1 + Math.min(FARTHEST, MARGIN * up));
        nearBreakdown = 1 + up / 2;
        atLowest = at(lowest);
        atHighest = at(highest);
        below = new CurveFan(0, lowest, this::at);
        between = new CurveFan(0, 1, this::at);
        above = new CurveFan(1, highest, this::at);
    }

    double lowest() {
        return lowest;
    }

    double highest() {
        return highest;
    }

    double limited(double rho) {
        return Math.clamp(rho, lowest, highest);
    }

    /** Whether ρ is so high that a constant of the curve is over half way to breaking down. */
    boolean isNearBreakdown(double rho) {
        return rho > nearBreakdown;
    }

    StrainLifeCurve tension() {
        return tension;
    }

    StrainLifeCurve at(double rho) {
        return new StrainLifeCurve(
                rho * tension.elastic() + (1 - rho) * torsion.elastic(),
                1 / (rho / tension.elasticExponent() + (1 - rho) / torsion.elasticExponent()),
                rho * tension.plastic() + (1 - rho) * torsion.plastic(),
                1 / (rho / tension.plasticExponent() + (1 - rho) / torsion.plasticExponent()));
    }

    /**
     * The damage of a cycle. The curves cross one another, so above ρ = 1, and under a tensile mean, the worst curve on
     * the way to ρ counts, and below 0 the best: more tension never lengthens the life.
     *
     * @param rho before its limits
     * @param withoutMean what ρ would be without a mean stress
     */
    double damage(double amplitude, double rho, double withoutMean) {
        double own = limited(rho);
        double damage = (own == highest ? atHighest : own == lowest ? atLowest : at(own)).damage(amplitude);
        if (own < 0) {
            return below.passing(0, own, amplitude, damage);
        }
        damage = above.passing(1, own, amplitude, damage);
        if (withoutMean < Math.min(1, own) && between.crossesAt(damage)) {
            damage = between.passing(withoutMean, own, amplitude, damage);
            damage = Math.max(damage, at(withoutMean).damage(amplitude));
        }
        return damage;
    }

    /** The damage of a cycle at the worst ρ. */
    double greatestDamage(double amplitude) {
        return Math.max(damage(amplitude, highest, 0), damage(amplitude, 1, 0));
    }

    /**
     * The factor on the amplitudes that raises a damage to a greater one; infinite if none is found. A larger amplitude
     * has a lower ρ, so the curve of tension only tells the next step.
     */
    double factorToReach(double damage, double greater, DoubleUnaryOperator damageAtFactor) {
        double factor = 1;
        double reached = damage;
        for (int round = 0; round < MOST_ROUNDS && reached < greater; round++) {
            double step = reached > 0 ? tension.amplitude(1 / greater) / tension.amplitude(1 / reached) : 1;
            factor *= Math.max(LEAST_STEP, step);
            reached = damageAtFactor.applyAsDouble(factor);
        }
        return reached < greater ? Double.POSITIVE_INFINITY : factor;
    }
}
