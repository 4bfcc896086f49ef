package org.striation.tests.solvers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.striation.api.InputException;
import org.striation.api.io.ResultCase;
import org.striation.api.io.ResultModel;
import org.striation.api.io.Sites;
import org.striation.api.io.TensorField;
import org.striation.api.provisional.load.ModalModel;
import org.striation.engine.Engine;
import org.striation.engine.input.ComponentModel;
import org.striation.engine.input.ComponentModes;
import org.striation.engine.input.InputFiles;
import org.striation.engine.input.StepLog;
import org.striation.engine.registry.Registry;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.mesh.ElementType;
import org.striation.mechanics.mesh.Mesh;
import org.striation.model.files.AtomicFile;
import org.striation.model.io.ProjectFiles;

/** A file of results, read through the installed readers. */
record Results(ResultModel model) {
    private static final Registry READERS = Engine.installed().registry();

    /** Options are keys and values in turn. */
    static Results read(Path file, String... options) {
        Map<String, String> typed = new HashMap<>();
        for (int i = 0; i < options.length; i += 2) {
            typed.put(options[i], options[i + 1]);
        }
        return new Results(new InputFiles(READERS, Path.of("")).results(file.toString(), typed));
    }

    /** A component of these results in a folder, with 2 % of damping. */
    static ComponentModel component(Path folder, String results) {
        Path file = folder.resolve("p.yaml");
        AtomicFile.write(
                file,
                out -> out.write(("striation: 1\nmaterials: [{name: m}]\ncomponents: [{name: c, material: m, results: "
                                + results + ", modes: {damping: 0.02}}]\n")
                        .getBytes(StandardCharsets.UTF_8)));
        return new ComponentModel(ProjectFiles.open(file).getComponents().getFirst(), new InputFiles(READERS, folder));
    }

    static ModalModel modes(Path folder, String results) {
        return new ComponentModes(component(folder, results), new InputFiles(READERS, folder), new StepLog())
                .modalModel(flag -> fail(flag.message()));
    }

    static Path data(String name) {
        return Path.of("tests/data", name);
    }

    /** A copy of a text file in a folder, with one part replaced. */
    static Path changed(Path file, Path folder, String part, String replacement) throws IOException {
        String text = Files.readString(file, StandardCharsets.ISO_8859_1);
        assertTrue(text.contains(part), part);
        return Files.writeString(
                folder.resolve(file.getFileName()), text.replace(part, replacement), StandardCharsets.ISO_8859_1);
    }

    static void assertRefused(Path file, String... parts) {
        String message =
                assertThrows(InputException.class, () -> read(file).readAll()).getMessage();
        assertTrue(message.contains(file.getFileName().toString()), message);
        for (String part : parts) {
            assertTrue(message.contains(part), message);
        }
    }

    /** Reads every field, none of which may hold an infinite value. */
    void readAll() throws IOException {
        for (ResultCase each : model.cases()) {
            for (TensorField field : List.of(each.stress(), each.strain().orElse(each.stress()))) {
                assertTrue(Arrays.stream(field.read(0, model.sites().count())).noneMatch(Double::isInfinite));
            }
        }
    }

    Mesh mesh() {
        return model.mesh();
    }

    List<ResultCase.Kind> kinds() {
        return model.cases().stream().map(ResultCase::kind).toList();
    }

    int node(int id) {
        return IntStream.range(0, mesh().nodeCount())
                .filter(n -> mesh().nodeId(n) == id)
                .findFirst()
                .orElseThrow();
    }

    /** The names of a node's sides. */
    List<String> sides(int id) {
        Sites sites = model.sites();
        return IntStream.range(sites.first(node(id)), sites.first(node(id) + 1))
                .mapToObj(site ->
                        sites.sideNames().isEmpty() ? "" : sites.sideNames().get(sites.side(site)))
                .toList();
    }

    /** Cases count from 1; the side is empty for a node's first. */
    double[] stress(int number, int id, String side) throws IOException {
        return at(model.cases().get(number - 1).stress(), id, side);
    }

    double[] strain(int number, int id, String side) throws IOException {
        return at(model.cases().get(number - 1).strain().orElseThrow(), id, side);
    }

    private double[] at(TensorField field, int id, String side) throws IOException {
        assertTrue(side.isEmpty() || sides(id).contains(side), () -> side + " is not in " + sides(id));
        int site = model.sites().first(node(id)) + Math.max(0, sides(id).indexOf(side));
        return field.read(site, site + 1);
    }

    double[] stresses(int number) throws IOException {
        return model.cases().get(number - 1).stress().read(0, model.sites().count());
    }

    DoubleSummaryStatistics range(int number, int component) throws IOException {
        double[] all = stresses(number);
        return IntStream.range(0, all.length / Tensors.SIZE)
                .mapToDouble(site -> all[site * Tensors.SIZE + component])
                .filter(value -> !Double.isNaN(value))
                .summaryStatistics();
    }

    void assertWarns(String part) {
        assertTrue(model.warnings().stream().anyMatch(w -> w.contains(part)), model.warnings()::toString);
    }

    /** Each mid-side node of an element with straight edges lies halfway along its edge, in VTK's order. */
    void assertEdges(int element, String... edges) {
        ElementType type = mesh().type(element);
        assertEquals(type.nodes() - type.corners(), edges.length);
        for (int k = 0; k < edges.length; k++) {
            for (int axis = 0; axis < 3; axis++) {
                double first = mesh().coordinate(mesh().node(element, edges[k].charAt(0) - '0'), axis);
                double second = mesh().coordinate(mesh().node(element, edges[k].charAt(1) - '0'), axis);
                assertEquals(
                        (first + second) / 2, mesh().coordinate(mesh().node(element, type.corners() + k), axis), 1e-6);
            }
        }
    }

    static double[] tensor(double... components) {
        return components;
    }
}
