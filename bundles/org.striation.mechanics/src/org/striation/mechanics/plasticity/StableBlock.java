package org.striation.mechanics.plasticity;

import java.util.Arrays;
import java.util.Optional;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;

/**
 * The stabilised stress and strain response to a repeating block of load.
 *
 * @param stress the stress at each step of the last repeat, in MPa
 * @param strain the total tensor strain at the same steps
 * @param state whether the response did stabilise
 * @param repeats how often the block was run
 */
public record StableBlock(TensorHistory stress, TensorHistory strain, State state, int repeats) {
    private static final int SIZE = Tensors.SIZE;
    private static final int MOST_REPEATS = 40;
    /** The change from one repeat to the next, as a share of the range, at which the block counts as stable. */
    private static final double SETTLED = 1e-3;

    /** How the integration ended. */
    public enum State {
        /** The last repeat ended where it began, to 0.1 % of the ranges of stress and strain. */
        STABLE,
        /** The last repeat still differed from the one before: the point ratchets, or its mean stress relaxes. */
        DRIFTING,
        /** No equilibrium was found, and the histories mean nothing. */
        DIVERGED
    }

    /**
     * Runs a block of given tensors on a new point until it is stable, but at most 40 times. The point is left at the
     * end of the last repeat.
     */
    public static StableBlock of(MaterialPoint point, TensorHistory given) {
        return of(point, given, MOST_REPEATS);
    }

    /**
     * Runs a block on a point in any state, and leaves the point at the end of the last repeat.
     *
     * @param mostRepeats at least 1; the run ends sooner once a repeat after the first closes
     * @since 1.1
     */
    public static StableBlock of(MaterialPoint point, TensorHistory given, int mostRepeats) {
        return fast(point, given, mostRepeats).orElseGet(() -> plain(point, given, mostRepeats));
    }

    /** Empty, with the point as it was, if the fast integrator does not apply or gives up. */
    static Optional<StableBlock> fast(MaterialPoint point, TensorHistory given, int mostRepeats) {
        if (given.steps() < LongBlock.LEAST_STEPS || !point.followsStress()) {
            return Optional.empty();
        }
        LongBlock runner = point.runner(given);
        StableBlock block = repeat(runner, given.steps(), mostRepeats);
        if (block.state == State.DIVERGED) {
            return Optional.empty();
        }
        point.resume(runner.flow(), given);
        return Optional.of(block);
    }

    /** The same by {@link MaterialPoint#moveTo(double[], int)}, which serves every material and control. */
    static StableBlock plain(MaterialPoint point, TensorHistory given, int mostRepeats) {
        double[] values = given.values();
        return repeat((stress, strain) -> run(point, values, stress, strain), given.steps(), mostRepeats);
    }

    /** An integrator with its block. */
    interface Runner {
        /** Runs the block once, and writes every step. Returns false if it diverges. */
        boolean run(double[] stress, double... strain);

        /** The same for a run that only leads up to the next: it may be rough, and need write only the last step. */
        default boolean prepare(double[] stress, double... strain) {
            return run(stress, strain);
        }

        /** False if the last run began where a rough one ended, and itself ended in a notably different state. */
        default boolean beganWell() {
            return true;
        }
    }

    private static StableBlock repeat(Runner runner, int steps, int mostRepeats) {
        double[] stress = new double[Math.multiplyExact(steps, SIZE)];
        double[] strain = new double[stress.length];
        int last = stress.length - SIZE;
        State state = State.DRIFTING;
        int repeats = 0;
        while (state == State.DRIFTING && repeats < mostRepeats) {
            double[] stressBefore = Arrays.copyOfRange(stress, last, last + SIZE);
            double[] strainBefore = Arrays.copyOfRange(strain, last, last + SIZE);
            repeats++;
            // Where repeats are counted, as in a duty cycle, the first one matters as much as any.
            boolean leadsUp = repeats == 1 && mostRepeats >= MOST_REPEATS;
            if (!(leadsUp ? runner.prepare(stress, strain) : runner.run(stress, strain))) {
                state = State.DIVERGED;
            } else if (repeats > 1
                    && runner.beganWell()
                    && closes(stressBefore, stress, last)
                    && closes(strainBefore, strain, last)) {
                state = State.STABLE;
            }
        }
        return new StableBlock(TensorHistory.of(stress), TensorHistory.of(strain), state, repeats);
    }

    private static boolean run(MaterialPoint point, double[] given, double[] stress, double... strain) {
        for (int at = 0; at < given.length; at += SIZE) {
            if (!point.moveTo(given, at)) {
                return false;
            }
            System.arraycopy(point.stress(), 0, stress, at, SIZE);
            System.arraycopy(point.strain(), 0, strain, at, SIZE);
        }
        return true;
    }

    private static boolean closes(double[] before, double[] values, int last) {
        double gap = 0;
        double range = 0;
        double size = 0;
        for (int i = 0; i < SIZE; i++) {
            gap += (values[last + i] - before[i]) * (values[last + i] - before[i]) * (i < 3 ? 1 : 2);
            size += before[i] * before[i];
        }
        for (int at = 0; at < last && gap > SETTLED * SETTLED * range; at += SIZE) {
            double square = 0;
            for (int i = 0; i < SIZE; i++) {
                double change = values[at + i] - values[last + i];
                square += change * change * (i < 3 ? 1 : 2);
            }
            range = Math.max(range, square);
        }
        return gap <= SETTLED * SETTLED * range + 1e-14 * size;
    }
}
