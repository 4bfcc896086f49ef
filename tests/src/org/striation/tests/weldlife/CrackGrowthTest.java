package org.striation.tests.weldlife;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.striation.tests.weldlife.Histories.assertClose;
import static org.striation.tests.weldlife.Histories.axial;
import static org.striation.tests.weldlife.Histories.flags;
import static org.striation.tests.weldlife.Histories.refused;
import static org.striation.tests.weldlife.Histories.sines;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.striation.api.explain.Plot;
import org.striation.engine.Assessment;
import org.striation.tests.Samples;

/** Lives of cracks. They agree with easigrow, py-fatigue, a closed form or a separate quadrature. */
class CrackGrowthTest {
    private static final String PARIS = " parisCoefficient=5.21e-13 parisExponent=3 ";
    private static final String WIDE = "geometry=centre initialDepth=1 finalDepth=20";
    private static final String SURFACE = "geometry=surface thickness=20 width=200 initialDepth=1 initialHalfLength=4";

    private static Assessment grow(String settings, double... signal) {
        return Histories.assess("crack-growth", axial(signal), settings);
    }

    /** For Y = 1 and m = 3. */
    private static double closedForm(double range, double from, double to) {
        return 2 * (1 / Math.sqrt(from) - 1 / Math.sqrt(to)) / (5.21e-13 * Math.pow(range * Math.sqrt(Math.PI), 3));
    }

    @ParameterizedTest
    @CsvSource({
        WIDE + PARIS + ", 0, 100, 535241",
        WIDE + PARIS + "width=100, 0, 100, 520724",
        WIDE + " growthCurve=steel-mean, 0, 100, 962293",
        // py-fatigue ignores Walker's rate, and gives 2.8 times as much.
        WIDE
                + " geometry=edge width=50 law=walker parisCoefficient=2e-13 parisExponent=3.1 walkerExponent=0.6, 50, 100, 1670240",
        "geometry=surface thickness=10 footprint=24 initialDepth=0.15 initialHalfLength=1.5 finalDepth=7.5" + PARIS
                + ", 0, 100, 495837"
    })
    void constantAmplitudesHaveTheirLives(String settings, double low, double high, double life) {
        assertClose(life, grow(settings, low, high).value("life"), 2e-4);
    }

    /** With the root of πc at the surface point, as easigrow has it, the first life would be 569,452. */
    @ParameterizedTest
    @CsvSource({"finalDepth=16, 100, 792389, 20.5946", "finalDepth=12 bendingRatio=0.6666667, 150, 372444, 22.6319"})
    void aSurfaceCrackGrowsBothWays(String settings, double range, double life, double halfLength) {
        Assessment result = grow(SURFACE + PARIS + settings, 0, range);
        assertClose(life, result.value("life"), 1e-4);
        assertClose(halfLength, result.value("criticalHalfLength"), 1e-4);
        assertTrue(result.explanation().get().plots().stream()
                .map(Plot::title)
                .toList()
                .contains("Crack size against life"));
    }

    @Test
    void nasgroTakesThreeCyclesInTurn() {
        Assessment result = grow(WIDE + " width=100 growthCurve=aluminium-7050", 0, 100, 50, 90, 20, 50);
        assertClose(198_696, 3 * result.value("life"), 1e-3);
    }

    /** Over 0.02 % of the size, the rate does not change. easigrow ignores Cth below R = 0, and misses the last two. */
    @ParameterizedTest
    @CsvSource({
        "0, 10, 9.6561e-8",
        "5, 10, 3.52595e-8",
        "1.4, 2, 7.83302e-11",
        "3, 30, 7.2888e-6",
        "-1, 1, 1.10262e-10",
        "-10, 10, 1.3034e-7"
    })
    void nasgroHasItsRates(double low, double high, double metres) {
        double stress = Math.sqrt(1000 / Math.PI);
        double life = grow(
                        "geometry=centre initialDepth=0.9999 finalDepth=1.0001 growthCurve=aluminium-7050",
                        low * stress,
                        high * stress)
                .value("life");
        assertClose(1000 * metres, 0.0002 / life, 1e-4);
    }

    @Test
    void growthStopsAtTheToughnessAndNeverTurnsBack() {
        Assessment result = grow("geometry=centre initialDepth=1 growthCurve=aluminium-7050", 0, 200);
        assertClose(1000 * Math.pow(35.16 / 200, 2) / Math.PI, result.value("criticalDepth"), 1e-6);
        assertEquals(List.of("ends-by-fracture"), flags(result));
        assertTrue(result.value("life")
                > grow("geometry=centre initialDepth=1 finalDepth=9 growthCurve=aluminium-7050", 0, 200)
                        .value("life"));
    }

