package org.striation.criterion.weld;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.striation.toolkit.spectra.CycleDamage;
import org.striation.toolkit.weldcurve.WeldCurve;
import org.striation.toolkit.weldcurve.WeldLine;

/**
 * A curve with all that acts on a range before a branch is chosen.
 *
 * @param cap the curve that it never rises above
 * @param factor on every range
 */
record Resistance(WeldCurve curve, Optional<Cap> cap, MeanRule mean, double factor) {
    /** Lines that are nearly parallel cross far from any stress, in MPa. */
    private static final double LEAST_CORNER = 1e-3;

    private static final double GREATEST_CORNER = 1e7;

    /** A line that bears so many times its own ranges. */
    record Cap(WeldLine line, double times) {}

    Resistance times(double more) {
        return new Resistance(curve, cap, mean, factor * more);
    }

    WeldLine line() {
        return curve.line();
    }

    /** The range with which a cycle enters the curve. */
    double effective(double range, double meanStress) {
        return factor * mean.range().applyAsDouble(range, meanStress);
    }

    double cycles(double effective, boolean constant) {
        double own = line().cycles(effective, constant);
        return cap.isEmpty()
                ? own
                : Math.min(own, cap.get().line().cycles(effective / cap.get().times(), constant));
    }

    /** The variable-amplitude curve against amplitudes, without the factor. */
    CycleDamage ofAmplitudes() {
        WeldLine own = line();
        DoubleStream.Builder corners =
                DoubleStream.builder().add(own.kneeRange()).add(own.range(own.cutoff(), false));
        cap.ifPresent(limit -> {
            WeldLine other = limit.line();
            corners.add(limit.times() * other.kneeRange());
            for (double[] a : new double[][] {{own.logA(), own.slope()}, {own.lowerLogA(), own.lowerSlope()}}) {
                for (double[] b :
                        new double[][] {{other.logA(), other.slope()}, {other.lowerLogA(), other.lowerSlope()}}) {
                    corners.add(Math.pow(10, (b[0] + b[1] * Math.log10(limit.times()) - a[0]) / (b[1] - a[1])));
                }
            }
        });
        return CycleDamage.of(
                amplitude -> 1 / cycles(2 * amplitude, false),
                corners.build()
                        .filter(range -> range > LEAST_CORNER && range < GREATEST_CORNER)
                        .map(range -> range / 2)
                        .toArray());
    }

    double range(double cycles, boolean constant) {
        double own = line().range(cycles, constant);
        return cap.isEmpty()
                ? own
                : Math.min(own, cap.get().times() * cap.get().line().range(cycles, constant));
    }
}
