package org.striation.criterion.twocurve;

import org.striation.api.count.Cycles;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;

/** What the method needs of the stresses at the turning points of some cycles. None of it depends on F. */
final class CycleStresses {
    private static final int SIZE = Tensors.SIZE;

    private final double[] means;
    private final double[] amplitudes;
    private final double[] blends;

    /** @param blockBlend stands for the blend of a cycle whose deviator of stress does not change */
    CycleStresses(TensorHistory stress, Cycles cycles, Metal metal, double blockBlend) {
        means = new double[cycles.size()];
        amplitudes = new double[means.length];
        blends = new double[means.length];
        double[] traces = new double[means.length];
        double[] radii = new double[means.length];
        double[] middle = new double[SIZE];
        double[] change = new double[SIZE];
        for (int i = 0; i < means.length; i++) {
            between(stress, cycles.start(i), cycles.end(i), middle, change);
            traces[i] = Tensors.trace(middle, 0);
            radii[i] = Math.sqrt(Tensors.j2(middle, 0) / 3);
            double cube = radii[i] * radii[i] * radii[i];
            means[i] = cube > 0 ? Math.min(1, Tensors.j3(middle, 0) / (2 * cube)) : 0;
            amplitudes[i] = Math.max(metal.stress(cycles.range(i) / 2), Double.MIN_NORMAL);
            double deviator = Tensors.vonMises(change, 0);
            blends[i] = deviator > 0 ? Block.blend(Math.abs(Tensors.trace(change, 0)) / deviator) : blockBlend;
        }
        toThirds(means);
        for (int i = 0; i < means.length; i++) {
            means[i] = meanStress(traces[i], traces[i] / 3 + 2 * radii[i] * means[i]);
        }
    }

    private static void between(TensorHistory stress, int from, int to, double[] middle, double... change) {
        stress.at(from, middle, 0);
        stress.at(to, change, 0);
        for (int i = 0; i < SIZE; i++) {
            change[i] -= middle[i];
            middle[i] += change[i] / 2;
        }
    }

    /**
     * Turns each cosine c into that of a third of its angle, as the greatest principal stress needs. That is ½ + u, where
     * u √(2u + 3) = √((1 + c) / 2). The root is simple even where two principal stresses meet, so two of Newton's steps find
     * it to rounding, and the compiler does them in vector lanes.
     */
    private static void toThirds(double... cosines) {
        double[] targets = new double[cosines.length];
        for (int i = 0; i < cosines.length; i++) {
            targets[i] = Math.sqrt(Math.max(0, (1 + cosines[i]) / 2));
            cosines[i] = targets[i] / Math.sqrt(3 + targets[i]);
        }
        for (int step = 0; step < 2; step++) {
            for (int i = 0; i < cosines.length; i++) {
                double u = cosines[i];
                cosines[i] = u - (u * (2 * u + 3) - targets[i] * Math.sqrt(2 * u + 3)) / (3 * u + 3);
            }
        }
        for (int i = 0; i < cosines.length; i++) {
            cosines[i] += 0.5;
        }
    }

    /** The greatest σm of any step, in MPa. */
    static double greatestMean(TensorHistory stress) {
        double[] tensor = new double[SIZE];
        double[] principal = new double[3];
        double most = Double.NEGATIVE_INFINITY;
        for (int step = 0; step < stress.steps(); step++) {
            stress.at(step, tensor, 0);
            double trace = Tensors.trace(tensor, 0);
            // No principal stress exceeds a third of the trace by more than two thirds of the von Mises stress.
            if (meanStress(trace, (trace + 2 * Tensors.vonMises(tensor, 0)) / 3) > most) {
                Tensors.principal(tensor, 0, principal);
                most = Math.max(most, meanStress(trace, principal[0]));
            }
        }
        return most;
    }

    private static double meanStress(double trace, double greatestPrincipal) {
        return (trace + Math.max(0, greatestPrincipal)) / 2;
    }

    /** σm, in MPa. */
    double mean(int cycle) {
        return means[cycle];
    }

    /** The stress amplitude on the cyclic curve, which is positive. */
    double amplitude(int cycle) {
        return amplitudes[cycle];
    }

    /** The blend x of the straight cycle between the turning points. */
    double blend(int cycle) {
        return blends[cycle];
    }
}
