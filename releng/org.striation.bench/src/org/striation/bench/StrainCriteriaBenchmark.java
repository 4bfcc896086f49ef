package org.striation.bench;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.striation.mechanics.LoadPath;
import org.striation.mechanics.TensorHistory;
import org.striation.tests.PlainStrainSearch;

/** The strain criteria with Neuber's rule in the notch of the bar, against the release and against a thorough search. */
public final class StrainCriteriaBenchmark implements Benchmark {
    private static final int STEPS = 10_000;
    /** So many nodes of the surface lie in the notch, and all of them yield. */
    private static final int IN_NOTCH = 1000;

    private static final int NODES = 12;
    private static final int ROUNDS = 15;
    private static final double TARGET = 30;
    private static final List<String> CRITERIA =
            List.of("fatemi-socie", "brown-miller", "smith-watson-topper", "strain-life", "mmccm", "golos");

    /** En8 has no energy curve, so golos gets that of A516-70. */
    private static Map<String, String> settings(String criterion) {
        return "golos".equals(criterion)
                ? Map.of("plasticity", "neuber", "energyCoefficient", "880", "energyLimit", "0.1")
                : Map.of("plasticity", "neuber");
    }

    @Override
    public void run(Bench bench) throws IOException, InterruptedException {
        LoadPath path = Loads.path(NotchedBar.CHANNELS, STEPS);
        List<TensorHistory> sample = NotchedBar.sample(NotchedBar.surface().subList(0, IN_NOTCH), NODES).stream()
                .map(node -> node.history(path))
                .toList();
        for (String criterion : CRITERIA) {
            Calibrated tuned = new Calibrated(criterion, "En8", settings(criterion));
            bench.timesRelease(
                    criterion + " with Neuber's rule, yielding nodes × 3 channels × 10,000 steps",
                    TARGET,
                    secondsANode(sample, ROUNDS, history -> tuned.assess(history, "life")),
                    release -> {
                        // The release lacks strain-life, whose default is the rule of Smith, Watson and Topper.
                        String known = "strain-life".equals(criterion) ? "smith-watson-topper" : criterion;
                        ReleasedCriterion released = release.calibrated(known, "En8", settings(criterion));
                        return secondsANode(sample, 2, history -> released.assess(history, "life"));
                    });
            if (PlainStrainSearch.CRITERIA.contains(criterion)) {
                double error = sample.stream()
                        .mapToDouble(history -> new PlainStrainSearch(criterion, PlainStrainSearch.neuber(history))
                                .error(tuned.assess(history, "life")))
                        .max()
                        .orElseThrow();
                bench.atMost(
                        criterion + ", worst error of the life against a thorough search: %",
                        1,
                        100 * error,
                        NODES + " nodes");
            }
        }
    }

    /** The best of some passes, so that the code is compiled. */
    private static double secondsANode(List<TensorHistory> sample, int rounds, Consumer<TensorHistory> work) {
        return IntStream.range(0, rounds)
                        .mapToDouble(_ -> Bench.cpuSeconds(() -> sample.forEach(work)))
                        .min()
                        .orElseThrow()
                / sample.size();
    }
}
