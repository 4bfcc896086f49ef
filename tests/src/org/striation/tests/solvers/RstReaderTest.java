package org.striation.tests.solvers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.striation.tests.solvers.Results.assertRefused;
import static org.striation.tests.solvers.Results.read;
import static org.striation.tests.solvers.Results.tensor;
import static org.striation.tests.solvers.RstWriter.times;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.striation.api.io.ResultCase;
import org.striation.mechanics.mesh.ElementType;

class RstReaderTest {
    private static final int STRESS = 2;
    private static final int ELASTIC = 5;
    private static final int PLASTIC = 6;
    private static final int ANGLES = 9;
    private static final int[] BRICK = {1, 2, 3, 4, 5, 6, 7, 8};

    @TempDir
    Path folder;

    /** Two wedges, as bricks with repeated nodes; the second has this material and no stress. */
    static Path wedges(int material, Path folder) throws IOException {
        double[] rising = IntStream.range(0, 48)
                .mapToDouble(i -> i % 6 == 0 ? 10 * (i / 6 + 1) : 0)
                .toArray();
        return new RstWriter()
                .element(185, 1, new int[] {1, 2, 3, 3, 5, 6, 7, 7}, Map.of(STRESS, rising))
                .element(185, material, new int[] {1, 3, 4, 4, 5, 7, 8, 8}, Map.of(STRESS, new double[48]))
                .element(188, 1, new int[] {1, 2}, Map.of())
                .write(folder.resolve("wedges.rst"));
    }

    @Test
    void degenerateBricksAreAveragedWithinTheirMaterial() throws IOException {
        Results one = read(wedges(1, folder));
        assertEquals(ElementType.WEDGE6, one.mesh().type(0));
        assertEquals(25, one.stress(1, 5, "")[0]);
        assertEquals(1, one.mesh().coordinate(one.node(7), 1));
        assertEquals("MPa", one.model().facts().stressUnit());
        one.assertWarns("type 188, which are not read: 1");
        Results two = read(wedges(2, folder));
        assertEquals(50, two.stress(1, 5, "material 1")[0]);
        assertEquals(0, two.stress(1, 5, "material 2")[0]);
    }

    @Test
    void eulerAnglesTurnAboutZThenXThenY() throws IOException {
        assertArrayEquals(tensor(75, 25, 0, 25 * Math.sqrt(3), 0, 0), turned(30, 0, 0), 1e-9);
        // After a quarter turn about z and then x, the element's z is the global x; about y, its x then points to -x.
        assertArrayEquals(tensor(50, 50, 0, -50, 0, 0), turned(90, 90, 45), 1e-9);
    }

    @Test
    void strainIsElasticPlusPlasticWithTensorShear() throws IOException {
        Results results = brick(Map.of(
                STRESS, times(8, 11, 22, 33, 12, 23, 13, 9, 9, 9, 9, 9),
                ELASTIC, times(8, 1, 2, 3, 4, 6, 8, 99),
                PLASTIC, times(8, 10, 0, 0, 20, 0, 0, 99)));
        assertArrayEquals(tensor(11, 22, 33, 12, 23, 13), results.stress(1, 8, ""));
        assertArrayEquals(tensor(11, 2, 3, 12, 3, 4), results.strain(1, 8, ""));
        assertTrue(results.model().facts().plastic());
    }

    @Test
    void aShellHasItsBottomBeforeItsTop() throws IOException {
        double[] faces = IntStream.range(0, 48)
                .mapToDouble(i -> i % 6 > 0 ? 0 : i < 24 ? -90 : 110)
                .toArray();
        Results results = read(new RstWriter()
                .element(181, 1, new int[] {1, 2, 3, 3}, Map.of(STRESS, faces))
                .write(folder.resolve("shell.rst")));
        assertEquals(ElementType.TRIANGLE3, results.mesh().type(0));
        assertEquals(-90, results.stress(1, 3, "bottom")[0]);
        assertEquals(110, results.stress(1, 3, "top")[0]);
    }

    @Test
    void cutOffFilesAndNanAreRefused() throws IOException {
        Path file = wedges(1, folder);
        byte[] whole = Files.readAllBytes(file);
        assertRefused(Files.write(file, Arrays.copyOf(whole, whole.length - 4)), "cut off");
        assertRefused(
                new RstWriter()
                        .element(185, 1, BRICK, Map.of(STRESS, times(48, Double.NaN)))
                        .write(file),
                "element 1",
                "not finite");
    }

    @Test
    void theTopOfAShellIsFoundAmongMiddlesLayersAndPrincipalStresses() throws IOException {
        assertEquals(2, top(new RstWriter(), 93, 3, 6));
        assertEquals(2, top(new RstWriter().typeItem(9, 2), 281, 3, 6));
        assertEquals(5, top(new RstWriter().typeItem(9, 2), 181, 6, 6));
        assertEquals(2, top(new RstWriter(), 181, 2, 11));
        // Three layers of eleven items fill a whole number of surfaces of six, and eleven layers of six the reverse.
        assertEquals(6, top(new RstWriter().typeItem(9, 1).setItem(125, 1), 181, 6, 11));
        assertEquals(22, top(new RstWriter().typeItem(9, 1), 181, 22, 6));
    }

