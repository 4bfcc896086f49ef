package org.striation.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Dang Van under twelve long channels, where nearly every step lies on the hull. */
public final class ManyChannelsBenchmark implements Benchmark {
    private static final int CHANNELS = 12;
    private static final int STEPS = DangVanBenchmark.STEPS;

    @Override
    public void run(Bench bench) throws IOException, InterruptedException {
        Jobs jobs = bench.jobs();
        int nodes = new BlockModel(bench.scaled(103_000), CHANNELS).nodes();
        Path model = jobs.model(nodes, CHANNELS);
        double seconds = jobs.run(jobs.project(model, CHANNELS, STEPS, "dang-van"));
        Files.delete(model);
        Baseline.compare(
                bench,
                "Dang Van, " + Bench.count(nodes) + " nodes × 12 channels × 100,000 steps, 1 GB heap",
                100,
                seconds / nodes,
                jobs.model(DangVanBenchmark.BASELINE_NODES, CHANNELS),
                jobs.signals(CHANNELS, STEPS));
    }
}
