package org.striation.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Dang Van in NumPy and SciPy, as an engineer would write it. */
final class Baseline {
    private static final String SAMPLE_NODES = "100";

    private Baseline() {}

    static String python() {
        return System.getenv()
                .getOrDefault(
                        "PYTHON", Files.isExecutable(Path.of("/usr/bin/python3")) ? "/usr/bin/python3" : "python3");
    }

    /** Adds a row for how many times faster a whole run was than the baseline would be on all its nodes. */
    static void compare(Bench bench, String work, double target, double secondsPerNode, Path model, Path signals)
            throws IOException, InterruptedException {
        Path script = bench.shared().resolve("baseline/dang_van.py");
        if (!Files.exists(script)) {
            bench.skip(
                    work,
                    Bench.time(secondsPerNode) + " a node, but " + script
                            + " is absent; name its folder with --shared=");
            return;
        }
        ProcessBuilder command =
                new ProcessBuilder(python(), script.toString(), model.toString(), signals.toString(), SAMPLE_NODES);
        double baseline;
        try {
            baseline = Double.parseDouble(
                    bench.jobs().execute(command).strip().lines().toList().getLast());
        } catch (IOException e) {
            // The benchmark's other rows do not need Python.
            bench.skip(
                    work,
                    Bench.time(secondsPerNode) + " a node, but the baseline, which needs NumPy and SciPy, failed: "
                            + e.getMessage().strip().lines().toList().getLast());
            return;
        }
        bench.atLeast(
                work + ": times the NumPy baseline",
                target,
                baseline / secondsPerNode,
                Bench.against(secondsPerNode, baseline) + " a node");
    }
}
