package org.striation.tests.solvers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.striation.tests.solvers.Op2Writer.solid;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.striation.api.InputException;
import org.striation.api.io.ResultCase;
import org.striation.api.provisional.load.HarmonicLine;
import org.striation.api.provisional.load.ModalModel;
import org.striation.engine.input.ResultModes;

/** Modes and frequency response, in records laid out as pyNastran reads them. */
class Op2DynamicsTest {
    private static final int[] GRIDS = {1, 2, 3, 4};
    private static final double OMEGA = Math.TAU * 100;
    private static final String MESH = """
            GRID,1,,0.,0.,0.
            GRID,2,,10.,0.,0.
            GRID,3,,0.,10.,0.,7
            GRID,4,,0.,0.,10.
            GRID,5,,10.,10.,0.
            CTETRA,1,1,1,2,3,4
            CQUAD4,2,2,1,2,5,3
            """;
    private static final String F06 = """
                                                          R E A L   E I G E N V A L U E S
               MODE    EXTRACTION      EIGENVALUE            RADIANS             CYCLES            GENERALIZED         GENERALIZED
                NO.       ORDER                                                                       MASS              STIFFNESS
                    1         1        3.947842E+05        6.283185E+02        1.000000E+02        4.000000E+00        1.579137E+06
            1    BRACKET                                                  APRIL  10, 2023  MSC Nastran  6/17/22   PAGE     9
             *** USER INFORMATION MESSAGE 4114 (OUTPX2)
                                  1                27                 0                 0                 0                 9                 0
                                          A-SET RIGID BODY MASS MATRIX
            ***                                                                                  ***
            *   5.000000E+00  0.000000E+00  0.000000E+00  0.000000E+00  9.334795E+02  0.000000E+00 *
            *   0.000000E+00  5.000000E+00  0.000000E+00 -9.334795E+02  0.000000E+00  0.000000E+00 *
            *   0.000000E+00  0.000000E+00  2.000000E+00  0.000000E+00  0.000000E+00  0.000000E+00 *
            *   0.000000E+00 -9.334795E+02  0.000000E+00  1.000000E+03  0.000000E+00  0.000000E+00 *
                                                            MODAL EFFECTIVE MASS FRACTION
               1    1.000000E+02      0.000000E+00      0.000000E+00      5.000000E-02      5.000000E-02      5.000000E-01      5.000000E-01
                                                             MODAL PARTICIPATION FACTORS
            MODE     FREQUENCY               T1                T2                T3                R1                R2                R3
             NO.
               1    1.000000E+02      0.000000E+00      2.500000E-01     -5.000000E-01     -1.071325E-04     -5.338404E+01     -1.949106E-16
                                                                 MODAL EFFECTIVE MASS
               1    1.000000E+02      0.000000E+00      2.500000E-01      1.000000E+00      1.147737E-08      2.849856E+03      3.799015E-32
                          TOTAL       0.000000E+00      2.500000E-01      1.000000E+00      2.933616E+03      2.933616E+03      1.602497E+00
                                                                MODAL EFFECTIVE WEIGHT
               1    1.000000E+02      0.000000E+00      9.650000E+01      3.860000E+02      1.147737E-08      2.849856E+03      3.799015E-32
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeMesh() throws IOException {
        Files.writeString(folder.resolve("m.bdf"), MESH);
    }

    private static Op2Writer header(
            Op2Writer file, int analysis, int table, int type, Object step, int form, int width) {
        return file.record(
                10 * analysis + 1, table, type, 1, step, OMEGA * OMEGA, new int[2], form, width, new int[136]);
    }

    /** One mode of 100 Hz and mass 4, as if scaled to a largest displacement of 1. */
    private void writeMode(boolean withEigenvalues) throws IOException {
        Op2Writer file = Op2Writer.usual();
        if (withEigenvalues) {
            header(file.table("LAMA"), 2, 6, 0, 0, 1, 7)
                    .record(1, 1, OMEGA * OMEGA, OMEGA, 100.0, 4.0, 4 * OMEGA * OMEGA);
        }
        header(file.table("OUGV1"), 2, 7, 0, 1, 1, 8)
                .record(31, 1, 0.1, 0.2, 0.3, new int[3], 41, 1, 0.0, 0.5, -1.0, new int[3]);
        header(file.table("OES1X1"), 2, 5, 39, 1, 1, 109).record(solid(11, 0, GRIDS, 100, 0, 0, 0, 0, 0));
        file.write(folder.resolve("m.op2"));
    }

    @ParameterizedTest
    @CsvSource({"true", "false"})
    void loadsAreDividedByTheModalMassOfTheFileOrItsListing(boolean withEigenvalues) throws IOException {
        writeMode(withEigenvalues);
        Files.writeString(folder.resolve("m.f06"), F06);
        ModalModel modal = Results.modes(folder, "m.op2");
        assertEquals(100, modal.modes().getFirst().frequency(), 1e-4);
        assertEquals(4, modal.modes().getFirst().mass());
        assertArrayEquals(new double[] {-0.25}, modal.forceLoads(4, 2));
        assertArrayEquals(new double[] {0.5}, modal.baseLoads(2));
        assertEquals(0.5, modal.effectiveMassShare(2).orElseThrow(), 1e-12);
        assertTrue(refusal(() -> modal.forceLoads(3, 0)).contains("(CD)"));
        assertTrue(refusal(() -> modal.forceLoads(1, 0)).contains("no displacement at node 1"));
    }

    @Test
    void missingMassesAndFactorsAreRefused() throws IOException {
        writeMode(false);
        assertTrue(
                refusal(() -> Results.modes(folder, "m.op2").forceLoads(4, 2)).contains("modal mass"));
        Files.writeString(folder.resolve("m.f06"), F06.substring(0, F06.indexOf("A-SET")));
        assertTrue(refusal(() -> Results.modes(folder, "m.op2").baseLoads(2)).contains("MEFFMASS"));
    }

    private static String refusal(Runnable work) {
        return String.valueOf(assertThrows(InputException.class, work::run).getMessage());
    }

    /** The complex value (3 + 4i) k, as a pair. */
    private static double[] pair(int k, int form) {
        return form == 3 ? new double[] {5.0 * k, Math.toDegrees(Math.atan2(4, 3))} : new double[] {3.0 * k, 4.0 * k};
    }

    private static Object[] tetrahedron(Object first, int form, boolean mises) {
        Object[] parts = IntStream.range(0, 12)
                .mapToObj(i -> pair(1 + i % 6, form)[i / 6])
                .toArray();
        Object[] points = IntStream.rangeClosed(0, 4)
                .mapToObj(grid -> new Object[] {grid, grid == 0 ? new int[12] : parts, new int[mises ? 1 : 0]})
                .toArray();
        return new Object[] {first, 0, "GRID", 4, points};
    }

    private static Object[] fibres(int form, boolean mises) {
        Object[] parts = IntStream.range(0, 6)
                .mapToObj(i -> pair(1 + i / 2, form)[i % 2])
                .toArray();
        int[] extra = new int[mises ? 1 : 0];
        return new Object[] {-0.5, new int[6], extra, 0.5, parts, extra};
    }

    private static double[] times(double factor, double... values) {
        return Arrays.stream(values).map(value -> factor * value).toArray();
    }

    @ParameterizedTest
    @CsvSource({"2, false, false", "3, false, true", "2, true, true", "3, true, false"})
    void complexStressesAreTwoCases(int form, boolean mises, boolean corners) throws IOException {
        Op2Writer file = Op2Writer.usual().table(mises ? "OESVM1" : "OES1X");
        header(file, 5, 1005, 39, 50.0, form, mises ? 74 : 69).record(tetrahedron(11, form, mises));
        Object[] top = fibres(form, mises);
        if (corners) {
            header(file, 5, 1005, 144, 50.0, form, mises ? 87 : 77)
                    .record(21, "CEN/", 4, new int[mises ? 16 : 14], 1, top, 2, top, 5, top, 3, top);
        } else {
            header(file, 5, 1005, 33, 50.0, form, mises ? 17 : 15).record(21, top);
        }
        Results results = Results.read(file.write(folder.resolve("m.op2")));
        assertEquals(
                List.of(new HarmonicLine(50, 0, 1)),
                ResultModes.lines(results.model().cases()));
        for (int part = 1; part <= 2; part++) {
            assertArrayEquals(times(2 + part, 1, 2, 3, 4, 5, 6), results.stress(part, 4, ""), 1e-5);
            String face = results.sides(5).getLast();
            assertArrayEquals(times(2 + part, 1, 2, 0, 3, 0, 0), results.stress(part, 5, face), 1e-5);
        }
    }

    @Test
    void harmonicCasesSortedByElementCountAfterAllOthers() throws IOException {
        Op2Writer file = Op2Writer.usual().table("OES2");
        header(file, 5, 3005, 39, 11, 2, 69).record(tetrahedron(50.0, 2, false), tetrahedron(60.0, 2, false));
        file.table("OES1").header(1, 0, 39, 0, 109).record(solid(11, 0, GRIDS, 100, 0, 0, 0, 0, 0));
        Files.writeString(folder.resolve("n.bdf"), MESH);
        Files.copy(file.write(folder.resolve("m.op2")), folder.resolve("n.op2"));
        List<ResultCase> cases = Results.component(folder, "[m.op2, n.op2]").cases();
        assertEquals("n.op2: subcase 1", cases.get(1).name());
        assertEquals(
                List.of(new HarmonicLine(50, 2, 3), new HarmonicLine(60, 4, 5)),
                ResultModes.lines(cases).subList(0, 2));
    }
}
