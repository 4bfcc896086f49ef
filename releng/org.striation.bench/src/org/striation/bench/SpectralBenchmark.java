package org.striation.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.striation.engine.input.Source;
import org.striation.mechanics.LoadPath;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;
import org.striation.toolkit.spectra.Phasor;
import org.striation.toolkit.spectra.SpectralLine;
import org.striation.toolkit.spectra.Vibration;

/** Random vibration at 50 modes, without reading, against the moment matrices of baseline/spectral.py. */
public final class SpectralBenchmark implements Benchmark {
    private static final int MODES = 50;
    private static final int LINES = 2000;
    private static final int NODES = 1024;
    private static final int ROUNDS = 6;
    private static final double DAMPING = 0.02;
    private static final int BASELINE_NODES = 50_000;
    private static final int BASELINE_ROUNDS = 3;

    /** Equal, within the noise of the clock. */
    private static final double NO_MORE = 1.1;

    @Override
    public void run(Bench bench) throws IOException, InterruptedException {
        List<TensorHistory> nodes = nodes();
        Vibration coarse = vibration(LINES);
        Vibration fine = vibration(10 * LINES);
        Calibrated vonMises = calibrated(coarse, "von-mises");
        List<Calibrated> finer = new ArrayList<>();
        double integration = Bench.cpuSeconds(() -> finer.add(calibrated(fine, "von-mises")));
        double base = Double.POSITIVE_INFINITY;
        double tenfold = base;
        for (int round = 0; round < ROUNDS; round++) {
            base = Math.min(base, perNode(vonMises, nodes));
            tenfold = Math.min(tenfold, perNode(finer.getFirst(), nodes));
        }
        bench.atMost(
                "spectral, 50 modes, 20,000 lines over 2,000",
                NO_MORE,
                tenfold / base,
                Bench.against(tenfold, base) + " a node, after " + Bench.time(integration) + " for all nodes");
        double normal = perNode(calibrated(coarse, "normal"), nodes);
        double shear = perNode(calibrated(coarse, "shear"), nodes);
        double baseline;
        try {
            baseline = baseline(bench, nodes);
        } catch (IOException e) {
            bench.skip(
                    "spectral against NumPy",
                    Bench.time(base) + " a node, but the baseline failed: "
                            + e.getMessage().strip().lines().toList().getLast());
            return;
        }
        bench.atLeast(
                "spectral, 50 modes, von Mises: times the NumPy baseline",
                2,
                baseline / base,
                Bench.against(base, baseline) + " a node");
        bench.atMost(
                "spectral, normal stress: time over that baseline's",
                3,
                normal / baseline,
                Bench.against(normal, baseline) + " a node");
        bench.atMost(
                "spectral, shear stress: time over that baseline's",
                3,
                shear / baseline,
                Bench.against(shear, baseline) + " a node");
    }

    private static double frequency(int mode) {
        return 50 * Math.pow(60, mode / (MODES - 1.0));
    }

    /** From nodes that one mode pulls along one axis, to nodes at which all modes act in all directions. */
    private static List<TensorHistory> nodes() {
        Random random = new Random(1);
        LoadPath path = new LoadPath(MODES, 1, new double[MODES], true);
        return IntStream.range(0, NODES)
                .mapToObj(node -> {
                    double others = Math.pow(0.01, (double) node / NODES);
                    double[] basis = random.doubles((long) MODES * Tensors.SIZE, -others, others)
                            .toArray();
                    basis[Tensors.SIZE * random.nextInt(MODES / 2)] = 5;
                    return TensorHistory.superposed(path, basis, new double[Tensors.SIZE]);
                })
                .toList();
    }

