package org.striation.toolkit.spectra;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * Makes a stationary Gaussian signal from a spectrum, by one inverse Fourier transform of normal coefficients. A seed
 * gives the same signal on every machine.
 *
 * @since 1.1
 */
public final class Synthesis {
    private static final int MOST_SAMPLES = 1 << 30;

    private Synthesis() {}

    /**
     * A signal of zero mean in the root of the spectrum's unit times Hz. It is the start of a periodic one, whose length
     * is the next power of two. Its RMS scatters about the spectrum's, as that of a measurement does.
     *
     * @param rate samples in a second, more than twice the highest frequency; ten times follows the peaks
     * @param samples how many, from 1 to 2³⁰
     * @throws IllegalArgumentException if either is out of range
     */
    public static double[] signal(Spectrum spectrum, double rate, int samples, long seed) {
        if (!(rate > 2 * spectrum.highest()) || samples < 1 || samples > MOST_SAMPLES) {
            throw new IllegalArgumentException("Cannot make " + samples + " samples at " + rate
                    + " a second of a spectrum up to " + spectrum.highest() + " Hz");
        }
        int size = sizeFor(samples);
        return Arrays.copyOf(pair(LineSpectrum.of(spectrum).variances(rate, size), new Random(seed))[0], samples);
    }

    /** The least power of two, from four, that holds so many samples. */
    static int sizeFor(int samples) {
        return Math.max(4, Integer.highestOneBit(samples - 1) << 1);
    }

    /**
     * Two independent periodic signals: the real and the imaginary part of one transform.
     *
     * @param variances that at each multiple of the fundamental, for half as many as there are samples
     */
    static double[][] pair(double[] variances, Random random) {
        int size = 2 * variances.length;
        double[][] parts = new double[2][size];
        for (int k = 1; k < variances.length; k++) {
            if (variances[k] > 0) {
                double deviation = size * Math.sqrt(variances[k] / 2);
                for (double[] part : parts) {
                    part[k] = deviation * random.nextGaussian();
                    part[size - k] = deviation * random.nextGaussian();
                }
            }
        }
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.INVERSE);
        return parts;
    }
}
