package org.striation.criterion.twocurve;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.striation.mechanics.Tensors;

/** A long load as it is searched in single precision, with one exponent. It serves all locations and threads. */
final class QuickLoad {
    private final FloatLoad load;
    private final Function<FloatLoad, Supplier<QuickSizes>> preparation;

    /** Empty if there are more columns than a path has axes, so that each path is better off with its own. */
    private final Optional<Supplier<QuickSizes>> common;

    /**
     * The load as one path sees it, on one thread.
     *
     * @param weights for each axis of the path, those of the columns that are searched
     */
    record View(QuickSizes quick, double[]... weights) {
        double[] sizes(Directions directions) {
            return quick.of(directions.combinations(weights));
        }

        double[] sizes(double[]... directions) {
            return quick.of(Arrays.stream(directions)
                    .map(direction -> Vectors.combination(direction, weights))
                    .toArray(double[][]::new));
        }

        /** The count along a direction, with the unit vector of its gradient in the path's axes. */
        QuickSizes.Count at(double... direction) {
            QuickSizes.Count count = quick.at(Vectors.combination(direction, weights));
            return new QuickSizes.Count(
                    () -> Vectors.unitOr(
                            direction, Vectors.products(count.gradient().get(), weights)),
                    count.cycles(),
                    count.size());
        }
    }

    QuickLoad(FloatLoad load, double exponent) {
        this.load = load;
        preparation = Double.isFinite(exponent) ? counts(exponent) : QuickLoad::ranges;
        common = load.rank() <= Tensors.DEVIATORIC_SIZE ? Optional.of(preparation.apply(load)) : Optional.empty();
    }

    private static Function<FloatLoad, Supplier<QuickSizes>> counts(double exponent) {
        return columns -> () -> new QuickCounts(columns, exponent);
    }

    private static Supplier<QuickSizes> ranges(FloatLoad columns) {
        QuickRanges.Shells shells = QuickRanges.Shells.of(columns);
        return () -> new QuickRanges(shells);
    }

    FloatLoad load() {
        return load;
    }

    /** The size for a weight on each column. */
    double size(double... weights) {
        if (common.isPresent()) {
            return common.get().get().of(weights)[0];
        }
        double length = load.length(weights);
        return length > 0
                ? length
                        * preparation
                                .apply(load.along(Vectors.times(1 / length, weights)))
                                .get()
                                .of(new double[] {1})[0]
                : 0;
    }

    /** For two or more axes, each with its weights of the columns. They must be independent. */
    View view(double[]... weights) {
        if (common.isPresent() && load.rank() <= weights.length + 1) {
            return new View(common.get().get(), weights);
        }
        Span span = Span.of(weights);
        return new View(preparation.apply(load.along(span.basis())).get(), span.parts());
    }
}
