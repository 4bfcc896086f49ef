package org.striation.criterion.spectral;

import org.striation.api.criterion.Flag;
import org.striation.api.criterion.Outcome;
import org.striation.toolkit.path.TurningStrain;
import org.striation.toolkit.spectra.Estimator;
import org.striation.toolkit.spectra.Response;
import org.striation.toolkit.stresslife.StressLifeModel;

/** Flags what one stress and one estimator do not see, each with the factor by which the stress may be underrated. */
final class Doubts {
    private static final Flag HYDROSTATIC = new Flag(
            "hydrostatic-unseen",
            "a normal stress is greater than the von Mises stress, which is blind to hydrostatic stress; check such a"
                    + " location with stress=normal");
    private static final Flag PHASE = new Flag(
            "non-proportional",
            "the stresses vibrate out of phase or at different frequencies, so the principal axes turn; one stress's"
                    + " spectrum does not see that, and tests fail earlier under it. Check such a location with a signal as"
                    + " a transient load and a multiaxial criterion such as two-curve");
    private static final Flag SHEAR_GOVERNS = new Flag(
            "shear-governs",
            "shear governs here, and the material is weaker in torsion than in tension, which the normal stress does not"
                    + " allow for; check such a location with stress=von-mises or stress=shear");
    private static final Flag TENSION_GOVERNS = new Flag(
            "tension-governs",
            "the normal stress comes nearer to the tension curve than the shear stress to the torsion curve; check such a"
                    + " location with stress=normal");
    private static final Flag BIAXIAL = new Flag(
            "biaxial-tension",
            "a second normal stress vibrates with the first, which the normal stress on one plane does not see; in"
                    + " published tests that lowered the strength by about a tenth");
    private static final Flag ESTIMATOR_LOW = new Flag(
            "estimator-low",
            "the estimator gives over a tenth less damage than estimator=corrected, which is nearer to rainflow counts;"
                    + " use that, or estimator=simulated");
    private static final Flag SLOPE = new Flag(
            "slope-untested",
            "the slope of the S-N curve that acts here lies outside 3 to 12, where the estimators were measured, as it"
                    + " may below a knee; estimator=narrow-band is safe at any slope");

    /** As for stress-life, a stress that is underrated by less is not flagged. */
    private static final double NOTABLE = 1.06;

    private static final double LEAST_FACTOR = 1.01;
    private static final double LESS_DAMAGE = 0.9;
    private static final double ROUNDING = 1e-3;

    /** The factor where the assessed stress is next to nothing. */
    private static final double GREATEST_FACTOR = 100;

    private Doubts() {}

    /** What the von Mises stress and the shear stress miss of the normal stress. */
    static void ofNormalStress(Measure measure, Metal metal, Covariance spread, double rms, Outcome outcome) {
        double principal = spread.principal();
        if (measure == Measure.VON_MISES) {
            raise(HYDROSTATIC, principal, rms, outcome);
        } else if (measure == Measure.SHEAR) {
            raise(TENSION_GOVERNS, metal.overTension() * principal, measure.uniaxial() * rms, outcome);
        }
    }

    private static void raise(Flag flag, double missed, double seen, Outcome outcome) {
        if (missed > NOTABLE * seen) {
            outcome.flag(flag, missed > GREATEST_FACTOR * seen ? Double.POSITIVE_INFINITY : missed / seen);
        }
    }

    /** The von Mises spectrum holds the variance across the main direction too, which covers most of a turning stress. */
    static void ofPhase(Measure measure, double width, Outcome outcome) {
        TurningStrain turning = TurningStrain.ofWidth(width);
        if (turning.isNotable()) {
            outcome.flag(PHASE, turning.upperFactor() / (measure == Measure.VON_MISES ? Math.hypot(1, width) : 1));
        }
    }

    static void ofStress(Measure measure, Metal metal, Covariance spread, Assessed stress, Outcome outcome) {
        double rms = stress.plane().isPresent()
                ? Math.sqrt(spread.of(measure.weights(stress.plane().get())))
                : spread.vonMises();
        double width = spread.width();
        ofPhase(measure, width, outcome);
        if (measure == Measure.NORMAL && rms > 0) {
            double main = spread.vonMises() / Math.hypot(1, width);
            raise(SHEAR_GOVERNS, metal.model().equivalent(rms, Math.max(rms, main)), rms, outcome);
            double biaxial = StressLifeModel.biaxialFactor(spread.trace() / spread.principal());
            if (biaxial > 1) {
                outcome.flag(BIAXIAL, biaxial);
            }
        }
        ofNormalStress(measure, metal, spread, rms, outcome);
    }

    static void ofEstimator(Estimator estimator, Assessed stress, double damage, Outcome outcome) {
        Response response = stress.response();
        if (estimator == Estimator.NARROW_BAND || estimator == Estimator.SIMULATED || !response.isGaussian()) {
            return;
        }
        double slope = stress.slope();
        double best = estimator == Estimator.CORRECTED ? damage : response.damage(stress.curve(), Estimator.CORRECTED);
        if (damage < LESS_DAMAGE * best) {
            outcome.flag(ESTIMATOR_LOW, Math.pow(best / damage, 1 / slope));
        }
        if (slope < Estimator.LEAST_SLOPE - ROUNDING || slope > Estimator.GREATEST_SLOPE + ROUNDING) {
            double factor = Math.pow(response.bound(stress.curve()) / Math.max(best, damage), 1 / slope);
            if (factor > LEAST_FACTOR) {
                outcome.flag(SLOPE, factor);
            }
        }
    }
}
