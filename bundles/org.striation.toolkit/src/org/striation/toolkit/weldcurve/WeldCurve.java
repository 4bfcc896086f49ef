package org.striation.toolkit.weldcurve;

import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.striation.api.Numbers;

/**
 * An S-N curve for welds. Its constants are those of open implementations and manuals, not of the standard's own text.
 *
 * @param id the name by which users choose it
 * @param code whose rules for mean stress, thickness and safety go with it
 * @param edition the standard and its edition, in words
 * @param stress the kind of stress that it is for
 * @param metal such as {@code steel}; empty if it is not known
 * @param line its shape
 * @param thickness the rule for thick plates; empty if it has none
 * @param scatter the standard deviation of log N, if it is known
 * @param deviations how many of them it lies below the mean curve
 * @param provenance how well its constants are confirmed, in whole sentences
 * @since 0.1
 */
public record WeldCurve(
        String id,
        Code code,
        String edition,
        Stress stress,
        String metal,
        WeldLine line,
        Optional<ThicknessRule> thickness,
        OptionalDouble scatter,
        double deviations,
        String provenance) {
    static final NormalDistribution NORMAL_LAW = new NormalDistribution(null, 0, 1);

    /** The families of curves. */
    public enum Code {
        /** The recommendations of the International Institute of Welding. */
        IIW,
        /** EN 1993-1-9. */
        EUROCODE,
        /** DNV-RP-C203. */
        DNV,
        /** BS 7608. */
        BS,
        /** The master curve of ASME VIII-2. */
        ASME,
        /** A user's own. */
        OWN
    }

    /** What a curve's ranges are. */
    public enum Stress {
        /** Nominal or hot-spot stress. */
        NORMAL("nominal or hot-spot normal stress"),
        /** The shear that goes with it. */
        SHEAR("shear stress"),
        /** The principal stress on a rounded toe or root. */
        NOTCH("effective notch stress"),
        /** The shear that goes with it. */
        NOTCH_SHEAR("effective notch shear stress"),
        /** Hot-spot stress alone. */
        TUBULAR("hot-spot stress at a tubular joint"),
        /** Membrane plus bending stress, with the master curve's own factors. */
        STRUCTURAL("equivalent structural stress");

        private final String words;

        Stress(String words) {
            this.words = words;
        }

        /** Its name in a sentence. */
        public String words() {
            return words;
        }

        /** Whether it is a shear stress. */
        public boolean isShear() {
            return this == SHEAR || this == NOTCH_SHEAR;
        }
    }

    /**
     * Ranges are multiplied by (t / reference)^exponent in a plate thicker than the reference.
     *
     * @param reference in mm
     * @param exponent empty if it depends on the detail
     */
    public record ThicknessRule(double reference, OptionalDouble exponent) {}

    /** The probability of survival of a curve so many standard deviations below the mean, to four places. */
    public static double survival(double deviations) {
        return Math.min(Math.rint(1e4 * NORMAL_LAW.cumulativeProbability(deviations)), 9999) / 1e4;
    }

    /** Its name, edition and shape, as a phrase. */
    public String summary() {
        StringBuilder text = new StringBuilder(id + " (" + edition + "; " + Numbers.show(line.fatigueClass())
                + " MPa at 2·10⁶ cycles, slope " + Numbers.show(line.slope()));
        if (Double.isFinite(line.knee())) {
            text.append(
                    ", and " + Numbers.show(line.lowerSlope()) + " beyond " + Numbers.show(line.knee()) + " cycles");
        }
        if (Double.isFinite(line.cutoff())) {
            text.append(", cut off at " + Numbers.show(line.cutoff()));
        }
        return text + ")";
    }
}
