package org.striation.toolkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.striation.mechanics.LoadPath;
import org.striation.mechanics.TensorHistory;

/** Tension of 100 MPa and shear of 50 MPa, on a path that is long enough to be judged by its hull. */
class LoadCharacterTest {
    private static final int STEPS = 1200;

    @ParameterizedTest
    @CsvSource({
        "0, 0, 0, 1, UNIAXIAL, false, false",
        "1, 0, 0, 4, PROPORTIONAL, false, false",
        "1, 10, 60, 5, PROPORTIONAL, true, true",
        "1, 90, 0, 1, NON_PROPORTIONAL, false, false",
        "1, 45, 60, 20, NON_PROPORTIONAL, true, true"
    })
    void aSharedPathIsClassedAsItsTableIs(
            double shear,
            double lag,
            double mean,
            int cycles,
            LoadCharacter.Shape shape,
            boolean hasMean,
            boolean variable) {
        double start = new Random(cycles).nextDouble(2 * Math.PI);
        double[] values = new double[2 * STEPS];
        Arrays.setAll(values, i -> {
            int step = i / 2;
            return Math.sin(start + 2 * Math.PI * cycles * step / STEPS - i % 2 * Math.toRadians(lag));
        });
        TensorHistory shared = TensorHistory.superposed(
                new LoadPath(2, STEPS, values, true),
                new double[] {100, 0, 0, 0, 0, 0, 0, 0, 0, 50 * shear, 0, 0},
                new double[] {mean, 0, 0, 0, 0, 0});

        LoadCharacter expected = new LoadCharacter(shape, hasMean, variable);
        assertEquals(expected, LoadCharacter.of(shared).orElseThrow());
        assertEquals(
                expected, LoadCharacter.of(TensorHistory.of(shared.values())).orElseThrow());
    }
}
