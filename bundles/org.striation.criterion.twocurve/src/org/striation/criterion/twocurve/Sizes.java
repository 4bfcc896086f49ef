package org.striation.criterion.twocurve;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.striation.api.count.Cycles;
import org.striation.mechanics.LoadPath;
import org.striation.mechanics.path.LoadHull;
import org.striation.toolkit.path.DirectionCube;
import org.striation.toolkit.path.OrthonormalLoad;
import org.striation.toolkit.path.SizeTable;

/**
 * The size R = (Σ amplitude^k)^(1/k) over the cycles of any weighted sum of a load's channels. With an infinite k it is
 * half the range. Under rainflow it is a norm of the weights.
 *
 * <p>It depends on the load alone, so a long load of up to three channels that many locations share has a table of it.
 */
final class Sizes {
    /** On fewer steps a count costs little more than a look at the table, and the size has sharper edges. */
    private static final int SHORTEST_TABULATED = 128;

    private static final int CELLS = 48;

    /** From so many steps on, directions are searched in single precision. */
    private static final int SHORTEST_QUICK = 2000;

    /** The path of a single location is reduced to its hull only if it is longer than this. */
    private static final int LONG = 10_000;

    private final LoadPath path;
    private final OrthonormalLoad load;
    private final Counting counting;
    private final double exponent;
    private final Optional<QuickLoad> quick;
    private final Optional<SizeTable> table;

    /** What a path keeps for all its locations: itself, and its sizes under rainflow for each exponent. */
    private record Prepared(OrthonormalLoad load, Map<Kind, Sizes> sizes) {}

    /** A hull is short, but is searched as the load that it stands for. */
    private record Kind(double exponent, boolean isLong) {}

    /** The steps of a path that span its hull, which have its range along every direction. */
    private record Hull(LoadPath path) {}

    private Sizes(LoadPath path, boolean isLong, OrthonormalLoad load, Counting counting, double exponent) {
        this.path = path;
        this.load = load;
        this.counting = counting;
        this.exponent = exponent;
        quick = isLong && VectorUnit.PRESENT && counting.isRainflow() && load.rank() > 1 && exponent >= 1
                ? Optional.of(new QuickLoad(path.derived(FloatLoad.class, _ -> FloatLoad.of(load)), exponent))
                : Optional.empty();
        boolean pays = path.isShared() && load.rank() <= DirectionCube.AXES && path.steps() >= SHORTEST_TABULATED;
        table = pays && counting.isRainflow()
                ? Optional.of(new SizeTable(new DirectionCube(load.rank(), CELLS), this::entry))
                : Optional.empty();
    }

    static Sizes of(LoadPath path, Counting counting, double exponent) {
        boolean isLong = path.steps() >= SHORTEST_QUICK && path.steps() <= FloatLoad.MOST_STEPS;
        // Vector lanes scan the steps of a single location sooner than its hull is found.
        boolean scanned = isLong && VectorUnit.PRESENT && counting.isRainflow();
        if (Double.isInfinite(exponent) && (path.isShared() || path.steps() > LONG && !scanned)) {
            LoadPath hull = path.derived(Hull.class, all -> new Hull(LoadHull.reduce(all)))
                    .path();
            return prepared(hull, isLong, counting, exponent);
        }
        return prepared(path, isLong, counting, exponent);
    }

    private static Sizes prepared(LoadPath path, boolean isLong, Counting counting, double exponent) {
        Prepared prepared =
                path.derived(Prepared.class, all -> new Prepared(OrthonormalLoad.of(all), new ConcurrentHashMap<>()));
        return counting.isRainflow()
                ? prepared.sizes.computeIfAbsent(
                        new Kind(exponent, isLong), _ -> new Sizes(path, isLong, prepared.load, counting, exponent))
                : new Sizes(path, isLong, prepared.load, counting, exponent);
    }

    /** Empty if the load is short or has one column, or if there are no vector instructions. */
    Optional<QuickLoad> quick() {
        return quick;
    }

    /** The path whose steps the cycles name. */
    LoadPath path() {
        return path;
    }

    OrthonormalLoad load() {
        return load;
    }

    boolean isTabulated() {
        return table.isPresent();
    }

    boolean climbsOnTable() {
        return table.isPresent() && quick.isPresent() && Double.isFinite(exponent);
    }

    /** The gradient of the tabulated size in any unit, from differences over a cell to each side. */
    double[] gradient(double... weights) {
        double step = 0;
        for (double weight : weights) {
            step = Math.max(step, 2 * Math.abs(weight) / CELLS);
        }
        double[] moved = weights.clone();
        double[] gradient = new double[load.rank()];
        for (int j = 0; j < gradient.length; j++) {
            moved[j] = weights[j] + step;
            gradient[j] = of(moved);
            moved[j] = weights[j] - step;
            gradient[j] -= of(moved);
            moved[j] = weights[j];
        }
        return gradient;
    }

    double exponent() {
        return exponent;
    }

    /** The size for a weight on each column of the load and a last one of 0. From a table it is a little too great. */
    double of(double... weights) {
        return table.isPresent()
                ? table.get().of(weights)
                : Double.isFinite(exponent) ? entry(weights) : counted(weights);
    }

    private double entry(double... weights) {
        return quick.isPresent() ? quick.get().size(weights) : counted(weights);
    }

    private double counted(double... weights) {
        return of(cycles(signal(weights)));
    }

    double[] signal(double... weights) {
        double[] signal = new double[load.steps()];
        load.combine(weights, signal);
        return signal;
    }

    Cycles cycles(double... signal) {
        return counting.cycles(signal, exponent);
    }

    double of(Cycles cycles) {
        return SizeTable.size(cycles, exponent);
    }

    /** What a cycle weighs against the largest, from the ratio of their ranges. */
    double weight(double share) {
        return SizeTable.weight(share, exponent);
    }
}
