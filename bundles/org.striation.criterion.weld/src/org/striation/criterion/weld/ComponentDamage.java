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
    /** The RMS of a vibration's amplitudes over that of its stress. */
    private static final double TYPICAL = Math.sqrt(2);

    private final double[] weights;
    private final Ranges ranges;
    private final Cycles cycles;
    private final Resistance resistance;
    private final boolean constant;
    private final boolean creditsConstant;
    private final double range;
    private final double ofVibrations;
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
        ranges = load.count(weights);
        cycles = ranges.cycles();
        range = ranges.largest();
        ofVibrations =
                ranges.vibrations().stream().mapToDouble(this::vibrationDamage).sum();
        for (int i = 0; i < cycles.size(); i++) {
            largest = Math.max(largest, cycles.count(i) > 0 ? effective(i) : 0);
        }
        boolean bounded = ranges.vibrations().isEmpty();
        boolean equal = bounded;
        for (int i = 0; i < cycles.size(); i++) {
            double size = effective(i);
            atLargest += size >= SAME * largest ? cycles.count(i) : 0;
            equal &= size >= SAME * largest || size < DUST * largest;
        }
        constant = creditsConstant && equal;
        boolean belowLimit = creditsConstant
                && bounded
                && resistance.line().hasFatigueLimit()
                && largest < resistance.line().kneeRange();
        for (int i = 0; i < cycles.size() && !belowLimit; i++) {
            double life = life(i);
            damage += cycles.count(i) / life;
            lowCycleDamage += life < FEWEST_CYCLES ? cycles.count(i) / life : 0;
        }
        damage = Math.max(0, damage + ofVibrations);
        lowCycleDamage += ranges.vibrations().stream()
                .filter(part -> resistance.cycles(
                                resistance.effective(
                                        2 * TYPICAL * part.response().rms(), 0),
                                false)
                        < FEWEST_CYCLES)
                .mapToDouble(this::vibrationDamage)
                .sum();
    }

    /** A penalty for the mean is taken as at a typical range, and a bonus is not taken. */
    private double vibrationDamage(Ranges.Vibrating part) {
        double typical = 2 * TYPICAL * part.response().rms();
        double factor = Math.max(resistance.factor(), resistance.effective(typical, part.mean()) / typical);
        return part.repeats() * part.response().damage(resistance.ofAmplitudes().times(factor));
    }

    double effective(int cycle) {
        return resistance.effective(cycles.range(cycle), cycles.mean(cycle));
    }

    /** Once one range exceeds a fatigue limit, those just below it count too. */
    double life(int cycle) {
        return resistance.cycles(
                effective(cycle), constant && !resistance.line().hasFatigueLimit());
    }

    /**
     * The range over the range that is borne for so many repeats. Under variable amplitude it is that of the
     * damage-equivalent range, but no less than that of the largest cycles alone, so that adding cycles never helps.
     */
    double utilisation(double repeats) {
        double ofLargest = atLargest > 0 ? largest / resistance.range(repeats * atLargest, creditsConstant) : 0;
        return constant
                ? ofLargest
                : Math.max(
                        ofLargest,
                        Math.pow(repeats * damage, 1 / resistance.line().slope()));
    }

    double[] weights() {
        return weights.clone();
    }

    Ranges ranges() {
        return ranges;
    }

    Resistance resistance() {
        return resistance;
    }

    double damage() {
        return damage;
    }

    /** The damage on the variable-amplitude curve, whatever the amplitude is. */
    double variableDamage() {
        return ofVibrations
                + IntStream.range(0, cycles.size())
                        .mapToDouble(i -> cycles.count(i) / resistance.cycles(effective(i), false))
                        .sum();
    }

    /** The greatest range as it was counted. */
    double range() {
        return range;
    }

    boolean isConstant() {
        return constant;
    }

    boolean isLowCycle() {
        return lowCycleDamage > damage / 2;
    }
}
