package org.striation.toolkit.spectra;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** Full moment matrices, as modes give them, in strips of columns that are one vector wide and start at the diagonal. */
final class VectorMatrices implements MomentMatrices {
    private static final VectorSpecies<Double> SPECIES =
            DoubleVector.SPECIES_PREFERRED.length() > 8 ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    /** So many orders are summed in one pass, each in a register. */
    private static final int GROUP = 6;

    private final int channels;
    private final int orders;

    /** For each order: strip by strip, and in a strip row by row. Whole groups are filled with copies of the first. */
    private final double[][] strips;

    private final double[] zeros;

    VectorMatrices(PairMatrices pairs, int channels) {
        this.channels = channels;
        orders = pairs.orders();
        zeros = new double[MomentMatrices.padded(channels)];
        int[] starts = new int[Math.ceilDiv(channels, LANES) + 1];
        for (int strip = 1; strip < starts.length; strip++) {
            starts[strip] = starts[strip - 1] + LANES * (channels - (strip - 1) * LANES);
        }
        strips = new double[Math.ceilDiv(orders, GROUP) * GROUP][];
        for (int n = 0; n < strips.length; n++) {
            strips[n] = n < orders ? new double[starts[starts.length - 1]] : strips[0];
        }
        for (int pair = 0; pair < pairs.first().length; pair++) {
            int column = pairs.second()[pair];
            int strip = column / LANES;
            int at = starts[strip] + (pairs.first()[pair] - strip * LANES) * LANES + column % LANES;
            for (int n = 0; n < orders; n++) {
                strips[n][at] = pairs.values()[pair * orders + n];
            }
        }
    }

    @Override
    public double[] moments(double[][] rows, int count) {
        double[][] five = new double[SUMMED_ROWS][];
        for (int r = 0; r < SUMMED_ROWS; r++) {
            five[r] = r < count ? rows[r] : zeros;
        }
        double[] moments = new double[strips.length];
        for (int n = 0; n < orders; n += GROUP) {
            group(five, n, moments);
        }
        return moments;
    }

    /** Vectors stay in registers only as local variables, so the loops over rows and orders are written out. */
    private void group(double[][] rows, int n, double... moments) {
        double[] r0 = rows[0];
        double[] r1 = rows[1];
        double[] r2 = rows[2];
        double[] r3 = rows[3];
        double[] r4 = rows[4];
        DoubleVector m0 = DoubleVector.zero(SPECIES);
        DoubleVector m1 = m0;
        DoubleVector m2 = m0;
        DoubleVector m3 = m0;
        DoubleVector m4 = m0;
        DoubleVector m5 = m0;
        int at = 0;
        for (int column = 0; column < channels; column += LANES) {
            DoubleVector c0 = load(r0, column);
            DoubleVector c1 = load(r1, column);
            DoubleVector c2 = load(r2, column);
            DoubleVector c3 = load(r3, column);
            DoubleVector c4 = load(r4, column);
            for (int i = column; i < channels; i++) {
                DoubleVector products = c0.mul(r0[i])
                        .add(c1.mul(r1[i]))
                        .add(c2.mul(r2[i]))
                        .add(c3.mul(r3[i]))
                        .add(c4.mul(r4[i]));
                m0 = m0.add(products.mul(load(strips[n], at)));
                m1 = m1.add(products.mul(load(strips[n + 1], at)));
                m2 = m2.add(products.mul(load(strips[n + 2], at)));
                m3 = m3.add(products.mul(load(strips[n + 3], at)));
                m4 = m4.add(products.mul(load(strips[n + 4], at)));
                m5 = m5.add(products.mul(load(strips[n + 5], at)));
                at += LANES;
            }
        }
        moments[n] = m0.reduceLanes(VectorOperators.ADD);
        moments[n + 1] = m1.reduceLanes(VectorOperators.ADD);
        moments[n + 2] = m2.reduceLanes(VectorOperators.ADD);
        moments[n + 3] = m3.reduceLanes(VectorOperators.ADD);
        moments[n + 4] = m4.reduceLanes(VectorOperators.ADD);
        moments[n + 5] = m5.reduceLanes(VectorOperators.ADD);
    }

    @Override
    public double[] covariance(double[][] rows, int order) {
        double[] images = images(rows, strips[order]);
        double[] covariance = new double[TENSOR_ROWS * TENSOR_ROWS];
        for (int a = 0; a < TENSOR_ROWS; a++) {
            for (int b = 0; b <= a; b++) {
                covariance[a * TENSOR_ROWS + b] = symmetric(images, rows, a, b);
                covariance[b * TENSOR_ROWS + a] = covariance[a * TENSOR_ROWS + b];
            }
        }
        return covariance;
    }

    /** Each row times the triangular matrix, one after another. */
    private double[] images(double[][] rows, double... matrix) {
        int stride = zeros.length;
        double[] images = new double[TENSOR_ROWS * stride];
        int at = 0;
        for (int column = 0; column < channels; column += LANES) {
            DoubleVector y0 = DoubleVector.zero(SPECIES);
            DoubleVector y1 = y0;
            DoubleVector y2 = y0;
            DoubleVector y3 = y0;
            DoubleVector y4 = y0;
            DoubleVector y5 = y0;
            for (int i = column; i < channels; i++) {
                DoubleVector entries = load(matrix, at);
                y0 = y0.add(entries.mul(rows[0][i]));
                y1 = y1.add(entries.mul(rows[1][i]));
                y2 = y2.add(entries.mul(rows[2][i]));
                y3 = y3.add(entries.mul(rows[3][i]));
                y4 = y4.add(entries.mul(rows[4][i]));
                y5 = y5.add(entries.mul(rows[5][i]));
                at += LANES;
            }
            y0.intoArray(images, column);
            y1.intoArray(images, stride + column);
            y2.intoArray(images, 2 * stride + column);
            y3.intoArray(images, 3 * stride + column);
            y4.intoArray(images, 4 * stride + column);
            y5.intoArray(images, 5 * stride + column);
        }
        return images;
    }

    private double symmetric(double[] images, double[][] rows, int a, int b) {
        int stride = zeros.length;
        DoubleVector sum = DoubleVector.zero(SPECIES);
        for (int column = 0; column < stride; column += LANES) {
            sum = sum.add(load(images, a * stride + column).mul(load(rows[b], column)))
                    .add(load(images, b * stride + column).mul(load(rows[a], column)));
        }
        return sum.reduceLanes(VectorOperators.ADD) / 2;
    }

    private static DoubleVector load(double[] array, int at) {
        return DoubleVector.fromArray(SPECIES, array, at);
    }
}
