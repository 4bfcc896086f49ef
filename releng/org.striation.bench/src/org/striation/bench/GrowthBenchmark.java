package org.striation.bench;

import java.io.IOException;

/** How the time and the memory of a whole process grow at ten times the nodes, and at ten times the steps. */
public final class GrowthBenchmark implements Benchmark {
    private static final int CHANNELS = 3;

    @Override
    public void run(Bench bench) throws IOException, InterruptedException {
        growth(bench, "Dang Van", 103_000, 1_000_000, DangVanBenchmark.STEPS, Jobs.STEEL, "criterion: dang-van");
        growth(
                bench,
                "stress-life with screening",
                27_000,
                270_000,
                StressLifeKernels.STEPS,
                StressLifeBenchmark.STEEL,
                StressLifeBenchmark.analysis(true));
    }

    private static void growth(
            Bench bench, String name, int fewNodes, int manyNodes, int steps, String material, String analysis)
            throws IOException, InterruptedException {
        Jobs jobs = bench.jobs();
        int many = new BlockModel(bench.scaled(manyNodes), CHANNELS).nodes();
        int few = new BlockModel(bench.scaled(fewNodes), CHANNELS).nodes();
        Jobs.Cost base = jobs.cost(jobs.project(jobs.model(few, CHANNELS), CHANNELS, steps, material, analysis));
        Jobs.Cost larger = jobs.cost(jobs.project(jobs.model(many, CHANNELS), CHANNELS, steps, material, analysis));
        Jobs.Cost longer = jobs.cost(jobs.project(jobs.model(few, CHANNELS), CHANNELS, 10 * steps, material, analysis));
        String work = name + ", " + Bench.count(few) + " nodes × " + Bench.count(steps) + " steps, at ";
        compare(bench, work + Bench.count(many) + " nodes", (double) many / few, larger, base);
        compare(bench, work + "ten times the steps", 10, longer, base);
    }

    private static void compare(Bench bench, String work, double size, Jobs.Cost large, Jobs.Cost base) {
        bench.atMost(
                work + ": times the time",
                size,
                large.seconds() / base.seconds(),
                Bench.against(large.seconds(), base.seconds()));
        bench.atMost(
                work + ": times the memory",
                size,
                (double) large.megabytes() / base.megabytes(),
                large.megabytes() + " MB against " + base.megabytes() + " MB");
    }
}
