package org.striation.criterion.twocurve;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.striation.api.criterion.Location;
import org.striation.api.criterion.StaticStrength;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.path.LoadHull;
import org.striation.toolkit.path.CloserLook;
import org.striation.toolkit.strainlife.YieldEnvelope;

/**
 * A bound on the damage at one location, from bounds on its sizes, on F and on the mean stress. Given a
 * {@link YieldEnvelope} it holds for what a notch rule makes of the elastic stress.
 */
final class DamageBound {
    /** On a size and on 1 + F². Covers the errors of the mean over directions, of the climb and of single precision. */
    private static final double MARGIN = 1.02;

    /** The σm that a tensor of von Mises stress 1 can have if one plane is free of normal stress: (2 + 2 / √3) / 2. */
    private static final double MEAN_OF_RELIEF = 1 + 1 / Math.sqrt(3);

    /** With more corners than this, looking for the greatest σm would cost far more than the tables. */
    private static final int MOST_CORNERS = 2000;

    private static final double WIDEST = Double.POSITIVE_INFINITY;

    private final Location location;
    private final Metal metal;
    private final Counting counting;
    private final CurvePair curves;
    private final Optional<YieldEnvelope> envelope;
    private final PathExtents strain;
    private final PathExtents stress;

    /** The metal must have curves, and the counter must be rainflow. */
    DamageBound(Location location, Metal metal, Counting counting) {
        this.location = location;
        this.metal = metal;
        this.counting = counting;
        curves = metal.curves().orElseThrow();
        envelope = metal.plasticity().flatMap(_ -> YieldEnvelope.heed(location));
        strain = PathExtents.of(
                k -> Block.strainPath(location, metal, counting, k), curves.elasticSlope(), envelope.isPresent());
        stress = metal.plasticity().isEmpty()
                ? strain
                : PathExtents.of(
                        k -> new DeviatorPath(location.stress(), 1, counting, k), curves.elasticSlope(), false);
    }

    /** Infinite for a location that may fail or be flagged, which must not be skipped. */
    double value() {
        if (curves.elasticSlope() < 1 || mayBreak()) {
            return Double.POSITIVE_INFINITY;
        }
        return sketch().map(SketchBound::value).orElseGet(this::fromSizes);
    }

    /** A sketch costs less than counts along all directions of the load, and far more than tables. */
    private Optional<SketchBound> sketch() {
        boolean costly = envelope.isPresent() || !strain.areTight();
        int grade = location.detail(CloserLook.class).map(CloserLook::rung).orElse(0) - (strain.areTabulated() ? 1 : 0);
        return costly && grade >= 0 ? SketchBound.of(location, metal, counting, grade) : Optional.empty();
    }

    private double fromSizes() {
        if (stress.isTriaxial(curves.elasticSlope())) {
            return Double.POSITIVE_INFINITY;
        }
        if (strain.rank() == 0) {
            return 0;
        }
        SumBound sum = new SumBound(cycle(), strain, MARGIN);
        return sum.worst() < Math.min(CurvePair.ONE_REVERSAL, curves.topDamage())
                ? sum.total()
                : Double.POSITIVE_INFINITY;
    }

    /** The true von Mises stress and its principal stresses lie within the envelope. */
    private boolean mayBreak() {
        StaticStrength strength = metal.strength();
        return envelope.map(within -> {
                    double most = Math.max(within.peak().stress(), within.highestNormal());
                    return most > Math.min(strength.tension(), strength.compression())
                            || strength.compression() < strength.tension()
                                    && -within.lowestNormal() > strength.compression();
                })
                .orElseGet(() -> metal.plasticity().isPresent() && strength.isExceededBy(location.stress()));
    }

    private CycleBound cycle() {
        double ofExtremes = MARGIN * strain.spread(WIDEST, WIDEST);
        double largest = MARGIN * strain.at(WIDEST).most();
        double modulus = metal.plasticity().map(Plasticity::modulus).orElse(0.0);
        double one = slopeAt(new NotchGrowth(envelope, modulus, ofExtremes, largest).largestStrain());
        double other = slopeAt(strain.at(WIDEST).least() / MARGIN);
        double low = Math.min(one, other);
        double high = Math.max(one, other);
        double rho = MARGIN * stress.mostRho();
        if (envelope.isPresent()) {
            double spread = Math.max(ofExtremes, MARGIN * greatestBetween(low, high, k -> strain.spread(k, k)));
            double ofBlock = greatestBetween(low, high, k -> stress.blockRho(k, k));
            NotchGrowth notch = new NotchGrowth(envelope, modulus, spread, largest);
            return new CycleBound(
                    metal,
                    curves,
                    notch,
                    notch.strainSpread(),
                    greatestMean(),
                    notch.rho(Math.min(rho, MARGIN * ofBlock)),
                    notch.rho(rho));
        }
        double from = metal.plasticity().isEmpty() ? low : Slopes.below(low, Slopes.FINE);
        double to = metal.plasticity().isEmpty() ? high : Slopes.above(high, Slopes.FINE);
        double counted = strain.spread(from, to);
        double ofBlock = Math.min(rho, MARGIN * stress.blockRho(from, to));
        double spread = Math.max(curves.bends() ? ofExtremes : 1, MARGIN * counted);
        return new CycleBound(metal, curves, NotchGrowth.NONE, spread, greatestMean(), ofBlock, rho);
    }

    /** The exponent with which cycles are weighed if the largest has this amplitude. */
    private double slopeAt(double amplitude) {
        return metal.plasticity().isEmpty() ? curves.elasticSlope() : Evaluation.slopeAt(amplitude, metal, curves);
    }

    /** The greatest of a measure at some exponents from one to another. */
    private double greatestBetween(double low, double high, DoubleUnaryOperator measure) {
        int anOctave = strain.areTabulated() ? Slopes.COARSE : 1;
        double greatest = 0;
        double slope = Slopes.below(low, anOctave);
        double last = Slopes.above(high, anOctave);
        while (slope <= last) {
            greatest = Math.max(greatest, measure.applyAsDouble(slope));
            slope = Slopes.nearest(slope * Math.pow(2, 1.0 / anOctave), anOctave);
        }
        return greatest;
    }

    /** σm is convex, so no middle of two steps has more than the corners of the hull. */
    private double greatestMean() {
        TensorHistory all = location.stress();
        TensorHistory corners = all.path().isShared() ? LoadHull.corners(all) : all;
        double given = strain.areTabulated() && corners.steps() > MOST_CORNERS
                ? Double.POSITIVE_INFINITY
                : CycleStresses.greatestMean(corners);
        return Math.max(
                0,
                envelope.map(within ->
                                Math.min(given + MEAN_OF_RELIEF * within.peak().relief(), 2 * within.highestNormal()))
                        .orElse(given));
    }
}
