package org.striation.criterion.twocurve;

import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.striation.api.count.Cycles;

/**
 * Sizes of the weighted columns of a {@link FloatLoad}, and their cycles. They are right to 1e-5. An
 * instance serves one thread.
 */
interface QuickSizes {
    /**
     * One count. Its parts are worked out on demand, and only until the next count.
     *
     * @param gradient that of the size, in any unit
     * @param cycles whose means are not worked out
     */
    record Count(Supplier<double[]> gradient, Supplier<Cycles> cycles, DoubleSupplier size) {}

    /** The size for each set of weights. */
    double[] of(double[]... weights);

    Count at(double... weights);
}
