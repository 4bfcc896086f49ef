package org.striation.toolkit.stresslife;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.striation.toolkit.curves.MeanStressRule;

/**
 * A power of the amplitude that lies above the equivalent amplitude of every cycle. A cycle's mean is at most the peak
 * less its amplitude, so small cycles may gain more from it than large ones, and a power below 1 fits more closely.
 */
record Envelope(MeanStressRule rule, double power) {
    /** Shares of the largest amplitude, between which the ratio of equivalent to amplitude is bounded piece by piece. */
    private static final double[] SHARES = {0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1};

    private static final int TENTHS = 10;
    private static final int LEAST_TENTHS = 5;
    /** For a power of so many tenths, each share to the rest of the first power. */
    private static final double[][] RESTS = IntStream.rangeClosed(0, TENTHS)
            .mapToObj(tenths -> Arrays.stream(SHARES)
                    .map(share -> Math.pow(share, 1 - (double) tenths / TENTHS))
                    .toArray())
            .toArray(double[][]::new);

    /** The powers worth trying. They are rounded to tenths, so that locations share their tables. */
    static List<Envelope> of(MeanStressRule rule, double peak) {
        if (rule.kind() == MeanStressRule.Kind.WALKER) {
            return List.of(new Envelope(rule, rule.constant()));
        }
        double slope = Math.log(rule.equivalent(0.8 * peak, 0.2 * peak) / rule.equivalent(0.4 * peak, 0.6 * peak))
                / Math.log(2);
        long tenths = Double.isFinite(slope) ? Math.max(LEAST_TENTHS, Math.round(TENTHS * slope)) : TENTHS;
        return tenths >= TENTHS
                ? List.of(new Envelope(rule, 1))
                : List.of(new Envelope(rule, 1), new Envelope(rule, (double) tenths / TENTHS));
    }

    /** The envelope at an amplitude of {@code norm}, for cycles that stay within the largest amplitude and below the peak. */
    double equivalent(double largest, double peak, double norm) {
        double ceiling = rule.ceiling(peak);
        if (Double.isInfinite(ceiling)) {
            return ceiling;
        }
        if (power == 1 || largest == 0) {
            return ceiling * norm;
        }
        if (rule.kind() == MeanStressRule.Kind.WALKER) {
            return ceiling * Math.pow(norm, power);
        }
        double[] rests = RESTS[(int) Math.round(TENTHS * power)];
        double factor = ceiling * rests[0];
        for (int k = 1; k < SHARES.length; k++) {
            double amplitude = SHARES[k - 1] * largest;
            factor = Math.max(factor, rule.equivalent(amplitude, peak - amplitude) / amplitude * rests[k]);
        }
        return factor * largest * Math.pow(norm / largest, power);
    }
}
