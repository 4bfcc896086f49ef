package org.striation.criterion.twocurve;

import java.util.Arrays;
import org.striation.toolkit.curves.SnCurve;

/** Sizes from rainflow counts in vector lanes. */
final class QuickCounts implements QuickSizes {
    /** So many steps of five columns stay in the processor's first cache, while a few directions use them. */
    private static final int STRETCH = 1024;

    private static final int TOGETHER = 8;

    private final FloatLoad load;
    private final SnCurve.Line power;
    private final float[] signal = new float[STRETCH + Lanes.SPARE];
    private final Turns withSteps = new Turns(true);

    /** The line passes through 1 at one cycle, so its damage is the amplitude to the power k. */
    QuickCounts(FloatLoad load, SnCurve.Line power) {
        this.load = load;
        this.power = power;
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
                for (int i = 0; i < count; i++) {
                    add(units[i], from, turns[i]);
                }
            }
            for (int i = 0; i < count; i++) {
                sizes[first + i] *= size(turns[i], finish(units[i], turns[i]));
            }
        }
        return sizes;
    }

    @Override
    public Slope at(double... weights) {
        float[] unit = load.scaled(weights, load.length(weights));
        for (int from = 0; from < load.steps(); from += STRETCH) {
            add(unit, from, withSteps);
        }
        int cycles = finish(unit, withSteps);
        double scale = 1.0 / largest(withSteps, cycles);
        double[] gradient = new double[load.rank()];
        for (int i = 0; i < cycles; i++) {
            double share = scale * withSteps.change(i);
            if (share != 0) {
                load.addChange(power.damage(Math.abs(share)) / share, withSteps.start(i), withSteps.end(i), gradient);
            }
        }
        return new Slope(gradient, 0, 0);
    }

    private void add(float[] weights, int from, Turns turns) {
        int length = Math.min(STRETCH, Math.ceilDiv(load.steps() - from, Lanes.MOST) * Lanes.MOST);
        Lanes.combine(load.columns(), weights, from, length + 2, signal);
        turns.add(signal, from, length);
    }

    private int finish(float[] weights, Turns turns) {
        int last = load.steps() - 1;
        Lanes.combine(load.columns(), weights, last, 1, signal);
        return turns.finish(signal[0], last);
    }

    private double size(Turns turns, int cycles) {
        double largest = largest(turns, cycles);
        double scale = 1 / largest;
        double sum = 0;
        for (int i = 0; i < cycles; i++) {
            sum += power.damage(scale * Math.abs(turns.change(i)));
        }
        return largest > 0 ? largest / 2 * Math.pow(sum, 1 / power.slope()) : 0;
    }

    private static float largest(Turns turns, int cycles) {
        float largest = 0;
        for (int i = turns.swept(); i < cycles; i++) {
            largest = Math.max(largest, Math.abs(turns.change(i)));
        }
        return largest;
    }
}
