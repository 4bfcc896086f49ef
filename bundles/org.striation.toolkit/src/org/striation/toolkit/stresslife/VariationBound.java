package org.striation.toolkit.stresslife;

import java.util.concurrent.atomic.AtomicLongArray;
import org.striation.api.count.Cycles;
import org.striation.toolkit.curves.SnCurve;
import org.striation.toolkit.path.OrthonormalLoad;

/**
 * Bounds (Σ amplitude^k)^(1/k) over the rainflow cycles of any weighted sum of the channels, without counting it.
 *
 * <p>For k ≥ 1 no choice of points from a repeating signal gives a greater sum than rainflow does, so this measure is a
 * norm, and convex in the weights. It is tabulated on a {@link Cube} of weights for every three channels; linear
 * interpolation then lies above it, by about 0.4 %. Further triples add by the triangle inequality.
 */
final class VariationBound {
    private static final int ROW = Cube.CELLS + 1;
    /** Covers rounding, and the error of an {@link SnCurve}. */
    private static final double MARGIN = 1 + 1e-7;

    private final OrthonormalLoad channels;
    private final ChosenCounter counter;

    /** The line through 1 MPa at one cycle, whose damage is the amplitude to the power k. */
    private final SnCurve.Line power;

    /** Filled on demand; 0 is not yet known. Threads that race write the same value. */
    private final AtomicLongArray table;

    VariationBound(OrthonormalLoad channels, ChosenCounter counter, double exponent) {
        this.channels = channels;
        this.counter = counter;
        power = SnCurve.straight(1, 1, exponent).upper();
        table = new AtomicLongArray(channels.rank() * ROW * ROW);
    }

    double of(double... weights) {
        double sum = 0;
        int rank = channels.rank();
        for (int first = 0; first < rank; first += Cube.AXES) {
            int face = Cube.face(weights, first, rank);
            if (weights[face] != 0) {
                sum += Math.abs(weights[face])
                        * interpolate(
                                face, Cube.position(weights, face, 1, rank), Cube.position(weights, face, 2, rank));
            }
        }
        return MARGIN * sum;
    }

    private double interpolate(int face, double u, double v) {
        int row = (int) v;
        double near = along(face, u, row);
        return v > row ? near + (v - row) * (along(face, u, row + 1) - near) : near;
    }

    private double along(int face, double u, int row) {
        int column = (int) u;
        double near = entry(face, column, row);
        return u > column ? near + (u - column) * (entry(face, column + 1, row) - near) : near;
    }

    private double entry(int face, int column, int row) {
        int at = (face * ROW + row) * ROW + column;
        long bits = table.getOpaque(at);
        if (bits == 0) {
            bits = Double.doubleToRawLongBits(count(face, column, row));
            table.setOpaque(at, bits);
        }
        return Double.longBitsToDouble(bits);
    }

    private double count(int face, int column, int row) {
        double[] signal = Cube.signal(channels, face, column, row);
        Cycles cycles = new Cycles();
        counter.count(signal, signal.length, cycles);
        double largest = 0;
        for (int i = 0; i < cycles.size(); i++) {
            largest = Math.max(largest, cycles.range(i));
        }
        double sum = 0;
        for (int i = 0; i < cycles.size(); i++) {
            sum += cycles.count(i) * power.damage(cycles.range(i) / largest);
        }
        return largest / 2 * Math.pow(sum, 1 / power.slope());
    }
}
