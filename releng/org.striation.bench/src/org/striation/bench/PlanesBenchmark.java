package org.striation.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.plane.PlaneSearch;
import org.striation.tests.endurance.PlainScan;

/** Findley and PCr against a plain scan at 10°, in speed and in how near they come to the true maximum. */
public final class PlanesBenchmark implements Benchmark {
    private static final int CHECKED_NODES = 400;
    private static final PlaneSearch FINE = new PlaneSearch(2, 0.02);

    @Override
    public void run(Bench bench) throws IOException, InterruptedException {
        Jobs jobs = bench.jobs();
        int nodes = new BlockModel(bench.scaled(103_000), PlaneKernels.CHANNELS).nodes();
        for (String criterion : List.of("findley", "papuga-pcr")) {
            Map<String, Double> kernel = bench.jmh(PlaneKernels.class, Map.of("criterion", criterion));
            double plain = kernel.get("plain");
            bench.note(
                    criterion + ", 64 steps, one thread: times a plain 10° scan",
                    plain / kernel.get("product"),
                    Bench.against(kernel.get("product"), plain) + " a node");

            Path project = jobs.project(
                    jobs.model(nodes, PlaneKernels.CHANNELS), PlaneKernels.CHANNELS, PlaneKernels.STEPS, criterion);
            double computing = Jobs.computing(project, Runtime.getRuntime().availableProcessors());
            String work = criterion + ", " + Bench.count(nodes) + " nodes × 64 steps, ";
            bench.atLeast(
                    work + "all threads, without start and files: times the plain scan",
                    20,
                    plain * nodes / computing,
                    Bench.against(computing, plain * nodes));
            accuracy(bench, criterion);
        }
    }

    private static void accuracy(Bench bench, String criterion) {
        Calibrated tuned = new Calibrated(criterion, "30NiCrMo16", Map.of());
        PlainScan scan = new PlainScan(criterion, 10);
        double error = 0;
        double plainError = 0;
        for (TensorHistory history : PlaneKernels.sample(CHECKED_NODES)) {
            double[] tensors = history.values();
            double truth = FINE.maximum(plane -> scan.on(plane, tensors)).value();
            error = Math.max(error, Math.abs(tuned.assess(history, "fatigueIndex") / truth - 1));
            plainError = Math.max(plainError, 1 - scan.index(history) / truth);
        }
        bench.atMost(
                criterion + ", worst error against a refined 2° scan: %",
                0.1,
                100 * error,
                String.format(
                        Locale.ROOT, "%d nodes; the plain scan is up to %.2f %% low", CHECKED_NODES, 100 * plainError));
    }
}
