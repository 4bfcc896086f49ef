package org.striation.format.calculix;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.striation.api.io.ByteCursor;
import org.striation.api.io.MeshBuilder;
import org.striation.api.io.Omissions;
import org.striation.mechanics.mesh.ElementType;

/** Reads the node and element blocks. */
final class FrdMesh {
    /** By the type numbers of CalculiX GraphiX, from 1. */
    private static final List<ElementType> TYPES = List.of(
            ElementType.HEXA8,
            ElementType.WEDGE6,
            ElementType.TETRA4,
            ElementType.HEXA20,
            ElementType.WEDGE15,
            ElementType.TETRA10,
            ElementType.TRIANGLE3,
            ElementType.TRIANGLE6,
            ElementType.QUAD4,
            ElementType.QUAD8,
            ElementType.LINE2,
            ElementType.LINE3);

    private static final int MOST_NODES = 20;
    private static final int COLUMNS = 5;
    private static final int IDS_A_LINE = 10;
    private static final int PAGE_BYTES = 1 << 13;
    /** The first four bytes of the line after a binary block, "    " or "  10" or " 999", are no element's number. */
    private static final int LEAST_TEXT = 0x20202020;

    private final ByteCursor in;
    private final Omissions omissions;
    private final MeshBuilder builder;
    private final Map<Integer, String> materials = new HashMap<>();
    private final int[] ids = new int[MOST_NODES];

    FrdMesh(ByteCursor in, Omissions omissions) {
        this.in = in;
        this.omissions = omissions;
        builder = new MeshBuilder(in.file());
    }

    MeshBuilder builder() {
        return builder;
    }

    /** Takes a name from the current line, a 1UMAT record. */
    void nameMaterial() {
        double number = in.number(9, 14);
        String name = in.text(14, in.lineLength() + 14);
        if (number >= 0 && !name.isEmpty()) {
            materials.put((int) number, name);
        }
    }

    void readNodes() throws IOException {
        Records form = Records.of(in);
        int count = form.count(in);
        double[] xyz = new double[3];
        int found = 0;
        if (form.isBinary()) {
            in.fits(count, Integer.BYTES + 3L * form.realBytes, "nodes");
        }
        UsualRecords usual = new UsualRecords(in, form, xyz.length);
        for (int last = UsualRecords.PAGE; last == UsualRecords.PAGE; found += last) {
            last = addNodes(usual);
        }
        while (form.isBinary() ? found < count : Records.nextKey(in) != 3) {
            int id = form.isBinary() ? in.nextInt() : form.id(in);
            form.values(in, id, xyz);
            builder.addNode(id, xyz[0], xyz[1], xyz[2]);
            found++;
        }
        if (found < count) {
            throw in.lineError("the block announces " + count + " nodes and has " + found + "; the file is damaged");
        }
    }

    private int addNodes(UsualRecords usual) throws IOException {
        int count = usual.read(UsualRecords.PAGE);
        usual.pass(count);
        for (int i = 0; i < count; i++) {
            builder.addNode(usual.ids[i], usual.values[3 * i], usual.values[3 * i + 1], usual.values[3 * i + 2]);
        }
        return count;
    }

    /** The header's count is no guide: CalculiX counts a composite shell once, and writes an element for each layer. */
    void readElements() throws IOException {
        Records form = Records.of(in);
        if (form.isBinary()) {
            readBinaryElements();
            return;
        }
        boolean usual = form == Records.LONG;
        while (usual) {
            usual = addUsualElements();
        }
        int key = Records.nextKey(in);
        while (key == 1) {
            key = readElement(form);
        }
        if (key != 3) {
            throw in.lineError("an element (-1) or the end of the block (-3) must stand here; the file is damaged");
        }
    }

    /** Adds the elements of a page that are in {@link UsualText}, and returns whether there were any. */
    private boolean addUsualElements() throws IOException {
        long start = in.position();
        UsualText text = new UsualText(in, PAGE_BYTES);
        int at = 0;
        for (int next = addUsualElement(text, at); next >= 0; next = addUsualElement(text, at)) {
            at = next;
        }
        in.seek(start + at);
        return at > 0;
    }

