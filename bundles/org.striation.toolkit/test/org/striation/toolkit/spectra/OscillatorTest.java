package org.striation.toolkit.spectra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.striation.api.provisional.load.Mode;

class OscillatorTest {
    private static final double OMEGA = 2 * Math.PI * 50;

    private static Oscillator oscillator(double damping, double step) {
        return new Oscillator(new Mode(1, 0, 50, damping, 1), step);
    }

    /** The textbook response to a sudden constant load, over its static value. */
    private static double stepResponse(double damping, double time) {
        double x = OMEGA * time;
        double root = Math.sqrt(Math.abs(1 - damping * damping));
        double free;
        if (damping < 1) {
            free = Math.cos(root * x) + damping / root * Math.sin(root * x);
        } else {
            free = damping == 1 ? 1 + x : Math.cosh(root * x) + damping / root * Math.sinh(root * x);
        }
        return 1 - Math.exp(-damping * x) * free;
    }

    @ParameterizedTest
    @CsvSource({"0.02, 1e-3", "0.02, 0.07", "0.02, 1e-6", "0.7, 1e-3", "1, 1e-3", "2.5, 1e-3"})
    void aSuddenLoadGivesTheClosedFormAtAnyStep(double damping, double step) {
        double[] load = new double[40];
        Arrays.fill(load, OMEGA * OMEGA);
        double[] motion = oscillator(damping, step).respond(load, false);
        for (int n = 0; n < load.length; n++) {
            assertEquals(stepResponse(damping, n * step), motion[n], 1e-7);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.01", "3"})
    void aPeriodicSineStartsInItsSteadyState(double damping) {
        int count = 1000;
        double[] load = IntStream.range(0, count)
                .mapToDouble(n -> OMEGA * OMEGA * Math.sin(Math.TAU * n / count))
                .toArray();
        double[] motion = oscillator(damping, 0.02 / count).respond(load, true);
        for (int n = 0; n < count; n += 50) {
            assertEquals(-Math.cos(Math.TAU * n / count), motion[n] * 2 * damping, 1e-5);
        }
    }
}
