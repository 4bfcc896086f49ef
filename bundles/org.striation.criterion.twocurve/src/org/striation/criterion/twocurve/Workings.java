package org.striation.criterion.twocurve;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.striation.api.count.Cycles;
import org.striation.api.criterion.Outcome;
import org.striation.api.explain.CyclePlots;
import org.striation.api.explain.Explanation;
import org.striation.api.explain.PathPlots;
import org.striation.api.explain.Plot;

/** The intermediate values and the plots of one location. */
record Workings(Metal metal, Explanation explanation) {
    private static final int CURVE_POINTS = 120;
    private static final int MOST_CYCLES = 300;
    private static final double SHORTEST_LIFE = 10;
    private static final double LONGEST_LIFE = 1e9;

    /** Smaller cycles do no damage to speak of, and would flatten the curves. */
    private static final double SMALLEST_SHOWN = 0.2;

    void life(Evaluation.Damage damage, CurvePair curves) {
        Block block = damage.block();
        RatedCycles rated = damage.sum().rated();
        Cycles cycles = rated.cycles();
        explanation
                .value("Non-proportionality F", Math.sqrt(block.widthSquared()), "")
                .value("Stress ratio ρ", block.rho(), "")
                .value("Weight x of the tension curve", Block.blend(block.rho()), "")
                .value(
                        "Slope k by which cycles are weighed",
                        block.strain().sizes().exponent(),
                        "")
                .value("Mean stress sensitivity M", metal.sensitivity(), "")
                .value("Cycles in one repeat", cycles.total(), "");
        if (cycles.size() == 0) {
            return;
        }
        int largest = rated.largest();
        double amplitude = cycles.range(largest) / 2;
        String unit = metal.plasticity().isPresent() ? "" : "MPa";
        explanation
                .value("Amplitude of the largest cycle (von Mises)", shown(amplitude), unit)
                .value("Its mean stress", rated.mean(largest), "MPa")
                .value("Its equivalent amplitude", shown(rated.equivalent(largest)), unit);
        if (metal.plasticity().isPresent()) {
            explanation.value("Its plastic share φ", 1 - metal.stress(amplitude) / amplitude, "");
        }
        PathPlots.deviatoric(block.stress(), explanation);
        Cycles byMean = new Cycles();
        for (int i = 0; i < cycles.size(); i++) {
            byMean.cycle(shown(cycles.range(i)), rated.mean(i), cycles.count(i), cycles.start(i), cycles.end(i));
        }
        explanation.plot(curves(damage, curves)).plot(CyclePlots.spectrum(byMean, unit));
        if (metal.plasticity().isEmpty()) {
            explanation.plot(CyclePlots.damageMatrix(byMean, unit, i -> cycles.count(i) * rated.of(i, curves)));
        }
    }

    void index(Block extremes, RatedCycles.Sum index, Metal.Limits limits) {
        double blend = Block.blend(extremes.rho());
        double amplitude = index.total() * limits.at(blend);
        explanation
                .value("F of the extreme stresses", Math.sqrt(extremes.widthSquared()), "")
                .value("ρ of the extreme stresses", extremes.rho(), "")
                .value("Equivalent amplitude of the extreme stresses", amplitude, "MPa")
                .value("Fatigue limit at that ρ (von Mises)", limits.at(blend), "MPa");
        double[] rhos = IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(i -> Math.max(2, extremes.rho()) * i / CURVE_POINTS)
                .toArray();
        double[] borne =
                Arrays.stream(rhos).map(rho -> limits.at(Block.blend(rho))).toArray();
        explanation.plot(new Plot.Chart(
                "The load and the fatigue limit",
                Plot.Axis.linear("ρ: 0 in torsion, 1 in tension"),
                Plot.Axis.linear("Equivalent amplitude (MPa)"),
                List.of(
                        PathPlots.point("Load", extremes.rho(), amplitude),
                        new Plot.Series("Fatigue limit", Plot.Style.REFERENCE, rhos, borne)),
                false));
    }

    /** An amplitude as the user knows it: a strain if the metal yields. */
    private double shown(double amplitude) {
        return amplitude / metal.plasticity().map(Plasticity::modulus).orElse(1.0);
    }

    private Plot curves(Evaluation.Damage damage, CurvePair curves) {
        Plot.Series cycles = wholeLife(damage.sum());
        double first = Math.min(SHORTEST_LIFE, cycles.x()[0]);
        double last = Math.max(LONGEST_LIFE, cycles.x()[cycles.x().length - 1]);
        double[] lives = IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(i -> first * Math.pow(last / first, (double) i / CURVE_POINTS))
                .toArray();
        DoubleFunction<double[]> blend = x -> Arrays.stream(lives)
                .map(life -> shown(curves.strength(life, x)))
                .toArray();
        return new Plot.Chart(
                "Cycles on the two curves",
                Plot.Axis.log("Cycles"),
                Plot.Axis.log(
                        metal.plasticity().isPresent() ? "Von Mises strain amplitude" : "Von Mises amplitude (MPa)"),
                List.of(
                        new Plot.Series("Tension", Plot.Style.REFERENCE, lives, blend.apply(1)),
                        new Plot.Series("Torsion", Plot.Style.REFERENCE, lives, blend.apply(0)),
                        new Plot.Series(
                                "Their blend here",
                                Plot.Style.LINE,
                                lives,
                                blend.apply(Block.blend(damage.block().rho()))),
                        cycles),
                false);
    }

    /** How many cycles reach each equivalent amplitude, in the whole life if that is finite. */
    private Plot.Series wholeLife(RatedCycles.Sum sum) {
        RatedCycles rated = sum.rated();
        boolean finite = sum.total() > 1 / Outcome.FAILED && sum.total() < 1;
        int[] order = IntStream.range(0, rated.cycles().size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -rated.equivalent(i)))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] counts = Arrays.stream(order)
                .mapToDouble(i -> rated.cycles().count(i) / (finite ? sum.total() : 1))
                .toArray();
        Arrays.parallelPrefix(counts, Double::sum);
        int stride = 1 + order.length / MOST_CYCLES;
        int[] kept = IntStream.range(0, order.length)
                .filter(i -> i < MOST_CYCLES || i % stride == 0)
                .filter(i -> rated.equivalent(order[i]) >= SMALLEST_SHOWN * rated.equivalent(order[0]))
                .toArray();
        return new Plot.Series(
                "Equivalent cycles of " + (finite ? "the whole life" : "one repeat") + ", summed from the largest",
                Plot.Style.POINTS,
                Arrays.stream(kept).mapToDouble(i -> counts[i]).toArray(),
                Arrays.stream(kept)
                        .mapToDouble(i -> shown(rated.equivalent(order[i])))
                        .toArray());
    }
}
