package org.striation.format.nastran;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.striation.mechanics.Tensors;

/**
 * The stresses or strains of elements of one type in one case: entries of equal length that each start with an id.
 *
 * @param type Nastran's number for the type of element
 * @param width the words of an entry
 * @param element the element's id if the entries start with a time instead (SORT2), else 0
 * @param materialAxes whether the header says that the values are in the material's system
 * @param form whether the values are complex, and which part is meant
 */
record Chunk(Op2File.Span span, int type, int width, int element, boolean materialAxes, ValueForm form) {
    private static final Set<Integer> SHELLS = Set.of(33, 64, 70, 74, 75, 82, 144, 227, 228);
    private static final int SOLID_HEAD = 4;
    private static final int SOLID_POINT = 21;
    private static final int SHELL_HEAD = 2;
    private static final int SHELL_POINT = 17;
    /** Where xx, yy, zz, xy, yz and zx stand after a point's id; between them lie principal values and directions. */
    private static final int[] SOLID_WORDS = {1, 9, 15, 2, 10, 16};

    /** A complex point has its id, six real parts and six imaginary ones; in OESVM, von Mises follows. */
    private static final int COMPLEX_SOLID_POINT = 13;
    /** Each fibre has its distance and three complex values; in OESVM, von Mises follows and makes it 17. */
    private static final int COMPLEX_SHELL_POINT = 15;
    /** The centre and the corners, by the type of solid. */
    private static final Map<Integer, Integer> POINTS = Map.of(39, 5, 67, 9, 68, 7, 255, 6);
    /** The solids of SOL 401 and 402 have no centre, and for each corner its grid, six components and von Mises. */
    private static final Set<Integer> MULTI_STEP_SOLIDS = Set.of(300, 301, 302, 303);

    private static final int MULTI_STEP_HEAD = 3;
    private static final int MULTI_STEP_POINT = 8;

    /** Is given each entry in turn. */
    @FunctionalInterface
    interface Visitor {
        void visit(int element, Words entry);
    }

    /** The imaginary parts of these complex values. */
    Chunk imaginary() {
        return new Chunk(span, type, width, element, materialAxes, form.imaginary());
    }

    boolean isSolid() {
        return isMultiStep()
                || POINTS.containsKey(type) && width > SOLID_HEAD && (width - SOLID_HEAD) % solidPoint() == 0;
    }

    private int solidPoint() {
        if (form == ValueForm.PLAIN) {
            return SOLID_POINT;
        }
        boolean withMises = width == SOLID_HEAD + POINTS.getOrDefault(type, 0) * (COMPLEX_SOLID_POINT + 1);
        return COMPLEX_SOLID_POINT + (withMises ? 1 : 0);
    }

    private int shellPoint() {
        return form != ValueForm.PLAIN
                        && (width == COMPLEX_SHELL_POINT
                                || width % COMPLEX_SHELL_POINT == SHELL_HEAD && width > SHELL_POINT)
                ? COMPLEX_SHELL_POINT
                : SHELL_POINT;
    }

    boolean isMultiStep() {
        return form == ValueForm.PLAIN
                && MULTI_STEP_SOLIDS.contains(type)
                && width > MULTI_STEP_HEAD
                && width % MULTI_STEP_POINT == MULTI_STEP_HEAD;
    }

    /** Whether a solid of SOL 401 or 402 has an equivalent value above zero. */
    boolean hasEquivalent(Words entry) {
        return IntStream.rangeClosed(1, width / MULTI_STEP_POINT)
                .anyMatch(k -> entry.real(MULTI_STEP_HEAD + k * MULTI_STEP_POINT - 1) > 0);
    }

    /** Whether a solid's values are those of its integration points, listed under the nearest corners. */
    boolean isInside(Words entry) {
        return isSolid() && entry.text(2, 3).startsWith("GAUS");
    }

    boolean isShell() {
        return SHELLS.contains(type)
                && width >= shellPoint()
                && (width == shellPoint() || width % shellPoint() == SHELL_HEAD);
    }

    /** Whether an entry has more than the value at the centre. */
    boolean hasCorners() {
        return isMultiStep() || width > SOLID_HEAD + SOLID_POINT;
    }

    void forEach(Op2File file, Visitor visitor) throws IOException {
        file.seek(span);
        for (long left = span.words() / width; left > 0; left--) {
            Words entry = file.next(width);
            // The last digit of an id says where the output was sent.
            visitor.visit(element == 0 ? entry.integer(0) / 10 : element, entry);
        }
    }

    /** The word at which the values of a corner start, or -1 if the entry lacks it. */
    int corner(Words entry, int grid) {
        if (isMultiStep()) {
            return find(entry, grid, MULTI_STEP_HEAD, MULTI_STEP_POINT);
        }
        int head = isSolid() ? SOLID_HEAD : SHELL_HEAD;
        int point = isSolid() ? solidPoint() : shellPoint();
        if (!hasCorners()) {
            return !isSolid() && width == point ? 0 : head;
        }
        return find(entry, grid, head + point, point);
    }

    private int find(Words entry, int grid, int first, int stride) {
        for (int at = first; at < width; at += stride) {
            if (entry.integer(at) == grid) {
                return at;
            }
        }
        return -1;
    }

    /** Writes the tensor of a point. Of a shell's two fibres, the top is the one further along its normal. */
    void tensor(Words entry, int point, boolean top, double[] out, int at) {
        if (isSolid()) {
            boolean inOrder = isMultiStep() || form != ValueForm.PLAIN;
            for (int k = 0; k < Tensors.SIZE; k++) {
                out[at + k] = form.read(entry, point + (inOrder ? 1 + k : SOLID_WORDS[k]), Tensors.SIZE);
            }
            return;
        }
        int fibreWords = shellPoint() / 2;
        int stride = form == ValueForm.PLAIN ? 1 : 2;
        boolean reversed = entry.real(point + 1) > entry.real(point + 1 + fibreWords);
        int fibre = point + 1 + (top == reversed ? 0 : fibreWords);
        Arrays.fill(out, at, at + Tensors.SIZE, 0);
        out[at] = form.read(entry, fibre + 1, 1);
        out[at + 1] = form.read(entry, fibre + 1 + stride, 1);
        out[at + 3] = form.read(entry, fibre + 1 + 2 * stride, 1);
    }

    String elementName() {
        return switch (type) {
            case 1, 10 -> "CROD or CONROD";
            case 2 -> "CBEAM";
            case 3 -> "CTUBE";
            case 4 -> "CSHEAR";
            case 11, 12, 13, 14 -> "CELAS";
            case 34, 100 -> "CBAR";
            case 53 -> "CTRIAX6";
            case 69 -> "CBEND";
            case 95, 96, 97, 98, 232, 233 -> "composite shell";
            case 102 -> "CBUSH";
            default -> "type " + type;
        };
    }
}
