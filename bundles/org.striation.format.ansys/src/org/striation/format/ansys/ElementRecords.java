package org.striation.format.ansys;

import java.io.IOException;
import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.striation.api.io.ElementAverager;
import org.striation.mechanics.Tensors;

/** The results of the elements in one result set. Each element has a table of pointers to its records. */
final class ElementRecords {
    static final int STRESS = 2;
    static final int ELASTIC = 5;
    static final int PLASTIC = 6;
    static final int CREEP = 7;

    private static final int ANGLES = 9;
    private static final int STRAIN_ITEMS = 7;
    /** Before release 14.5, five principal and equivalent stresses follow the six components. */
    private static final int OLD_STRESS_ITEMS = 11;

    private final RecordFile file;
    private final Place place;
    private final double[] offsets;
    private Geometry.@Nullable Element current;
    private long start;
    private double[] pointers = new double[0];

    /**
     * @param table the pointer to the results of the elements
     * @param principals whether the set says that principal stresses follow the components
     */
    record Place(long table, boolean principals) {}

    ElementRecords(RecordFile file, Place place, int elements) throws IOException {
        this.file = file;
        this.place = place;
        offsets = file.read(place.table(), 2L * elements, "the table of element results");
    }

    /** A negative pointer stands for a record of zeros. */
    boolean has(Geometry.Element element, int item) throws IOException {
        return pointer(element, item) != 0;
    }

    /** A record; empty if it is absent or all zero. */
    double[] values(Geometry.Element element, int item) throws IOException {
        int pointer = pointer(element, item);
        return pointer > 0 ? file.read(start + pointer) : new double[0];
    }

    /** The number of surfaces for which an element has stresses, even if they are all zero. */
    int surfaces(Geometry.Element element) throws IOException {
        int length = Math.max(-pointer(element, STRESS), values(element, STRESS).length);
        return length / (element.stressed() * items(element, STRESS, length));
    }

    /** Whether the element has layers that are turned against its own axes. */
    boolean hasLayerAngles(Geometry.Element element) throws IOException {
        return Arrays.stream(values(element, ANGLES))
                .skip(3L * element.stressed())
                .anyMatch(angle -> angle != 0);
    }

    /** Adds the tensors at the corners of one face, in the element's axes. Shear strains become tensor values. */
    void add(Geometry.Element element, int item, boolean top, double... corners) throws IOException {
        double[] values = values(element, item);
        if (values.length == 0) {
            return;
        }
        int items = items(element, item, values.length);
        int surfaces = values.length / (element.stressed() * items);
        if (values.length % (element.stressed() * items) != 0
                || !Arrays.stream(values).allMatch(Double::isFinite)) {
            throw file.in.error("the results of element " + element.id() + " are damaged or not finite; check that the"
                    + " solver converged");
        }
        // Each layer has its bottom, its top and perhaps its middle; a membrane has one surface.
        int surface = top ? Math.max(0, surfaces - (element.midSurface() && surfaces % 3 == 0 ? 2 : 1)) : 0;
        for (int k = 0; k < corners.length / Tensors.SIZE; k++) {
            int at = (surface * element.stressed() + element.shape().positions()[k]) * items;
            for (int i = 0; i < Tensors.SIZE; i++) {
                corners[k * Tensors.SIZE + i] += values[at + i] * (i < 3 || item == STRESS ? 1 : 0.5);
            }
        }
    }

    /** Turns the corners' tensors by the Euler angles: about z, then the new x, then the new y. */
    void toGlobal(Geometry.Element element, double... corners) throws IOException {
        double[] angles = values(element, ANGLES);
        for (int k = 0; angles.length >= 3 && k < corners.length / Tensors.SIZE; k++) {
            int at = angles.length < 3 * element.stressed()
                    ? 0
                    : 3 * element.shape().positions()[k];
            if (!Double.isFinite(angles[at] + angles[at + 1] + angles[at + 2])) {
                throw file.damaged("the orientation of element " + element.id());
            }
            if (angles[at] != 0 || angles[at + 1] != 0 || angles[at + 2] != 0) {
                ElementAverager.toGlobal(corners, k, axes(angles, at));
            }
        }
    }

    /** The unit vectors that three Euler angles, from this place on, turn the global axes into. */
    static double[][] axes(double[] angles, int at) {
        double[][] axes = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
        turn(axes[0], axes[1], angles[at]);
        turn(axes[1], axes[2], angles[at + 1]);
        turn(axes[2], axes[0], angles[at + 2]);
        return axes;
    }

    /** Turns two axes in their plane, the first towards the second. */
    private static void turn(double[] first, double[] second, double degrees) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        for (int i = 0; i < 3; i++) {
            double turned = cos * first[i] + sin * second[i];
            second[i] = cos * second[i] - sin * first[i];
            first[i] = turned;
        }
    }

    private int items(Geometry.Element element, int item, int length) {
        if (item != STRESS) {
            return STRAIN_ITEMS;
        }
        // Six surfaces of eleven items are as long as eleven of six, so the length alone does not always tell.
        boolean eleven = length % (element.stressed() * OLD_STRESS_ITEMS) == 0;
        boolean six = length % (element.stressed() * Tensors.SIZE) == 0;
        return eleven && (!six || place.principals()) ? OLD_STRESS_ITEMS : Tensors.SIZE;
    }

    private int pointer(Geometry.Element element, int item) throws IOException {
        Geometry.Element last = current;
        if (last == null || last.index() != element.index()) {
            long offset = RecordFile.pointer(offsets, 2 * element.index(), 2 * element.index() + 1);
            start = place.table() + offset;
            pointers = offset == 0 ? new double[0] : file.read(start);
            current = element;
        }
        return RecordFile.item(pointers, item);
    }
}
