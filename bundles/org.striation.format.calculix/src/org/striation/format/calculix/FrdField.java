package org.striation.format.calculix;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.striation.api.InputException;
import org.striation.api.io.ByteCursor;
import org.striation.api.io.IdIndex;
import org.striation.api.io.TensorField;
import org.striation.mechanics.Tensors;

/** The tensors of one block. A range of nodes costs only the pages of records that hold some of them. */
final class FrdField implements TensorField {
    private static final int PAGE = UsualRecords.PAGE;

    private final ByteCursor source;
    private final Block block;
    private final IdIndex nodes;
    private List<Page> pages = List.of();

    /** Records that follow one another, and the least and greatest index of their nodes. */
    private record Page(long start, int count, int least, int greatest) {}

    FrdField(ByteCursor source, Block block, IdIndex nodes) {
        this.source = source;
        this.block = block;
        this.nodes = nodes;
    }

    @Override
    public double[] read(int from, int to) throws IOException {
        double[] tensors = new double[(to - from) * Tensors.SIZE];
        Arrays.fill(tensors, Double.NaN);
        try (ByteCursor in = source.reopen()) {
            UsualRecords usual = new UsualRecords(in, block.form(), Tensors.SIZE);
            if (from == 0 && to == nodes.count()) {
                in.seek(block.start());
                for (int left = block.count(); left > 0; left -= PAGE) {
                    readPage(in, usual, Math.min(left, PAGE), from, tensors);
                }
                checkEnd(in);
                return tensors;
            }
            for (Page page : pages(in)) {
                if (page.greatest() >= from && page.least() < to) {
                    in.seek(page.start());
                    readPage(in, usual, page.count(), from, tensors);
                }
            }
        }
        return tensors;
    }

    private void readPage(ByteCursor in, UsualRecords usual, int count, int from, double... tensors)
            throws IOException {
        int found = usual.read(count);
        int taken = 0;
        while (taken < found && take(usual, taken, from, tensors)) {
            taken++;
        }
        usual.pass(taken);
        readRecords(in, count - taken, from, tensors);
    }

    /** False for a node that is unknown or stands twice, which {@link #readRecords} must judge. */
    private boolean take(UsualRecords usual, int record, int from, double... tensors) {
        int node = nodes.indexOf(usual.ids[record]);
        int at = (node - from) * Tensors.SIZE;
        if (at < 0 || at >= tensors.length) {
            return node >= 0;
        }
        if (!Double.isNaN(tensors[at])) {
            return false;
        }
        for (int k = 0; k < Tensors.SIZE; k++) {
            tensors[at + block.components()[k]] = usual.values[record * Tensors.SIZE + k];
        }
        return true;
    }

    private void readRecords(ByteCursor in, int count, int from, double... tensors) throws IOException {
        double[] values = new double[Tensors.SIZE];
        int[] components = block.components();
        for (int i = 0; i < count; i++) {
            int node = nextNode(in);
            int at = (node - from) * Tensors.SIZE;
            if (at < 0 || at >= tensors.length) {
                skipValues(in);
                continue;
            }
            if (!Double.isNaN(tensors[at])) {
                throw error(in, "node " + nodes.id(node) + " stands twice in one block; the file is damaged");
            }
            block.form().values(in, nodes.id(node), values);
            for (int k = 0; k < Tensors.SIZE; k++) {
                tensors[at + components[k]] = values[k];
            }
        }
    }

    private synchronized List<Page> pages(ByteCursor in) throws IOException {
        if (pages.isEmpty()) {
            List<Page> found = new ArrayList<>();
            in.seek(block.start());
            for (int left = block.count(); left > 0; left -= PAGE) {
                found.add(nextPage(in, Math.min(left, PAGE)));
            }
            checkEnd(in);
            pages = found;
        }
        return pages;
    }

    private Page nextPage(ByteCursor in, int count) throws IOException {
        long start = in.position();
        int least = Integer.MAX_VALUE;
        int greatest = 0;
        for (int i = 0; i < count; i++) {
            int node = nextNode(in);
            least = Math.min(least, node);
            greatest = Math.max(greatest, node);
            skipValues(in);
        }
        return new Page(start, count, least, greatest);
    }

    private int nextNode(ByteCursor in) throws IOException {
        int id = block.form().nextId(in);
        int node = nodes.indexOf(id);
        // Elements that a later step adds have results but are not in the mesh; the reader has warned of them.
        if (node < 0 && block.count() <= nodes.count()) {
            throw error(in, "node " + id + " has results but no coordinates; the file is damaged");
        }
        return node;
    }

    private void skipValues(ByteCursor in) {
        in.seek(in.position() + Tensors.SIZE * block.form().realBytes);
    }

    private void checkEnd(ByteCursor in) throws IOException {
        if (!block.form().isBinary() && Records.nextKey(in) != 3) {
            throw in.lineError("the block has more records than it announces; the file is damaged");
        }
    }

    private InputException error(ByteCursor in, String message) throws IOException {
        return block.form().isBinary() ? in.error(message) : in.lineError(message);
    }
}
