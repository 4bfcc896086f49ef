package org.striation.tests.weldlife;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.striation.tests.weldlife.Histories.assertClose;
import static org.striation.tests.weldlife.Histories.axial;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.striation.api.result.HotSpot;
import org.striation.engine.Engine;
import org.striation.engine.work.Workers;
import org.striation.model.io.ProjectFiles;
import org.striation.tests.Cli;

/** Welds and cracks in a model, under duty cycles and vibration. Case 1 is 100 MPa of tension, and case 2 of bending. */
class WholeLoadTest {
    private static final String MODEL = Path.of("tests/data/welds/transverse-coarse.frd")
            .toAbsolutePath()
            .toString()
            .replace('\\', '/');
    private static final String CRACK =
            "criterion: crack-growth, parameters: {initialDepth: 0.3, initialHalfLength: 1.5,"
                    + " finalDepth: 6, growthCurve: steel-design}";

    @TempDir
    Path folder;

    private Path project(String weld, String loads, String analysis) throws IOException {
        return Files.writeString(
                folder.resolve("p.yaml"),
                "striation: 1\nmaterials: [{name: steel, properties: {youngsModulus: 210000}}]\n"
                        + "components: [{name: part, material: steel, results: '" + MODEL + "'"
                        + (weld.isEmpty() ? "" : ", welds: [{name: toe, near: [12, 0, 5], " + weld + "}]") + "}]\n"
                        + "loads: [" + loads + "]\nanalyses: [{name: a, component: part, load: load, " + analysis
                        + "}]\n");
    }

    private HotSpot worst(String weld, String loads, String analysis) throws IOException {
        return Engine.installed()
                .prepare(ProjectFiles.open(project(weld, loads, analysis)), List.of(), Workers.all())
                .compute()
                .analyses()
                .getFirst()
                .hotSpots()
                .getFirst();
    }

    private double life(String curve, String loads, String analysis) throws IOException {
        return worst("stress: hot-spot-0.5-1.5, curve: " + curve, loads, analysis)
                .values()
                .get("life");
    }

    private String signal(String name, String rows) throws IOException {
        Files.writeString(folder.resolve(name + ".csv"), "t,b\n" + rows);
        return "{name: " + name + ", channels: [{case: 1, signal: " + name + ".csv, column: t}, {case: 2, signal: "
                + name + ".csv, column: b}]}";
    }

