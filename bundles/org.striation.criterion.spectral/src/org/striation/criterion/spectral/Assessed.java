package org.striation.criterion.spectral;

import java.util.Optional;
import org.striation.mechanics.plane.Plane;
import org.striation.toolkit.spectra.CycleDamage;
import org.striation.toolkit.spectra.Response;

/**
 * The stress that is assessed at a location.
 *
 * @param plane empty for the von Mises stress
 * @param mean the static mean for the mean stress rule, in MPa
 * @param curve the damage of a cycle about that mean
 */
record Assessed(Optional<Plane> plane, Response response, double mean, CycleDamage curve) {
    static Assessed vonMises(Motion motion, Metal metal) {
        double mean = motion.spread().vonMisesMean(motion.mean());
        return new Assessed(Optional.empty(), motion.local().vonMises(), mean, metal.under(mean));
    }

    static Assessed on(Plane plane, Measure measure, Motion motion, Metal metal) {
        double mean = measure.mean(motion.mean(), plane);
        return new Assessed(
                Optional.of(plane), motion.local().resolved(measure.weights(plane)), mean, metal.under(mean));
    }

    /** The slope of the S-N curve that acts here. */
    double slope() {
        return curve.slope(response.rms());
    }
}
