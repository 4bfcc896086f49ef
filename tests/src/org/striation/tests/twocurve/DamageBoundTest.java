package org.striation.tests.twocurve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.striation.tests.twocurve.Histories.STEEL;
import static org.striation.tests.twocurve.Histories.calibrated;
import static org.striation.tests.twocurve.Histories.damage;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.striation.api.criterion.Location;
import org.striation.engine.stage.Pipeline;
import org.striation.mechanics.LoadPath;
import org.striation.mechanics.TensorHistory;
import org.striation.toolkit.path.CloserLook;

/** The bound by which nodes are screened, against full results. */
class DamageBoundTest {
    private static final String YIELDING = "fatigueStrengthCoefficient=1000 fatigueStrengthExponent=-0.1"
            + " youngsModulus=210000 poissonRatio=0.3 fatigueDuctilityCoefficient=0.4 fatigueDuctilityExponent=-0.55";

    /** The allowance for the mean is generous, and would hide any other fault. */
    private static final String NO_MEAN = " meanStressSensitivity=0";

    private static final String FLAT_IN_TORSION =
            " shearFatigueStrengthCoefficient=520 shearFatigueStrengthExponent=-0.06";

    private static final List<Pipeline> SKETCHED = List.of(
            calibrated(YIELDING + NO_MEAN + FLAT_IN_TORSION),
            calibrated(YIELDING + " meanStressSensitivity=0.4 residualStress=150_0_0_50_0_0"));

    private static double bound(Pipeline pipeline, TensorHistory stress) {
        return pipeline.forBlock().damageBound(new Location(0, stress, null));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                STEEL + " tensionLimit=120 miner=original",
                STEEL + NO_MEAN + " tensionLimit=200 torsionLimit=135",
                YIELDING + NO_MEAN + FLAT_IN_TORSION + " plasticity=none",
                YIELDING + NO_MEAN + FLAT_IN_TORSION,
                YIELDING + NO_MEAN + " cyclicStrengthCoefficient=600 cyclicHardeningExponent=0.06",
                YIELDING + " meanStressSensitivity=0.4 residualStress=150_0_0_50_0_0",
                YIELDING + " meanStressSensitivity=0.1 residualStress=-150_-150_0_0_0_0 plasticity=glinka"
            })
    void noDamageExceedsItsBound(String material) {
        Pipeline pipeline = calibrated(material);
        Random random = new Random(material.hashCode());
        int bounded = 0;
        for (int trial = 0; trial < 2 * SharedLoads.SHAPES; trial++) {
            LoadPath load = SharedLoads.of(trial % SharedLoads.SHAPES, random);
            TensorHistory stress = SharedLoads.history(load, random, random.nextDouble(60, 600));
            double damage = damage(pipeline, stress);
            double bound = bound(pipeline, stress);
            assertTrue(damage <= bound, "trial " + trial + ": " + damage + " above " + bound);
            assertTrue(damage <= bound(pipeline, TensorHistory.of(stress.values())), "unshared, trial " + trial);
            bounded += Double.isFinite(bound) ? 1 : 0;
        }
        // Without a notch rule, the half that lies above the yield strength is flagged and has none.
        assertTrue(bounded >= SharedLoads.SHAPES, bounded + " have a bound");
    }

    @ParameterizedTest
    @ValueSource(strings = {STEEL, YIELDING + " meanStressSensitivity=0.25"})
    void underARoadLoadItLiesWithinTwiceTheStress(String material) {
        Pipeline pipeline = calibrated(material);
        Random random = new Random(1);
        LoadPath load = SharedLoads.road(random, 3, 2000);
        for (int trial = 0; trial < 3; trial++) {
            TensorHistory stress = SharedLoads.history(load, random, 300);
            double bound = bound(pipeline, stress);
            assertTrue(damage(pipeline, stress) <= bound);
            assertTrue(damage(pipeline, stress.scaled(2)) > bound);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8})
    void noDamageExceedsTheBoundsFromSketches(int shape) {
        Random random = new Random(shape);
        LoadPath load = SharedLoads.longOne(shape, 3000, random);
        int close = 0;
        for (Pipeline pipeline : SKETCHED) {
            TensorHistory stress = SharedLoads.history(load, random, random.nextDouble(200, 450));
            double damage = damage(pipeline, stress);
            Location location = new Location(0, stress, null);
            double coarse = pipeline.forBlock().damageBound(location.withDetail(new CloserLook(1)));
            double fine = pipeline.forBlock().damageBound(location.withDetail(new CloserLook(2)));
            assertTrue(damage <= Math.min(coarse, fine), damage + " above " + coarse + " or " + fine);
            close += damage(pipeline, stress.scaled(1.5)) > fine ? 1 : 0;
        }
        assertTrue(close > 0, "no bound lies within half as much stress again");
    }

    @Test
    void aNodeThatWouldBeFlaggedHasNone() {
        LoadPath load = new LoadPath(1, 2, new double[] {1, -1}, true);
        TensorHistory triaxial = TensorHistory.superposed(load, new double[] {50, 45, 45, 0, 0, 0}, new double[6]);
        assertEquals(Double.POSITIVE_INFINITY, bound(calibrated(STEEL), triaxial));
        TensorHistory broken = TensorHistory.superposed(load, new double[] {1100, 0, 0, 0, 0, 0}, new double[6]);
        assertEquals(Double.POSITIVE_INFINITY, bound(calibrated(STEEL), broken));
    }
}
