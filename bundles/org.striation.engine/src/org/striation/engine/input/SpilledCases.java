package org.striation.engine.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.striation.engine.input.CaseData.Request;
import org.striation.engine.work.Workers;
import org.striation.mechanics.Tensors;

/**
 * The cases of a component that outgrow the heap. Each is read once, written to a temporary file and mapped, so that the
 * operating system pages it for all analyses. The system removes the files, however the process ends.
 */
final class SpilledCases {
    private static final int BUFFER_VALUES = 1 << 16;
    /** A reader may hold its own copy of a case, and its sums. */
    private static final int COPIES_WHILE_READING = 4;

    private final Map<Key, Spill> spills = new ConcurrentHashMap<>();

    private record Key(int index, boolean strain) {}

    private record Spill(int from, int to, MemorySegment values) {}

    /**
     * The tensors of the requested sites, by the index of their case.
     *
     * @return empty unless all the cases have been spilled
     */
    Optional<MemorySegment[]> find(Request request, boolean strain) {
        MemorySegment[] found = new MemorySegment[request.model().cases().size()];
        for (int index : request.cases()) {
            Optional<Spill> spill = covering(request, new Key(index, strain));
            if (spill.isEmpty()) {
                return Optional.empty();
            }
            found[index] = spill.get()
                    .values()
                    .asSlice(bytes(request.from() - spill.get().from()), bytes(request.to() - request.from()));
        }
        return Optional.of(found);
    }

    private Optional<Spill> covering(Request request, Key key) {
        return Optional.ofNullable(spills.get(key))
                .filter(spill -> spill.from() <= request.from() && spill.to() >= request.to());
    }

    /**
     * The same, after spilling what is missing.
     *
     * @return empty if the temporary folder or the address space has no room
     */
    synchronized Optional<MemorySegment[]> spill(Request request, boolean strain) {
        int[] missing = Arrays.stream(request.cases())
                .filter(index -> covering(request, new Key(index, strain)).isEmpty())
                .toArray();
        long fitting = request.memory()
                / (COPIES_WHILE_READING * bytes(request.model().sites().count()));
        Workers readers = new Workers(
                Math.clamp(fitting, 1, request.workers().threads()),
                request.workers().progress());
        boolean whole = false;
        try {
            readers.forEach(missing.length, i -> {
                double[] values = request.model().read(missing[i], strain, request.from(), request.to());
                spills.put(new Key(missing[i], strain), new Spill(request.from(), request.to(), mapped(values)));
            });
            request.model().requireUnchanged();
            whole = true;
            return find(request, strain);
        } catch (UncheckedIOException _) {
            return Optional.empty();
        } finally {
            if (!whole) {
                spills.clear();
            }
        }
    }

    /** Writing through the map instead would turn a full disk into a crash. */
    private static MemorySegment mapped(double... values) {
        ByteBuffer buffer = ByteBuffer.allocate(BUFFER_VALUES * Double.BYTES).order(ByteOrder.nativeOrder());
        try (FileChannel file = FileChannel.open(
                Files.createTempFile(Path.of(System.getProperty("java.io.tmpdir")), "striation-", ".case"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE)) {
            for (int at = 0; at < values.length; at += BUFFER_VALUES) {
                int count = Math.min(BUFFER_VALUES, values.length - at);
                buffer.clear().asDoubleBuffer().put(values, at, count);
                buffer.limit(count * Double.BYTES);
                while (buffer.hasRemaining()) {
                    file.write(buffer);
                }
            }
            return file.map(FileChannel.MapMode.READ_ONLY, 0, file.size(), Arena.ofAuto());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One component of the tensor at an offset, in values, from the first site. */
    static double value(MemorySegment tensors, long offset) {
        return tensors.getAtIndex(ValueLayout.JAVA_DOUBLE, offset);
    }

    static long bytes(int sites) {
        return (long) sites * Tensors.SIZE * Double.BYTES;
    }
}
