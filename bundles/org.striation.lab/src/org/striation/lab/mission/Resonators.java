package org.striation.lab.mission;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.striation.api.InputException;

/**
 * The oscillators of a fatigue damage spectrum (Lalanne, Mechanical Vibration and Shock Analysis, volumes 4 and 5). A
 * cycle of relative displacement z, as an amplitude in metres, does the damage z to the power of the slope.
 *
 * @param frequencies the natural frequencies in Hz, rising; nobody may change them
 * @param quality the factor Q = 1 / (2ζ)
 * @param slope the exponent k of the S-N curve
 */
public record Resonators(double[] frequencies, double quality, double slope) {
    private static final double LEAST_AN_OCTAVE = 12;
    private static final double MOST_QUALITY = 100;
    /** A steeper curve would make the damage of small displacements underflow. */
    private static final double STEEPEST = 30;

    /**
     * Oscillators at these corners, and between them so close that their resonances overlap.
     *
     * @param corners in Hz, above 0; the least and the greatest bound the range
     */
    public static Resonators through(DoubleStream corners, double quality, double slope) {
        if (quality < 1 || quality > MOST_QUALITY) {
            throw new InputException("Q must lie from 1 to 100; it is 1 / (2 × damping), such as 10 for 5 %");
        }
        if (slope < 1 || slope > STEEPEST) {
            throw new InputException("the slope must lie from 1 to 30; it is the k of N = C / amplitude^k, such as 6");
        }
        double step = Math.log(2) / Math.max(LEAST_AN_OCTAVE, LEAST_AN_OCTAVE * quality / 10);
        return new Resonators(subdivided(corners, step), quality, slope);
    }

    /** The distinct points, and between them others whose logarithms are at most a step apart. */
    static double[] subdivided(DoubleStream points, double step) {
        double[] corners = points.sorted().distinct().toArray();
        DoubleStream between = IntStream.range(1, corners.length).boxed().flatMapToDouble(i -> {
            double ratio = corners[i] / corners[i - 1];
            int count = corners[i - 1] == 0 ? 1 : (int) Math.ceil(Math.log(ratio) / step - 1e-9);
            return IntStream.range(1, count).mapToDouble(k -> corners[i - 1] * Math.pow(ratio, (double) k / count));
        });
        return DoubleStream.concat(Arrays.stream(corners), between).sorted().toArray();
    }

    double damping() {
        return 0.5 / quality;
    }

    int count() {
        return frequencies.length;
    }
}
