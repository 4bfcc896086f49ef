package org.striation.criterion.twocurve;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.striation.api.count.Cycles;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;
import org.striation.toolkit.path.SizeTable;

/**
 * The path of a tensor's deviator, in axes that the path itself fixes. The first points to its farthest step, the next
 * to the step farthest from that line, and so on. Whatever is worked out in these axes cannot depend on those of the
 * input, and unlike principal axes they are defined for a circle too.
 */
final class DeviatorPath {

    /** A deviator below this share of the trace is its rounding. */
    private static final double ROUNDING = 1e-12;

    /** A direction towards a step leads it by this share of the next move, or rounding would decide on a symmetric path. */
    private static final double LEAD = 0.01;

    private final Sizes sizes;
    private final TensorHistory history;
    private final double scale;
    private final double[][] axes;
    /** For each axis, the weights of the load's columns that give the coordinate along it. */
    private final double[][] weights;

    private final double[] traceWeights;
    private @Nullable Optional<QuickLoad.View> quick;

    /** The deviator's coordinates are those of {@link Tensors#toDeviatoric}, times the scale. */
    DeviatorPath(TensorHistory tensors, double scale, Counting counting, double exponent) {
        this.scale = scale;
        sizes = Sizes.of(tensors.path(), counting, exponent);
        history = tensors.along(sizes.path());
        int columns = sizes.load().rank();
        double[] basis = sizes.load().tensors(history);
        double[][] vectors = new double[columns][];
        Arrays.setAll(vectors, column -> deviator(basis, column * Tensors.SIZE));
        traceWeights = new double[columns + 1];
        Arrays.setAll(traceWeights, column -> column < columns ? Tensors.trace(basis, column * Tensors.SIZE) : 0);
        // The columns of a shared load are the same in any axes, and span the path as its steps do.
        axes = PathAxes.of(
                tensors.path().isShared() || columns <= 1 ? byCoordinate(vectors) : centredSteps(vectors),
                ROUNDING * scale * Vectors.length(traceWeights));
        weights = new double[axes.length][columns + 1];
        for (int axis = 0; axis < axes.length; axis++) {
            for (int column = 0; column < columns; column++) {
                weights[axis][column] = Vectors.dot(axes[axis], vectors[column]);
            }
        }
    }

    private double[] deviator(double[] tensors, int at) {
        double[] vector = new double[Tensors.DEVIATORIC_SIZE];
        Tensors.toDeviatoric(tensors, at, vector, 0);
        return Vectors.times(scale, vector);
    }

    private static double[][] byCoordinate(double[]... vectors) {
        double[][] coordinates = new double[Tensors.DEVIATORIC_SIZE][];
        Arrays.setAll(
                coordinates, i -> Arrays.stream(vectors).mapToDouble(v -> v[i]).toArray());
        return coordinates;
    }

    /** Each coordinate at every step, about its mean. */
    private double[][] centredSteps(double[]... vectors) {
        return Arrays.stream(byCoordinate(vectors))
                .map(ofColumns -> sizes.signal(Arrays.copyOf(ofColumns, vectors.length + 1)))
                .toArray(double[][]::new);
    }

    /** The number of dimensions that the path spans. */
    int rank() {
        return axes.length;
    }

    Sizes sizes() {
        return sizes;
    }

    /** R along a unit vector in the path's axes. */
    double size(double... direction) {
        return sizes.of(Vectors.combination(direction, weights));
    }

    /** R along each of the directions. */
    double[] sizes(Directions directions) {
        if (!sizes.isTabulated() && quick().isPresent()) {
            return rank() >= SmoothSizes.LEAST_RANK && Double.isFinite(sizes.exponent())
                    ? SmoothSizes.of(rank()).sizes(quick().get())
                    : quick().get().sizes(directions);
        }
        double[] found = new double[directions.count()];
        Arrays.setAll(found, i -> size(directions.vector(i)));
        return found;
    }

