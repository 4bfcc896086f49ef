package org.striation.format.vtk;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/** Declares the arrays of a VTK XML file, then streams their values behind it as raw bytes. */
final class AppendedArrays {
    private static final int BUFFER = 1 << 18;

    private final List<Values> arrays = new ArrayList<>();
    private long offset;

    private record Values(int count, int width, Filler filler) {}

    /** Puts the values from one index up to another into a buffer that has room for them. */
    @FunctionalInterface
    private interface Filler {
        void fill(ByteBuffer buffer, int from, int to);
    }

    String doubles(String name, int components, int count, IntToDoubleFunction value) {
        return declare(name, "Float64", components, new Values(count, Double.BYTES, (buffer, from, to) -> {
            double[] values = new double[to - from];
            for (int i = 0; i < values.length; i++) {
                values[i] = value.applyAsDouble(from + i);
            }
            buffer.asDoubleBuffer().put(values);
        }));
    }

    String integers(String name, int count, IntUnaryOperator value) {
        return declare(name, "Int32", 1, new Values(count, Integer.BYTES, (buffer, from, to) -> {
            int[] values = new int[to - from];
            for (int i = 0; i < values.length; i++) {
                values[i] = value.applyAsInt(from + i);
            }
            buffer.asIntBuffer().put(values);
        }));
    }

    String bytes(String name, int count, IntUnaryOperator value) {
        return declare(name, "UInt8", 1, new Values(count, 1, (buffer, from, to) -> {
            byte[] values = buffer.array();
            for (int i = from; i < to; i++) {
                values[i - from] = (byte) value.applyAsInt(i);
            }
        }));
    }

    /** Writes each array's length and values, asking for the values in order. */
    void write(OutputStream out) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(BUFFER).order(ByteOrder.LITTLE_ENDIAN);
        for (Values array : arrays) {
            out.write(buffer.putLong(0, (long) array.count() * array.width()).array(), 0, Long.BYTES);
            for (int from = 0; from < array.count(); ) {
                int count = Math.min(BUFFER / array.width(), array.count() - from);
                array.filler().fill(buffer, from, from + count);
                out.write(buffer.array(), 0, count * array.width());
                from += count;
            }
        }
    }

    private String declare(String name, String type, int components, Values values) {
        String tag = "<DataArray type=\"" + type + "\" Name=\"" + escape(name) + "\""
                + (components > 1 ? " NumberOfComponents=\"" + components + "\"" : "")
                + " format=\"appended\" offset=\"" + offset + "\"/>\n";
        arrays.add(values);
        offset += Long.BYTES + (long) values.count() * values.width();
        return tag;
    }

    static String escape(String text) {
        return text.replaceAll("\\p{Cntrl}", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
