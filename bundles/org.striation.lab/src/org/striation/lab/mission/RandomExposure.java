package org.striation.lab.mission;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.striation.toolkit.spectra.Spectrum;

/**
 * A stationary Gaussian acceleration. Each oscillator has the narrow-band damage ν₀T (√2 σ)ᵏ Γ(1 + k/2) and the peak
 * σ √(2 ln ν₀T), with σ and ν₀ from the full integral of its response.
 *
 * @param spectrum in (m/s²)²/Hz, not zero everywhere
 */
public record RandomExposure(Spectrum spectrum, double seconds) implements Exposure {
    /** A table with more rows than this is no test profile. */
    private static final int MOST_CORNERS = 40;
    /** The ratio of frequencies that is covered where a spectrum starts at 0 Hz. */
    private static final double WIDEST = 1e3;

    private static final double[] GAUSS_POINTS = {0.5 - 0.5 / Math.sqrt(3), 0.5 + 0.5 / Math.sqrt(3)};

    @Override
    public DoubleStream corners() {
        double[] frequencies = spectrum.frequencies();
        double[] levels = spectrum.levels();
        int last = levels.length - 1;
        double[] live = IntStream.rangeClosed(0, last)
                .filter(i -> levels[Math.max(0, i - 1)] + levels[i] + levels[Math.min(last, i + 1)] > 0)
                .mapToDouble(i -> frequencies[i])
                .toArray();
        double highest = live[live.length - 1];
        double lowest =
                live[0] > 0 ? live[0] : profile().isPresent() ? highest / WIDEST : Math.max(live[1], highest / WIDEST);
        return profile().isPresent()
                ? Arrays.stream(live).map(frequency -> Math.max(lowest, frequency))
                : DoubleStream.of(lowest, highest);
    }

    @Override
    public Optional<Spectrum> profile() {
        return Optional.of(spectrum).filter(given -> given.frequencies().length <= MOST_CORNERS);
    }

    @Override
    public DamageSpectrum on(Resonators resonators) {
        double[] natural = resonators.frequencies();
        double below = Math.clamp(natural[0] / 10, spectrum.lowest(), spectrum.highest());
        double[] edges = Resonators.subdivided(
                DoubleStream.concat(Arrays.stream(spectrum.frequencies()), DoubleStream.of(below)),
                resonators.damping() / 2);
        double[] squares = new double[GAUSS_POINTS.length * (edges.length - 1)];
        double[] variances = new double[squares.length];
        for (int i = 0; i < squares.length; i++) {
            int piece = i / GAUSS_POINTS.length;
            double width = edges[piece + 1] - edges[piece];
            double frequency = edges[piece] + GAUSS_POINTS[i % GAUSS_POINTS.length] * width;
            squares[i] = frequency * frequency;
            variances[i] = spectrum.at(frequency) * width / GAUSS_POINTS.length;
        }
        double slope = resonators.slope();
        double loss = 1 / (resonators.quality() * resonators.quality());
        DamageSpectrum result = new DamageSpectrum(new double[natural.length], new double[natural.length]);
        for (int j = 0; j < natural.length; j++) {
            double variance = 0;
            double second = 0;
            for (int i = 0; i < squares.length; i++) {
                double ratio = squares[i] / (natural[j] * natural[j]);
                double share = variances[i] / ((1 - ratio) * (1 - ratio) + loss * ratio);
                variance += share;
                second += share * squares[i];
            }
            double cycles = variance > 0 ? seconds * Math.sqrt(second / variance) : 0;
            double omega = Math.TAU * natural[j];
            result.damage()[j] =
                    cycles * Math.pow(Math.sqrt(2 * variance) / (omega * omega), slope) * Gamma.gamma(1 + slope / 2);
            result.peak()[j] = Math.sqrt(2 * variance * Math.max(1, Math.log(cycles)));
        }
        return result;
    }
}
