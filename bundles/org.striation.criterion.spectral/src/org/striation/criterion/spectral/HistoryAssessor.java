package org.striation.criterion.spectral;

import java.util.List;
import java.util.stream.Stream;
import org.striation.api.QuantitySpec;
import org.striation.api.criterion.Assessor;
import org.striation.api.criterion.Flag;
import org.striation.api.criterion.Location;
import org.striation.api.criterion.Outcome;
import org.striation.api.explain.Explanation;
import org.striation.api.provisional.stage.RecordedOutcome;
import org.striation.mechanics.plane.Plane;
import org.striation.mechanics.plasticity.TensorSpread;
import org.striation.toolkit.stresslife.StressLifeModel;

/** Adds the RMS to the rainflow count of a history, as for an event of a duty cycle that also has vibration. */
record HistoryAssessor(Measure measure, Metal metal, Assessor counting) implements Assessor {
    private static final List<String> COUNTED = Stream.concat(
                    Stream.of(QuantitySpec.LIFE, QuantitySpec.DAMAGE, QuantitySpec.FATIGUE_INDEX),
                    StressLifeModel.NORMAL.stream())
            .toList();

    @Override
    public void assess(Location location, Outcome outcome) {
        RecordedOutcome row = new RecordedOutcome();
        counting.assess(location, row);
        if (row.hasFailed()) {
            row.passOn(outcome);
            return;
        }
        COUNTED.stream().filter(name -> !Double.isNaN(row.get(name))).forEach(name -> outcome.set(name, row.get(name)));
        row.flags().forEach(flag -> outcome.flag(reworded(flag), row.factor(flag)));
        Covariance spread = new Covariance(new TensorSpread(location.stress()).covariance());
        double rms = measure == Measure.VON_MISES
                ? spread.vonMises()
                : Math.sqrt(spread.of(measure.weights(plane(row, spread))));
        outcome.set(Spectral.RMS, rms);
        Doubts.ofNormalStress(measure, metal, spread, rms, outcome);
        if (measure == Measure.SHEAR) {
            Doubts.ofPhase(measure, spread.width(), outcome);
        }
    }

    private static Plane plane(RecordedOutcome row, Covariance spread) {
        double[] normal = StressLifeModel.NORMAL.stream().mapToDouble(row::get).toArray();
        return spread.turnedToGreatestShear(Plane.ofNormal(normal[0], normal[1], normal[2]));
    }

    /** What stress-life calls the critical plane is the normal stress here. */
    private static Flag reworded(Flag flag) {
        return new Flag(flag.id(), flag.message().replace("stress=critical-plane", "stress=normal"));
    }

    @Override
    public double damageBound(Location location) {
        // The bound of the von Mises stress would skip a location whose stress is hydrostatic.
        return measure == Measure.NORMAL ? counting.damageBound(location) : Double.POSITIVE_INFINITY;
    }

    @Override
    public void explain(Location location, Explanation explanation) {
        explanation.note("This load is a history, so its cycles are counted by rainflow and no estimator is used.");
        counting.explain(location, explanation);
    }
}
