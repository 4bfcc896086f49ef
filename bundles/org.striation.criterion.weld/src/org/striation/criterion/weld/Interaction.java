package org.striation.criterion.weld;

import java.util.Arrays;
import org.striation.toolkit.path.AngleSearch;
import org.striation.toolkit.weld.WeldKeys;
import org.striation.toolkit.weldcurve.WeldLine;

/** A normal stress and the shear together. Every damage is that of one repeat of the whole load. */
final class Interaction {
    /**
     * The comparison value falls from 1 to 0.5 between these widths of the path. A step would let a trace of shear cut the
     * life to a third. With equal ranges they are lags of 11 and 23 degrees.
     */
    private static final double NARROW = 0.1;

    private static final double WIDE = 0.2;
    private static final double LONGEST_LOG_LIFE = 600;
    private static final int BISECTIONS = 56;

    private final WeldLoad load;
    private final ComponentDamage normal;
    private final ComponentDamage shear;
    private final double comparison;

    Interaction(WeldLoad load, ComponentDamage normal, ComponentDamage shear) {
        this.load = load;
        this.normal = normal;
        this.shear = shear;
        comparison = 1 - 0.5 * Math.clamp((width() - NARROW) / (WIDE - NARROW), 0, 1);
    }

    /**
     * The size of the combination that would cancel under proportional load, over that of the load. Sizes are weighted by
     * damage, so one overload in phase does not hide many cycles out of phase.
     */
    private double width() {
        double ofNormal = normal.ranges().size();
        double ofShear = shear.ranges().size();
        double square = ofNormal * ofNormal + ofShear * ofShear;
        if (2 * ofNormal * ofShear <= NARROW * square) {
            return 0;
        }
        return Math.min(size(ofShear, ofNormal), size(ofShear, -ofNormal)) / square;
    }

    private double size(double onNormal, double onShear) {
        return count(onNormal, onShear).size();
    }

    private Ranges count(double onNormal, double onShear) {
        double[] weights = normal.weights();
        double[] other = shear.weights();
        Arrays.setAll(weights, i -> onNormal * weights[i] + onShear * other[i]);
        return load.count(weights);
    }

    ComponentDamage normal() {
        return normal;
    }

    /** The comparison value that the load's path calls for. */
    double comparison() {
        return comparison;
    }

    double damage(WeldKeys keys) {
        if (keys.is("interaction", "damage-sum")) {
            // Once shear does damage, the normal stress has no fatigue limit.
            return (normal.damage() == 0 && shear.damage() > 0 ? normal.variableDamage() : normal.damage())
                    + shear.damage();
        }
        if (keys.is("interaction", "mwcm")) {
            return modifiedCurves();
        }
        if (keys.is("interaction", "auto")) {
            return goughPollard(comparison);
        }
        return goughPollard(keys.is("interaction", "proportional") ? 1 : 0.5);
    }

    /** Solves (Δσ / ΔσR(N))² + (Δτ / ΔτR(N))² = CV for the life. */
    double goughPollard(double value) {
        double alone = Math.max(normal.damage(), shear.damage());
        if (value == 1 && (normal.range() == 0 || shear.range() == 0)) {
            return alone;
        }
        double low = -LONGEST_LOG_LIFE;
        double high = LONGEST_LOG_LIFE;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            double repeats = Math.exp(middle);
            if (Math.hypot(normal.utilisation(repeats), shear.utilisation(repeats)) > Math.sqrt(value)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return Math.max(alone, high == LONGEST_LOG_LIFE ? 0 : Math.exp(-low));
    }

    /** Susmel's modified Wöhler curves on the plane of greatest shear, from the upper branches and without a knee. */
    private double modifiedCurves() {
        double angle = AngleSearch.peak(at -> size(-Math.sin(2 * at) / 2, Math.cos(2 * at)));
        Ranges ranges = count(-Math.sin(2 * angle) / 2, Math.cos(2 * angle));
        double size = ranges.size();
        if (size == 0) {
            return 0;
        }
        // The plane at right angles has the same shear, and may have more normal stress.
        double ratio = Math.max(
                        size(Math.pow(Math.cos(angle), 2), Math.sin(2 * angle)),
                        size(Math.pow(Math.sin(angle), 2), -Math.sin(2 * angle)))
                / size;
        double inTension = strength(normal);
        double inShear = strength(shear);
        double rho = 2 * inShear > inTension ? Math.min(ratio, inShear / (2 * inShear - inTension)) : ratio;
        double reference = (inTension / 2 - inShear) * rho + inShear;
        double shearSlope = shear.resistance().line().slope();
        double slope = shearSlope + (normal.resistance().line().slope() - shearSlope) * Math.min(ratio, 1);
        double sum = ranges.sum(reference, slope);
        return Math.max(sum / WeldLine.CLASS_CYCLES, Math.max(normal.damage(), shear.damage()));
    }

    private static double strength(ComponentDamage component) {
        return component.resistance().line().fatigueClass()
                / component.resistance().factor();
    }
}
