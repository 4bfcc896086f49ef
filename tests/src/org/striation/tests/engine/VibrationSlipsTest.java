package org.striation.tests.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.striation.api.result.AnalysisResult;
import org.striation.api.result.Verdict;

/** A slip in a vibration load is refused, or denies the pass. */
class VibrationSlipsTest {
    private static final String REQUIRED = Shaker.SPECTRAL + ", require: {life: 0.001}";

    @TempDir
    Path folder;

    private Shaker shaker;

    @BeforeEach
    void copyModel() throws IOException {
        shaker = new Shaker(folder);
        Workbench bench = shaker.bench();
        bench.write("bare.csv", "time [s],acceleration\n0,0\n0.01,1\n0.02,0\n");
        bench.write("force.csv", "frequency [Hz],psd [N^2/Hz]\n20,1\n150,1\n");
        bench.write("high.csv", "frequency [Hz],psd [g^2/Hz]\n20,0.001\n6000,0.001\n");
        bench.write("slow.csv", "frequency [Hz],psd [g^2/Hz]\n1,0.04\n10,0.04\n");
        bench.write("coarse.csv", signal(300, n -> Math.sin(Math.TAU * 94 * n / 300)));
        bench.write("bumps.csv", signal(1000, n -> n % 100 == 0 ? 3 : 0));
    }

