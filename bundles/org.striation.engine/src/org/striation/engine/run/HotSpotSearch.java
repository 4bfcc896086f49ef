package org.striation.engine.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.striation.api.QuantitySpec;
import org.striation.api.criterion.Flag;
import org.striation.mechanics.mesh.Mesh;

/** Picks the distinct local maxima of a result field: nodes worse than all their neighbours, and well apart. */
final class HotSpotSearch {
    private static final int MOST = 10;
    /** The least distance between two hot spots, as a share of the diagonal of the assessed nodes. */
    private static final double APART = 0.05;
    /** Cells along that diagonal, by which nodes without elements find their neighbours. */
    private static final int CELLS = 16;

    private static final double HARMLESS_FACTOR = 5;
    private static final double HARMLESS_LIFE = 1e9;

    private final GatheredField field;
    private final Mesh mesh;
    private final ResultOrder ranking;
    private final double[] corner = new double[3];
    private final double diagonal;
    private final BitSet beaten = new BitSet();
    private final BitSet unknown;
    private final IntBinaryOperator worseOf;

    /** Rows that hold only a bound take no part, since a bound may outdo a neighbour whose result is worse. */
    HotSpotSearch(GatheredField field) {
        this(field, bounded(field), field::worseOf);
    }

    /** The search that a run without screening would make, as far as the values of skipped rows have been worked out after all. */
    static HotSpotSearch ofRevealed(GatheredField field, Set<Integer> revealed, Function<String, double[]> known) {
        BitSet unknown = bounded(field);
        revealed.forEach(unknown::clear);
        ResultOrder order = field.order();
        double[] first = known.apply(field.quantities().get(order.first()).name());
        double[] second = known.apply(field.quantities().get(order.second()).name());
        return new HotSpotSearch(
                field,
                unknown,
                (a, b) -> a < 0 || b >= 0 && order.worse(first[b], second[b], first[a], second[a]) ? b : a);
    }

    private static BitSet bounded(GatheredField field) {
        BitSet rows = new BitSet();
        Arrays.stream(field.flagging().rows(Flag.BOUND)).forEach(rows::set);
        return rows;
    }

    /** @param worseOf the worse of two rows, of which either may be −1 for none */
    private HotSpotSearch(GatheredField field, BitSet unknown, IntBinaryOperator worseOf) {
        this.field = field;
        this.unknown = unknown;
        this.worseOf = worseOf;
        mesh = field.mesh();
        ranking = field.order();
        double square = 0;
        for (int axis = 0; axis < 3; axis++) {
            int along = axis;
            DoubleSummaryStatistics extent = IntStream.range(0, field.rows())
                    .mapToDouble(row -> position(row, along))
                    .summaryStatistics();
            corner[axis] = extent.getMin();
            square += Math.pow(extent.getMax() - extent.getMin(), 2);
        }
        diagonal = Math.sqrt(square);
    }

    /** The rows of the hot spots, the worst first. */
    int[] rows() {
        if (mesh.elementCount() > 0) {
            compareInElements();
        } else if (diagonal > 0) {
            compareInCells();
        }
        int[] candidates = IntStream.range(0, field.rows())
                .filter(row -> !beaten.get(row) && !unknown.get(row))
                .toArray();
        List<Integer> found = new ArrayList<>();
        while (candidates.length > 0 && found.size() < MOST) {
            int worst = Arrays.stream(candidates).reduce(worseOf).orElseThrow();
            if (!found.isEmpty() && isHarmless(worst, found.getFirst())) {
                break;
            }
            found.add(worst);
            candidates = Arrays.stream(candidates)
                    .filter(row -> row != worst && distance(row, worst) >= APART * diagonal)
                    .toArray();
        }
        return found.stream().mapToInt(row -> row).toArray();
    }

    /** Whether a local maximum is so far from the worst that it would only be noise in a review. */
    private boolean isHarmless(int row, int worst) {
        return IntStream.of(ranking.first(), ranking.secondSign() > 0 ? ranking.second() : ranking.first())
                .allMatch(q -> {
                    String name = field.quantities().get(q).name();
                    double value = field.column(q)[row];
                    double scale = Math.max(1, field.column(q)[worst]);
                    return QuantitySpec.lowerIsWorse(name)
                            && (Double.isInfinite(value)
                                    || value
                                            > scale
                                                    * (QuantitySpec.LIFE.equals(name)
                                                            ? HARMLESS_LIFE
                                                            : HARMLESS_FACTOR));
                });
    }

    private void compareInElements() {
        for (int element = 0; element < mesh.elementCount(); element++) {
            int worst = -1;
            for (int k = 0; k < mesh.type(element).nodes(); k++) {
                worst = beat(worst, field.row(mesh.node(element, k)));
            }
        }
    }

    private int beat(int a, int b) {
        if (b >= 0 && unknown.get(b)) {
            return a;
        }
        int worse = worseOf.applyAsInt(a, b);
        if (a >= 0 && b >= 0 && a != b) {
            beaten.set(a + b - worse);
        }
        return worse;
    }

    private void compareInCells() {
        int side = CELLS + 3;
        int[] worst = new int[side * side * side];
        Arrays.fill(worst, -1);
        for (int row = 0; row < field.rows(); row++) {
            int cell = 0;
            for (int axis = 0; axis < 3; axis++) {
                cell = cell * side + 1 + (int) ((position(row, axis) - corner[axis]) / diagonal * CELLS);
            }
            worst[cell] = beat(worst[cell], row);
        }
        for (int cell = 0; cell < worst.length; cell++) {
            for (int near = 0; near < 27 && worst[cell] >= 0; near++) {
                beat(
                        worst[cell],
                        worst[cell + (near / 9 - 1) * side * side + (near / 3 % 3 - 1) * side + near % 3 - 1]);
            }
        }
    }

    private double position(int row, int axis) {
        return mesh.coordinate(field.node(row), axis);
    }

    private double distance(int a, int b) {
        double x = position(a, 0) - position(b, 0);
        double y = position(a, 1) - position(b, 1);
        double z = position(a, 2) - position(b, 2);
        return Math.sqrt(x * x + y * y + z * z);
    }
}
