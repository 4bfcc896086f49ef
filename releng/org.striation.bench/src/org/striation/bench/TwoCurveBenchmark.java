package org.striation.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.striation.mechanics.LoadPath;
import org.striation.mechanics.TensorHistory;

/**
 * The two-curve method on a whole model: elastic at every node, and with Neuber's rule at the hot spots. Jobs that would
 * take many minutes are projected from a sample of their nodes.
 */
public final class TwoCurveBenchmark implements Benchmark {
    private static final int FEW = 3;
    private static final int MANY = 12;
    private static final int STEPS = 10_000;
    private static final int LONG = 100_000;
    private static final int THREADS = Runtime.getRuntime().availableProcessors();

    /** The curve of {@link StressLifeKernels#SETTINGS}. */
    private static final String STEEL = "{name: steel, properties: {yieldStrength: 850, ultimateStrength: 900,"
            + " tensionLimit: 150, kneeCycles: 1e6, snSlope: 5}}";

    /** A prime, so that a sample comes from all over the model. */
    private static final long STRIDE = 7919;

    /** The share of the worst damage from which the engine assesses a node. */
    private static final double HOT = 0.1;

    private static final int ASSESSED = 4;

    /** The seconds of a screened job without its start and its files, and where they come from. */
    private record Projection(double seconds, String detail) {}

    @Override
    public void run(Bench bench) throws IOException, InterruptedException {
        elastic(bench);
        hotSpots(bench);
    }

    private static void elastic(Bench bench) throws IOException, InterruptedException {
        Jobs jobs = bench.jobs();
        int nodes = new BlockModel(bench.scaled(103_000), FEW).nodes();
        double seconds = jobs.run(project(jobs, nodes, FEW, "two-curve"));
        Path other = project(jobs, nodes, FEW, "stress-life, parameters: {meanStress: goodman}");
        String work = "two-curve, elastic, " + Bench.count(nodes) + " nodes × ";
        bench.timesRelease(
                work + "3 channels × 10,000 steps, against stress-life",
                3,
                seconds,
                release -> release.jobs().run(other));

        int least = new BlockModel(nodes / 50, MANY).nodes();
        int more = new BlockModel(nodes / 7, MANY).nodes();
        double first = jobs.run(project(jobs, least, MANY, "two-curve"));
        double second = jobs.run(project(jobs, more, MANY, "two-curve"));
        double many = second + (second - first) * (nodes - more) / Math.max(1, more - least);
        bench.atMost(
                work + "12 channels: times the time with 3",
                10,
                many / seconds,
                Bench.against(many, seconds) + ", projected from " + Bench.count(least) + " and " + Bench.count(more)
                        + " nodes");
    }

    private static Path project(Jobs jobs, int nodes, int channels, String criterion) throws IOException {
        return jobs.project(jobs.model(nodes, channels), channels, STEPS, STEEL, "criterion: " + criterion);
    }

    private static void hotSpots(Bench bench) throws IOException, InterruptedException {
        Jobs jobs = bench.jobs();
        int nodes = new BlockModel(bench.scaled(1_000_000), FEW).nodes();
        Path model = jobs.model(nodes, FEW);
        double dangVan = jobs.runInHeap(2048, jobs.project(model, FEW, LONG, "dang-van"));
        Files.delete(model);
        String work = "two-curve, Neuber, hot spots, " + Bench.count(nodes) + " nodes × ";
        Projection few = screened(nodes, FEW, 20_000);
        bench.atMost(
                work + "3 channels × 100,000 steps: times Dang Van",
                5,
                few.seconds / dangVan,
                Bench.against(few.seconds, dangVan) + few.detail);
        Projection many = screened(nodes, MANY, 40);
        bench.atMost(
                work + "12 channels: times the time with 3",
                10,
                many.seconds / few.seconds,
                Bench.against(many.seconds, few.seconds) + many.detail);
    }

    /** A sample's worst damage is below the model's, so the share of nodes to assess comes out too high, if anything. */
    private static Projection screened(int nodes, int channels, int sampled) {
        BlockModel model = new BlockModel(nodes, channels);
        LoadPath load = Loads.path(channels, LONG);
        List<TensorHistory> sample = IntStream.range(0, Math.min(sampled, nodes))
                .mapToObj(k -> model.history((int) (k * STRIDE % nodes), load))
                .toList();
        Calibrated method = new Calibrated("two-curve", "En8", Map.of("plasticity", "neuber"));
        double[] bounds = sample.stream().mapToDouble(method::bound).toArray();
        double bounding = Bench.cpuSeconds(() -> sample.forEach(method::bound)) / sample.size();
        int[] order = IntStream.range(0, bounds.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -bounds[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        double worst = Arrays.stream(order)
                .filter(i -> Double.isFinite(bounds[i]))
                .limit(ASSESSED)
                .mapToDouble(i -> method.assess(sample.get(i), "damage"))
                .max()
                .orElse(0);
        int kept = (int) Arrays.stream(bounds).filter(bound -> bound >= HOT * worst).count();
        double assessing = Bench.cpuSeconds(() -> IntStream.range(0, ASSESSED)
                        .forEach(i -> method.assess(sample.get(order[(2 * i + 1) * kept / (2 * ASSESSED)]), "damage")))
                / ASSESSED;
        double share = (double) kept / sample.size();
        return new Projection(
                nodes * (bounding + share * assessing) / THREADS,
                String.format(
                        Locale.ROOT,
                        ", projected: %s a bound, and %s each for %.0f %% of the nodes",
                        Bench.time(bounding),
                        Bench.time(assessing),
                        100 * share));
    }
}
