package org.striation.mechanics.plasticity;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.striation.mechanics.internal.VectorSupport;

/**
 * Back stresses with thresholds in groups of sixteen, in single precision. Each is a vector in the unit ball, which the
 * plastic strain drags along. {@link VectorBackStressLanes} does the same operations in the same order, so both give
 * the same bits.
 *
 * <p>Within a step the direction of flow turns evenly from u to v. A saturated back stress swings towards the flow
 * as exp(−slip / range), and the weights on its old value, on u and on v follow that law to second order.
 */
class BackStressLanes {
    static final int N = Deviators.N;
    static final int LANES = 16;

    // The rows of a group. Two sets of five hold the back stresses: those kept, and those of the last attempt.
    static final int PER_RANGE = 2 * N * LANES;
    static final int MODULUS = PER_RANGE + LANES;
    static final int LIMIT = MODULUS + LANES;
    static final int FALL = LIMIT + LANES;
    static final int GAP = FALL + LANES;
    static final int COSINE = GAP + LANES;
    static final int GROUP = COSINE + LANES;

    /** The sum that tells how the back stress follows a turn of v, in MPa. The first five are the back stress. */
    static final int ACROSS = N;
    /** The sum that is the plastic modulus along v, in MPa. */
    static final int ALONG = N + 1;

    static final int SUMS = 8;

    final float[] rows;
    /** Each sum lane by lane, and over all lanes. The eighth is spare. */
    final float[] sums = new float[SUMS * LANES];

    final float[] totals = new float[SUMS];
    /** The end of the groups in use. Later terms have never saturated, so they equal the plastic strain. */
    int end;
    /** The offset of the back stresses that are kept. */
    int kept;

    private final Hardening law;

    /** @param real the hardening that gives the stress, with the same ranges */
    BackStressLanes(Hardening law, Hardening real) {
        this.law = law;
        rows = new float[Math.ceilDiv(law.terms(), LANES) * GROUP];
        for (int k = 0; k < law.terms(); k++) {
            rows[place(k) + PER_RANGE] = (float) (1 / law.range(k));
            rows[place(k) + MODULUS] = (float) law.modulus(k);
            rows[place(k) + LIMIT] = (float) (law.modulus(k) * law.range(k));
            rows[place(k) + FALL] = (float) ((real.modulus(k) - law.modulus(k)) * law.range(k));
        }
    }

    static BackStressLanes of(Hardening law, Hardening real) {
        return VectorSupport.hasEightFloats()
                ? VectorBackStressLanes.create(law, real)
                : new BackStressLanes(law, real);
    }

    private static int place(int term) {
        return term / LANES * GROUP + term % LANES;
    }

    final int awake() {
        return Math.min(law.terms(), end / GROUP * LANES);
    }

    /** Takes one more group into use, from the plastic strain of each term. */
    final void wake(IntFunction<double[]> strains) {
        int first = awake();
        end += GROUP;
        for (int k = first; k < awake(); k++) {
            double[] strain = strains.apply(k);
            for (int i = 0; i < N; i++) {
                rows[place(k) + kept + i * LANES] = (float) (strain[i] / law.range(k));
            }
        }
    }

    /** One component of a back stress, as a plastic strain. */
    final double strain(int term, int i) {
        return rows[place(term) + kept + i * LANES] * law.range(term);
    }

    /** Keeps the last attempt. */
    final void commit() {
        kept = N * LANES - kept;
    }

    final float sum(int row) {
        return totals[row];
    }

    /** Writes the first five sums, and returns its argument. */
    final Deviator sum(Deviator out) {
        return out.set(totals[0], totals[1], totals[2], totals[3], totals[4]);
    }

    /** Adds the upper half of the lanes to the lower, until one is left. */
    private void addLanes() {
        for (int row = 0; row < SUMS; row++) {
            for (int half = LANES / 2; half > 0; half /= 2) {
                for (int at = row * LANES; at < row * LANES + half; at++) {
                    sums[at] += sums[at + half];
                }
            }
            totals[row] = sums[row * LANES];
        }
    }

