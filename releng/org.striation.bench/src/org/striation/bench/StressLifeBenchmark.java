package org.striation.bench;

import static org.striation.bench.StressLifeKernels.CHANNELS;
import static org.striation.bench.StressLifeKernels.SETTINGS;
import static org.striation.bench.StressLifeKernels.STEPS;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.plane.PlaneSearch;
import org.striation.tests.PlainStressLife;

/** Critical-plane stress-life against a plain scan at 10°, with every node and with hot spots only. */
public final class StressLifeBenchmark implements Benchmark {
    /** The settings give all its other values. */
    static final String STEEL = "{name: steel, properties: {yieldStrength: 850}}";

    private static final int SAMPLE = 500;
    private static final int CHECKED_NODES = 12;

    @Override
    public void run(Bench bench) throws IOException, InterruptedException {
        double plain = bench.jmh(StressLifeKernels.class).get("plain");
        double tuned = secondsANode(SAMPLE, STEPS);
        bench.note(
                "stress-life, 10,000 steps, one thread: times a plain 10° scan",
                plain / tuned,
                Bench.against(tuned, plain) + " a node");
        accuracy(bench);

        Jobs jobs = bench.jobs();
        int nodes = new BlockModel(bench.scaled(27_000), CHANNELS).nodes();
        for (boolean screened : List.of(false, true)) {
            double seconds =
                    jobs.run(jobs.project(jobs.model(nodes, CHANNELS), CHANNELS, STEPS, STEEL, analysis(screened)));
            bench.atLeast(
                    "stress-life, " + Bench.count(nodes) + " nodes × 3 channels × 10,000 steps, "
                            + (screened ? "hot spots only" : "every node") + ", whole process: times the plain scan",
                    screened ? 20 : 4,
                    plain * nodes / seconds,
                    Bench.against(seconds, plain * nodes));
        }
    }

    static String analysis(boolean screened) {
        return SETTINGS.entrySet().stream()
                        .map(e -> e.getKey() + ": " + e.getValue())
                        .collect(Collectors.joining(", ", "criterion: stress-life, parameters: {", "}"))
                + (screened ? ", screening: hot-spots" : "");
    }

    /** The best of three passes, so the tables of the load are filled and the code is compiled. */
    private static double secondsANode(int nodes, int steps) {
        Calibrated tuned = new Calibrated("stress-life", "", SETTINGS);
        List<TensorHistory> sample = List.of(StressLifeKernels.sample(nodes, steps));
        return IntStream.range(0, 3)
                        .mapToDouble(
                                _ -> Bench.cpuSeconds(() -> sample.forEach(history -> tuned.assess(history, "damage"))))
                        .min()
                        .orElseThrow()
                / nodes;
    }

    private static void accuracy(Bench bench) {
        Calibrated tuned = new Calibrated("stress-life", "", SETTINGS);
        PlainStressLife scan = StressLifeKernels.plainScan();
        double error = 0;
        double plainError = 0;
        for (TensorHistory history : StressLifeKernels.sample(CHECKED_NODES, STEPS)) {
            double truth = new PlaneSearch(3, 0.02)
                    .maximum(plane -> Math.pow(scan.on(history, plane.normal()), 0.2))
                    .value();
            error = Math.max(error, Math.abs(tuned.assess(history, "damage") / Math.pow(truth, 5) - 1));
            plainError = Math.max(plainError, 1 - scan.scan(history, 10) / Math.pow(truth, 5));
        }
        bench.note(
                "stress-life, worst error of the damage against a refined 3° scan: %",
                100 * error,
                String.format(
                        Locale.ROOT, "%d nodes; the plain scan is up to %.1f %% low", CHECKED_NODES, 100 * plainError));
    }
}
