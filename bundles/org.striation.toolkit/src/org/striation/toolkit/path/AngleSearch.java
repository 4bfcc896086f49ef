package org.striation.toolkit.path;

import java.util.function.DoubleUnaryOperator;

/**
 * Finds the direction in a plane in which a smooth measure is greatest.
 *
 * @since 0.1
 */
public final class AngleSearch {
    private static final int ANGLES = 18;
    private static final int HALVINGS = 10;

    private AngleSearch() {}

    /** The angle in radians, to about 0.01°, of the peak of a measure that has a period of half a turn. */
    public static double peak(DoubleUnaryOperator measure) {
        double step = Math.PI / ANGLES;
        double best = 0;
        double greatest = measure.applyAsDouble(0);
        for (int trial = 1; trial < ANGLES + 2 * HALVINGS; trial++) {
            if (trial >= ANGLES) {
                step = (trial - ANGLES) % 2 == 0 ? Math.abs(step) / 2 : -step;
            }
            double angle = trial < ANGLES ? trial * step : best + step;
            double value = measure.applyAsDouble(angle);
            if (value > greatest) {
                greatest = value;
                best = angle;
            }
        }
        return best;
    }
}