    private static float[] single(Deviator v) {
        return new float[] {(float) v.a, (float) v.b, (float) v.c, (float) v.d, (float) v.e};
    }

    /** Finds how far each back stress can go along u before it saturates, and at what angle it then meets its limit. */
    void aim(Deviator first) {
        float[] u = single(first);
        for (int group = 0; group < end; group += GROUP) {
            for (int at = group; at < group + LANES; at++) {
                int e = at + kept;
                float e0 = rows[e], e1 = rows[e + LANES], e2 = rows[e + 2 * LANES];
                float e3 = rows[e + 3 * LANES], e4 = rows[e + 4 * LANES];
                float along = (e0 * u[0] + e1 * u[1]) + (e2 * u[2] + e3 * u[3]) + e4 * u[4];
                float room = 1 - ((e0 * e0 + e1 * e1) + (e2 * e2 + e3 * e3) + e4 * e4);
                float cosine = (float) Math.sqrt(Math.abs(room + along * along));
                rows[at + COSINE] = cosine;
                rows[at + GAP] = cosine - along;
            }
        }
    }

    /** Tries a plastic strain of this length, whose direction turns from u to v, and fills all sums. */
    void attempt(float length, Deviator first, Deviator last) {
        float[] u = single(first);
        float[] v = single(last);
        Arrays.fill(sums, 0);
        for (int group = 0; group < end; group += GROUP) {
            for (int lane = 0; lane < LANES; lane++) {
                attempt(group + lane, lane, length, u, v);
            }
        }
        addLanes();
    }

    private void attempt(int at, int lane, float length, float[] u, float... v) {
        float travel = rows[at + PER_RANGE] * length;
        float gap = rows[at + GAP];
        float over = (travel - gap) * rows[at + COSINE];
        float slip = over < 0 ? 0 : over;
        float root = slip > 4 ? 0 : 1 - slip * 0.25f;
        float memory = root * root;
        float lost = 1 - memory;
        float onV = (travel + slip) * 0.5f - lost;
        float onU = (travel - slip) * 0.5f + lost * (1 - gap);
        int e = at + kept;
        float t0 = (rows[e] * memory + onV * v[0]) + onU * u[0];
        float t1 = (rows[e + LANES] * memory + onV * v[1]) + onU * u[1];
        float t2 = (rows[e + 2 * LANES] * memory + onV * v[2]) + onU * u[2];
        float t3 = (rows[e + 3 * LANES] * memory + onV * v[3]) + onU * u[3];
        float t4 = (rows[e + 4 * LANES] * memory + onV * v[4]) + onU * u[4];
        float square = (t0 * t0 + t1 * t1) + (t2 * t2 + t3 * t3) + t4 * t4;
        float shrink = square > 1 ? 1 / (float) Math.sqrt(square) : 1;
        float along = ((t0 * v[0] + t1 * v[1]) + (t2 * v[2] + t3 * v[3]) + t4 * v[4]) * shrink;
        int next = at + N * LANES - kept;
        rows[next] = t0 * shrink;
        rows[next + LANES] = t1 * shrink;
        rows[next + 2 * LANES] = t2 * shrink;
        rows[next + 3 * LANES] = t3 * shrink;
        rows[next + 4 * LANES] = t4 * shrink;
        float limit = rows[at + LIMIT];
        for (int i = 0; i < N; i++) {
            sums[i * LANES + lane] += rows[next + i * LANES] * limit;
        }
        sums[ACROSS * LANES + lane] += limit * onV * shrink;
        sums[ALONG * LANES + lane] += rows[at + MODULUS] * (square > 1 ? (1 - along * along) * shrink : 1);
    }

    /** Fills the first five sums with the back stresses that are kept, under the real moduli less the given ones. */
    void weighFall() {
        Arrays.fill(sums, 0);
        for (int group = 0; group < end; group += GROUP) {
            for (int i = 0; i < N * LANES; i++) {
                sums[i] += rows[group + kept + i] * rows[group + FALL + i % LANES];
            }
        }
        addLanes();
    }
}
