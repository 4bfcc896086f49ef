package org.striation.tests.welds;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.striation.api.result.ResultField;
import org.striation.engine.input.InputFiles;
import org.striation.engine.registry.Registry;
import org.striation.engine.run.Planner;
import org.striation.engine.work.Progress;
import org.striation.engine.work.Workers;
import org.striation.model.Analysis;
import org.striation.model.io.ProjectFiles;

/** The stresses at the toes of solved models, against those of an independent program; see the README beside them. */
class ToeStressesTest {
    static final Path DATA = Path.of("tests/data/welds").toAbsolutePath();

    /** One line of expected.csv. */
    private record Row(String model, String loadCase, double[] point, String stress, double value) {
        static Row of(String line) {
            String[] cells = line.split(",");
            double[] point =
                    Arrays.stream(cells, 3, 6).mapToDouble(Double::parseDouble).toArray();
            return new Row(cells[0], cells[1], point, cells[6], Math.abs(Double.parseDouble(cells[7])));
        }
    }

    static Collection<List<Row>> rows() throws IOException {
        return Files.readAllLines(DATA.resolve("expected.csv")).stream()
                .skip(1)
                .map(Row::of)
                .collect(Collectors.groupingBy(row -> row.model() + row.stress(), TreeMap::new, Collectors.toList()))
                .values();
    }

    @Test
    void meetsTheReference(@TempDir Path folder) throws IOException {
        InputFiles inputs = new InputFiles(Registry.installed(), DATA);
        Planner planner = new Planner(inputs, new Workers(1, Progress.NONE));
        List<String> misses = new ArrayList<>();
        for (List<Row> rows : rows()) {
            for (Analysis analysis : ProjectFiles.open(Files.writeString(folder.resolve("p.yaml"), project(rows)))
                    .getAnalyses()) {
                ResultField field = planner.field(planner.plan(analysis));
                rows.stream()
                        .filter(row -> analysis.getName().equals("c" + row.loadCase()))
                        .forEach(row -> {
                            double found = range(field, row);
                            double share = row.stress().startsWith("linearised") ? 0.01 : 0.005;
                            // The reference has two decimals, and some of its values are nearly zero.
                            if (Math.abs(found - row.value()) > share * row.value() + 0.02) {
                                misses.add(row.model() + " " + row.stress() + " " + row.loadCase() + " "
                                        + Arrays.toString(row.point()) + ": " + found + " for " + row.value());
                            }
                        });
            }
        }
        assertEquals("", String.join("\n", misses));
    }

    private static String project(List<Row> rows) {
        Row first = rows.getFirst();
        List<String> cases = rows.stream().map(Row::loadCase).distinct().toList();
        return "striation: 1\nmaterials: [{name: s, from: S355}]\ncomponents: [{name: part, material: s, results: "
                + first.model() + ".frd, welds: [{name: toe, near: " + Arrays.toString(first.point()) + ", curve: "
                + (first.stress().startsWith("notch") ? "iiw-notch-steel-r1" : "iiw-90") + ", stress: " + first.stress()
                // The reference reads only one side of the attachment.
                + ("transverse-shell".equals(first.model()) ? ", settings: {towards: 20 0 5}" : "") + "}]}]\nloads: "
                + cases.stream()
                        .map(c -> "{name: c" + c + ", channels: [{case: " + c + ", sine: {amplitude: 0.5}}]}")
                        .toList()
                + "\nanalyses: "
                + cases.stream()
                        .map(c -> "{name: c" + c + ", component: part, load: c" + c + ", criterion: weld}")
                        .toList();
    }

    /** That of the nearest node; on a radius, the greatest. */
    private static double range(ResultField field, Row row) {
        double[] ranges = field.values("stressRange");
        return row.stress().startsWith("notch")
                ? Arrays.stream(ranges).max().orElseThrow()
                : IntStream.range(0, field.rows())
                        .boxed()
                        .min(Comparator.comparingDouble(r -> IntStream.range(0, 3)
                                .mapToDouble(axis ->
                                        Math.abs(field.mesh().coordinate(field.node(r), axis) - row.point()[axis]))
                                .sum()))
                        .map(r -> ranges[r])
                        .orElseThrow();
    }
}
