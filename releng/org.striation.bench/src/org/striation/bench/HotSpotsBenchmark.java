package org.striation.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.striation.engine.Engine;
import org.striation.engine.Job;
import org.striation.engine.work.Progress;
import org.striation.engine.work.Workers;
import org.striation.model.io.ProjectFiles;

/**
 * The life criteria with screening on the surface of the bar, against stress-life on every node. A sample of the surface
 * stands for it, and the tables of the load, which are made once for any number of nodes, are not timed.
 */
public final class HotSpotsBenchmark implements Benchmark {
    private static final int STEPS = 100_000;
    private static final int NODES = 40;
    private static final double TARGET = 3;

    @Override
    public void run(Bench bench) throws IOException, InterruptedException {
        String nodes = NotchedBar.sample(NotchedBar.surface(), bench.scaled(NODES)).stream()
                .map(node -> String.valueOf(node.id()))
                .collect(Collectors.joining(", "));
        double base = seconds(bench, nodes, "criterion: stress-life", 5);
        Map<String, String> criteria = new LinkedHashMap<>();
        Stream.of("fatemi-socie", "brown-miller", "smith-watson-topper", "strain-life", "mmccm")
                .forEach(criterion -> criteria.put(criterion, ""));
        criteria.put("golos", "energyCoefficient: 880, energyLimit: 0.1");
        criteria.put("bercelli", "tensionLimit: 200, torsionLimit: 130");
        // These have no bound, and are assessed at every node.
        criteria.put("morel", "tensionLimit: 200, torsionLimit: 130, morelP: 1e5, morelQ: 1e4, morelR: 0");
        criteria.put("fkm-nonlinear", "fkmGroup: steel, plasticNotchFactor: 3");
        criteria.put("malcher-desmorat", "axialDamageStrength: 2, shearDamageStrength: 3, damageExponent: 2");
        for (Map.Entry<String, String> entry : criteria.entrySet()) {
            double seconds = seconds(
                    bench,
                    nodes,
                    "screening: hot-spots, criterion: " + entry.getKey() + ", parameters: {" + entry.getValue() + "}",
                    2);
            bench.atMost(
                    entry.getKey()
                            + ", hot spots of the bar's surface × 100,000 steps: times stress-life on every node",
                    TARGET,
                    seconds / base,
                    Bench.against(seconds, base) + " for " + bench.scaled(NODES) + " nodes");
        }
    }

    /** The least processor time of some runs, on one thread and without files. */
    private static double seconds(Bench bench, String nodes, String analysis, int runs) throws IOException {
        Path project = bench.jobs()
                .project(NotchedBar.MODEL, NotchedBar.CHANNELS, STEPS, "{name: steel, from: En8}", analysis);
        Files.writeString(
                project,
                Files.readString(project)
                        .replace(
                                "material: steel}",
                                "material: steel, locations: some, sets: [{name: some, nodes: '" + nodes + "'}]}")
                        .replace(", column:", ", scale: " + NotchedBar.SCALE + ", column:"));
        Job job = Engine.installed().prepare(ProjectFiles.load(project), List.of(), new Workers(1, Progress.NONE));
        return IntStream.range(0, runs)
                .mapToDouble(_ -> Bench.cpuSeconds(() -> job.field("result")))
                .min()
                .orElseThrow();
    }
}
