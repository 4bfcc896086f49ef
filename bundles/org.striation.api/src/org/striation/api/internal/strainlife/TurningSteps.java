package org.striation.api.internal.strainlife;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.striation.api.count.Cycles;
import org.striation.api.internal.path.PathOutline;
import org.striation.mechanics.plane.Plane;

/** Picks the steps that make the larger loops of normal strain on a plane and on those within some degrees of it. */
final class TurningSteps {
    /** A smaller share of the largest cycle is left out. */
    private static final double SMALLEST = 0.3;
    /** A step may overtake a turning point if it lies behind it by less than this share of their distance. */
    private static final double OVERTAKING = 0.1;

    private final double[] values;
    private final double[] strain;
    private final double[] stress;
    private final BitSet turns = new BitSet();
    private final BitSet kept = new BitSet();

    private TurningSteps(PlaneLoops loops, Plane plane) {
        values = loops.strain().values();
        strain = new double[loops.strain().steps()];
        stress = new double[strain.length];
        plane.normalHistory(loops.strain(), strain);
        plane.normalHistory(loops.stress(), stress);
    }

    static Sketch around(Plane plane, PlaneLoops loops) {
        TurningSteps steps = new TurningSteps(loops, plane);
        Cycles cycles = new Cycles();
        loops.counter().count(steps.strain, cycles);
        double largest = IrregularHistory.largest(cycles);
        int[] large = IntStream.range(0, cycles.size())
                .filter(i -> cycles.range(i) >= SMALLEST * largest)
                .toArray();
        for (int i : large) {
            steps.turns.set(cycles.start(i));
            steps.turns.set(cycles.end(i));
        }
        for (int i : large) {
            steps.keepClosing(cycles.start(i), cycles.end(i));
        }
        steps.turns.stream().forEach(turn -> steps.keepBranch(turn, OVERTAKING * largest));
        return Sketch.at(loops.stress(), loops.strain(), steps.kept.stream().toArray());
    }

    private int nextTurn(int step) {
        int next = turns.nextSetBit(step + 1);
        return next < 0 ? turns.nextSetBit(0) : next;
    }

    /** The two steps between which a loop closes. */
    private void keepClosing(int start, int end) {
        double sense = Math.signum(strain[start] - strain[end]);
        int before = end;
        while (sense * (strain[start] - strain[nextTurn(before)]) > 0) {
            before = nextTurn(before);
        }
        while (sense * (strain[start] - strain[after(before)]) > 0) {
            before = after(before);
        }
        kept.set(before);
        kept.set(after(before));
    }

    private int after(int step) {
        return step + 1 == strain.length ? 0 : step + 1;
    }

    /** From one turning point to the next: the steps that may overtake either, and the extremes of the stress. */
    private void keepBranch(int from, double near) {
        int to = nextTurn(from);
        int highest = from;
        int lowest = from;
        for (int step = after(from); step != to; step = after(step)) {
            highest = stress[step] > stress[highest] ? step : highest;
            lowest = stress[step] < stress[lowest] ? step : lowest;
            if (mayOvertake(step, from, near) || mayOvertake(step, to, near)) {
                kept.set(step);
            }
        }
        kept.set(from);
        kept.set(stress[highest] > stress[to] ? highest : from);
        kept.set(stress[lowest] < stress[to] ? lowest : from);
    }

    private boolean mayOvertake(int step, int turn, double near) {
        double behind = Math.abs(strain[step] - strain[turn]);
        return behind < near
                && behind * behind < OVERTAKING * OVERTAKING * PathOutline.distanceSquared(values, step, turn);
    }
}
