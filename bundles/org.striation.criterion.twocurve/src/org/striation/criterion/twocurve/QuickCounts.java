package org.striation.criterion.twocurve;

import java.util.Arrays;
import org.striation.api.count.Cycles;
import org.striation.mechanics.Tensors;

/** Sizes from rainflow counts in vector lanes. */
final class QuickCounts implements QuickSizes {
    /** So many steps of five columns stay in the processor's first cache, while a few directions use them. */
    private static final int STRETCH = 1024;

    private static final int TOGETHER = 8;

    private final FloatLoad load;
    private final double exponent;
    private final float[] signal = new float[STRETCH + Lanes.SPARE];
    private final float[] otherSignal = new float[signal.length];
    private final Turns withSteps = new Turns(true);

    QuickCounts(FloatLoad load, double exponent) {
        this.load = load;
        this.exponent = exponent;
    }

    @Override
    public double[] of(double[]... weights) {
        double[] sizes = new double[weights.length];
        Turns[] turns = new Turns[Math.min(TOGETHER, weights.length)];
        Arrays.setAll(turns, _ -> new Turns(false));
        float[][] units = new float[turns.length][];
        for (int first = 0; first < sizes.length; first += TOGETHER) {
            int count = Math.min(TOGETHER, sizes.length - first);
            for (int i = 0; i < count; i++) {
                sizes[first + i] = load.length(weights[first + i]);
                units[i] = load.scaled(weights[first + i], sizes[first + i]);
            }
            for (int from = 0; from < load.steps(); from += STRETCH) {
                addAll(units, count, from, turns);
            }
            for (int i = 0; i < count; i++) {
                sizes[first + i] *= size(turns[i], finish(units[i], turns[i]));
            }
        }
        return sizes;
    }

    @Override
    public Count at(double... weights) {
        double length = load.length(weights);
        float[] unit = load.scaled(weights, length);
        for (int from = 0; from < load.steps(); from += STRETCH) {
            add(unit, from, withSteps);
        }
        int cycles = finish(unit, withSteps);
        return new Count(() -> gradient(cycles), () -> cycles(cycles, length), () -> length * size(withSteps, cycles));
    }

    /** A plateau leaves a cycle of no range. */
    private Cycles cycles(int count, double scale) {
        Cycles cycles = new Cycles();
        for (int i = 0; i < count; i++) {
            if (withSteps.change(i) != 0) {
                cycles.cycle(scale * Math.abs(withSteps.change(i)), 0, 1, withSteps.start(i), withSteps.end(i));
            }
        }
        return cycles;
    }

    private double[] gradient(int cycles) {
        float[] shares = withSteps.weights(exponent);
        double[] factors = new double[cycles];
        int[] starts = new int[cycles];
        int[] ends = new int[cycles];
        for (int i = 0; i < cycles; i++) {
            double change = withSteps.change(i);
            factors[i] = change == 0 ? 0 : shares[i] / change;
            starts[i] = withSteps.start(i);
            ends[i] = withSteps.end(i);
        }
        return load.changes(factors, starts, ends);
    }

    private int stretch(int from) {
        return Math.min(STRETCH, Math.ceilDiv(load.steps() - from, Lanes.MOST) * Lanes.MOST);
    }

    private void addAll(float[][] weights, int count, int from, Turns... turns) {
        int paired = load.rank() == Tensors.DEVIATORIC_SIZE ? count - count % 2 : 0;
        int length = stretch(from);
        for (int i = 0; i < paired; i += 2) {
            Lanes.combineTwo(load.columns(), weights[i], weights[i + 1], from, length + 2, signal, otherSignal);
            turns[i].add(signal, from, length);
            turns[i + 1].add(otherSignal, from, length);
        }
        for (int i = paired; i < count; i++) {
            add(weights[i], from, turns[i]);
        }
    }

    private void add(float[] weights, int from, Turns turns) {
        int length = stretch(from);
        Lanes.combine(load.columns(), weights, from, length + 2, signal);
        turns.add(signal, from, length);
    }

    private int finish(float[] weights, Turns turns) {
        int last = load.steps() - 1;
        Lanes.combine(load.columns(), weights, last, 1, signal);
        return turns.finish(signal[0], last);
    }

    private double size(Turns turns, int cycles) {
        float[] weights = turns.weights(exponent);
        double sum = 0;
        for (int i = 0; i < cycles; i++) {
            sum += weights[i];
        }
        return turns.largest() / 2.0 * Math.pow(sum, 1 / exponent);
    }
}
