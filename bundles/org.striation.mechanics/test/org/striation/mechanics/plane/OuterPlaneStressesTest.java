package org.striation.mechanics.plane;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.striation.mechanics.LoadPath;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;
import org.striation.tests.endurance.Histories;

/** Long shared loads against the same loads unshared, of which every step is resolved. */
class OuterPlaneStressesTest {
    private static final int STEPS = 2100;
    /** A millionth of the range of the stresses. */
    private static final double ROUNDING = 1e-3;

    private record Sum(double onNormal) implements PlaneMeasure {
        @Override
        public double of(double shearAmplitude, double normalMax, double normalMin) {
            return shearAmplitude + onNormal * (normalMax - normalMin / 3);
        }

        @Override
        public double fall(double shear, double spread) {
            return 2 * shear + onNormal * spread * 4 / 3;
        }
    }

    private static TensorHistory unshared(TensorHistory history) {
        LoadPath path = history.path();
        return history.along(new LoadPath(path.channels(), path.steps(), path.values(), false));
    }

    @ParameterizedTest
    @CsvSource({"12, 0", "7, 1", "6, 2", "9, 3", "2, 0"})
    void stressesOnAPlaneAreThoseOfAllSteps(int channels, int kindOfLoad) {
        Random random = new Random(channels);
        LoadPath path = Histories.path(channels, STEPS, kindOfLoad, random);
        List<OuterPlaneStresses> scans =
                List.of(new OuterPlaneStresses(path, true), new OuterPlaneStresses(path, false));
        for (int kind = 0; kind < 8; kind++) {
            TensorHistory history = Histories.on(path, kind, random);
            PlaneStresses plain = new PlaneStresses().load(unshared(history));
            scans.forEach(scan -> scan.load(history));
            for (int trial = 0; trial < 6; trial++) {
                Plane plane = Plane.ofAngles(random.nextDouble(3), random.nextDouble(6));
                plain.on(plane);
                for (OuterPlaneStresses scan : scans) {
                    OuterPlaneStresses.Resolved found = scan.new Resolved(plane);
                    assertEquals(plain.shearAmplitude(), found.shearAmplitude(), ROUNDING, "kind " + kind);
                    assertEquals(plain.normalMax(), found.normalMax(), ROUNDING);
                    assertEquals(plain.normalMin(), found.normalMin(), ROUNDING);
                    // A circle's centre moves by the root of an error in its radius.
                    assertArrayEquals(plain.shearCentre(), found.shearCentre(), 1);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"12, 0", "7, 1", "6, 2", "9, 3"})
    void theSearchFindsWhatItDoesOnAllSteps(int channels, int kindOfLoad) {
        Random random = new Random(kindOfLoad);
        LoadPath path = Histories.path(channels, STEPS, kindOfLoad, random);
        BoundedPlaneSearch search = new BoundedPlaneSearch();
        for (int kind : new int[] {0, 1, 2, 5}) {
            assertAgrees(search, Histories.on(path, kind, random));
        }
    }

    private static void assertAgrees(BoundedPlaneSearch search, TensorHistory history) {
        PlaneMeasure[] measures = {new Sum(0.1), new Sum(1)};
        List<CriticalPlane> plain = new BoundedPlaneSearch().maxima(unshared(history), measures);
        List<CriticalPlane> found = search.maxima(history, measures);
        for (int k = 0; k < measures.length; k++) {
            assertEquals(
                    plain.get(k).value(),
                    found.get(k).value(),
                    1e-3 * Math.abs(plain.get(k).value()));
        }
    }

    /** Rare spikes in a weak channel are the outermost steps, yet the strong channel, which lies further in, governs. */
    @Test
    void stepsFarInsideCanGovern() {
        Random random = new Random(5);
        double[] factors = new double[2 * 5200];
        for (int step = 0; step < factors.length / 2; step++) {
            boolean spike = step % 10 == 0;
            factors[2 * step + (spike ? 1 : 0)] = spike ? Math.signum(random.nextGaussian()) : random.nextDouble(-1, 1);
        }
        double[] cases = {200, 0, 0, 0, 0, 0, 0, 0, 0, 0, 60, 0};
        LoadPath path = new LoadPath(2, factors.length / 2, factors, true);
        assertAgrees(
                new BoundedPlaneSearch(),
                Histories.rotated(TensorHistory.superposed(path, cases, new double[Tensors.SIZE]), random));
    }

    @Test
    void aStressThatDoesNotVaryHasNoAmplitude() {
        LoadPath path = Histories.path(6, STEPS, 0, new Random(6));
        TensorHistory still =
                TensorHistory.superposed(path, new double[6 * Tensors.SIZE], new double[] {90, 0, 0, 0, 0, 0});
        assertEquals(
                60,
                new BoundedPlaneSearch().maxima(still, new Sum(1)).getFirst().value(),
                1e-3);
        PlaneStresses unknown =
                new PlaneStresses().load(still.scaled(Double.NaN)).on(Plane.ofNormal(1, 0, 0));
        assertTrue(Double.isNaN(unknown.measure(new Sum(1))));
    }

    @Test
    void theGeneralisedAmplitudeTakesEveryStep() {
        Random random = new Random(7);
        TensorHistory history = Histories.on(Histories.path(6, STEPS, 0, random), 0, random);
        Plane plane = Plane.ofAngles(1, 2);
        assertEquals(
                new PlaneStresses().load(unshared(history)).on(plane).generalisedShearAmplitude(),
                new PlaneStresses().load(history).on(plane).generalisedShearAmplitude(),
                1e-9);
    }
}
