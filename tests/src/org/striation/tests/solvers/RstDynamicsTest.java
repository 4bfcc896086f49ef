package org.striation.tests.solvers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.striation.tests.Samples.sample;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.striation.api.InputException;
import org.striation.api.io.Oscillation.NaturalMode;
import org.striation.api.provisional.load.HarmonicLine;
import org.striation.api.provisional.load.ModalModel;
import org.striation.engine.input.ResultModes;

class RstDynamicsTest {
    private static final String TABLE = """
                      ***** PARTICIPATION FACTOR CALCULATION *****%s DIRECTION
                                                                                              CUMULATIVE     RATIO EFF.MASS
              MODE   FREQUENCY       PERIOD      PARTIC.FACTOR     RATIO    EFFECTIVE MASS   MASS FRACTION   TO TOTAL MASS
                 1     1.00000        1.0000       %s    1.000000    0.900000E-03    0.900000        0.450000
                 2     2.00000       0.50000       0.10000E-01    0.333333    0.100000E-03     1.00000        0.500000E-01
             -----------------------------------------------------------------------------------------------------------------
               sum                                                            0.100000E-02                    0.500000
             -----------------------------------------------------------------------------------------------------------------
            """;

    @TempDir
    Path folder;

    private static RstWriter brick() {
        return new RstWriter()
                .element(185, 1, new int[] {1, 2, 3, 4, 5, 6, 7, 8}, Map.of(2, RstWriter.times(8, 10, 0, 0, 0, 0, 0)));
    }

    private void writeListing() throws IOException {
        Files.writeString(
                folder.resolve("solve.out"),
                TABLE.formatted("  X ", "0.30000E-01")
                        + TABLE.formatted("  Y ", "-0.30000E-01")
                        + TABLE.formatted("ROTX", "7.0000"));
    }

    @Test
    void modesTakeTheirFactorsFromTheListingAndTheirDisplacementsFromTurnedNodes() throws IOException {
        brick().sets(2, 2).displacement(90, 3, 0, 2).write(folder.resolve("file.rst"));
        writeListing();
        ModalModel modal = Results.modes(folder, "file.rst");
        assertArrayEquals(new double[] {0.03, -0.01}, modal.baseLoads(1));
        assertEquals(0.5, modal.effectiveMassShare(1).orElseThrow(), 1e-12);
        assertArrayEquals(new double[] {3, 3}, modal.forceLoads(8, 1), 1e-12);
        assertThrows(InputException.class, () -> modal.baseLoads(2));
    }

    @Test
    void modesScaledToUnitDisplacementNeedTheirMasses() throws IOException {
        brick().sets(2, 2).displacement(0, 0.5, -1, 0).write(folder.resolve("file.rst"));
        writeListing();
        ModalModel modal = Results.modes(folder, "file.rst");
        for (Runnable load : List.<Runnable>of(() -> modal.baseLoads(0), () -> modal.forceLoads(8, 0))) {
            String message =
                    String.valueOf(assertThrows(InputException.class, load::run).getMessage());
            assertTrue(message.contains("column 'mass'"), message);
        }
    }

    @Test
    void aHarmonicSolutionHasTwoSetsALine() throws IOException {
        Results results = Results.read(brick().sets(3, 4).complex().write(folder.resolve("file.rst")));
        assertEquals(
                List.of(new HarmonicLine(2, 0, 1), new HarmonicLine(4, 2, 3)),
                ResultModes.lines(results.model().cases()));
        assertEquals(40, results.stress(4, 1, "")[0]);
    }

    /** Mode 6 of this free titanium bar is its first axial one, A cos(πz/L) with m A² / 2 = 1. */
    @Test
    void aRealModeHasUnitMass() throws IOException {
        Results results = Results.read(sample("formats/ansys/solid186_beam.rst"));
        NaturalMode mode = ResultModes.modes(results.model().cases()).get(5).mode();
        assertEquals(1, mode.mass());
        double amplitude = Math.sqrt(2 / (5 * 4.1408e-4));
        double sign = 0;
        for (int node = 0; node < results.mesh().nodeCount(); node += 10) {
            double expected = amplitude * Math.cos(Math.PI * results.mesh().coordinate(node, 2) / 5);
            double found = mode.shape().at(results.mesh().nodeId(node)).orElseThrow()[2];
            sign = sign == 0 ? Math.signum(expected * found) : sign;
            assertEquals(expected, sign * found, 0.03 * amplitude);
        }
    }
}
