package org.striation.tests.solvers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.striation.tests.solvers.Op2ReaderTest.tetrahedra;
import static org.striation.tests.solvers.Op2Writer.fibres;
import static org.striation.tests.solvers.Op2Writer.solid;
import static org.striation.tests.solvers.Results.assertRefused;
import static org.striation.tests.solvers.Results.read;
import static org.striation.tests.solvers.Results.tensor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.striation.mechanics.mesh.ElementType;

/** The records that other solutions and other versions of Nastran write. */
class Op2DialectsTest {
    private static final int[] FIRST = {1, 2, 3, 4};
    private static final int[] SECOND = {2, 3, 4, 5};

    @TempDir
    Path folder;

    @Test
    void subcasesStayApartAndDesignCyclesAreNotAveraged() throws IOException {
        Results results = written(tetrahedra(Op2Writer.usual(), 1)
                .subcase(10, 39, 109, 1, 0)
                .record(pulled(100))
                .subcase(20, 39, 109, 0, 0)
                .record(pulled(7))
                .table("OES1X1")
                .subcase(10, 39, 109, 1, 0)
                .record(pulled(300)));
        assertEquals(300, results.stress(1, 1, "")[0]);
        assertEquals(7, results.stress(2, 1, "")[0]);
        results.assertWarns("only the last of each is used: 1");
    }

    @Test
    void strainsInATableOfStressesAreStrains() throws IOException {
        Results results = written(tetrahedra(Op2Writer.usual(), 1)
                .subcase(1, 39, 109, 1, 0)
                .record(pulled(100))
                .subcase(1, 39, 109, 11, 0)
                .record(pulled(0.5)));
        assertEquals(100, results.stress(1, 1, "")[0]);
        assertEquals(0.5, results.strain(1, 1, "")[0]);
    }

    @Test
    void peaksOfASpectrumAndComplexModesAreNoLoadCases() throws IOException {
        assertRefused(
                tetrahedra(Op2Writer.usual(), 1)
                        .subcase(1, 39, 109, 1, 4)
                        .record(pulled(100))
                        .header(9, 1, 39, 1, 69)
                        .record(11, new int[68])
                        .write(folder.resolve("peaks.op2")),
                "response spectrum",
                "complex");
    }

