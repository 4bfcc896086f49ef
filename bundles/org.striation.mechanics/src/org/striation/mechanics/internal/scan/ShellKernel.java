package org.striation.mechanics.internal.scan;

import java.util.Arrays;
import org.striation.mechanics.Tensors;

/** The inner loops of {@link StressShells}. Six coordinates of each step lie in six arrays. */
class ShellKernel {
    static final int CHUNK = OuterSteps.CHUNK;
    static final int SIZE = Tensors.SIZE;
    /** Loops may read this many steps past their end. */
    static final int PADDING = 64;

    /** Writes six rows of a chunk's coordinates on six axes, and a seventh with their squared length. */
    void project(float[] axes, float[][] coordinates, float... out) {
        Arrays.fill(out, 0);
        for (int row = 0; row < SIZE; row++) {
            for (int c = 0; c < coordinates.length; c++) {
                float gain = axes[c * SIZE + row];
                float[] column = coordinates[c];
                for (int k = 0; k < CHUNK; k++) {
                    out[row * CHUNK + k] += gain * column[k];
                }
            }
            for (int k = 0; k < CHUNK; k++) {
                out[SIZE * CHUNK + k] += out[row * CHUNK + k] * out[row * CHUNK + k];
            }
        }
    }

    /** Writes the places in a chunk whose squared length is from {@code least} to below {@code most}, and counts them. */
    int select(float[] chunk, float least, float most, int... places) {
        int count = 0;
        for (int k = 0; k < CHUNK; k++) {
            if (chunk[SIZE * CHUNK + k] >= least && chunk[SIZE * CHUNK + k] < most) {
                places[count++] = k;
            }
        }
        return count;
    }

    /** Widens the least and the greatest value of a linear function by some steps. */
    void widen(float[][] z, float[] gains, int from, int to, float... range) {
        for (int k = from; k < to; k++) {
            float value = dot(z, gains, k);
            range[0] = value < range[0] ? value : range[0];
            range[1] = value > range[1] ? value : range[1];
        }
    }

    /**
     * The step that two functions put farthest from the origin, if its squared distance exceeds the bar, and else −1.
     * Each function has six gains and a constant.
     */
    int farthest(float[][] z, float[] onX, float[] onY, int from, int to, float bar) {
        int farthest = -1;
        float largest = bar;
        for (int k = from; k < to; k++) {
            float x = dot(z, onX, k) + onX[SIZE];
            float y = dot(z, onY, k) + onY[SIZE];
            if (x * x + y * y > largest) {
                largest = x * x + y * y;
                farthest = k;
            }
        }
        return farthest;
    }

    private static float dot(float[][] z, float[] g, int k) {
        return (z[0][k] * g[0] + z[1][k] * g[1] + z[2][k] * g[2]) + (z[3][k] * g[3] + z[4][k] * g[4] + z[5][k] * g[5]);
    }
}
