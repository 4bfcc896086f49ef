package org.striation.toolkit.stresslife;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.striation.api.count.Cycles;
import org.striation.api.count.Residue;
import org.striation.counter.rainflow.Rainflow;
import org.striation.mechanics.LoadPath;
import org.striation.mechanics.plane.Plane;
import org.striation.toolkit.curves.HaighDiagram;
import org.striation.toolkit.curves.MeanStressRule;
import org.striation.toolkit.material.PointTable;
import org.striation.toolkit.material.TableKind;
import org.striation.toolkit.path.OrthonormalLoad;
import org.striation.toolkit.path.SizeTable;

class ShortcutsTest {
    private static final PointTable SLOPES = new PointTable(
            TableKind.HAIGH_SLOPES,
            List.of(
                    new PointTable.Point(-2, 0.1),
                    new PointTable.Point(0, 0.6),
                    new PointTable.Point(0.3, 0.05),
                    new PointTable.Point(0.7, 0.4),
                    new PointTable.Point(1, 0)));

    @Test
    void noPlaneIsFartherFromTheScanThanTheBoundAssumes() {
        Random random = new Random(2);
        for (int trial = 0; trial < 20_000; trial++) {
            double[] a = Plane.ofNormal(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                    .normal();
            double nearest = 0;
            for (Plane plane : DamageSearch.SEARCH.planes()) {
                double[] b = plane.normal();
                nearest = Math.max(nearest, Math.abs(a[0] * b[0] + a[1] * b[1] + a[2] * b[2]));
            }
            assertTrue(Math.acos(nearest) < DamageBound.FARTHEST_FROM_SCAN - Math.toRadians(0.5));
        }
    }

    @Test
    void theTableOfSizesLiesJustAboveTheCount() {
        Random random = new Random(3);
        for (int rank = 1; rank <= 5; rank++) {
            LoadPath path =
                    new LoadPath(rank, 200, random.doubles(200L * rank, -1, 1).toArray(), true);
            OrthonormalLoad channels = OrthonormalLoad.of(path);
            double exponent = 1 + 3 * (rank - 1);
            PreparedLoad load = PreparedLoad.of(path, new ChosenCounter(new Rainflow(), true));
            SizeTable bound = load.bound(exponent).orElseThrow();
            for (int trial = 0; trial < 200; trial++) {
                double[] weights = random.doubles(rank + 1, -1, 1).toArray();
                double[] signal = new double[200];
                channels.combine(weights, signal);
                double[] sum = new double[1];
                new Rainflow()
                        .count(
                                signal,
                                200,
                                Residue.REPEAT,
                                (range, _, count, _, _) -> sum[0] += count * Math.pow(range / 2, exponent));
                double ratio = bound.of(weights) / Math.pow(sum[0], 1 / exponent);
                assertTrue(ratio >= 1 && ratio < (rank <= 3 ? 1.02 : 1.6), rank + " channels: " + ratio);
            }
        }
    }

    @Test
    void thePossibleTurnsHoldEveryCycle() {
        Random random = new Random(4);
        for (int rank = 2; rank <= 3; rank++) {
            double[] loads = new double[1000 * rank];
            for (int i = 0; i < loads.length; i++) {
                int step = Math.min(i / rank, 950);
                loads[i] = Math.sin(step * (0.11 + 0.05 * (i % rank))) + Math.sin(step * (0.023 + 0.01 * (i % rank)));
            }
            OrthonormalLoad channels = OrthonormalLoad.of(new LoadPath(rank, 1000, loads, true));
            PossibleTurns turns = new PossibleTurns(channels, true);
            for (int trial = 0; trial < 300; trial++) {
                // Whole numbers fall on the edges of cells and faces.
                double[] weights = (trial % 2 == 0
                                ? random.doubles(rank + 1, -1, 1)
                                : random.ints(rank + 1, -2, 3).asDoubleStream())
                        .toArray();
                double[] all = new double[1000];
                double[] some = new double[1000];
                channels.combine(weights, all);
                int length = turns.combine(weights, some);
                assertTrue(length < 400);
                assertArrayEquals(ranges(all, 1000), ranges(some, length), 1e-12);
            }
        }
    }

    private static double[] ranges(double[] signal, int length) {
        Cycles cycles = new Cycles();
        new Rainflow().count(signal, length, Residue.REPEAT, cycles);
        return IntStream.range(0, cycles.size())
                .mapToDouble(cycles::range)
                .sorted()
                .toArray();
    }

    @Test
    void noCycleRisesAboveItsEnvelope() {
        Random random = new Random(5);
        for (MeanStressRule.Kind kind : MeanStressRule.Kind.values()) {
            MeanStressRule rule = kind == MeanStressRule.Kind.HAIGH
                    ? new MeanStressRule(kind, 0, Optional.of(HaighDiagram.ofSlopes(SLOPES)))
                    : new MeanStressRule(
                            kind, kind == MeanStressRule.Kind.WALKER || kind == MeanStressRule.Kind.FKM ? 0.4 : 600);
            for (int trial = 0; trial < 3000; trial++) {
                double peak = random.nextDouble(-200, 590);
                double largest = random.nextDouble(1, 500);
                double amplitude = largest * random.nextDouble();
                double mean = peak - amplitude - (trial % 2) * random.nextDouble(2 * (largest - amplitude));
                for (Envelope envelope : Envelope.of(rule, random.nextDouble(590))) {
                    assertTrue(
                            rule.equivalent(amplitude, mean)
                                    <= envelope.equivalent(largest, peak, amplitude) * (1 + 1e-12),
                            kind.name());
                }
            }
        }
    }
}