    /** Returns where the next element starts, or -1 if this one is left to {@link #readElement}. */
    private int addUsualElement(UsualText text, int start) {
        int fields = start + Records.KEY + UsualText.ID;
        int at = text.afterLine(start, 1, Records.KEY + UsualText.ID + 3 * COLUMNS);
        if (at < 0) {
            return -1;
        }
        int type = text.small(fields, COLUMNS);
        int material = text.small(fields + 2 * COLUMNS, COLUMNS);
        if (type < 1 || type > TYPES.size() || material < 0 || text.id(start + Records.KEY) < 0) {
            return -1;
        }
        int nodes = TYPES.get(type - 1).nodes();
        for (int first = 0; first < nodes && at >= 0; first += IDS_A_LINE) {
            at = readUsualIds(text, at, first, Math.min(IDS_A_LINE, nodes - first));
        }
        // A further line of nodes would be a fault.
        if (at < 0 || !text.hasKey(at, 1)) {
            return -1;
        }
        add(TYPES.get(type - 1), material);
        return at;
    }

    private int readUsualIds(UsualText text, int at, int first, int count) {
        int next = text.afterLine(at, 2, Records.KEY + count * UsualText.ID);
        for (int k = 0; k < count && next >= 0; k++) {
            ids[first + k] = text.id(at + Records.KEY + k * UsualText.ID);
            next = ids[first + k] < 0 ? -1 : next;
        }
        return next;
    }

    /** Reads the element that starts on the current line, and returns the key of the line after it. */
    private int readElement(Records form) throws IOException {
        int at = Records.KEY + form.idWidth;
        int id = form.id(in);
        int type = Records.integer(in, at, at + COLUMNS);
        int material = (int) in.number(at + 2 * COLUMNS, at + 3 * COLUMNS);
        int count = 0;
        int key = Records.nextKey(in);
        while (key == 2) {
            for (int from = Records.KEY; from < in.lineLength(); from += form.idWidth) {
                ids[count++ % MOST_NODES] = Records.integer(in, from, from + form.idWidth);
            }
            key = Records.nextKey(in);
        }
        if (type < 1 || type > TYPES.size()) {
            omissions.add("elements of the unknown type " + type + ", left out of the mesh", 1);
        } else if (count == TYPES.get(type - 1).nodes()) {
            add(TYPES.get(type - 1), material);
        } else {
            throw in.lineError("element " + id + " has " + count + " nodes, which does not suit its type " + type);
        }
        return key;
    }

    private void readBinaryElements() throws IOException {
        int id = in.nextInt();
        while (id < LEAST_TEXT) {
            int type = in.nextInt();
            if (type < 1 || type > TYPES.size()) {
                throw in.error("element " + id + " has the unknown type " + type + "; the file is damaged");
            }
            in.nextInt();
            int material = in.nextInt();
            for (int k = 0; k < TYPES.get(type - 1).nodes(); k++) {
                ids[k] = in.nextInt();
            }
            add(TYPES.get(type - 1), material);
            id = in.nextInt();
        }
        in.seek(in.position() - Integer.BYTES);
    }

    private void add(ElementType type, int material) {
        if (type == ElementType.HEXA20 || type == ElementType.WEDGE15) {
            // The file has the nodes of the upright edges before those of the top face; VTK has them after.
            int ring = type.corners() / 2;
            for (int k = 3 * ring; k < 4 * ring; k++) {
                int upright = ids[k];
                ids[k] = ids[k + ring];
                ids[k + ring] = upright;
            }
        } else if (type.dimension() == 2) {
            omissions.add(
                    "2D elements; if they are shells, their stresses lack bending, so write the results with"
                            + " OUTPUT=3D",
                    1);
        } else if (type.dimension() == 1) {
            omissions.add(
                    "line elements; if they are beams, their values are section forces or not those of the surface, so write the results with OUTPUT=3D and without SECTION FORCES",
                    1);
        }
        builder.addElement(type, ids, materials.size() > 1 ? materials.getOrDefault(material, "") : "");
    }
}
