package org.striation.load.vibration;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * How the mean square of one input is spread over frequency.
 *
 * @param frequencies in Hz, rising
 * @param meanSquares that of the band about each
 */
record InputPower(double[] frequencies, double[] meanSquares) {
    /** A faint tail of a measured signal does not count as a part of the load. */
    private static final double TAIL = 0.005;

    double total() {
        return Arrays.stream(meanSquares).sum();
    }

    /** The frequency above which hardly any of it lies; 0 if there is no input. */
    double top() {
        double tail = TAIL * total();
        double above = 0;
        for (int line = frequencies.length - 1; line >= 0; line--) {
            above += meanSquares[line];
            if (above > tail) {
                return frequencies[line];
            }
        }
        return 0;
    }

    /** The mean square of a response whose gain at each frequency is given. */
    double through(DoubleUnaryOperator gain) {
        return IntStream.range(0, frequencies.length)
                .mapToDouble(line -> meanSquares[line] * Math.pow(gain.applyAsDouble(frequencies[line]), 2))
                .sum();
    }
}
