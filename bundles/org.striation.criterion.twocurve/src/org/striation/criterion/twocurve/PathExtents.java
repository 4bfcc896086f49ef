package org.striation.criterion.twocurve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.striation.api.count.Cycles;
import org.striation.toolkit.path.DirectionCube;
import org.striation.toolkit.path.SizeTable;

/** The {@link Extent} of one path for any exponent, each worked out once, at a small share of the cost of a life. */
final class PathExtents {
    private final DeviatorPath path;
    private final DoubleFunction<Extent> finder;
    private final DoubleUnaryOperator trace;
    private final boolean tabulated;
    private final Map<Double, Extent> known = new HashMap<>();

    private PathExtents(
            DeviatorPath path, DoubleFunction<Extent> finder, DoubleUnaryOperator trace, boolean tabulated) {
        this.path = path;
        this.finder = path.rank() == 0 ? _ -> new Extent(0, 0, 0) : finder;
        this.trace = trace;
        this.tabulated = tabulated;
    }

    /**
     * From tables if the load is shared, and otherwise from counts along the path's axes.
     *
     * @param paths gives the path for an exponent
     * @param costly whether a life costs so much that counts along all directions pay, where tables are loose
     */
    static PathExtents of(DoubleFunction<DeviatorPath> paths, double exponent, boolean costly) {
        DeviatorPath path = paths.apply(exponent);
        if (!path.sizes().path().isShared()) {
            return alongAxes(path);
        }
        BoundTables tables = BoundTables.of(path.sizes());
        if (costly && !tables.areTight()) {
            return new PathExtents(
                    path, k -> counted(paths.apply(k)), k -> paths.apply(k).traceSize(), false);
        }
        return new PathExtents(
                path, new FromTables(tables, path), k -> tables.table(k).of(path.traceWeights()), true);
    }

    /** The weights of the directions are the same for every exponent, and a stress may need none. */
    private static final class FromTables implements DoubleFunction<Extent> {
        private final BoundTables tables;
        private final DeviatorPath path;
        private double[][] weights = {};

        FromTables(BoundTables tables, DeviatorPath path) {
            this.tables = tables;
            this.path = path;
        }

        @Override
        public Extent apply(double exponent) {
            if (weights.length == 0) {
                weights = path.weights(Directions.of(path.rank()));
            }
            return tables.extent(path.rank(), exponent, weights);
        }
    }

    private static PathExtents alongAxes(DeviatorPath path) {
        List<Cycles> axes =
                IntStream.range(0, path.rank()).mapToObj(path::cyclesAlongAxis).toList();
        return new PathExtents(
                path,
                k -> Extent.ofBox(axes.stream()
                        .mapToDouble(cycles -> SizeTable.size(cycles, k))
                        .toArray()),
                k -> SizeTable.size(path.sizes().cycles(path.sizes().signal(path.traceWeights())), k),
                false);
    }

    private static Extent counted(DeviatorPath path) {
        double[] sizes = path.sizes(Directions.of(path.rank()));
        return Extent.of(path.rank(), sizes, best -> sizes[best]);
    }

    int rank() {
        return path.rank();
    }

    int steps() {
        return path.sizes().path().steps();
    }

    /** Whether an extent takes no time that grows with the steps. */
    boolean areTabulated() {
        return tabulated;
    }

    Extent at(double exponent) {
        return known.computeIfAbsent(exponent, finder::apply);
    }

    /**
     * Bounds 1 + F² for all exponents between two. Every size falls as the exponent rises, and no mean of sizes exceeds
     * the greatest.
     */
    double spread(double lowExponent, double highExponent) {
        double ratio = at(lowExponent).total() / at(highExponent).least();
        return Math.min(rank(), ratio * ratio);
    }

    /** Whether the load has tables that lie close above the sizes. */
    boolean areTight() {
        return tabulated && path.sizes().load().rank() <= DirectionCube.AXES;
    }

    /** Bounds the ρ of the block for all exponents between two. Q is never below the greatest size. */
    double blockRho(double lowExponent, double highExponent) {
        double least = areTight() ? at(highExponent).least() : 0;
        return least > 0 ? trace.applyAsDouble(lowExponent) / least : Double.POSITIVE_INFINITY;
    }

    double mostRho() {
        return path.mostRho();
    }

    /** Whether ρ is about as high as that from which a stress is flagged. */
    boolean isTriaxial(double exponent) {
        if (mostRho() <= UntestedLoads.MOST_RHO) {
            return false;
        }
        Extent extent = at(exponent);
        double total = path.sizes().path().isShared() ? extent.total() : extent.most();
        return trace.applyAsDouble(exponent) > UntestedLoads.MOST_RHO * total;
    }
}
