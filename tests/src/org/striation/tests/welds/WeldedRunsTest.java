package org.striation.tests.welds;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.striation.api.InputException;
import org.striation.api.result.AnalysisResult;
import org.striation.api.result.HotSpot;
import org.striation.api.result.ResultField;
import org.striation.api.result.Verdict;
import org.striation.engine.Engine;
import org.striation.engine.work.Workers;
import org.striation.model.io.ProjectFiles;
import org.striation.tests.Cli;

/** Whole runs on a plate with a gusset on each face, whose upper toe ends at (82, 0, 5) in node 125. */
class WeldedRunsTest {
    private static final Path GUSSET = ToeStressesTest.DATA.resolve("gusset-coarse.frd");
    private static final String UPPER = "{name: upper, near: [82, 0, 5], curve: iiw-90}";
    private static final String TOES =
            "{name: toes, component: part, load: pull, criterion: weld, require: {life: 1e5}}";
    private static final String PARENT =
            "{name: parent, component: part, load: pull, criterion: two-curve, require: {life: 1e5}}";

    @TempDir
    Path folder = Path.of("");

    private Path project(Path results, String keys, String analyses) throws IOException {
        return Files.writeString(
                folder.resolve("p.yaml"),
                "striation: 1\nmaterials: [{name: s, from: S355}]\ncomponents:\n  - name: part\n    material: s\n    results: "
                        + results + "\n    " + keys
                        + "\nloads: [{name: pull, channels: [{case: 1, sine: {amplitude: 0.5}}]}]\nanalyses: ["
                        + analyses + "]\n");
    }

    private Cli run(String keys, String analyses) throws IOException {
        return Cli.run("run", project(GUSSET, keys, analyses), "--out", folder.resolve("out"));
    }

    private List<AnalysisResult> compute(Path results, String keys, String analyses) throws IOException {
        return Engine.installed()
                .prepare(ProjectFiles.open(project(results, keys, analyses)), List.of(), Workers.all())
                .compute()
                .analyses();
    }

    @Test
    void assessesTheToeAndLeavesItOutOfTheParentMetal() throws IOException {
        List<AnalysisResult> both = compute(GUSSET, "welds: [" + UPPER + "]", TOES + ", " + PARENT);
        AnalysisResult toes = both.getFirst();
        HotSpot worst = toes.hotSpots().getFirst();
        assertEquals(Verdict.PASS, toes.verdict());
        assertEquals(List.of(125, "upper"), List.of(worst.node(), worst.side()));
        assertEquals(2e6 * Math.pow(90 / 137.62, 3), worst.values().get("life"), 1000);
        assertTrue(
                toes.warnings().stream().anyMatch(text -> text.contains("near: [52, 12, -5] (100 %)")),
                "the lower toe");

        ResultField parent = both.getLast().field();
        IntStream.range(0, toes.field().rows())
                .forEach(row -> assertTrue(parent.row(toes.field().node(row)) < 0));
        assertEquals(parent.mesh().nodeCount(), parent.rows() + toes.field().rows());
        assertTrue(parent.review().exclusions().getFirst().contains("the toe of the weld upper"));
        assertFalse(parent.review().openFlags().contains("welds-unassessed"));
    }

    private List<String> openFlags(String keys, String analyses) throws IOException {
        return compute(GUSSET, keys, analyses).getFirst().field().review().openFlags();
    }

    @Test
    void aSlipGivesNoPass() throws IOException {
        String welds = "welds: [" + UPPER + "]";
        assertTrue(openFlags(welds, PARENT).contains("welds-unassessed"));
        assertTrue(openFlags(welds, PARENT + ", " + TOES.replace(", require: {life: 1e5}", ""))
                .contains("welds-unassessed"));
        assertEquals(List.of("toe-left-out"), openFlags(welds + "\n    exclude: [{sphere: [82, 0, 5, 8]}]", TOES));
        assertEquals(List.of("toe-averaged"), openFlags(welds.replace("}", ", stress: linearised}"), TOES));
    }

