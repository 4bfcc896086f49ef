package org.striation.format.ansys;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.striation.api.InputException;
import org.striation.api.io.ByteCursor;
import org.striation.api.io.Oscillation.NaturalMode;
import org.striation.toolkit.files.PrintedLines;

/** The natural modes of a results file, with their nodal solutions (NSL). */
final class ModeShapes {
    /** Stands for a degree of freedom that a node lacks. */
    private static final double ABSENT = 0x1p100;

    private static final int AXES = 3;
    private static final int FIRST_FREEDOM = 20;
    private static final double ROUNDING = 1e-6;

    private final ByteCursor source;
    private final long nodeTable;
    private final int nodes;
    private final Geometry geometry;
    private final double mass;

    /**
     * The nodal solution of one set.
     *
     * @param freedoms for each value of a node, 1 to 3 for a translation and 4 to 6 for a rotation
     */
    private record Solution(List<Integer> freedoms, int stride, double[] values) {
        double translation(int node, int axis) {
            int at = freedoms.indexOf(axis + 1);
            return at < 0 || values[node * stride + at] == ABSENT ? 0 : values[node * stride + at];
        }

        /** The largest value of the degrees of freedom up to this number. */
        double largest(int lastFreedom) {
            return IntStream.range(0, values.length)
                    .filter(i -> i % stride < freedoms.size() && freedoms.get(i % stride) <= lastFreedom)
                    .mapToDouble(i -> Math.abs(values[i]))
                    .filter(value -> value != ABSENT)
                    .max()
                    .orElse(0);
        }
    }

    /** @param firstSet the pointer to the first mode */
    ModeShapes(RecordFile file, double[] header, Geometry geometry, long firstSet) throws IOException {
        this.geometry = geometry;
        source = file.in;
        nodeTable = RecordFile.pointer(header, 14, 45);
        nodes = RecordFile.item(header, 2);
        mass = isUnitMass(file, firstSet) ? 1 : Double.NaN;
    }

    /** Ansys scales modes to unit mass or to a largest value of 1, and the file shows which only by its displacements. */
    private boolean isUnitMass(RecordFile file, long set) throws IOException {
        try {
            return solution(file, set)
                    .filter(found -> Math.abs(found.largest(AXES) - 1) > ROUNDING
                            && Math.abs(found.largest(2 * AXES) - 1) > ROUNDING)
                    .isPresent();
        } catch (InputException _) {
            // The stresses can be used without it.
            return false;
        }
    }

    NaturalMode mode(int number, double frequency, long set) {
        List<Path> listings = new ArrayList<>(PrintedLines.beside(source.file(), "out"));
        listings.add(source.file().resolveSibling("solve.out"));
        return new NaturalMode(number, Math.max(0, frequency), mass, node -> displacement(set, node), listings);
    }

    /** Empty unless the set has a solution at every node. */
    private Optional<Solution> solution(RecordFile file, long start) throws IOException {
        double[] set = file.read(start);
        long pointer = RecordFile.pointer(set, 104, 105);
        pointer = pointer == 0 ? RecordFile.item(set, 10) : pointer;
        int count = RecordFile.item(set, FIRST_FREEDOM - 1);
        if (pointer == 0 || count < 1 || count > set.length) {
            return Optional.empty();
        }
        int stride = count + Math.max(0, RecordFile.item(set, 97));
        double[] values = file.read(start + pointer);
        List<Integer> freedoms = IntStream.range(0, count)
                .mapToObj(k -> RecordFile.item(set, FIRST_FREEDOM + k))
                .toList();
        return values.length != (long) nodes * stride
                ? Optional.empty()
                : Optional.of(new Solution(freedoms, stride, values));
    }

    private Optional<double[]> displacement(long set, int id) throws IOException {
        try (ByteCursor in = source.reopen()) {
            RecordFile file = new RecordFile(in);
            Optional<Solution> found = solution(file, set);
            if (found.isEmpty()) {
                return Optional.empty();
            }
            double[] ids = file.read(nodeTable, nodes, "the table of nodes");
            double[][] axes = geometry.nodalAxes(id);
            return IntStream.range(0, nodes)
                    .filter(node -> ids[node] == id)
                    .boxed()
                    .findFirst()
                    .map(node -> {
                        double[] global = new double[AXES];
                        for (int own = 0; own < AXES; own++) {
                            for (int axis = 0; axis < AXES; axis++) {
                                global[axis] += found.get().translation(node, own) * axes[own][axis];
                            }
                        }
                        return global;
                    });
        }
    }
}
