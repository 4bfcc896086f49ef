package org.striation.criterion.twocurve;

import java.util.Optional;
import org.striation.toolkit.strainlife.YieldEnvelope;

/**
 * The most damage that one counted cycle of an amplitude can do at a location, on any blend of the curves. It never falls
 * as the amplitude rises.
 *
 * @param envelope if present, the amplitudes are elastic ones that a notch rule has yet to correct
 * @param elasticSpread bounds 1 + F² of the path whose amplitudes are given
 * @param spread bounds 1 + F² of the true strain
 * @param mean bounds σm; it is not negative, and may be infinite
 */
record CycleBound(
        Metal metal, CurvePair curves, Optional<YieldEnvelope> envelope, double elasticSpread, double spread, double mean) {
    /** A path yields as its total size does, and a cycle along one direction has its share of the added strain. */
    double strain(double amplitude) {
        if (envelope.isEmpty()) {
            return amplitude;
        }
        double width = Math.sqrt(elasticSpread);
        double extra = envelope.get().amplitudes(2 * width * amplitude).extraStrain();
        return amplitude + metal.plasticity().orElseThrow().modulus() * extra / width;
    }

    /** The logarithm of the damage. */
    double logDamage(double given) {
        double amplitude = strain(given);
        if (Double.isInfinite(amplitude)) {
            return amplitude;
        }
        double stress = metal.stress(amplitude);
        double widening = Math.sqrt(1 + Metal.weight(amplitude, stress) * (spread - 1));
        // The mean counts for most either on a straight path or on the widest one.
        double ofMean = Math.min(
                Metal.HIGHEST_MEAN * widening, mean / stress * Math.max(1, widening / Math.sqrt(spread)));
        return -curves.shortestLogLife(amplitude * (widening + metal.sensitivity() * ofMean));
    }
}
