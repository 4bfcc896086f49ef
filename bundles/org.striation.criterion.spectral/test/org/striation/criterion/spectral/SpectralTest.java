package org.striation.criterion.spectral;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.striation.toolkit.spectra.Vibrations.flat;
import static org.striation.toolkit.spectra.Vibrations.stress;
import static org.striation.toolkit.spectra.Vibrations.tone;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.striation.api.InputException;
import org.striation.api.criterion.Flag;
import org.striation.api.explain.Explanation;
import org.striation.api.explain.Plot;
import org.striation.counter.rainflow.Rainflow;
import org.striation.engine.Assessment;
import org.striation.engine.input.HistoryTable;
import org.striation.engine.input.Source;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.plane.Plane;
import org.striation.mechanics.plane.PlaneSearch;
import org.striation.tests.Loops;
import org.striation.toolkit.curves.MeanStressRule;
import org.striation.toolkit.curves.SnCurve;
import org.striation.toolkit.spectra.CycleDamage;
import org.striation.toolkit.spectra.Estimator;
import org.striation.toolkit.spectra.LocalVibration;
import org.striation.toolkit.spectra.Phasor;
import org.striation.toolkit.spectra.SpectralLine;
import org.striation.toolkit.spectra.Tone;
import org.striation.toolkit.spectra.Vibration;
import org.striation.toolkit.spectra.VibrationDamage;
import org.striation.toolkit.spectra.Vibrations;

class SpectralTest {
    private static final String CURVE = "snAmplitude=100 snCycles=1e6 snSlope=6 ";

    /** An hour of a narrow band at 100 Hz with an RMS of 1. */
    private static final Vibration BAND =
            Vibrations.of(1, 3600, flat(99.99, 100.01, 1).lines(), List.of(), List.of());

    private static Assessment assess(Vibration vibration, TensorHistory stress, String settings) {
        HistoryTable table =
                new HistoryTable(stress, Optional.empty(), Source.STRESS.describedBy(List.of(vibration)), List.of());
        return Loops.assess(table, "spectral", "", (CURVE + settings).strip());
    }

    private static List<String> flags(Assessment result) {
        return result.flags().stream().map(Flag::id).toList();
    }

    /** Two independent narrow bands, each with an RMS of 1 on a channel of its own. */
    private static Vibration twoBands(double first, double second) {
        Stream<SpectralLine> lines = IntStream.range(0, 2)
                .mapToObj(c -> new SpectralLine(
                        c == 0 ? first : second, 1, List.of(new Phasor(new int[] {c}, new double[] {1}, new double[] {0
                        }))));
        return Vibrations.of(2, 1, lines.toList(), List.of(), List.of());
    }

    /** Γ(4) = 6. */
    private static double narrowBand(double cycles, double rms) {
        return cycles * 6 * Math.pow(2 * rms * rms, 3) / 1e18;
    }

    @ParameterizedTest
    @CsvSource({"von-mises, 1, 100", "normal, 1, 100", "shear, 1, 50", "normal, 1e-4, 100", "shear, 1e-4, 50"})
    void tensionAlongAnyAxisIsFoundAtAnyLevel(String measure, double scale, double rms) {
        TensorHistory stress = stress(1, 4, 9, 2, 6, 3).scaled(scale * 100 / 14);
        Assessment result = assess(BAND, stress, "torsionRatio=0.5 stress=" + measure);
        assertEquals(1, result.value("rms") / (scale * rms), 1e-5);
        assertEquals(1, result.value("damage") / narrowBand(360_000, scale * 100), 1e-4);
        if ("normal".equals(measure)) {
            assertEquals(3 / Math.sqrt(14), result.value("normalZ"), 1e-3);
        }
    }

