package org.striation.toolkit.spectra;

/**
 * The moments of a one-sided spectrum, and what follows from them for a Gaussian signal. Frequencies are in Hz.
 *
 * @since 1.1
 */
@FunctionalInterface
public interface Moments {
    /** The moment ∫fⁿG df of an order n. */
    double moment(double order);

    /** The root of the variance. */
    default double rms() {
        return Math.sqrt(moment(0));
    }

    /** How often in a second the signal rises through its mean; 0 if there is no signal. */
    default double upcrossings() {
        double variance = moment(0);
        return variance > 0 ? Math.sqrt(moment(2) / variance) : 0;
    }

    /** How many maxima the signal has in a second; 0 if there is no signal. */
    default double peaks() {
        double second = moment(2);
        return second > 0 ? Math.sqrt(moment(4) / second) : 0;
    }

    /** The bandwidth parameter αₙ = mₙ / √(m₀ m₂ₙ), which is 1 for a narrow band and less for a wide one. */
    default double alpha(double order) {
        double scale = rms() * Math.sqrt(moment(2 * order));
        return scale > 0 ? Math.min(1, moment(order) / scale) : 1;
    }
}
