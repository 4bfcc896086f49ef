package org.striation.criterion.crackgrowth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleBinaryOperator;
import org.striation.mechanics.TensorHistory;
import org.striation.toolkit.count.CountedLoad;
import org.striation.toolkit.count.LoopCounter;

/**
 * The membrane and bending stress that open a crack, in one repeat of the whole load. Where they are not proportional, the
 * cycles depend on the mix of the two in K, and so are counted again as that changes. One thread uses an instance.
 */
final class CrackLoad {
    private static final double MIX_STEP = Math.toRadians(3);
    private static final int DIRECTIONS = 72;

    private final LoopCounter counter;
    private final List<Signals> passes = new ArrayList<>();
    private final List<double[]> extremes = new ArrayList<>();
    private final Map<Long, CycleClasses> counted = new HashMap<>();
    private final boolean proportional;

    /** One repeating block, in the axes of its toe or wall if it has any. Both stresses include the residual one. */
    record Block(TensorHistory stress, Optional<TensorHistory> membrane, double[] residual) {
        Block applied() {
            double[] relief = Arrays.stream(residual).map(value -> -value).toArray();
            return new Block(stress.plus(relief), membrane.map(mean -> mean.plus(relief)), new double[relief.length]);
        }
    }

    private record Signals(double[] membrane, double[] bending, double weight) {
        /** The signal to count if the two are proportional; empty if they are not. */
        Optional<double[]> common() {
            double mm = 0;
            double bb = 0;
            double mb = 0;
            for (int i = 1; i < membrane.length; i++) {
                double m = membrane[i] - membrane[0];
                double b = bending[i] - bending[0];
                mm += m * m;
                bb += b * b;
                mb += m * b;
            }
            return mm * bb - mb * mb > 1e-12 * (mm + bb) * (mm + bb)
                    ? Optional.empty()
                    : Optional.of(mm > bb ? membrane : bending);
        }

        double[] mixed(double angle) {
            double cos = Math.cos(angle);
            double sin = Math.sin(angle);
            double[] signal = new double[membrane.length];
            Arrays.setAll(signal, i -> cos * membrane[i] + sin * bending[i]);
            return signal;
        }
    }

    /**
     * @param weights on a tensor's components, which give the opening stress
     * @param bendingRatio the share of bending in a block that has no membrane stress
     */
    CrackLoad(List<CountedLoad.Pass<Block>> blocks, LoopCounter counter, double bendingRatio, double... weights) {
        this.counter = counter;
        for (CountedLoad.Pass<Block> pass : blocks) {
            double[] total = CountedLoad.signal(pass.kept().stress(), weights);
            double[] given = pass.kept()
                    .membrane()
                    .map(mean -> CountedLoad.signal(mean, weights))
                    .orElse(total);
            double share = pass.kept().membrane().isPresent() ? 1 : 1 - bendingRatio;
            double[] membrane = new double[Math.max(total.length, given.length)];
            double[] bending = new double[membrane.length];
            for (int i = 0; i < membrane.length; i++) {
                membrane[i] = share * given[Math.min(i, given.length - 1)];
                bending[i] = total[Math.min(i, total.length - 1)] - membrane[i];
            }
            passes.add(new Signals(membrane, bending, pass.weight()));
        }
        proportional = passes.stream().allMatch(pass -> pass.common().isPresent());
        passes.forEach(this::addExtremes);
    }

    /** The steps that lie farthest in some direction stand for all, in any measure that is convex. */
    private void addExtremes(Signals pass) {
        Set<Integer> steps = new TreeSet<>();
        int directions = proportional ? 4 : DIRECTIONS;
        for (int d = 0; d < directions; d++) {
            double[] signal = pass.mixed(2 * Math.PI * d / directions);
            int best = 0;
            for (int i = 1; i < signal.length; i++) {
                best = signal[i] > signal[best] ? i : best;
            }
            steps.add(best);
        }
        steps.forEach(step -> extremes.add(new double[] {pass.membrane()[step], pass.bending()[step]}));
    }

    /** The greatest value in the whole load of a convex measure of membrane and bending stress. */
    double peak(DoubleBinaryOperator measure) {
        double peak = Double.NEGATIVE_INFINITY;
        for (double[] stress : extremes) {
            peak = Math.max(peak, measure.applyAsDouble(stress[0], stress[1]));
        }
        return peak;
    }

    /** The cycles of K at a point of the front. */
    CycleClasses cycles(CrackShape.Intensity point) {
        long mix = proportional ? 0 : Math.round(Math.atan2(point.bending(), point.membrane()) / MIX_STEP);
        return counted.computeIfAbsent(mix, _ -> count(mix * MIX_STEP));
    }

    private CycleClasses count(double angle) {
        List<CycleClasses.Cycle> cycles = new ArrayList<>();
        for (Signals pass : passes) {
            double[] m = pass.membrane();
            double[] b = pass.bending();
            double[] signal = proportional ? pass.common().orElseThrow() : pass.mixed(angle);
            counter.count(signal, (_, _, count, start, end) -> {
                double sense = Math.signum(signal[end] - signal[start]);
                cycles.add(new CycleClasses.Cycle(
                        sense * (m[end] - m[start]),
                        sense * (b[end] - b[start]),
                        (m[end] + m[start]) / 2,
                        (b[end] + b[start]) / 2,
                        count * pass.weight()));
            });
        }
        return CycleClasses.of(cycles);
    }
}