    @Test
    void turnedLayersAreNotAveraged() throws IOException {
        double[] angles = Arrays.copyOf(new double[12], 14);
        angles[13] = 45;
        Results results = read(new RstWriter()
                .element(181, 1, new int[] {1, 2, 3, 3}, Map.of(STRESS, times(48, 1), ANGLES, angles))
                .element(181, 1, new int[] {1, 3, 4, 4}, Map.of(STRESS, times(48, 3)))
                .write(folder.resolve("layers.rst")));
        assertEquals(3, results.stress(1, 1, "top #2")[0]);
        results.assertWarns("turned layers");
    }

    @Test
    void aLayeredSolidIsSeenEvenWithoutLoad() throws IOException {
        brick(Map.of(STRESS, new double[96])).assertWarns("layered solids, which are not read: 1");
    }

    @ParameterizedTest
    @CsvSource({
        "185,8,1 2 3 3 5 5 5 5,TETRA4,5,5",
        "185,8,1 2 3 4 5 5 5 5,PYRAMID5,5,5",
        "187,4,1 2 4 5 3 6 7 8 8 8,TETRA10,5,4",
        "186,8,1 2 3 4 5 6 7 8 0 0 0 0 0 0 0 0 0 0 0 0,HEXA8,7,7",
        "182,4,1 2 3 4,QUAD4,4,4",
        "183,4,1 2 3 3 5 6 3 7,TRIANGLE6,3,3",
        "183,3,1 2 3 5 6 7,TRIANGLE6,3,3",
        "183,4,1 2 3 5 6 7,TRIANGLE6,3,3"
    })
    void eachCornerGetsItsOwnStress(int routine, int stressed, String ids, ElementType type, int node, int place)
            throws IOException {
        int[] nodes = Arrays.stream(ids.split(" ")).mapToInt(Integer::parseInt).toArray();
        Results results = read(new RstWriter()
                .typeItem(60, nodes.length)
                .typeItem(93, stressed)
                .element(routine, 1, nodes, Map.of(STRESS, numbered(stressed, 6)))
                .write(folder.resolve("shape.rst")));
        assertEquals(type, results.mesh().type(0));
        assertEquals(place, results.stress(1, node, "")[0]);
    }

    @Test
    void eachSetIsACaseAndModesAreLabelled() throws IOException {
        Results steps = pulled(new RstWriter().sets(4, 3));
        assertEquals(Collections.nCopies(3, ResultCase.Kind.STEP), steps.kinds());
        assertEquals(300, steps.stress(3, 1, "")[0]);
        Results modes = pulled(new RstWriter().sets(2, 2));
        assertEquals(Collections.nCopies(2, ResultCase.Kind.MODE), modes.kinds());
        assertEquals("step 1, mode 2, frequency 2", modes.model().cases().get(1).name());
        assertRefused(new RstWriter().sets(2, 2).complex().write(folder.resolve("damped.rst")), "complex results");
        pulled(new RstWriter().setItem(122, 1)).assertWarns("killed elements");
        assertRefused(
                new RstWriter().setItem(142, 1).element(185, 1, BRICK, Map.of()).write(folder.resolve("nar.rst")),
                "OUTRES,NAR");
    }

    @Test
    void zlibRecordsAreReadOrRefusedByTheirChecksum() throws IOException {
        assertEquals(100, pulled(new RstWriter().zlib()).stress(1, 1, "")[0]);
        Path file = folder.resolve("pulled.rst");
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length - 9] ^= 1;
        assertRefused(Files.write(file, bytes), "zlib", "/FCOMP");
    }

    private Results pulled(RstWriter file) throws IOException {
        return read(file.element(185, 1, BRICK, Map.of(STRESS, times(8, 100, 0, 0, 0, 0, 0)))
                .write(folder.resolve("pulled.rst")));
    }

    /** The number of the surface that is taken as the top. */
    private double top(RstWriter file, int routine, int surfaces, int items) throws IOException {
        return read(file.element(routine, 1, new int[] {1, 2, 3, 4}, Map.of(STRESS, numbered(surfaces, 4 * items)))
                        .write(folder.resolve("top.rst")))
                .stress(1, 3, "top")[0];
    }

    /** Runs of equal values, from 1. */
    private static double[] numbered(int runs, int length) {
        return IntStream.range(0, runs * length)
                .map(i -> i / length + 1)
                .asDoubleStream()
                .toArray();
    }

    private double[] turned(double... angles) throws IOException {
        return brick(Map.of(STRESS, times(8, 100, 0, 0, 0, 0, 0), ANGLES, angles))
                .stress(1, 1, "");
    }

    private Results brick(Map<Integer, double[]> records) throws IOException {
        return read(new RstWriter().element(185, 1, BRICK, records).write(folder.resolve("brick.rst")));
    }
}
