package org.striation.tests.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.striation.api.InputException;
import org.striation.engine.input.CaseData;
import org.striation.engine.input.ComponentModel;
import org.striation.engine.input.InputFiles;
import org.striation.engine.registry.Registry;
import org.striation.engine.work.Workers;
import org.striation.model.io.ProjectFiles;

/** Cases that outgrow the heap must give the very numbers that they give within it. */
class SpilledCasesTest {
    private static final String TEMPORARY = "java.io.tmpdir";
    private static final long LITTLE = 5000;

    @TempDir
    Path folder;

    private final String usualFolder = System.getProperty(TEMPORARY);
    private Workbench bench;

    @BeforeEach
    void writeModel() {
        bench = new Workbench(folder);
        Random random = new Random(1);
        bench.model("m.frd", 49, List.of(_ -> random.doubles(6, -99, 99).toArray(), Workbench::shear));
        // Node 200 has no stress in the second case.
        String text = bench.read("m.frd");
        int block = text.lastIndexOf("  100CL");
        bench.write(
                "m.frd",
                text.substring(0, block)
                        + text.substring(block).replaceFirst(" 200 ", " 199 ").replaceFirst(" -1 +200 .*\n", ""));
        bench.project(Workbench.STEEL, "results: m.frd", "{name: load, steps: all}", "criterion: crossland");
        System.setProperty(TEMPORARY, folder.resolve("spill").toString());
    }

    @AfterEach
    void restoreFolder() {
        System.setProperty(TEMPORARY, usualFolder);
    }

    private ComponentModel model() {
        return new ComponentModel(
                ProjectFiles.open(bench.file("p.yaml")).getComponents().getFirst(),
                new InputFiles(Registry.installed(), folder));
    }

    private static CaseData data(ComponentModel model, int from, long memory) {
        return CaseData.stress(
                new CaseData.Request(model, new int[] {1, 0}, from, 200, List.of(), memory, Workers.all()));
    }

    private static void assertSame(CaseData expected, CaseData found, int from) {
        assertFalse(found.has(199));
        for (int site = from; site < 200; site++) {
            double[][] sums = new double[2][6];
            for (int index = 0; index < 2; index++) {
                expected.add(index, site, 0.3, sums[0], 0);
                found.add(index, site, 0.3, sums[1], 0);
            }
            assertEquals(expected.has(site), found.has(site));
            assertArrayEquals(sums[0], sums[1]);
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "A mapped file keeps its name there until it is unmapped.")
    void spilledCasesAreReadOnceAndLeaveNoFiles() throws IOException {
        Path spill = Files.createDirectory(folder.resolve("spill"));
        CaseData resident = data(model(), 0, Long.MAX_VALUE);
        ComponentModel model = model();
        CaseData spilled = data(model, 10, LITTLE);
        assertArrayEquals(new String[0], spill.toFile().list());
        Files.delete(bench.file("m.frd"));
        assertSame(resident, spilled, 10);
        assertSame(resident, data(model, 190, LITTLE), 190);
        assertThrows(InputException.class, () -> data(model, 0, LITTLE));
    }

    @Test
    void withoutATemporaryFolderTheyAreReadByPages() {
        assertSame(data(model(), 0, Long.MAX_VALUE), data(model(), 10, LITTLE), 10);
    }
}
