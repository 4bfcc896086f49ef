package org.striation.tests.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.striation.tests.engine.Workbench.CURVE;
import static org.striation.tests.engine.Workbench.STEEL;
import static org.striation.tests.engine.Workbench.axial;
import static org.striation.tests.engine.Workbench.shear;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.striation.api.criterion.Flag;
import org.striation.api.result.AnalysisResult;
import org.striation.api.result.HotSpot;
import org.striation.engine.Engine;
import org.striation.engine.Job;
import org.striation.engine.work.Workers;
import org.striation.model.io.ProjectFiles;

/** Units, sets, materials and hot spots. The model has peaks of 150 MPa at x = 10 and 120 MPa at x = 30. */
class ComponentsTest {
    private static final String MODEL = "results: m.frd";
    private static final String SINE = "{name: load, channels: [{case: 1, sine: {amplitude: 1}}]}";
    private static final String DANG_VAN = "criterion: dang-van";
    private static final String FACTOR = "safetyFactor";

    private Workbench bench;

    @BeforeEach
    void writeModel(@TempDir Path folder) {
        bench = new Workbench(folder);
        bench.model("m.frd", 40, List.of(x -> axial(Math.max(150 - 5 * Math.abs(x - 10), 120 - 5 * Math.abs(x - 30)))));
    }

    @Test
    void hotSpotsAreTheDistinctPeaks() {
        bench.project(STEEL, MODEL, SINE, DANG_VAN);
        List<HotSpot> spots = bench.result().hotSpots();
        assertEquals(List.of(10.0, 30.0), spots.stream().map(HotSpot::x).toList());
        assertEquals(200.0 / 120, spots.get(1).values().get(FACTOR), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"Pa, 1e-6", "psi, 0.006894757293", "ksi, 6.894757293"})
    void convertsUnits(String unit, double megapascals) {
        bench.project(STEEL, MODEL + ", units: {stress: " + unit + ", length: in}", SINE, DANG_VAN);
        assertEquals(1, bench.worst(FACTOR) * 150 * megapascals / 200, 1e-8);
        assertEquals(254, bench.result().hotSpots().getFirst().x(), 1e-9);
    }

    @Test
    void warnsOfStressInPascals() {
        bench.model("m.frd", 1, List.of(_ -> axial(1e8)));
        bench.project(STEEL, MODEL, SINE, DANG_VAN);
        assertTrue(bench.result().warnings().getFirst().contains("units: {stress: Pa}"));
    }

    @Test
    void flagsAStaticOverloadThatTheCriterionCannotSee() {
        bench.model("m.frd", 1, List.of(_ -> shear(600)));
        bench.project(STEEL, MODEL, "{name: load, channels: [{case: 1, sine: {amplitude: 0.01, mean: 1}}]}", DANG_VAN);
        assertEquals(
                "above-strength",
                bench.result().hotSpots().getFirst().flags().getFirst().id());
    }

    @Test
    void aRegionHasItsOwnMaterial() {
        bench.project(
                STEEL + ", {name: weld, properties: {tensionLimit: 100, torsionLimit: 60}}",
                MODEL + ", sets: [{name: seam, box: [25, 0, 0, 35, 1, 1]}], regions: [{set: seam, material: weld}]",
                SINE,
                DANG_VAN);
        List<HotSpot> spots = bench.result().hotSpots();
        assertEquals(100.0 / 120, spots.get(0).values().get(FACTOR), 1e-9);
        assertEquals(200.0 / 150, spots.get(1).values().get(FACTOR), 1e-9);
    }

    @Test
    void assessesOnlyTheLocationsAskedFor() {
        bench.project(STEEL, MODEL + ", sets: [{name: end, nodes: 1-8}], locations: end", SINE, DANG_VAN);
        assertEquals(8, bench.result().field().rows());
        assertEquals(200.0 / 105, bench.worst(FACTOR), 1e-9);
    }

    @Test
    void joinsOneFileForEachCase() {
        bench.model("n.frd", 40, List.of(_ -> axial(-100)));
        bench.project(
                STEEL,
                "results: [m.frd, n.frd]",
                "{name: load, channels: [{case: 1, sine: {amplitude: 1}}, {case: 2, sine: {amplitude: 1}}]}",
                DANG_VAN);
        assertEquals(4, bench.worst(FACTOR), 1e-9);
        bench.model("n.frd", 39, List.of(_ -> axial(-100)));
        bench.command("run", "out").refused("n.frd", "same nodes");
    }

    @Test
    void surfaceAndSizeFactorsLowerTheLongLifeStrength() {
        bench.project(STEEL, MODEL, SINE, DANG_VAN + ", parameters: {surfaceFactor: 0.8, sizeFactor: 0.9}");
        assertEquals(0.72 * 200 / 150, bench.worst(FACTOR), 1e-9);
        double amplitude = 0.8 * 1000 * Math.pow(2e6, -0.2) / 150;
        bench.project(
                CURVE,
                MODEL,
                SINE.replace("amplitude: 1", "amplitude: " + amplitude),
                "criterion: stress-life, parameters: {surfaceFactor: 0.8}");
        assertEquals(1e6, bench.worst("life"), 1e3);
    }

