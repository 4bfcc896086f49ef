package org.striation.bench;

import java.io.IOException;
import java.nio.file.Path;

/** Dang Van on a large model under three long channels. */
public final class DangVanBenchmark implements Benchmark {
    static final int STEPS = 100_000;
    /** The baseline's time for a node does not depend on the size of the model, so it reads a small one. */
    static final int BASELINE_NODES = 1000;

    private static final int CHANNELS = 3;

    @Override
    public void run(Bench bench) throws IOException, InterruptedException {
        Jobs jobs = bench.jobs();
        int nodes = new BlockModel(bench.scaled(1_000_000), CHANNELS).nodes();
        Path model = jobs.model(nodes, CHANNELS);
        Path project = jobs.project(model, CHANNELS, STEPS, "dang-van");
        double seconds = jobs.run(project);
        String work = "Dang Van, " + Bench.count(nodes) + " nodes × 3 channels × 100,000 steps, 1 GB heap";
        bench.timesRelease(work, 2, seconds, release -> release.jobs().run(project));
        Baseline.compare(
                bench,
                work,
                2000,
                seconds / nodes,
                jobs.model(BASELINE_NODES, CHANNELS),
                jobs.signals(CHANNELS, STEPS));
    }
}
