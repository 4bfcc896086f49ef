package org.striation.toolkit.path;

import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.ToDoubleFunction;
import org.striation.api.count.Cycles;

/**
 * The size (Σ amplitude^k)^(1/k) of the rainflow cycles of any weighted sum of a load's channels, without counting it.
 *
 * <p>For k ≥ 1 no choice of points from a repeating signal gives a greater sum than rainflow does, so the size is a
 * norm, and convex in the weights. It is tabulated on a {@link DirectionCube} for every three channels. Linear
 * interpolation then lies above it, by about 0.4 % with 16 cells and 0.1 % with 48. Further triples add by the triangle
 * inequality, which for n triples may give √n times too much, or more. Safe for many threads.
 *
 * @since 1.1
 */
public final class SizeTable {
    private final DirectionCube cube;
    private final int row;
    private final ToDoubleFunction<double[]> norm;

    /** Filled on demand; 0 is not yet known. Threads that race write the same value. */
    private final AtomicLongArray entries;

    /**
     * An empty table.
     *
     * @param norm gives the size for the weights of a {@link DirectionCube#corner}, on any thread
     */
    public SizeTable(DirectionCube cube, ToDoubleFunction<double[]> norm) {
        this.cube = cube;
        this.norm = norm;
        row = cube.cells() + 1;
        entries = new AtomicLongArray(cube.rank() * row * row);
    }

    /** The size of counted cycles, in their unit. With an infinite exponent it is the greatest amplitude. */
    public static double size(Cycles cycles, double exponent) {
        double largest = largestRange(cycles);
        double sum = 0;
        for (int i = 0; i < cycles.size(); i++) {
            sum += cycles.count(i) * weight(cycles.range(i) / largest, exponent);
        }
        return largest / 2 * Math.pow(sum, 1 / exponent);
    }

    /** What a cycle weighs against the largest, from the ratio of their ranges. */
    public static double weight(double share, double exponent) {
        return share < 1 ? Math.exp(exponent * Math.log(share)) : 1;
    }

    /** The greatest range among some cycles; 0 if there is none. */
    public static double largestRange(Cycles cycles) {
        double largest = 0;
        for (int i = 0; i < cycles.size(); i++) {
            largest = Math.max(largest, cycles.range(i));
        }
        return largest;
    }

    /** No less than the size for a weight on each channel, but for rounding. Further weights are ignored. */
    public double of(double... weights) {
        double sum = 0;
        for (int first = 0; first < cube.rank(); first += DirectionCube.AXES) {
            int face = cube.face(weights, first);
            if (weights[face] != 0) {
                sum += Math.abs(weights[face])
                        * interpolate(face, cube.position(weights, face, 1), cube.position(weights, face, 2));
            }
        }
        return sum;
    }

    private double interpolate(int face, double u, double v) {
        int line = (int) v;
        double near = along(face, u, line);
        return v > line ? near + (v - line) * (along(face, u, line + 1) - near) : near;
    }

    private double along(int face, double u, int line) {
        int column = (int) u;
        double near = entry(face, column, line);
        return u > column ? near + (u - column) * (entry(face, column + 1, line) - near) : near;
    }

    private double entry(int face, int column, int line) {
        int at = (face * row + line) * row + column;
        long bits = entries.getOpaque(at);
        if (bits == 0) {
            bits = Double.doubleToRawLongBits(norm.applyAsDouble(cube.corner(face, column, line)));
            entries.setOpaque(at, bits);
        }
        return Double.longBitsToDouble(bits);
    }
}
