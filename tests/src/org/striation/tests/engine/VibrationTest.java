package org.striation.tests.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.striation.engine.input.ComponentModel;
import org.striation.engine.input.InputFiles;
import org.striation.engine.load.Loads;
import org.striation.engine.load.Timeline;
import org.striation.engine.registry.Registry;
import org.striation.model.Project;
import org.striation.model.io.ProjectFiles;

/** The expected values are those of CalculiX, and of an independent calculation in NumPy on the same modes. */
class VibrationTest {
    private static final String TWO =
            "random: [" + Shaker.PROFILE + ", {base: y, psd: profile.csv}], correlations: [{inputs: ";
    private static final String SWEEP =
            "sines: [{base: z, amplitude: 2 g}], sweep: {from: 20, to: 500, octavesPerMinute: 4}";
    private static final String DROP = "transient: [{base: z, signal: shock.csv}]";

    @TempDir
    Path folder;

    private Shaker shaker;

    @BeforeEach
    void copyModel() throws IOException {
        shaker = new Shaker(folder);
    }

    private static void assertClose(double expected, double found, double share) {
        assertEquals(expected, found, share * Math.abs(expected));
    }

    @ParameterizedTest
    @CsvSource({
        "346, von-mises, 22.828, 1.4669e6",
        "346, normal, 22.941, 1.4312e6",
        "740, von-mises, 4.2422, 3.1375e10",
        "866, von-mises, 2.4288, 5.3254e11",
        "866, normal, 2.5836, 4.3923e11"
    })
    void aProfileGivesTheReferenceStressAndLife(int node, String stress, double rms, double seconds) {
        Map<String, Double> found = shaker.project(
                        Shaker.MODES,
                        node,
                        "{name: load, duration: 3600, random: [" + Shaker.PROFILE + "]}",
                        Shaker.SPECTRAL + ", parameters: {stress: " + stress + "}")
                .result()
                .hotSpots()
                .getFirst()
                .values();
        assertClose(rms, found.get("rms"), 2e-4);
        assertClose(seconds / 3600, found.get("life"), 2e-3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [1, 2], coherence: 0 | 26.504
            [1, 2], coherence: 1 | 26.195
            [1, 2], coherence: 1, phase: 180 | 26.809
            [1, 2], coherence: 1, phase: 90 | 26.852
            [2, 1], coherence: 1, phase: -90 | 26.852
            [1, 2], table: lag.csv | 26.852
            """)
    void twoInputsFollowTheirCoherenceAndPhase(String correlation, double rms) {
        shaker.bench().write("lag.csv", "frequency [Hz],coherence,phase [deg]\n0,1,90\n3000,1,90\n");
        assertClose(rms, shaker.under(TWO + correlation + "}]").worst("rms"), 2e-4);
    }

    @ParameterizedTest
    @CsvSource({"1, '', 2.1531", "1, ', case: 9', 2.1963", "1-8, ', case: 9, per: 9.80665 m/s^2', 2.1984"})
    void theStaticCorrectionAddsWhatTheModesLack(String modes, String correction, double rms) {
        String results = "results: [modes.frd, static.frd], modes: {damping: 0.02, use: '" + modes + "'}";
        String load = "{name: load, random: [{base: x, psd: low.csv" + correction + "}]}";
        assertClose(rms, shaker.project(results, 346, load, Shaker.SPECTRAL).worst("rms"), 2e-4);
    }

    @Test
    void theSolversHarmonicResponseServesAsTheTransferFunction() {
        String load = "{name: load, random: [{harmonic: all, per: 1 g, psd: profile.csv}]}";
        assertClose(
                22.828,
                shaker.project("results: harmonic-grav.frd", 346, load, Shaker.SPECTRAL)
                        .worst("rms"),
                0.01);
    }

    @Test
    void aSweepDoesTheReferenceDamageInEitherDirection() {
        assertClose(3.4353e-5, shaker.under(SWEEP).worst("damage"), 1e-3);
        shaker.bench().write("level.csv", "amplitude [m/s^2],frequency [Hz]\n19.6133,10\n19.6133,600\n");
        String down = "sines: [{base: z, profile: level.csv}], sweep: {from: 500, to: 20, octavesPerMinute: 4}";
        assertClose(3.4353e-5, shaker.under(down).worst("damage"), 1e-3);
    }

    @Test
    void staticCasesFollowSinesAndSpectraInClosedForm() {
        shaker.bench().model("bar.frd", 1, List.of(_ -> Workbench.axial(40)));
        shaker.bench().write("force.csv", "frequency [Hz],psd [kN^2/Hz]\n10,0.01\n110,0.01\n");
        String bar = "results: bar.frd";
        Function<String, Workbench> under =
                keys -> shaker.project(bar, 1, "{name: load, " + keys + "}", Shaker.SPECTRAL);
        assertClose(40, under.apply("random: [{case: 1, psd: force.csv}]").worst("rms"), 1e-6);
        assertClose(
                80,
                under.apply("random: [{case: 1, per: 500 N, psd: force.csv}]").worst("rms"),
                1e-6);
        // 100 MPa lasts 10⁶ cycles: 5000 of a dwell, and the integral of f df / 2 of a linear sweep.
        assertClose(
                5e-3,
                under.apply("duration: 100, sines: [{case: 1, amplitude: 2.5, frequency: 50}]")
                        .worst("damage"),
                1e-6);
        assertClose(
                3e-3,
                under.apply("sines: [{case: 1, amplitude: 2.5}], sweep: {from: 10, to: 110, hertzPerSecond: 2}")
                        .worst("damage"),
                1e-6);
        String quadrature =
                "{case: 1, amplitude: 1.5, frequency: 50}, {case: 1, amplitude: 2, frequency: 50, phase: 90}";
        assertClose(
                5e-3, under.apply("duration: 100, sines: [" + quadrature + "]").worst("damage"), 1e-6);
    }

    @Test
    void signalsOfOneFileKeepTheirCoherence() {
        Random random = new Random(5);
        shaker.bench().model("bar.frd", 1, List.of(_ -> Workbench.axial(30), _ -> Workbench.axial(10)));
        shaker.bench()
                .write(
                        "noise.csv",
                        IntStream.range(0, 4096)
                                .mapToObj(n -> {
                                    double value = random.nextGaussian();
                                    return n / 1000.0 + "," + value + "," + -value;
                                })
                                .collect(Collectors.joining("\n", "time [s],a,b\n", "\n")));
        String load =
                "{name: load, random: [{case: 1, signal: noise.csv, column: a}, {case: 2, signal: noise.csv, column: b}]}";
        assertClose(
                20, shaker.project("results: bar.frd", 1, load, Shaker.SPECTRAL).worst("rms"), 0.03);
    }

    @Test
    void aShockGivesTheSolversStresses() throws IOException {
        Project project = ProjectFiles.open(shaker.under(DROP + ", substeps: 1").file("p.yaml"));
        InputFiles inputs = new InputFiles(Registry.installed(), folder);
        ComponentModel model = new ComponentModel(project.getComponents().getFirst(), inputs);
        Timeline motion =
                new Loads(project.getLoads().getFirst(), model, inputs).duty().once();
        List<double[]> shapes = IntStream.range(0, 8).mapToObj(model::stresses).toList();
        for (String row : Files.readAllLines(Path.of("tests/data/vibration/transient.csv")).stream()
                .skip(1)
                .toList()) {
            double[] cells = Arrays.stream(row.split(","))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            int node = IntStream.range(0, model.mesh().nodeCount())
                    .filter(n -> model.mesh().nodeId(n) == cells[0])
                    .findFirst()
                    .orElseThrow();
            int step = (int) Math.round(cells[1] / 2e-4);
            for (int i = 0; i < 6; i++) {
                int at = 6 * model.sites().first(node) + i;
                assertEquals(
                        cells[2 + i],
                        IntStream.range(0, 8)
                                .mapToDouble(j -> shapes.get(j)[at] * motion.factor(j, step))
                                .sum(),
                        1e-4 * 96,
                        row);
            }
        }
    }

    @Test
    void aShockRingsOutHoweverSoonItsSignalEnds() {
        shaker.bench().write("pulse.csv", "time [ms],acceleration [g]\n0,0\n4,30\n10,0\n");
        shaker.bench().write("quiet.csv", "time [ms],acceleration [g]\n0,0\n4,30\n10,0\n500,0\n");
        ToDoubleFunction<String> life =
                keys -> shaker.project(Shaker.MODES, 346, "{name: load, " + keys + "}", "criterion: stress-life")
                        .worst("life");
        assertClose(
                life.applyAsDouble(DROP.replace("shock", "quiet")),
                life.applyAsDouble(DROP.replace("shock", "pulse")),
                0.01);
        assertClose(2.3167e6, life.applyAsDouble(DROP), 0.01);
    }

    @Test
    void eventsAddUpWithTheirScales() {
        double random = 3600 / 1.4669e6;
        String loads = "{name: shaker, duration: 3600, random: [" + Shaker.PROFILE + "]}, {name: sweep, " + SWEEP
                + "}, {name: drop, " + DROP
                + "}, {name: load, events: [{load: shaker, repeats: 2}, {load: shaker, scale: 0.5, repeats: 64}, {load: sweep, repeats: 100}, {load: drop, repeats: 5000}]}";
        Map<String, Double> found = shaker.project(Shaker.MODES, 346, loads, Shaker.SPECTRAL)
                .result()
                .hotSpots()
                .getFirst()
                .values();
        assertClose(3 * random + 100 * 3.4353e-5 + 5000 / 2.3167e6, found.get("damage"), 0.01);
        assertClose(22.828, found.get("rms"), 2e-4);
    }

    @Test
    void aHeldMeanIsNotScaledAndCyclesSpanEvents() {
        shaker.bench().model("bar.frd", 1, List.of(_ -> Workbench.axial(100)));
        String dwell = "sines: [{case: 1, amplitude: 0.2, frequency: 10}], channels: [{case: 1, held: true, constant: ";
        String loads = "{name: up, " + dwell + "1}]}, {name: down, " + dwell
                + "-1}]}, {name: load, events: [{load: up, scale: 0.5}, {load: down, scale: 0.5}]}";
        // One cycle of 110 MPa, beside which twenty of 10 MPa are nothing.
        assertClose(
                Math.pow(1.1, 6) / 1e6,
                shaker.project("results: bar.frd", 1, loads, Shaker.SPECTRAL).worst("damage"),
                1e-4);
    }

    @Test
    void aSplitRunGivesTheSameFile() {
        Workbench bench = shaker.bench();
        bench.project(Shaker.CURVE, Shaker.MODES, "{name: load, random: [" + Shaker.PROFILE + "]}", Shaker.SPECTRAL);
        bench.command("run", "whole").succeeded();
        List.of("1/2", "2/2")
                .forEach(part -> bench.command("run", "split", "--part", part).succeeded());
        bench.command("merge", "split").succeeded();
        assertEquals(bench.read("whole/a.csv"), bench.read("split/a.csv"));
    }
}
