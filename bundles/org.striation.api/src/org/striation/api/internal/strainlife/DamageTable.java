package org.striation.api.internal.strainlife;

import java.util.Arrays;
import org.striation.mechanics.plasticity.StrainLifeCurve;

/**
 * The damage on a strain-life curve, interpolated for a search, whose result is then counted on the curve itself. On a
 * curve of slope 10 it is right to 0.003 %, and to 0.3 % with a factor on the elastic term. Safe for many threads.
 */
final class DamageTable {
    /** The leading bits of an amplitude name its cell, of which there are 64 to an octave. */
    private static final int SHIFT = 46;

    private static final int CELLS = 32 * 64;
    private static final double PER_CELL = 1.0 / (1L << SHIFT);
    /** There is a table for each of so many steps of the factor from 0 to 1. */
    private static final int FACTORS = 64;

    private static final double LEAST_FACTOR = 0.25;
    private static final double GREATEST_FACTOR = 2;
    /** A lesser damage does not fit a float, and is found anew. */
    private static final float LEAST = 1e-35f;

    private final StrainLifeCurve curve;
    private final long first;
    /** Both ends and the middle of each cell, filled on demand. Threads that race write the same value. */
    private final float[][] tables = new float[(int) (GREATEST_FACTOR * FACTORS) + 1][];

    DamageTable(StrainLifeCurve curve) {
        this.curve = curve;
        first = (Double.doubleToRawLongBits(curve.amplitude(1)) >> SHIFT) - CELLS;
        Arrays.fill(tables, new float[0]);
    }

    StrainLifeCurve curve() {
        return curve;
    }

    double damage(double amplitude, double onElastic) {
        if (onElastic == 1) {
            return interpolated(amplitude, FACTORS);
        }
        if (!(onElastic > LEAST_FACTOR && onElastic < GREATEST_FACTOR)) {
            return curve.damage(amplitude, onElastic);
        }
        int below = (int) (onElastic * FACTORS);
        double low = interpolated(amplitude, below);
        return low + (onElastic * FACTORS - below) * (interpolated(amplitude, below + 1) - low);
    }

    private double interpolated(double amplitude, int factor) {
        long bits = Double.doubleToRawLongBits(amplitude);
        long cell = (bits >> SHIFT) - first;
        if (cell < 0 || cell >= CELLS) {
            return curve.damage(amplitude, (double) factor / FACTORS);
        }
        float[] table = tables[factor];
        if (table.length == 0) {
            table = new float[2 * CELLS + 1];
            tables[factor] = table;
        }
        double start = entry(table, 2 * (int) cell, factor);
        double middle = entry(table, 2 * (int) cell + 1, factor);
        double end = entry(table, 2 * (int) cell + 2, factor);
        double share = (bits & (1L << SHIFT) - 1) * PER_CELL;
        return start + share * (end - start + 2 * (1 - share) * (2 * middle - start - end));
    }

    private double entry(float[] table, int at, int factor) {
        float known = table[at];
        return known >= LEAST ? known : filled(table, at, factor);
    }

    private double filled(float[] table, int at, int factor) {
        double damage = curve.damage(Double.longBitsToDouble(2 * first + at << SHIFT - 1), (double) factor / FACTORS);
        float rounded = (float) damage;
        table[at] = rounded;
        return rounded >= LEAST ? rounded : damage;
    }
}
