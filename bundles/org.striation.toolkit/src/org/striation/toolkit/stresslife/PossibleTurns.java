package org.striation.toolkit.stresslife;

import java.util.BitSet;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.eclipse.jdt.annotation.Nullable;
import org.striation.toolkit.path.DirectionCube;
import org.striation.toolkit.path.OrthonormalLoad;

/**
 * For each cell of the {@link DirectionCube}, the steps at which a signal of that cell might turn. A step on a slope at all four
 * corners is on a slope throughout, so the others hold every cycle. Of a smooth load that leaves about a sixth.
 */
final class PossibleTurns {
    private static final int CELLS = 16;
    private static final int SHORTEST = 256;
    /** The cells take 96 bytes a step. */
    private static final int LONGEST = 500_000;
    /** Picking more than this share of the steps costs more than taking all. */
    private static final double DENSEST = 0.4;

    private static final long[] ALL = {};

    private final OrthonormalLoad channels;
    private final DirectionCube cube;
    private final AtomicReferenceArray<long @Nullable []> cells =
            new AtomicReferenceArray<>(DirectionCube.AXES * CELLS * CELLS);
    private final boolean pays;

    PossibleTurns(OrthonormalLoad channels, boolean shared) {
        this.channels = channels;
        cube = new DirectionCube(channels.rank(), CELLS);
        pays = shared
                && channels.rank() > 1
                && channels.rank() <= DirectionCube.AXES
                && channels.steps() >= SHORTEST
                && channels.steps() <= LONGEST;
    }

    /** Writes a signal that has the cycles of the weighted channels, and returns its length. */
    int combine(double[] weights, double... out) {
        long[] steps = pays ? stepsFor(weights) : ALL;
        if (steps.length > 0) {
            return channels.combine(weights, steps, out);
        }
        channels.combine(weights, out);
        return channels.steps();
    }

    private long[] stepsFor(double... weights) {
        int face = cube.face(weights, 0);
        int column = Math.min(CELLS - 1, (int) cube.position(weights, face, 1));
        int row = Math.min(CELLS - 1, (int) cube.position(weights, face, 2));
        int cell = (face * CELLS + row) * CELLS + column;
        long[] steps = cells.get(cell);
        if (steps == null) {
            steps = find(face, column, row);
            cells.set(cell, steps);
        }
        return steps;
    }

    private long[] find(int face, int column, int row) {
        int steps = channels.steps();
        int[] rises = new int[steps];
        double[] signal = new double[steps];
        for (int corner = 0; corner < 4; corner++) {
            channels.combine(cube.corner(face, column + corner % 2, row + corner / 2), signal);
            for (int step = 1; step < steps; step++) {
                rises[step] += (int) Math.signum(signal[step] - signal[step - 1]);
            }
        }
        BitSet kept = new BitSet(steps);
        for (int step = 0; step < steps; step++) {
            kept.set(step, step == steps - 1 || Math.abs(rises[step] + rises[step + 1]) < 2 * 4);
        }
        return kept.cardinality() > DENSEST * steps ? ALL : kept.toLongArray();
    }
}
