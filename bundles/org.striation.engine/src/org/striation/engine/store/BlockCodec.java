package org.striation.engine.store;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.striation.api.criterion.Flag;
import org.striation.engine.run.ResultBlock;

/** The bytes of a result block. */
final class BlockCodec {
    private static final int FIXED = 64;

    private BlockCodec() {}

    static byte[] encode(ResultBlock block) {
        int text = block.flags().stream()
                .mapToInt(flag -> 2 * Integer.BYTES
                        + 3 * (flag.id().length() + flag.message().length()))
                .sum();
        ByteBuffer out = ByteBuffer.allocate(FIXED
                + text
                + 16 * block.nodes().length
                + Double.BYTES * (block.values().length + block.factors().length));
        out.putInt(block.index())
                .putInt(block.nodes().length)
                .putInt(block.values().length)
                .putInt(block.flags().size())
                .putDouble(block.peak());
        // A node and its side are two ints, the most significant first.
        long[] rows = new long[2 * block.nodes().length];
        for (int i = 0; i < block.nodes().length; i++) {
            rows[2 * i] = (long) block.nodes()[i] << Integer.SIZE | Integer.toUnsignedLong(block.sides()[i]);
            rows[2 * i + 1] = block.masks()[i];
        }
        out.asLongBuffer().put(rows);
        out.position(out.position() + Long.BYTES * rows.length);
        put(out, block.values());
        block.flags().forEach(flag -> putText(putText(out, flag.id()), flag.message()));
        put(out, block.factors());
        return Arrays.copyOf(out.array(), out.position());
    }

    private static void put(ByteBuffer out, double... values) {
        out.asDoubleBuffer().put(values);
        out.position(out.position() + Double.BYTES * values.length);
    }

    static ResultBlock decode(ByteBuffer in) {
        int index = in.getInt();
        int[] nodes = new int[in.getInt()];
        double[] values = new double[in.getInt()];
        int flagCount = in.getInt();
        double peak = in.getDouble();
        int[] sides = new int[nodes.length];
        long[] masks = new long[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = in.getInt();
            sides[i] = in.getInt();
            masks[i] = in.getLong();
        }
        for (int i = 0; i < values.length; i++) {
            values[i] = in.getDouble();
        }
        List<Flag> flags = IntStream.range(0, flagCount)
                .mapToObj(_ -> new Flag(getText(in), getText(in)))
                .toList();
        // Version 1.0 wrote no factors, which then stay as their flags declare them.
        double[] factors =
                new double[Arrays.stream(masks).mapToInt(Long::bitCount).sum()];
        for (int i = 0; i < factors.length && in.hasRemaining(); i++) {
            factors[i] = in.getDouble();
        }
        return new ResultBlock(index, nodes, values, sides, masks, flags, factors, peak);
    }

    static ByteBuffer putText(ByteBuffer out, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return out.putInt(bytes.length).put(bytes);
    }

    static String getText(ByteBuffer in) {
        byte[] bytes = new byte[in.getInt()];
        in.get(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }
}
