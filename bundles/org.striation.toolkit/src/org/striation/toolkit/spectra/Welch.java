package org.striation.toolkit.spectra;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.striation.api.InputException;

/**
 * The one-sided spectra and cross-spectra of signals, after Welch, IEEE Trans. Audio Electroacoust. 15 (1967) 70-73.
 * Each signal loses its mean, and is cut into half-overlapping segments under a Hann window. Signals count from 0.
 * Immutable.
 *
 * @since 1.1
 */
public final class Welch {
    private static final int SHORTEST_SEGMENT = 32;
    private static final int LONGEST_USUAL_SEGMENT = 1 << 16;
    /** A record of eight segments gives fifteen averages. */
    private static final int SEGMENTS = 8;

    private final int segment;
    private final int averages;
    private final double interval;
    /** The parts of E[Xₗ conj(Xₘ)], by l, by m up to l, and by line. */
    private final double[][][] real;

    private final double[][][] imaginary;

    /**
     * Estimates the spectra with segments of the {@link #usualSegment usual length}.
     *
     * @throws InputException if the signals are too short, or are not in step
     */
    public Welch(List<SampledSignal> signals) {
        this(signals, usualSegment(signals.getFirst()));
    }

    /**
     * Estimates the spectra.
     *
     * @param segment the samples in a segment: a power of two, at least 32
     * @throws InputException if the segment is otherwise, or if the signals are shorter or are not in step
     */
    public Welch(List<SampledSignal> signals, int segment) {
        SampledSignal first = signals.getFirst();
        int samples = first.values().length;
        if (!signals.stream().allMatch(first::isInStepWith)) {
            throw new InputException("the signals differ in length or rate; resample them to the same instants");
        }
        if (segment < SHORTEST_SEGMENT || Integer.bitCount(segment) != 1) {
            throw new InputException("a segment must have a power of two of samples, at least " + SHORTEST_SEGMENT);
        }
        if (samples < segment) {
            throw new InputException("the signal has " + samples + " samples, and one segment of its spectrum needs "
                    + segment + "; measure for longer, or ask for wider lines");
        }
        this.segment = segment;
        interval = first.interval();
        averages = (samples - segment) / (segment / 2) + 1;
        real = triangle(signals.size());
        imaginary = triangle(signals.size());
        double[] window = IntStream.range(0, segment)
                .mapToDouble(i -> 0.5 - 0.5 * Math.cos(Math.TAU * i / segment))
                .toArray();
        double scale =
                interval / (averages * Arrays.stream(window).map(w -> w * w).sum());
        double[] means = signals.stream().mapToDouble(SampledSignal::mean).toArray();
        double[][][] transforms = new double[signals.size()][2][segment];
        for (int k = 0; k < averages; k++) {
            for (int l = 0; l < transforms.length; l++) {
                double[] values = signals.get(l).values();
                for (int i = 0; i < segment; i++) {
                    transforms[l][0][i] = window[i] * (values[k * (segment / 2) + i] - means[l]);
                }
                Arrays.fill(transforms[l][1], 0);
                FastFourierTransformer.transformInPlace(
                        transforms[l], DftNormalization.STANDARD, TransformType.FORWARD);
                for (int m = 0; m <= l; m++) {
                    add(transforms[l], transforms[m], scale, real[l][m], imaginary[l][m]);
                }
            }
        }
    }

    private double[][][] triangle(int count) {
        return IntStream.range(0, count)
                .mapToObj(l -> new double[l + 1][segment / 2 + 1])
                .toArray(double[][][]::new);
    }

    private static void add(double[][] x, double[][] y, double scale, double[] re, double[] im) {
        for (int line = 0; line < re.length; line++) {
            // 0 Hz and the Nyquist line have no twin at a negative frequency.
            double weight = line == 0 || line == re.length - 1 ? scale : 2 * scale;
            re[line] += weight * (x[0][line] * y[0][line] + x[1][line] * y[1][line]);
            im[line] += weight * (x[1][line] * y[0][line] - x[0][line] * y[1][line]);
        }
    }

    /** The longest segment, up to 65,536 samples, that gives fifteen averages or more; never below 32 samples. */
    public static int usualSegment(SampledSignal signal) {
        return Math.clamp(
                Integer.highestOneBit(signal.values().length / SEGMENTS), SHORTEST_SEGMENT, LONGEST_USUAL_SEGMENT);
    }

    /** The shortest segment whose lines are at most so many Hz apart. It may be longer than the signal. */
    public static int segmentFor(SampledSignal signal, double spacing) {
        double needed = (1 - 1e-9) / (spacing * signal.interval());
        return 2 * Integer.highestOneBit((int) Math.clamp(Math.ceil(needed), SHORTEST_SEGMENT, 1 << 30) - 1);
    }

    /** The number of segments that were averaged. */
    public int averages() {
        return averages;
    }

    /** The Hz between lines. */
    public double spacing() {
        return 1 / (segment * interval);
    }

    /** The frequency of each line in Hz, from 0 to half the rate of sampling, in a new array. */
    public double[] frequencies() {
        return IntStream.rangeClosed(0, segment / 2)
                .mapToDouble(line -> line * spacing())
                .toArray();
    }

    /** The density of one signal, in the square of its unit per Hz, joined linearly. */
    public Spectrum spectrum(int signal) {
        return new Spectrum(frequencies(), real[signal][signal], Spectrum.Join.LINEAR);
    }

    /**
     * The coherence γ² of two signals at each line, from 0 to 1, in a new array. That of independent signals comes out
     * at about 1 / {@link #averages}.
     */
    public double[] coherence(int first, int second) {
        int l = Math.max(first, second);
        int m = Math.min(first, second);
        return IntStream.rangeClosed(0, segment / 2)
                .mapToDouble(line -> {
                    double cross = Math.hypot(real[l][m][line], imaginary[l][m][line]);
                    double own = real[l][l][line] * real[m][m][line];
                    return own > 0 ? Math.min(1, cross * cross / own) : 0;
                })
                .toArray();
    }

    /** The degrees, from −180 to 180, by which the second signal lags the first at each line, in a new array. */
    public double[] phase(int first, int second) {
        int l = Math.max(first, second);
        int m = Math.min(first, second);
        double sign = first == l ? 1 : -1;
        return IntStream.rangeClosed(0, segment / 2)
                .mapToDouble(line -> Math.toDegrees(Math.atan2(sign * imaginary[l][m][line], real[l][m][line])))
                .toArray();
    }
}
