package org.striation.engine.stage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.striation.api.criterion.Assessor;
import org.striation.api.criterion.Location;
import org.striation.api.criterion.Outcome;
import org.striation.api.explain.Explanation;
import org.striation.api.explain.Plot;
import org.striation.api.provisional.sample.Frame;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;
import org.striation.toolkit.weld.ToePoint;

/** Starts every explanation with the stress history that the criterion sees. */
final class HistoryPlotStage {
    private static final int BUCKETS = 1000;
    private static final double NEGLIGIBLE = 1e-3;
    private static final List<String> AT_TOE = List.of("Across the toe", "Along the toe", "", "Shear along the toe");

    private HistoryPlotStage() {}

    static Assessor wrap(Assessor inner) {
        return new PlottingAssessor(inner);
    }

    /** At a toe it is in the toe's axes, in which the criterion takes it. */
    private static Plot plot(Location location) {
        return location.detail(ToePoint.class)
                .flatMap(_ -> location.detail(Frame.class))
                .map(frame -> plot(frame.local(location.stress()), AT_TOE))
                .orElseGet(() -> plot(
                        location.stress(),
                        Tensors.COMPONENTS.stream().map(name -> "s" + name).toList()));
    }

    /** Each named component that matters, thinned to the least and greatest value of each stretch of steps. */
    private static Plot plot(TensorHistory history, List<String> names) {
        int width = Math.ceilDiv(history.steps(), BUCKETS);
        int buckets = Math.ceilDiv(history.steps(), width);
        double[][] steps = new double[Tensors.SIZE][2 * buckets];
        double[][] values = new double[Tensors.SIZE][2 * buckets];
        double[] stretch = new double[width * Tensors.SIZE];
        for (int bucket = 0; bucket < buckets; bucket++) {
            int from = bucket * width;
            int count = Math.min(width, history.steps() - from);
            fill(stretch, history, from, count);
            for (int i = 0; i < Tensors.SIZE; i++) {
                int low = extreme(stretch, i, count, -1);
                int high = extreme(stretch, i, count, 1);
                steps[i][2 * bucket] = from + Math.min(low, high);
                steps[i][2 * bucket + 1] = from + Math.max(low, high);
                values[i][2 * bucket] = stretch[Math.min(low, high) * Tensors.SIZE + i];
                values[i][2 * bucket + 1] = stretch[Math.max(low, high) * Tensors.SIZE + i];
            }
        }
        double[] peaks = Arrays.stream(values)
                .mapToDouble(v -> Arrays.stream(v).map(Math::abs).max().orElse(0))
                .toArray();
        double floor = NEGLIGIBLE * Arrays.stream(peaks).max().orElse(0);
        List<Plot.Series> series = IntStream.range(0, names.size())
                .filter(i -> peaks[i] >= floor && !names.get(i).isEmpty())
                .mapToObj(i -> series(names.get(i), steps[i], values[i]))
                .toList();
        return new Plot.Chart(
                "Stress history", Plot.Axis.linear("Step"), Plot.Axis.linear("Stress (MPa)"), series, false);
    }

    private static void fill(double[] stretch, TensorHistory history, int from, int count) {
        for (int k = 0; k < count; k++) {
            history.at(from + k, stretch, k * Tensors.SIZE);
        }
    }

    /** The first of so many tensors at which a component, times the sign, is greatest. */
    private static int extreme(double[] tensors, int component, int count, double sign) {
        int found = 0;
        double greatest = sign * tensors[component];
        for (int k = 1; k < count; k++) {
            if (sign * tensors[k * Tensors.SIZE + component] > greatest) {
                greatest = sign * tensors[k * Tensors.SIZE + component];
                found = k;
            }
        }
        return found;
    }

    private static Plot.Series series(String name, double[] steps, double[] values) {
        int[] order = IntStream.range(0, steps.length)
                .filter(i -> i % 2 == 0 || steps[i] != steps[i - 1])
                .toArray();
        return new Plot.Series(
                name,
                Plot.Style.LINE,
                Arrays.stream(order).mapToDouble(i -> steps[i]).toArray(),
                Arrays.stream(order).mapToDouble(i -> values[i]).toArray());
    }

    private record PlottingAssessor(Assessor inner) implements Assessor {
        @Override
        public void assess(Location location, Outcome outcome) {
            inner.assess(location, outcome);
        }

        @Override
        public Assessor forBlock() {
            return new PlottingAssessor(inner.forBlock());
        }

        @Override
        public void explain(Location location, Explanation explanation) {
            inner.explain(location, explanation.plot(plot(location)));
        }

        @Override
        public double damageBound(Location location) {
            return inner.damageBound(location);
        }
    }
}
