package org.striation.criterion.twocurve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * The sizes along the {@link Directions} of four or five dimensions, from counts along a fifth of them. Under a random
 * load R² is nearly a quadratic form of the direction. Where the counts show that, the form stands for the directions that
 * are far from the top. Otherwise all are counted.
 */
final class SmoothSizes {
    /** With fewer dimensions there are too few directions to spare any. */
    static final int LEAST_RANK = 4;

    private static final int ONE_IN = 5;

    /** The most by which R² may depart from the form, as a root mean square over its mean. */
    private static final double MOST_SCATTER = 0.06;

    /** A direction is counted if its R² may reach this share of the greatest. */
    private static final double NEAR_TOP = 0.85;

    /** So many times the scatter is allowed for in that. */
    private static final double DOUBT = 2;

    private static final Map<Integer, SmoothSizes> KNOWN = new ConcurrentHashMap<>();

    private final Directions directions;
    private final int[] sample;
    private final int[] others;
    /** Quadratic forms at every direction, which are orthonormal on the sample. */
    private final List<double[]> forms = new ArrayList<>();

    private SmoothSizes(int rank) {
        directions = Directions.of(rank);
        sample = spreadSample(directions);
        others = IntStream.range(0, directions.count())
                .filter(i -> Arrays.stream(sample).noneMatch(taken -> taken == i))
                .toArray();
        for (int i = 0; i < rank; i++) {
            for (int j = 0; j <= i; j++) {
                addForm(i, j);
            }
        }
    }

    static SmoothSizes of(int rank) {
        return KNOWN.computeIfAbsent(rank, SmoothSizes::new);
    }

    /** Each is the farthest from those before it. */
    private static int[] spreadSample(Directions directions) {
        int[] sample = new int[directions.count() / ONE_IN];
        double[] nearest = new double[directions.count()];
        for (int n = 1; n < sample.length; n++) {
            double[] last = directions.vector(sample[n - 1]);
            for (int i = 0; i < nearest.length; i++) {
                nearest[i] = Math.max(nearest[i], Math.abs(Vectors.dot(last, directions.vector(i))));
                sample[n] = nearest[i] < nearest[sample[n]] ? i : sample[n];
            }
        }
        return sample;
    }

    private void addForm(int first, int second) {
        double[] form = new double[directions.count()];
        Arrays.setAll(form, i -> directions.vector(i)[first] * directions.vector(i)[second]);
        for (double[] earlier : forms) {
            Vectors.add(-onSample(earlier, form), earlier, form);
        }
        forms.add(Vectors.times(1 / Math.sqrt(onSample(form, form)), form));
    }

    private double onSample(double[] one, double... other) {
        double sum = 0;
        for (int i : sample) {
            sum += one[i] * other[i];
        }
        return sum;
    }

    double[] sizes(QuickLoad.View view) {
        double[] squares = new double[directions.count()];
        count(view, sample, squares);
        double[] fitted = new double[squares.length];
        forms.forEach(form -> Vectors.add(onSample(form, squares), form, fitted));
        double[] misses = squares.clone();
        Vectors.add(-1, fitted, misses);
        double scatter = Math.sqrt(onSample(misses, misses) / (sample.length - forms.size()));
        boolean smooth =
                scatter <= MOST_SCATTER * Arrays.stream(fitted).average().orElseThrow();
        double least = NEAR_TOP * Arrays.stream(squares).max().orElseThrow() - DOUBT * scatter;
        for (int i : others) {
            squares[i] = Math.max(0, fitted[i]);
        }
        count(
                view,
                Arrays.stream(others).filter(i -> !smooth || fitted[i] >= least).toArray(),
                squares);
        return Arrays.stream(squares).map(Math::sqrt).toArray();
    }

    private void count(QuickLoad.View view, int[] chosen, double... squares) {
        double[] sizes =
                view.sizes(Arrays.stream(chosen).mapToObj(directions::vector).toArray(double[][]::new));
        for (int n = 0; n < chosen.length; n++) {
            squares[chosen[n]] = sizes[n] * sizes[n];
        }
    }
}
