package org.striation.criterion.papuga;

import java.util.List;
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

/** The PCr criterion of Papuga and Růžička (2008): √(a Ca² + b (Na + (t/f0) Nm)) ≤ f on every plane. */
public final class PapugaPcr implements Criterion {
    @Override
    public Assessor calibrate(Calibration calibration) {
        FatigueLimits limits = FatigueLimits.of(calibration);
        double f = limits.uniaxial();
        double square = Math.max(1, limits.kappa() * limits.kappa());
        boolean brittle = square < 4.0 / 3;
        double a =
                brittle ? (square + Math.sqrt(square * square - square)) / 2 : Math.pow(4 * square / (4 + square), 2);
        double b = brittle ? f : 8 * f * square * (4 - square) / Math.pow(4 + square, 2);
        SquaredIndex index =
                new SquaredIndex(a / (f * f), b / (f * f), limits.torsion() / limits.repeatedTension(calibration));
        boolean withFactor = EnduranceResults.scalesWholeLoad(calibration);
        MeanStressCheck mean = new MeanStressCheck(calibration, f, index::uniaxial);
        return new BlockAssessor(() -> new Calibrated(index, withFactor, mean, new BoundedPlaneSearch()));
    }

    private record SquaredIndex(double onShear, double onNormal, double onMean) implements PlaneMeasure {
        @Override
        public double of(double shearAmplitude, double normalMax, double normalMin) {
            return onShear * shearAmplitude * shearAmplitude + onNormal * normal(normalMax, normalMin);
        }

        /** The index on the worst plane under a uniaxial stress with a tensile mean. */
        double uniaxial(double amplitude, double mean) {
            double shear = onShear * amplitude * amplitude;
            double normal = onNormal * (amplitude + onMean * mean);
            return normal >= shear ? Math.sqrt(normal) : (shear + normal) / (2 * Math.sqrt(shear));
        }

        double normal(double normalMax, double normalMin) {
            return (normalMax - normalMin + onMean * (normalMax + normalMin)) / 2;
        }

        @Override
        public double fall(double shear, double spread) {
            return 4 * onShear * shear * shear + onNormal * spread;
        }

        @Override
        public int power() {
            return 2;
        }
    }

    /** The inverse of the factor on the load at which a plane's index is 1. Its worst plane is not that of the index. */
    private record InverseFactor(SquaredIndex index) implements PlaneMeasure {
        @Override
        public double of(double shearAmplitude, double normalMax, double normalMin) {
            double half = index.onNormal * index.normal(normalMax, normalMin) / 2;
            return half + Math.sqrt(half * half + index.onShear * shearAmplitude * shearAmplitude);
        }

        @Override
        public double fall(double shear, double spread) {
            double half = index.onNormal * spread / 2;
            return half + Math.sqrt(half * half + 4 * index.onShear * shear * shear);
        }
    }

    private record Calibrated(SquaredIndex index, boolean withFactor, MeanStressCheck mean, BoundedPlaneSearch search)
            implements Assessor {
        @Override
        public void assess(Location location, Outcome outcome) {
            List<CriticalPlane> found = withFactor
                    ? search.maxima(location.stress(), index, new InverseFactor(index))
                    : search.maxima(location.stress(), index);
            EnduranceResults.squaredIndex(outcome, found.getFirst().value());
            EnduranceResults.plane(outcome, found.getFirst().plane());
            if (mean.canFlag()) {
                mean.check(search.path(), outcome);
            }
            if (withFactor) {
                double inverse = found.getLast().value();
                outcome.set("safetyFactor", inverse > 1e-12 ? 1 / inverse : Double.POSITIVE_INFINITY);
            }
        }

        @Override
        public void explain(Location location, Explanation explanation) {
            TensorHistory corners = LoadHull.corners(location.stress());
            Plane plane = search.maxima(corners, index).getFirst().plane();
            PlaneStresses stresses = new PlaneStresses().load(corners).on(plane);
            double normal = index.normal(stresses.normalMax(), stresses.normalMin());
            explanation
                    .value("Shear amplitude Ca", stresses.shearAmplitude(), "MPa")
                    .value("Normal stress amplitude Na", (stresses.normalMax() - stresses.normalMin()) / 2, "MPa")
                    .value("Mean normal stress Nm", (stresses.normalMax() + stresses.normalMin()) / 2, "MPa")
                    .value("Weight of the mean, t/f0", index.onMean, "")
                    .plot(PathPlots.limitDiagram(
                            "The load and the fatigue limit",
                            "Na + (t/f0) Nm",
                            "Shear amplitude Ca",
                            x -> Math.sqrt(Math.max(0, 1 - index.onNormal * x) / index.onShear),
                            1.5 / Math.sqrt(index.onShear),
                            PathPlots.point("Load", normal, stresses.shearAmplitude())))
                    .plot(PlanePlots.map(
                            "Fatigue index on each plane",
                            "Fatigue index",
                            other -> Math.sqrt(Math.max(0, stresses.on(other).measure(index)))));
            PlanePlots.criticalPlane(location.stress(), plane, explanation);
            PathPlots.deviatoric(location.stress(), explanation);
        }
    }
}