    private static String crack(String name, String more) {
        return "{name: " + name
                + ", component: part, load: pull, criterion: crack-growth, require: {life: 1e4}, parameters:"
                + " {initialDepth: 0.2, initialHalfLength: 1, growthCurve: steel-design, toughness: 3000" + more + "}}";
    }

    private static double life(AnalysisResult result) {
        return result.hotSpots().getFirst().values().get("life");
    }

    @Test
    void aCrackTakesTheStructuralStressWhateverTheCurveTakes() throws IOException {
        double structural =
                life(compute(GUSSET, "welds: [" + UPPER + "]", crack("c", "")).getFirst());
        for (String kind : List.of("nominal, settings: {distance: 20}", "linearised-membrane")) {
            String welds = "welds: [" + UPPER.replace("}", ", stress: " + kind + "}") + "]";
            assertEquals(structural, life(compute(GUSSET, welds, crack("c", "")).getFirst()));
        }
    }

    @Test
    void aMilderValueThanTheModelsIsWeighedAgainstTheRequirement() throws IOException {
        String welds = "welds: ["
                + UPPER.replace("iiw-90", "'class=90 slope=3 referenceThickness=5 thicknessExponent=0.3'") + "]";
        // The plate's 10 mm leave 559,000 / 2^0.9 = 300,000 cycles.
        String thin = TOES.replace("require", "parameters: {thickness: 5}, require");
        List<AnalysisResult> results = compute(
                GUSSET,
                welds,
                String.join(
                        ", ",
                        thin.replace("1e5", "3.1e5"),
                        thin.replace("toes", "far").replace("1e5", "2.9e5"),
                        crack("c", ", thickness: 2")));
        assertEquals(
                List.of("overrides-model"), results.getFirst().field().review().openFlags());
        assertEquals(Verdict.PASS, results.get(1).verdict());
        assertTrue(results.getLast().field().flags().stream().anyMatch(flag -> "overrides-model".equals(flag.id())));
    }

    @Test
    void theToeOfTheGreatestRangeMustBeNamed() throws IOException {
        String onGusset = Cli.run("welds", GUSSET)
                .out()
                .lines()
                .filter(line -> line.contains("near:"))
                .toList()
                .getLast();
        String welds = "welds:\n  " + onGusset.replace("CHOOSE", "iiw-90");
        AnalysisResult lax = compute(GUSSET, welds, TOES.replace("1e5", "1e4")).getFirst();
        assertFalse(lax.field().review().openFlags().contains("toe-unnamed"));
        // The toe that is left out lasts 559,000 cycles.
        AnalysisResult strict =
                compute(GUSSET, welds, TOES.replace("1e5", "1e6")).getFirst();
        assertEquals(Verdict.INCONCLUSIVE, strict.verdict());
        assertTrue(strict.field().review().openFlags().contains("toe-unnamed"));
    }

    @Test
    void aRoundedToeMustBeNamedToo() throws IOException {
        String upper = "welds: [{name: upper, near: [5, 12, 0], curve: iiw-90}]";
        // The toe on the plate has 196 MPa, and lasts 3e6 cycles.
        AnalysisResult result = compute(
                        ToeStressesTest.DATA.resolve("transverse-notch.frd"), upper, TOES.replace("1e5", "1e7"))
                .getFirst();
        assertEquals(Verdict.INCONCLUSIVE, result.verdict());
        assertTrue(result.field().review().openFlags().contains("toe-unnamed"));
    }

    @Test
    void aToeNamedTwiceAndAnUnusedComponentAreOnlyWarnedOf() throws IOException {
        String keys = "welds: [" + UPPER + ", " + UPPER.replace("upper", "lower")
                + "]\n  - {name: spare, material: s, results: " + GUSSET + ", welds: [" + UPPER + "]}";
        AnalysisResult result = compute(GUSSET, keys, TOES).getFirst();
        assertEquals(Verdict.PASS, result.verdict());
        assertTrue(result.warnings().stream().anyMatch(text -> text.contains("'upper' and 'lower' name the same toe")));
        assertTrue(
                result.warnings().stream().anyMatch(text -> text.contains("no analysis uses the component 'spare'")));
    }

