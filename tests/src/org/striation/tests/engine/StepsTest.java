package org.striation.tests.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.striation.api.InputException;
import org.striation.api.result.AnalysisResult;
import org.striation.api.result.Review;
import org.striation.api.result.RunResult;
import org.striation.api.result.Verdict;
import org.striation.engine.Engine;
import org.striation.engine.Job;
import org.striation.engine.input.CaseData;
import org.striation.engine.input.ComponentModel;
import org.striation.engine.input.InputFiles;
import org.striation.engine.store.Part;
import org.striation.engine.work.Progress;
import org.striation.engine.work.Workers;
import org.striation.model.Analysis;
import org.striation.model.ModelFactory;
import org.striation.model.Project;
import org.striation.model.Result;
import org.striation.model.Setting;
import org.striation.model.io.ProjectFiles;

/** The chain of steps. Crossland's index under reversed tension is the amplitude over the limit of 200 MPa. */
class StepsTest {
    private static final String RESULTS = "results: m.frd";
    private static final String SINE = "{name: load, channels: [{case: 1, sine: {amplitude: 1}}]}";
    private static final String CROSSLAND = "criterion: crossland, ";
    private static final String FACTOR = "safetyFactor";

    @TempDir
    static Path plugin;

    private static Engine engine;

    @TempDir
    Path folder;

    private Workbench bench;

    @BeforeAll
    static void install() throws IOException {
        engine = TrialSteps.engine(plugin);
    }

    @BeforeEach
    void model() {
        bench = new Workbench(folder);
        bench.model("m.frd", 3, List.of(x -> Workbench.axial(100 - 10 * x)));
    }

    private Job job(Project project) {
        return engine.prepare(project, List.of(), new Workers(4, Progress.NONE));
    }

    private Job job() {
        return job(ProjectFiles.open(bench.file("p.yaml")));
    }

    private AnalysisResult run(String component, String loads, String analysis) {
        bench.project(Workbench.STEEL, component, loads, analysis);
        return last();
    }

    private AnalysisResult last() {
        RunResult run = job().compute();
        assertEquals(Map.of(), run.failures());
        return run.analyses().getLast();
    }

    private static double worst(AnalysisResult result, String quantity) {
        return result.hotSpots().getFirst().values().get(quantity);
    }

    private void refused(String component, String loads, String analysis, String message) {
        bench.project(Workbench.STEEL, component, loads, analysis);
        refused(message);
    }

    private void refused(String message) {
        String said = assertThrows(InputException.class, this::last).getMessage();
        assertTrue(said.contains("p.yaml:") && said.contains(message), said);
    }

    @ParameterizedTest
    @ValueSource(strings = {"stages: [{id: times, settings: {factor: 1.6}}]", "parameters: {Times.Factor: 1.6}"})
    void aStageIsListedOrGivenAParameter(String choice) {
        AnalysisResult result = run(RESULTS, SINE, CROSSLAND + choice);
        assertEquals(200 / 160.0, worst(result, FACTOR), 1e-9);
        assertEquals("1.6", result.setup().parameters().get("times.factor"));
    }

