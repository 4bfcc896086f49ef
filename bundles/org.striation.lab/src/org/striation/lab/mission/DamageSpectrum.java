package org.striation.lab.mission;

import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/**
 * What a load does to each of some {@link Resonators}. Nobody may change the arrays.
 *
 * @param damage the sum over all cycles
 * @param peak the greatest relative displacement times ω², in m/s²
 */
public record DamageSpectrum(double[] damage, double[] peak) {
    /** This load, and then another. */
    public DamageSpectrum then(DamageSpectrum other) {
        return new DamageSpectrum(join(damage, other.damage, Double::sum), join(peak, other.peak, Math::max));
    }

    /** The worse of this load and another, at each frequency. */
    public DamageSpectrum or(DamageSpectrum other) {
        return new DamageSpectrum(join(damage, other.damage, Math::max), join(peak, other.peak, Math::max));
    }

    static double[] join(double[] first, double[] second, DoubleBinaryOperator rule) {
        return IntStream.range(0, first.length)
                .mapToDouble(i -> rule.applyAsDouble(first[i], second[i]))
                .toArray();
    }
}