    @Test
    void amongEndlessLivesTheGreatestRangeIsTheHotSpot() throws IOException {
        String welds = "welds: [" + UPPER.replace("iiw-90", "'class=500 slope=3 cutoff=1e7'") + "]";
        AnalysisResult result = compute(GUSSET, welds, TOES).getFirst();
        assertEquals(Double.POSITIVE_INFINITY, life(result));
        assertEquals(List.of(125), result.hotSpots().stream().map(HotSpot::node).toList());
    }

    /** Along the gusset's flank, the stress runs with the toe and next to none crosses it. */
    @Test
    void aToeWithoutStressAcrossItHasALifeAndNoDoubt() throws IOException {
        AnalysisResult result =
                compute(GUSSET, "welds: [" + UPPER + "]", crack("c", "")).getFirst();
        assertEquals(Verdict.PASS, result.verdict());
        assertTrue(Arrays.stream(result.field().values("life")).allMatch(Double::isFinite));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "detectableDepth: 0.1 | below initialDepth",
                "geometry: centre | surface or edge",
                "finalDepth: 9 | ends at 8 mm"
            })
    void refusesACrackBeforeAnythingRuns(String key, String message) throws IOException {
        Path file = project(GUSSET, "welds: [" + UPPER + "]", TOES + ", " + crack("late", ", " + key));
        String error = assertThrows(
                        InputException.class,
                        () -> Engine.installed().prepare(ProjectFiles.open(file), List.of(), Workers.all()))
                .getMessage();
        assertTrue(error.contains("p.yaml:9: the analysis 'late': the weld upper") && error.contains(message), error);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "locations: all | names none",
                "welds: [{name: a, curve: iiw-90}] | 'near'",
                "welds: [{name: a, near: [82, 0], curve: iiw-90}] | three numbers",
                "welds: [{name: a, near: [0.082, 0, 0.005], curve: iiw-90}] | no toe lies near",
                "welds: [{name: a, near: [82, 0, 5], stress: hot-spot-0.4-1}] | hot-spot-0.4-1.0",
                "welds: [{name: a, near: [82, 0, 5], settings: {toward: 1 2 3}}] | towards",
                "welds: [{name: a, near: [82, 0, 5], curve: iiw-90, settings: {distance: 20}}] | stress: nominal",
                "welds: [{name: a, near: [82, 0, 5], curve: CHOOSE}] | CHOOSE"
            })
    void refusesABadWeld(String keys, String message) throws IOException {
        run(keys, TOES).refused(message.replace("'", ""));
    }

    @Test
    void aSetOfTheDeckNamesTheEndOfAnExpandedShell() throws IOException {
        ResultField field = compute(
                        ToeStressesTest.DATA.resolve("gusset-shell.frd"),
                        "welds: [{name: end, set: TOE, curve: iiw-90}]",
                        TOES)
                .getFirst()
                .field();
        assertEquals(173.25, Arrays.stream(field.values("stressRange")).max().orElseThrow(), 0.1);
    }

    @Test
    void theListedLinesRunInPartsAsWhole() throws IOException {
        String lines = Cli.run("welds", GUSSET).succeeded().out();
        assertEquals(4, lines.lines().filter(line -> line.contains("near:")).count());
        String kept = lines.lines().limit(5).collect(Collectors.joining("\n")).replace("CHOOSE", "iiw-90");
        run(kept.strip(), TOES).succeeded();
        Path parts = folder.resolve("parts");
        Cli.run("run", folder.resolve("p.yaml"), "--out", parts, "--part", "1/2")
                .succeeded();
        Cli.run("run", folder.resolve("p.yaml"), "--out", parts, "--part", "2/2")
                .succeeded();
        Cli.run("merge", folder.resolve("p.yaml"), "--out", parts).succeeded();
        assertEquals(Files.readString(folder.resolve("out/toes.csv")), Files.readString(parts.resolve("toes.csv")));
        String report = Files.readString(parts.resolve("report.html"));
        assertTrue(report.contains("The damage along the toe of toe-2"));
        assertTrue(report.contains("Across the toe"));
        assertTrue(report.contains("The root of a weld is not assessed"));
    }
}
