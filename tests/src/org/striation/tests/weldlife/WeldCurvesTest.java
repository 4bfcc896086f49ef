package org.striation.tests.weldlife;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.striation.tests.weldlife.Histories.assertClose;
import static org.striation.tests.weldlife.Histories.axial;
import static org.striation.tests.weldlife.Histories.flags;
import static org.striation.tests.weldlife.Histories.refused;
import static org.striation.tests.weldlife.Histories.sines;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.striation.engine.Assessment;
import org.striation.engine.Engine;
import org.striation.engine.work.Workers;
import org.striation.lab.validation.Score;
import org.striation.lab.validation.Series;
import org.striation.lab.validation.Trial;
import org.striation.lab.validation.Validation;
import org.striation.mechanics.TensorHistory;
import org.striation.tests.Cli;

/** The curves of welds and their rules. The damages of the signal agree with fatpack, qats, py-fatigue or sncurves. */
class WeldCurvesTest {
    private static final List<Series> TUBES = Series.published(
                    Engine.installed().registry())
            .stream()
            .filter(Series::isWelded)
            .toList();

    private static Assessment weld(TensorHistory stress, String settings) {
        return Histories.assess("weld", stress, settings);
    }

    private static double life(String settings, double... signal) {
        return weld(axial(signal), settings).value("life");
    }

    /** No range is put in a class, which cost fatpack 0.9 %, and the thickness acts before the branch is chosen. */
    @ParameterizedTest
    @CsvSource({
        "iiw-90, 0, 4.526578e-5",
        "iiw-shear-80, 3, 9.341350e-5",
        "iiw-90, 3, 9.341350e-5",
        "iiw-notch-steel-r1 stress=notch, 0, 1.454449e-6",
        "ec3-71, 0, 9.204204e-5",
        "ec3-160, 0, 4.241890e-6",
        "ec3-shear-80, 3, 9.316616e-5",
        "dnv-D-air, 0, 4.524616e-5",
        "dnv-D-cp, 0, 9.289199e-5",
        "dnv-D-free, 0, 1.435319e-4",
        "dnv-B1-air, 0, 3.902462e-6",
        "dnv-F-air thickness=40, 0, 1.368122e-4",
        "dnv-F-air thickness=12, 0, 9.532721e-5",
        "bs7608-F, 0, 1.084824e-4",
        "bs7608-C, 0, 1.294632e-5",
        "class=90_slope=3_knee=1e7_lowerSlope=5, 0, 4.526578e-5"
    })
    void theSignalDoesItsReferenceDamage(String curve, int component, double damage) {
        assertClose(
                damage,
                weld(Histories.in(component, Histories.SIGNAL), "curve=" + curve)
                        .value("damage"),
                1e-4);
    }

    @Test
    void dnvB1HasASlopeOfFour() {
        assertClose(Math.pow(10, 15.117) / Math.pow(150, 4), life("curve=dnv-B1-air", 0, 150), 1e-9);
    }

    @Test
    void bs7608IsNotReadAtTheWrongLife() {
        assertClose(1.52e6, life("curve=bs7608-D", 0, 100), 1e-3);
    }

    @ParameterizedTest
    @CsvSource({"ec3-90, 5e6", "bs7608-D, 1e7"})
    void cyclesBelowAFatigueLimitCountOnceOneExceedsIt(String curve, double knee) {
        double limit = "ec3-90".equals(curve) ? 90 * Math.cbrt(0.4) : Math.cbrt(Math.pow(10, 12.1817) / 1e7);
        double small = knee * Math.pow(limit / 45, 5);
        assertEquals(Double.POSITIVE_INFINITY, life("curve=" + curve, 0, 45, 0, 50));
        assertClose(small, life("amplitude=variable curve=" + curve, 0, 45), 1e-4);
        assertClose(1 / (1 / small + Math.pow(100 / limit, 3) / knee), life("curve=" + curve, 0, 45, 0, 100), 1e-4);
    }

    @Test
    void iiwHasASlopeOf22UnderConstantAmplitudeOnly() {
        double knee = 90 * Math.cbrt(0.2);
        assertClose(1e7 * Math.pow(knee / 45, 22), life("curve=iiw-90", 0, 45), 1e-4);
        assertClose(1e7 / (Math.pow(45 / knee, 5) + Math.pow(30 / knee, 5)), life("curve=iiw-90", 0, 45, 0, 30), 1e-4);
    }

