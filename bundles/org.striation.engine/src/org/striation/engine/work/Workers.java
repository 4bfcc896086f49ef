package org.striation.engine.work;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Shares numbered tasks among threads. */
public record Workers(int threads, Progress progress) {
    /** Every core, unheard. */
    public static Workers all() {
        return new Workers(Runtime.getRuntime().availableProcessors(), Progress.NONE);
    }

    public void checkCancelled() {
        if (progress.isCancelled()) {
            throw new CancellationException();
        }
    }

    /** A task on the numbers from one up to another, which is left out. */
    @FunctionalInterface
    public interface RangeTask {
        void run(int from, int to);
    }

    /** As {@link #forEach}, on ranges of this length. */
    public void forRanges(int count, int length, RangeTask task) {
        forEach(
                Math.ceilDiv(count, length),
                i -> task.run(i * length, i * length + Math.min(length, count - i * length)));
    }

    /** Runs the task for 0 to count − 1. If any fail, the failure of the lowest is thrown, whatever the timing. */
    public void forEach(int count, IntConsumer task) {
        AtomicInteger next = new AtomicInteger();
        Map<Integer, Throwable> failures = new ConcurrentHashMap<>();
        List<Thread> helpers = IntStream.range(1, Math.min(threads, count))
                .mapToObj(i -> Thread.ofPlatform()
                        .daemon()
                        .name("striation-" + i)
                        .start(() -> work(count, task, next, failures)))
                .toList();
        work(count, task, next, failures);
        try {
            for (Thread helper : helpers) {
                helper.join();
            }
        } catch (InterruptedException e) {
            next.set(count);
            Thread.currentThread().interrupt();
            throw (CancellationException) new CancellationException().initCause(e);
        }
        if (!failures.isEmpty()) {
            Throwable first = Collections.min(failures.entrySet(), Map.Entry.comparingByKey())
                    .getValue();
            if (first instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) first;
        }
    }

    @SuppressWarnings("PMD.AvoidCatchingGenericException") // It is thrown again on the caller's thread.
    private void work(int count, IntConsumer task, AtomicInteger next, Map<Integer, Throwable> failures) {
        while (failures.isEmpty()) {
            int index = next.getAndIncrement();
            if (index >= count) {
                return;
            }
            try {
                checkCancelled();
                task.accept(index);
            } catch (RuntimeException | Error e) {
                failures.put(index, e);
            }
        }
    }
}
