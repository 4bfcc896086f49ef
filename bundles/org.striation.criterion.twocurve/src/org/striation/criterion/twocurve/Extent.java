package org.striation.criterion.twocurve;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Bounds on the sizes of a path, for one exponent.
 *
 * @param total Q is no greater
 * @param most no direction has a greater size
 * @param least the best direction has at least this size
 */
record Extent(double total, double most, double least) {
    /** From sizes that are no less than those along the {@link Directions}. Q is never below the greatest size. */
    static Extent of(int rank, double[] sizes, IntToDoubleFunction least) {
        int best = 0;
        for (int i = 1; i < sizes.length; i++) {
            best = sizes[i] > sizes[best] ? i : best;
        }
        double total = Math.sqrt(rank * Vectors.dot(sizes, sizes) / sizes.length);
        return new Extent(
                total, Math.min(total, sizes[best] / Directions.leastCosine(rank)), least.applyAsDouble(best));
    }

    /** From the sizes along the axes. No path is wider than its box, whose Q² is Σ R² + 2/π Σ R R′ over the pairs. */
    static Extent ofBox(double... sizes) {
        double squares = Vectors.dot(sizes, sizes);
        double sum = Arrays.stream(sizes).sum();
        return new Extent(
                Math.sqrt(squares + 2 / Math.PI * (sum * sum - squares)),
                Math.sqrt(squares),
                Arrays.stream(sizes).max().orElseThrow());
    }
}
