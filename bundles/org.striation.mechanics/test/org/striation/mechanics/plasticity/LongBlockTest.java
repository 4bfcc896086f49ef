package org.striation.mechanics.plasticity;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.striation.mechanics.LoadPath;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.internal.VectorSupport;

/** The fast integrator against the plain one, which is given each step in many pieces. */
class LongBlockTest {
    private static final int SIZE = Tensors.SIZE;
    private static final int STEPS = LongBlock.LEAST_STEPS;
    private static final int PIECES = 24;
    private static final double BOUND = 0.005;
    private static final NotchCorrection NEUBER = new NotchCorrection(Metals.en8(), NotchCorrection.Rule.NEUBER);

    /** Noise through two lags, from white at a smoothness of 0 to a road's at 0.8, with this von Mises peak. */
    private static TensorHistory noise(long seed, int channels, double smoothness, double peak) {
        return noise(seed, channels, smoothness, peak, STEPS);
    }

    private static TensorHistory noise(long seed, int channels, double smoothness, double peak, int steps) {
        Random random = new Random(seed);
        double[] values = random.doubles(channels * steps, -1, 1).toArray();
        for (int i = 0; i < 2 * values.length; i++) {
            int at = i % values.length;
            values[at] += at < channels ? 0 : smoothness * values[at - channels];
        }
        TensorHistory history = TensorHistory.superposed(
                new LoadPath(channels, steps, values, true),
                random.doubles(channels * SIZE, -1, 1).toArray(),
                new double[SIZE]);
        return history.scaled(peak / peak(history.values()));
    }

    private static double peak(double... values) {
        return IntStream.range(0, values.length / SIZE)
                .mapToDouble(step -> Tensors.vonMises(values, step * SIZE))
                .max()
                .orElseThrow();
    }

    private static double error(double[] expected, TensorHistory actual) {
        double[] difference = actual.values().clone();
        Arrays.setAll(difference, i -> difference[i] - expected[i]);
        double pressure = IntStream.range(0, actual.steps())
                .mapToDouble(step -> Math.abs(Tensors.hydrostatic(difference, step * SIZE)))
                .max()
                .orElseThrow();
        return Math.max(pressure, peak(difference)) / peak(expected);
    }

    /** Runs the block once on both integrators, from the same state. */
    private static void assertFollows(MaterialPoint start, double[] from, TensorHistory given) {
        double[] values = given.values();
        double[] stress = new double[values.length];
        double[] strain = new double[values.length];
        MaterialPoint plain = start.copy();
        double[] piece = new double[SIZE];
        for (int at = 0; at < values.length; at += SIZE) {
            for (int k = 1; k <= PIECES; k++) {
                for (int i = 0; i < SIZE; i++) {
                    double before = at == 0 ? from[i] : values[at - SIZE + i];
                    piece[i] = before + (values[at + i] - before) * k / PIECES;
                }
                assertTrue(plain.moveTo(piece, 0));
            }
            System.arraycopy(plain.stress(), 0, stress, at, SIZE);
            System.arraycopy(plain.strain(), 0, strain, at, SIZE);
        }
        StableBlock fast = StableBlock.fast(start, given, 1).orElseThrow();
        assertEquals(0, error(stress, fast.stress()), BOUND);
        assertEquals(0, error(strain, fast.strain()), BOUND);
        // The point must go on from where the block ended.
        int last = values.length - SIZE;
        assertArrayEquals(Arrays.copyOfRange(fast.stress().values(), last, last + SIZE), start.stress(), 1e-3);
        assertArrayEquals(Arrays.copyOfRange(fast.strain().values(), last, last + SIZE), start.strain(), 1e-8);
    }

    private static void assertFollows(Function<TensorHistory, MaterialPoint> unloaded, TensorHistory given) {
        assertFollows(unloaded.apply(given), new double[SIZE], given);
    }

    @Test
    void followsRandomLoadsAtANotch() {
        Random random = new Random(16);
        for (int seed = 0; seed < 6; seed++) {
            TensorHistory swing = noise(seed, 2 + seed % 4, 0.4 * (seed % 3), random.nextDouble(200, 1300));
            assertFollows(
                    NEUBER::point, swing.plus(random.doubles(SIZE, -60, 60).toArray()));
        }
    }

    @Test
    void followsOtherRulesAndTrueStress() {
        LimitLoadRule rule = new LimitLoadRule(LimitLoadRule.Form.SEEGER_BESTE, 2, Metals.E, Metals.CURVE);
        assertFollows(new NotchCorrection(rule, Metals.en8())::point, noise(20, 3, 0.8, 800));
        assertFollows(new NotchCorrection(Metals.en8(), NotchCorrection.Rule.GLINKA)::point, noise(21, 3, 0.8, 800));
        assertFollows(_ -> Metals.en8().point(Control.stress()), noise(22, 3, 0.8, 450));
        assertFollows(_ -> Metals.mises(Hardening.linear(200, 20_000)).point(Control.stress()), noise(23, 3, 0.8, 450));
    }

    @Test
    void followsSharpCorners() {
        double[] corners = {600, 300, -600, 300, -600, -300, 600, -300};
        assertFollows(
                NEUBER::point,
                Metals.path(IntStream.range(0, 2 * STEPS)
                        .mapToDouble(i -> corners[i % 8])
                        .toArray()));
    }

