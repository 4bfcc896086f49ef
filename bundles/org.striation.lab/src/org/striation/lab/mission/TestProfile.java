package org.striation.lab.mission;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.striation.api.InputException;
import org.striation.toolkit.spectra.Spectrum;

/**
 * A random test that does to every oscillator at least the damage of a mission. From a first estimate, each level is
 * multiplied by (D_mission / D)^(2/k) until the damages agree.
 *
 * @param spectrum in (m/s²)²/Hz, with a point at each oscillator, joined on log-log axes
 * @param damageRatios that of the test over that of the mission, for each oscillator
 * @param peakRatios the same for the peak response
 */
public record TestProfile(Spectrum spectrum, double[] damageRatios, double[] peakRatios) {
    private static final int MOST_ROUNDS = 40;
    private static final double CLOSE = 0.01;
    /** Where a mission has no level, the search starts this far below the level that a smooth spectrum would need. */
    private static final double FAINT = 1e-6;

    /** @param resonators at least two */
    public static TestProfile of(Mission mission, Resonators resonators, double seconds) {
        DamageSpectrum target = mission.on(resonators);
        if (resonators.count() < 2 || Arrays.stream(target.damage()).anyMatch(damage -> !(damage > 0))) {
            throw new InputException(
                    "the mission does no damage, or the range has no width; check the events and the range");
        }
        double[] frequencies = resonators.frequencies();
        double exponent = 2 / resonators.slope();
        double[] levels = IntStream.range(0, frequencies.length)
                .mapToDouble(j -> {
                    double smooth = smoothLevel(resonators, frequencies[j], target.damage()[j] / seconds);
                    return Math.max(
                            FAINT * smooth,
                            mission.scaledLevel(frequencies[j], resonators.slope(), seconds)
                                    .orElse(smooth));
                })
                .toArray();
        TestProfile test = trial(levels, resonators, seconds, target);
        for (int round = 0; round < MOST_ROUNDS && !test.isClose(); round++) {
            levels = DamageSpectrum.join(
                    levels, test.damageRatios, (level, ratio) -> level * Math.pow(ratio, -exponent));
            test = trial(levels, resonators, seconds, target);
        }
        // No spectrum may match exactly, as under a sine. The test must then be the more severe.
        double factor = Math.pow(Arrays.stream(test.damageRatios).min().orElseThrow(), -exponent);
        return trial(Arrays.stream(levels).map(level -> factor * level).toArray(), resonators, seconds, target);
    }

    /** The level that does a damage in each second if it is flat near the resonance, where σ² = π f Q G / (2 ω⁴). */
    private static double smoothLevel(Resonators resonators, double frequency, double damageRate) {
        double slope = resonators.slope();
        double variance = Math.pow(damageRate / (frequency * Gamma.gamma(1 + slope / 2)), 2 / slope) / 2;
        return 2 * variance * Math.pow(Math.TAU * frequency, 4) / (Math.PI * frequency * resonators.quality());
    }

    private static TestProfile trial(double[] levels, Resonators resonators, double seconds, DamageSpectrum target) {
        Spectrum spectrum = new Spectrum(resonators.frequencies(), levels, Spectrum.Join.LOG_LOG);
        DamageSpectrum done = new RandomExposure(spectrum, seconds).on(resonators);
        return new TestProfile(
                spectrum,
                DamageSpectrum.join(done.damage(), target.damage(), (test, mission) -> test / mission),
                DamageSpectrum.join(done.peak(), target.peak(), (test, mission) -> test / mission));
    }

    private boolean isClose() {
        return Arrays.stream(damageRatios).allMatch(ratio -> Math.abs(ratio - 1) < CLOSE);
    }
}
