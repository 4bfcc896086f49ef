package org.striation.lab.validation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.striation.api.QuantitySpec;
import org.striation.api.criterion.Outcome;
import org.striation.engine.registry.TestedBand;
import org.striation.toolkit.LoadCharacter;

/** Works out the {@code <tested>} elements by which a criterion declares its error on the measured series. */
public final class MeasuredBands {
    /** Rounding noise must not move a limit that a criterion meets exactly to 0.999 or 1.01. */
    private static final MathContext EXACT = new MathContext(6);

    private static final int DIGITS = 3;

    private record Key(String quantity, LoadCharacter.Shape path, boolean mean) {
        static final Comparator<Key> ORDER =
                Comparator.comparing(Key::quantity).thenComparing(Key::path).thenComparing(Key::mean);

        static Key of(Experiment test) {
            LoadCharacter load = test.loading().character();
            return new Key(
                    test.life().isPresent() ? QuantitySpec.LIFE : QuantitySpec.SAFETY_FACTOR,
                    load.path(),
                    load.hasMean());
        }
    }

    private MeasuredBands() {}

    /** The series that count for the bands, with fatigue limits measured by the safety factor on the whole load. */
    public static List<Series> counted(List<Series> series) {
        return series.stream()
                // Welded tubes are rated on their own curves, and so tell nothing of a standard's.
                .filter(one -> !one.derived() && !one.isWelded())
                .map(one -> one.by(Measure.LOAD))
                .toList();
    }

    /** The bands of a score on the {@link #counted} series, with none for a kind of load that it has no test of. */
    public static List<TestedBand> of(Score score) {
        Map<Key, List<Trial>> groups = Stream.<Stream<? extends Trial>>of(
                        score.predictions(true).stream(), score.predictions(false).stream(), score.outrightFailures())
                .<Trial>flatMap(trials -> trials)
                .collect(Collectors.groupingBy(
                        trial -> Key.of(trial.test()), () -> new TreeMap<>(Key.ORDER), Collectors.toList()));
        return groups.entrySet().stream()
                .map(group -> band(group.getKey(), group.getValue()))
                .toList();
    }

    private static TestedBand band(Key key, List<Trial> trials) {
        double[] ratios =
                trials.stream().mapToDouble(MeasuredBands::ratio).sorted().toArray();
        double median = (ratios[(ratios.length - 1) / 2] + ratios[ratios.length / 2]) / 2;
        double[] lives = trials.stream()
                .flatMapToDouble(trial -> trial.test().life().stream())
                .sorted()
                .toArray();
        return new TestedBand(
                key.quantity(),
                key.path().word(),
                key.mean(),
                trials.size(),
                (int) trials.stream()
                        .map(trial -> trial.test().material())
                        .distinct()
                        .count(),
                // Only the highest ratio can be left out, so the others end at what stands for a failure.
                rounded(Math.min(ratios[0], Outcome.FAILED), RoundingMode.DOWN),
                rounded(Math.min(median, Outcome.FAILED), RoundingMode.HALF_EVEN),
                rounded(ratios[ratios.length - 1], RoundingMode.UP),
                rounded(scatter(ratios), RoundingMode.HALF_EVEN),
                lives.length == 0 ? Double.NaN : rounded(lives[0], RoundingMode.DOWN),
                lives.length == 0 ? Double.NaN : rounded(lives[lives.length - 1], RoundingMode.UP));
    }

    private static double scatter(double... ratios) {
        return Math.exp(Math.sqrt(Arrays.stream(ratios)
                .map(ratio -> Math.pow(Math.log(ratio), 2))
                .average()
                .orElseThrow()));
    }

    /** Measured over predicted: 0 for an endless life, and infinite for an outright failure. */
    private static double ratio(Trial trial) {
        return trial.test().measured() / (trial instanceof Trial.Predicted found ? found.predicted() : 0);
    }

    private static double rounded(double value, RoundingMode mode) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .round(EXACT)
                        .round(new MathContext(DIGITS, mode))
                        .doubleValue()
                : value;
    }
}
