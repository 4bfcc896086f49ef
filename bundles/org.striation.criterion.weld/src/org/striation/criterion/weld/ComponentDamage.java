package org.striation.criterion.weld;

import java.util.stream.IntStream;
import org.striation.api.count.Cycles;

/** What one stress component does on its own curve, in one repeat of the whole load. */
final class ComponentDamage {
    /** Ranges within this share of each other are one amplitude. */
    private static final double SAME = 0.99;
    /** Ranges below this share of the largest are rounding. */
    private static final double DUST = 1e-6;

    private static final double FEWEST_CYCLES = 1e4;

    private final double[] weights;
    private final Cycles cycles;
    private final Resistance resistance;
    private final boolean constant;
    private final boolean creditsConstant;
    private double largest;
    private double atLargest;
    private double damage;
    private double lowCycleDamage;

    /**
     * @param weights on the six components, which make this one
     * @param creditsConstant whether the constant-amplitude branch and a fatigue limit may be used
     */
    ComponentDamage(WeldLoad load, Resistance resistance, boolean creditsConstant, double... weights) {
        this.weights = weights.clone();
        this.resistance = resistance;
        this.creditsConstant = creditsConstant;
        cycles = load.count(weights);
        for (int i = 0; i < cycles.size(); i++) {
            largest = Math.max(largest, cycles.count(i) > 0 ? effective(i) : 0);
        }
        boolean equal = true;
        for (int i = 0; i < cycles.size(); i++) {
            double range = effective(i);
            atLargest += range >= SAME * largest ? cycles.count(i) : 0;
            equal &= range >= SAME * largest || range < DUST * largest;
        }
        constant = creditsConstant && equal;
        boolean belowLimit =
                creditsConstant && resistance.line().hasFatigueLimit() && largest < resistance.line().kneeRange();
        for (int i = 0; i < cycles.size() && !belowLimit; i++) {
            double life = life(i);
            damage += cycles.count(i) / life;
            lowCycleDamage += life < FEWEST_CYCLES ? cycles.count(i) / life : 0;
        }
        damage = Math.max(0, damage);
    }

    double effective(int cycle) {
        return resistance.effective(cycles.range(cycle), cycles.mean(cycle));
    }

    /** Once one range exceeds a fatigue limit, those just below it count too. */
    double life(int cycle) {
        return resistance.cycles(effective(cycle), constant && !resistance.line().hasFatigueLimit());
    }

    /**
     * The range over the range that is borne for so many repeats. Under variable amplitude it is that of the
     * damage-equivalent range, but no less than that of the largest cycles alone, so that adding cycles never helps.
     */
    double utilisation(double repeats) {
        double ofLargest = atLargest > 0 ? largest / resistance.range(repeats * atLargest, creditsConstant) : 0;
        return constant ? ofLargest : Math.max(ofLargest, Math.pow(repeats * damage, 1 / resistance.line().slope()));
    }

    double[] weights() {
        return weights.clone();
    }

    Cycles cycles() {
        return cycles;
    }

    Resistance resistance() {
        return resistance;
    }

    double damage() {
        return damage;
    }

    /** The damage on the variable-amplitude curve, whatever the amplitude is. */
    double variableDamage() {
        return IntStream.range(0, cycles.size())
                .mapToDouble(i -> cycles.count(i) / resistance.cycles(effective(i), false))
                .sum();
    }

    /** The greatest range as it was counted. */
    double range() {
        return WeldLoad.largest(cycles);
    }

    boolean isConstant() {
        return constant;
    }

    boolean isLowCycle() {
        return lowCycleDamage > damage / 2;
    }
}
