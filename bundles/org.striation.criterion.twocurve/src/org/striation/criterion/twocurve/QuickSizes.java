package org.striation.criterion.twocurve;

/**
 * Sizes of the weighted columns of a {@link FloatLoad}, for the search among directions. They are right to 1e-5. An
 * instance serves one thread.
 */
interface QuickSizes {
    /**
     * How the size grows at some weights.
     *
     * @param gradient in any unit
     * @param from with an infinite exponent the lowest step, and otherwise 0
     * @param to the highest step, likewise
     */
    record Slope(double[] gradient, int from, int to) {}

    /** The size for each set of weights. */
    double[] of(double[]... weights);

    Slope at(double... weights);
}
