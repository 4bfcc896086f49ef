package org.striation.criterion.twocurve;

import java.util.List;
import java.util.Optional;
import org.striation.api.criterion.Location;
import org.striation.toolkit.strainlife.NotchResponse;
import org.striation.toolkit.strainlife.YieldEnvelope;

/**
 * A close bound on the damage: the method itself, and the notch rule before it, on a {@link Sketch} of the load. It
 * rests on margins that covered every load that was tried, which is no proof.
 */
final class SketchBound {
    /** On each equivalent amplitude, for the F, ρ and means that thinning has moved. */
    private static final double ON_AMPLITUDE = 1.08;

    /** On the sum, for cycles that pair up in another way. */
    private static final double ON_DAMAGE = 1.3;

    /** On a flatter curve, the small cycles that a sketch has lost may matter. */
    private static final double LEAST_SLOPE = 5;

    private final Location location;
    private final Metal metal;
    private final Counting counting;
    private final Sketch sketch;

    private SketchBound(Location location, Metal metal, Counting counting, Sketch sketch) {
        this.location = location;
        this.metal = metal;
        this.counting = counting;
        this.sketch = sketch;
    }

    /**
     * Empty if the load has no sketch. The metal must have curves, and the counter must be rainflow.
     *
     * @param grade 0 for the coarsest sketch; beyond the finest it is that one
     */
    static Optional<SketchBound> of(Location location, Metal metal, Counting counting, int grade) {
        List<Sketch> all = metal.curves().orElseThrow().elasticSlope() < LEAST_SLOPE
                ? List.of()
                : Sketch.of(location.stress().path(), counting);
        return all.isEmpty()
                ? Optional.empty()
                : Optional.of(new SketchBound(location, metal, counting, all.get(Math.min(grade, all.size() - 1))));
    }

    /** Infinite for a location that may fail or be flagged. */
    double value() {
        Optional<Location> actual = metal.plasticity().isPresent()
                        && YieldEnvelope.heed(location).isPresent()
                ? location.detail(NotchResponse.class)
                        .flatMap(notch -> notch.rule().apply(location.stress().along(sketch.path())))
                : Optional.of(location.withHistories(
                        location.stress().along(sketch.path()),
                        metal.plasticity().isPresent() ? location.strain().along(sketch.path()) : null));
        return actual.map(this::damage).orElse(Double.POSITIVE_INFINITY);
    }

    private double damage(Location actual) {
        CurvePair curves = metal.curves().orElseThrow();
        Block block = new Evaluation(actual, metal, counting).damage(curves).block();
        if (ON_AMPLITUDE * block.rho() > UntestedLoads.MOST_RHO) {
            return Double.POSITIVE_INFINITY;
        }
        RatedCycles.Sum sum = RatedCycles.worst(
                RatedCycles.ofPeaks(block.withShoulders(), metal),
                (amplitude, blend) -> ON_DAMAGE * curves.of(ON_AMPLITUDE * amplitude, blend));
        return sum.worst() < Math.min(CurvePair.ONE_REVERSAL, curves.topDamage())
                ? sketch.repeats() * sum.total()
                : Double.POSITIVE_INFINITY;
    }
}
