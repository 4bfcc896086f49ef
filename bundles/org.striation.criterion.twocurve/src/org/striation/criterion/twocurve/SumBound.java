package org.striation.criterion.twocurve;

/**
 * Bounds Miner's sum from sizes alone. If no cycle does more than c × amplitude^p, all together do no more than c R^p,
 * where R is their size for the exponent p. The least c is read from a ladder of amplitudes, on its safe side.
 */
final class SumBound {
    /** Steps in the logarithm of the amplitude: fine down to a third of the largest, and then coarse to a hundredth. */
    private static final double FINE = 0.01;

    private static final double COARSE = 0.25;
    private static final int FINE_RUNGS = 108;
    private static final int RUNGS = FINE_RUNGS + 15;

    /** The exponents that are tried are the slopes of the damage about these rungs: the best for a road load first. */
    private static final int[] TANGENTS = {42, 12, 78};

    private static final int REACH = 12;
    private static final double STEEPEST = 40;

    private final PathExtents extents;
    private final double margin;
    private final double drift;
    private final double[] levels = new double[RUNGS];
    private final double[] damages = new double[RUNGS];

    /** @param margin a factor on every size */
    SumBound(CycleBound cycle, PathExtents extents, double margin) {
        this.extents = extents;
        this.margin = margin;
        drift = cycle.notch().drift();
        double top = Math.log(size(Double.POSITIVE_INFINITY));
        for (int i = 0; i < RUNGS; i++) {
            levels[i] = top - FINE * Math.min(i, FINE_RUNGS) - COARSE * Math.max(0, i - FINE_RUNGS);
            damages[i] = cycle.logDamage(Math.exp(levels[i]));
        }
    }

    /** The damage of the largest cycle. */
    double worst() {
        return Math.exp(damages[0]);
    }

    double total() {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < (extents.areTabulated() ? TANGENTS.length : 1); i++) {
            double fall = damages[TANGENTS[i] - REACH] - damages[TANGENTS[i] + REACH];
            double slope = Double.isNaN(fall) ? STEEPEST : Math.clamp(fall / (2 * REACH * FINE), 1, STEEPEST);
            double exponent = Slopes.below(slope, Slopes.COARSE);
            least = Math.min(least, with(exponent));
        }
        // Cycles below the ladder are at most half as many as the steps.
        return least + extents.steps() / 2.0 * Math.exp(damages[RUNGS - 1]);
    }

    private double size(double exponent) {
        return margin * extents.at(exponent).most() + drift;
    }

    private double with(double exponent) {
        double factor = Double.NEGATIVE_INFINITY;
        for (int i = 1; i < RUNGS; i++) {
            factor = Math.max(factor, damages[i - 1] - exponent * levels[i]);
        }
        return Math.exp(factor + exponent * Math.log(size(exponent)));
    }
}
