package org.striation.criterion.twocurve;

import java.util.Optional;
import org.striation.api.criterion.Location;
import org.striation.api.criterion.StaticStrength;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.path.LoadHull;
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
    private final CurvePair curves;
    private final Counting counting;
    private final Optional<YieldEnvelope> envelope;
    private final PathExtents strain;

    /** The metal must have curves, and the counter must be rainflow. */
    DamageBound(Location location, Metal metal, Counting counting) {
        this.location = location;
        this.metal = metal;
        this.counting = counting;
        curves = metal.curves().orElseThrow();
        envelope = metal.plasticity().flatMap(_ -> YieldEnvelope.heed(location));
        strain = PathExtents.of(
                k -> Block.strainPath(location, metal, counting, k), curves.elasticSlope(), envelope.isPresent());
    }

    /** Infinite for a location that may fail or be flagged, which must not be skipped. */
    double value() {
        if (curves.elasticSlope() < 1 || mayBreak() || isTriaxial()) {
            return Double.POSITIVE_INFINITY;
        }
        if (strain.rank() == 0) {
            return 0;
        }
        SumBound sum = new SumBound(cycle(), MARGIN * strain.at(WIDEST).most());
        return sum.worst() < Math.min(CurvePair.ONE_REVERSAL, curves.topDamage())
                ? sum.of(strain, MARGIN)
                : Double.POSITIVE_INFINITY;
    }

    /** The true von Mises stress and its principal stresses lie within the envelope. */
    private boolean mayBreak() {
        StaticStrength strength = metal.strength();
        return envelope.map(within -> {
                    double most = Math.max(within.peak().stress(), within.highestNormal());
                    return most > Math.min(strength.tension(), strength.compression())
                            || strength.compression() < strength.tension() && -within.lowestNormal() > strength.compression();
                })
                .orElseGet(() -> metal.plasticity().isPresent() && strength.isExceededBy(location.stress()));
    }

    private boolean isTriaxial() {
        if (metal.plasticity().isEmpty()) {
            return strain.isTriaxial(curves.elasticSlope());
        }
        return PathExtents.of(k -> new DeviatorPath(location.stress(), 1, counting, k), curves.elasticSlope(), false)
                .isTriaxial(curves.elasticSlope());
    }

    private CycleBound cycle() {
        double ofExtremes = MARGIN * strain.spread(WIDEST, WIDEST);
        double spread = curves.bends() ? ofExtremes : 1;
        double mean = greatestMean();
        if (metal.plasticity().isEmpty()) {
            spread = Math.max(spread, MARGIN * strain.spread(curves.elasticSlope(), curves.elasticSlope()));
            return new CycleBound(metal, curves, envelope, spread, spread, mean);
        }
        Extent range = strain.at(WIDEST);
        double elastic = MARGIN * range.most();
        double largest = new CycleBound(metal, curves, envelope, ofExtremes, ofExtremes, mean).strain(elastic);
        double one = Evaluation.slopeAt(Math.min(largest, Double.MAX_VALUE), metal, curves);
        double other = Evaluation.slopeAt(range.least() / MARGIN, metal, curves);
        if (envelope.isEmpty()) {
            double low = Slopes.below(Math.min(one, other), Slopes.FINE);
            spread = Math.max(spread, MARGIN * strain.spread(low, Slopes.above(Math.max(one, other), Slopes.FINE)));
            return new CycleBound(metal, curves, envelope, spread, spread, mean);
        }
        double given = Math.max(ofExtremes, MARGIN * widestBetween(Math.min(one, other), Math.max(one, other)));
        return new CycleBound(metal, curves, envelope, given, yielded(given, 1 - elastic / largest), mean);
    }

    /** 1 + F² at some exponents from one to another. */
    private double widestBetween(double low, double high) {
        int anOctave = strain.areTabulated() ? Slopes.COARSE : 1;
        double widest = 1;
        double slope = Slopes.below(low, anOctave);
        double last = Slopes.above(high, anOctave);
        while (slope <= last) {
            widest = Math.max(widest, strain.spread(slope, slope));
            slope = Slopes.nearest(slope * Math.pow(2, 1.0 / anOctave), anOctave);
        }
        return widest;
    }

    /** 1 + F² of the strain, from that of the elastic stress and the share that yielding adds to the largest cycle. */
    private static double yielded(double spread, double added) {
        return spread + added * (A * (spread - 1) + B);
    }
    static final double A = Double.parseDouble(System.getProperty("A", "0.3")), B = Double.parseDouble(System.getProperty("B", "0.02"));

    /** σm is convex, so no middle of two steps has more than the corners of the hull. */
    private double greatestMean() {
        TensorHistory stress = location.stress().path().isShared() ? LoadHull.corners(location.stress()) : location.stress();
        double given = strain.areTabulated() && stress.steps() > MOST_CORNERS
                ? Double.POSITIVE_INFINITY
                : CycleStresses.greatestMean(stress);
        return Math.max(
                0,
                envelope.map(within -> Math.min(given + MEAN_OF_RELIEF * within.peak().relief(), 2 * within.highestNormal()))
                        .orElse(given));
    }
}
