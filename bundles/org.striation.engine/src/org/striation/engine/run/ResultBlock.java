package org.striation.engine.run;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.striation.api.criterion.Flag;
import org.striation.api.provisional.stage.RecordedOutcome;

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
        DoubleStream.Builder factors = DoubleStream.builder();
        double peak = 0;
        for (int i = 0; i < nodes.length; i++) {
            NodeResult row = rows.get(i);
            nodes[i] = row.node();
            System.arraycopy(row.values(), 0, values, i * width, width);
            sides[i] = row.side();
            peak = Math.max(peak, row.peak());
            for (Flag flag : row.flags().keySet()) {
                masks[i] |= bit(flags, flag);
            }
            for (long left = masks[i]; left != 0; left &= left - 1) {
                factors.add(row.flags()
                        .getOrDefault(flags.get(Long.numberOfTrailingZeros(left)), RecordedOutcome.AS_DECLARED));
            }
        }
        return new ResultBlock(index, nodes, values, sides, masks, flags, factors.build().toArray(), peak);
    }

    /** The bit of a flag, which is added to the list if it is new. */
    private static long bit(List<Flag> known, Flag flag) {
        if (!known.contains(flag)) {
            if (known.size() == Long.SIZE) {
                throw new IllegalStateException("more than " + Long.SIZE + " different flags");
            }
            known.add(flag);
        }
        return 1L << known.indexOf(flag);
    }
}