    /** Each event alone lies below the fatigue limit or the threshold, or has a constant amplitude. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"ec3-90|criterion: weld", "iiw-90|criterion: weld", "iiw-90|" + CRACK})
    void eventsGiveTheLifeOfTheirSequence(String curve, String analysis) throws IOException {
        String large = "0,0\n0.8,0\n";
        String small = "0,0\n0,0.36\n";
        String other = "-0.1,0\n0.2,0.1\n";
        double written = life(curve, signal("load", large + (small.repeat(40) + other).repeat(3)), analysis);
        String parts = String.join(", ", signal("large", large), signal("small", small), signal("other", other));
        assertClose(
                written,
                life(
                        curve,
                        parts + ", {name: inner, events: [{load: small, repeats: 40}, {load: other}]},"
                                + " {name: load, events: [{load: large}, {load: inner, repeats: 3}]}",
                        analysis),
                1e-6);
        assertClose(
                4 * life(curve, signal("load", large + small.repeat(40)), analysis),
                life(
                        curve,
                        parts + ", {name: load, events: [{load: large, repeats: 0.25}, {load: small, repeats: 10}]}",
                        analysis),
                1e-6);
    }

    @Test
    void aToeHasTheLifeOfItsRange() throws IOException {
        HotSpot spot = worst(
                "stress: hot-spot-0.5-1.5, curve: iiw-100, settings: {partialFactor: 1.2}",
                signal("load", "0,0\n1,0\n"),
                "criterion: weld");
        assertClose(
                2e6 * Math.pow(100 / (1.2 * spot.values().get("stressRange")), 3),
                spot.values().get("life"),
                0.01);
        assertTrue(String.join(" ", spot.explanation().notes()).contains("partial factor 1.2"));
    }

    @Test
    void theMasterCurveTakesItsBendingFromTheWall() throws IOException {
        HotSpot spot = worst(
                "stress: linearised-at-0.4t, curve: asme-steel-mean", signal("load", "0,0\n0,1\n"), "criterion: weld");
        double equivalent = spot.values().get("stressRange") / 0.91 * Math.pow(16, 2.0 / 9) / (0.696 / 0.523);
        assertClose(Math.pow(19_930.2 / equivalent, 1 / 0.3195), spot.values().get("life"), 0.03);
    }

    @Test
    void aCrackAtAToeIsThatOfALoneHistory() throws IOException {
        String weld = "stress: hot-spot-0.5-1.5, curve: iiw-90";
        String load = signal("load", "0,0\n1,0\n");
        double range = worst(weld, load, "criterion: weld").values().get("stressRange");
        String alone = "geometry=surface thickness=10 footprint=24 initialDepth=0.3 initialHalfLength=1.5 finalDepth=6"
                + " growthCurve=steel-design";
        double life = worst(weld, load, CRACK).values().get("life");
        assertClose(Histories.assess("crack-growth", axial(0, range), alone).value("life"), life, 0.1);
        assertTrue(
                worst("", load, CRACK).values().get("life") > 1.5 * life, "without the toe there is no magnification");
    }

    /** A band of 2 Hz about 100 Hz is narrow, so its ranges follow Rayleigh. */
    @Test
    void aNarrowBandDoesRayleighsDamage() throws IOException {
        Files.writeString(folder.resolve("psd.csv"), "frequency [Hz],psd [1/Hz]\n99,0.02\n101,0.02\n");
        String random = "duration: 60, random: [{case: 1, psd: psd.csv}]";
        String weld = "stress: hot-spot-0.5-1.5, curve: dnv-D-free";
        String cycle = signal("cycle", "0,0\n1,0\n");
        double unit = 1
                / worst(weld, cycle + ", {name: load, events: [{load: cycle}]}", "criterion: weld")
                        .values()
                        .get("life");
        double expected = unit * 6000 * Math.pow(2 * Math.sqrt(2) * 0.2, 3) * 0.75 * Math.sqrt(Math.PI);
        assertClose(
                expected,
                worst(weld, "{name: load, " + random + "}", "criterion: weld")
                        .values()
                        .get("damage"),
                0.01);
        String both = cycle + ", {name: shaker, " + random
                + "}, {name: load, events: [{load: shaker, repeats: 2}, {load: cycle, repeats: 3000}]}";
        assertClose(
                2 * expected + 3000 * unit,
                worst(weld, both, "criterion: weld").values().get("damage"),
                0.01);
    }

    @Test
    void iiwsDamageSumCanDenyAPass() throws IOException {
        String weld = "stress: hot-spot-0.5-1.5, curve: iiw-90";
        String load = signal("load", "0,0\n1,0\n0,0\n0.7,0\n");
        String require = "criterion: weld, require: {life: "
                + Math.round(0.7 * worst(weld, load, "criterion: weld").values().get("life")) + "}";
        Cli run = Cli.run("run", project(weld, load, require), "--out", folder.resolve("out"));
        assertEquals(3, run.status(), run.err());
        assertTrue((run.out() + run.err()).contains("miner-sum"), run.out());
    }

    @Test
    void aWrongPairingNamesItsWeld() throws IOException {
        Path project = project(
                "stress: hot-spot-0.5-1.5, curve: iiw-notch-steel-r1", signal("load", "0,0\n1,0\n"), "criterion: weld");
        Cli.run("run", project, "--out", folder.resolve("out")).refused("the weld toe", "effective notch stress");
    }
}
