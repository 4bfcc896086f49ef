package org.striation.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.striation.engine.input.HistoryTable;
import org.striation.mechanics.LoadPath;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.plasticity.Elasticity;
import org.striation.mechanics.plasticity.StableBlock;

/** The short search of long irregular histories, against a thorough one. */
class LongStrainHistoryTest {
    private static final int STEPS = 2400;

    @ParameterizedTest
    @CsvSource({"fatemi-socie, 1", "brown-miller, 2", "smith-watson-topper, 3"})
    void theLifeIsThatOfAThoroughSearchInAnyAxes(String criterion, int seed) {
        Random random = new Random(seed);
        for (int trial = 0; trial < 2; trial++) {
            StableBlock block = PlainStrainSearch.neuber(RoadLoads.stress(
                    random, RoadLoads.noise(random, 3 + trial, STEPS), trial / 2.0, 450 - 150 * trial));
            HistoryTable history = Loops.table(block.stress(), block.strain());
            double life = Loops.life(history, criterion, "");
            assertEquals(0, new PlainStrainSearch(criterion, block).error(life), 0.01, "trial " + trial);
            Loops.assertClose(life, Loops.life(Loops.turned(history), criterion, ""), 0.01);
        }
    }

    /** Tension leaves a cone of planes with the same shear, of which a static stress across the bar opens one most. */
    @Test
    void ofAConeOfPlanesThatTieTheMostDamagedCounts() {
        double[] values = RoadLoads.noise(new Random(4), 2, STEPS).values();
        double[] axial =
                IntStream.range(0, STEPS).mapToDouble(step -> values[2 * step]).toArray();
        double[] across = {0, 100, 0, 0, 0, 0};
        TensorHistory plain = Loops.times(Loops.tensor(12, 0), axial).plus(across);
        TensorHistory nearly = TensorHistory.superposed(
                new LoadPath(2, STEPS, values, false), new double[] {12, 0, 0, 0, 0, 0, 0, 0, 0, 0, 3e-5, 0}, across);
        Elasticity steel = new Elasticity(Loops.E, Loops.NU);
        Loops.assertClose(
                Loops.life(Loops.table(plain, plain.mapped(steel::strain)), "fatemi-socie", ""),
                Loops.life(Loops.table(nearly, nearly.mapped(steel::strain)), "fatemi-socie", ""),
                0.01);
    }
}
