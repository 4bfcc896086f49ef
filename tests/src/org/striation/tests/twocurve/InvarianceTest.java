package org.striation.tests.twocurve;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.striation.tests.Loops.assertClose;
import static org.striation.tests.twocurve.Histories.STEEL;
import static org.striation.tests.twocurve.Histories.calibrated;
import static org.striation.tests.twocurve.Histories.damage;
import static org.striation.tests.twocurve.Histories.ellipse;
import static org.striation.tests.twocurve.Histories.joined;
import static org.striation.tests.twocurve.Histories.repeated;
import static org.striation.tests.twocurve.Histories.reversed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.striation.api.criterion.Location;
import org.striation.engine.stage.Pipeline;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.plane.Plane;

/** What must hold on any path, tried on seeded random ones. */
class InvarianceTest {
    private static final int RANDOM_PATHS = 60;
    private static final String KNEE = STEEL + " tensionLimit=200 torsionLimit=135";
    private static final String WEAK_IN_TORSION = STEEL + " shearFatigueStrengthCoefficient=520";
    private static final String YIELDING = STEEL + " youngsModulus=210000 poissonRatio=0.3"
            + " fatigueDuctilityCoefficient=0.4 fatigueDuctilityExponent=-0.55";

    static Stream<String> materials() {
        return Stream.of(STEEL, KNEE, WEAK_IN_TORSION, YIELDING + " plasticity=none");
    }

    /** Paths of one to six channels, and sines in quadrature, whose principal axes are not defined. */
    private static List<TensorHistory> paths() {
        Random random = new Random(1);
        List<TensorHistory> paths = new ArrayList<>();
        for (int trial = 0; trial < RANDOM_PATHS; trial++) {
            paths.add(Histories.random(random, 1 + trial % 6, trial % 5 == 0 ? 100 : 8, 400, false));
        }
        paths.add(ellipse(300, 300));
        for (int rank = 3; rank <= 5; rank++) {
            int axes = rank;
            paths.add(Histories.sampled(60, angle -> {
                double[] deviator = new double[Tensors.DEVIATORIC_SIZE];
                Arrays.setAll(deviator, i -> i < axes ? 150 * Math.sin((1 + i / 2) * angle + i % 2 * Math.PI / 2) : 0);
                double[] tensor = new double[Tensors.SIZE];
                Tensors.fromDeviatoric(deviator, 0, deviator[0] / 3, tensor, 0);
                return tensor;
            }));
        }
        return paths;
    }

    /** In random axes, and rounded as a file of results would be. */
    private static TensorHistory turned(TensorHistory stress, Random random) {
        Plane axes = Plane.of(
                random.doubles(3, -1, 1).toArray(), random.doubles(3, -1, 1).toArray());
        double[] values = stress.mapped(t -> Tensors.inAxes(t, 0, axes.normal(), axes.direction(), axes.across()))
                .values();
        return TensorHistory.of(
                Arrays.stream(values).map(value -> (float) value).toArray());
    }

    private static TensorHistory steps(TensorHistory stress, int from, int to) {
        return TensorHistory.of(Arrays.copyOfRange(stress.values(), from * Tensors.SIZE, to * Tensors.SIZE));
    }

    @ParameterizedTest
    @MethodSource("materials")
    void turningTheAxesChangesNothing(String material) {
        Pipeline pipeline = calibrated(material);
        Random random = new Random(2);
        paths().forEach(path -> assertClose(damage(pipeline, path), damage(pipeline, turned(path, random)), 0.005));
    }

    @Test
    void norDoesItUnderNeubersRule() {
        Pipeline pipeline = calibrated(YIELDING);
        Random random = new Random(2);
        paths().subList(0, RANDOM_PATHS)
                .forEach(path -> assertClose(damage(pipeline, path), damage(pipeline, turned(path, random)), 0.005));
    }

    @ParameterizedTest
    @MethodSource("materials")
    void theStartOfABlockDoesNotMatter(String material) {
        Pipeline pipeline = calibrated(material);
        for (TensorHistory path : paths()) {
            TensorHistory shifted = joined(steps(path, 3, path.steps()), steps(path, 0, 3));
            assertClose(damage(pipeline, path), damage(pipeline, shifted), 1e-3);
        }
    }

    /** For random paths, the damage with up to fifty small cycles added over that without them, from the least. */
    private static double[] withRipples(String material) {
        Pipeline pipeline = calibrated(material);
        Random random = new Random(3);
        return Collections.nCopies(5, paths().subList(0, RANDOM_PATHS)).stream()
                .flatMap(List::stream)
                .mapToDouble(path -> {
                    int at = 1 + random.nextInt(path.steps() - 1);
                    TensorHistory there = steps(path, at - 1, at);
                    TensorHistory cycle =
                            reversed(random.doubles(Tensors.SIZE, -12, 12).toArray());
                    TensorHistory ripple = repeated(1 + random.nextInt(50), cycle.plus(there.values()));
                    TensorHistory more = joined(steps(path, 0, at), ripple, there, steps(path, at, path.steps()));
                    return damage(pipeline, more) / damage(pipeline, path);
                })
                .sorted()
                .toArray();
    }

    /** The tolerance is the error of the mean over directions. */
    @ParameterizedTest
    @ValueSource(strings = {STEEL, KNEE, YIELDING + " plasticity=none"})
    void addedSmallCyclesDoNotLengthenALife(String material) {
        double least = withRipples(material + " meanStressSensitivity=0")[0];
        assertTrue(least > 0.985, "the damage fell to " + least);
    }

    /** A small cycle can become the turning point of a large one, and so change its mean stress and its ρ. */
    @ParameterizedTest
    @MethodSource("materials")
    void unlessTheyMoveATurningPoint(String material) {
        double[] ratios = withRipples(material);
        assertTrue(ratios[0] > 0.8, "the damage fell to " + ratios[0]);
        assertTrue(ratios[ratios.length / 100] > 0.97, "the damage fell in over one case in a hundred");
    }

    @ParameterizedTest
    @MethodSource("materials")
    void aWorseSurfaceShortensEveryLife(String material) {
        Pipeline smooth = calibrated(material);
        Pipeline rough = calibrated(material + " surfaceFactor=0.95");
        paths().forEach(path -> assertTrue(damage(rough, path) > damage(smooth, path)));
    }

    @ParameterizedTest
    @MethodSource("materials")
    void aSharedLoadGivesTheSameLifeAndKeepsItsBound(String material) {
        Pipeline pipeline = calibrated(material);
        Random random = new Random(4);
        int bounded = 0;
        for (int trial = 0; trial < 30; trial++) {
            TensorHistory shared = Histories.random(random, 1 + trial % 5, trial % 3 == 0 ? 10 : 300, 100, true);
            double damage = damage(pipeline, shared);
            assertClose(damage(pipeline, TensorHistory.of(shared.values())), damage, 0.015);
            double bound = pipeline.forBlock().damageBound(new Location(0, shared, null));
            assertTrue(damage <= bound);
            bounded += Double.isFinite(bound) ? 1 : 0;
        }
        assertTrue(bounded > 20, bounded + " have a bound");
    }
}
