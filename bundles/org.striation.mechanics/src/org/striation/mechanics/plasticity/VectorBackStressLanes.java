package org.striation.mechanics.plasticity;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link BackStressLanes} in the Vector API. Lanes are added up by the caller, since the order of {@code reduceLanes}
 * changes once the method is compiled, and results would then depend on timing. Rows are loaded in place: the
 * compiler stops inlining helpers in so long a method, and then puts every vector on the heap.
 */
final class VectorBackStressLanes extends BackStressLanes {
    private static final VectorSpecies<Float> EIGHT = FloatVector.SPECIES_256;

    private VectorBackStressLanes(Hardening law, Hardening real) {
        super(law, real);
    }

    /** Returns the plain type, so that the caller links without the module. */
    static BackStressLanes create(Hardening law, Hardening real) {
        return new VectorBackStressLanes(law, real);
    }

    @Override
    void aim(float... u) {
        FloatVector one = FloatVector.broadcast(EIGHT, 1);
        for (int at = 0; at < end; at += GROUP) {
            int e = at + kept;
            FloatVector e0 = FloatVector.fromArray(EIGHT, rows, e), e1 = FloatVector.fromArray(EIGHT, rows, e + LANES), e2 = FloatVector.fromArray(EIGHT, rows, e + 2 * LANES);
            FloatVector e3 = FloatVector.fromArray(EIGHT, rows, e + 3 * LANES), e4 = FloatVector.fromArray(EIGHT, rows, e + 4 * LANES);
            FloatVector along = e0.mul(u[0]).add(e1.mul(u[1])).add(e2.mul(u[2]).add(e3.mul(u[3]))).add(e4.mul(u[4]));
            FloatVector room = one.sub(e0.mul(e0).add(e1.mul(e1)).add(e2.mul(e2).add(e3.mul(e3))).add(e4.mul(e4)));
            FloatVector cosine = room.add(along.mul(along)).abs().sqrt();
            cosine.intoArray(rows, at + COSINE);
            cosine.sub(along).intoArray(rows, at + GAP);
        }
    }

    @Override
    void attempt(float length, float[] u, float... v) {
        FloatVector zero = FloatVector.zero(EIGHT);
        FloatVector one = FloatVector.broadcast(EIGHT, 1);
        FloatVector s0 = zero, s1 = zero, s2 = zero, s3 = zero, s4 = zero, across = zero, modulus = zero;
        for (int at = 0; at < end; at += GROUP) {
            FloatVector travel = FloatVector.fromArray(EIGHT, rows, at + PER_RANGE).mul(length);
            FloatVector gap = FloatVector.fromArray(EIGHT, rows, at + GAP);
            FloatVector over = travel.sub(gap).mul(FloatVector.fromArray(EIGHT, rows, at + COSINE));
            FloatVector slip = over.blend(zero, over.lt(zero));
            FloatVector root = one.sub(slip.mul(0.25f)).blend(zero, slip.compare(VectorOperators.GT, 4f));
            FloatVector memory = root.mul(root);
            FloatVector lost = one.sub(memory);
            FloatVector onV = travel.add(slip).mul(0.5f).sub(lost);
            FloatVector onU = travel.sub(slip).mul(0.5f).add(lost.mul(one.sub(gap)));
            int e = at + kept;
            FloatVector t0 = FloatVector.fromArray(EIGHT, rows, e).mul(memory).add(onV.mul(v[0])).add(onU.mul(u[0]));
            FloatVector t1 = FloatVector.fromArray(EIGHT, rows, e + LANES).mul(memory).add(onV.mul(v[1])).add(onU.mul(u[1]));
            FloatVector t2 = FloatVector.fromArray(EIGHT, rows, e + 2 * LANES).mul(memory).add(onV.mul(v[2])).add(onU.mul(u[2]));
            FloatVector t3 = FloatVector.fromArray(EIGHT, rows, e + 3 * LANES).mul(memory).add(onV.mul(v[3])).add(onU.mul(u[3]));
            FloatVector t4 = FloatVector.fromArray(EIGHT, rows, e + 4 * LANES).mul(memory).add(onV.mul(v[4])).add(onU.mul(u[4]));
            FloatVector square = t0.mul(t0).add(t1.mul(t1)).add(t2.mul(t2).add(t3.mul(t3))).add(t4.mul(t4));
            VectorMask<Float> saturated = one.lt(square);
            FloatVector shrink = one.blend(one.div(square.sqrt()), saturated);
            FloatVector along = t0.mul(v[0]).add(t1.mul(v[1])).add(t2.mul(v[2]).add(t3.mul(v[3]))).add(t4.mul(v[4])).mul(shrink);
            t0 = t0.mul(shrink);
            t1 = t1.mul(shrink);
            t2 = t2.mul(shrink);
            t3 = t3.mul(shrink);
            t4 = t4.mul(shrink);
            int next = at + N * LANES - kept;
            t0.intoArray(rows, next);
            t1.intoArray(rows, next + LANES);
            t2.intoArray(rows, next + 2 * LANES);
            t3.intoArray(rows, next + 3 * LANES);
            t4.intoArray(rows, next + 4 * LANES);
            FloatVector limit = FloatVector.fromArray(EIGHT, rows, at + LIMIT);
            s0 = s0.add(t0.mul(limit));
            s1 = s1.add(t1.mul(limit));
            s2 = s2.add(t2.mul(limit));
            s3 = s3.add(t3.mul(limit));
            s4 = s4.add(t4.mul(limit));
            across = across.add(limit.mul(onV).mul(shrink));
            modulus = modulus.add(FloatVector.fromArray(EIGHT, rows, at + MODULUS).mul(one.blend(one.sub(along.mul(along)).mul(shrink), saturated)));
        }
        s0.intoArray(sums, 0);
        s1.intoArray(sums, LANES);
        s2.intoArray(sums, 2 * LANES);
        s3.intoArray(sums, 3 * LANES);
        s4.intoArray(sums, 4 * LANES);
        across.intoArray(sums, ACROSS * LANES);
        modulus.intoArray(sums, ALONG * LANES);
    }

    @Override
    void weighFall() {
        FloatVector zero = FloatVector.zero(EIGHT);
        FloatVector s0 = zero, s1 = zero, s2 = zero, s3 = zero, s4 = zero;
        for (int at = 0; at < end; at += GROUP) {
            FloatVector weight = FloatVector.fromArray(EIGHT, rows, at + FALL);
            int e = at + kept;
            s0 = s0.add(FloatVector.fromArray(EIGHT, rows, e).mul(weight));
            s1 = s1.add(FloatVector.fromArray(EIGHT, rows, e + LANES).mul(weight));
            s2 = s2.add(FloatVector.fromArray(EIGHT, rows, e + 2 * LANES).mul(weight));
            s3 = s3.add(FloatVector.fromArray(EIGHT, rows, e + 3 * LANES).mul(weight));
            s4 = s4.add(FloatVector.fromArray(EIGHT, rows, e + 4 * LANES).mul(weight));
        }
        s0.intoArray(sums, 0);
        s1.intoArray(sums, LANES);
        s2.intoArray(sums, 2 * LANES);
        s3.intoArray(sums, 3 * LANES);
        s4.intoArray(sums, 4 * LANES);
    }
}
