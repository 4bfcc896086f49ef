package org.striation.toolkit.spectra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.striation.api.InputException;

class WelchTest {
    private static final double STEP = 0.001;
    private static final int SAMPLES = 16_384;

    private static SampledSignal signal(IntToDoubleFunction sample) {
        return new SampledSignal(
                STEP, IntStream.range(0, SAMPLES).mapToDouble(sample).toArray());
    }

    /** White noise through a resonance at 100 Hz, whose poles have this radius. */
    private static double[] noise(long seed, double radius) {
        Random random = new Random(seed);
        double[] x = new double[SAMPLES + 2000];
        for (int i = 2; i < x.length; i++) {
            x[i] = 2 * radius * Math.cos(Math.TAU / 10) * x[i - 1] - radius * radius * x[i - 2] + random.nextGaussian();
        }
        return Arrays.copyOfRange(x, 2000, x.length);
    }

    @Test
    void aSineHasItsPeakAtItsFrequencyAndHalfItsSquareAsArea() {
        Welch welch = new Welch(List.of(signal(i -> 7 + 10 * Math.sin(Math.TAU * 50 * i * STEP))));
        Spectrum spectrum = welch.spectrum(0);
        assertEquals(50, spectrum.moment(0), 1e-3);
        assertEquals(50, spectrum.moment(1) / spectrum.moment(0), 1e-3);
    }

    @Test
    void theNyquistLineIsNotDoubled() {
        Welch welch = new Welch(List.of(signal(i -> i % 2 == 0 ? 3 : -3)));
        assertEquals(9, Arrays.stream(welch.spectrum(0).levels()).sum() * welch.spacing(), 1e-9);
    }

    @Test
    void aDelayIsALagAndAddedNoiseLowersTheCoherence() {
        double[] source = noise(1, 0);
        double[] other = noise(2, 0);
        Welch welch = new Welch(
                List.of(
                        signal(i -> source[i]),
                        signal(i -> source[Math.max(0, i - 1)]),
                        signal(i -> source[i] + other[i])),
                64);
        assertEquals(250, welch.frequencies()[16], 1e-9);
        assertEquals(90, welch.phase(0, 1)[16], 1);
        assertEquals(-90, welch.phase(1, 0)[16], 1);
        assertEquals(1, welch.coherence(0, 1)[16], 0.01);
        assertEquals(0.5, Arrays.stream(welch.coherence(2, 0)).average().orElseThrow(), 0.02);
        assertEquals(
                2 * STEP,
                Arrays.stream(welch.spectrum(0).levels(), 1, 32).average().orElseThrow(),
                0.06 * STEP);
    }

    @Test
    void segmentsArePowersOfTwoThatTheSignalHolds() {
        SampledSignal ramp = signal(i -> i);
        assertEquals(1024, Welch.segmentFor(ramp, 1));
        assertEquals(1024, Welch.segmentFor(ramp, 1000.0 / 1024));
        assertThrows(InputException.class, () -> new Welch(List.of(ramp), 2 * SAMPLES));
        assertThrows(InputException.class, () -> new Welch(List.of(ramp, new SampledSignal(2 * STEP, ramp.values()))));
    }

    @Test
    void gaussianRecordsPassWhateverTheirBandwidth() {
        for (int seed = 0; seed < 10; seed++) {
            for (double radius : new double[] {0, 0.9, 0.99}) {
                SignalCheck check = new SignalCheck(new SampledSignal(STEP, noise(seed, radius)));
                assertEquals(
                        "",
                        check.notGaussian().orElse("") + check.notStationary().orElse(""));
            }
        }
        SignalCheck constant = new SignalCheck(signal(_ -> 1));
        assertTrue(constant.notGaussian().isEmpty() && constant.notStationary().isEmpty());
    }

    @Test
    void bumpsSinesAndDriftAreFound() {
        double[] x = noise(3, 0.5);
        SignalCheck bumps = new SignalCheck(signal(i -> x[i] * (i % 500 < 20 ? 3 : 1)));
        assertTrue(bumps.isPeaky() && bumps.notGaussian().isPresent());
        SignalCheck sine = new SignalCheck(signal(i -> Math.sin(Math.TAU * 50 * i * STEP)));
        assertEquals(1.5, sine.kurtosis(), 1e-3);
        assertTrue(sine.notGaussian().isPresent());
        assertFalse(sine.isPeaky() || sine.notStationary().isPresent());
        assertTrue(new SignalCheck(signal(i -> x[i] * (1 + 0.4 * i / SAMPLES)))
                .notStationary()
                .isPresent());
    }
}