    @Test
    void startsFromResidualStressAndEarlierEvents() {
        double[] residual = Metals.tensor(300, 50);
        TensorHistory large = noise(30, 3, 0.8, 900).plus(residual);
        MaterialPoint point = NEUBER.point(large).withResidualStress(residual);
        assertFollows(point, residual, large);
        double[] end = new double[SIZE];
        large.at(STEPS - 1, end, 0);
        assertFollows(point, end, noise(31, 3, 0.8, 400).plus(residual));
    }

    @Test
    void obeysNeubersRuleInTension() {
        TensorHistory wave = Metals.path(IntStream.range(0, 2 * STEPS)
                .mapToDouble(i -> i % 2 == 0 ? 700 * Math.cos(Math.PI * i / 40) : 0)
                .toArray());
        StableBlock block = StableBlock.fast(NEUBER.point(wave), wave, 40).orElseThrow();
        double stress = Metals.root(s -> s * Metals.strain(s) - 700 * 700 / Metals.E);
        assertEquals(StableBlock.State.STABLE, block.state());
        assertEquals(stress, block.stress().values()[0], 0.003 * stress);
        assertEquals(Metals.strain(stress), block.strain().values()[0], 0.003 * Metals.strain(stress));
        assertEquals(0, block.stress().values()[1], 1e-9);
    }

    @Test
    void settlesLikeThePlainOneInAnyAxes() {
        TensorHistory load = noise(40, 3, 0.8, 600).mapped(t -> new double[] {t[0], t[1], 0, t[3], 0, 0});
        StableBlock block = StableBlock.of(NEUBER.point(load), load);
        StableBlock plain = StableBlock.plain(NEUBER.point(load), load, 40);
        assertEquals(plain.state(), block.state());
        assertEquals(0, error(plain.stress().values(), block.stress()), BOUND);
        TensorHistory turned = Metals.turned(load);
        TensorHistory other = StableBlock.of(NEUBER.point(turned), turned).stress();
        assertEquals(0, error(Metals.turned(block.stress()).values(), other), 1e-3);
    }

    @Test
    void aRoughFirstRepeatLeavesTheResultAlone() {
        for (int seed = 0; seed < 12; seed++) {
            TensorHistory load = noise(seed, 1 + seed % 4, 0.4 * (seed % 3), 400 + 50 * seed, 1000);
            StableBlock block = StableBlock.of(NEUBER.point(load), load);
            MaterialPoint careful = NEUBER.point(load);
            StableBlock.of(careful, load, 1);
            for (int repeat = 2; repeat < block.repeats(); repeat++) {
                StableBlock.of(careful, load, 1);
            }
            double[] expected = StableBlock.of(careful, load, 1).stress().values();
            assertEquals(0, error(expected, block.stress()), BOUND / 2, "seed " + seed);
        }
    }

    /** The lowest step lies near the mean and is left out of a rough run, yet the material remembers it. */
    @Test
    void aRoughRepeatThatMissesAReversalIsNotTrusted() {
        double[] pairs = new double[2 * 1000];
        for (int step = 0; step < 1000; step++) {
            pairs[2 * step] = step == 400 ? 900 : step == 501 ? -450 : 100 * Math.sin(step);
        }
        TensorHistory load = Metals.path(pairs);
        double[] expected =
                StableBlock.plain(NEUBER.point(load), load, 40).stress().values();
        assertEquals(0, error(expected, StableBlock.of(NEUBER.point(load), load).stress()), BOUND / 2);
    }

    @Test
    void leavesCollapseAndOtherModelsToThePlainOne() {
        TensorHistory load = noise(50, 3, 0.8, 450);
        MaterialPoint ideal = Metals.mises(Hardening.linear(200, 0)).point(Control.stress());
        assertEquals(StableBlock.State.DIVERGED, StableBlock.of(ideal, load).state());
        assertEquals(
                StableBlock.State.DIVERGED,
                StableBlock.of(NEUBER.point(load), load.scaled(Double.NaN)).state());
        assertFalse(Metals.en8().point(Metals.TUBE).followsStress());
        assertFalse(Metals.en8(Hardening.Recovery.CONTINUOUS)
                .point(Control.stress())
                .followsStress());
        PlasticMaterial gao = new PlasticMaterial(
                Metals.STEEL, new YieldSurface(-50), Metals.en8().hardening());
        assertFalse(gao.point(Control.stress()).followsStress());
    }

    @Test
    void vectorsGiveTheSameBits() {
        assumeTrue(VectorSupport.hasEightFloats());
        Hardening law = Metals.en8().hardening();
        Hardening real = Hardening.fitted(Metals.STEEL, Metals.CURVE, 60, law.recovery());
        BackStressLanes[] both = {new BackStressLanes(law, real), BackStressLanes.of(law, real)};
        for (BackStressLanes lanes : both) {
            Random random = new Random(60);
            lanes.wake(_ -> new double[Deviators.N]);
            lanes.wake(_ -> new double[Deviators.N]);
            for (int step = 0; step < 100; step++) {
                Deviator first = direction(random);
                lanes.aim(first);
                lanes.attempt(random.nextFloat(5e-4f), first, direction(random));
                lanes.commit();
            }
        }
        IntStream.rangeClosed(0, BackStressLanes.ALONG).forEach(i -> assertEquals(both[0].sum(i), both[1].sum(i)));
        Arrays.stream(both).forEach(BackStressLanes::weighFall);
        IntStream.range(0, Deviators.N).forEach(i -> assertEquals(both[0].sum(i), both[1].sum(i)));
    }

    private static Deviator direction(Random random) {
        Deviator any = Deviator.of(random.doubles(Deviators.N, -1, 1).toArray());
        return any.scale(1 / Math.sqrt(any.square()));
    }
}
