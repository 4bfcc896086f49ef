package org.striation.toolkit.strainlife;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.striation.mechanics.LoadPath;
import org.striation.toolkit.count.LoopCounter;
import org.striation.toolkit.path.OrthonormalLoad;

/**
 * Ranges that outweigh the rainflow cycles of every sum of a load's orthonormal columns whose weights have a length of 1:
 * the m largest of them add up to at least as much as its m largest, for every m. Any convex damage then has a greater sum
 * over them, by the inequality of Tomić and Weyl.
 *
 * <p>No choice of points gives a greater sum of m ranges than rainflow does, so that sum is convex in the weights. It is
 * counted on a grid on a cube of weights for every three columns, and the triples add by the triangle inequality.
 *
 * @param ranges rising in even ratios; the first stands for all that are smaller, and the last is one step above the largest
 * @param counts the number of cycles of each range
 */
record RangeEnvelope(OrthonormalLoad load, double[] ranges, int[] counts) {
    private static final int AXES = 3;
    private static final int CELLS = 6;
    /** The corners of a cell are, in their mean, at most so many times as long as the weights between them. */
    private static final double BETWEEN = Math.sqrt(1 + 2.0 / (CELLS * CELLS));

    private static final double STEP = 1.02;
    private static final int LEVELS = 180;

    static RangeEnvelope of(LoadPath path, LoopCounter counter) {
        OrthonormalLoad load = OrthonormalLoad.of(path);
        double[] sums = new double[path.steps() / 2 + 1];
        for (int first = 0; first < load.rank(); first += AXES) {
            double[] triple = greatestSums(load, first, counter);
            Arrays.setAll(sums, m -> Math.hypot(sums[m], BETWEEN * triple[m]));
        }
        double[] ranges = new double[LEVELS + 1];
        int[] counts = new int[LEVELS + 1];
        int[] corners = concaveHull(sums);
        double largest = corners.length > 1 ? sums[corners[1]] / corners[1] : 0;
        Arrays.setAll(ranges, level -> largest * Math.pow(STEP, level + 1 - LEVELS));
        int level = LEVELS - 1;
        for (int k = 1; k < corners.length; k++) {
            int count = corners[k] - corners[k - 1];
            while (level > 0 && ranges[level - 1] * count >= sums[corners[k]] - sums[corners[k - 1]]) {
                level--;
            }
            counts[level] += count;
        }
        return new RangeEnvelope(load, ranges, counts);
    }

    /** For each m, the greatest sum of m ranges on the grid of up to three columns. */
    private static double[] greatestSums(OrthonormalLoad load, int first, LoopCounter counter) {
        int axes = Math.min(AXES, load.rank() - first);
        int points = (int) Math.pow(CELLS + 1, axes - 1);
        double[] greatest = new double[load.steps() / 2 + 1];
        double[] signal = new double[load.steps()];
        for (int point = 0; point < axes * points; point++) {
            double[] weights = new double[load.rank() + 1];
            int face = point / points;
            weights[first + face] = 1;
            int digits = point % points;
            for (int axis = 1; axis < axes; axis++) {
                weights[first + (face + axis) % axes] = 2.0 * (digits % (CELLS + 1)) / CELLS - 1;
                digits /= CELLS + 1;
            }
            load.combine(weights, signal);
            DoubleStream.Builder cycles = DoubleStream.builder();
            counter.count(signal, (range, _, _, _, _) -> cycles.add(range));
            double[] rising = cycles.build().sorted().toArray();
            double length = Math.sqrt(OrthonormalLoad.dot(weights, weights));
            double sum = 0;
            for (int m = 1; m < greatest.length; m++) {
                sum += m <= rising.length ? rising[rising.length - m] / length : 0;
                greatest[m] = Math.max(greatest[m], sum);
            }
        }
        return greatest;
    }

    /** The corners of the least concave function above some values. */
    private static int[] concaveHull(double... values) {
        int[] corners = new int[values.length];
        int size = 1;
        for (int m = 1; m < values.length; m++) {
            while (size > 1
                    && (values[corners[size - 1]] - values[corners[size - 2]]) * (m - corners[size - 1])
                            <= (values[m] - values[corners[size - 1]]) * (corners[size - 1] - corners[size - 2])) {
                size--;
            }
            corners[size++] = m;
        }
        return Arrays.copyOf(corners, size);
    }

    /**
     * Bounds the damage of a signal whose cycles these ranges outweigh, once they are turned into amplitudes. The damage is
     * replaced by a convex polygon that lies above it.
     *
     * @param amplitude from a range to an amplitude; it rises
     * @param damage from an amplitude to the damage of one cycle; it does not fall
     */
    double damage(DoubleUnaryOperator amplitude, DoubleUnaryOperator damage) {
        double[] amplitudes = Arrays.stream(ranges).map(amplitude).toArray();
        if (Double.isInfinite(amplitudes[LEVELS])) {
            return Double.POSITIVE_INFINITY;
        }
        double height = damage.applyAsDouble(amplitudes[1]);
        double sum = counts[0] * height;
        double slope = 0;
        for (int level = 1; level < LEVELS; level++) {
            double run = amplitudes[level] - amplitudes[level - 1];
            double next = Math.max(height + slope * run, damage.applyAsDouble(amplitudes[level + 1]));
            slope = run > 0 ? (next - height) / run : slope;
            height = next;
            sum += counts[level] * height;
        }
        return sum;
    }
}
