package org.striation.toolkit.stresslife;

import java.util.Arrays;
import org.striation.api.criterion.Assessor;
import org.striation.api.criterion.Flag;
import org.striation.api.criterion.Location;
import org.striation.api.criterion.Outcome;
import org.striation.api.explain.Explanation;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;

/** Counts the absolute maximum principal stress or the signed von Mises stress. */
record SignedAssessor(SignedStress measure, Strength strength, ChosenCounter counter, ShearCheck shear)
        implements Assessor {
    private static final Flag SIGN_HIDES_RANGE = new Flag(
            "shear-range-halved",
            "the signed von Mises or principal stress cannot follow shear that reverses or turns: it halves the range in pure torsion,"
                    + " which is unsafe; set stress=critical-plane");
    /** A sign is open if what gives it is below this share of the size. */
    private static final double OPEN_SIGN = 0.05;
    /** Steps below this share of the peak do too little damage to warn of. */
    private static final double MINOR = 0.25;

    private static final double SHORTFALL = 0.997;

    @Override
    public void assess(Location location, Outcome outcome) {
        double[] signal = new double[location.stress().steps()];
        double open = fill(location.stress(), signal);
        CountedStress counted = new CountedStress(measure.title(), signal, strength, counter);
        counted.assess(outcome);
        TensorHistory corners = corners(location.stress());
        double range = measure.range(corners);
        boolean halved = range > 0 && open > MINOR * counted.peak();
        if (halved || 2 * counted.amplitude() < SHORTFALL * range) {
            outcome.flag(SIGN_HIDES_RANGE, Math.max(halved ? 2 : 1, range / (2 * counted.amplitude())));
        }
        shear.check(new NormalStress(location.stress(), counter), measure, counted::amplitude, counted::count, outcome);
        CombinedStressCheck.check(location.stress(), corners, outcome);
    }

    /** Writes the signal, and returns its greatest size at a step whose sign is open. */
    private double fill(TensorHistory history, double... signal) {
        double[] tensor = new double[Tensors.SIZE];
        double[] scratch = new double[3];
        double open = 0;
        for (int step = 0; step < signal.length; step++) {
            history.at(step, tensor, 0);
            signal[step] = measure.of(tensor, scratch);
            double size = Math.abs(signal[step]);
            open = size > open && Math.abs(scratch[0]) < OPEN_SIGN * size ? size : open;
        }
        return open;
    }

    /** Both sizes are convex, so they peak at a corner of the hull. */
    private TensorHistory corners(TensorHistory history) {
        return history.path().isShared()
                ? history.along(PreparedLoad.of(history.path(), counter).hullPath())
                : history;
    }

    @Override
    public double damageBound(Location location) {
        if (!counter.isRainflow()) {
            return Double.POSITIVE_INFINITY;
        }
        TensorHistory history = location.stress();
        TensorHistory corners = corners(history);
        double[] signal = new double[corners.steps()];
        fill(corners, signal);
        // Screening must not skip a location that its shear could make the worst.
        double excess = shear.ceiling(new NormalStress(history, counter), measure);
        return strength.boundFromPeak(
                excess * Arrays.stream(signal).map(Math::abs).max().orElse(0), history.steps());
    }

    @Override
    public void explain(Location location, Explanation explanation) {
        double[] signal = new double[location.stress().steps()];
        fill(location.stress(), signal);
        new CountedStress(measure.title(), signal, strength, counter).explain(explanation);
    }
}
