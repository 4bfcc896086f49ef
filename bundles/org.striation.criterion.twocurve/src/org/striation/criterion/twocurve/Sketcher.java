package org.striation.criterion.twocurve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.striation.api.count.Cycles;
import org.striation.mechanics.LoadPath;
import org.striation.mechanics.path.LoadHull;
import org.striation.toolkit.path.OrthonormalLoad;
import org.striation.toolkit.path.SizeTable;

/**
 * Draws the sketches of a load. The fine one is a polyline through it. The coarse one keeps only the outermost corners
 * of that, and makes up for the lost cycles by its repeats.
 */
final class Sketcher {
    /** The exponents of the sizes that are compared. The first watches the small cycles, and the last the extremes. */
    private static final double[] EXPONENTS = {3, 5, 8, 14, Double.POSITIVE_INFINITY};

    /** Sizes are compared along each column, and along so many mixtures. */
    private static final int MIXTURES = 64;

    /** No sketch is enlarged by more. */
    private static final double MOST_LOSS = 1.1;

    /** Those of the coarse sketch. */
    private static final double REPEATS = 10;

    /** A sketch is kept only if the next finer one, or the load, has so many times its steps. */
    private static final int LEAST_GAIN = 3;

    /** The factor from one tolerance, or one number of corners, to the next. */
    private static final double FINER = 1.2;

    /** Fewer corners would say too little about the means. */
    private static final int FEWEST = 200;

    private final LoadPath path;
    private final Counting counting;
    private final OrthonormalLoad load;
    private final double[][] directions;
    private final double[][] points;
    private final double[][] sizes;

    Sketcher(LoadPath path, Counting counting) {
        this.path = path;
        this.counting = counting;
        load = OrthonormalLoad.of(path);
        int rank = load.rank();
        // The sequence of this class is fixed by its specification.
        Random random = new Random(rank);
        directions = new double[rank + MIXTURES][rank + 1];
        for (int i = 0; i < directions.length; i++) {
            for (int j = 0; j < rank; j++) {
                directions[i][j] = i >= rank ? random.nextGaussian() : i == j ? 1 : 0;
            }
        }
        points = new double[load.steps()][rank];
        double[] column = new double[load.steps()];
        for (int j = 0; j < rank; j++) {
            load.combine(directions[j], column);
            for (int step = 0; step < column.length; step++) {
                points[step][j] = column[step];
            }
        }
        sizes = Arrays.stream(directions).map(weights -> sizes(load, weights)).toArray(double[][]::new);
    }

    /** The coarsest first. */
    List<Sketch> sketches() {
        List<Sketch> sketches = new ArrayList<>();
        int[] corners = polyline();
        if (corners.length < path.steps()) {
            sketches.add(sketch(corners, 1));
        }
        int[] outermost = Arrays.stream(corners)
                .boxed()
                .sorted(Comparator.comparingDouble(step -> -Vectors.length(points[step])))
                .mapToInt(Integer::intValue)
                .toArray();
        IntStream.iterate(FEWEST, count -> count * LEAST_GAIN <= corners.length, count -> (int) (count * FINER))
                .mapToObj(
                        count -> Arrays.stream(outermost).limit(count).sorted().toArray())
                .filter(steps -> suffice(steps, REPEATS))
                .findFirst()
                .ifPresent(steps -> sketches.addFirst(sketch(steps, REPEATS)));
        return sketches;
    }

    /** The corners of the coarsest polyline that suffices; all steps if it has too many. */
    private int[] polyline() {
        // The first tolerance is the typical distance of a step from the mean.
        double tolerance = Math.sqrt((double) load.rank() / load.steps());
        int[] steps = Polyline.corners(points, tolerance);
        while (steps.length * LEAST_GAIN <= load.steps() && tolerance > 0) {
            if (suffice(steps, 1)) {
                return steps;
            }
            tolerance /= FINER;
            steps = Polyline.corners(points, tolerance);
        }
        return IntStream.range(0, load.steps()).toArray();
    }

    private boolean suffice(int[] steps, double repeats) {
        return losses(steps, repeats).allMatch(loss -> loss <= MOST_LOSS);
    }

    /** For each direction, the most by which a size of the load exceeds that of the repeated steps. */
    private DoubleStream losses(int[] steps, double repeats) {
        OrthonormalLoad thinned = load.at(steps);
        return IntStream.range(0, directions.length).mapToDouble(i -> {
            double[] kept = sizes(thinned, directions[i]);
            return IntStream.range(0, EXPONENTS.length)
                    .mapToDouble(k -> sizes[i][k] / (kept[k] * Math.pow(repeats, 1 / EXPONENTS[k])))
                    .reduce(1, Math::max);
        });
    }

    private double[] sizes(OrthonormalLoad columns, double... weights) {
        double[] signal = new double[columns.steps()];
        columns.combine(weights, signal);
        Cycles cycles = counting.cycles(signal, 1);
        return Arrays.stream(EXPONENTS).map(k -> SizeTable.size(cycles, k)).toArray();
    }

    private Sketch sketch(int[] steps, double repeats) {
        double factor = losses(steps, repeats).reduce(1, Math::max);
        int channels = path.channels();
        double[] all = path.values();
        double[] means = new double[channels];
        for (int i = 0; i < all.length; i++) {
            means[i % channels] += all[i] / path.steps();
        }
        double[] kept = LoadHull.select(path, steps).values();
        double[] values = new double[kept.length];
        Arrays.setAll(values, i -> means[i % channels] + factor * (kept[i] - means[i % channels]));
        return new Sketch(new LoadPath(channels, steps.length, values, true), repeats);
    }
}
