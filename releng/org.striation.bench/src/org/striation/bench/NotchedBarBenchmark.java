package org.striation.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/** Dang Van on the example's solver model, which is so small that starting and reading take most of the time. */
public final class NotchedBarBenchmark implements Benchmark {
    private static final Path MODEL = NotchedBar.MODEL;

    @Override
    public void run(Bench bench) throws IOException, InterruptedException {
        int nodes;
        try (Stream<String> lines = Files.lines(MODEL)) {
            nodes = Integer.parseInt(lines.filter(line -> line.startsWith("    2C"))
                    .findFirst()
                    .orElseThrow()
                    .strip()
                    .split(" +")[1]);
        }
        Jobs jobs = bench.jobs();
        Path project = jobs.project(MODEL, 3, DangVanBenchmark.STEPS, "dang-van");
        double[] seconds = {jobs.run(project), jobs.run(project), jobs.run(project)};
        Arrays.sort(seconds);
        Baseline.compare(
                bench,
                "Dang Van, notched bar of " + Bench.count(nodes) + " nodes × 3 channels × 100,000 steps",
                60,
                seconds[1] / nodes,
                MODEL,
                jobs.signals(3, DangVanBenchmark.STEPS));
    }
}
