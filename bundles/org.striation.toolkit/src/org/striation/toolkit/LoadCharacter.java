package org.striation.toolkit;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;
import org.striation.mechanics.LoadPath;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.path.LoadHull;
import org.striation.mechanics.path.MeanStress;

/**
 * The kind of load that a stress history is, in the terms by which fatigue tests are grouped. It does not change when the
 * axes are turned.
 *
 * @param path the shape of its alternating part
 * @param hasMean whether its mean is over a fifth of its amplitude, both by their tensor norms
 * @param isVariable whether it has more than a few notable cycles, as no test at constant amplitude does
 */
public record LoadCharacter(Shape path, boolean hasMean, boolean isVariable) {
    /** Equal amplitudes that lag by 20 degrees make an ellipse this wide. */
    private static final double WIDE = Math.tan(Math.toRadians(10));

    /** From this ratio of the principal amplitudes on, a stress counts as multiaxial. */
    private static final double MULTIAXIAL = 0.1;

    private static final double NOTABLE_MEAN = 0.2;
    private static final double NOTABLE_RANGE = 0.1;
    private static final int FEW_REVERSALS = 8;
    private static final int LONG = 1000;
    private static final int SPACE = Tensors.DEVIATORIC_SIZE;

    /** The shapes of a path. */
    public enum Shape {
        /** One normal stress alternates. */
        UNIAXIAL,
        /** Several components alternate in phase, or shear alone does. */
        PROPORTIONAL,
        /** The deviator leaves a straight line. */
        NON_PROPORTIONAL;

        /** The name in declarations and results, such as {@code non-proportional}. */
        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** The character of one repeating block; empty if its deviator never changes. */
    public static Optional<LoadCharacter> of(TensorHistory stress) {
        // All but the count of cycles depends only on the hull, which all locations under a long load share.
        TensorHistory outline = stress.path().isShared() && stress.steps() > LONG ? LoadHull.corners(stress) : stress;
        double[] points = deviators(outline.values());
        int from = farthest(points, deviators(average(stress)));
        double[] start = point(points, from);
        int to = farthest(points, start);
        double[] chord = MathArrays.ebeSubtract(point(points, to), start);
        double length = MathArrays.safeNorm(chord);
        if (length == 0) {
            return Optional.empty();
        }
        double[] axis = MathArrays.scale(1 / length, chord);
        double[] ends = new double[2 * Tensors.SIZE];
        outline.at(from, ends, 0);
        outline.at(to, ends, Tensors.SIZE);
        double[] range = new double[Tensors.SIZE];
        Arrays.setAll(range, i -> ends[Tensors.SIZE + i] - ends[i]);
        return Optional.of(new LoadCharacter(
                width(points, start, axis) > WIDE * length / 2 ? Shape.NON_PROPORTIONAL : straight(range),
                StressSwing.norm(MeanStress.of(outline)) > NOTABLE_MEAN * StressSwing.norm(range) / 2,
                hasManyReversals(stress, axis, NOTABLE_RANGE * length)));
    }

    private static double[] deviators(double... tensors) {
        double[] points = new double[tensors.length / Tensors.SIZE * SPACE];
        for (int k = 0; k < points.length / SPACE; k++) {
            Tensors.toDeviatoric(tensors, k * Tensors.SIZE, points, k * SPACE);
        }
        return points;
    }

    /** The average of each channel over the steps. */
    private record Averages(LoadPath path) {
        static Averages of(LoadPath path) {
            double[] values = path.values();
            double[] sums = new double[path.channels()];
            for (int c = 0; c < sums.length; c++) {
                for (int at = c; at < values.length; at += sums.length) {
                    sums[c] += values[at];
                }
            }
            return new Averages(new LoadPath(sums.length, 1, MathArrays.scale(1.0 / path.steps(), sums), false));
        }
    }

    private static double[] average(TensorHistory stress) {
        return stress.along(stress.path().derived(Averages.class, Averages::of).path)
                .values();
    }

    /** The greatest distance from the line through a point along a unit vector. */
    private static double width(double[] points, double[] start, double... axis) {
        double widest = 0;
        for (int at = 0; at < points.length; at += SPACE) {
            double along = 0;
            double square = 0;
            for (int i = 0; i < SPACE; i++) {
                double offset = points[at + i] - start[i];
                along += offset * axis[i];
                square += offset * offset;
            }
            widest = Math.max(widest, square - along * along);
        }
        return Math.sqrt(widest);
    }

    private static Shape straight(double... range) {
        double[] principal = new double[3];
        Tensors.principal(range, 0, principal);
        double[] sizes = Arrays.stream(principal).map(Math::abs).sorted().toArray();
        return sizes[1] > MULTIAXIAL * sizes[2] ? Shape.PROPORTIONAL : Shape.UNIAXIAL;
    }

    private static double[] point(double[] points, int step) {
        return Arrays.copyOfRange(points, step * SPACE, (step + 1) * SPACE);
    }

    private static int farthest(double[] points, double... from) {
        int farthest = 0;
        double greatest = 0;
        for (int step = 0; step < points.length / SPACE; step++) {
            double distance = 0;
            for (int i = 0; i < SPACE; i++) {
                double offset = points[step * SPACE + i] - from[i];
                distance += offset * offset;
            }
            if (distance > greatest) {
                greatest = distance;
                farthest = step;
            }
        }
        return farthest;
    }

    /** Counts the turns along an axis by more than a gate, in a block that is begun at its lowest value. */
    private static boolean hasManyReversals(TensorHistory stress, double[] axis, double gate) {
        LoadPath path = stress.path();
        double[] basis = deviators(stress.basis());
        double[] weights = new double[path.channels()];
        Arrays.setAll(weights, c -> MathArrays.linearCombination(point(basis, c), axis));
        double[] signal = new double[path.steps()];
        int lowest = project(path.values(), weights, signal);
        int count = 0;
        double extreme = signal[lowest];
        for (int i = 1; i <= signal.length && count <= FEW_REVERSALS; i++) {
            double value = signal[(lowest + i) % signal.length];
            double onward = count % 2 == 0 ? value - extreme : extreme - value;
            if (onward > 0 || onward < -gate) {
                count += onward < 0 ? 1 : 0;
                extreme = value;
            }
        }
        return count > FEW_REVERSALS;
    }

    /** Fills the signal with the weighted sum of the channels, and returns its lowest step. */
    private static int project(double[] values, double[] weights, double... signal) {
        int lowest = 0;
        for (int step = 0; step < signal.length; step++) {
            for (int c = 0; c < weights.length; c++) {
                signal[step] += weights[c] * values[step * weights.length + c];
            }
            lowest = signal[step] < signal[lowest] ? step : lowest;
        }
        return lowest;
    }
}
