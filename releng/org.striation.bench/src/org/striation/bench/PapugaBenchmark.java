package org.striation.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.striation.mechanics.LoadPath;
import org.striation.mechanics.TensorHistory;

/** The plane search against Dang Van under twelve long channels, where no hull thins the load. */
public final class PapugaBenchmark implements Benchmark {
    private static final int CHANNELS = 12;
    private static final int STEPS = DangVanBenchmark.STEPS;
    private static final double TARGET = 5;
    private static final int SAMPLE = 128;
    private static final int ROUNDS = 25;

    @Override
    public void run(Bench bench) throws IOException, InterruptedException {
        BlockModel model = new BlockModel(bench.scaled(32_768), CHANNELS);
        Jobs jobs = bench.jobs();
        Path file = jobs.model(model.nodes(), CHANNELS);
        double dangVan = jobs.run(jobs.project(file, CHANNELS, STEPS, "dang-van"));
        double papuga = jobs.run(jobs.project(file, CHANNELS, STEPS, "papuga-pcr"));
        bench.atMost(
                "papuga-pcr, " + Bench.count(model.nodes())
                        + " nodes × 12 channels × 100,000 steps, whole process: times Dang Van",
                TARGET,
                papuga / dangVan,
                Bench.against(papuga, dangVan));
        compareNodes(bench, model);
    }

    /** The ratio that a large model tends to. Both take turns, so that a busy machine slows them alike. */
    private static void compareNodes(Bench bench, BlockModel model) {
        LoadPath path = Loads.path(CHANNELS, STEPS);
        List<TensorHistory> nodes = IntStream.range(0, SAMPLE)
                .mapToObj(k -> model.history(k * model.nodes() / SAMPLE, path))
                .toList();
        double dangVan = Double.POSITIVE_INFINITY;
        double papuga = Double.POSITIVE_INFINITY;
        for (int round = 0; round < ROUNDS; round++) {
            dangVan = Math.min(dangVan, perNode("dang-van", nodes));
            papuga = Math.min(papuga, perNode("papuga-pcr", nodes));
        }
        bench.atMost(
                "papuga-pcr, 12 channels × 100,000 steps, without start and files: times Dang Van",
                TARGET,
                papuga / dangVan,
                Bench.against(papuga, dangVan) + " a node");
    }

    private static double perNode(String criterion, List<TensorHistory> nodes) {
        Calibrated block = new Calibrated(criterion, "30NiCrMo16", Map.of());
        return Bench.cpuSeconds(() -> nodes.forEach(node -> block.assess(node, "fatigueIndex"))) / nodes.size();
    }
}
