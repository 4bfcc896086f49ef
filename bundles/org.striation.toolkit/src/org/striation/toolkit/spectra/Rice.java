package org.striation.toolkit.spectra;

/** The amplitudes of a sine on a narrow-band Gaussian signal, after Rice (1945). */
final class Rice {
    /** The density ends this many standard deviations from the sine's amplitude, before the curve shifts its weight. */
    private static final double REACH = 8;

    /** Above this argument the asymptotic series of the Bessel function is right to the last digits. */
    private static final double LARGE = 20;

    private static final double SMALL_TERM = 1e-14;
    private static final int MOST_TERMS = 100;

    private Rice() {}

    /** The mean damage of a cycle, for the sine's amplitude and the random part's RMS. */
    static double damage(CycleDamage damage, double sine, double rms) {
        if (rms <= SMALL_TERM * sine || sine == 0) {
            return sine == 0 ? damage.rayleigh(rms) : damage.at(sine);
        }
        double variance = rms * rms;
        return damage.integral(
                Math.max(0, sine - REACH * rms),
                sine + (REACH + Math.sqrt(damage.steepest())) * rms,
                a -> a
                        / variance
                        * Math.exp(-(a - sine) * (a - sine) / (2 * variance))
                        * scaledBessel(a * sine / variance));
    }

    /** exp(−x) I₀(x), by 9.6.12 and 9.7.1 of Abramowitz and Stegun. Commons Math has no modified Bessel function. */
    private static double scaledBessel(double x) {
        double sum = 1;
        double term = 1;
        for (int k = 1; k < MOST_TERMS && term > SMALL_TERM * sum; k++) {
            term *= x < LARGE ? x * x / (4.0 * k * k) : (2.0 * k - 1) * (2 * k - 1) / (8 * k * x);
            sum += term;
        }
        return x < LARGE ? sum * Math.exp(-x) : sum / Math.sqrt(2 * Math.PI * x);
    }
}
