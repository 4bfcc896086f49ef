package org.striation.tests.solvers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.striation.api.InputException;
import org.striation.api.io.TensorField;
import org.striation.mechanics.mesh.ElementType;
import org.striation.mechanics.mesh.Mesh;

/** Usual records are read by the page, and all others line by line. No file may tell the two ways apart. */
class FrdPagesTest {
    private static final int NODES = 1100;
    private static final int ELEMENTS = 300;
    /** The lines before the first record of stress. */
    private static final int HEAD = NODES + 11;

    @TempDir
    Path folder;

    private final double[] coordinates = numbers(3 * NODES);
    private final double[] stresses = numbers(6 * NODES);

    /** Numbers of six digits, some far too small for an exact power of ten. */
    private static double[] numbers(int count) {
        Random random = new Random(count);
        double[] numbers = new double[count];
        Arrays.setAll(
                numbers, _ -> Double.parseDouble(random.nextInt(-999_999, 999_999) + "e" + random.nextInt(-30, 3)));
        return numbers;
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n"})
    void usualAndOtherRecordsMayBeMixed(String lineEnd) throws IOException {
        List<String> lines = lines();
        for (int node : new int[] {600, 1023, 1024}) {
            lines.set(2 + node, lines.get(2 + node) + "  ");
            lines.set(HEAD + node, lines.get(HEAD + node) + " ");
        }
        Results results = Results.read(write(lines, lineEnd));
        TensorField field = results.model().cases().getFirst().stress();

        assertArrayEquals(coordinates, results.mesh().coordinates());
        assertArrayEquals(stresses, field.read(0, NODES));
        assertArrayEquals(Arrays.copyOfRange(stresses, 6 * 500, 6 * 700), field.read(500, 700));
    }

    @ParameterizedTest
    @CsvSource({
        "0,' -2',must stand here",
        "3,'         1',stands twice",
        "3,'      9999',no coordinates",
        "3,'       7 1',whole number",
        "3,'          ',whole number",
        "3,'       7:1',whole number",
        "25,'         NaN',finite number",
        "73,'1.00000E+00 ',finite number"
    })
    void aDamagedRecordInsideAPageIsRefusedWithItsLine(int column, String text, String cause) throws IOException {
        String message = refusal(line -> line.substring(0, column) + text + line.substring(column + text.length()));

        assertTrue(message.contains("model.frd:" + (HEAD + 701)) && message.contains(cause), message);
    }

    @Test
    void aNumberInAnotherFormIsRead() throws IOException {
        List<String> lines = lines();
        lines.set(HEAD + 700, lines.get(HEAD + 700).substring(0, 73) + "     12.5D-1");

        assertEquals(1.25, stresses(write(lines, "\n"))[6 * 700 + 5]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n"})
    void elementsOfOneAndTwoLinesKeepTheirNodes(String lineEnd) throws IOException {
        Mesh mesh = Results.read(write(withElements(), lineEnd)).mesh();

        assertEquals(ELEMENTS, mesh.elementCount());
        for (int e = 0; e < ELEMENTS; e++) {
            assertEquals(e % 2 == 0 ? ElementType.TETRA10 : ElementType.HEXA20, mesh.type(e));
            // The file's last four nodes of a hexahedron are those of its top edges, which VTK has earlier.
            int k = e % 2 == 0 ? 9 : 12;
            assertEquals(3 * e, mesh.node(e, 0));
            assertEquals(3 * e + (e % 2 == 0 ? 9 : 16), mesh.node(e, k));
        }
    }

    @Test
    void anElementWithALineTooManyIsRefused() throws IOException {
        List<String> lines = withElements();
        lines.add(NODES + 6, " -2         5");
        Path file = write(lines, "\n");

        String message = String.valueOf(
                assertThrows(InputException.class, () -> Results.read(file)).getMessage());
        assertTrue(message.contains("element 1 has 11 nodes"), message);
    }

    private List<String> withElements() {
        List<String> block = new ArrayList<>(List.of(header("    3C")));
        for (int e = 0; e < ELEMENTS; e++) {
            block.add(String.format(Locale.ROOT, " -1%10d%5d    0    1", e + 1, e % 2 == 0 ? 6 : 4));
            for (int line = 0; line <= e % 2; line++) {
                block.add(IntStream.rangeClosed(3 * e + 10 * line + 1, 3 * e + 10 * line + 10)
                        .mapToObj(id -> String.format(Locale.ROOT, "%10d", id))
                        .collect(Collectors.joining("", " -2", "")));
            }
        }
        block.add(" -3");
        List<String> lines = lines();
        lines.addAll(NODES + 3, block);
        return lines;
    }

    private String refusal(UnaryOperator<String> damage) throws IOException {
        List<String> lines = lines();
        lines.set(HEAD + 700, damage.apply(lines.get(HEAD + 700)));
        Path file = write(lines, "\n");
        return String.valueOf(
                assertThrows(InputException.class, () -> stresses(file)).getMessage());
    }

    private static double[] stresses(Path file) throws IOException {
        return Results.read(file).model().cases().getFirst().stress().read(0, NODES);
    }

    private List<String> lines() {
        List<String> lines = new ArrayList<>(List.of("    1C", header("    2C")));
        addRecords(lines, coordinates, 3);
        lines.add(header("  100CL  101 1.000000000"));
        lines.add(" -4  STRESS      6    1");
        for (String axes : List.of("XX", "YY", "ZZ", "XY", "YZ", "ZX")) {
            lines.add(" -5  S" + axes + "         1    4    1    1");
        }
        addRecords(lines, stresses, 6);
        lines.add(" 9999");
        return lines;
    }

    private static String header(String start) {
        return String.format(Locale.ROOT, "%-24s%12d%38d", start, NODES, 1);
    }

    private static void addRecords(List<String> lines, double[] values, int width) {
        for (int node = 0; node < NODES; node++) {
            StringBuilder line = new StringBuilder(String.format(Locale.ROOT, " -1%10d", node + 1));
            for (int k = 0; k < width; k++) {
                line.append(String.format(Locale.ROOT, "%12.5E", values[node * width + k]));
            }
            lines.add(line.toString());
        }
        lines.add(" -3");
    }

    private Path write(List<String> lines, String lineEnd) throws IOException {
        return Files.writeString(folder.resolve("model.frd"), String.join(lineEnd, lines) + lineEnd);
    }
}
