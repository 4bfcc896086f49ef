package org.striation.mechanics.plasticity;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link BackStressLanes} in the Vector API. Lanes are added up by hand, since the order of {@code reduceLanes}
 * changes once the method is compiled, and results would then depend on timing. Rows are loaded in place: the
 * compiler stops inlining helpers in so long a method, and then puts every vector on the heap.
 */
final class VectorBackStressLanes extends BackStressLanes {
    private static final VectorSpecies<Float> EIGHT = FloatVector.SPECIES_256;
    private static final VectorSpecies<Float> WIDE =
            FloatVector.SPECIES_PREFERRED.length() >= LANES ? FloatVector.SPECIES_512 : EIGHT;
    private static final int HALF = LANES / 2;
    private static final int WIDTH = WIDE.length();
    /** Each swaps the lanes that lie this far apart, and each mask holds the upper ones of them. */
    private static final VectorShuffle<Float> SWAP_4 = VectorShuffle.fromOp(EIGHT, lane -> lane ^ 4);

    private static final VectorShuffle<Float> SWAP_2 = VectorShuffle.fromOp(EIGHT, lane -> lane ^ 2);
    private static final VectorShuffle<Float> SWAP_1 = VectorShuffle.fromOp(EIGHT, lane -> lane ^ 1);
    private static final VectorMask<Float> UPPER_4 = VectorMask.fromLong(EIGHT, 0b11110000);
    private static final VectorMask<Float> UPPER_2 = VectorMask.fromLong(EIGHT, 0b11001100);
    private static final VectorMask<Float> UPPER_1 = VectorMask.fromLong(EIGHT, 0b10101010);

    private VectorBackStressLanes(Hardening law, Hardening real) {
        super(law, real);
    }

    /** Returns the plain type, so that the caller links without the module. */
    static BackStressLanes create(Hardening law, Hardening real) {
        return new VectorBackStressLanes(law, real);
    }