    @ParameterizedTest
    @ValueSource(strings = {"GRID", "GAUS"})
    void solidsOfTheMultiStepSolutionsAreRead(String where) throws IOException {
        Object[] corners = IntStream.of(4, 3, 2, 1)
                .mapToObj(grid -> new Object[] {grid, 10.0 * grid, 2.0, 3.0, 12.0, 23.0, 31.0, 99.0})
                .toArray();
        Results results = written(tetrahedra(Op2Writer.usual(), 1)
                .header(10, 0, 302, 0.5, 35)
                .record(11, 0, where, corners)
                .table("OSTR1PL")
                .header(10, 0, 302, 0.5, 35)
                .record(11, 0, where, corners));
        assertArrayEquals(tensor(40, 2, 3, 12, 23, 31), results.stress(1, 4, ""));
        assertTrue(results.model().facts().plastic());
        assertEquals("GAUS".equals(where), results.model().warnings().toString().contains("integration points"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.01})
    void yieldingIsSeenInTheNonlinearTable(double plasticStrain) throws IOException {
        Object[] point = {0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, plasticStrain, 0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0};
        Results results = written(tetrahedra(Op2Writer.usual(), 1)
                .header(10, 0, 39, 1.0, 109)
                .record(pulled(100))
                .table("OESNLXR")
                .header(10, 0, 85, 1.0, 82)
                .record(11, "GRID", Collections.nCopies(5, point).toArray()));
        assertEquals(plasticStrain > 0, results.model().facts().plastic());
    }

    @Test
    void aPyramidOnGridsInDoublePrecisionIsNotTakenForARigidElement() throws IOException {
        double[][] places = {{0, 0, 0}, {0.1, 0, 0}, {0.1, 0.1, 0}, {0, 0.1, 0}, {0, 0, 0.1}};
        Object[] grids = IntStream.range(0, 5)
                .mapToObj(i -> new Object[] {i + 1, 0, doubled(places[i]), new int[3]})
                .toArray();
        int[] corners = {1, 2, 3, 4, 5};
        Results results = written(Op2Writer.usual()
                .table("GEOM1")
                .record(2101, 21, 2_220_008, 9, 1, 2, 0, doubled(0, 0, 0, 0, 0, 1, 0, 1, 0))
                .record(4501, 45, 1_120_001, grids)
                .table("GEOM2")
                .record(17_200, 172, 6663, 50, 5, 123, -1)
                .record(17_200, 172, 1000, 1, 1, corners, new int[9])
                .table("OES1")
                .header(1, 0, 255, 0, 130)
                .record(solid(11, 9, corners, 100, 0, 0, 0, 0, 0)));
        assertEquals(ElementType.PYRAMID5, results.mesh().type(0));
        assertEquals(0.1, results.mesh().coordinate(4, 2));
        assertArrayEquals(tensor(0, 100, 0, 0, 0, 0), results.stress(1, 5, ""), 1e-9);
    }

    @Test
    void theAxisOfAQuadrilateralBisectsItsDiagonalsAndThatOfATriangleFollowsItsEdge() throws IOException {
        // The diagonals run along x and -y, so the axis lies at -45 degrees; the triangle's first edge is at 45.
        Files.writeString(folder.resolve("model.bdf"), """
                GRID,1,,-1.,0.,0.
                GRID,2,,0.,-5.,0.
                GRID,3,,3.,0.,0.
                GRID,4,,0.,1.,0.
                GRID,5,,-4.,1.,0.
                CQUAD4,1,1,1,2,3,4
                CTRIA3,2,1,1,4,5
                """);
        Results results = written(Op2Writer.usual()
                .table("OES1")
                .header(1, 0, 33, 0, 17)
                .record(11, fibres(100, 0, 0))
                .header(1, 0, 74, 0, 17)
                .record(21, fibres(100, 0, 0)));
        assertArrayEquals(tensor(50, 50, 0, -50, 0, 0), results.stress(1, 2, "top"), 1e-9);
        assertArrayEquals(tensor(50, 50, 0, 50, 0, 0), results.stress(1, 5, "top"), 1e-9);
    }

    @Test
    void aRadialStressOfASphericalSystemPointsOutward() throws IOException {
        Results results = written(tetrahedra(Op2Writer.usual(), 1)
                .table("GEOM1")
                .record(2201, 22, 10, 6, 3, 2, 0, new int[5], 1.0, 1.0, 0, 0)
                .table("OES1")
                .header(1, 0, 39, 0, 109)
                .record(solid(21, 6, SECOND, 30, 0, 0, 0, 0, 0)));
        assertArrayEquals(tensor(10, 10, 10, 10, 10, 10), results.stress(1, 5, ""), 1e-9);
    }

    @Test
    void theInputFileStandsInForAMeshThatLacksAnElement() throws IOException {
        Path file = tetrahedra(Op2Writer.usual(), 1)
                .header(1, 0, 74, 0, 17)
                .record(91, fibres(100, 0, 0))
                .write(folder.resolve("model.op2"));
        assertRefused(file, "element 9", "option mesh");
        Files.writeString(folder.resolve("model.bdf"), "GRID,1\nGRID,2,,1.\nGRID,3,,0.,1.\nCTRIA3,9,1,1,2,3\n");
        assertEquals(100, read(file).stress(1, 2, "top")[0]);
        read(file).assertWarns("model.bdf is read instead");
    }

    private Results written(Op2Writer file) throws IOException {
        return read(file.write(folder.resolve("model.op2")));
    }

    private static Object[] pulled(double value) {
        return solid(11, 0, FIRST, value, 0, 0, 0, 0, 0);
    }

    /** Each number as two little-endian words. */
    private static int[] doubled(double... values) {
        return Arrays.stream(values)
                .mapToLong(Double::doubleToLongBits)
                .mapToObj(bits -> IntStream.of((int) bits, (int) (bits >> Integer.SIZE)))
                .flatMapToInt(words -> words)
                .toArray();
    }
}