    private static Vibration vibration(int count) {
        int[] channels = IntStream.range(0, MODES).toArray();
        double step = Math.log(100) / count;
        List<SpectralLine> lines = new ArrayList<>();
        for (int line = 0; line < count; line++) {
            double f = 20 * Math.exp((line + 0.5) * step);
            double[] real = new double[MODES];
            double[] imaginary = new double[MODES];
            for (int mode = 0; mode < MODES; mode++) {
                double ratio = f / frequency(mode);
                double size = 0.5 / Math.sqrt(f) / (Math.pow(1 - ratio * ratio, 2) + Math.pow(2 * DAMPING * ratio, 2));
                real[mode] = size * (1 - ratio * ratio);
                imaginary[mode] = -size * 2 * DAMPING * ratio;
            }
            lines.add(new SpectralLine(f, f * step, List.of(new Phasor(channels, real, imaginary))));
        }
        List<String> names =
                IntStream.of(channels).mapToObj(mode -> "mode " + (mode + 1)).toList();
        return new Vibration(3600, lines, List.of(), List.of(), new double[MODES], names, List.of());
    }

    private static Calibrated calibrated(Vibration vibration, String stress) {
        return new Calibrated(
                "spectral",
                "",
                Map.of(
                        "snAmplitude",
                        "100",
                        "snCycles",
                        "1e6",
                        "snSlope",
                        "6",
                        "torsionRatio",
                        "0.6",
                        "stress",
                        stress),
                Source.STRESS.describedBy(List.of(vibration)));
    }

    /** The best of some rounds, of which the first compile the code. */
    private static double perNode(Calibrated criterion, List<TensorHistory> nodes) {
        double best = Double.POSITIVE_INFINITY;
        for (int round = 0; round < 5 * ROUNDS; round++) {
            best = Math.min(best, Bench.cpuSeconds(() -> {
                if (!(nodes.stream()
                                .mapToDouble(stress -> criterion.assess(stress, "damage"))
                                .sum()
                        < NODES * 1e20)) {
                    throw new IllegalStateException("A node has failed, and so was not assessed in full");
                }
            }));
        }
        return best / nodes.size();
    }

    private static double baseline(Bench bench, List<TensorHistory> nodes) throws IOException, InterruptedException {
        StringBuilder modes = new StringBuilder();
        StringBuilder factors = new StringBuilder("P A R T I C I P A T I O N\n");
        for (int mode = 0; mode < MODES; mode++) {
            modes.append(String.format(Locale.ROOT, "  100CL  101%12.5E%n -4  STRESS%n", frequency(mode)));
            factors.append(mode + 1).append(" 1 1 1 0 0 0\n");
            for (int node = 0; node < nodes.size(); node++) {
                modes.append(String.format(Locale.ROOT, " -1%10d", node + 1));
                for (int i = 0; i < Tensors.SIZE; i++) {
                    modes.append(
                            String.format(Locale.ROOT, "%12.5E", nodes.get(node).basis()[mode * Tensors.SIZE + i]));
                }
                modes.append('\n');
            }
        }
        Path folder = bench.folder();
        ProcessBuilder command = new ProcessBuilder(
                Baseline.python(),
                bench.shared().resolve("baseline/spectral.py").toString(),
                Files.writeString(folder.resolve("modes.frd"), modes).toString(),
                Files.writeString(folder.resolve("modes.dat"), factors).toString(),
                Files.writeString(folder.resolve("profile.csv"), "Hz,g^2/Hz\n20,0.04\n2000,0.04\n")
                        .toString(),
                "moments",
                Integer.toString(BASELINE_NODES));
        // Idle threads of the linear algebra would count as its processor time.
        command.environment().put("OPENBLAS_NUM_THREADS", "1");
        double best = Double.POSITIVE_INFINITY;
        for (int round = 0; round < BASELINE_ROUNDS; round++) {
            Matcher time =
                    Pattern.compile("(\\S+) s per node").matcher(bench.jobs().execute(command));
            if (!time.find()) {
                throw new IOException("it printed no time");
            }
            best = Math.min(best, Double.parseDouble(time.group(1)));
        }
        return best;
    }
}
