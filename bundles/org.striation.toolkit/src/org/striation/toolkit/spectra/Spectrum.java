package org.striation.toolkit.spectra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A one-sided power spectral density, per Hz, through points, and zero outside them. Two points at one frequency make a
 * step. Immutable.
 *
 * @since 1.1
 */
public final class Spectrum implements Moments {
    /** The points and weights of Gauss and Legendre on the interval from 0 to 1. */
    private static final double[] GAUSS_POINTS = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};

    private static final double[] GAUSS_WEIGHTS = {5 / 18.0, 8 / 18.0, 5 / 18.0};

    /** Over one piece of a quadrature the logarithms of frequency and level change by no more than these. */
    private static final double FREQUENCY_STEP = 0.03;

    private static final double LEVEL_STEP = 0.5;

    /** The ratio of frequencies that sets the pieces of a segment from 0 Hz. */
    private static final double WIDEST = 1e3;

    private final double[] frequencies;
    private final double[] levels;
    private final Join join;

    /** How a spectrum runs between its points. */
    public enum Join {
        /** Straight on log-log axes, as a test profile. A segment that touches a level of zero or 0 Hz is linear. */
        LOG_LOG,
        /** Straight on linear axes, as a measured spectrum. */
        LINEAR
    }

    /**
     * A spectrum through points. The arrays are copied.
     *
     * @param frequencies in Hz; at least two, not negative and never falling
     * @param levels the density at each, not negative
     * @throws IllegalArgumentException if the points are otherwise
     */
    public Spectrum(double[] frequencies, double[] levels, Join join) {
        if (frequencies.length < 2
                || frequencies.length != levels.length
                || !IntStream.range(0, levels.length)
                        .allMatch(i -> levels[i] >= 0 && frequencies[i] >= (i == 0 ? 0 : frequencies[i - 1]))) {
            throw new IllegalArgumentException("A spectrum needs two points, rising frequencies and no negative level");
        }
        this.frequencies = frequencies.clone();
        this.levels = levels.clone();
        this.join = join;
    }

    /** The frequencies of the points, in Hz, in a new array. */
    public double[] frequencies() {
        return frequencies.clone();
    }

    /** The density at each point, in a new array. */
    public double[] levels() {
        return levels.clone();
    }

    /** How the points are joined. */
    public Join join() {
        return join;
    }

    /** The frequency of the first point, in Hz. */
    public double lowest() {
        return frequencies[0];
    }

    /** The frequency of the last point, in Hz. */
    public double highest() {
        return frequencies[frequencies.length - 1];
    }

    /** This spectrum with each level multiplied by a factor that is not negative. */
    public Spectrum scaled(double factor) {
        return new Spectrum(
                frequencies, Arrays.stream(levels).map(g -> factor * g).toArray(), join);
    }

    /** The density at a frequency in Hz. At a step it is the greater level. */
    public double at(double frequency) {
        int found = Arrays.binarySearch(frequencies, frequency);
        if (found < 0) {
            int segment = -found - 2;
            return segment < 0 || segment >= levels.length - 1 ? 0 : within(segment, frequency);
        }
        double level = levels[found];
        for (int i = Math.max(0, found - 1); i <= Math.min(levels.length - 1, found + 1); i++) {
            level = frequencies[i] == frequency ? Math.max(level, levels[i]) : level;
        }
        return level;
    }

    /** The exact moment ∫fⁿG df of an order n that is not negative, with f in Hz. That of order 0 is the variance. */
    @Override
    public double moment(double order) {
        return IntStream.range(0, levels.length - 1)
                .filter(i -> frequencies[i + 1] > frequencies[i])
                .mapToDouble(i -> moment(i, order))
                .sum();
    }

    /** The spectrum as the random part of channel 0 of a {@link Vibration}. The lines' moments are right to 1e-6. */
    public List<SpectralLine> lines() {
        List<SpectralLine> lines = new ArrayList<>();
        int[] channel = {0};
        double[] imaginary = {0};
        for (int i = 0; i < levels.length - 1; i++) {
            double[] edges = pieces(i);
            for (int piece = 1; piece < edges.length; piece++) {
                double width = edges[piece] - edges[piece - 1];
                for (int point = 0; point < GAUSS_POINTS.length; point++) {
                    double f = edges[piece - 1] + GAUSS_POINTS[point] * width;
                    Phasor response = new Phasor(channel, new double[] {Math.sqrt(within(i, f))}, imaginary);
                    lines.add(new SpectralLine(f, GAUSS_WEIGHTS[point] * width, List.of(response)));
                }
            }
        }
        return lines;
    }

    /** The edges of the pieces of a segment, on each of which the density is close to a parabola. */
    private double[] pieces(int i) {
        double low = frequencies[i];
        double high = frequencies[i + 1];
        if (low == high || levels[i] + levels[i + 1] == 0) {
            return new double[0];
        }
        double span = Math.log(Math.min(WIDEST, high / low)) / FREQUENCY_STEP;
        double rise = isLogLog(i) ? Math.abs(Math.log(levels[i + 1] / levels[i])) / LEVEL_STEP : 0;
        int count = (int) Math.ceil(Math.max(span, rise));
        return IntStream.rangeClosed(0, count)
                .mapToDouble(
                        k -> low == 0 ? high * k * k / count / count : low * Math.pow(high / low, (double) k / count))
                .toArray();
    }

    private boolean isLogLog(int i) {
        return join == Join.LOG_LOG && frequencies[i] > 0 && levels[i] > 0 && levels[i + 1] > 0;
    }

    private double within(int i, double frequency) {
        if (isLogLog(i)) {
            return levels[i] * Math.pow(frequency / frequencies[i], exponent(i));
        }
        double share = Math.clamp((frequency - frequencies[i]) / (frequencies[i + 1] - frequencies[i]), 0, 1);
        return levels[i] + share * (levels[i + 1] - levels[i]);
    }

    private double exponent(int i) {
        return Math.log(levels[i + 1] / levels[i]) / Math.log(frequencies[i + 1] / frequencies[i]);
    }

    private double moment(int i, double order) {
        double low = frequencies[i];
        double high = frequencies[i + 1];
        if (isLogLog(i)) {
            return levels[i] * Math.pow(low, order + 1) * integral(Math.log(high / low), order + exponent(i) + 1);
        }
        double slope = (levels[i + 1] - levels[i]) / (high - low);
        double plain = power(low, high, order);
        return levels[i] * plain + slope * (power(low, high, order + 1) - low * plain);
    }

    /** The integral of fⁿ. */
    private static double power(double low, double high, double n) {
        return Math.pow(high, n + 1) * -integral(Math.log(low / high), n + 1);
    }

    /** (rᵉ − 1) / e for a ratio r, given by its logarithm. */
    private static double integral(double logRatio, double e) {
        return e == 0 ? logRatio : Math.expm1(e * logRatio) / e;
    }
}