    @ParameterizedTest
    @CsvSource({"'', 1", "'residualStress: 100 0 0 0 0 0', 0.9", "'residualStress: [-100, 0, 0, 0, 0, 0]', 1.1"})
    void theSafetyFactorHoldsAResidualStress(String parameters, double share) {
        // Dang Van in tension: amplitude × 0.625 + mean × 0.125 = 125.
        bench.project(STEEL, MODEL, SINE, DANG_VAN + ", parameters: {" + parameters + "}");
        assertEquals(share * 200 / 150, bench.worst(FACTOR), 1e-7);
    }

    @ParameterizedTest
    @CsvSource({"whole, 1.1111111", "amplitude, 1.1333333"})
    void scalesTheWholeLoadOrItsAmplitude(String scaling, double expected) {
        bench.project(
                STEEL,
                MODEL,
                SINE.replace("amplitude: 1", "amplitude: 1, mean: 1"),
                DANG_VAN + ", parameters: {scaling: " + scaling + "}");
        assertEquals(expected, bench.worst(FACTOR), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void screeningKeepsTheWorstNodeAndBoundsTheRest(boolean torsion) {
        bench.model("m.frd", 40, List.of(x -> torsion ? shear(5 * x + 1) : axial(5 * x + 1)));
        bench.project(CURVE, MODEL, SINE, "criterion: stress-life");
        AnalysisResult full = bench.result();
        bench.project(CURVE, MODEL, SINE, "criterion: stress-life, screening: hot-spots");
        AnalysisResult screened = bench.result();
        assertEquals(
                1,
                screened.hotSpots().getFirst().values().get("life")
                        / full.hotSpots().getFirst().values().get("life"),
                1e-6);
        assertEquals(List.of(Flag.BOUND), screened.field().flags(0));
        for (int row = 0; row < full.field().rows(); row++) {
            assertTrue(screened.field().values("damage")[row] >= full.field().values("damage")[row] * (1 - 1e-6));
        }
    }

    @Test
    void theAnalysesOfAComponentReadItsCasesOnce() throws IOException {
        Path project =
                bench.project(STEEL, MODEL, SINE, DANG_VAN + "}, {name: b, component: part, load: load, " + DANG_VAN);
        Job job = Engine.installed().prepare(ProjectFiles.open(project), List.of(), Workers.all());
        double[] first = job.field("a").values(FACTOR);

        // Only a second reading could notice this, since the size and the date stay.
        FileTime date = Files.getLastModifiedTime(bench.file("m.frd"));
        Files.setLastModifiedTime(bench.write("m.frd", bench.read("m.frd").replace('5', '?')), date);

        assertArrayEquals(first, job.field("b").values(FACTOR));
    }

    @Test
    void aMissedRequirementGivesStatusThree() {
        bench.project(STEEL, MODEL, SINE, DANG_VAN + ", require: {safetyFactor: 1.3}");
        assertEquals(0, bench.command("run", "out").status());
        bench.project(STEEL, MODEL, SINE, DANG_VAN + ", require: {safetyFactor: 1.4}");
        assertEquals(3, bench.command("run", "out").status());
        bench.project(STEEL, MODEL, SINE, DANG_VAN + ", require: {life: 10}");
        bench.command("run", "out").refused("gives no life");
    }

    @Test
    void aResidualStressLiesInTheFreeSideOfAnEdge() {
        // The end x = 0 carries the load, as a plane of symmetry does.
        bench.model("m.frd", 1, List.of(_ -> axial(150)));
        bench.project(STEEL, MODEL, SINE, "criterion: findley, parameters: {residualStress: 100}");
        double onEdge = bench.worst(FACTOR);
        bench.project(STEEL, MODEL, SINE, "criterion: findley, parameters: {residualStress: 100 100 0 0 0 0}");
        assertEquals(bench.worst(FACTOR), onEdge, 1e-4);
    }

    @ParameterizedTest
    @CsvSource({"150, 150, 1.3333333", "50, 300, 1.3333333", "50, 100, 4"})
    void eachSideOfAMaterialBoundaryHasItsOwnMaterial(double soft, double hard, double expected) {
        String table =
                "node,material,sxx,syy,szz,sxy,syz,szx\n1,1,10,0,0,0,0,0\n2,1,%s,0,0,0,0,0\n2,2,%s,0,0,0,0,0\n3,2,10,0,0,0,0,0\n";
        bench.write("m.csv", String.format(Locale.ROOT, table, soft, hard));
        bench.project(
                STEEL + ", {name: hard, properties: {tensionLimit: 400, torsionLimit: 250}}",
                "results: m.csv, regions: [{set: material 2, material: hard}]",
                SINE,
                DANG_VAN);
        assertEquals(expected, bench.worst(FACTOR), 1e-6);
    }

    @Test
    void aMaterialDoesNotClaimTheSidesOfOneWithALongerName() {
        bench.write("m.csv", "node,material,sxx,syy,szz,sxy,syz,szx\n1,core,50,0,0,0,0,0\n1,core weld,100,0,0,0,0,0\n");
        bench.project(
                STEEL + ", {name: hard, properties: {tensionLimit: 400, torsionLimit: 250}}",
                "results: m.csv, regions: [{set: core, material: hard}]",
                SINE,
                DANG_VAN);
        assertEquals(200.0 / 100, bench.worst(FACTOR), 1e-6);
    }
}
