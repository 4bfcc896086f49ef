package org.striation.toolkit.stresslife;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.striation.api.QuantitySpec;
import org.striation.api.count.Cycles;
import org.striation.api.criterion.Flag;
import org.striation.api.criterion.Outcome;
import org.striation.api.explain.CyclePlots;
import org.striation.api.explain.Explanation;
import org.striation.api.explain.Plot;
import org.striation.api.explain.Plot.Axis;
import org.striation.api.explain.Plot.Series;
import org.striation.api.explain.Plot.Style;
import org.striation.toolkit.curves.LifeTable;
import org.striation.toolkit.curves.MinerSum;
import org.striation.toolkit.curves.SnCurve;

/** The results and the explanation of one scalar stress signal. */
final class CountedStress {
    private static final int HAIGH_POINTS = 120;

    private final String title;
    private final double[] signal;
    private final Strength strength;
    private final ChosenCounter counter;
    private final double amplitude;
    private final double mean;

    CountedStress(String title, double[] signal, Strength strength, ChosenCounter counter) {
        this.title = title;
        this.signal = signal;
        this.strength = strength;
        this.counter = counter;
        double low = signal[0];
        double high = low;
        for (double value : signal) {
            low = Math.min(low, value);
            high = Math.max(high, value);
        }
        amplitude = (high - low) / 2;
        mean = (high + low) / 2;
    }

    double amplitude() {
        return amplitude;
    }

    double peak() {
        return Math.abs(mean) + amplitude;
    }

    void assess(Outcome outcome) {
        Optional<MinerSum> sum = strength.curve().map(this::sum);
        if (strength.breaks(mean - amplitude, mean + amplitude)
                || sum.filter(MinerSum::breaks).isPresent()) {
            outcome.fail(Flag.STATIC_FAILURE);
            return;
        }
        if (strength.hasLimit()) {
            outcome.set(QuantitySpec.FATIGUE_INDEX, strength.index(amplitude, mean));
        }
        sum.ifPresent(found -> strength.setLife(found, outcome));
        if (strength.rule().equivalent(amplitude, mean) > strength.top()) {
            outcome.flag(LifeTable.ABOVE);
        }
        strength.ignoredMean()
                .ifPresent(ignored ->
                        ignored.check(amplitude, ignored.equivalent(amplitude, mean), List.of(this::count), outcome));
    }

    private MinerSum sum(SnCurve curve) {
        return count(new MinerSum(curve, strength.rule()));
    }

    /** Adds the signal's cycles to a sum. */
    MinerSum count(MinerSum sum) {
        counter.count(signal, signal.length, sum);
        return sum;
    }

    void explain(Explanation explanation) {
        Cycles cycles = new Cycles();
        counter.count(signal, signal.length, cycles);
        double[] steps = IntStream.range(0, signal.length).asDoubleStream().toArray();
        explanation
                .value("Cycles in one repeat", cycles.total(), "")
                .value("Amplitude of the largest cycle", amplitude, "MPa")
                .value("Mean of the largest cycle", mean, "MPa")
                .value(
                        "Its equivalent fully reversed amplitude",
                        strength.rule().equivalent(amplitude, mean),
                        "MPa")
                .plot(new Plot.Chart(
                        title,
                        Axis.linear("Step"),
                        Axis.linear("Stress (MPa)"),
                        List.of(new Series(title, Style.LINE, steps, signal)),
                        false));
        if (strength.hasLimit()) {
            explanation.value("Fatigue limit", strength.limit(), "MPa").plot(haigh());
        }
        if (cycles.size() > 0) {
            explanation.plot(CyclePlots.countMatrix(cycles, "MPa"));
            strength.curve().ifPresent(curve -> explainDamage(curve, cycles, explanation));
        }
    }

    private void explainDamage(SnCurve curve, Cycles cycles, Explanation explanation) {
        IntToDoubleFunction equivalent = i -> strength.rule().equivalent(cycles.range(i) / 2, cycles.mean(i));
        explanation.value(
                (curve.isTabulated() ? "Mean slope" : "Slope") + " k of the S-N curve",
                curve.upper().slope(),
                "");
        if (curve.knee() > 0) {
            explanation.value("Life at the knee", 1 / curve.upper().damage(curve.knee()), "cycles");
        }
        explanation
                .plot(CyclePlots.damageMatrix(
                        cycles,
                        "MPa",
                        i -> cycles.count(i) * Math.min(Outcome.FAILED, curve.damage(equivalent.applyAsDouble(i)))))
                .plot(CyclePlots.snCurve(cycles, equivalent, 1 / sum(curve).damage(), curve::strength));
    }

    /** The limit line is found along rays from the origin, on which the index is proportional to the load. */
    private Plot haigh() {
        double ultimate = strength.ultimate().tension();
        double reach = Math.max(1.5 * peak(), Double.isFinite(ultimate) ? ultimate : 2 * strength.limit());
        List<double[]> line = new ArrayList<>();
        for (int ray = 0; ray <= HAIGH_POINTS; ray++) {
            double angle = Math.PI * ray / HAIGH_POINTS;
            double factor = 1 / strength.index(Math.sin(angle), Math.cos(angle));
            if (factor <= 1.001 * reach) {
                line.add(new double[] {factor * Math.cos(angle), factor * Math.sin(angle)});
            }
        }
        return new Plot.Chart(
                "Haigh diagram",
                Axis.linear("Mean stress (MPa)"),
                Axis.linear("Amplitude (MPa)"),
                List.of(
                        new Series(
                                "Fatigue limit",
                                Style.REFERENCE,
                                line.stream().mapToDouble(p -> p[0]).toArray(),
                                line.stream().mapToDouble(p -> p[1]).toArray()),
                        new Series("Largest cycle", Style.POINTS, new double[] {mean}, new double[] {amplitude})),
                false);
    }
}
