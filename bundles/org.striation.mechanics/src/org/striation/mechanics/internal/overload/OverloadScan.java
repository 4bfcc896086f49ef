package org.striation.mechanics.internal.overload;

import java.util.function.Predicate;
import org.striation.mechanics.LoadPath;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.internal.scan.OuterScan;
import org.striation.mechanics.internal.scan.OuterSteps;
import org.striation.mechanics.path.ChannelRanges;
import org.striation.mechanics.path.LoadHull;

/**
 * Tells whether any step of a history is overloaded. It misses no step, yet visits none where the ranges of the channels
 * show that the stress stays low.
 */
public final class OverloadScan {
    private static final int SIZE = Tensors.SIZE;
    /** No principal stress lies farther from the hydrostatic stress than this share of the von Mises stress. */
    private static final double REACH = 2.0 / 3;

    private OverloadScan() {}

    private record Box(double[] middle, double[] half) {
        static Box of(LoadPath path) {
            return new Box(ChannelRanges.middle(path), ChannelRanges.halfRange(path));
        }
    }

    /**
     * Whether the stress of some step passes a test.
     *
     * @param level a stress in MPa: the test fails unless the von Mises stress or the size of a principal stress is above it
     * @param overloaded the test of one tensor; those that fail it form a convex set
     */
    public static boolean finds(TensorHistory stress, double level, Predicate<double[]> overloaded) {
        boolean shared = stress.path().isShared();
        if (shared && bound(stress) <= level) {
            return false;
        }
        TensorHistory corners = shared ? LoadHull.corners(stress) : stress;
        double[] tensor = new double[SIZE];
        if (OuterScan.pays(corners.path())) {
            return scan(corners, level, overloaded);
        }
        for (int step = 0; step < corners.steps(); step++) {
            corners.at(step, tensor, 0);
            if (size(tensor, 0) > level && overloaded.test(tensor)) {
                return true;
            }
        }
        return false;
    }

    /** A norm that is at least the von Mises stress, and at least the size of every principal stress. */
    private static double size(double[] tensors, int at) {
        double vonMises = Tensors.vonMises(tensors, at);
        return Math.max(vonMises, Math.abs(Tensors.hydrostatic(tensors, at)) + REACH * vonMises);
    }

    private static double bound(TensorHistory stress) {
        Box box = stress.path().derived(Box.class, Box::of);
        double[] basis = stress.basis();
        double[] middle = stress.offset().clone();
        double spread = 0;
        for (int c = 0; c < box.half.length; c++) {
            spread += box.half[c] * size(basis, c * SIZE);
            for (int i = 0; i < SIZE; i++) {
                middle[i] += box.middle[c] * basis[c * SIZE + i];
            }
        }
        return size(middle, 0) + spread;
    }

    /** Tries only the steps whose size could be above the level. */
    private static boolean scan(TensorHistory stress, double level, Predicate<double[]> overloaded) {
        double[] rows = new double[(stress.path().channels() + 1) * SIZE];
        OuterScan.fillRows(stress, rows);
        OuterScan scan = new OuterScan(true);
        scan.load(OuterSteps.of(stress.path()), rows);
        double middle = scan.distanceTo(new double[Tensors.DEVIATORIC_SIZE]);
        double[] tensor = new double[SIZE];
        // The scan names no step of a stress that does not vary.
        stress.at(0, tensor, 0);
        boolean[] found = {overloaded.test(tensor)};
        for (int sign = -1; sign <= 1 && !found[0]; sign++) {
            double onVonMises = sign == 0 ? 1 : REACH;
            double threshold = level - onVonMises * middle;
            scan.visit(onVonMises, sign, threshold, step -> {
                stress.at(step, tensor, 0);
                found[0] |= overloaded.test(tensor);
                return found[0] ? Double.POSITIVE_INFINITY : threshold;
            });
        }
        return found[0];
    }
}
