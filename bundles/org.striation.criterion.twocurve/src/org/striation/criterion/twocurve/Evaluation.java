package org.striation.criterion.twocurve;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.striation.api.count.Cycles;
import org.striation.api.criterion.Location;
import org.striation.toolkit.path.SizeTable;

/** The method at one location. Each part is worked out when it is first asked for. */
final class Evaluation {
    private final Location location;
    private final Metal metal;
    private final Counting counting;
    private @Nullable Block extremes;
    private @Nullable Optional<Survey> outline;

    /** Miner's sum, and the block as it was counted. */
    record Damage(Block block, RatedCycles.Sum sum) {}

    Evaluation(Location location, Metal metal, Counting counting) {
        this.location = location;
        this.metal = metal;
        this.counting = counting;
    }

    /** The block with only its largest cycles, as level curves weigh it. */
    Block extremes() {
        Block known = extremes;
        if (known == null) {
            known = Block.of(location, metal, counting, Double.POSITIVE_INFINITY);
            extremes = known;
        }
        return known;
    }

    RatedCycles.Sum index(Metal.Limits limits) {
        return RatedCycles.worst(
                RatedCycles.ofPeaks(extremes(), metal), (amplitude, blend) -> amplitude / limits.at(blend));
    }

    Damage damage(CurvePair curves) {
        Block block = Block.of(location, metal, counting, slope(curves));
        List<RatedCycles> peaks = RatedCycles.ofPeaks(block, metal);
        RatedCycles.Sum sum = RatedCycles.worst(peaks, curves);
        double widest = curves.bends() && block.strain().rank() > 1 ? widthOfExtremes() : 0;
        if (widest <= block.widthSquared()) {
            return new Damage(block, sum);
        }
        Block wider = block.withWidthSquared(Math.min(widest, undiluted(block, sum, peaks.indexOf(sum.rated()))));
        return new Damage(
                wider,
                RatedCycles.worst(peaks.stream().map(peak -> peak.in(wider)).toList(), curves));
    }

    /** The extremes of the strain; empty if it never changes. */
    private Optional<Survey> outline() {
        Optional<Survey> known = outline;
        if (known == null) {
            DeviatorPath path = Block.strainPath(location, metal, counting, Double.POSITIVE_INFINITY);
            known = path.rank() > 0 ? Optional.of(new Survey(path)) : Optional.empty();
            outline = known;
        }
        return known;
    }

    private double widthOfExtremes() {
        return metal.plasticity().isEmpty()
                ? extremes().widthSquared()
                : outline().map(Survey::widthSquared).orElse(0.0);
    }

    /**
     * Cycles below the knee weigh more in R than they damage, so many harmless ones along a line would hide a few large
     * ones round a circle. This is F² with R taken from the number of cycles that the damage stands for.
     */
    private static double undiluted(Block block, RatedCycles.Sum sum, int peak) {
        if (sum.worst() == 0) {
            return Double.POSITIVE_INFINITY;
        }
        Sizes sizes = block.strain().sizes();
        Cycles cycles = sum.rated().cycles();
        double damaging =
                SizeTable.largestRange(cycles) / 2 * Math.pow(sum.total() / sum.worst(), 1 / sizes.exponent());
        double dilution = Math.max(1, block.peaks().get(peak).size() / damaging);
        return (1 + block.widthSquared()) * dilution * dilution - 1;
    }

    /** The slope k of the tension curve at the largest cycle, or at the knee if that is higher. */
    private double slope(CurvePair curves) {
        if (metal.plasticity().isEmpty()) {
            return curves.elasticSlope();
        }
        double largest =
                outline().map(survey -> survey.peaks().getFirst().size()).orElse(0.0);
        double slope = slopeAt(largest, metal, curves);
        return location.strain().path().isShared() ? Slopes.nearest(slope, Slopes.FINE) : slope;
    }

    /** The slope of a metal that yields, at an amplitude. */
    static double slopeAt(double largest, Metal metal, CurvePair curves) {
        double life = Math.clamp(1 / curves.of(largest, 1), 0.5, Math.min(curves.kneeLife(), 1e30));
        return Math.max(1, metal.plasticity().orElseThrow().slope(life));
    }
}
