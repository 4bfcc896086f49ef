package org.striation.tests.solvers;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.Deflater;

/** Writes a results file of Ansys on a unit cube of nodes 1 to 8, in MPa and mm. Items count from 0. */
final class RstWriter {
    private static final int INTEGERS = 1 << 31;
    private static final int FLOATS = 1 << 30;
    private static final int BIT_SPARSE = 1 << 27;
    private static final int WINDOW_SPARSE = 1 << 28;
    private static final int ZLIB = 1 << 29;
    private static final int TABLE = 25;

    private final ByteBuffer out = ByteBuffer.allocate(20_000).order(ByteOrder.LITTLE_ENDIAN);
    private final List<Element> elements = new ArrayList<>();
    private final Map<Integer, Integer> typeItems = new TreeMap<>();
    private final Map<Integer, Integer> setItems = new TreeMap<>();
    private boolean zlib;
    private boolean complex;
    private double[] displacement = {};
    private double turn;
    private int analysis;
    private int sets = 1;

    /** @param records by their place in the element's table: 2 stress, 5 and 6 strains, 9 angles */
    private record Element(int routine, int material, int[] nodes, Map<Integer, double[]> records) {}

    RstWriter element(int routine, int material, int[] nodes, Map<Integer, double[]> records) {
        elements.add(new Element(routine, material, nodes, new TreeMap<>(records)));
        return this;
    }

    /** An item of every element type: 9 is KEYOPT(8), 60 the number of nodes, 93 that of nodes with stresses. */
    RstWriter typeItem(int index, int value) {
        typeItems.put(index, value);
        return this;
    }

    RstWriter setItem(int index, int value) {
        setItems.put(index, value);
        return this;
    }

    /** The n-th set has the time n and n times the results. */
    RstWriter sets(int analysisType, int count) {
        analysis = analysisType;
        sets = count;
        return this;
    }

    /** Each pair of sets is a real and an imaginary part, at the time of the second. */
    RstWriter complex() {
        complex = true;
        return this;
    }

    /** The displacement of node 8 in its own axes, which are turned about z by so many degrees. */
    RstWriter displacement(double degrees, double... values) {
        turn = degrees;
        displacement = values.clone();
        return this;
    }

    /** Compresses the records of floating-point numbers. */
    RstWriter zlib() {
        zlib = true;
        return this;
    }

    /** The same values so many times. */
    static double[] times(int count, double... values) {
        return IntStream.range(0, count * values.length)
                .mapToDouble(i -> values[i % values.length])
                .toArray();
    }

    Path write(Path file) throws IOException {
        int[] first = new int[100];
        first[0] = 12;
        integers(first);
        int[] header = new int[80];
        int place = integers(header);
        header[2] = 8;
        header[14] = integers(8, 7, 6, 5, 4, 3, 2, 1);
        header[32] = complex ? 1 : 0;
        header[3] = sets;
        header[7] = analysis;
        header[8] = sets;
        // No principal stresses, unless a set says otherwise.
        header[39] = 1 << 26;
        header[19] = 6;
        header[15] = geometry();
        header[10] = integers(
                Arrays.copyOf(IntStream.rangeClosed(1, sets).map(this::set).toArray(), 2 * sets));
        header[11] = floats(IntStream.rangeClosed(1, sets)
                .map(n -> complex ? n + n % 2 : n)
                .asDoubleStream()
                .toArray());
        header[22] = out.position() / Integer.BYTES;
        overwrite(place, header);
        return Files.write(file, Arrays.copyOf(out.array(), out.position()));
    }

    private int geometry() {
        int[] header = new int[80];
        header[3] = 8;
        header[4] = elements.size();
        header[26] = out.position() / Integer.BYTES;
        for (int i = 0; i < 8; i++) {
            double[] node = {i + 1, (i + 1) / 2 % 2, i / 2 % 2, i >> 2, i == 7 ? turn : 0, 0, 0};
            int[] filled =
                    IntStream.range(0, node.length).filter(k -> node[k] != 0).toArray();
            record(BIT_SPARSE, () -> {
                out.putInt(node.length)
                        .putInt(Arrays.stream(filled).map(k -> 1 << k).sum());
                Arrays.stream(filled).forEach(k -> out.putDouble(node[k]));
            });
        }
        int[] types = new int[elements.size()];
        int[] pointers = new int[2 * elements.size()];
        header[20] = integers(types);
        header[28] = integers(pointers);
        for (int e = 0; e < types.length; e++) {
            Element element = elements.get(e);
            int number = e + 1;
            Map<Integer, Integer> items = new TreeMap<>(Map.of(93, element.nodes().length));
            items.putAll(typeItems);
            // A run of two values, then single ones.
            types[e] = record(INTEGERS | WINDOW_SPARSE, () -> {
                        IntStream.of(200, 1 + items.size(), 0, 2, number, element.routine())
                                .forEach(out::putInt);
                        items.forEach((index, value) -> out.putInt(index).putInt(value));
                    })
                    - header[20];
            int[] head = {element.material(), number, 1, 1, 0, 0, 0, 0, number, 0};
            pointers[2 * e] = integers(IntStream.concat(Arrays.stream(head), Arrays.stream(element.nodes()))
                            .toArray())
                    - header[28];
        }
        overwrite(header[20], types);
        overwrite(header[28], pointers);
        return integers(header);
    }

    private int set(int number) {
        int[] header = new int[200];
        header[4] = 1;
        header[5] = number;
        setItems.forEach((index, value) -> header[index] = value);
        header[18] = complex ? 1 - number % 2 : 0;
        int start = integers(header);
        if (displacement.length > 0) {
            System.arraycopy(new int[] {3, 1, 2, 3}, 0, header, 19, 4);
            header[104] = floats(Arrays.copyOf(displacement, 3 * 8)) - start;
        }
        int[] tables = new int[2 * elements.size()];
        int index = integers(tables);
        for (int e = 0; e < elements.size(); e++) {
            int[] pointers = new int[TABLE];
            int table = integers(pointers);
            elements.get(e)
                    .records()
                    .forEach((item, values) -> pointers[item] = Arrays.stream(values)
                                    .allMatch(v -> v == 0)
                            ? -values.length
                            : floats(Arrays.stream(values).map(v -> number * v).toArray()) - table);
            overwrite(table, pointers);
            tables[2 * e] = table - index;
        }
        header[118] = index - start;
        overwrite(index, tables);
        overwrite(start, header);
        return start;
    }

    private int integers(int... values) {
        return record(INTEGERS, () -> Arrays.stream(values).forEach(out::putInt));
    }

    private int floats(double... values) {
        ByteBuffer plain = ByteBuffer.allocate(values.length * Float.BYTES).order(out.order());
        Arrays.stream(values).forEach(value -> plain.putFloat((float) value));
        if (!zlib) {
            return record(FLOATS, () -> out.put(plain.array()));
        }
        return record(FLOATS | ZLIB, () -> {
            try (Deflater deflater = new Deflater()) {
                deflater.setInput(plain.array());
                deflater.finish();
                deflater.deflate(out);
            }
            out.position(out.position() + 3 & ~3);
        });
    }

    private int record(int flags, Runnable data) {
        int start = out.position();
        out.putInt(0).putInt(flags);
        data.run();
        int words = (out.position() - start) / Integer.BYTES - 2;
        out.putInt(words).putInt(start, words);
        return start / Integer.BYTES;
    }

    private void overwrite(int pointer, int... values) {
        for (int i = 0; i < values.length; i++) {
            out.putInt((pointer + 2 + i) * Integer.BYTES, values[i]);
        }
    }
}
