package org.striation.format.ansys;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.striation.api.io.ElementAverager;
import org.striation.api.io.IdIndex;
import org.striation.api.io.MeshBuilder;
import org.striation.api.io.Omissions;
import org.striation.mechanics.mesh.ElementType;
import org.striation.mechanics.mesh.Mesh;

/** The nodes, elements and components of a results file. */
final class Geometry {
    private static final int ELEMENT_HEAD = 10;
    private static final int NAME_WORDS = 8;
    private static final int NODES = 60;
    private static final int STRESSED_NODES = 93;

    final Mesh mesh;
    final List<Element> elements = new ArrayList<>();
    final Map<String, int[]> sets = new LinkedHashMap<>();
    /** The number of all elements, read or not. */
    final int count;

    private final RecordFile file;
    private final MeshBuilder builder;
    private final Map<Integer, double[]> types = new HashMap<>();
    private final Map<Integer, double[]> nodalAngles = new HashMap<>();
    private final Map<ElementAverager.Region, ElementAverager.Region> regions = new HashMap<>();

    /**
     * An element of the mesh.
     *
     * @param index its place in the file's tables
     * @param stressed the number of nodes that have stresses
     * @param midSurface whether a shell may store its middle after its bottom and top
     */
    record Element(
            int id, int index, Family.Shape shape, int stressed, boolean midSurface, ElementAverager.Region region) {}

    Geometry(RecordFile file, long pointer, Omissions omissions) throws IOException {
        this.file = file;
        builder = new MeshBuilder(file.in.file());
        double[] header = file.read(pointer);
        if (RecordFile.pointer(header, 26, 27) == 0) {
            throw file.in.error("the file has no mesh, or is older than release 10; write it again with its geometry");
        }
        readTypes(header);
        readNodes(header);
        count = RecordFile.item(header, 4);
        long table = RecordFile.pointer(header, 28, 29);
        double[] pointers = file.read(table, 2L * count, "the table of elements");
        for (int i = 0; i < count; i++) {
            add(
                    i,
                    file.read(table + RecordFile.pointer(pointers, 2 * i, 2 * i + 1), ELEMENT_HEAD, "an element"),
                    omissions);
        }
        mesh = builder.build();
        if (builder.sets().size() > 1) {
            sets.putAll(builder.sets());
        }
        long components = RecordFile.pointer(header, 50, 51);
        for (int i = 0; components > 0 && i < RecordFile.item(header, 48); i++) {
            component(i == 0 ? file.read(components) : file.next());
        }
    }

    private void readTypes(double... header) throws IOException {
        long table = RecordFile.pointer(header, 20, 21);
        double[] pointers = file.read(table);
        // Newer files list the types' numbers first, and their pointers in a second record.
        for (double offset : RecordFile.item(header, 64) == 0 ? pointers : file.next()) {
            if (offset > 0) {
                double[] type = file.read(table + (long) offset, STRESSED_NODES + 1, "an element type");
                types.put((int) type[0], Arrays.copyOf(type, STRESSED_NODES + 1));
            }
        }
    }

    private void readNodes(double... header) throws IOException {
        for (int i = 0; i < RecordFile.item(header, 3); i++) {
            double[] node = i == 0 ? file.read(RecordFile.pointer(header, 26, 27)) : file.next();
            if (node.length < 4) {
                throw file.damaged("a node");
            }
            builder.addNode((int) node[0], node[1], node[2], node[3]);
            if (node.length > 6 && (node[4] != 0 || node[5] != 0 || node[6] != 0)) {
                nodalAngles.put((int) node[0], Arrays.copyOfRange(node, 4, 7));
            }
        }
    }

    /** The axes in which a node has its displacements. */
    double[][] nodalAxes(int id) {
        return ElementRecords.axes(nodalAngles.getOrDefault(id, new double[3]), 0);
    }

    private void add(int index, double[] record, Omissions omissions) {
        double[] type = types.get((int) record[1]);
        if (type == null) {
            throw file.damaged("the type of element " + (int) record[8]);
        }
        int routine = (int) type[1];
        Optional<Family> family = Family.of(routine);
        if (family.isEmpty()) {
            boolean helper = routine >= 151 && routine <= 156 || routine >= 169 && routine <= 179 || routine == 201;
            omissions.add(
                    "elements of type " + routine + (helper ? " (load or contact)" : "") + ", which are not read", 1);
            return;
        }
        int stressed = (int) type[STRESSED_NODES];
        if (stressed != family.get().corners && (stressed != 3 || family.get() != Family.PLANE)) {
            omissions.add("elements of type " + routine + " in a form that is not read", 1);
            return;
        }
        omissions.add("dead elements, whose stress of zero lowers the average at their nodes", record[5] == 1 ? 1 : 0);
        int[] nodes = new int[ElementType.HEXA20.nodes()];
        Arrays.setAll(nodes, k -> RecordFile.item(record, ELEMENT_HEAD + k));
        Family.Shape shape = family.get().shape(stressed == 3 || type[NODES] == 6, nodes);
        int[] ids = Arrays.stream(shape.positions()).map(k -> nodes[k]).toArray();
        boolean shell = family.get() == Family.SHELL;
        // A shell's thickness comes from its section, or in older elements from its real constants.
        int section = shell ? (int) record[routine < 181 ? 2 : 3] : 0;
        ElementAverager.Region region = regions.computeIfAbsent(
                new ElementAverager.Region("material " + (int) record[0], section, shell), known -> known);
        builder.addElement(
                Arrays.stream(ids).allMatch(id -> id > 0) ? shape.quadratic() : shape.linear(), ids, region.material());
        elements.add(new Element((int) record[8], index, shape, stressed, routine < 181 || type[9] == 2, region));
    }

    /** A component of nodes: 1, its name, and node numbers, of which a negative one ends a range. */
    private void component(double... record) {
        if (record.length <= NAME_WORDS + 1 || record[0] != 1) {
            return;
        }
        ByteBuffer name = ByteBuffer.allocate(NAME_WORDS * Integer.BYTES);
        IntStream.rangeClosed(1, NAME_WORDS).forEach(k -> name.putInt((int) record[k]));
        BitSet members = new BitSet();
        IdIndex nodes = builder.nodes();
        for (int i = NAME_WORDS + 1; i < record.length; i++) {
            long last = (long) Math.abs(record[i]);
            long first = record[i] < 0 ? (long) Math.abs(record[i - 1]) : last;
            IntStream found = last - first < nodes.count()
                    ? IntStream.rangeClosed((int) first, (int) last).map(nodes::indexOf)
                    : IntStream.range(0, nodes.count()).filter(n -> nodes.id(n) >= first && nodes.id(n) <= last);
            found.filter(node -> node >= 0).forEach(members::set);
        }
        sets.put(
                new String(name.array(), StandardCharsets.ISO_8859_1).trim(),
                members.stream().toArray());
    }
}
