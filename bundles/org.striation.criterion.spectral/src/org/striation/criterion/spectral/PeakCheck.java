package org.striation.criterion.spectral;

import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.striation.api.criterion.Calibration;
import org.striation.api.criterion.Flag;
import org.striation.api.criterion.Outcome;
import org.striation.api.criterion.StaticStrength;
import org.striation.mechanics.Tensors;
import org.striation.toolkit.curves.LifeTable;
import org.striation.toolkit.spectra.Response;

/** Compares the greatest peak that a vibration is expected to reach with what the material bears once. */
final class PeakCheck {
    static final Flag OVERLOAD = new Flag(
            "overload-governs",
            "a single peak is expected to exceed the material's strength before fatigue starts a crack, so the life is the"
                    + " time until then");
    private static final Flag ABOVE_YIELD = new Flag(
            "elastic-above-yield",
            "the greatest peak that is expected within the life exceeds the yield strength, so the part is not linear and the S-N curve"
                    + " may be unsafe; assess a signal as a transient load with a strain-life criterion there");
    private static final Flag ABOVE_STRENGTH = new Flag(
            "above-strength",
            "the greatest peak that is expected exceeds ultimateStrength or compressiveStrength; check the load and its units");
    private static final Flag UNCHECKED = new Flag(
            "static-unchecked",
            "yielding was not checked, and the greatest peak that is expected lies in the range of low-cycle fatigue; give"
                    + " yieldStrength and ultimateStrength");

    /** Fatigue at shorter lives goes with plastic strain. */
    private static final double LOW_CYCLE_LIFE = 1e3;

    /** In cycles: thirty years at 1000 Hz. */
    private static final double LONGEST_LIFE = 1e12;

    private final Metal metal;
    private final StaticStrength strength;
    private final Flag yieldFlag;
    private final double yieldLevel;

    PeakCheck(Calibration calibration, Metal metal) {
        this.metal = metal;

        strength = metal.model().ultimate();
        OptionalDouble known = Stream.of("yieldStrength", "cyclicYieldStrength")
                .map(calibration::optionalProperty)
                .filter(OptionalDouble::isPresent)
                .findFirst()
                .orElseGet(OptionalDouble::empty);
        yieldFlag = known.isPresent() ? ABOVE_YIELD : UNCHECKED;
        yieldLevel = known.orElseGet(() -> metal.model().curve().orElseThrow().strength(LOW_CYCLE_LIFE));
    }

    /** How many peaks of one repeat are expected to break the part, by Rice's rate of crossings. */
    double overloads(Measure measure, Assessed stress) {
        Response response = stress.response();
        double room = Math.min(strength.tension() - stress.mean(), strength.compression() + stress.mean())
                        / measure.uniaxial()
                - response.sinePeak();
        if (room < 0) {
            return Double.POSITIVE_INFINITY;
        }
        double variance = response.random().moment(0);
        return variance > 0 && Double.isFinite(room) ? response.cycles() * Math.exp(-room * room / (2 * variance)) : 0;
    }

    /** The amplitude of the greatest peak within the life, which does not depend on how a test is cut into repeats. */
    double amplitude(Assessed stress, double damage) {
        double cycles = stress.response().cycles();
        return stress.response()
                .largestAmplitude(
                        damage > 0 ? Math.clamp(cycles / damage, cycles, Math.max(cycles, LONGEST_LIFE)) : cycles);
    }

    /** Takes the whole tensor, since the assessed stress may be blind to a part of it. */
    void check(Motion motion, Assessed stress, double damage, Outcome outcome) {
        double amplitude = amplitude(stress, damage);
        if (stress.curve().equivalent(amplitude) > metal.curve().top()) {
            outcome.flag(LifeTable.ABOVE);
        }
        double rms = stress.response().rms();
        double crest = motion.swept() || rms == 0 ? Math.sqrt(2) : amplitude / rms;
        Covariance spread = motion.strongest();
        double vonMises = Tensors.vonMises(motion.mean(), 0) + crest * spread.vonMises();
        if (vonMises > yieldLevel) {
            outcome.flag(yieldFlag);
        }
        if (Double.isFinite(strength.tension())) {
            double[] principal = new double[3];
            Tensors.principal(motion.mean(), 0, principal);
            if (principal[0] + crest * spread.principal() > strength.tension()
                    || vonMises > Math.max(strength.tension(), strength.compression())) {
                outcome.flag(ABOVE_STRENGTH);
            }
        }
    }
}
