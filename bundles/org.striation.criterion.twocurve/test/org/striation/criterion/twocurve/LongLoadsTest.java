package org.striation.criterion.twocurve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.striation.api.count.Cycles;
import org.striation.api.criterion.Location;
import org.striation.api.criterion.StaticStrength;
import org.striation.counter.rainflow.Rainflow;
import org.striation.mechanics.LoadPath;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;
import org.striation.toolkit.curves.MinerRule;
import org.striation.toolkit.curves.SnCurve;

/** The shortcuts for long loads, against counts in double precision along every direction. */
class LongLoadsTest {
    private static final Counting QUICK = new Counting(new Rainflow(), true);

    /** A counter that is not known to be rainflow gets no table and no vector lanes. */
    private static final Counting PLAIN = new Counting(new Rainflow(), false);

    private static final int KINDS = 5;

    /** Smooth noise, white noise, whole numbers with plateaus and ties, sines of one amplitude, or a spike over a ripple. */
    private static LoadPath load(int kind, int channels, int steps, Random random, boolean shared) {
        double[] values = new double[channels * steps];
        for (int i = 0; i < values.length; i++) {
            int step = i / channels;
            double last = step > 0 ? values[i - channels] : 0;
            double before = step > 1 ? values[i - 2 * channels] : 0;
            values[i] = switch (kind) {
                case 0 -> 1.6 * last - 0.7 * before + random.nextGaussian() / 5;
                case 1 -> random.nextGaussian();
                case 2 -> step % 7 < 4 ? last : random.nextInt(-2, 3);
                case 3 -> Math.sin(Math.PI * step / 8 * (1 + i % channels / 2) + i % channels * 1.3);
                default -> random.nextGaussian() * (step == 0 || step == steps / 3 ? 1 : 1e-3);
            };
        }
        return new LoadPath(channels, steps, values, shared);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 2.5, 9, 100, Double.POSITIVE_INFINITY})
    void sizesInLanesAreThoseOfRainflow(double exponent) {
        assumeTrue(VectorUnit.PRESENT, "this processor has no wide vectors");
        Random random = new Random(1);
        for (int trial = 0; trial < 4 * KINDS; trial++) {
            int channels = 2 + trial % 4;
            // Lengths about the end of a stretch try its seams.
            Sizes sizes = Sizes.of(load(trial % KINDS, channels, 2038 + trial, random, false), QUICK, exponent);
            int rank = sizes.load().rank();
            double[][] axes = new double[rank][rank + 1];
            IntStream.range(0, rank).forEach(axis -> axes[axis][axis] = 1);
            QuickSizes quick = sizes.quick().orElseThrow().view(axes).quick();
            double[][] weights = new double[3][];
            Arrays.setAll(
                    weights,
                    _ -> Vectors.combination(random.doubles(rank, -9, 9).toArray(), axes));
            double[] found = quick.of(weights);
            for (int i = 0; i < weights.length; i++) {
                assertEquals(1, found[i] / sizes.of(weights[i]), 1e-5, "trial " + trial);
            }
        }
    }

    private static Metal steel(double slope) {
        SnCurve tension = SnCurve.straight(150, 1e6, slope).withKnee(150, MinerRule.HAIBACH);
        SnCurve torsion = SnCurve.straight(95, 1e6, slope).withKnee(95, MinerRule.HAIBACH);
        return new Metal(
                Optional.of(CurvePair.elastic(tension, torsion)),
                Optional.of(new Metal.Limits(150, 95 * Math.sqrt(3))),
                Optional.empty(),
                0.25,
                false,
                new StaticStrength(900, 900));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 5, 12})
    void livesAndIndicesAreThoseOfThePlainSearch(int channels) {
        Random random = new Random(channels);
        for (int trial = 0; trial < 3; trial++) {
            Metal metal = steel(4 + 3 * trial);
            TensorHistory stress = TensorHistory.superposed(
                    load(trial == 2 ? 4 : 0, channels, 2000, random, trial != 1),
                    random.doubles((long) channels * Tensors.SIZE, -30, 30).toArray(),
                    random.doubles(Tensors.SIZE, -50, 50).toArray());
            Evaluation quick = new Evaluation(new Location(0, stress, null), metal, QUICK);
            Evaluation plain = new Evaluation(new Location(0, stress, null), metal, PLAIN);
            CurvePair curves = metal.curves().orElseThrow();
            Metal.Limits limits = metal.limits().orElseThrow();
            double tolerance = channels > 3 || stress.path().isShared() ? 0.015 : 1e-4;
            assertEquals(
                    1,
                    quick.damage(curves).sum().total()
                            / plain.damage(curves).sum().total(),
                    tolerance);
            assertEquals(1, quick.index(limits).total() / plain.index(limits).total(), 1e-5);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 5})
    void aQuadraticFormKeepsTheTotalSizeAndTheTop(int channels) {
        assumeTrue(VectorUnit.PRESENT, "this processor has no wide vectors");
        Random random = new Random(channels);
        Directions directions = Directions.of(channels);
        for (int trial = 0; trial < 2 * KINDS; trial++) {
            TensorHistory stress = TensorHistory.superposed(
                    load(trial % KINDS, channels, 4000, random, true),
                    random.doubles((long) channels * Tensors.SIZE, -30, 30).toArray(),
                    new double[Tensors.SIZE]);
            DeviatorPath path = new DeviatorPath(stress, 1, QUICK, trial < KINDS ? 3 : 8);
            double[] found = path.sizes(directions);
            double[] counted = new double[found.length];
            Arrays.setAll(counted, i -> path.size(directions.vector(i)));
            assertEquals(1, Vectors.length(found) / Vectors.length(counted), 0.005, "trial " + trial);
            assertEquals(
                    1,
                    Arrays.stream(found).max().orElseThrow()
                            / Arrays.stream(counted).max().orElseThrow(),
                    1e-5);
        }
    }

    @Test
    void theMeanStressIsThatOfThePrincipalStresses() {
        Random random = new Random(2);
        Cycles still = new Cycles();
        still.cycle(1, 0, 1, 0, 0);
        double[] principal = new double[3];
        for (int trial = 0; trial < 300; trial++) {
            double[] tensor = trial < 27
                    ? new double[] {trial % 3 - 1, trial / 3 % 3 - 1, trial / 9 - 1, 0, 0, 0}
                    : random.doubles(Tensors.SIZE, -1, 1).toArray();
            Tensors.principal(tensor, 0, principal);
            double mean = new CycleStresses(TensorHistory.of(tensor), still, steel(5), 1).mean(0);
            assertEquals((Tensors.trace(tensor, 0) + Math.max(0, principal[0])) / 2, mean, trial < 27 ? 1e-7 : 1e-11);
        }
    }

    /** Each start moves away from its nearest direction, and so into a gap. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void noGapBetweenTheDirectionsIsWiderThanABoundAssumes(int rank) {
        Directions directions = Directions.of(rank);
        Random random = new Random(rank);
        double least = 1;
        for (int start = 0; start < 200; start++) {
            double[] point = Vectors.unit(random.doubles(rank, -1, 1).toArray());
            for (int step = 1; step <= 40; step++) {
                double[] cosines = new double[directions.count()];
                int nearest = 0;
                for (int i = 0; i < cosines.length; i++) {
                    cosines[i] = Vectors.dot(point, directions.vector(i));
                    nearest = Math.abs(cosines[i]) > Math.abs(cosines[nearest]) ? i : nearest;
                }
                least = Math.min(least, Math.abs(cosines[nearest]));
                Vectors.add(-Math.signum(cosines[nearest]) / (2 + step), directions.vector(nearest), point);
                point = Vectors.unit(point);
            }
        }
        assertTrue(least > Directions.leastCosine(rank), Math.toDegrees(Math.acos(least)) + "°");
    }
}
