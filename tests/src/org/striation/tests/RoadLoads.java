package org.striation.tests;

import java.util.Arrays;
import java.util.Random;
import org.striation.mechanics.LoadPath;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;
import org.striation.toolkit.strainlife.StressPeaks;

/** Seeded stress histories for the tests of long loads. */
final class RoadLoads {
    private RoadLoads() {}

    /** Independent channels of noise through a resonance, each with a period of its own of 12 to 30 steps. */
    static LoadPath noise(Random random, int channels, int steps) {
        double[] values = new double[channels * steps];
        for (int c = 0; c < channels; c++) {
            double turn = 2 * Math.PI / random.nextDouble(12, 30);
            double last = 0;
            double before = 0;
            for (int step = 0; step < steps; step++) {
                double next = 1.8 * Math.cos(turn) * last - 0.81 * before + random.nextGaussian();
                values[step * channels + c] = next;
                before = last;
                last = next;
            }
        }
        return new LoadPath(channels, steps, values, true);
    }

    /**
     * Random cases under a path, on a free surface or inside a part.
     *
     * @param mean the size of the static stress, as a share of the alternating peak
     * @param peak the greatest von Mises stress
     */
    static TensorHistory stress(Random random, LoadPath path, double mean, double peak) {
        boolean surface = random.nextBoolean();
        double[] cases = new double[6 * (path.channels() + 1)];
        Arrays.setAll(cases, i -> surface && (i % 6 == 2 || i % 6 > 3) ? 0 : random.nextGaussian());
        double[] offset = Arrays.copyOfRange(cases, cases.length - 6, cases.length);
        double size = Tensors.vonMises(offset, 0);
        Arrays.setAll(offset, i -> offset[i] * mean / size);
        TensorHistory swing = TensorHistory.superposed(path, Arrays.copyOf(cases, cases.length - 6), new double[6]);
        TensorHistory whole = swing.scaled(1 / StressPeaks.of(swing).vonMises()).plus(offset);
        return whole.scaled(peak / StressPeaks.of(whole).vonMises());
    }
}
