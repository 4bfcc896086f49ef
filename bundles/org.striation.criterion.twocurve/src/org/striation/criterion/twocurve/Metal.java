package org.striation.criterion.twocurve;

import java.util.Optional;
import org.striation.api.criterion.StaticStrength;

/**
 * What the method knows of a material. Amplitudes are von Mises values in MPa; a strain is taken times 3G, so that it
 * equals the stress while the metal is elastic.
 *
 * @param curves empty if only the limits are known
 * @param limits empty if there is no knee
 * @param plasticity empty for an elastic material
 * @param sensitivity M, the sensitivity to mean stress
 * @param brittle whether it is a casting that follows its principal stress
 */
record Metal(
        Optional<CurvePair> curves,
        Optional<Limits> limits,
        Optional<Plasticity> plasticity,
        double sensitivity,
        boolean brittle,
        StaticStrength strength) {
    /** The weight of F² in an elastic cycle. This and the next were chosen on the tests that the manual lists. */
    static final double ELASTIC_WEIGHT = 0.75;

    /** What a fully plastic cycle adds to that weight. */
    static final double PLASTIC_WEIGHT = 3;

    /** The greatest ratio of mean to amplitude that counts, which is that of R = 0.5. */
    static final double HIGHEST_MEAN = 3;

    /** The fully reversed stress amplitudes at the two knees. */
    record Limits(double tension, double torsion) {
        /** The limit for the blend x. */
        double at(double blend) {
            double blended = torsion * Math.pow(tension / torsion, blend);
            return blend > 1 ? Math.min(blended, tension) : blended;
        }
    }

    Metal withoutLimits() {
        return new Metal(curves, Optional.empty(), plasticity, sensitivity, brittle, strength);
    }

    Metal limitsAlone() {
        return new Metal(Optional.empty(), limits, Optional.empty(), sensitivity, brittle, strength);
    }

    /** The stress amplitude of a cycle. */
    double stress(double amplitude) {
        return plasticity.isPresent() ? plasticity.get().stress(amplitude) : amplitude;
    }

    /** The weight of F² in a cycle, given what {@link #stress} gives for its amplitude. */
    static double weight(double amplitude, double stress) {
        return ELASTIC_WEIGHT + PLASTIC_WEIGHT * Math.max(0, 1 - stress / amplitude);
    }

    /**
     * The amplitude of the proportional, fully reversed cycle that does the same damage.
     *
     * @param stress what {@link #stress} gives for the amplitude
     * @param widthSquared F²
     */
    double equivalent(double amplitude, double stress, double mean, double widthSquared) {
        double ratio = Math.clamp(mean / (stress * Math.sqrt(1 + widthSquared)), -1, HIGHEST_MEAN);
        return amplitude * Math.sqrt(1 + weight(amplitude, stress) * widthSquared) * (1 + sensitivity * ratio);
    }
}
