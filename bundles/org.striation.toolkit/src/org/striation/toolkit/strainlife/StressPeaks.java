package org.striation.toolkit.strainlife;

import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;

/**
 * The extremes of a stress history, in MPa.
 *
 * @param vonMises the greatest von Mises stress
 * @param highest the greatest normal stress on any plane
 * @param lowest the least
 * @since 1.1
 */
public record StressPeaks(double vonMises, double highest, double lowest) {
    /** Visits every step. The corners of a load's convex hull give the same result. */
    public static StressPeaks of(TensorHistory stress) {
        double[] tensor = new double[Tensors.SIZE];
        double[] principal = new double[3];
        double vonMises = 0;
        double highest = Double.NEGATIVE_INFINITY;
        double lowest = Double.POSITIVE_INFINITY;
        for (int step = 0; step < stress.steps(); step++) {
            stress.at(step, tensor, 0);
            double size = Tensors.vonMises(tensor, 0);
            double middle = Tensors.hydrostatic(tensor, 0);
            vonMises = Math.max(vonMises, size);
            if (middle + 2 * size / 3 > highest || middle - 2 * size / 3 < lowest) {
                Tensors.principal(tensor, 0, principal);
                highest = Math.max(highest, principal[0]);
                lowest = Math.min(lowest, principal[2]);
            }
        }
        return new StressPeaks(vonMises, highest, lowest);
    }
}