    @Test
    void stagesOfOnePhaseActInTheirListedOrderInsideTheSafetyFactor() {
        // The index is (a + (3τ/σ − √3) m σ / (3τ)) / σ, in which only the amplitude a grows with the load.
        double weight = (3 * 125.0 / 200 - Math.sqrt(3)) * 200 / (3 * 125);
        String times = "{id: times, settings: {factor: 1.5}}";
        assertEquals(
                (200 - weight * 50) / 150,
                worst(run(RESULTS, SINE, CROSSLAND + "stages: [" + times + ", plus]"), FACTOR),
                1e-5);
        assertEquals(
                (200 - weight * 75) / 150,
                worst(run(RESULTS, SINE, CROSSLAND + "stages: [plus, " + times + "]"), FACTOR),
                1e-5);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "stages: [tims] | did you mean 'times'",
                "stages: [times] | needs the setting factor",
                "stages: [plus, plus] | listed twice",
                "stages: [{id: plus, stress: 3}] | settings: {KEY: VALUE}",
                "stages: [{id: plus, settings: {stres: 3}}] | did you mean 'stress'",
                "stages: [{id: plus, settings: {stress: 3}}], parameters: {plus.stress: 4} | already given",
                "parameters: {method: point, critical-distance.method: line} | already given",
                "parameters: {shared: 2} | other-rival.factor or rival.factor",
                "stages: [unwary], parameters: {method: point} | both of the phase locate",
                "stages: [{id: rough-end, settings: {property: criticalDistance}}] | does not read that",
                "then: [share, share] | name is taken",
                "sampler: toe, parameters: {method: point, criticalDistance: 1} | would pass over",
                "sampler: worst-of | needs the setting analysis",
                "sampler: {id: worst-of, settings: {analysis: a}} | would need its own results",
                "sampler: | has no value"
            })
    void aSlipInTheStepsIsRefusedAtItsLine(String analysis, String message) {
        refused(RESULTS, SINE, CROSSLAND + analysis + " ", message);
    }

    @Test
    void aStageIsRefusedWhereItWouldBePassedOverOrMisled() {
        refused(RESULTS, SINE, "criterion: banvillet, stages: [plus]", "past the stage plus");
        refused(
                RESULTS + ", behaviour: elastic-plastic",
                "{name: load, steps: all}",
                CROSSLAND + "stages: [plus]",
                "only on elastic stresses");
        refused(
                RESULTS,
                "{name: load, channels: [{case: 1, sine: {amplitude: 1}}, {case: 1, constant: 1, held: true}]}",
                CROSSLAND + "stages: [unwary]",
                "held channels");
    }

    @Test
    void theStaticCheckSeesTheStressBeforeAndAfterAStageThatScalesIt() {
        for (String[] trial : new String[][] {{"1", "10"}, {"10", "0.5"}}) {
            AnalysisResult result = run(
                    RESULTS,
                    SINE.replace("amplitude: 1", "amplitude: " + trial[0]),
                    CROSSLAND + "parameters: {times.factor: " + trial[1] + "}");
            assertTrue(result.field().flags(0).stream().anyMatch(flag -> "above-strength".equals(flag.id())));
        }
    }

    @Test
    void anUnusualSettingOfAStageDeniesAPass() {
        String analysis = CROSSLAND + "require: {safetyFactor: 1.2}, parameters: {times.factor: ";
        assertEquals(Verdict.PASS, run(RESULTS, SINE, analysis + "1.5}").verdict());
        assertEquals(
                Verdict.INCONCLUSIVE, run(RESULTS, SINE, analysis + "0.15}").verdict());
    }

    @Test
    void aStageCanCalibrateAgainForAnotherSurface() {
        double[] factors =
                run(RESULTS, SINE, CROSSLAND + "stages: [rough-end]").field().values(FACTOR);
        assertEquals(100 / 100.0, factors[0], 1e-9);
        assertEquals(200 / 90.0, factors[4], 1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"stages: [weaker]", "parameters: {weakened: surfaceFactor}", "stages: [rough-end]"})
    void aSurfaceFactorIsAppliedOnceBesideAStage(String stage) {
        bench.project(Workbench.STEEL.replace("{tens", "{surfaceFactor: 0.7, tens"), RESULTS, SINE, CROSSLAND + stage);
        assertEquals(0.7 * 0.5 * 200 / 100, worst(last(), FACTOR), 1e-9);
    }

    @Test
    void estimatesFollowWhatAStageChanges() {
        bench.project(
                "{name: steel, from: fkm-steel, properties: {ultimateStrength: 900}}",
                RESULTS,
                SINE,
                CROSSLAND + "parameters: {weakened: ultimateStrength}");
        // The guideline's limit is 0.45 times the tensile strength.
        assertEquals(0.45 * 450 / 100, worst(last(), FACTOR), 1e-9);
        assertTrue(last().setup().notes().toString().contains("ultimateStrength 450"));
    }

    @Test
    void whatTakesNoPartIsNotListedAndWhatDoesNothingIsWarnedOf() {
        AnalysisResult result = run(RESULTS, SINE, CROSSLAND + "stages: [residual-stress]");
        assertEquals("hot-spot", result.setup().parameters().get("method"));
        assertNull(result.setup().parameters().get("weakened"));
        assertTrue(result.warnings().toString().contains("residual-stress does nothing"));
        assertTrue(engine.registry().problems().toString().contains("did you mean 'automatic'"));
    }

    @Test
    void aSampleThatMissesAWeakRegionOrAHighMeanDeniesAPass() {
        String analysis = CROSSLAND + "sampler: first-node, require: {safetyFactor: 1.5}";
        bench.project(
                Workbench.STEEL
                        + ", {name: weld, properties: {tensionLimit: 80, torsionLimit: 50, ultimateStrength: 500}}",
                RESULTS + ", sets: [{name: end, nodes: 13-16}], regions: [{set: end, material: weld}]",
                SINE,
                analysis);
        assertEquals(List.of("left-unsampled"), last().field().review().openFlags());
        bench.model("m.frd", 30, List.of(x -> Workbench.axial(100 - x), x -> Workbench.axial(x == 30 ? 880 : 0)));
        String preloaded = "{name: load, channels: [{case: 1, sine: {amplitude: 1}}, {case: 2, constant: 1}]}";
        assertTrue(
                run(RESULTS, preloaded, analysis).field().review().openFlags().contains("left-unsampled"));
    }

    @Test
    void aSecondPassSpendsNoCountOnExcludedNodes() {
        bench.model("m.frd", 99, List.of(x -> Workbench.axial(100 - x)));
        twoPasses(12, "criterion: crossland");
        bench.write(
                "p.yaml",
                bench.read("p.yaml")
                        .replace(
                                RESULTS,
                                RESULTS + "}, {name: cut, material: steel, exclude: [{box: [0, 0, 0, 9, 1, 1]}], "
                                        + RESULTS)
                        .replace("b, component: part", "b, component: cut"));
        assertEquals(12, last().field().rows());
        assertEquals(200 / 90.0, worst(last(), FACTOR), 1e-6);
    }

    @Test
    void threadsStayApartBehindAStageThatIgnoresBlocks() {
        bench.model("m.frd", 2000, List.of(x -> Workbench.axial(100 + x % 7)));
        double[] factors =
                run(RESULTS, SINE, CROSSLAND + "stages: [unwary]").field().values(FACTOR);
        for (int row = 0; row < factors.length; row++) {
            assertEquals(200.0 / (100 + row / 4 % 7), factors[row], 1e-9);
        }
    }

    @Test
    void aFaultNamesTheStageAndNotTheCriterion() {
        bench.project(Workbench.STEEL, RESULTS, SINE, CROSSLAND + "stages: [broken, plus]");
        String cause = job().compute().failures().get("a");
        assertTrue(cause.startsWith("'broken' of the bundle com.acme.trial"), cause);
    }

    @Test
    void aKindOfLoadServesAsAnEventAndItsFileIsAnInput() {
        bench.write("level.txt", "2");
        bench.project(
                Workbench.CURVE,
                RESULTS,
                "{name: own, kind: {id: from-file, settings: {file: level.txt}}}, {name: load, events: [{load: own, repeats: 3}]}",
                "criterion: stress-life");
        assertEquals(0.5 * Math.pow(1000 / 200.0, 5) / 30, worst(last(), "life"), 0.05);
        String before = job().fingerprint("a");
        bench.write("level.txt", "3");
        assertNotEquals(before, job().fingerprint("a"));
    }

    @Test
    void aLoadGoesOnlyToACriterionThatAcceptsItsForm() {
        String noise = "{name: load, kind: noise}";
        AnalysisResult result = run(RESULTS, noise, "criterion: rms");
        assertEquals(1000 - 0.25 * 100, worst(result, "margin"), 1e-9);
        assertTrue(result.field().lowerIsWorse("margin"));
        refused(RESULTS, noise, "criterion: crossland", "takes only a history");
        refused(RESULTS, SINE, "criterion: rms", "takes only a spectrum");
        refused(
                RESULTS,
                "{name: own, kind: noise}, {name: load, events: [{load: own}]}",
                "criterion: rms",
                "takes only a spectrum");
        refused(RESULTS, "{name: load, kind: noise, steps: all}", "criterion: rms", "does not read 'steps'");
    }

    @Test
    void theWorstWeightedStationGovernsItsAnchor() {
        bench.model("m.frd", 3, List.of(x -> Workbench.axial(x == 0 ? 500 : 100 - 10 * x)));
        AnalysisResult result = run(RESULTS + ", sampler: toe", SINE, "criterion: crossland");
        assertEquals(1, result.field().rows());
        assertEquals(200.0 / (2 * 90 - 80), worst(result, FACTOR), 1e-9);
        assertEquals("extrapolated", result.hotSpots().getFirst().side());
    }

    @Test
    void aSampleThatMissesTheHighestStressDeniesAPass() {
        String analysis = CROSSLAND + "sampler: first-node, require: {safetyFactor: 1.5}";
        assertEquals(Verdict.PASS, run(RESULTS, SINE, analysis).verdict());
        bench.model("m.frd", 3, List.of(x -> Workbench.axial(100 + 30 * x)));
        assertEquals(List.of("left-unsampled"), last().field().review().openFlags());
    }

    private void twoPasses(int count, String first) {
        bench.project(
                Workbench.STEEL,
                RESULTS,
                SINE + ", " + SINE.replace("load", "other"),
                first + "}, {name: b, component: part, load: load, criterion: dang-van, require: {safetyFactor: 1.5},"
                        + " sampler: {id: worst-of, settings: {analysis: a, count: " + count + "}}");
    }

    @Test
    void aSecondPassTakesTheWorstNodesAndDoubtsASampleThatEndsTooSoon() {
        bench.model("m.frd", 99, List.of(x -> Workbench.axial(100 - x)));
        twoPasses(10, "criterion: crossland");
        // The four nodes of each section tie.
        assertEquals(12, last().field().rows());
        assertEquals(2, worst(last(), FACTOR), 1e-6);
        assertEquals(List.of("edge-of-sample"), last().field().review().openFlags());
        twoPasses(200, "criterion: crossland");
        assertEquals(Verdict.PASS, last().verdict());
        String before = job().fingerprint("b");
        twoPasses(200, "criterion: sines, parameters: {repeatedTensionLimit: 320}");
        assertNotEquals(before, job().fingerprint("b"));
        bench.write("p.yaml", bench.read("p.yaml").replaceFirst("load: load", "load: other"));
        refused("another load");
    }

    @Test
    void aFieldMethodAddsColumnsTotalsAndDoubts() {
        String analysis = CROSSLAND + "require: {safetyFactor: 1.5}, then: [";
        AnalysisResult result = run(RESULTS, SINE, analysis + "share]");
        assertEquals(0.5, worst(result, "fatigueIndex"), 1e-9);
        assertEquals(100.0 / (4 * (100 + 90 + 80 + 70)), worst(result, "share"), 1e-9);
        Review.Listing totals = result.field().review().listings().stream()
                .filter(listing -> "totals".equals(listing.key()))
                .findFirst()
                .orElseThrow();
        assertEquals(4 * 340 / 200.0, (Double) totals.rows().getFirst().get("value"), 1e-9);
        assertTrue(result.hotSpots().getFirst().explanation().notes().contains("Shared."));
        assertEquals(Verdict.PASS, result.verdict());
        assertEquals(
                Verdict.INCONCLUSIVE,
                run(RESULTS, SINE, analysis + "{id: share, settings: {doubt: true}}]")
                        .verdict());
        bench.project(Workbench.CURVE, RESULTS, SINE, "criterion: stress-life, screening: hot-spots, then: [share]");
        refused("turn screening off");
    }

    @Test
    void partsOfAllStepsMergeToTheFilesOfOneRun() {
        bench.model("m.frd", 199, List.of(x -> Workbench.axial(100 - x / 2.0)));
        twoPasses(500, "criterion: crossland, stages: [plus], then: [share]");
        job().run(bench.file("one"), Job.Reuse.NOTHING);
        for (String part : List.of("1/2", "2/2")) {
            job().runPart(bench.file("two"), Part.parse(part), Job.Reuse.NOTHING);
        }
        job().merge(bench.file("two"));
        for (String name : List.of("a.csv", "b.csv", "summary.json")) {
            assertEquals(bench.read("one/" + name), bench.read("two/" + name), name);
        }
    }

    @Test
    void aRunFillsTheModelsResultsButAddsNoneToAYamlFile() {
        Path file = bench.project(Workbench.STEEL, RESULTS, SINE, CROSSLAND + "require: {safetyFactor: 3}");
        String text = bench.read("p.yaml");
        Project project = ProjectFiles.open(file);
        job(project).run(bench.file("out"), Job.Reuse.NOTHING);
        job(project).run(bench.file("out"), Job.Reuse.FINISHED);
        assertEquals(1, project.getResults().size());
        ProjectFiles.save(project, file);
        assertEquals(text, bench.read("p.yaml"));

        assertEquals(
                3,
                bench.command("run", "out", "--model", bench.file("m.xmi").toString())
                        .status());
        Result result = ProjectFiles.load(bench.file("m.xmi")).getResults().getFirst();
        assertEquals(
                List.of("a", "out", FACTOR, 1L, "fail"),
                List.of(
                        result.getAnalysis().getName(),
                        result.getFolder(),
                        result.getQuantity(),
                        result.getNode(),
                        result.getVerdict()));
        assertEquals(2, result.getWorst(), 1e-9);
    }

    @Test
    void stepsKeepTheirSpellingWhenSavedAndFollowEdits() {
        Path file = bench.project(
                Workbench.STEEL,
                RESULTS + ", sampler: toe",
                SINE,
                CROSSLAND + "stages: [plus, {id: unwary}], then: [share]");
        String text = bench.read("p.yaml");
        Project project = ProjectFiles.open(file);
        ProjectFiles.save(project, file);
        assertEquals(text, bench.read("p.yaml"));
        Analysis analysis = project.getAnalyses().getFirst();
        Setting setting = ModelFactory.eINSTANCE.createSetting();
        setting.setKey("stress");
        setting.setValue("7");
        analysis.getStages().getFirst().getSettings().add(setting);
        analysis.getStages().move(0, 1);
        analysis.getThen().clear();
        project.getComponents().getFirst().getSampler().setId("first-node");
        ProjectFiles.save(project, file);
        assertTrue(EcoreUtil.equals(project, ProjectFiles.load(file)), bench.read("p.yaml"));
    }

    @Test
    void casesThatOutgrowMemoryAreReadByPages() {
        bench.model("m.frd", 199, List.of(Workbench::axial, x -> Workbench.shear(-x)));
        Project project = ProjectFiles.open(bench.project(Workbench.STEEL, RESULTS, SINE, "criterion: crossland"));
        ComponentModel model =
                new ComponentModel(project.getComponents().getFirst(), new InputFiles(engine.registry(), folder));
        CaseData data = CaseData.stress(
                new CaseData.Request(model, new int[] {0, 1}, 10, 800, List.of(), 10_000, Workers.all()));
        new Random(1).ints(2000, 10, 800).parallel().forEach(site -> {
            double[] sum = new double[6];
            data.add(0, site, 2, sum, 0);
            data.add(1, site, 1, sum, 0);
            int x = site / 4;
            assertTrue(data.has(site));
            assertArrayEquals(new double[] {2 * x, 0, 0, -x, 0, 0}, sum);
        });
    }
}
