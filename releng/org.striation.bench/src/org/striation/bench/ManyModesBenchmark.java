package org.striation.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Random vibration of a million nodes with 50 modes, whose stresses take 2.4 GB, in a heap of 2 GB. */
public final class ManyModesBenchmark implements Benchmark {
    private static final int MODES = 50;
    private static final int NODES = 1_000_000;
    private static final int HEAP_MB = 2048;
    /** The program itself needs about this much, however small the model is. */
    private static final int LEAST_HEAP_MB = 64;

    private static final String PROJECT = """
            striation: 1
            materials:
              - {name: steel, properties: {fatigueStrengthCoefficient: 1000, fatigueStrengthExponent: -0.125, ultimateStrength: 900}}
            components:
              - {name: part, results: '%s', material: steel, modes: {damping: 0.02, factors: modes.csv}}
            loads:
              - {name: shaker, random: [{base: z, psd: profile.csv}]}
            analyses:
              - {name: result, component: part, load: shaker, criterion: spectral}
            """;

    @Override
    public void run(Bench bench) throws IOException, InterruptedException {
        int nodes = new BlockModel(bench.scaled(NODES), MODES).nodes();
        Path model = bench.jobs().model(nodes, MODES);
        Files.writeString(
                bench.folder().resolve("modes.csv"),
                IntStream.rangeClosed(1, MODES)
                        .mapToObj(j -> j + "," + j + "," + (30 + 50 * j) + "," + (j % 2 == 0 ? 1 : -1) + "\n")
                        .collect(Collectors.joining("", "mode,case,frequency [Hz],z\n", "")));
        Files.writeString(bench.folder().resolve("profile.csv"), "frequency [Hz],psd [g^2/Hz]\n20,0.04\n2000,0.04\n");
        Path project = Files.writeString(bench.folder().resolve("modes.yaml"), PROJECT.formatted(model.getFileName()));
        int heap = Math.max(LEAST_HEAP_MB, (int) ((long) HEAP_MB * nodes / NODES));
        double seconds = bench.jobs().runInHeap(heap, project);
        double roomy = bench.jobs().runInHeap(3 * heap, project);
        Files.delete(model);
        bench.atMost(
                "Random vibration, " + Bench.count(nodes) + " nodes × 50 modes in a heap of " + heap
                        + " MB: times the time with all stresses in the heap",
                1.5,
                seconds / roomy,
                Bench.against(seconds, roomy));
    }
}
