package org.striation.criterion.twocurve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.striation.api.count.Cycles;
import org.striation.toolkit.path.SizeTable;

/** The size of a path along all directions: its total Q, and the directions at which it has a peak. */
final class Survey {
    private static final int MOST_PEAKS = 8;
    private static final int MOST_CLIMBS = 40;
    private static final int FEW_CLIMBS = 8;
    private static final int FEW_CYCLES = 4;
    private static final int FURTHER_STARTS_ONE_IN = 3;

    /** A climb ends when the direction turns by less than about a thousandth of a radian. */
    private static final double SETTLED = 1 - 5e-7;

    /** A climb that comes within 1° of a known peak ends there. */
    private static final double SAME_PEAK = Math.cos(Math.toRadians(1));

    /** The table lies above the size. Where a count comes this near to its peak, no true peak there is much higher. */
    private static final double NEAR_TABLE = 0.999;

    /** On a shoulder no neighbouring direction has a size that is greater by more than this factor. */
    private static final double LEVEL = 1.01;

    private final DeviatorPath path;
    private final Directions directions;
    private final double[] sizes;
    private final List<Peak> peaks = new ArrayList<>();

    /** The cycles along a direction, and their size R. */
    record Peak(double[] direction, Cycles cycles, double size) {}

    /** The path must span at least one dimension. */
    Survey(DeviatorPath path) {
        this.path = path;
        directions = Directions.of(path.rank());
        sizes = path.sizes(directions);
    }

    /** Q: the root of r times the mean of R², which on a straight path is R itself. */
    double total() {
        return Math.sqrt(path.rank() * Vectors.dot(sizes, sizes) / sizes.length);
    }

    /** F²: 0 on a line, the square of the ratio of the axes on an ellipse, and 1 on a circle. */
    double widthSquared() {
        Peak first = peaks().getFirst();
        // The table's small excess cancels in the ratio.
        double ratio = total() / (path.sizes().isTabulated() ? path.size(first.direction()) : first.size());
        return Math.max(0, ratio * ratio - 1);
    }

    /** One or more peaks, the highest first. */
    List<Peak> peaks() {
        if (!peaks.isEmpty()) {
            return peaks;
        }
        descending(IntStream.range(0, sizes.length).filter(i -> directions.isPeak(i, 1, sizes)))
                .limit(MOST_PEAKS)
                .forEachOrdered(start -> peaks.addAll(
                        path.sizes().climbsOnTable() ? climbOnTable(start) : climb(start, MOST_CLIMBS, true)));
        // Few cycles give sharp peaks, which lie closer together than the directions do and are reached at once.
        if (path.rank() > 1 && peaks.stream().anyMatch(this::isSharp)) {
            Stream<double[]> starts = path.rank() > 2 && path.sizes().path().steps() <= sizes.length
                    ? path.towardsOuterSteps()
                    : descending(IntStream.range(0, sizes.length)).limit(sizes.length / FURTHER_STARTS_ONE_IN);
            starts.forEachOrdered(start -> peaks.addAll(climb(start, FEW_CLIMBS, false)));
        }
        peaks.sort(Comparator.comparingDouble(peak -> -peak.size));
        return peaks;
    }

    /** The counts along the directions that are nearly peaks, and have at least half of the greatest size. */
    List<Peak> shoulders() {
        double least = peaks().getFirst().size() / 2;
        return descending(IntStream.range(0, sizes.length)
                        .filter(i -> sizes[i] > least && directions.isPeak(i, LEVEL, sizes)))
                .map(direction -> {
                    QuickSizes.Count count = path.count(direction);
                    return new Peak(
                            direction, count.cycles().get(), count.size().getAsDouble());
                })
                .toList();
    }

    private Stream<double[]> descending(IntStream indices) {
        return indices.boxed()
                .sorted((i, j) -> Double.compare(sizes[j], sizes[i]))
                .map(directions::vector);
    }

    /** A step on the table costs a hundredth of a count. Counts go on from its peak only where it is too coarse. */
    private List<Peak> climbOnTable(double... start) {
        double[] direction = start;
        for (int climbs = 0; climbs < MOST_CLIMBS && !isNearPeak(direction); climbs++) {
            double[] next = path.steepestOnTable(direction);
            if (Vectors.dot(next, direction) >= SETTLED) {
                QuickSizes.Count count = path.count(next);
                double size = count.size().getAsDouble();
                return size >= NEAR_TABLE * path.size(next)
                        ? List.of(new Peak(next, count.cycles().get(), size))
                        : climb(next, MOST_CLIMBS, true);
            }
            direction = next;
        }
        return climb(direction, MOST_CLIMBS, true);
    }

    private boolean isSharp(Peak peak) {
        return !path.sizes().isTabulated()
                && path.sizes().weight(SizeTable.largestRange(peak.cycles) / 2 / peak.size) * FEW_CYCLES > 1;
    }

    /**
     * The size is convex and proportional to the direction's length, so its gradient always leads to a greater one.
     *
     * @param anyEnd whether to keep the last direction even if it has not settled
     * @return the peak, or nothing if it is known already
     */
    private List<Peak> climb(double[] start, int mostClimbs, boolean anyEnd) {
        double[] direction = start;
        for (int climbs = 0; climbs <= mostClimbs && !isNearPeak(direction); climbs++) {
            QuickSizes.Count count = path.count(direction);
            double[] next = count.gradient().get();
            if (Vectors.dot(next, direction) >= SETTLED || anyEnd && climbs == mostClimbs) {
                return List.of(
                        new Peak(direction, count.cycles().get(), count.size().getAsDouble()));
            }
            direction = next;
        }
        return List.of();
    }

    private boolean isNearPeak(double... direction) {
        for (Peak peak : peaks) {
            if (Math.abs(Vectors.dot(peak.direction, direction)) > SAME_PEAK) {
                return true;
            }
        }
        return false;
    }
}