    @Test
    void everyOtherEndIsNamed() {
        String plate = "geometry=centre width=100 initialDepth=1 toughness=9000" + PARIS;
        Assessment yielding = grow(plate + "yieldStrength=200", 0, 100);
        assertClose(25, yielding.value("criticalDepth"), 1e-6);
        assertEquals(List.of("ends-by-yield"), flags(yielding));
        Assessment limit = grow(plate, 0, 100);
        assertClose(40, limit.value("criticalDepth"), 1e-6);
        assertEquals(List.of("ends-at-formula-limit"), flags(limit));
        Assessment resting = grow(plate + "threshold=63", 0, 35);
        assertEquals(Double.POSITIVE_INFINITY, resting.value("life"));
        assertEquals(List.of("crack-arrests"), flags(resting));
        Assessment broken = grow(plate + "toughness=300", 150, 200);
        assertEquals(0, broken.value("life"));
        assertEquals(List.of("critical-at-start"), flags(broken));
        assertClose(
                25,
                grow(SURFACE + PARIS + "width=100 initialHalfLength=24", 0, 100).value("criticalHalfLength"),
                1e-6);
    }

    @Test
    void aSmallCycleJoinsInAtItsThreshold() {
        double joins = Math.pow(63.0 / 20, 2) / Math.PI;
        double[] signal = IntStream.range(0, 402)
                .mapToDouble(i -> i % 2 == 0 ? 0 : i == 1 ? 60 : 20)
                .toArray();
        assertClose(
                closedForm(60, 1, joins) + closedForm(Math.cbrt(216_000 + 200 * 8000), joins, 20),
                grow(WIDE + PARIS + "threshold=63", signal).value("life"),
                5e-4);
    }

    @Test
    void aLongLifeTakesNoMoreSteps() {
        assertClose(closedForm(5, 1, 20), grow(WIDE + PARIS, 0, 5).value("life"), 1e-6);
        assertEquals(points(grow(WIDE + PARIS, 0, 200)), points(grow(WIDE + PARIS, 0, 5)));
    }

    private static int points(Assessment result) {
        return ((Plot.Chart) result.explanation().get().plots().get(1))
                .series()
                .getFirst()
                .x()
                .length;
    }

    @Test
    void classesOfCyclesGiveTheLifeOfSingleOnes() {
        Random random = new Random(5);
        double[] peaks = random.doubles(20_000)
                .map(u -> 15 * Math.sqrt(-2 * Math.log(u)))
                .toArray();
        double[] signal = IntStream.range(0, 2 * peaks.length)
                .mapToDouble(i -> i % 2 * peaks[i / 2])
                .toArray();
        // A range takes part from the size at which it passes the threshold.
        Arrays.sort(peaks);
        double life = 0;
        double size = 1;
        double cubes = 0;
        for (int i = peaks.length - 1; size < 20; i--) {
            double next = i < 0 ? 20 : Math.clamp(Math.pow(63 / peaks[i], 2) / Math.PI, size, 20);
            life += next > size ? closedForm(Math.cbrt(cubes), size, next) : 0;
            size = next;
            cubes += i < 0 ? 0 : Math.pow(peaks[i], 3);
        }
        assertClose(life, grow(WIDE + PARIS + "threshold=63", signal).value("life"), 2e-3);
    }

    @Test
    void theIntervalIsAShareOfTheLifeFromTheSizeThatIsFound() {
        assertClose(closedForm(100, 1, 20) / 2, grow(WIDE + PARIS, 0, 100).value("inspectionInterval"), 1e-6);
        assertClose(
                closedForm(100, 5, 20) / 3,
                grow(WIDE + PARIS + "detectableDepth=5 inspectionFactor=3", 0, 100)
                        .value("inspectionInterval"),
                3e-3);
        assertTrue(flags(grow(WIDE + PARIS + "detectableDepth=25", 0, 100)).contains("not-inspectable"));
    }

    @Test
    void aCrackThatInspectionMissesMayGrowThoughTheInitialOneRests() {
        Assessment result = grow(WIDE + PARIS + "threshold=63 detectableDepth=5", 0, 30);
        assertEquals(Double.POSITIVE_INFINITY, result.value("life"));
        assertClose(closedForm(30, 5, 20) / 2, result.value("inspectionInterval"), 1e-6);
        assertEquals(
                Double.POSITIVE_INFINITY,
                grow(WIDE + PARIS + "threshold=63 detectableDepth=1.2", 0, 30).value("inspectionInterval"));
    }

