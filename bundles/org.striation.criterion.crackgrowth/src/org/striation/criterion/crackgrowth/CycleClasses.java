package org.striation.criterion.crackgrowth;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Cycles for the many sums that an integration takes. The largest stay as they are, since they decide near the threshold.
 * The others are merged in narrow classes, each at the mean of its members, so that a long history costs no more.
 */
record CycleClasses(List<CycleClasses.Cycle> cycles) {
    private static final int KEPT = 200;
    /** Classes 3 % wide underrate a sum of cubes by 0.02 %. */
    private static final double RANGE_STEP = Math.log(1.03);

    private static final double MEAN_STEP = 0.04;
    private static final double MIX_STEP = 0.05;
    /** Smaller cycles share one class of range. */
    private static final double LEAST_SHARE = 1e-3;
    /** As welded, the least R is 0.5, so that the peak is at least twice the range. */
    static final double WELDED_PEAK = 2;

    /** The ranges and means of the membrane and bending stress, in MPa, and how often it occurs in a repeat. */
    record Cycle(double membrane, double bending, double meanMembrane, double meanBending, double count) {
        double size() {
            return Math.sqrt(membrane * membrane + bending * bending);
        }

        Cycle merged(Cycle other) {
            double share = other.count / (count + other.count);
            return new Cycle(
                    membrane + share * (other.membrane - membrane),
                    bending + share * (other.bending - bending),
                    meanMembrane + share * (other.meanMembrane - meanMembrane),
                    meanBending + share * (other.meanBending - meanBending),
                    count + other.count);
        }
    }

    private record Key(long range, long mean, long mix) {}

    static CycleClasses of(List<Cycle> counted) {
        List<Cycle> sorted = counted.stream()
                .filter(cycle -> cycle.count() > 0 && cycle.size() > 0)
                .sorted(Comparator.comparingDouble(Cycle::size).reversed())
                .toList();
        List<Cycle> cycles = new ArrayList<>(sorted.subList(0, Math.min(KEPT, sorted.size())));
        Map<Key, Cycle> classes = new LinkedHashMap<>();
        for (Cycle cycle : sorted.subList(cycles.size(), sorted.size())) {
            double mean = cycle.meanMembrane() + cycle.meanBending();
            Key key = new Key(
                    Math.round(Math.log(Math.max(
                                    LEAST_SHARE,
                                    cycle.size() / sorted.getFirst().size()))
                            / RANGE_STEP),
                    Math.round(mean / (Math.abs(mean) + cycle.size() / 2) / MEAN_STEP),
                    Math.round(Math.atan2(cycle.bending(), cycle.membrane()) / MIX_STEP));
            classes.merge(key, cycle, Cycle::merged);
        }
        cycles.addAll(classes.values());
        return new CycleClasses(cycles);
    }

    /** The growth in one repeat, in mm, at a point of a crack of this depth. */
    double growth(GrowthLaw law, CrackShape.Intensity point, double depth, boolean welded) {
        double sum = 0;
        for (Cycle cycle : cycles) {
            double range = Math.abs(point.of(cycle.membrane(), cycle.bending()));
            double peak = point.of(cycle.meanMembrane(), cycle.meanBending()) + range / 2;
            sum += cycle.count() * law.rate(range, welded ? Math.max(peak, WELDED_PEAK * range) : peak, depth);
        }
        return sum;
    }

    /** The greatest range of K. */
    double largest(CrackShape.Intensity point) {
        return cycles.stream()
                .mapToDouble(cycle -> Math.abs(point.of(cycle.membrane(), cycle.bending())))
                .max()
                .orElse(0);
    }

    boolean vary() {
        return !cycles.isEmpty()
                && cycles.getLast().size() < 0.99 * cycles.getFirst().size();
    }
}
