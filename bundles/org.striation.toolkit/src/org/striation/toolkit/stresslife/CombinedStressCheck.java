package org.striation.toolkit.stresslife;

import java.util.DoubleSummaryStatistics;
import org.striation.api.criterion.Flag;
import org.striation.api.criterion.Outcome;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;
import org.striation.toolkit.path.TurningStrain;

/** Flags the stresses that alternate beside the counted one, and that one plane or one signed value does not see. */
final class CombinedStressCheck {
    private static final Flag NON_PROPORTIONAL = new Flag(
            "non-proportional",
            "the principal axes turn or the stresses are out of phase, where stress-life gave published tests about"
                    + " twelve times too long a life; use a multiaxial criterion such as two-curve");
    private static final Flag BIAXIAL = new Flag(
            "biaxial-tension",
            "a second normal stress alternates with the first, which is not counted; in published tests that made the life"
                    + " up to four times too long; use a multiaxial criterion such as two-curve");

    /** A notch holds back the lateral strain, which gives up to Poisson's ratio. No test shows that to be unsafe. */
    private static final double CONSTRAINT = 0.35;

    /** Equibiaxial tests bore about a tenth less than uniaxial ones; see docs/methods/stress-life.md. */
    private static final double LATERAL_WEIGHT = 0.1;

    private CombinedStressCheck() {}

    /** @param corners the steps of the whole history that hold every extreme */
    static void check(TensorHistory whole, TensorHistory corners, Outcome outcome) {
        TurningStrain turning = TurningStrain.elastic(whole, corners);
        if (turning.isNotable()) {
            outcome.flag(NON_PROPORTIONAL, turning.upperFactor());
        }
        double range = SignedStress.PRINCIPAL.range(corners);
        if (range > 0) {
            double factor = biaxialFactor(traceRange(corners) / range);
            if (factor > 1) {
                outcome.flag(BIAXIAL, factor);
            }
        }
    }

    static double biaxialFactor(double traceShare) {
        double lateral = traceShare - 1;
        return lateral > CONSTRAINT ? 1 + LATERAL_WEIGHT * lateral : 1;
    }

    private static double traceRange(TensorHistory corners) {
        double[] tensor = new double[Tensors.SIZE];
        DoubleSummaryStatistics traces = new DoubleSummaryStatistics();
        for (int step = 0; step < corners.steps(); step++) {
            corners.at(step, tensor, 0);
            traces.accept(Tensors.trace(tensor, 0));
        }
        return traces.getMax() - traces.getMin();
    }
}