    /** Each row gives the range with which its cycle must enter the upper branch of a class. */
    @ParameterizedTest
    @CsvSource({
        "curve=iiw-90 thickness=50, 0, 100, 90, 123.114",
        "curve=iiw-90 thickness=50 thicknessExponent=0.2, 0, 100, 90, 114.870",
        "curve=ec3-90 thickness=50, 0, 100, 90, 114.870",
        "curve=ec3-90 partialFactor=1.35, 0, 50, 90, 67.5",
        "curve=iiw-90, 200, 300, 90, 100",
        "curve=iiw-90 meanStress=stress-relieved, -80, 80, 90, 100",
        "curve=iiw-90 meanStress=stress-relieved, 0, 120, 90, 100",
        "curve=iiw-90 meanStress=stress-relieved, 200, 300, 90, 100",
        "curve=iiw-90 meanStress=thin-walled, -65, 65, 90, 100",
        "curve=ec3-90 meanStress=stress-relieved, -100, 40, 90, 100",
        "curve=iiw-90 designFatigueFactor=8, 0, 100, 90, 200",
        "curve=iiw-90 allowedDamage=0.125, 0, 100, 90, 200",
        "curve=bs7608-D standardDeviations=0, 0, 100, 91.247, 72.499"
    })
    void factorsActOnTheRange(String settings, double low, double high, double fatigueClass, double range) {
        assertClose(2e6 * Math.pow(fatigueClass / range, 3), life(settings, low, high), 1e-4);
    }

    @Test
    void anIiwCurveStaysBelowTheParentMetal() {
        assertClose(2e6 * Math.pow(160.0 / 300, 5), life("curve=iiw-125", 0, 300), 1e-4);
        assertClose(
                2e6 * Math.pow(256.0 / 500, 5),
                life("curve=iiw-notch-steel-r1 stress=notch notchFactor=1.6", 0, 500),
                1e-4);
    }

    @Test
    void theMasterCurveMeetsItsWorkedExample() {
        String design = "stress=linearised curve=asme-steel-3sd thickness=20 bendingRatio=0.333333";
        assertClose(143_638, life(design, 0, 150), 1e-3);
        assertClose(3.18737e6, life("stress=linearised curve=asme-steel-mean thickness=8", 0, 100), 1e-3);
        double atHalf = 143_638 * Math.pow(0.5, 1 / 3.6 / 0.3195);
        assertClose(atHalf, life(design + " yieldStrength=400", 150, 300), 1e-3);
        assertClose(143_638, life(design + " yieldStrength=500", 150, 300), 1e-3);
        assertClose(atHalf, life(design, 150, 300), 1e-3);
    }

    @ParameterizedTest
    @CsvSource({
        "auto, 0, 572044, false",
        "auto, 180, 572044, false",
        "auto, 45, 155197, false",
        "auto, 90, 155197, false",
        "non-proportional, 0, 155197, false",
        "proportional, 90, 572044, true",
        "damage-sum, 0, 1061200, false",
        "damage-sum, 90, 1061200, true",
        "mwcm, 0, 490941, false"
    })
    void normalAndShearStressInteract(String rule, double lag, double life, boolean flagged) {
        Assessment result = weld(sines(100, 70, lag), "curve=iiw-90 interaction=" + rule);
        assertClose(life, result.value("life"), "mwcm".equals(rule) ? 1e-3 : 1e-4);
        assertEquals(flagged, flags(result).contains("non-proportional"));
    }

    @Test
    void underTheDamageSumShearBreaksTheFatigueLimit() {
        double below = 5e6 * Math.pow(90 * Math.cbrt(0.4) / 60, 5);
        assertClose(
                1 / (1 / below + 1 / 2e6),
                weld(sines(60, 80, 0), "curve=ec3-90 interaction=damage-sum").value("life"),
                1e-4);
    }

    @Test
    void aTraceOfShearOutOfPhaseCostsLittle() {
        assertClose(
                2e6 * Math.pow(0.9, 3), weld(sines(100, 3, 90), "curve=iiw-90").value("life"), 0.01);
    }

    @Test
    void variableAmplitudesInteractByTheirEquivalentRanges() {
        TensorHistory both = axial(Histories.SIGNAL).mapped(t -> new double[] {t[0], 0, 0, t[0], 0, 0});
        double life = weld(both, "curve=iiw-90").value("life");
        assertEquals(1, Math.pow(life * 4.526578e-5, 2.0 / 3) + Math.pow(life * 9.341350e-5, 2.0 / 5), 1e-4);
    }

    @Test
    void theStartOfABlockAndTheSignOfShearChangeNothing() {
        double[] values = new Random(3).doubles(6 * 40, -60, 60).toArray();
        double[] other = IntStream.range(0, values.length)
                .mapToDouble(i -> (i % 6 == Histories.XY ? -1 : 1) * values[(i + 6 * 11) % values.length])
                .toArray();
        assertClose(
                weld(TensorHistory.of(values), "curve=ec3-71").value("life"),
                weld(TensorHistory.of(other), "curve=ec3-71").value("life"),
                1e-9);
    }

    @Test
    void stressAlongTheWeldIsAssessed() {
        Assessment along = weld(Histories.in(Histories.YY, 0, 100), "curve=iiw-90");
        assertClose(2e6 * Math.pow(0.9, 3), along.value("life"), 1e-4);
        assertEquals(List.of("parallel-governs"), flags(along));
        assertClose(
                2e6,
                weld(Histories.in(Histories.YY, 0, 100), "curve=iiw-71 parallelCurve=iiw-100")
                        .value("life"),
                1e-4);
    }

