package org.striation.criterion.twocurve;

import java.util.Arrays;

/**
 * The turning points of one repeating signal, and then its rainflow cycles. Most cycles are closed in sweeps without a
 * branch, since a range that is below the one before it and not above the next is a cycle whatever surrounds it.
 */
final class Turns {
    /** Fewer points than this go straight to the stack. */
    private static final int WORTH_A_SWEEP = 12;

    private final boolean withSteps;
    private final Track values = new Track();
    private final Track steps = new Track();
    private int end;
    private int cycles;
    private float largest;

    /** The values or the steps of the points, and of the two ends of each cycle. */
    private static final class Track {
        private float[] points = new float[0];
        private float[] kept = points;
        private float[] starts = points;
        private float[] ends = points;

        void reserve(int length) {
            if (points.length < length) {
                points = Arrays.copyOf(points, length + length / 2);
            }
        }

        void prepare() {
            if (kept.length != points.length) {
                kept = new float[points.length];
                starts = new float[points.length / 2 + Lanes.SPARE];
                ends = new float[starts.length];
            }
        }

        int sweep(float[] by, int end, int cycles) {
            return Lanes.sweep(by, points, end, kept, starts, ends, cycles);
        }

        void swap() {
            float[] old = points;
            points = kept;
            kept = old;
        }

        /** Makes a cycle of the last two points on the stack. */
        void close(int top, int cycle) {
            starts[cycle] = kept[top - 2];
            ends[cycle] = kept[top - 1];
        }
    }

    Turns(boolean withSteps) {
        this.withSteps = withSteps;
    }

    /**
     * Takes the next stretch of a signal.
     *
     * @param signal from the step {@code from} on, two values more than the length, which is a multiple of the lanes
     */
    void add(float[] signal, int from, int length) {
        int first = from == 0 ? Lanes.FIRST + 1 : end;
        values.reserve(first + length + Lanes.SPARE);
        steps.reserve(withSteps ? first + length + Lanes.SPARE : 0);
        if (from == 0) {
            append(Lanes.FIRST, signal[0], 0);
        }
        if (withSteps) {
            Lanes.turningSteps(signal, length, from, steps.points, first);
        }
        end = Lanes.turns(signal, length, values.points, first);
    }

    private void append(int place, float value, int step) {
        values.points[place] = value;
        if (withSteps) {
            steps.points[place] = step;
        }
    }

    /** Takes the last step, and returns the number of cycles. */
    int finish(float value, int step) {
        append(end++, value, step);
        values.prepare();
        steps.prepare();
        cycles = 0;
        int before = Integer.MAX_VALUE;
        // Equal ranges close one at a time, so the sweeps end when they stop paying.
        while (end >= WORTH_A_SWEEP && end < before - before / 16) {
            before = end;
            sweep();
        }
        int swept = cycles;
        closeRest();
        // A sweep takes only cycles that lie within another.
        largest = 0;
        for (int i = swept; i < cycles; i++) {
            largest = Math.max(largest, Math.abs(change(i)));
        }
        return cycles;
    }

    private void sweep() {
        Arrays.fill(values.points, 0, Lanes.FIRST, Float.NaN);
        Arrays.fill(values.points, end, end + Lanes.count() + Lanes.FIRST, Float.NaN);
        int found = values.sweep(values.points, end, cycles);
        if (withSteps) {
            steps.sweep(values.points, end, cycles);
            steps.swap();
        }
        values.swap();
        end -= 2 * (found - cycles);
        cycles = found;
    }

    /** Counts from the highest point round to that point, so that every range closes. */
    private void closeRest() {
        float[] points = values.points;
        float[] stack = values.kept;
        int place = Lanes.FIRST;
        for (int i = place + 1; i < end; i++) {
            place = points[i] > points[place] ? i : place;
        }
        int top = 0;
        for (int left = end - Lanes.FIRST; left >= 0; left--) {
            float value = points[place];
            if (top == 0 || value != stack[top - 1]) {
                top = closed(value, top);
                stack[top] = value;
                if (withSteps) {
                    steps.kept[top] = steps.points[place];
                }
                top++;
            }
            place = place + 1 < end ? place + 1 : Lanes.FIRST;
        }
    }

    /** The height of the stack once a value has closed its cycles. */
    private int closed(float value, int height) {
        float[] stack = values.kept;
        // Where the block's ends join, and beside a plateau, a point may lie on a slope.
        int top =
                height >= 2 && value > stack[height - 1] == stack[height - 1] > stack[height - 2] ? height - 1 : height;
        while (top >= 2 && (stack[top - 2] > stack[top - 1] ? value >= stack[top - 2] : value <= stack[top - 2])) {
            values.close(top, cycles);
            if (withSteps) {
                steps.close(top, cycles);
            }
            cycles++;
            top -= 2;
        }
        return top;
    }

    /** The greatest range; 0 if there is no cycle. */
    float largest() {
        return largest;
    }

    /** What each cycle weighs against the largest. The array is valid until the next signal. */
    float[] weights(double exponent) {
        LanePowers.weights(values.starts, values.ends, cycles, largest, (float) exponent, values.kept);
        return values.kept;
    }

    /** The change of the signal from one turning point of a cycle to the other. */
    float change(int cycle) {
        return values.ends[cycle] - values.starts[cycle];
    }

    int start(int cycle) {
        return (int) steps.starts[cycle];
    }

    int end(int cycle) {
        return (int) steps.ends[cycle];
    }
}
