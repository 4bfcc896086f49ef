package org.striation.bench;

import java.io.IOException;
import java.nio.file.Path;

/** What a second thread gains, on a few costly nodes and on many cheap ones. */
public final class ThreadsBenchmark implements Benchmark {
    private static final int CHANNELS = 3;
    /** The smallest cube of at least 60, and half a block. */
    private static final int FEW = 64;

    private static final double COSTLY_SECONDS = 0.02;
    private static final int MOST_STEPS = 500_000;

    @Override
    public void run(Bench bench) throws IOException {
        Jobs jobs = bench.jobs();
        int steps = 500;
        Path project;
        double alone;
        // The load grows until a node is costly, however fast the criterion is.
        do {
            steps *= 4;
            project = jobs.project(
                    jobs.model(FEW, CHANNELS), CHANNELS, steps, "{name: steel, from: En8}", "criterion: fatemi-socie");
            alone = Jobs.computing(project, 1);
        } while (alone < FEW * COSTLY_SECONDS && steps < MOST_STEPS);
        compare(bench, "fatemi-socie on 64 nodes × " + Bench.count(steps) + " steps", 1.7, project, alone);

        int nodes = new BlockModel(bench.scaled(1_000_000), CHANNELS).nodes();
        project = jobs.project(jobs.model(nodes, CHANNELS), CHANNELS, DangVanBenchmark.STEPS, "dang-van");
        compare(bench, "Dang Van on " + Bench.count(nodes) + " nodes", 1.8, project, Jobs.computing(project, 1));
    }

    private static void compare(Bench bench, String work, double target, Path project, double alone) {
        double paired = Jobs.computing(project, 2);
        bench.atLeast(
                "Two threads, " + work + ", without start and files: times one",
                target,
                alone / paired,
                Bench.against(paired, alone));
    }
}