    private static String signal(double rate, IntToDoubleFunction value) {
        return IntStream.range(0, 1024)
                .mapToObj(n -> n / rate + "," + value.applyAsDouble(n))
                .collect(Collectors.joining("\n", "time [s],acceleration [g]\n", "\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            random: [{base: w, psd: low.csv}] | must be x, y or z
            random: [{base: z, psd: force.csv}] | takes an acceleration
            random: [{base: z, psd: shock.csv}] | column of frequencies
            random: [{case: 1, psd: low.csv}] | is a mode shape
            random: [{force: z, psd: force.csv}] | needs the 'node'
            random: [{base: z, case: 11, per: 1 N, psd: low.csv}] | same kind
            random: [{base: z, psd: low.csv}], length: 1, unit: h | would stretch the life
            random: [{base: z, psd: low.csv}], channels: [{case: 9, signal: shock.csv}] | needs a 'constant'
            random: [{base: z, psd: low.csv}], correlations: [{inputs: [1, 2], coherence: 1}] | two of the 1 random inputs
            random: [{base: z, psd: low.csv}], start: periodic | goes with 'transient'
            "random: [{base: x, psd: low.csv}, {base: y, psd: low.csv}, {base: z, psd: low.csv}], correlations: [{inputs: [1, 2], coherence: 1}, {inputs: [2, 3], coherence: 1}]" | not positive semi-definite
            sines: [{base: z, amplitude: 2, frequency: 50}] | has no unit
            sines: [{base: z, amplitude: '2,5 g', frequency: 50}] | decimal point
            sines: [{base: z, amplitude: 2 g}] | needs a 'frequency'
            sines: [{base: z, amplitude: 2 g}], sweep: {from: 5, to: 50} | octavesPerMinute
            transient: [{base: z, signal: bare.csv}] | has no unit
            transient: [{base: z, signal: low.csv}] | this is a spectrum
            transient: [{base: z, signal: shock.csv}, {base: y, signal: bumps.csv}] | cut them to the same time
            channels: [{case: 9, sine: {amplitude: 1}}], duration: 60 | goes with 'random'
            """)
    void badInputNamesItsPlaceAndFix(String keys, String message) {
        shaker.under(keys).command("run", "out").refused("p.yaml:4", message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            random: [{base: z, psd: high.csv}] | beyond-last-mode
            random: [{base: x, psd: slow.csv}] | mass-mostly-missing
            random: [{force: z, node: 1000, scale: 0.1, psd: force.csv}] | force-uncorrected
            random: [{base: z, case: 11, per: -1 g, psd: low.csv}] | correction-doubted
            random: [{base: z, case: 10, psd: low.csv}] | correction-doubted
            random: [{case: 11, psd: low.csv}] | resonance-ignored
            random: [{base: z, signal: bumps.csv}] | not-gaussian
            sines: [{base: z, amplitude: 1 g, frequency: 90}] | beside-resonance

            transient: [{base: z, signal: coarse.csv}], substeps: 1 | response-cut-short
            """)
    void aDoubtDeniesThePass(String keys, String flag) {
        assertOpen(flag, shaker.project(Shaker.MODES, 346, "{name: load, " + keys + "}", REQUIRED));
    }

    private static void assertOpen(String flag, Workbench bench) {
        AnalysisResult result = bench.result();
        assertEquals(Verdict.INCONCLUSIVE, result.verdict());
        assertTrue(
                result.field().review().openFlags().toString().contains(flag),
                result.warnings().toString());
    }

    @Test
    void aModeJustAboveTheLoadMustTakePart() {
        shaker.bench().write("near.csv", "frequency [Hz],psd [g^2/Hz]\n20,0.04\n330,0.04\n");
        String load = "{name: load, random: [{base: z, case: 11, psd: near.csv}]}";
        assertOpen(
                "beyond-last-mode",
                shaker.project(Shaker.MODES.replace("0.02", "0.02, use: '1'"), 346, load, REQUIRED));
    }

    @Test
    void effectiveMassesAreNoParticipationFactors() {
        String results = Shaker.MODES.replace("0.02", "0.02, use: '1', factors: t.csv");
        String load = "{name: load, random: [{base: z, case: 11, psd: low.csv}]}";
        shaker.bench().write("t.csv", "mode,frequency [Hz],z\n1,94.19,4.453e-5\n");
        assertOpen("factors-too-small", shaker.project(results, 346, load, REQUIRED));
        shaker.bench().write("t.csv", "mode,frequency [Hz],z\n1,94.19,-6.673e-3\n");
        assertEquals(
                Verdict.PASS,
                shaker.project(results, 346, load, REQUIRED).result().verdict());
    }

    @Test
    void aDutyCycleCannotStretchItsEvents() {
        String loads =
                "{name: own, random: [" + Shaker.PROFILE + "]}, {name: load, events: [{load: own, repeats: 8}]%s}";
        shaker.project(Shaker.MODES, 346, loads.formatted(", length: 8, unit: h"), REQUIRED)
                .command("run", "out")
                .refused("lasts 8 s", "28800 s");
        assertOpen("duration-assumed", shaker.project(Shaker.MODES, 346, loads.formatted(""), REQUIRED));
    }

    /** Signed von Mises stress cannot follow torsion, which matters only if that event does. */
    @ParameterizedTest
    @CsvSource({"5, PASS", "50, INCONCLUSIVE"})
    void theDoubtsOfAHistoryCountByItsShare(double shear, Verdict verdict) {
        shaker.bench().model("bar.frd", 1, List.of(_ -> Workbench.axial(100), _ -> Workbench.shear(1)));
        String loads =
                "{name: dwell, duration: 1000, sines: [{case: 1, amplitude: 1, frequency: 100}]}, {name: twist, channels: [{case: 2, sine: {amplitude: "
                        + shear + "}}]}, {name: load, events: [{load: dwell}, {load: twist, repeats: 1e5}]}";
        assertEquals(
                verdict,
                shaker.project("results: bar.frd", 1, loads, Shaker.SPECTRAL + ", require: {life: 1}")
                        .result()
                        .verdict());
    }

    @ParameterizedTest
    @CsvSource({"10", "36000"})
    void yieldingDoesNotDependOnTheLengthOfARepeat(int duration) {
        // An RMS of 22.8 MPa peaks at 85 MPa in 10 s, and at 140 MPa within its life.
        String load = "{name: load, duration: " + duration + ", random: [" + Shaker.PROFILE + "]}";
        assertOpen(
                "elastic-above-yield",
                shaker.project(
                        Shaker.MODES,
                        346,
                        load,
                        Shaker.SPECTRAL + ", parameters: {yieldStrength: 130}, require: {life: 1}"));
    }

    @Test
    void aCoarseSignalNeedsAMargin() {
        String load = "{name: load, transient: [{base: z, signal: coarse.csv}]}";
        AnalysisResult ample = shaker.project(Shaker.MODES, 346, load, REQUIRED).result();
        assertEquals(Verdict.PASS, ample.verdict());
        double life = ample.hotSpots().getFirst().values().get("life");
        assertOpen(
                "signal-too-coarse",
                shaker.project(Shaker.MODES, 346, load, Shaker.SPECTRAL + ", require: {life: " + life / 8 + "}"));
    }

    @Test
    void aSoundLoadPasses() {
        String load = "{name: load, random: [{base: z, case: 11, psd: profile.csv}]}";
        assertEquals(
                Verdict.PASS,
                shaker.project(Shaker.MODES, 346, load, REQUIRED).result().verdict());
    }

    @Test
    void inputsOfUnknownCoherenceNeedAMargin() {
        String load = "{name: load, random: [" + Shaker.PROFILE + ", {base: y, psd: profile.csv}]}";
        assertOpen(
                "coherence-assumed",
                shaker.project(Shaker.MODES, 346, load, Shaker.SPECTRAL + ", require: {life: 1e5}"));
    }

    @Test
    void harmonicLinesMustCoverTheLoadAndItsResonances() {
        String load = "{name: load, random: [{harmonic: %s, psd: %s}]}";
        BiFunction<String, String, Workbench> through = (lines, file) ->
                shaker.project("results: harmonic-grav.frd", 346, load.formatted(lines, file), REQUIRED);
        through.apply("all, per: 1 g", "high.csv").command("run", "out").refused("solve over the whole band");
        through.apply("all", "low.csv").command("run", "out").refused("per: 1 g");
        assertOpen("harmonic-lines-coarse", through.apply("all, per: 1 g", "low.csv"));
        assertOpen("harmonic-lines-coarse", through.apply("'1-20, 121-300', per: 1 g", "low.csv"));
        // Below the first resonance the lines are a third of its half-width apart, and above it more than a whole.
        shaker.bench().write("below.csv", "frequency [Hz],psd [g^2/Hz]\n80,0.04\n94,0.04\n");
        assertEquals(
                Verdict.PASS,
                through.apply("all, per: 1 g", "below.csv").result().verdict());
    }

    @Test
    void aVibrationGoesOnlyWhereItIsUnderstood() {
        String load = "{name: own, random: [" + Shaker.PROFILE + "]}, {name: load, events: [{load: own}]}";
        shaker.project(Shaker.MODES, 346, load, "criterion: stress-life")
                .command("run", "out")
                .refused("holds a vibration", "spectral");
    }
}
