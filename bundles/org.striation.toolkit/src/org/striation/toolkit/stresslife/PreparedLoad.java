package org.striation.toolkit.stresslife;

import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.striation.api.count.Cycles;
import org.striation.mechanics.LoadPath;
import org.striation.mechanics.path.LoadHull;
import org.striation.toolkit.path.DirectionCube;
import org.striation.toolkit.path.OrthonormalLoad;
import org.striation.toolkit.path.SizeTable;

/** What is worked out once from a load path for all its locations. */
final class PreparedLoad {
    /** A path of one location is reduced to its hull only if it is longer than this. */
    private static final int SHORT = 1000;

    private static final int CELLS = 16;

    /** Covers rounding, and the error of an S-N curve's powers. */
    private static final double MARGIN = 1 + 1e-7;

    private final OrthonormalLoad channels;
    private final PossibleTurns turns;
    private final LoadPath hullPath;
    private final OrthonormalLoad hull;
    private final ChosenCounter counter;
    private final boolean bounded;
    private final Map<Double, SizeTable> bounds = new ConcurrentHashMap<>();

    /** Analyses share a path, so what rests on rainflow is kept apart from this, which rests on no count. */
    private record ForOtherCounters(PreparedLoad load) {}

    private PreparedLoad(LoadPath path, ChosenCounter counter) {
        this.counter = counter;
        OrthonormalLoad all = OrthonormalLoad.of(path);
        channels = all.rank() <= 1 && counter.isRainflow() ? turningPoints(all) : all;
        turns = new PossibleTurns(channels, path.isShared());
        hullPath = path.isShared() || path.steps() > SHORT || all.rank() <= 1 ? LoadHull.reduce(path) : path;
        hull = hullPath.steps() < path.steps() ? OrthonormalLoad.of(hullPath) : channels;
        bounded = counter.isRainflow() && (path.isShared() || all.rank() <= 1);
    }

    static PreparedLoad of(LoadPath path, ChosenCounter counter) {
        return counter.isRainflow()
                ? path.derived(PreparedLoad.class, p -> new PreparedLoad(p, counter))
                : path.derived(ForOtherCounters.class, p -> new ForOtherCounters(new PreparedLoad(p, counter)))
                        .load();
    }

    /** With one independent channel, the stress on every plane turns where that channel does. */
    private OrthonormalLoad turningPoints(OrthonormalLoad all) {
        double[] signal = new double[all.steps()];
        all.combine(new double[] {1, 0}, signal);
        BitSet kept = new BitSet();
        kept.set(0);
        counter.count(signal, signal.length, (_, _, _, start, end) -> {
            kept.set(start);
            kept.set(end);
        });
        return all.at(kept.stream().toArray());
    }

    /** Steps that hold every cycle of every plane. */
    OrthonormalLoad channels() {
        return channels;
    }

    PossibleTurns turns() {
        return turns;
    }

    /** Steps that hold the extremes of every plane. */
    OrthonormalLoad hull() {
        return hull;
    }

    LoadPath hullPath() {
        return hullPath;
    }

    /** The bound for an exponent; empty if it would not hold, or would cost more than it saves. */
    Optional<SizeTable> bound(double exponent) {
        return bounded && exponent >= 1 ? Optional.of(bounds.computeIfAbsent(exponent, this::table)) : Optional.empty();
    }

    private SizeTable table(double exponent) {
        return new SizeTable(new DirectionCube(channels.rank(), CELLS), weights -> {
            double[] signal = new double[channels.steps()];
            channels.combine(weights, signal);
            Cycles cycles = new Cycles();
            counter.count(signal, signal.length, cycles);
            return MARGIN * SizeTable.size(cycles, exponent);
        });
    }
}