    @ParameterizedTest
    @CsvSource({"190", "-50"})
    void aResidualStressCountsForFractureAndNotForYield(double residual) {
        String plate = "geometry=centre initialDepth=1 residualStress=" + residual + "_0_0_0_0_0" + PARIS;
        Assessment yielding = grow(plate + "width=100 toughness=9000 yieldStrength=200", 0, 100);
        assertClose(25, yielding.value("criticalDepth"), 1e-6);
        assertEquals(List.of("ends-by-yield"), flags(yielding));
        assertClose(
                Math.pow(1000 / (100 + residual), 2) / Math.PI,
                grow(plate + "toughness=1000", 0, 100).value("criticalDepth"),
                1e-6);
    }

    @ParameterizedTest
    @CsvSource({
        "steel-design parisExponent=2.5, without parisCoefficient",
        "steel-mean lowerExponent=4, without lowerCoefficient",
        "steel-mean parisCoefficient=1e-12, give lowerCoefficient too",
        "aluminium-7050 nasgroP=2, without parisCoefficient"
    })
    void aNamedLawIsNotChangedByHalves(String settings, String advice) {
        refused(advice, () -> grow(WIDE + " growthCurve=" + settings, 0, 100));
    }

    @Test
    void aWeldedCrackStaysOpenInCompression() {
        String toe = SURFACE + PARIS + "footprint=30 law=walker walkerExponent=0.5";
        assertClose(grow(toe, 100, 200).value("life"), grow(toe, -100, 0).value("life"), 1e-9);
        assertEquals(
                Double.POSITIVE_INFINITY,
                grow(toe + " meanStress=stress-relieved", -100, 0).value("life"));
    }

    @Test
    void anEdgeCrackWithoutAWidthGrowsThroughTheThickness() {
        String edge = WIDE + PARIS + "geometry=edge ";
        assertEquals(
                grow(edge + "width=50", 0, 100).value("life"),
                grow(edge + "thickness=50", 0, 100).value("life"));
    }

    @Test
    void aCompactSpecimenHasItsIntensity() {
        // ASTM E399 tabulates 9.66 at half the width.
        assertClose(
                9.66 * 10 * Math.sqrt(50),
                grow("geometry=compact width=50 initialDepth=25" + PARIS, 0, 10).value("intensityRange"),
                2e-4);
    }

    @Test
    void doubtsAreFlagged() {
        assertTrue(flags(grow(WIDE + PARIS, 0, 100)).contains("fracture-unchecked"));
        assertEquals(List.of(), flags(grow(WIDE + PARIS, 0, 70)));
        assertEquals(List.of("growth-too-slow"), flags(grow(WIDE + PARIS + "parisCoefficient=5.21e-16", 0, 70)));
        assertTrue(grow(WIDE + PARIS + "parisCoefficient=1.65e-11", 0, 70)
                .warnings()
                .getFirst()
                .contains("give 5.2178e-13"));
        assertTrue(flags(Histories.assess("crack-growth", sines(50, 50, 0), WIDE + PARIS))
                .contains("other-stress"));
        assertTrue(flags(Histories.assess("crack-growth", Histories.in(Histories.YY, 0, 50), WIDE + PARIS))
                .contains("other-stress"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "initialDepth=17|outside the range",
                "finalDepth=20|ends at 16 mm",
                "finalDepth=0.5|greater than initialDepth",
                "initialHalfLength=0.4|deeper than it is long",
                "initialHalfLength=60|half the plate's width",
                "initialDepth=0.001|at least",
                "geometry=centre|is for a surface crack",
                "parisCoefficient=1.65e-8|if parisCoefficient is for metres",
                "toughness=35|at least 150",
                "walkerExponent=0.5|set law: walker",
                "law=nasgro|needs nasgroP",
                "growthCurve=steel-design youngsModulus=70000|is for steel",
                "survival=0.99|cannot apply survival",
                "allowedDamage=0.5|sums no damage",
                "surfaceFactor=0.8|cannot apply"
            })
    void slipsAreRefused(String settings, String advice) {
        refused(advice, () -> grow(SURFACE + PARIS + settings, 0, 100));
    }

    /** Virkler, Hillberry and Goel, J. Eng. Mater. Technol. 101 (1979) 148: 34 panels of 2024-T3. */
    @Test
    void aFitToVirklersPanelsGivesTheirMeanLife() throws IOException {
        double mean = Arrays.stream(Files.readAllLines(Samples.sample("welds/data/virkler.csv"))
                        .getLast()
                        .split(","))
                .skip(1)
                .mapToDouble(Double::parseDouble)
                .average()
                .orElseThrow();
        String panel =
                "geometry=centre width=152.4 initialDepth=9 finalDepth=49.8 parisCoefficient=4.116e-12 parisExponent=2.88";
        assertClose(mean, grow(panel, 12.07, 60.35).value("life"), 0.02);
    }
}
