package org.striation.tests.twocurve;

import java.util.Arrays;
import java.util.Random;
import org.striation.mechanics.LoadPath;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;
import org.striation.tests.Loops;
import org.striation.toolkit.strainlife.StressPeaks;

/** Seeded loads that many locations might share, of the shapes on which a shortcut is most likely to fail. */
final class SharedLoads {
    static final int SHAPES = 8;

    private SharedLoads() {}

    private interface Signal {
        double at(int step, int channel);
    }

    private static LoadPath path(int channels, int steps, Signal signal) {
        double[] values = new double[channels * steps];
        Arrays.setAll(values, i -> signal.at(i / channels, i % channels));
        return new LoadPath(channels, steps, values, true);
    }

    /** Smoothed Gaussian noise. */
    static LoadPath road(Random random, int channels, int steps) {
        double[] fast = new double[channels];
        double[] slow = new double[channels];
        return path(channels, steps, (_, c) -> {
            fast[c] = 0.8 * fast[c] + random.nextGaussian() / 8;
            slow[c] = 0.7 * slow[c] + fast[c];
            return slow[c];
        });
    }

    /** A line, an ellipse, a polygon, a road load, a star, sines of other frequencies, a spiral, or small cycles across a large one. */
    static LoadPath of(int shape, Random random) {
        int channels = 2 + random.nextInt(5);
        double thin = random.nextBoolean() ? 1 : random.nextDouble();
        double turn = 2 * Math.PI / 24;
        return switch (shape) {
            case 0 -> path(1, 2 + random.nextInt(10), (_, _) -> random.nextDouble(-1, 1));
            case 1 -> path(2, 24, (step, c) -> c == 0 ? Math.sin(turn * step) : thin * Math.cos(turn * step));
            case 2 -> path(channels, 3 + random.nextInt(6), (_, c) -> Math.pow(thin, c) * random.nextDouble(-1, 1));
            case 3 -> road(random, channels, 150);
            case 4 -> path(channels, 3 * channels, (step, c) -> step / 3 == c ? (step + 1) % 3 - 1 + 0.0 : 0);
            case 5 -> path(channels, 60, (step, c) -> Math.sin(turn * step * 0.4 * (1 + c) + c * thin));
            case 6 -> path(2, 120, (step, c) -> (1 - step / 130.0) * Math.sin(turn * step + c * thin * Math.PI / 2));
            default ->
                path(2, 200, (step, c) -> step < 2 == (c == 0) ? (step % 2 * 2 - 1) * (c == 0 ? 1 : 0.7 * thin) : 0);
        };
    }

    /**
     * A long load: smooth noise, beating sines, noise with rare overloads, a line and then smaller circles, a ripple on a
     * slow wave, a circle, one-sided pulses, twelve channels of noise, or white noise.
     */
    static LoadPath longOne(int shape, int steps, Random random) {
        int channels = shape == 7 ? 12 : shape == 3 || shape == 5 ? 2 : 2 + random.nextInt(3);
        double share = random.nextDouble(0.2, 1);
        double[] noise = smooth(random, channels, steps).values();
        double turn = 2 * Math.PI / 40;
        Signal rough = (step, c) -> noise[step * channels + c];
        return path(channels, steps, (step, c) -> switch (shape) {
            case 1 -> Math.sin(turn * step * (1 + 0.13 * c) + c) * (1 + share * Math.sin(step / (170.0 + 40 * c)));
            case 2 -> rough.at(step, c) + (step % 1900 / 10 == 50 * c ? 12 * share * (1 - c % 2 * 2) : 0);
            case 3 ->
                step < steps * share / 4
                        ? (1 - c) * Math.sin(turn * step)
                        : (0.4 + share / 2) * Math.sin(turn * step + c * Math.PI / 2);
            case 4 -> c == 0 ? Math.sin(step * 4 * Math.PI / steps) : share * Math.sin(turn * step * c) / 2;
            case 5 -> Math.sin(turn * step + c * Math.PI / 2);
            case 6 -> Math.pow(Math.max(0, rough.at(step, c)), 1 + 2 * share);
            case 8 -> random.nextGaussian();
            default -> rough.at(step, c);
        });
    }

    /** Gaussian noise of about unit variance, with some forty steps to a cycle. */
    private static LoadPath smooth(Random random, int channels, int steps) {
        double[][] stages = new double[channels][4];
        return path(channels, steps, (_, c) -> {
            double value = 6 * random.nextGaussian();
            for (int i = 0; i < stages[c].length; i++) {
                stages[c][i] += 0.2 * (value - stages[c][i]);
                value = stages[c][i];
            }
            return value;
        });
    }

    /** A location under a load: in tension and torsion, on any free surface or inside, and half the time with a mean. */
    static TensorHistory history(LoadPath path, Random random, double peak) {
        int kind = random.nextInt(3);
        double[] basis = new double[path.channels() * Tensors.SIZE];
        for (int c = 0; c < path.channels(); c++) {
            double[] tensor = kind == 0 && c < 2 ? Loops.tensor(1 - c, c / Math.sqrt(3)) : tensor(random, kind < 2);
            System.arraycopy(tensor, 0, basis, c * Tensors.SIZE, Tensors.SIZE);
        }
        double mean = random.nextBoolean() ? 0 : Math.pow(10, random.nextDouble(-1, 1.3));
        double[] offset = Arrays.stream(tensor(random, kind < 2))
                .map(value -> mean * value)
                .toArray();
        TensorHistory history = TensorHistory.superposed(path, basis, offset);
        return history.scaled(peak / StressPeaks.of(history).vonMises());
    }

    private static double[] tensor(Random random, boolean plane) {
        double[] tensor = new double[Tensors.SIZE];
        Arrays.setAll(tensor, i -> plane && (i == 2 || i > 3) ? 0 : random.nextDouble(-1, 1) * (i < 3 ? 1 : 0.6));
        return tensor;
    }
}
