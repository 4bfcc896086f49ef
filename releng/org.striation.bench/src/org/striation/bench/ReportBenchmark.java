package org.striation.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.striation.api.io.DelimitedText;
import org.striation.api.io.Signal;
import org.striation.api.result.AnalysisResult;
import org.striation.api.result.ResultWriter;
import org.striation.api.result.RunResult;
import org.striation.engine.Engine;
import org.striation.engine.Job;
import org.striation.engine.registry.Contribution;
import org.striation.engine.work.Workers;
import org.striation.model.io.ProjectFiles;

/**
 * The size and cost of the report for a large model under a long load, and the speed of reading and writing text. The
 * writers run beside each other, so their share of a run is taken in processor time.
 */
public final class ReportBenchmark implements Benchmark {
    private static final int STEPS = 1_000_000;
    private static final int CHANNELS = 3;

    @Override
    public void run(Bench bench) throws IOException {
        Jobs jobs = bench.jobs();
        int nodes = new BlockModel(bench.scaled(1_000_000), CHANNELS).nodes();
        Path project = jobs.project(jobs.model(nodes, CHANNELS), CHANNELS, STEPS, "dang-van");
        Engine engine = Engine.installed();

        double start = processorSeconds();
        Job job = engine.prepare(ProjectFiles.open(project), List.of(), Workers.all());
        RunResult run = job.compute();
        Map<String, Double> writers = new HashMap<>();
        for (Contribution<ResultWriter> writer : engine.registry().writers()) {
            double before = processorSeconds();
            writer.instance().write(run, bench.folder());
            writers.put(writer.declaration().id(), processorSeconds() - before);
        }
        double whole = processorSeconds() - start;

        // The explanations were part of the computation; they are made again to tell their cost.
        AnalysisResult analysis = run.analyses().getFirst();
        double explaining = Bench.cpuSeconds(() -> analysis.hotSpots().stream()
                .filter(spot -> !spot.explanation().plots().isEmpty())
                .forEach(spot -> job.explain(analysis.name(), spot.node())));
        double report = explaining + writers.get("report");
        String work = "Report for " + Bench.count(nodes) + " nodes × 1,000,000 steps: ";
        bench.atMost(work + "MB", 25, Files.size(bench.folder().resolve("report.html")) / 1e6, "");
        bench.atMost(
                work + "processor time added to the run",
                0.2,
                report / (whole - report),
                Bench.time(explaining) + " to explain and " + Bench.time(writers.get("report")) + " to write, of "
                        + Bench.time(whole));
        bench.note("CSV of " + Bench.count(nodes) + " rows: processor seconds to write", writers.get("csv"), "");

        Path signals = jobs.signals(CHANNELS, STEPS);
        double before = processorSeconds();
        double seconds = Bench.seconds(
                () -> DelimitedText.read(signals, Map.of()).signals().forEach(Signal::values));
        bench.note(
                "Text of 1,000,000 rows × 3 columns: seconds to read",
                seconds,
                Files.size(signals) / 1_000_000 + " MB; " + Bench.time(processorSeconds() - before)
                        + " of processor time");
    }

    private static double processorSeconds() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
    }
}
