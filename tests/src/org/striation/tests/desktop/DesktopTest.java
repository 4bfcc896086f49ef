package org.striation.tests.desktop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.striation.model.Analysis;
import org.striation.model.Project;
import org.striation.model.Step;
import org.striation.model.io.ProjectFiles;
import org.striation.tests.Cli;
import org.striation.tests.Product;

/** Starts the built desktop product on an X server of its own, and has {@link Tours} work it. */
class DesktopTest {
    private static final String MANIFEST = """
            Manifest-Version: 1.0
            Bundle-ManifestVersion: 2
            Bundle-SymbolicName: org.striation.tests.desktop;singleton:=true
            Bundle-Version: 1.0.0
            Require-Bundle: org.striation.api,org.eclipse.swt,org.eclipse.ui.forms,
             org.eclipse.core.runtime,org.eclipse.e4.core.di.annotations
            """;
    private static final String EXTENSIONS = """
            <plugin>
              <extension id="driver" point="org.eclipse.e4.workbench.model">
                <processor beforefragment="false" class="org.striation.tests.desktop.Driver"/>
              </extension>
              <extension point="org.striation.api.criteria">
                <criterion id="slow" name="Slow" homogeneous="true" class="org.striation.tests.desktop.SlowCriterion">
                  <parameter name="pause" unit="ms" default="0" min="0" max="100" description="The wait at each node"/>
                  <quantity name="fatigueIndex"/>
                </criterion>
              </extension>
              <extension point="org.striation.api.stages">
                <stage id="acme-scale" name="Load factor" phase="scale" class="org.striation.tests.desktop.VendorSteps"
                    description="Multiplies the stress." citation="Acme note 1">
                  <parameter name="factor" default="1" min="0" description="The factor on the stress"/>
                </stage>
              </extension>
              <extension point="org.striation.api.loadKinds">
                <loadKind id="acme-peak" name="Reversed peak" keys="channels" class="org.striation.tests.desktop.VendorSteps"
                    description="One reversed cycle on the case of each channel.">
                  <parameter name="peak" default="1" description="The greatest factor"/>
                </loadKind>
              </extension>
              <extension point="org.striation.api.fieldMethods">
                <fieldMethod id="acme-rows" name="Row numbers" class="org.striation.tests.desktop.VendorSteps"
                    description="Numbers the rows, and measures a file.">
                  <parameter name="table" type="text" required="true" description="The file to measure"/>
                  <quantity name="rowNumber" worse="higher"/>
                </fieldMethod>
              </extension>
            </plugin>
            """;
    private static final String HAND_WRITTEN = """
            # Checked by hand
            striation: 1
            components:
              - {name: bar, specimen: {shape: round}, material: 42CrMo4}   # no mesh
            loads:
              - name: twist
                channels: [{case: torsion, sine: {amplitude: 1.30e2}}]
            analyses:
              - {name: local, component: bar, load: twist, criterion: crossland}
              # needs a vendor's plug-in
              - {name: foreign, component: bar, load: twist, criterion: acme-wear, parameters: {grit: 0.10}}
            """;

    @TempDir
    Path work;

