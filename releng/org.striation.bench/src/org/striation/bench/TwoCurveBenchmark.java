package org.striation.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.striation.api.criterion.Outcome;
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
    private static final int SOUGHT_ONE_IN = 20;
    private static final int TIMED_ONE_IN = 4;

    /** Tables, a coarse sketch and a fine one. Many channels have no tables. */
    private static final int RUNGS = 3;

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
        Projection few = screened(nodes, FEW, 4000);
        bench.atMost(
                work + "3 channels × 100,000 steps: times Dang Van",
                5,
                few.seconds / dangVan,
                Bench.against(few.seconds, dangVan) + few.detail);
        Projection many = screened(nodes, MANY, 200);
        bench.atMost(
                work + "12 channels: times the time with 3",
                10,
                many.seconds / few.seconds,
                Bench.against(many.seconds, few.seconds) + many.detail);
    }

    /** A sample's worst damage is below the model's, so the shares of nodes come out too high, if anything. */
    private static Projection screened(int nodes, int channels, int sampled) {
        BlockModel model = new BlockModel(nodes, channels);
        LoadPath load = Loads.path(channels, LONG);
        List<TensorHistory> sample = IntStream.range(0, Math.min(sampled, nodes))
                .mapToObj(k -> model.history((int) (k * STRIDE % nodes), load))
                .toList();
        Calibrated method = new Calibrated("two-curve", "En8", Map.of("plasticity", "neuber"));
        double level = HOT * worst(method, model, load);
        List<TensorHistory> kept = sample;
        double share = 1;
        double seconds = 0;
        StringBuilder detail = new StringBuilder(", projected from samples: bounds of");
        for (int rung = 0; rung < (channels == FEW ? RUNGS : RUNGS - 1) && !kept.isEmpty(); rung++) {
            int now = rung;
            List<TensorHistory> tried = kept.subList(0, Math.min(kept.size(), sampled >> 2 * rung));
            kept = tried.stream()
                    .filter(node -> method.bound(node, now) >= level)
                    .toList();
            double each = each(tried, tried.size() / TIMED_ONE_IN, node -> method.bound(node, now));
            detail.append(cost(each, share)).append(',');
            seconds += share * each;
            // With no node left, the share is taken as that of one.
            share *= Math.max(1.0, kept.size()) / tried.size();
        }
        double each = each(kept.isEmpty() ? sample : kept, ASSESSED, node -> method.assess(node, "damage"));
        return new Projection(
                nodes * (seconds + share * each) / THREADS, detail + " and assessing" + cost(each, share));
    }

    /** The worst damage at the nodes of the highest stress, in a sample of their own. */
    private static double worst(Calibrated method, BlockModel model, LoadPath load) {
        return IntStream.range(0, model.nodes() / SOUGHT_ONE_IN + 1)
                .mapToObj(k -> model.history((int) (k * STRIDE % model.nodes()), load))
                .sorted(Comparator.comparingDouble(node ->
                        -Arrays.stream(node.basis()).map(value -> value * value).sum()))
                .limit(2L * ASSESSED)
                .mapToDouble(node -> method.assess(node, "damage"))
                .filter(damage -> damage < Outcome.FAILED)
                .max()
                .orElse(0);
    }

    private static double each(List<TensorHistory> nodes, int count, Consumer<TensorHistory> work) {
        List<TensorHistory> timed = nodes.subList(0, Math.clamp(count, 1, nodes.size()));
        return Bench.cpuSeconds(() -> timed.forEach(work)) / timed.size();
    }

    private static String cost(double seconds, double share) {
        return String.format(Locale.ROOT, " %s at %.1f %% of the nodes", Bench.time(seconds), 100 * share);
    }
}
