package org.striation.toolkit.spectra;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.striation.api.Numbers;

/**
 * Whether a signal is Gaussian and stationary, as the spectral methods assume. The limits allow for the scatter of a
 * Gaussian record of the same length and bandwidth (Bendat and Piersol, Random Data, chapter 8), so a short record
 * shows only gross departures. Immutable.
 *
 * @since 1.1
 */
public final class SignalCheck {
    private static final double GAUSSIAN_KURTOSIS = 3;
    private static final int PARTS = 8;
    /** So many standard errors are no chance. */
    private static final double SIGNIFICANT = 3.5;

    private final double rms;
    private final double skewness;
    private final double kurtosis;
    private final DoubleSummaryStatistics partRms;
    /** The statistical bandwidth times the duration: half the number of independent samples. */
    private final double information;

    /**
     * Checks a signal.
     *
     * @throws org.striation.api.InputException if it has fewer than 32 samples
     */
    public SignalCheck(SampledSignal signal) {
        double[] values = signal.values();
        double mean = signal.mean();
        double[] sums = new double[3];
        for (double value : values) {
            double square = (value - mean) * (value - mean);
            sums[0] += square;
            sums[1] += square * (value - mean);
            sums[2] += square * square;
        }
        double variance = sums[0] / values.length;
        rms = Math.sqrt(variance);
        skewness = sums[1] / values.length / (variance * rms);
        kurtosis = sums[2] / values.length / (variance * variance);
        partRms = IntStream.range(0, PARTS)
                .mapToDouble(part -> Math.sqrt(Arrays.stream(values, edge(values, part), edge(values, part + 1))
                        .map(value -> (value - mean) * (value - mean))
                        .average()
                        .orElse(variance)))
                .summaryStatistics();
        Welch welch = new Welch(List.of(signal));
        double[] levels = welch.spectrum(0).levels();
        double sum = Arrays.stream(levels).sum();
        double squares = Arrays.stream(levels).map(level -> level * level).sum();
        information = squares > 0 ? sum * sum / squares * welch.spacing() * signal.duration() : 1;
    }

    private static int edge(double[] values, int part) {
        return (int) ((long) values.length * part / PARTS);
    }

    /** The root mean square about the mean, in the signal's unit. */
    public double rms() {
        return rms;
    }

    /** The kurtosis, which is 3 for a Gaussian signal and 1.5 for a sine; NaN for a constant. */
    public double kurtosis() {
        return kurtosis;
    }

    /** Whether the signal has higher peaks than a Gaussian one, so that its spectrum gives too little damage. */
    public boolean isPeaky() {
        return kurtosis - GAUSSIAN_KURTOSIS > limit(Math.sqrt(12 / information), 0.2, 1.5)
                || Math.abs(skewness) > limit(Math.sqrt(3 / information), 0.2, 0.75);
    }

    /** Why the signal is not Gaussian, as words that follow its name; empty if nothing shows that. */
    public Optional<String> notGaussian() {
        String found = "is not Gaussian: its kurtosis is " + Numbers.show(kurtosis) + " and not 3, and its skewness "
                + Numbers.show(skewness);
        if (isPeaky()) {
            return Optional.of(found + ". Its spectrum loses the peaks, and gives too little damage; use the signal"
                    + " itself, as a transient or a history");
        }
        return GAUSSIAN_KURTOSIS - kurtosis > limit(Math.sqrt(12 / information), 0.4, 1)
                ? Optional.of(
                        found + ". It may hold a sine or be clipped; give a sine as one, or use the signal itself")
                : Optional.empty();
    }

    /** Why the signal is not stationary, as words that follow its name; empty if nothing shows that. */
    public Optional<String> notStationary() {
        double limit = limit(0.5 * Math.sqrt(PARTS / information), 0.1, 0.7);
        // The RMS of few cycles scatters further down than up.
        return partRms.getMax() > rms * (1 + limit) || partRms.getMin() < rms * (1 - limit)
                ? Optional.of("is not stationary: the RMS of its eighths runs from " + Numbers.show(partRms.getMin())
                        + " to " + Numbers.show(partRms.getMax()) + ". Its spectrum averages the rough parts away, and"
                        + " gives too little damage; cut it into steady events, or use the signal itself")
                : Optional.empty();
    }

    /** A departure below the least is harmless, and one above the most is reported however short the record is. */
    private static double limit(double standardError, double least, double most) {
        return Math.clamp(SIGNIFICANT * standardError, least, most);
    }
}