    @Override
    void aim(Deviator u) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            aim(lane, u);
        }
    }

    private void aim(int lane, Deviator u) {
        float u0 = (float) u.a, u1 = (float) u.b, u2 = (float) u.c, u3 = (float) u.d, u4 = (float) u.e;
        FloatVector one = FloatVector.broadcast(WIDE, 1);
        for (int at = lane; at < end; at += GROUP) {
            int e = at + kept;
            FloatVector e0 = FloatVector.fromArray(WIDE, rows, e),
                    e1 = FloatVector.fromArray(WIDE, rows, e + LANES),
                    e2 = FloatVector.fromArray(WIDE, rows, e + 2 * LANES);
            FloatVector e3 = FloatVector.fromArray(WIDE, rows, e + 3 * LANES),
                    e4 = FloatVector.fromArray(WIDE, rows, e + 4 * LANES);
            FloatVector along =
                    e0.mul(u0).add(e1.mul(u1)).add(e2.mul(u2).add(e3.mul(u3))).add(e4.mul(u4));
            FloatVector room = one.sub(
                    e0.mul(e0).add(e1.mul(e1)).add(e2.mul(e2).add(e3.mul(e3))).add(e4.mul(e4)));
            FloatVector cosine = room.add(along.mul(along)).abs().sqrt();
            cosine.intoArray(rows, at + COSINE);
            cosine.sub(along).intoArray(rows, at + GAP);
        }
    }

    @Override
    void attempt(float length, Deviator u, Deviator v) {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            attempt(lane, length, u, v);
        }
        addLanes();
    }

    private void attempt(int lane, float length, Deviator u, Deviator v) {
        float u0 = (float) u.a, u1 = (float) u.b, u2 = (float) u.c, u3 = (float) u.d, u4 = (float) u.e;
        float v0 = (float) v.a, v1 = (float) v.b, v2 = (float) v.c, v3 = (float) v.d, v4 = (float) v.e;
        FloatVector zero = FloatVector.zero(WIDE);
        FloatVector one = FloatVector.broadcast(WIDE, 1);
        FloatVector s0 = zero, s1 = zero, s2 = zero, s3 = zero, s4 = zero, across = zero, modulus = zero;
        for (int at = lane; at < end; at += GROUP) {
            FloatVector travel =
                    FloatVector.fromArray(WIDE, rows, at + PER_RANGE).mul(length);
            FloatVector gap = FloatVector.fromArray(WIDE, rows, at + GAP);
            FloatVector over = travel.sub(gap).mul(FloatVector.fromArray(WIDE, rows, at + COSINE));
            FloatVector slip = over.blend(zero, over.lt(zero));
            FloatVector root = one.sub(slip.mul(0.25f)).blend(zero, slip.compare(VectorOperators.GT, 4f));
            FloatVector memory = root.mul(root);
            FloatVector lost = one.sub(memory);
            FloatVector onV = travel.add(slip).mul(0.5f).sub(lost);
            FloatVector onU = travel.sub(slip).mul(0.5f).add(lost.mul(one.sub(gap)));
            int e = at + kept;
            FloatVector t0 = FloatVector.fromArray(WIDE, rows, e)
                    .mul(memory)
                    .add(onV.mul(v0))
                    .add(onU.mul(u0));
            FloatVector t1 = FloatVector.fromArray(WIDE, rows, e + LANES)
                    .mul(memory)
                    .add(onV.mul(v1))
                    .add(onU.mul(u1));
            FloatVector t2 = FloatVector.fromArray(WIDE, rows, e + 2 * LANES)
                    .mul(memory)
                    .add(onV.mul(v2))
                    .add(onU.mul(u2));
            FloatVector t3 = FloatVector.fromArray(WIDE, rows, e + 3 * LANES)
                    .mul(memory)
                    .add(onV.mul(v3))
                    .add(onU.mul(u3));
            FloatVector t4 = FloatVector.fromArray(WIDE, rows, e + 4 * LANES)
                    .mul(memory)
                    .add(onV.mul(v4))
                    .add(onU.mul(u4));
            FloatVector square =
                    t0.mul(t0).add(t1.mul(t1)).add(t2.mul(t2).add(t3.mul(t3))).add(t4.mul(t4));
            VectorMask<Float> saturated = one.lt(square);
            FloatVector shrink = one.blend(one.div(square.sqrt()), saturated);
            FloatVector along = t0.mul(v0)
                    .add(t1.mul(v1))
                    .add(t2.mul(v2).add(t3.mul(v3)))
                    .add(t4.mul(v4))
                    .mul(shrink);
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
            FloatVector limit = FloatVector.fromArray(WIDE, rows, at + LIMIT);
            s0 = s0.add(t0.mul(limit));
            s1 = s1.add(t1.mul(limit));
            s2 = s2.add(t2.mul(limit));
            s3 = s3.add(t3.mul(limit));
            s4 = s4.add(t4.mul(limit));
            across = across.add(limit.mul(onV).mul(shrink));
            modulus = modulus.add(FloatVector.fromArray(WIDE, rows, at + MODULUS)
                    .mul(one.blend(one.sub(along.mul(along)).mul(shrink), saturated)));
        }
        s0.intoArray(sums, lane);
        s1.intoArray(sums, LANES + lane);
        s2.intoArray(sums, 2 * LANES + lane);
        s3.intoArray(sums, 3 * LANES + lane);
        s4.intoArray(sums, 4 * LANES + lane);
        across.intoArray(sums, ACROSS * LANES + lane);
        modulus.intoArray(sums, ALONG * LANES + lane);
    }

    @Override
    void weighFall() {
        for (int lane = 0; lane < LANES; lane += WIDTH) {
            weighFall(lane);
        }
        addLanes();
    }

    private void weighFall(int lane) {
        FloatVector zero = FloatVector.zero(WIDE);
        FloatVector s0 = zero, s1 = zero, s2 = zero, s3 = zero, s4 = zero;
        for (int at = lane; at < end; at += GROUP) {
            FloatVector weight = FloatVector.fromArray(WIDE, rows, at + FALL);
            int e = at + kept;
            s0 = s0.add(FloatVector.fromArray(WIDE, rows, e).mul(weight));
            s1 = s1.add(FloatVector.fromArray(WIDE, rows, e + LANES).mul(weight));
            s2 = s2.add(FloatVector.fromArray(WIDE, rows, e + 2 * LANES).mul(weight));
            s3 = s3.add(FloatVector.fromArray(WIDE, rows, e + 3 * LANES).mul(weight));
            s4 = s4.add(FloatVector.fromArray(WIDE, rows, e + 4 * LANES).mul(weight));
        }
        s0.intoArray(sums, lane);
        s1.intoArray(sums, LANES + lane);
        s2.intoArray(sums, 2 * LANES + lane);
        s3.intoArray(sums, 3 * LANES + lane);
        s4.intoArray(sums, 4 * LANES + lane);
    }

    /** Each round halves the lanes of two sums, and packs them into one vector. */
    private void addLanes() {
        FloatVector s0 = FloatVector.fromArray(EIGHT, sums, 0).add(FloatVector.fromArray(EIGHT, sums, HALF));
        FloatVector s1 =
                FloatVector.fromArray(EIGHT, sums, LANES).add(FloatVector.fromArray(EIGHT, sums, LANES + HALF));
        FloatVector s2 =
                FloatVector.fromArray(EIGHT, sums, 2 * LANES).add(FloatVector.fromArray(EIGHT, sums, 2 * LANES + HALF));
        FloatVector s3 =
                FloatVector.fromArray(EIGHT, sums, 3 * LANES).add(FloatVector.fromArray(EIGHT, sums, 3 * LANES + HALF));
        FloatVector s4 =
                FloatVector.fromArray(EIGHT, sums, 4 * LANES).add(FloatVector.fromArray(EIGHT, sums, 4 * LANES + HALF));
        FloatVector s5 =
                FloatVector.fromArray(EIGHT, sums, 5 * LANES).add(FloatVector.fromArray(EIGHT, sums, 5 * LANES + HALF));
        FloatVector s6 =
                FloatVector.fromArray(EIGHT, sums, 6 * LANES).add(FloatVector.fromArray(EIGHT, sums, 6 * LANES + HALF));
        s0 = s0.blend(s4, UPPER_4).add(s4.blend(s0, UPPER_4).rearrange(SWAP_4));
        s1 = s1.blend(s5, UPPER_4).add(s5.blend(s1, UPPER_4).rearrange(SWAP_4));
        s2 = s2.blend(s6, UPPER_4).add(s6.blend(s2, UPPER_4).rearrange(SWAP_4));
        s3 = s3.add(s3.rearrange(SWAP_4));
        s0 = s0.blend(s2, UPPER_2).add(s2.blend(s0, UPPER_2).rearrange(SWAP_2));
        s1 = s1.blend(s3, UPPER_2).add(s3.blend(s1, UPPER_2).rearrange(SWAP_2));
        s0.blend(s1, UPPER_1).add(s1.blend(s0, UPPER_1).rearrange(SWAP_1)).intoArray(totals, 0);
    }
}
