package org.striation.engine.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.striation.api.criterion.Flag;

/**
 * The results of a run of neighbouring nodes: the unit that is shared among machines, and kept on disk.
 *
 * @param nodes the mesh indices of those that have a stress
 * @param values their quantities, node after node
 * @param masks for each node, one bit for each of this block's flags
 * @param factors for each bit that is set, node after node and from the lowest, the factor that came with that flag
 * @param peak the greatest von Mises stress
 */
public record ResultBlock(
        int index,
        int[] nodes,
        double[] values,
        int[] sides,
        long[] masks,
        List<Flag> flags,
        double[] factors,
        double peak) {
    /** Nodes in a block. Searches may start from a neighbour's result, so this must not depend on the machine. */
    static final int NODES = 128;

    static ResultBlock of(int index, List<NodeResult> rows) {
        int width = rows.isEmpty() ? 0 : rows.getFirst().values().length;
        int[] nodes = new int[rows.size()];
        double[] values = new double[rows.size() * width];
        int[] sides = new int[rows.size()];
        long[] masks = new long[rows.size()];
        List<Flag> flags = new ArrayList<>();
        double[] byBit = new double[Long.SIZE];
        double[] factors = new double[Long.SIZE];
        int used = 0;
        double peak = 0;
        for (int i = 0; i < nodes.length; i++) {
            NodeResult row = rows.get(i);
            nodes[i] = row.node();
            System.arraycopy(row.values(), 0, values, i * width, width);
            sides[i] = row.side();
            peak = Math.max(peak, row.peak());
            for (int k = 0; k < row.factors().length; k++) {
                int bit = bit(flags, row.flags().get(k));
                masks[i] |= 1L << bit;
                byBit[bit] = row.factors()[k];
            }
            factors = used + Long.SIZE > factors.length ? Arrays.copyOf(factors, 2 * factors.length) : factors;
            for (long left = masks[i]; left != 0; left &= left - 1) {
                factors[used++] = byBit[Long.numberOfTrailingZeros(left)];
            }
        }
        return new ResultBlock(index, nodes, values, sides, masks, flags, Arrays.copyOf(factors, used), peak);
    }

    /** The index of a flag, which is added to the list if it is new. */
    private static int bit(List<Flag> known, Flag flag) {
        int index = known.indexOf(flag);
        if (index >= 0) {
            return index;
        }
        if (known.size() == Long.SIZE) {
            throw new IllegalStateException("more than " + Long.SIZE + " different flags");
        }
        known.add(flag);
        return known.size() - 1;
    }
}