    @Test
    void aFasterPlaneBeatsThatOfGreatestVariance() {
        Assessment result = assess(twoBands(10, 1000), stress(30, 0, 0, 0, 0, 0, 0, 20, 0, 0, 0, 0), "stress=normal");
        assertEquals(1, result.value("normalY"), 1e-3);
        assertEquals(1, result.value("damage") / narrowBand(1000, 20), 1e-3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"normal", "shear"})
    void noPlaneHasMuchMoreDamageAndAxesDoNotMatter(String name) {
        Measure measure = Measure.of(name);
        Random random = new Random(5);
        MeanStressRule goodman = new MeanStressRule(MeanStressRule.Kind.GOODMAN, 900);
        CycleDamage curve = CycleDamage.of(SnCurve.straight(100, 1e6, 6)).times(measure.uniaxial());
        Plane axes = Plane.ofAngles(0.7, 2.1).turned(0.4);
        for (int trial = 0; trial < 6; trial++) {
            Vibration vibration = Vibrations.of(3, 1, Vibrations.modes(3, random), List.of(), List.of());
            TensorHistory stress = stress(random.doubles(18, -10, 10).toArray())
                    .plus(random.doubles(6, -100, 100).toArray());
            LocalVibration local = new VibrationDamage(vibration, Estimator.CORRECTED, new Rainflow()).at(stress);
            PlaneSearch search = new PlaneSearch(20, 0.5);
            double greatest = Math.pow(
                    (measure == Measure.SHEAR ? search.withDirection() : search)
                            .maximum(plane -> Math.pow(
                                    local.resolved(measure.weights(plane))
                                            .damage(curve.under(goodman, measure.mean(local.mean(), plane))),
                                    1 / 6.0))
                            .value(),
                    6);
            String settings = "torsionRatio=0.5 meanStress=goodman ultimateStrength=900 stress=" + name;
            TensorHistory turned =
                    stress.mapped(t -> Tensors.inAxes(t, 0, axes.normal(), axes.direction(), axes.across()));
            for (TensorHistory each : List.of(stress, turned)) {
                double share = assess(vibration, each, settings).value("damage") / greatest;
                assertTrue(share > 0.94 && share < 1.01, trial + ": " + share);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "von-mises, 20 20 19 0 0 0, hydrostatic-unseen",
        "normal, 0 0 0 20 0 0, shear-governs",
        "normal, 20 20 0 0 0 0, biaxial-tension",
        "shear, 20 0 0 0 0 0, tension-governs",
        "von-mises, 70 0 0 0 0 0, elastic-above-yield",
        "von-mises, 120 120 110 0 0 0, above-strength",
        "von-mises, 130 0 0 0 0 0, static-failure"
    })
    void whatOneStressMissesIsFlagged(String measure, String tensor, String flag) {
        String settings = "torsionRatio=0.6 yieldStrength=300 ultimateStrength=500 stress=" + measure;
        TensorHistory stress = stress(
                Stream.of(tensor.split(" ")).mapToDouble(Double::parseDouble).toArray());
        List<String> raised = flags(assess(BAND, stress, settings));
        assertTrue(raised.contains(flag), raised.toString());
    }

    @Test
    void theLimitsOfTheEstimatorsAreFlagged() {
        TensorHistory tension = stress(20, 0, 0, 0, 0, 0);
        Vibration wide = Vibrations.of(1, 1, flat(10, 1000, 1).lines(), List.of(), List.of());
        assertEquals(List.of(), flags(assess(wide, tension, "")));
        assertEquals(List.of("estimator-low"), flags(assess(wide, tension, "estimator=tovo-benasciutti")));
        assertEquals(List.of("slope-untested"), flags(assess(wide, tension, "kneeCycles=1e6 miner=original")));
        assertEquals(
                List.of("non-proportional"),
                flags(assess(twoBands(50, 60), stress(20, 0, 0, 0, 0, 0, 0, 0, 0, 11, 0, 0), "")));
    }

    @Test
    void aLoadMayYieldAtAnyTimeOfItsLife() {
        TensorHistory tension = stress(50, 0, 0, 0, 0, 0);
        for (double duration : new double[] {1, 2}) {
            Vibration band = Vibrations.of(1, duration, BAND.lines(), List.of(), List.of());
            assertTrue(flags(assess(band, tension, "yieldStrength=200")).contains("elastic-above-yield"));
            assertFalse(flags(assess(band, tension, "yieldStrength=400")).contains("elastic-above-yield"));
        }
    }

    @Test
    void aPeakThatBreaksThePartEndsItsLife() {
        Assessment result = assess(BAND, stress(30, 0, 0, 0, 0, 0), "ultimateStrength=155");
        assertEquals(1, result.value("damage") / (360_000 * Math.exp(-155.0 * 155 / 1800)), 1e-6);
        assertTrue(flags(result).contains("overload-governs"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"von-mises", "normal", "shear"})
    void aMeanActsAlikeOnEachMeasureAndIsNotIgnoredInSilence(String measure) {
        String settings = "torsionRatio=0.5 ultimateStrength=500 stress=" + measure;
        TensorHistory stress = stress(20, 0, 0, 0, 0, 0).plus(new double[] {100, 0, 0, 0, 0, 0});
        assertEquals(
                1,
                assess(BAND, stress, settings + " meanStress=goodman").value("damage") / narrowBand(360_000, 25),
                1e-4);
        assertTrue(flags(assess(BAND, stress, settings)).contains("mean-ignored"));
        assertFalse(flags(assess(BAND, stress, settings + " meanStress=none")).contains("mean-ignored"));
    }

    @Test
    void compressionAcrossTheVibrationEarnsNothing() {
        TensorHistory stress = stress(20, 0, 0, 0, 0, 0).plus(new double[] {100, -200, 0, 0, 0, 0});
        assertEquals(
                1,
                assess(BAND, stress, "meanStress=goodman ultimateStrength=500").value("damage")
                        / narrowBand(360_000, 25),
                1e-4);
    }

    @Test
    void theSafetyFactorTakesTheLargestCycleUpToTheKnee() {
        Assessment result = assess(BAND, stress(10, 0, 0, 0, 0, 0), "kneeCycles=1e6");
        assertEquals(10 / Math.sqrt(2 * Math.log(1e6)), result.value("safetyFactor"), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"allowedDamage=0.5, 2", "surfaceFactor=0.5, 64"})
    void designFactorsAct(String factor, double times) {
        assertEquals(
                times, assess(BAND, stress(10, 0, 0, 0, 0, 0), factor).value("damage") / narrowBand(360_000, 10), 1e-4);
    }

    /** The 10 % quantile of life lies √4 below the median. */
    @Test
    void survivalShortensTheLife() {
        String settings = "kneeCycles=1e9 lifeScatter=4 limitScatter=1.2 miner=elementary survival=0.9";
        assertEquals(
                2, assess(BAND, stress(10, 0, 0, 0, 0, 0), settings).value("damage") / narrowBand(360_000, 10), 1e-3);
    }

    @Test
    void shearTakesTheTorsionCurve() {
        TensorHistory torsion = stress(0, 0, 0, 10, 0, 0);
        assertTrue(assertThrows(InputException.class, () -> assess(BAND, torsion, "stress=shear"))
                .getMessage()
                .contains("torsion curve"));
        String basquin = "stress=shear shearFatigueStrengthCoefficient=400 shearFatigueStrengthExponent=-0.125";
        // Γ(5) = 24, and a cycle is two reversals.
        assertEquals(
                1,
                assess(BAND, torsion, basquin).value("damage") / (720_000 * 24 * Math.pow(200.0 / 160_000, 4)),
                1e-4);
    }

    @ParameterizedTest
    @CsvSource({"von-mises, 1.064", "normal, 1"})
    void aSweepIsSummedOnOnePlane(String measure, double damage) {
        List<Tone> tones = List.of(tone(0, 50, 1e6, 100, 0), tone(1, 70, 1e3, 0, 200));
        Vibration sweep = Vibrations.of(2, 3e4, List.of(), List.of(), tones);
        Assessment result =
                assess(sweep, stress(1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0), "kneeCycles=1e7 stress=" + measure);
        assertEquals(damage, result.value("damage"), 1e-3);
        assertEquals(Math.pow(0.1, 1 / 6.0) / 2, result.value("safetyFactor"), 1e-3);
    }

    @ParameterizedTest
    @CsvSource({"normal, critical-plane, 1", "von-mises, signed-von-mises, 1", "shear, critical-plane, 0"})
    void aHistoryIsCountedAsByStressLife(String measure, String twin, double multiaxial) {
        Random random = new Random(2);
        HistoryTable history = HistoryTable.of(TensorHistory.of(IntStream.range(0, 180)
                .mapToDouble(i -> (i % 6 == 0 ? 1 : 0.3 * multiaxial) * (40 + 60 * random.nextGaussian()))
                .toArray()));
        String settings = CURVE + "kneeCycles=1e7 meanStress=goodman ultimateStrength=600 stress=";
        Assessment expected = Loops.assess(history, "stress-life", "", settings + twin);
        Assessment result = Loops.assess(history, "spectral", "", settings + measure + " torsionRatio=0.5");
        for (String quantity : List.of("life", "safetyFactor")) {
            assertEquals(1, result.value(quantity) / expected.value(quantity), 1e-4);
        }
    }

    @Test
    void aHotSpotShowsAllEstimatorsAndEachMode() {
        Vibration vibration = Vibrations.of(2, 1, Vibrations.modes(2, new Random(1)), List.of(), List.of());
        Explanation explanation = assess(vibration, stress(20, 0, 0, 0, 0, 0, 0, 0, 0, 10, 0, 0), "")
                .explanation()
                .get();
        assertEquals(
                Estimator.values().length,
                explanation.tables().getFirst().rows().size());
        assertEquals(
                List.of("Response spectrum", "Each mode's share"),
                explanation.plots().stream().map(Plot::title).toList());
        assertEquals(100 * 400 / 700.0, ((Plot.Bars) explanation.plots().getLast()).values()[0], 1.5);
    }
}
