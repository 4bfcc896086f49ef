package org.striation.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What it costs to split a run into parts and merge them. The parts run one after another. */
public final class PartsBenchmark implements Benchmark {
    private static final int PARTS = 2;
    private static final int CHANNELS = 3;

    @Override
    public void run(Bench bench) throws IOException, InterruptedException {
        Jobs jobs = bench.jobs();
        int nodes = new BlockModel(bench.scaled(1_000_000), CHANNELS).nodes();
        Path project = jobs.project(jobs.model(nodes, CHANNELS), CHANNELS, DangVanBenchmark.STEPS, "dang-van");
        double single = jobs.run(project);
        String out = Files.createTempDirectory(bench.folder(), "parts").toString();
        double parts = 0;
        for (int part = 1; part <= PARTS; part++) {
            parts += jobs.striation(
                    "-Xmx1g", List.of("run", project.toString(), "--out", out, "--part", part + "/" + PARTS));
        }
        double merge = jobs.striation("-Xmx1g", List.of("merge", project.toString(), "--out", out));
        // A part with next to no nodes shows what every part pays.
        double fixed = jobs.run(project, "--part", "1/" + nodes / 200);
        bench.note(
                "Dang Van, " + Bench.count(nodes) + " nodes, in " + PARTS + " parts and a merge: times one run",
                (parts + merge) / single,
                Bench.time(parts) + " and " + Bench.against(merge, single) + "; each part pays " + Bench.time(fixed)
                        + " before its first node");
    }
}
