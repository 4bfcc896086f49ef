package org.striation.toolkit.spectra;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.striation.api.InputException;
import org.striation.api.Names;

/**
 * The ways from the spectrum of a stationary Gaussian stress to its rainflow damage.
 *
 * @since 1.1
 */
public enum Estimator {
    /** Rayleigh's amplitudes at the rate of upcrossings, which is an upper bound on the damage. */
    NARROW_BAND("Narrow-band"),
    /** Dirlik (1985). */
    DIRLIK("Dirlik", 1, 4),
    /** Tovo and Benasciutti (2005). */
    TOVO_BENASCIUTTI("Tovo-Benasciutti", 1, 4),
    /** Zhao and Baker (1992), which holds for α₂ above about 0.13. */
    ZHAO_BAKER("Zhao-Baker", 4),
    /** Steinberg's three bands. */
    STEINBERG("Steinberg"),
    /** Park, Choung and Kim (2014). */
    PARK("Park", 4, 0.95, 1.9, 1.97, 3.94, 0.54, 1.08, 0.93, 1.86, 1.95, 3.9),
    /** This project's own unpublished fit to simulated counts, and never less than Tovo and Benasciutti's damage. */
    CORRECTED("Corrected (Striation's own fit)", 0.25, 0.5, 1, 4),
    /** A rainflow count of a synthesised signal. It needs the whole spectrum, and so a {@link Response}. */
    SIMULATED("Simulated rainflow count", 0.25, 0.5, 1, 4);

    /** The least slope of the S-N curves on which the estimators have been measured. */
    public static final double LEAST_SLOPE = 3;

    /** The greatest slope of the S-N curves on which the estimators have been measured. */
    public static final double GREATEST_SLOPE = 12;

    /** Closer to a narrow band than this, the formulas divide zero by zero, and all tend to the narrow-band damage. */
    private static final double NARROW = 1 - 1e-6;

    private final String title;

    private final double[] orders;

    Estimator(String title, double... orders) {
        this.title = title;
        this.orders = orders.clone();
    }

    /**
     * The estimator of an {@link #id}.
     *
     * @throws InputException if there is none
     */
    public static Estimator of(String id) {
        List<String> ids = Arrays.stream(values()).map(Estimator::id).toList();
        if (!ids.contains(id)) {
            throw new InputException(Names.unknown("estimator", id, ids));
        }
        return values()[ids.indexOf(id)];
    }

    /** The name that users type, such as {@code narrow-band}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The name that reports show. */
    public String title() {
        return title;
    }

    /** The orders of the moments that it reads. */
    DoubleStream orders() {
        return DoubleStream.concat(DoubleStream.of(0, 2), Arrays.stream(orders));
    }

    /**
     * The damage in one second. {@link #SIMULATED} gives that of {@link #CORRECTED} here.
     *
     * @param moments those of the stress's spectrum, in MPa²/Hz
     * @throws InputException if the formula does not hold for this spectrum
     */
    public double rate(Moments moments, CycleDamage damage) {
        double rms = moments.rms();
        double crossings = moments.upcrossings();
        if (crossings == 0 || Double.isInfinite(damage.equivalent(rms))) {
            return crossings == 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        if (this == STEINBERG) {
            return crossings * (0.683 * damage.at(rms) + 0.271 * damage.at(2 * rms) + 0.0433 * damage.at(3 * rms));
        }
        if (this == NARROW_BAND || moments.alpha(2) > NARROW) {
            return crossings * damage.rayleigh(rms);
        }
        WideBand band = new WideBand(moments, damage);
        return switch (this) {
            case DIRLIK -> band.dirlik();
            case TOVO_BENASCIUTTI -> band.tovoBenasciutti();
            case ZHAO_BAKER -> band.zhaoBaker();
            case PARK -> band.park();
            default -> band.corrected();
        };
    }
}
