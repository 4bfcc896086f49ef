package org.striation.mechanics.internal.scan;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The same loops with one step in each lane of a vector. */
final class VectorShellKernel extends ShellKernel {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    /** Returns the general type, so that verifying a caller does not load this class. */
    static ShellKernel create() {
        return new VectorShellKernel();
    }

    @Override
    void project(float[] axes, float[][] coordinates, float... out) {
        for (int at = 0; at < CHUNK; at += LANES) {
            FloatVector a0 = FloatVector.zero(SPECIES), a1 = a0, a2 = a0, a3 = a0, a4 = a0, a5 = a0;
            for (int c = 0; c < coordinates.length; c++) {
                FloatVector a = FloatVector.fromArray(SPECIES, coordinates[c], at);
                a0 = a0.add(a.mul(axes[c * SIZE]));
                a1 = a1.add(a.mul(axes[c * SIZE + 1]));
                a2 = a2.add(a.mul(axes[c * SIZE + 2]));
                a3 = a3.add(a.mul(axes[c * SIZE + 3]));
                a4 = a4.add(a.mul(axes[c * SIZE + 4]));
                a5 = a5.add(a.mul(axes[c * SIZE + 5]));
            }
            a0.intoArray(out, at);
            a1.intoArray(out, CHUNK + at);
            a2.intoArray(out, 2 * CHUNK + at);
            a3.intoArray(out, 3 * CHUNK + at);
            a4.intoArray(out, 4 * CHUNK + at);
            a5.intoArray(out, 5 * CHUNK + at);
            a0.mul(a0)
                    .add(a1.mul(a1))
                    .add(a2.mul(a2))
                    .add(a3.mul(a3))
                    .add(a4.mul(a4))
                    .add(a5.mul(a5))
                    .intoArray(out, SIZE * CHUNK + at);
        }
    }

    @Override
    int select(float[] chunk, float least, float most, int... places) {
        int count = 0;
        for (int first = 0; first < CHUNK; first += Long.SIZE) {
            long bits = 0;
            for (int k = 0; k < Long.SIZE; k += LANES) {
                FloatVector square = FloatVector.fromArray(SPECIES, chunk, SIZE * CHUNK + first + k);
                bits |= square.compare(VectorOperators.GE, least)
                                .and(square.lt(most))
                                .toLong()
                        << k;
            }
            for (; bits != 0; bits &= bits - 1) {
                places[count++] = first + Long.numberOfTrailingZeros(bits);
            }
        }
        return count;
    }

    @Override
    void widen(float[][] z, float[] g, int from, int to, float... range) {
        float[] z0 = z[0], z1 = z[1], z2 = z[2], z3 = z[3], z4 = z[4], z5 = z[5];
        FloatVector least = FloatVector.broadcast(SPECIES, range[0]);
        FloatVector most = FloatVector.broadcast(SPECIES, range[1]);
        float g0 = g[0], g1 = g[1], g2 = g[2], g3 = g[3], g4 = g[4], g5 = g[5];
        for (int k = from; k < to; k += LANES) {
            FloatVector value = FloatVector.fromArray(SPECIES, z0, k)
                    .mul(g0)
                    .add(FloatVector.fromArray(SPECIES, z1, k).mul(g1))
                    .add(FloatVector.fromArray(SPECIES, z2, k).mul(g2))
                    .add(FloatVector.fromArray(SPECIES, z3, k)
                            .mul(g3)
                            .add(FloatVector.fromArray(SPECIES, z4, k).mul(g4))
                            .add(FloatVector.fromArray(SPECIES, z5, k).mul(g5)));
            least = least.blend(value, value.lt(least));
            most = most.blend(value, most.lt(value));
        }
        range[0] = least.reduceLanes(VectorOperators.MIN);
        range[1] = most.reduceLanes(VectorOperators.MAX);
    }

    @Override
    int farthest(float[][] z, float[] onX, float[] onY, int from, int to, float bar) {
        float[] z0 = z[0], z1 = z[1], z2 = z[2], z3 = z[3], z4 = z[4], z5 = z[5];
        float x0 = onX[0], x1 = onX[1], x2 = onX[2], x3 = onX[3], x4 = onX[4], x5 = onX[5], x6 = onX[SIZE];
        float y0 = onY[0], y1 = onY[1], y2 = onY[2], y3 = onY[3], y4 = onY[4], y5 = onY[5], y6 = onY[SIZE];
        // Floats that are not negative compare as their bits do, and the maximum of integers is one instruction.
        int barBits = Float.floatToRawIntBits(bar);
        IntVector largest = IntVector.broadcast(IntVector.SPECIES_PREFERRED, barBits);
        IntVector where = IntVector.zero(IntVector.SPECIES_PREFERRED);
        for (int k = from; k < to; k += LANES) {
            FloatVector a = FloatVector.fromArray(SPECIES, z0, k), b = FloatVector.fromArray(SPECIES, z1, k);
            FloatVector c = FloatVector.fromArray(SPECIES, z2, k), d = FloatVector.fromArray(SPECIES, z3, k);
            FloatVector e = FloatVector.fromArray(SPECIES, z4, k), f = FloatVector.fromArray(SPECIES, z5, k);
            FloatVector x = a.mul(x0)
                    .add(b.mul(x1))
                    .add(c.mul(x2))
                    .add(d.mul(x3).add(e.mul(x4)).add(f.mul(x5)))
                    .add(x6);
            FloatVector y = a.mul(y0)
                    .add(b.mul(y1))
                    .add(c.mul(y2))
                    .add(d.mul(y3).add(e.mul(y4)).add(f.mul(y5)))
                    .add(y6);
            IntVector square = x.mul(x).add(y.mul(y)).reinterpretAsInts();
            VectorMask<Integer> farther = largest.lt(square);
            where = where.blend(k, farther);
            largest = largest.max(square);
        }
        int most = largest.reduceLanes(VectorOperators.MAX);
        VectorMask<Integer> best = largest.eq(most);
        return most == barBits
                ? -1
                : where.addIndex(1).blend(Integer.MAX_VALUE, best.not()).reduceLanes(VectorOperators.MIN);
    }
}
