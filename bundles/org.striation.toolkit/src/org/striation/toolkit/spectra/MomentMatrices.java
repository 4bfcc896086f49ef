package org.striation.toolkit.spectra;

/**
 * The matrices Λₙ = Re ∫fⁿ G df of the channels of a vibration, for several orders n. A stress with the weights w on the
 * channels has the moments wᵀΛₙw, at a cost that does not depend on the number of lines. Immutable.
 *
 * <p>Weights come as rows, each {@link #padded} with zeros.
 */
interface MomentMatrices {
    /** The most rows whose moments are summed: the coordinates of a deviator. */
    int SUMMED_ROWS = 5;

    /** The rows of a covariance: the coordinates of a tensor. */
    int TENSOR_ROWS = 6;

    /** The length of a row, which whole vectors fill. */
    static int padded(int channels) {
        return Math.ceilDiv(channels, 8) * 8;
    }

    /** For each order, the sum of the moments of the first rows. */
    double[] moments(double[][] rows, int count);

    /** The moments of the order with this index between six rows, as a 6 × 6 matrix row by row. */
    double[] covariance(double[][] rows, int order);
}