    private Map<String, String> tour(String name, String server, String... arguments) throws IOException {
        var product = new Product(Product.built("desktop"), work, Map.of("TOUR", name));
        assumeTrue(product.execute("sh", "-c", "command -v xvfb-run").status() == 0, "needs xvfb-run");
        writePlugin(Files.createDirectories(work.resolve("plugins")).resolve("driver.jar"));
        Cli run = product.execute(Stream.concat(
                        Stream.of(
                                "xvfb-run",
                                "-a",
                                "-s",
                                "-screen 0 " + server,
                                "striation",
                                "gui",
                                "--plugins",
                                "plugins"),
                        Stream.of(arguments))
                .toArray());
        assertEquals(0, run.status(), run.out() + run.err());
        assertFalse((run.out() + run.err()).contains("\tat "), run.out() + run.err());
        return run.out()
                .lines()
                .filter(line -> line.startsWith("seen "))
                .map(line -> line.substring("seen ".length()).split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }

    private static void writePlugin(Path jar) throws IOException {
        var manifest = new Manifest(new ByteArrayInputStream(MANIFEST.getBytes(StandardCharsets.UTF_8)));
        try (var out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            out.putNextEntry(new JarEntry("plugin.xml"));
            out.write(EXTENSIONS.getBytes(StandardCharsets.UTF_8));
            for (Class<?> type : List.of(
                    Driver.class,
                    Robot.class,
                    Tours.class,
                    StepsTour.class,
                    ShakerTour.class,
                    SlowCriterion.class,
                    VendorSteps.class)) {
                String name = type.getName().replace('.', '/') + ".class";
                out.putNextEntry(new JarEntry(name));
                try (InputStream in = type.getResourceAsStream("/" + name)) {
                    in.transferTo(out);
                }
            }
        }
    }

    private static double cell(String row, int column) {
        return Double.parseDouble(row.split("\\|")[column]);
    }

    /** The safety factor in a result table, at the node of a row of hot spots. */
    private static double tabulated(List<String> table, String row) {
        int column = List.of(table.getFirst().split(",")).indexOf("safetyFactor");
        String node = row.split("\\|")[1] + ",";
        return Double.parseDouble(table.stream()
                .filter(line -> line.startsWith(node))
                .findFirst()
                .orElseThrow()
                .split(",")[column]);
    }

    @Test
    void goesFromAResultFileToNumbersThatBatchRepeats() throws IOException {
        byte[] model = Files.readAllBytes(
                Files.copy(Path.of("examples/notched-bar/notched-bar.frd"), work.resolve("bar.frd")));
        Files.write(work.resolve("cut.frd"), Arrays.copyOf(model, model.length / 2));
        Files.writeString(work.resolve("signal.csv"), "time,bending,other\n0,0,1\n1,2,1\n2,-1,1\n3,1,1\n4,-2,1\n");
        Map<String, String> seen = tour("whole-job", "1440x900x24");

        assertTrue(seen.get("advised").startsWith("[Two-curve method|"), seen.toString());
        assertTrue(seen.get("contents").contains("3 load cases"), seen.toString());
        assertTrue(seen.get("problem").contains("finite number"), seen.toString());
        assertEquals("The wait at each node (from 0 up to 100)", seen.get("help"));
        assertEquals(2, cell(seen.get("quick"), 1), 1e-4, "torsion at half the limit of 260 MPa");
        assertEquals(2 * cell(seen.get("first"), 2), cell(seen.get("reopened"), 2), 2e-4, "half the load");
        assertEquals(cell(seen.get("reopened"), 2), cell(seen.get("compared"), 2));
        String saved = Files.readString(work.resolve("bar.yaml"));
        assertTrue(saved.contains("{case: 2, signal: signal.csv, column: bending, scale: 0.5}"), saved);
        assertFalse(saved.contains("slow"), saved);

        Cli.run("run", work.resolve("bar.yaml"), "--out", work.resolve("batch")).succeeded();
        List<String> batch = Files.readAllLines(work.resolve("batch/dang-van.csv"));
        assertEquals(batch, Files.readAllLines(work.resolve("results/bar/dang-van.csv")));
        assertEquals(1, tabulated(batch, seen.get("reopened")) / cell(seen.get("reopened"), 2), 1e-4);
        assertEquals(2, tabulated(batch, seen.get("picked")) / cell(seen.get("picked"), 2), 2e-4);
    }

    @Test
    void worksWithoutOpenGlAndKeepsWhatItCannotRun() throws IOException {
        Path project = Files.writeString(work.resolve("hand.yaml"), HAND_WRITTEN);
        Path broken = Files.writeString(work.resolve("broken.yaml"), "striation: 1\nloads:\n\t- name: tabbed\n");
        Files.writeString(
                Files.createDirectories(work.resolve("user folder")).resolve("recent-projects.txt"), broken + "\n");
        Map<String, String> seen = tour("hardships", "1440x900x24 -extension GLX", "hand.yaml");

        assertTrue(
                seen.get("problem").contains("acme-wear") && seen.get("problem").contains("line 11"), seen.toString());
        assertTrue(seen.get("no 3D").contains("no OpenGL"), seen.toString());
        assertEquals(2, cell(seen.get("first"), 2), 1e-4, "torsion at half the limit of 260 MPa");
        assertTrue(seen.get("broken").contains("broken.yaml:3: this line has a tab"), seen.toString());
        assertEquals(HAND_WRITTEN.replace("name: foreign", "name: renamed"), Files.readString(project));
    }

    @Test
    void setsUpAVendorsStepsFromTheirDeclarations() throws IOException {
        Files.copy(Path.of("examples/notched-bar/notched-bar.frd"), work.resolve("bar.frd"));
        Files.writeString(work.resolve("table.txt"), "12345");
        Path project = Files.writeString(work.resolve("steps.yaml"), """
                striation: 1
                components:
                  - {name: bar, results: bar.frd, material: 42CrMo4, locations: surface}
                loads:
                  - {name: service, channels: [{case: 1, sine: {amplitude: 1}}]}
                analyses:
                  - {name: first, component: bar, load: service, criterion: crossland}
                  - {name: second, component: bar, load: service, criterion: crossland}
                  - name: foreign
                    component: bar
                    load: service
                    criterion: crossland
                    stages: [{id: acme-wear, settings: {grit: 0.10}}]
                """);
        Map<String, String> seen = tour("steps", "1366x768x24", "steps.yaml");

        assertTrue(seen.get("missing").contains("'acme-wear'"), seen.toString());
        assertEquals("Acme note 1", seen.get("citation"));
        assertEquals(2, factor(seen.get("first")) / factor(seen.get("second")), 1e-3, "the stage doubles the stress");
        assertTrue(seen.get("left out").contains("the sampler worst-of did not choose it"), seen.toString());
        assertEquals("Table size of the whole part, by acme-rows: 5 bytes", seen.get("total"));
        assertEquals("Stage, scale: acme-scale (factor=2)", seen.get("stage"));
        assertTrue(seen.get("renamed").contains("'first'"), seen.toString());

        Project saved = ProjectFiles.load(project);
        assertEquals("acme-peak", saved.getLoads().getFirst().getKind().getId());
        Analysis second = saved.getAnalyses().getLast();
        assertEquals("worst-of", second.getSampler().getId());
        assertEquals(
                List.of("acme-scale"),
                second.getStages().stream().map(Step::getId).toList());
        assertEquals(List.of(), second.getParameters());
        assertEquals(List.of(), saved.getResults());
    }

    @Test
    void setsUpARandomLoadAndAWeld() throws IOException {
        for (String name :
                List.of("shaker/modes.frd", "shaker/modes.dat", "shaker/profile.csv", "welded-bracket/bracket.frd")) {
            Path file = Path.of("examples", name);
            Files.copy(file, work.resolve(file.getFileName()));
        }
        Path project = Files.writeString(work.resolve("shaker.yaml"), """
                striation: 1
                materials:
                  - {name: alloy, properties: {snAmplitude: 100, snCycles: 1e6, snSlope: 6, ultimateStrength: 500}}
                components:
                  - {name: bracket, results: modes.frd, material: alloy}
                  - {name: lug, results: bracket.frd, material: S355, welds: [{name: toe, near: [32, 0, 0]}]}
                loads:
                  - {name: shaker, channels: [{case: 1, sine: {amplitude: 1}}]}
                  - {name: service, channels: [{case: 1, sine: {amplitude: 1}}]}
                analyses:
                  - {name: random, component: bracket, load: shaker, criterion: spectral, parameters: {estimator: dirlik}}
                  - {name: toes, component: lug, load: service, criterion: weld}
                """);

        Map<String, String> seen = tour("shaker", "1366x768x24", "shaker.yaml");

        // Node 346 lasts 1.4286e6 s in the reference calculation, and the desktop rounds down.
        assertEquals(1.4286e6 / 3600, cell(seen.get("random"), 2), 3, seen.toString());
        String saved = Files.readString(project);
        assertTrue(saved.contains("random: [{base: z, psd: profile.csv}]") && saved.contains("iiw-100"), saved);
    }

    /** The number in "Worst safety factor 1.5 at node 3". */
    private static double factor(String banner) {
        return Double.parseDouble(banner.split(" ")[3]);
    }
}
