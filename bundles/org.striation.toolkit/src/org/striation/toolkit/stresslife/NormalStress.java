package org.striation.toolkit.stresslife;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.striation.api.count.CycleSink;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.plane.Plane;

/** The normal stress on any plane of one location, for one thread. */
final class NormalStress {
    private final TensorHistory history;
    private final PreparedLoad load;
    private final ChosenCounter counter;
    private final double[] tensors;
    private final double[] hullTensors;
    private final double[] weights;
    private final double[] hullWeights;
    private final double[] signal;

    /** The scratch array, which the next call overwrites, has room for every step. */
    NormalStress(TensorHistory history, ChosenCounter counter, double... scratch) {
        this.history = history;
        this.counter = counter;
        load = PreparedLoad.of(history.path(), counter);
        tensors = load.channels().tensors(history);
        hullTensors = load.hull().tensors(history);
        weights = new double[load.channels().rank() + 1];
        hullWeights = new double[load.hull().rank() + 1];
        signal = scratch;
    }

    PreparedLoad load() {
        return load;
    }

    ChosenCounter counter() {
        return counter;
    }

    /** The tensor of each column of the load, and last the mean. */
    double[] tensors() {
        return tensors;
    }

    /** A new signal with every cycle of the weighted columns. */
    double[] combined(double... columnWeights) {
        double[] all = new double[load.channels().steps()];
        return Arrays.copyOf(all, load.turns().combine(columnWeights, all));
    }

    /** The plane's weight for each channel, until the next call. */
    double[] weights(Plane plane) {
        return resolve(tensors, plane, weights);
    }

    private static double[] resolve(double[] tensors, Plane plane, double... out) {
        double[] normal = plane.normal();
        for (int j = 0; j < out.length; j++) {
            out[j] = Tensors.resolve(tensors, j * Tensors.SIZE, normal, normal);
        }
        return out;
    }

    <T extends CycleSink> T count(Plane plane, T sink) {
        counter.count(signal, load.turns().combine(weights(plane), signal), sink);
        return sink;
    }

    /** A function of the amplitude and mean of the plane's largest cycle. */
    double ofLargestCycle(Plane plane, DoubleBinaryOperator function) {
        load.hull().combine(resolve(hullTensors, plane, hullWeights), signal);
        double low = signal[0];
        double high = low;
        int steps = load.hull().steps();
        for (int i = 1; i < steps; i++) {
            low = Math.min(low, signal[i]);
            high = Math.max(high, signal[i]);
        }
        return function.applyAsDouble((high - low) / 2, (high + low) / 2);
    }

    /** The steps that hold every extreme. */
    TensorHistory corners() {
        return history.along(load.hullPath());
    }

    /** The greatest size of a principal stress at any time. */
    double peak() {
        TensorHistory corners = corners();
        double[] tensor = new double[Tensors.SIZE];
        double[] principal = new double[3];
        double peak = 0;
        for (int step = 0; step < corners.steps(); step++) {
            corners.at(step, tensor, 0);
            // No principal stress exceeds this, which spares most steps their arc cosine.
            if (Math.abs(Tensors.hydrostatic(tensor, 0)) + 2 * Tensors.vonMises(tensor, 0) / 3 > peak) {
                Tensors.principal(tensor, 0, principal);
                peak = Math.max(peak, Math.max(principal[0], -principal[2]));
            }
        }
        return peak;
    }
}
