package org.striation.criterion.twocurve;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Unit vectors that cover a space of one to five dimensions evenly, with opposite ones taken as the same. Their mean of
 * any quadratic form is exact, and that of the square of a path's size is right to a few parts in a thousand.
 */
final class Directions {
    private static final int[] COUNTS = {0, 1, 48, 144, 256, 400};

    /** No unit vector lies more degrees from the nearest direction, by the rank. The facets of their convex hull show it. */
    private static final double[] GAPS = {0, 0, 2, 12, 18, 23};

    private static final int SPREADING_STEPS = 60;
    private static final int BALANCING_STEPS = 10;
    private static final Map<Integer, Directions> KNOWN = new ConcurrentHashMap<>();

    private final double[][] vectors;
    private final int[][] neighbours;

    private Directions(int rank) {
        int count = COUNTS[rank];
        vectors = new double[count][];
        if (rank <= 2) {
            Arrays.setAll(
                    vectors,
                    i -> Arrays.copyOf(
                            new double[] {Math.cos(Math.PI * i / count), Math.sin(Math.PI * i / count)}, rank));
        } else {
            // The sequence of this class is fixed by its specification, so the directions are the same everywhere.
            Random random = new Random(rank);
            Arrays.setAll(
                    vectors,
                    _ -> Vectors.unit(DoubleStream.generate(random::nextGaussian)
                            .limit(rank)
                            .toArray()));
            IntStream.range(0, SPREADING_STEPS).forEach(_ -> spread());
            IntStream.range(0, BALANCING_STEPS).forEach(_ -> balance(rank));
        }
        neighbours = new int[count][];
        Arrays.setAll(neighbours, i -> nearest(i, 2 * (rank - 1)));
    }

    static Directions of(int rank) {
        return KNOWN.computeIfAbsent(rank, Directions::new);
    }

    /** The least cosine between any unit vector and the nearest direction. */
    static double leastCosine(int rank) {
        return Math.cos(Math.toRadians(GAPS[rank]));
    }

    /** Moves each vector away from the others, down the slope of Σ cos^16 of the angles between them. */
    private void spread() {
        for (int i = 0; i < vectors.length; i++) {
            double[] push = new double[vectors[i].length];
            for (double[] other : vectors) {
                double cosine = Vectors.dot(vectors[i], other);
                double cube = cosine * cosine * cosine;
                Vectors.add(cube * cube * cube * cube * cube, other, push);
            }
            double[] moved = Vectors.times(2 * Vectors.dot(push, vectors[i]), vectors[i]);
            Vectors.add(-1, push, moved);
            vectors[i] = Vectors.unit(moved);
        }
    }

    /** Takes the second moments a step nearer to those of a sphere. */
    private void balance(int rank) {
        double[][] moments = new double[rank][rank];
        for (double[] vector : vectors) {
            for (int i = 0; i < rank; i++) {
                Vectors.add(vector[i] * rank / vectors.length, vector, moments[i]);
            }
        }
        for (int i = 0; i < vectors.length; i++) {
            double[] moved = Vectors.times(3, vectors[i]);
            Vectors.add(-1, Vectors.combination(vectors[i], moments), moved);
            vectors[i] = Vectors.unit(moved);
        }
    }

    private int[] nearest(int index, int count) {
        double[] cosines = Arrays.stream(vectors)
                .mapToDouble(other -> Math.abs(Vectors.dot(vectors[index], other)))
                .toArray();
        double least = Arrays.stream(cosines).sorted().toArray()[vectors.length - 1 - count];
        return IntStream.range(0, vectors.length)
                .filter(other -> other != index && cosines[other] >= least)
                .toArray();
    }

    int count() {
        return vectors.length;
    }

    /** The array must not be changed. */
    double[] vector(int index) {
        return vectors[index];
    }

    /** For each direction, the sum of some vectors with its coordinates as their weights. */
    double[][] combinations(double[]... axes) {
        double[][] sums = new double[vectors.length][];
        Arrays.setAll(sums, i -> Vectors.combination(vectors[i], axes));
        return sums;
    }

    /** Whether none of the nearest directions has a value that is greater by more than a factor. */
    boolean isPeak(int index, double factor, double... values) {
        for (int other : neighbours[index]) {
            if (values[other] > factor * values[index]) {
                return false;
            }
        }
        return true;
    }
}
