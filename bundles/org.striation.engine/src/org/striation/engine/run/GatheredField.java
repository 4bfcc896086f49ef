package org.striation.engine.run;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.striation.api.Names;
import org.striation.api.QuantitySpec;
import org.striation.api.criterion.Flag;
import org.striation.api.result.ResultField;
import org.striation.api.result.Review;
import org.striation.engine.stage.Method;
import org.striation.mechanics.mesh.Mesh;

/** The blocks of an analysis, gathered into one column for each quantity. */
final class GatheredField implements ResultField {
    private final Mesh mesh;
    private final Method method;
    private List<QuantitySpec> quantities;
    private final ResultOrder ranking;
    private final List<String> sideNames;
    private final int[] nodes;
    private double[][] columns;
    private final int[] sides;
    private final FieldFlags flags;
    private Review review = Review.NONE;

    /** @param wanted the mesh indices to take from the blocks */
    GatheredField(Plan plan, List<ResultBlock> blocks, IntPredicate wanted) {
        mesh = plan.model().mesh();
        method = plan.method();
        quantities = plan.quantities();
        ranking = plan.order();
        sideNames = plan.stations().sideNames();
        nodes = nodesOf(blocks, wanted);
        sides = new int[nodes.length];
        flags = new FieldFlags(nodes.length);
        columns = new double[quantities.size()][nodes.length];
        int row = 0;
        for (ResultBlock block : blocks) {
            row = row < nodes.length ? take(block, row) : row;
        }
    }

    private static int[] nodesOf(List<ResultBlock> blocks, IntPredicate wanted) {
        int[] found = new int[blocks.size() * ResultBlock.NODES];
        int count = 0;
        for (ResultBlock block : blocks) {
            for (int node : block.nodes()) {
                if (wanted.test(node)) {
                    found[count++] = node;
                }
            }
        }
        return Arrays.copyOf(found, count);
    }

    /** Fills the rows from this one on that a block has, and returns the row after them. */
    private int take(ResultBlock block, int first) {
        FieldFlags.@Nullable Carriers[] carriers =
                new FieldFlags.@Nullable Carriers[block.flags().size()];
        int row = first;
        int factor = 0;
        for (int i = 0; i < block.nodes().length && row < nodes.length; i++) {
            if (nodes[row] != block.nodes()[i]) {
                factor += Long.bitCount(block.masks()[i]);
                continue;
            }
            sides[row] = block.sides()[i];
            for (int q = 0; q < columns.length; q++) {
                columns[q][row] = block.values()[i * columns.length + q];
            }
            for (long left = block.masks()[i]; left != 0; left &= left - 1) {
                int bit = Long.numberOfTrailingZeros(left);
                FieldFlags.Carriers its = carriers[bit];
                its = its == null ? flags.of(block.flags().get(bit)) : its;
                carriers[bit] = its;
                its.add(row, block.factors()[factor++]);
            }
            row++;
        }
        return row;
    }

    @Override
    public Mesh mesh() {
        return mesh;
    }

    @Override
    public int rows() {
        return nodes.length;
    }

    @Override
    public int node(int row) {
        return nodes[row];
    }

    @Override
    public int row(int node) {
        return nodes.length == mesh.nodeCount() ? node : Arrays.binarySearch(nodes, node);
    }

    @Override
    public List<QuantitySpec> quantities() {
        return quantities;
    }

    @Override
    public String governing() {
        return quantities.get(ranking.first()).name();
    }

    @Override
    public double[] values(String quantity) {
        List<String> names = quantities.stream().map(QuantitySpec::name).toList();
        if (!names.contains(quantity)) {
            throw new IllegalArgumentException(Names.unknown("quantity", quantity, names));
        }
        return column(names.indexOf(quantity));
    }

    /** The more critical of two rows, or of equals the earlier; a negative row is none. */
    int worseOf(int a, int b) {
        if (a < 0 || b < 0) {
            return Math.max(a, b);
        }
        double[] first = columns[ranking.first()];
        double[] second = columns[ranking.second()];
        if (ranking.worse(first[a], second[a], first[b], second[b])) {
            return a;
        }
        return ranking.worse(first[b], second[b], first[a], second[a]) ? b : Math.min(a, b);
    }

    @Override
    public boolean lowerIsWorse(String quantity) {
        return ResultOrder.lowerIsWorse(quantity, method);
    }

    ResultOrder order() {
        return ranking;
    }

    /** Adds a field method's quantity after all others. */
    void addColumn(QuantitySpec quantity, double... values) {
        quantities = Stream.concat(quantities.stream(), Stream.of(quantity)).toList();
        columns = Arrays.copyOf(columns, columns.length + 1);
        columns[columns.length - 1] = values;
    }

    double[] column(int index) {
        return columns[index];
    }

    String unit(String quantity) {
        return quantities.stream()
                .filter(q -> q.name().equals(quantity))
                .findFirst()
                .orElseThrow()
                .unit();
    }

    @Override
    public List<Flag> flags() {
        return flags.all();
    }

    @Override
    public List<Flag> flags(int row) {
        return flags.at(row);
    }

    boolean has(int row, Flag flag) {
        return flags.has(row, flag);
    }

    FieldFlags flagging() {
        return flags;
    }

    @Override
    public Review review() {
        return review;
    }

    /** Called once, before the field is handed to writers. */
    void conclude(Review made) {
        review = made;
    }

    @Override
    public List<String> sideNames() {
        return sideNames;
    }

    @Override
    public int side(int row) {
        return sides[row];
    }
}