    @Test
    void limitsAreFlagged() {
        assertEquals(List.of("stress-not-assessed"), flags(weld(Histories.in(Histories.ZZ, 0, 100), "curve=iiw-90")));
        assertEquals(List.of("low-cycle"), flags(weld(axial(0, 1e8), "curve=dnv-D-air")));
        assertEquals(List.of("miner-sum"), flags(weld(axial(Histories.SIGNAL), "curve=iiw-90")));
        assertEquals(List.of(), flags(weld(axial(Histories.SIGNAL), "curve=iiw-90 allowedDamage=0.5")));
        assertTrue(
                flags(weld(axial(-180, 180), "curve=ec3-160 yieldStrength=235")).contains("range-above-limit"));
        assertFalse(
                flags(weld(axial(-170, 170), "curve=ec3-160 yieldStrength=235")).contains("range-above-limit"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "thickness=10|needs a curve",
                "curve=iiw90|did you mean 'iiw-90'",
                "curve=iiw-notch-steel-r1|is for effective notch stress",
                "curve=iiw-90 stress=notch|the stress here is effective notch",
                "curve=asme-steel-3sd thickness=10 stress=hot-spot|equivalent structural",
                "curve=asme-steel-3sd stress=linearised|thickness",
                "curve=dnv-T-air|tubular",
                "curve=iiw-160 stress=hot-spot|hot-spot class",
                "curve=iiw-shear-80|is for shear stress",
                "curve=iiw-90 shearCurve=iiw-80|curve for shear",
                "curve=iiw-90 youngsModulus=70000|is for steel",
                "curve=dnv-D-air meanStress=stress-relieved|no rule",
                "curve=iiw-90 standardDeviations=3|not known",
                "curve=iiw-90 notchFactor=2|multiplies no stress",
                "curve=iiw-90 survival=0.99|own probability",
                "curve=iiw-90 design-factors.survival=0.99|own probability",
                "curve=iiw-90 residualStress=-100|residual stress of welding",
                "curve=iiw-90 temperature=300|room temperature",
                "curve=iiw-90 support=stieler|support",
                "curve=iiw-90 surfaceFactor=0.8|cannot apply",
                "curve=iiw-90 roughness=100 ultimateStrength=500 fkmGroup=1|cannot apply",
                "curve=iiw-90 treatmentFactor=1.2|cannot apply",
                "curve=class=90|slope=VALUE",
                "curve=class=90_slope=3_knee=1e7|lowerSlope",
                "curve=class=90_slop=3|did you mean 'slope'",
                "curve=class=90_slope=-3|at least 1"
            })
    void slipsAreRefused(String settings, String advice) {
        refused(advice, () -> weld(axial(0, 100), settings));
    }

    @Test
    void aResultNamesItsCurveAndTheDatabaseIsShown() {
        String notes = String.join(
                " ",
                weld(axial(0, 100), "curve=ec3-71 thickness=40 partialFactor=1.15")
                        .setup()
                        .notes());
        for (String part : List.of("ec3-71", "EN 1993-1-9:2005", "1.0986", "partial factor 1.15", "No compliance")) {
            assertTrue(notes.contains(part), notes);
        }
        assertEquals(109, Cli.line("list weld-curves").succeeded().out().lines().count());
        assertTrue(
                Cli.line("describe IIW-notch-shear-steel-r1").succeeded().out().contains("not confirmed"));
    }

    /** The medians of predicted over tested life were worked out apart from the product. */
    @ParameterizedTest
    @CsvSource({"auto, 0.82, 0.70", "proportional, 0.82, 2.67", "non-proportional, 0.23, 0.70", "damage-sum, 1.14, 3.18"
    })
    void theWeldedTubesHaveTheirMedians(String rule, double inPhase, double outOfPhase) {
        // The reference for the damage sum has no knees.
        Map<String, String> settings = "damage-sum".equals(rule)
                ? Map.of(
                        "interaction", rule,
                        "curve", "class=218.38 cycles=5e5 slope=3 stress=notch",
                        "shearCurve", "class=151.36 slope=5")
                : Map.of("interaction", rule);
        Score score = Validation.run(Engine.installed(), TUBES, List.of("weld"), settings, Workers.all())
                .scores()
                .getFirst();
        assertEquals(inPhase, median(score, 0), 0.01);
        assertEquals(outOfPhase, median(score, 90), 0.01);
    }

    private static double median(Score score, double phase) {
        double[] ratios = score.predictions(true).stream()
                .filter(trial -> trial.test().loading().first().amplitude() > 0)
                .filter(trial -> trial.test().loading().second().amplitude() > 0)
                .filter(trial -> trial.test().loading().second().phase() == phase)
                .mapToDouble(Trial.Predicted::error)
                .sorted()
                .toArray();
        return (ratios[ratios.length / 2] + ratios[(ratios.length - 1) / 2]) / 2;
    }
}
