package org.striation.toolkit.stresslife;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.striation.api.criterion.Calibration;
import org.striation.api.criterion.Flag;
import org.striation.api.criterion.Outcome;
import org.striation.toolkit.curves.MeanStressRule;
import org.striation.toolkit.curves.MinerSum;
import org.striation.toolkit.curves.SnCurve;

/**
 * Flags the tensile means of an analysis whose mean stress rule was left unset, with what a rule would make of them.
 *
 * @param rule the one that the material has the constants for
 * @param limit the fatigue limit, or 0
 */
record IgnoredMean(MeanStressRule rule, Optional<SnCurve> curve, double limit) {
    private static final Flag MEAN_IGNORED = new Flag(
            "mean-ignored",
            "a tensile mean stress is ignored, which is unsafe; set meanStress (goodman, swt, fkm ...), or set it to none if the S-N curve allows for the mean");
    private static final double NOTABLE = 1.01;

    /** Empty if the user chose a rule, even {@code none}. */
    static Optional<IgnoredMean> of(Calibration calibration, Optional<SnCurve> curve, double limit) {
        return calibration.parameters().isGiven("meanStress")
                ? Optional.empty()
                : Optional.of(new IgnoredMean(MeanStressRule.suitedTo(calibration), curve, limit));
    }

    /** The fully reversed amplitude that the rule equates with a cycle, for its life or for its safety factor. */
    double equivalent(double amplitude, double mean) {
        double forLife = rule.equivalent(amplitude, mean);
        return limit > 0 ? Math.max(forLife, limit * rule.index(amplitude, mean, limit)) : forLife;
    }

    /**
     * @param amplitude that of the largest cycle
     * @param equivalent the greatest {@link #equivalent} of a cycle
     * @param signals each adds its cycles to a sum: first the one that gave the life, then any that the rule may find worse
     */
    void check(double amplitude, double equivalent, List<UnaryOperator<MinerSum>> signals, Outcome outcome) {
        // A stress that does not alternate does no fatigue damage.
        if (amplitude <= 1e-9 * Math.abs(equivalent)) {
            return;
        }
        double factor = equivalent / amplitude;
        double counted = curve.map(sn -> MinerSum.equivalentAmplitude(sn, MeanStressRule.NONE, signals.getFirst()))
                .orElse(0.0);
        if (counted > 0) {
            for (UnaryOperator<MinerSum> signal : signals) {
                factor = Math.max(factor, MinerSum.equivalentAmplitude(curve.orElseThrow(), rule, signal) / counted);
            }
        }
        if (factor > NOTABLE) {
            outcome.flag(MEAN_IGNORED, factor);
        }
    }
}
