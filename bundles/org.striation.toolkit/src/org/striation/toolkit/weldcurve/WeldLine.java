package org.striation.toolkit.weldcurve;

/**
 * The shape of a weld's S-N curve: log N = log a − m log Δσ on either side of a knee. Stresses are ranges in MPa.
 *
 * @param slope m above the knee
 * @param logA log a above the knee
 * @param knee the cycles at the knee; infinite if there is none
 * @param lowerSlope m below the knee, under variable amplitude
 * @param lowerLogA log a there
 * @param constantSlope m below the knee under constant amplitude; infinite if the knee is a fatigue limit
 * @param cutoff a range with a longer life does no damage; infinite if every range does
 * @since 0.1
 */
public record WeldLine(
        double slope,
        double logA,
        double knee,
        double lowerSlope,
        double lowerLogA,
        double constantSlope,
        double cutoff) {
    /** The life at which a class is stated. */
    public static final double CLASS_CYCLES = 2e6;

    /** The range at the knee; 0 if there is none. */
    public double kneeRange() {
        return upperRange(knee);
    }

    /** The range at two million cycles. */
    public double fatigueClass() {
        return range(CLASS_CYCLES, false);
    }

    /** Whether a load does no damage if all its ranges lie below the knee. */
    public boolean hasFatigueLimit() {
        return Double.isInfinite(constantSlope);
    }

    /** The life of a range, which may be infinite, under constant or variable amplitude. */
    public double cycles(double range, boolean constantAmplitude) {
        double log = Math.log10(range);
        double cycles = Math.pow(10, logA - slope * log);
        if (cycles > knee) {
            if (!constantAmplitude || constantSlope == lowerSlope) {
                cycles = Math.pow(10, lowerLogA - lowerSlope * log);
            } else {
                cycles = hasFatigueLimit()
                        ? Double.POSITIVE_INFINITY
                        : knee * Math.pow(cycles / knee, constantSlope / slope);
            }
        }
        return cycles > cutoff ? Double.POSITIVE_INFINITY : cycles;
    }

    /** The range that is borne for a life, under constant or variable amplitude. */
    public double range(double cycles, boolean constantAmplitude) {
        double life = Math.min(cycles, cutoff);
        if (life <= knee) {
            return upperRange(life);
        }
        return !constantAmplitude || constantSlope == lowerSlope
                ? Math.pow(10, (lowerLogA - Math.log10(life)) / lowerSlope)
                : kneeRange() * Math.pow(knee / life, 1 / constantSlope);
    }

    private double upperRange(double cycles) {
        return Math.pow(10, (logA - Math.log10(cycles)) / slope);
    }
}
