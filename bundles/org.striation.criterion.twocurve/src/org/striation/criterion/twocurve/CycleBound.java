package org.striation.criterion.twocurve;

/**
 * The most damage that one counted cycle of an amplitude can do at a location. It never falls as the amplitude rises.
 *
 * @param notch what a notch rule has yet to do to the amplitudes
 * @param spread bounds 1 + F² of the true strain
 * @param mean bounds σm; it is not negative, and may be infinite
 * @param blockRho bounds the ρ of the true stress in the block; it may be infinite
 * @param rho bounds that of each cycle alone, and is no less
 */
record CycleBound(
        Metal metal, CurvePair curves, NotchGrowth notch, double spread, double mean, double blockRho, double rho) {
    /** The logarithm of the damage. */
    double logDamage(double given) {
        double amplitude = notch.strain(given);
        if (Double.isInfinite(amplitude)) {
            return amplitude;
        }
        double stress = metal.stress(amplitude);
        double widening = Math.sqrt(1 + Metal.weight(amplitude, stress) * (spread - 1));
        // The mean counts for most either on a straight path or on the widest one.
        double ofMean =
                Math.min(Metal.HIGHEST_MEAN * widening, mean / stress * Math.max(1, widening / Math.sqrt(spread)));
        double equivalent = amplitude * (widening + metal.sensitivity() * ofMean);
        double alone = amplitude * (1 + metal.sensitivity() * Math.min(Metal.HIGHEST_MEAN, mean / stress));
        return -Math.min(
                curves.shortestLogLife(equivalent, Block.blend(blockRho)),
                curves.shortestLogLife(alone, Block.blend(rho)));
    }
}
