package org.striation.toolkit.strainlife;

import org.striation.api.criterion.Location;
import org.striation.api.criterion.StaticStrength;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.path.LoadHull;

/**
 * The extremes of a stress history, in MPa.
 *
 * @param vonMises the greatest von Mises stress
 * @param highest the greatest normal stress on any plane
 * @param lowest the least
 * @since 1.1
 */
public record StressPeaks(double vonMises, double highest, double lowest) {
    /** Bounds the true stress of a location for {@code damageBound}, and so heeds its {@link YieldEnvelope}. */
    public static StressPeaks at(Location location) {
        return YieldEnvelope.heed(location)
                .map(known -> new StressPeaks(known.peak().stress(), known.highestNormal(), known.lowestNormal()))
                .orElseGet(() -> of(LoadHull.corners(location.stress())));
    }

    /** False only if a history within these extremes is sure to stay below a strength. */
    public boolean mayExceed(StaticStrength strength) {
        return !(Math.max(vonMises, Math.max(highest, -lowest)) < Math.min(strength.tension(), strength.compression()));
    }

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
