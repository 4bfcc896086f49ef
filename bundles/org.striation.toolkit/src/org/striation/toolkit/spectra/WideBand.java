package org.striation.toolkit.spectra;

import org.apache.commons.math3.special.Gamma;
import org.striation.api.InputException;
import org.striation.api.Numbers;

/** The damage in one second by each formula for a wide band, in the symbols of docs/methods/spectral.md. */
final class WideBand {
    /** For each of the terms u, v, w, uu, uv, uw, vv, vw and ww of the fit: a, b and c of a + b / κ + c ln κ. */
    private static final double[][] FIT = {
        {17.128, -7.382, -10.009},
        {-9.974, -0.627, 5.284},
        {2.653, -0.455, -0.963},
        {-8.753, 2.021, -9.390},
        {7.601, 14.258, 21.774},
        {-16.304, 0.966, 5.747},
        {-11.935, 22.790, -16.407},
        {-1.088, 8.305, 11.865},
        {2.462, -6.789, -3.737}
    };

    /** A weight below this is rounding. */
    private static final double NO_WEIGHT = 1e-7;

    private final Moments moments;
    private final CycleDamage damage;
    private final double rms;
    private final double alpha2;
    private final double peaks;
    private final double rayleigh;

    WideBand(Moments moments, CycleDamage damage) {
        this.moments = moments;
        this.damage = damage;
        rms = moments.rms();
        alpha2 = moments.alpha(2);
        peaks = moments.peaks();
        rayleigh = damage.rayleigh(rms);
    }

    /** α₁ is never below α₂, but for rounding. */
    private double alpha1() {
        return Math.max(alpha2, moments.alpha(1));
    }

    double dirlik() {
        double x = alpha1() * alpha2;
        double d1 = 2 * (x - alpha2 * alpha2) / (1 + alpha2 * alpha2);
        double y = 1 - alpha2 - d1 + d1 * d1;
        double r = (alpha2 - x - d1 * d1) / y;
        double d2 = y / (1 - r);
        return checked(
                "dirlik",
                d1 * damage.expected(1.25 * d1 * rms, 1, 1)
                        + d2 * damage.rayleigh(Math.abs(r) * rms)
                        + (1 - d1 - d2) * rayleigh);
    }

    double tovoBenasciutti() {
        double alpha1 = alpha1();
        double gap = alpha1 - alpha2;
        double rest = 1 - alpha2;
        double b = Math.min(1, gap * (1.112 * (1 - alpha1) * rest * Math.exp(2.11 * alpha2) + gap) / (rest * rest));
        return peaks * (b * alpha2 * rayleigh + (1 - b) * damage.rayleigh(alpha2 * rms));
    }

    double zhaoBaker() {
        double beta = 1.1 + 9 * Math.max(0, alpha2 - 0.9);
        double scale = Math.pow(8 - 7 * alpha2, -1 / beta);
        double w = (1 - alpha2) / (1 - Math.sqrt(2 / Math.PI) * Gamma.gamma(1 + 1 / beta) * scale);
        if (w > 1) {
            throw outOfRange("zhao-baker");
        }
        return checked("zhao-baker", w * damage.expected(scale * rms, beta, 1) + (1 - w) * rayleigh);
    }

    double park() {
        double m2 = moments.alpha(0.95) * moments.alpha(1.97);
        double m3 = moments.alpha(0.54) * moments.alpha(0.93) * moments.alpha(1.95);
        double c1 = (m2 - m3) / (alpha2 * alpha2 * (1 - alpha2));
        double c2 = (m3 - alpha2 * m2) / (1 - alpha2);
        double c3 = 1 - c1 - c2;
        double h = Math.PI * (alpha2 - c1 * alpha2 - c2) / (2 * c3);
        double halfNormal = Math.abs(c3) < NO_WEIGHT ? 0 : damage.expected(Math.sqrt(2) * Math.abs(h) * rms, 2, 0.5);
        return checked("park", c1 * damage.rayleigh(alpha2 * rms) + c2 * rayleigh + c3 * halfNormal);
    }

    /** Alone, the fit gives far too little damage under faint content of high frequency. */
    double corrected() {
        double slope = Math.clamp(damage.slope(rms), Estimator.LEAST_SLOPE, Estimator.GREATEST_SLOPE);
        double logSlope = Math.log(slope);
        double u = Math.sqrt(-Math.log(moments.alpha(0.25)));
        double v = Math.sqrt(-Math.log(moments.alpha(0.5)));
        double w = Math.sqrt(-Math.log(alpha1()));
        double[] terms = {u, v, w, u * u, u * v, u * w, v * v, v * w, w * w};
        double exponent = 0;
        for (int i = 0; i < terms.length; i++) {
            exponent += terms[i] * (FIT[i][0] + FIT[i][1] / slope + FIT[i][2] * logSlope);
        }
        return Math.max(tovoBenasciutti(), alpha2 * peaks * rayleigh * Math.exp(Math.min(0, exponent)));
    }

    private double checked(String id, double ofPeak) {
        if (!(ofPeak >= 0)) {
            throw outOfRange(id);
        }
        return peaks * ofPeak;
    }

    private InputException outOfRange(String id) {
        return new InputException(
                "estimator=" + id + " does not hold for a stress spectrum with the irregularity factor "
                        + Numbers.show(alpha2) + ", as its weights are then no probabilities; set estimator=corrected");
    }
}
