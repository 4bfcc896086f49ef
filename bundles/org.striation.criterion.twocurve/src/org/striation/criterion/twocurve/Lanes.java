package org.striation.criterion.twocurve;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The loops of a count in vector lanes. Each may read and write up to {@link #SPARE} places beyond its length. Their
 * results are the same for any number of lanes, compiled or not.
 */
final class Lanes {
    /** No vector has more lanes. */
    static final int MOST = 64;

    static final int SPARE = 2 * MOST;

    /** A sweep looks so many points back, so a list of points starts at this place. */
    static final int FIRST = 2;

    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final int WIDTH = SPECIES.length();

    private Lanes() {}

    static int count() {
        return WIDTH;
    }

    private static FloatVector at(float[] values, int place) {
        return FloatVector.fromArray(SPECIES, values, place);
    }

    /** Writes the weighted sum of one to five columns, from one of their steps on, to the start of an array. */
    static void combine(float[][] columns, float[] weights, int from, int length, float... out) {
        int rank = columns.length;
        float[] first = columns[0];
        float[] second = columns[Math.min(1, rank - 1)];
        float[] third = columns[Math.min(2, rank - 1)];
        float[] fourth = columns[Math.min(3, rank - 1)];
        float[] fifth = columns[rank - 1];
        FloatVector a = FloatVector.broadcast(SPECIES, weights[0]);
        FloatVector b = FloatVector.broadcast(SPECIES, weights[1]);
        FloatVector c = FloatVector.broadcast(SPECIES, weights[2]);
        if (rank <= 3) {
            for (int i = 0; i < length; i += WIDTH) {
                at(first, from + i)
                        .fma(a, at(second, from + i).fma(b, at(third, from + i).mul(c)))
                        .intoArray(out, i);
            }
            return;
        }
        FloatVector d = FloatVector.broadcast(SPECIES, weights[3]);
        FloatVector e = FloatVector.broadcast(SPECIES, weights[4]);
        for (int i = 0; i < length; i += WIDTH) {
            FloatVector rest = at(fourth, from + i).fma(d, at(fifth, from + i).mul(e));
            at(first, from + i)
                    .fma(a, at(second, from + i).fma(b, at(third, from + i).fma(c, rest)))
                    .intoArray(out, i);
        }
    }

    /** As {@link #combine} for two sets of weights on five columns, which are then read only once. */
    static void combineTwo(
            float[][] columns, float[] weights, float[] others, int from, int length, float[] one, float... other) {
        float[] first = columns[0];
        float[] second = columns[1];
        float[] third = columns[2];
        float[] fourth = columns[3];
        float[] fifth = columns[4];
        FloatVector a = FloatVector.broadcast(SPECIES, weights[0]);
        FloatVector b = FloatVector.broadcast(SPECIES, weights[1]);
        FloatVector c = FloatVector.broadcast(SPECIES, weights[2]);
        FloatVector d = FloatVector.broadcast(SPECIES, weights[3]);
        FloatVector e = FloatVector.broadcast(SPECIES, weights[4]);
        FloatVector a2 = FloatVector.broadcast(SPECIES, others[0]);
        FloatVector b2 = FloatVector.broadcast(SPECIES, others[1]);
        FloatVector c2 = FloatVector.broadcast(SPECIES, others[2]);
        FloatVector d2 = FloatVector.broadcast(SPECIES, others[3]);
        FloatVector e2 = FloatVector.broadcast(SPECIES, others[4]);
        for (int i = 0; i < length; i += WIDTH) {
            FloatVector p = at(first, from + i);
            FloatVector q = at(second, from + i);
            FloatVector r = at(third, from + i);
            FloatVector s = at(fourth, from + i);
            FloatVector t = at(fifth, from + i);
            p.fma(a, q.fma(b, r.fma(c, s.fma(d, t.mul(e))))).intoArray(one, i);
            p.fma(a2, q.fma(b2, r.fma(c2, s.fma(d2, t.mul(e2))))).intoArray(other, i);
        }
    }

    /**
     * Appends the values at which a signal starts or ceases to rise, among so many after its first.
     *
     * @return the new end of the points
     */
    static int turns(float[] signal, int length, float[] points, int end) {
        int next = end;
        for (int i = 0; i < length; i += WIDTH) {
            FloatVector here = at(signal, i + 1);
            VectorMask<Float> turns = at(signal, i).lt(here).xor(here.lt(at(signal, i + 2)));
            here.compress(turns).intoArray(points, next);
            next += turns.trueCount();
        }
        return next;
    }

    /** Appends the steps of the same turns, given the step of the signal's first value. */
    static void turningSteps(float[] signal, int length, int from, float[] steps, int end) {
        int next = end;
        FloatVector places = FloatVector.zero(SPECIES).addIndex(1);
        for (int i = 0; i < length; i += WIDTH) {
            FloatVector here = at(signal, i + 1);
            VectorMask<Float> turns = at(signal, i).lt(here).xor(here.lt(at(signal, i + 2)));
            places.add(from + i + 1).compress(turns).intoArray(steps, next);
            next += turns.trueCount();
        }
    }

    /**
     * Takes out each pair of points whose range is below the one before it and not above the next. The points must have
     * NaN on both sides. Their tags may be the points themselves.
     *
     * @param kept gets the tags of the other points
     * @param starts gets the tag of each pair's first point, after the pairs that it has
     * @param ends gets that of the second
     * @return the new number of pairs
     */
    static int sweep(float[] points, float[] tags, int end, float[] kept, float[] starts, float[] ends, int pairs) {
        int next = FIRST;
        int found = pairs;
        for (int i = FIRST; i < end; i += WIDTH) {
            FloatVector last = at(points, i - 1);
            FloatVector here = at(points, i);
            FloatVector coming = at(points, i + 1);
            FloatVector before = here.sub(last).abs();
            FloatVector range = coming.sub(here).abs();
            VectorMask<Float> opens = range.lt(before)
                    .and(range.compare(
                            VectorOperators.LE, at(points, i + 2).sub(coming).abs()));
            VectorMask<Float> closes =
                    before.lt(last.sub(at(points, i - 2)).abs()).and(before.compare(VectorOperators.LE, range));
            VectorMask<Float> stays = opens.or(closes).not();
            FloatVector tag = at(tags, i);
            tag.compress(stays).intoArray(kept, next);
            next += stays.trueCount();
            tag.compress(opens).intoArray(starts, found);
            at(tags, i + 1).compress(opens).intoArray(ends, found);
            found += opens.trueCount();
        }
        return found;
    }

    /** The greatest of some values, whose number is rounded up to whole vectors. */
    static float highest(float[] values, int length) {
        FloatVector most = at(values, 0);
        for (int i = WIDTH; i < length; i += WIDTH) {
            FloatVector next = at(values, i);
            most = most.blend(next, most.lt(next));
        }
        return most.reduceLanes(VectorOperators.MAX);
    }

    /** The least of them. */
    static float lowest(float[] values, int length) {
        FloatVector least = at(values, 0);
        for (int i = WIDTH; i < length; i += WIDTH) {
            FloatVector next = at(values, i);
            least = least.blend(next, next.lt(least));
        }
        return least.reduceLanes(VectorOperators.MIN);
    }

    /** The first place of a value, which must be there. */
    static int placeOf(float[] values, float value) {
        int i = 0;
        while (!at(values, i).eq(value).anyTrue()) {
            i += WIDTH;
        }
        return i + at(values, i).eq(value).firstTrue();
    }
}
