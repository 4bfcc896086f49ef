package org.striation.toolkit.spectra;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.special.Gamma;

/** An S-N curve as straight pieces on log-log axes, over which the usual densities of amplitudes have closed forms. */
final class PowerSegments {
    private static final double SAME_CORNER = 1 + 1e-6;

    /** Beyond this argument the upper incomplete gamma function of a small shape is below any double. */
    private static final double UNDERFLOW = 800;

    /** A tail that starts this much later than another is lost in its rounding. */
    private static final double LOST = 50;

    private final double[] edges;
    private final double[] slopes;

    /** The logarithm of the damage at 1 MPa on each piece's line; minus infinity where there is no damage. */
    private final double[] logDamages;

    private final double[] logGammasOfRayleigh;

    PowerSegments(DoubleUnaryOperator damage, double... corners) {
        double[] sorted = Arrays.stream(corners)
                .filter(a -> a > 0 && Double.isFinite(a))
                .sorted()
                .toArray();
        DoubleStream.Builder distinct = DoubleStream.builder().add(0);
        for (int i = 0; i < sorted.length; i++) {
            if (i == 0 || sorted[i] > SAME_CORNER * sorted[i - 1]) {
                distinct.add(sorted[i]);
            }
        }
        edges = distinct.add(Double.POSITIVE_INFINITY).build().toArray();
        slopes = new double[edges.length - 1];
        logDamages = new double[slopes.length];
        logGammasOfRayleigh = new double[slopes.length];
        for (int i = 0; i < slopes.length; i++) {
            fit(i, damage);
        }
    }

    /** Takes the line through two amplitudes inside a piece. */
    private void fit(int i, DoubleUnaryOperator damage) {
        double high = Double.isFinite(edges[i + 1]) ? edges[i + 1] : Math.max(1, 8 * edges[i]);
        double low = i == 0 ? high / 8 : edges[i];
        double ratio = Math.cbrt(high / low);
        double first = damage.applyAsDouble(low * ratio);
        slopes[i] = first > 0 ? Math.log(damage.applyAsDouble(high / ratio) / first) / Math.log(ratio) : 0;
        logDamages[i] = Math.log(first) - slopes[i] * Math.log(low * ratio);
        logGammasOfRayleigh[i] = Gamma.logGamma(1 + slopes[i] / 2);
    }

    double[] corners() {
        return Arrays.copyOfRange(edges, 1, slopes.length);
    }

    boolean isStraight() {
        return slopes.length == 1;
    }

    double greatestSlope() {
        double greatest = 0;
        for (double slope : slopes) {
            greatest = Math.max(greatest, slope);
        }
        return greatest;
    }

    /** The mean damage of amplitudes a for which (a / scale)^power has a gamma distribution of this shape. */
    double expected(double scale, double power, double shape) {
        boolean rayleigh = power == 2 && shape == 1;
        double logScale = Math.log(scale);
        double sum = 0;
        double from = 0;
        for (int i = 0; i < slopes.length; i++) {
            double to = Math.pow(edges[i + 1] / scale, power);
            double order = shape + slopes[i] / power;
            double share = Double.isFinite(logDamages[i]) ? share(order, from, to) : 0;
            if (share > 0) {
                double logGamma = rayleigh ? logGammasOfRayleigh[i] : Gamma.logGamma(order) - Gamma.logGamma(shape);
                sum += Math.exp(logDamages[i] + slopes[i] * logScale + logGamma + Math.log(share));
            }
            from = to;
        }
        return sum;
    }

    /** The probability that a gamma variable lies between two values, from the tail in which nothing cancels. */
    private static double share(double shape, double from, double to) {
        if (from > UNDERFLOW + 10 * shape) {
            return 0;
        }
        if (to < shape) {
            return Gamma.regularizedGammaP(shape, to) - Gamma.regularizedGammaP(shape, from);
        }
        return Gamma.regularizedGammaQ(shape, from)
                - (to > from + LOST + 3 * shape ? 0 : Gamma.regularizedGammaQ(shape, to));
    }
}
