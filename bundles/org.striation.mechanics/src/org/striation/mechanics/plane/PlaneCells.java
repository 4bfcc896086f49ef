package org.striation.mechanics.plane;

import java.util.Arrays;

/**
 * Square cells on three faces of a cube, which between them hold the normal of every plane. Cells that are marked
 * survive into the next, finer level.
 */
final class PlaneCells {
    private static final int PER_SIDE = 8;
    private static final int LEVELS = 7;
    /** The arrays reach this far past the last cell, for the widest vector. */
    private static final int PADDING = 64;

    private static final PlaneCells TOP = top();

    int count;
    /** Normals through the cells' centres; one coordinate of each is 1. */
    float[] x = new float[0];

    float[] y = x;
    float[] z = x;
    /** The squared angle, in radians, within which each cell lies around its centre. */
    float[] reach = x;

    private int[] marked = new int[0];
    private float half = 1f / PER_SIDE;
    private int level;

    private static PlaneCells top() {
        PlaneCells top = new PlaneCells();
        top.reserve(3 * PER_SIDE * PER_SIDE);
        for (int i = 0; i < PER_SIDE * PER_SIDE * 3; i++) {
            int face = i / (PER_SIDE * PER_SIDE);
            float u = (2 * (i / PER_SIDE % PER_SIDE) + 1) * top.half - 1;
            float v = (2 * (i % PER_SIDE) + 1) * top.half - 1;
            top.set(top.count++, face == 0 ? 1 : u, face == 1 ? 1 : face == 0 ? u : v, face == 2 ? 1 : v);
        }
        return top;
    }

    /** Goes back to the coarsest level, with all its cells. */
    void reset() {
        count = TOP.count;
        half = TOP.half;
        level = 0;
        reserve(count);
        System.arraycopy(TOP.x, 0, x, 0, count);
        System.arraycopy(TOP.y, 0, y, 0, count);
        System.arraycopy(TOP.z, 0, z, 0, count);
        System.arraycopy(TOP.reach, 0, reach, 0, count);
    }

    private void reserve(int cells) {
        if (x.length < cells + PADDING) {
            int length = 2 * cells + PADDING;
            x = Arrays.copyOf(x, length);
            y = Arrays.copyOf(y, length);
            z = Arrays.copyOf(z, length);
            reach = Arrays.copyOf(reach, length);
            marked = Arrays.copyOf(marked, length);
        }
    }

    private void set(int cell, float nx, float ny, float nz) {
        x[cell] = nx;
        y[cell] = ny;
        z[cell] = nz;
        float a = Math.abs(nx) - half, b = Math.abs(ny) - half, c = Math.abs(nz) - half;
        // An angle is at most a length on the face over the least distance of the cell from the origin.
        reach[cell] = 2 * half * half / (a * a + b * b + c * c + half * (2 - half));
    }

    Plane plane(int cell) {
        return Plane.ofNormal(x[cell], y[cell], z[cell]);
    }

    /** Marks the cells whose value, raised by as much as the function can fall within them, exceeds the bar. */
    void mark(double[] values, double fall, double bar) {
        for (int cell = 0; cell < count; cell++) {
            marked[cell] |= values[cell] + fall * reach[cell] > bar ? 1 : 0;
        }
    }

    void mark(int cell) {
        marked[cell] = 1;
    }

    boolean isMarked(int cell) {
        return marked[cell] != 0;
    }

    /** Drops the cells that are not marked, and clears the marks. */
    void keepMarked() {
        int kept = 0;
        for (int cell = 0; cell < count; cell++) {
            x[kept] = x[cell];
            y[kept] = y[cell];
            z[kept] = z[cell];
            reach[kept] = reach[cell];
            kept += marked[cell];
            marked[cell] = 0;
        }
        count = kept;
    }

    /** Replaces each marked cell by its quarters, and tells whether any cell is left. */
    boolean splitMarked() {
        keepMarked();
        if (++level == LEVELS) {
            return false;
        }
        reserve(4 * count);
        half /= 2;
        for (int cell = count - 1; cell >= 0; cell--) {
            float nx = x[cell], ny = y[cell], nz = z[cell];
            float ux = nx == 1 ? 0 : half, uy = half - ux;
            float vz = nz == 1 ? 0 : half, vy = half - vz;
            set(4 * cell, nx - ux, ny - uy - vy, nz - vz);
            set(4 * cell + 1, nx - ux, ny - uy + vy, nz + vz);
            set(4 * cell + 2, nx + ux, ny + uy - vy, nz - vz);
            set(4 * cell + 3, nx + ux, ny + uy + vy, nz + vz);
        }
        count *= 4;
        return count > 0;
    }
}
