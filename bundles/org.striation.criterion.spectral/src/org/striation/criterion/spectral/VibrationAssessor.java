package org.striation.criterion.spectral;

import java.util.List;
import java.util.function.UnaryOperator;
import org.striation.api.QuantitySpec;
import org.striation.api.criterion.Assessor;
import org.striation.api.criterion.Flag;
import org.striation.api.criterion.Location;
import org.striation.api.criterion.Outcome;
import org.striation.api.explain.Explanation;
import org.striation.api.provisional.stage.RecordedOutcome;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.plane.Plane;
import org.striation.toolkit.curves.MeanStressRule;
import org.striation.toolkit.spectra.Response;
import org.striation.toolkit.spectra.VibrationDamage;
import org.striation.toolkit.stresslife.StressLifeModel;

/** Assesses one repeat of a vibration. */
record VibrationAssessor(Measure measure, Metal metal, VibrationDamage load, PeakCheck peaks) implements Assessor {
    /** A cycle with more damage than this breaks the part in its first half. */
    private static final double ONE_REVERSAL = 2;

    private Motion motion(Location location) {
        return Motion.of(
                load.at(location.stress()),
                load.vibration().swept(),
                metal.curve().upper().slope());
    }

    /** The stress that is assessed, followed by any that it was compared with. */
    private List<Assessed> stresses(Motion motion) {
        return measure == Measure.VON_MISES
                ? List.of(Assessed.vonMises(motion, metal))
                : new PlaneChoice(measure, metal, motion, metal.model().rule()).candidates();
    }

    @Override
    public void assess(Location location, Outcome outcome) {
        Motion motion = motion(location);
        List<Assessed> stresses = stresses(motion);
        Assessed stress = stresses.getFirst();
        outcome.set(Spectral.RMS, stress.response().rms());
        stress.plane().ifPresent(plane -> setNormal(plane, outcome));
        double overloads = peaks.overloads(measure, stress);
        if (breaks(stress, overloads)) {
            outcome.fail(Flag.STATIC_FAILURE);
            return;
        }
        double fatigue = stress.response().damage(stress.curve());
        double damage = Math.min(Outcome.FAILED, Math.max(fatigue, overloads));
        outcome.set(QuantitySpec.DAMAGE, damage);
        outcome.set(QuantitySpec.LIFE, 1 / damage);
        if (metal.limit() > 0) {
            outcome.set(
                    QuantitySpec.FATIGUE_INDEX,
                    stresses.stream().mapToDouble(this::index).max().orElseThrow());
        }
        if (overloads > fatigue) {
            outcome.flag(PeakCheck.OVERLOAD);
        }
        peaks.check(motion, stress, damage, outcome);
        Doubts.ofStress(measure, metal, motion.spread(), stress, outcome);
        Doubts.ofEstimator(load.estimator(), stress, fatigue, outcome);
        checkMean(motion, stress, outcome);
    }

    static void setNormal(Plane plane, Outcome outcome) {
        double[] normal = plane.reportedNormal();
        for (int i = 0; i < normal.length; i++) {
            outcome.set(StressLifeModel.NORMAL.get(i), normal[i]);
        }
    }

    private static boolean breaks(Assessed stress, double overloads) {
        Response response = stress.response();
        return overloads >= 1 || !(stress.curve().at(response.largestAmplitude(response.cycles())) <= ONE_REVERSAL);
    }

    /** A random stress has no largest cycle, and that of a short repeat would promise too much. */
    private double largestCycle(Assessed stress) {
        Response response = stress.response();
        return response.largestAmplitude(
                Math.max(response.cycles(), 1 / metal.curve().continuousDamage(metal.limit())));
    }

    private double index(Assessed stress) {
        return metal.model().rule().index(measure.uniaxial() * largestCycle(stress), stress.mean(), metal.limit());
    }

    /** Judges an ignored mean at the amplitude that does most damage, on the plane that a rule would find. */
    private void checkMean(Motion motion, Assessed assessed, Outcome outcome) {
        MeanStressRule rule = metal.model().boundingRule();
        if (rule.equals(metal.model().rule()) || Tensors.contract(motion.mean(), 0, motion.mean()) == 0) {
            return;
        }
        Assessed stress =
                measure == Measure.VON_MISES ? assessed : new PlaneChoice(measure, metal, motion, rule).mostSevere();
        Response response = stress.response();
        double amplitude = response.sinePeak()
                + response.random().rms() * Math.sqrt(metal.curve().upper().slope() + 1);
        metal.model()
                .checkIgnoredMean(measure.uniaxial() * amplitude, stress.mean(), UnaryOperator.identity(), outcome);
    }

    /** Only a simulation is slow enough to be worth a bound. */
    @Override
    public double damageBound(Location location) {
        if (!load.simulates()) {
            return Double.POSITIVE_INFINITY;
        }
        Motion motion = motion(location);
        Assessed stress = stresses(motion).getFirst();
        double overloads = peaks.overloads(measure, stress);
        RecordedOutcome flags = new RecordedOutcome();
        double bound =
                stress.response().bound(metal.damage().under(metal.model().boundingRule(), stress.mean()));
        peaks.check(motion, stress, bound, flags);
        return breaks(stress, overloads) || !flags.flags().isEmpty()
                ? Double.POSITIVE_INFINITY
                : Math.max(overloads, Math.max(bound, stress.response().bound(stress.curve())));
    }

    @Override
    public void explain(Location location, Explanation explanation) {
        Assessed stress = stresses(motion(location)).getFirst();
        new VibrationReport(load, measure, stress).explain(explanation, peaks);
        if (metal.limit() > 0) {
            explanation
                    .value("Largest cycle for the safety factor", largestCycle(stress), "MPa")
                    .value("Fatigue limit", metal.limit() / measure.uniaxial(), "MPa");
        }
    }
}
