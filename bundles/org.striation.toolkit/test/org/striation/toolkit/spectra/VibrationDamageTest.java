package org.striation.toolkit.spectra;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.striation.toolkit.spectra.Vibrations.flat;
import static org.striation.toolkit.spectra.Vibrations.response;
import static org.striation.toolkit.spectra.Vibrations.tone;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.striation.api.count.Residue;
import org.striation.counter.rainflow.Rainflow;
import org.striation.toolkit.curves.MeanStressRule;
import org.striation.toolkit.curves.MeanStressRule.Kind;
import org.striation.toolkit.curves.MinerRule;
import org.striation.toolkit.curves.MinerSum;
import org.striation.toolkit.curves.SnCurve;

class VibrationDamageTest {
    private static final SnCurve LINE = SnCurve.straight(100, 1e6, 6);
    private static final CycleDamage CURVE = CycleDamage.of(LINE);

    private static VibrationDamage load(Vibration vibration) {
        return new VibrationDamage(vibration, Estimator.PARK, new Rainflow());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 8, 19})
    void theMatricesGiveTheMomentsOfTheLines(int modes) {
        Random random = new Random(modes);
        Vibration vibration = Vibrations.of(modes, 1, Vibrations.modes(modes, random), List.of(), List.of());
        LocalVibration local = load(vibration)
                .at(Vibrations.stress(random.doubles(6L * modes, -1, 1).toArray()));
        double[] weights = random.doubles(6, -1, 1).toArray();
        for (Response response : List.of(local.vonMises(), local.resolved(weights))) {
            LineSpectrum plain = new LineSpectrum(vibration.lines(), response.levels());
            Estimator.PARK
                    .orders()
                    .forEach(n -> assertEquals(1, response.random().moment(n) / plain.moment(n), 1e-10));
        }
        double[] matrix = local.moments(2);
        double second = IntStream.range(0, 36)
                .mapToDouble(i -> weights[i / 6] * matrix[i] * weights[i % 6])
                .sum();
        assertEquals(1, second / local.resolved(weights).random().moment(2), 1e-10);
        assertSame(load(vibration).matrices(), load(vibration).matrices());
    }

    @Test
    void pairsAndVectorsAgree() {
        Random random = new Random(1);
        PairMatrices pairs = PairMatrices.integrate(Vibrations.modes(16, random), 0, 0.5);
        VectorMatrices vectors = new VectorMatrices(pairs, 16);
        double[][] rows = new double[6][];
        Arrays.setAll(rows, _ -> random.doubles(16, -1, 1).toArray());
        assertArrayEquals(pairs.moments(rows, 5), Arrays.copyOf(vectors.moments(rows, 5), 2), 1e-9);
        assertArrayEquals(pairs.covariance(rows, 1), vectors.covariance(rows, 1), 1e-9);
    }

    @Test
    void twoChannelsForEachLineStaySparse() {
        List<SpectralLine> lines = IntStream.range(0, 3000)
                .mapToObj(i -> new SpectralLine(
                        100, 1, List.of(new Phasor(new int[] {2 * i, 2 * i + 1}, new double[] {1, 0}, new double[] {0, 1
                        }))))
                .toList();
        double[] basis = IntStream.range(0, 36_000)
                .mapToDouble(i -> i % 12 == 0 ? 0.3 : i % 12 == 6 ? 0.4 : 0)
                .toArray();
        VibrationDamage load = load(Vibrations.of(6000, 2, lines, List.of(), List.of()));
        assertEquals(9000, ((PairMatrices) load.matrices()).first().length);
        // Γ(4) = 6, and the variance is 3000 × 0.25.
        assertEquals(
                1,
                load.damage(Vibrations.stress(basis), CURVE, 1, 0, 0, 0, 0, 0) / (200 * 6 * Math.pow(1500, 3) / 1e18),
                1e-6);
    }

    @ParameterizedTest
    @EnumSource(value = Kind.class, names = "HAIGH", mode = EnumSource.Mode.EXCLUDE)
    void theAverageDamageIsThatOfAPlainSum(Kind kind) {
        MeanStressRule rule = new MeanStressRule(kind, kind == Kind.WALKER || kind == Kind.FKM ? 0.4 : 500);
        for (MinerRule miner : MinerRule.values()) {
            for (double mean : new double[] {-60, 0, 90}) {
                CycleDamage curve = CycleDamage.of(LINE.withKnee(80, miner).withLowCycleLine(150, 500))
                        .under(rule, mean);
                double rayleigh = 0;
                double exponential = 0;
                for (double a = 0.0125; a < 900; a += 0.025) {
                    rayleigh += 0.025 * curve.at(a) * a / 1600 * Math.exp(-a * a / 3200);
                    exponential += 0.025 * curve.at(a) / 20 * Math.exp(-a / 20);
                }
                assertEquals(1, curve.rayleigh(40) / rayleigh, 1e-3);
                assertEquals(1, curve.expected(20, 1, 1) / exponential, 1e-2);
            }
        }
    }

    /** Case szlz106a of code_aster, whose moments are in rad/s. */
    @Test
    void theNarrowBandMeetsAPublishedCase() {
        Moments moments = order -> order == 0 ? 182.5984664 : 96098024.76 / (4 * Math.PI * Math.PI);
        CycleDamage curve = CycleDamage.of(SnCurve.straight(1, 1 / 3.2e-12, 5));
        assertEquals(3.12948e-3, Estimator.NARROW_BAND.rate(moments, curve), 1e-8);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 30, 200, 5000})
    void oneSineOnRandomFollowsRice(double sine) {
        // For k = 6 the confluent hypergeometric function is a polynomial.
        double z = sine * sine / 800;
        double each = Math.pow(800, 3) * (6 + 18 * z + 9 * z * z + z * z * z) / 1e18;
        Spectrum band = flat(95, 105, 20);
        double rate = Math.sqrt((band.moment(2) + 120 * 120 * sine * sine / 2) / (400 + sine * sine / 2));
        Response halves = response(band.lines(), tone(0, 120, 120, 0, sine / 2), tone(0, 120, 120, 0, sine / 2));
        assertEquals(1, halves.damage(CURVE) / (rate * each), 1e-6);
    }

    @Test
    void sweptSinesAddUp() {
        Vibration sweep =
                Vibrations.of(1, 3, List.of(), List.of(), List.of(tone(0, 10, 20, 60, 80), tone(0, 50, 50, 50, 0)));
        Response response = load(sweep).at(Vibrations.stress(1, 0, 0, 0, 0, 0)).vonMises();
        assertEquals((20 + 50 / 64.0) / 1e6, response.damage(CURVE), 1e-12);
        assertEquals(Math.sqrt((2 * 5000 + 1250) / 3.0), response.rms(), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 25})
    void severalSinesMeetALongPlainCount(double rms) {
        Spectrum band = flat(60, 140, rms);
        double[] signal = Synthesis.signal(band, 6000, 1 << 20, 7);
        assertEquals(
                rms, Math.sqrt(Arrays.stream(signal).map(x -> x * x).average().orElseThrow()), 0.3);
        Arrays.setAll(
                signal,
                i -> signal[i]
                        + 50 * Math.sin(2 * Math.PI * 40 * i / 6000)
                        + 40 * Math.sin(2 * Math.PI * 80 * i / 6000));
        MinerSum sum = new MinerSum(LINE, MeanStressRule.NONE);
        new Rainflow().count(signal, signal.length, Residue.REPEAT, sum);
        double damage = response(band.lines(), tone(0, 40, 40, 0, -50), tone(0, 80, 80, 0, -40))
                .damage(CURVE);
        assertEquals(1, damage / (sum.damage() * 6000 / signal.length), rms == 0 ? 0.01 : 0.05);
    }

    @Test
    void theDefaultIsWithinFivePercentOfCountsOnAverage() {
        Random random = new Random(3);
        double errors = 0;
        for (int i = 0; i < 20; i++) {
            int modes = 1 + i % 4;
            double[] basis = IntStream.range(0, 6 * modes)
                    .mapToDouble(c -> c % 6 == 0 ? 10 * random.nextGaussian() : 0)
                    .toArray();
            Vibration vibration = Vibrations.of(modes, 1, Vibrations.modes(modes, random), List.of(), List.of());
            Response response = load(vibration).at(Vibrations.stress(basis)).vonMises();
            CycleDamage curve = CycleDamage.of(SnCurve.straight(100, 1e6, 3 + i % 10));
            double counted = new Simulation(new LineSpectrum(vibration.lines(), response.levels()), new Rainflow())
                    .ofRandom(curve, 1e4);
            errors += Math.abs(response.damage(curve, Estimator.CORRECTED) / counted - 1);
        }
        assertTrue(errors / 20 < 0.05, "mean error " + errors / 20);
    }
}
