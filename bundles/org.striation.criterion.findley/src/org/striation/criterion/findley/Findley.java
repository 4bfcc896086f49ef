package org.striation.criterion.findley;

import org.striation.api.criterion.Assessor;
import org.striation.api.criterion.BlockAssessor;
import org.striation.api.criterion.Calibration;
import org.striation.api.criterion.Criterion;
import org.striation.api.criterion.EnduranceResults;
import org.striation.api.criterion.FatigueLimits;
import org.striation.api.criterion.Location;
import org.striation.api.criterion.Outcome;
import org.striation.api.explain.Explanation;
import org.striation.api.explain.PathPlots;
import org.striation.api.explain.PlanePlots;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.path.LoadHull;
import org.striation.mechanics.plane.BoundedPlaneSearch;
import org.striation.mechanics.plane.CriticalPlane;
import org.striation.mechanics.plane.Plane;
import org.striation.mechanics.plane.PlaneMeasure;
import org.striation.mechanics.plane.PlaneStresses;
import org.striation.toolkit.endurance.MeanStressCheck;

/** Findley's criterion (1959): Ca + k Nmax ≤ f / (2 √(κ − 1)) on every plane, with k = (2 − κ) / (2 √(κ − 1)). */
public final class Findley implements Criterion {
    /** At t = f the constants are infinite. */
    private static final double LARGEST_RATIO = 0.999;

    @Override
    public Assessor calibrate(Calibration calibration) {
        FatigueLimits limits = FatigueLimits.of(calibration).within(0.5, LARGEST_RATIO);
        double root = 2 * Math.sqrt(limits.kappa() - 1);
        Sum sum = new Sum((2 - limits.kappa()) / root);
        double limit = limits.uniaxial() / root;
        MeanStressCheck mean = new MeanStressCheck(
                calibration, limits.uniaxial(), (amplitude, middle) -> sum.uniaxial(amplitude, middle) / limit);
        return new BlockAssessor(() -> new Calibrated(sum, limit, mean, new BoundedPlaneSearch()));
    }

    private record Sum(double slope) implements PlaneMeasure {
        @Override
        public double of(double shearAmplitude, double normalMax, double normalMin) {
            return shearAmplitude + slope * normalMax;
        }

        /** The sum on the worst plane under a uniaxial stress. */
        double uniaxial(double amplitude, double mean) {
            double normal = slope * (amplitude + mean);
            return (Math.hypot(amplitude, normal) + normal) / 2;
        }

        @Override
        public double fall(double shear, double spread) {
            return 2 * shear + slope * spread;
        }
    }

    private record Calibrated(Sum sum, double limit, MeanStressCheck mean, BoundedPlaneSearch search)
            implements Assessor {
        @Override
        public void assess(Location location, Outcome outcome) {
            CriticalPlane critical = search.maxima(location.stress(), sum).getFirst();
            EnduranceResults.index(outcome, critical.value() / limit);
            EnduranceResults.plane(outcome, critical.plane());
            if (mean.canFlag()) {
                mean.check(search.path(), outcome);
            }
        }

        @Override
        public void explain(Location location, Explanation explanation) {
            TensorHistory corners = LoadHull.corners(location.stress());
            Plane plane = search.maxima(corners, sum).getFirst().plane();
            PlaneStresses stresses = new PlaneStresses().load(corners).on(plane);
            PlanePlots.shearAndNormal(explanation, stresses, sum.slope, limit);
            explanation.plot(PlanePlots.map(
                    "Fatigue index on each plane",
                    "Fatigue index",
                    other -> stresses.on(other).measure(sum) / limit));
            PlanePlots.criticalPlane(location.stress(), plane, explanation);
            PathPlots.deviatoric(location.stress(), explanation);
        }
    }
}