    private Optional<QuickLoad.View> quick() {
        Optional<QuickLoad.View> known = quick;
        if (known == null) {
            known = sizes.quick().filter(_ -> rank() > 1).map(load -> load.view(weights));
            quick = known;
        }
        return known;
    }

    /** Counts along a unit vector. The gradient is a unit vector too. */
    QuickSizes.Count count(double... direction) {
        if (quick().isPresent()) {
            return quick().get().at(direction);
        }
        double[] signal = signal(direction);
        Cycles cycles = sizes.cycles(signal);
        return new QuickSizes.Count(
                () -> rank() == 1 || cycles.size() == 0 ? direction : steepest(signal, cycles),
                () -> cycles,
                () -> sizes.of(cycles));
    }

    /** Nearly the direction in which the size grows fastest, without a count. */
    double[] steepestOnTable(double... direction) {
        return Vectors.unitOr(
                direction, Vectors.products(sizes.gradient(Vectors.combination(direction, weights)), weights));
    }

    Cycles cyclesAlongAxis(int axis) {
        return sizes.cycles(sizes.signal(weights[axis]));
    }

    /** The weights of the load's columns for each of the directions. */
    double[][] weights(Directions directions) {
        return directions.combinations(weights);
    }

    /** Those that give the trace. The array must not be changed. */
    double[] traceWeights() {
        return traceWeights;
    }

    /** No change along the path has a greater ratio of trace to deviator; infinite if the trace can change alone. */
    double mostRho() {
        return Span.of(weights).lengthOfWeights(traceWeights);
    }

    /** R of the tensor's trace. */
    double traceSize() {
        return sizes.of(traceWeights);
    }

    /** The coordinate along a unit vector at each step, about its mean. */
    private double[] signal(double... direction) {
        return sizes.signal(Vectors.combination(direction, weights));
    }

    /** Unit vectors from the centre to the steps that lie at least half as far out as the farthest, which comes first. */
    Stream<double[]> towardsOuterSteps() {
        double[][] coordinates = Stream.of(weights).map(sizes::signal).toArray(double[][]::new);
        double[][] steps = new double[history.steps()][rank()];
        double[] lengths = new double[steps.length];
        double farthest = 0;
        for (int step = 0; step < steps.length; step++) {
            for (int axis = 0; axis < rank(); axis++) {
                double here = coordinates[axis][step];
                steps[step][axis] = here + LEAD * (coordinates[axis][(step + 1) % steps.length] - here);
            }
            lengths[step] = Vectors.length(steps[step]);
            farthest = Math.max(farthest, lengths[step]);
        }
        double least = farthest / 2;
        return IntStream.range(0, steps.length)
                .filter(step -> lengths[step] >= least)
                .boxed()
                .sorted((i, j) -> Double.compare(lengths[j], lengths[i]))
                .map(step -> Vectors.unit(steps[step]));
    }

    /** The direction in which the size of a signal's cycles grows fastest. */
    private double[] steepest(double[] signal, Cycles cycles) {
        double largest = SizeTable.largestRange(cycles);
        int channels = history.path().channels();
        double[] loads = history.path().values();
        double[] sum = new double[channels];
        for (int i = 0; i < cycles.size(); i++) {
            int from = cycles.start(i);
            int to = cycles.end(i);
            double weight = cycles.count(i) * sizes.weight(cycles.range(i) / largest) / cycles.range(i);
            double signed = signal[to] > signal[from] ? weight : -weight;
            for (int c = 0; c < channels; c++) {
                sum[c] += signed * (loads[to * channels + c] - loads[from * channels + c]);
            }
        }
        double[] tensor = new double[Tensors.SIZE];
        for (int i = 0; i < history.basis().length; i++) {
            tensor[i % Tensors.SIZE] += sum[i / Tensors.SIZE] * history.basis()[i];
        }
        double[] vector = deviator(tensor, 0);
        double[] direction = new double[rank()];
        Arrays.setAll(direction, axis -> Vectors.dot(axes[axis], vector));
        return Vectors.unit(direction);
    }
}
