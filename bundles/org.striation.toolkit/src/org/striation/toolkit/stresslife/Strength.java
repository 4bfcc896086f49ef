package org.striation.toolkit.stresslife;

import java.util.Optional;
import org.striation.api.Numbers;
import org.striation.api.QuantitySpec;
import org.striation.api.criterion.Calibration;
import org.striation.api.criterion.Flag;
import org.striation.api.criterion.Outcome;
import org.striation.api.criterion.StaticStrength;
import org.striation.toolkit.curves.CurveReader;
import org.striation.toolkit.curves.HaighDiagram;
import org.striation.toolkit.curves.MeanStressRule;
import org.striation.toolkit.curves.MinerSum;
import org.striation.toolkit.curves.SnCurve;

/**
 * What the material bears, and how the user wants it judged.
 *
 * @param limit the fatigue limit as a fully reversed amplitude; 0 if none is known
 * @param ignoredMean present if the user left the mean stress rule unset
 */
record Strength(
        Optional<SnCurve> curve,
        MeanStressRule rule,
        double limit,
        StaticStrength ultimate,
        Optional<IgnoredMean> ignoredMean) {
    private static final double SAME_LIMIT = 0.98;

    static Strength of(Calibration calibration, String criterion) {
        CurveReader input = new CurveReader(calibration, criterion);
        Optional<SnCurve> curve = input.curve();
        MeanStressRule rule = MeanStressRule.of(calibration);
        double limit = input.fatigueLimit(curve);
        rule.diagram().ifPresent(diagram -> checkDiagram(diagram, limit, calibration));
        return new Strength(
                curve, rule, limit, StaticStrength.of(calibration), IgnoredMean.of(calibration, curve, limit));
    }

    /** Only the shape of a Haigh table counts, which is unsafe if it is meant as a lower limit than the material's. */
    private static void checkDiagram(HaighDiagram diagram, double limit, Calibration calibration) {
        double reversed = diagram.reversedAmplitude()
                * calibration.optionalProperty("surfaceFactor").orElse(1)
                * calibration.optionalProperty("sizeFactor").orElse(1);
        if (reversed < SAME_LIMIT * limit) {
            calibration.flag(new Flag(
                    "limit-off-curve",
                    "haighTable bears " + Numbers.show(reversed) + " MPa at zero mean, but only its shape is used,"
                            + " with the higher fatigue limit of " + Numbers.show(limit)
                            + " MPa; check that the two belong together"));
        }
    }

    /** The equivalent amplitude above which the curve's table is extrapolated; infinite if it has none. */
    double top() {
        return curve.isPresent() ? curve.get().top() : Double.POSITIVE_INFINITY;
    }

    boolean hasLimit() {
        return limit > 0;
    }

    /** The fatigue index of a cycle, from its amplitude and mean. */
    double index(double amplitude, double mean) {
        return rule.index(amplitude, mean, limit);
    }

    /** Sets damage and life. */
    void setLife(MinerSum sum, Outcome outcome) {
        outcome.set(QuantitySpec.DAMAGE, sum.damage());
        outcome.set(QuantitySpec.LIFE, 1 / sum.damage());
    }

    /** Whether a stress that swings between these values breaks the material. */
    boolean breaks(double low, double high) {
        return high > ultimate.tension() || -low > ultimate.compression();
    }

    /** The lesser of the strengths in tension and compression. */
    double leastUltimate() {
        return Math.min(ultimate.tension(), ultimate.compression());
    }

    /** The rule for bounds: screening must not skip a location that an ignored mean could make the worst. */
    MeanStressRule boundingRule() {
        return ignoredMean.map(IgnoredMean::rule).orElse(rule);
    }

    /** The damage of so many cycles, each swinging between plus and minus the peak. */
    double boundFromPeak(double peak, int steps) {
        return checkedBound(
                peak, curve.map(sn -> steps / 2.0 * sn.continuousDamage(peak)).orElse(Double.POSITIVE_INFINITY));
    }

    /** A bound on the damage, or infinity if the location might fail outright or lie above a table. */
    double checkedBound(double peak, double bound) {
        return peak > leastUltimate()
                        || peak > top()
                        || Double.isInfinite(boundingRule().ceiling(peak))
                        || !(bound < 1)
                ? Double.POSITIVE_INFINITY
                : bound;
    }
}
