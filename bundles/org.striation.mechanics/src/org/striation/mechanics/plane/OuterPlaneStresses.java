package org.striation.mechanics.plane;

import java.util.Arrays;
import org.striation.mechanics.LoadPath;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.internal.scan.OuterSteps;
import org.striation.mechanics.internal.scan.StressShells;

/**
 * The stresses of a long load on planes, from its outer steps alone. The steps further in lie within an ellipsoid, and
 * a scan ends once that fits into what has been found. An instance serves one thread.
 */
final class OuterPlaneStresses {
    private static final int SIZE = Tensors.SIZE;
    /** The outermost steps, which hold the extremes of most planes. */
    private static final int FIRST_STEPS = 500;
    /** A scan goes at most this many times as deep as the last, since what it finds may spare the rest. */
    private static final int GROWTH = 4;
    /** A squared distance must exceed that of the circle by more than the rounding of single precision. */
    private static final double OUTSIDE = 1 + 2e-6;

    private static final int MOST_POINTS = 64;

    final LoadPath path;

    private final StressShells shells;
    private final Circle circle = new Circle();
    /** The steps that the circle is solved for. The first three are those that fixed the last one. */
    private final int[] points = new int[MOST_POINTS];

    private final double[] x = new double[MOST_POINTS];
    private final double[] y = new double[MOST_POINTS];
    private int count;
    /** The shell that completes the outermost steps; −1 until it is needed. */
    private int first;

    private double[] tensors = new double[0];
    /** Gains are divided by this, to stay within the range of single precision. */
    private double scale;

    /** Tells whether stresses on a plane are too low to matter. It must not turn true as they widen. */
    interface Limit {
        boolean holds(double shearAmplitude, double normalMax, double normalMin);
    }

    OuterPlaneStresses(LoadPath path, boolean allowVectors) {
        this.path = path;
        shells = new StressShells(OuterSteps.of(path), allowVectors);
    }

    /** Takes a history on the path, and returns this object. Planes of an earlier history are then of no use. */
    OuterPlaneStresses load(TensorHistory history) {
        tensors = shells.load(history);
        scale = Double.MIN_NORMAL;
        for (int i = 0; i < SIZE * SIZE; i++) {
            scale += Math.abs(tensors[i]);
        }
        count = 0;
        first = -1;
        return this;
    }

    /** The stresses on one plane. They are worked out when they are asked for, and only as far. */
    final class Resolved {
        final Plane plane;
        /** The shell up to which no step is missing from the lower bound. */
        private int depth;

        /** The gains of the shear along and across, each followed by the negated centre of the circle. */
        private final float[] along = new float[SIZE + 1];

        private final float[] across = new float[SIZE + 1];
        private final float[] normal = new float[SIZE];
        /** The shear along and across, and the normal stress, of the middle. */
        private final double[] middle = new double[3];

        private final float[] range = {Float.MAX_VALUE, -Float.MAX_VALUE};
        /** The most that the shear and the normal stress can grow with the radius of a step. */
        private final double shearGain;

        private final double normalGain;
        private double radius;
        /** The squared distance of the circle's centre from the middle, and how fast the shear can grow against it. */
        private double offCentre;

        private double lean;
        /** The last shells that the circle and the range hold; −1 before the first. */
        private int shearShell = -1;

        private int normalShell = -1;

        Resolved(Plane plane) {
            this.plane = plane;
            double perScale = 1 / scale;
            for (int axis = 0; axis < SIZE; axis++) {
                PlaneStresses.resolve(tensors, axis, plane, middle, 0);
                along[axis] = (float) (middle[0] * perScale);
                across[axis] = (float) (middle[1] * perScale);
                normal[axis] = (float) (middle[2] * perScale);
            }
            PlaneStresses.resolve(tensors, SIZE, plane, middle, 0);
            double xx = dot(along, along), yy = dot(across, across), xy = dot(along, across);
            shearGain = Math.sqrt((xx + yy) / 2 + Math.sqrt((xx - yy) * (xx - yy) / 4 + xy * xy));
            normalGain = Math.sqrt(dot(normal, normal));
            if (!(normalGain > 0)) {
                Arrays.fill(range, 0);
            }
        }

        /** Takes in the outermost steps, for {@link #lowerBound} and {@link #confirm}. */
        Resolved estimate() {
            depth = firstShell();
            enclose(depth);
            widen(depth);
            return this;
        }

        double lowerBound(PlaneMeasure measure) {
            return measure.of(scale * radius, middle[2] + scale * range[1], middle[2] + scale * range[0]);
        }

        /**
         * Takes in as many steps as could break a limit that the lower bound keeps, and tells whether it is then sure to hold for all. If not, the
         * lower bound has risen.
         */
        boolean confirm(Limit limit) {
            if (shells.isLast(depth)) {
                return true;
            }
            while (!shells.isLast(depth) && !holds(limit, shells.radius(depth))) {
                depth++;
            }
            // A circle that grows also moves, and may then need more steps.
            while (shearGain > 0 && shearShell < depth && shells.radius(shearShell) > harmlessShear()) {
                enclose(Math.min(depth, shells.covering(harmlessShear())));
            }
            widen(Math.min(depth, shells.covering(harmlessNormal())));
            return holds(limit, shells.radius(depth));
        }

        private boolean holds(Limit limit, double inner) {
            return limit.holds(
                    scale * Math.max(radius, Math.sqrt(offCentre + inner * (2 * lean + shearGain * shearGain * inner))),
                    middle[2] + scale * Math.max(range[1], normalGain * inner),
                    middle[2] + scale * Math.min(range[0], -normalGain * inner));
        }

        double normalMin() {
            findRange();
            return middle[2] + scale * range[0];
        }

        double normalMax() {
            findRange();
            return middle[2] + scale * range[1];
        }

        double shearAmplitude() {
            while (shearGain > 0 && (shearShell < 0 || shells.radius(shearShell) > harmlessShear())) {
                enclose(next(shearShell, harmlessShear()));
            }
            return scale * radius;
        }

        double[] shearCentre() {
            shearAmplitude();
            return new double[] {middle[0] - scale * along[SIZE], middle[1] - scale * across[SIZE]};
        }

        private void findRange() {
            while (normalGain > 0 && (normalShell < 0 || shells.radius(normalShell) > harmlessNormal())) {
                widen(next(normalShell, harmlessNormal()));
            }
        }

        /** The radius within which no step can leave the circle. */
        private double harmlessShear() {
            double room = radius * radius - offCentre;
            return room > 0 ? room / (lean + Math.sqrt(lean * lean + shearGain * shearGain * room)) : 0;
        }

        private double harmlessNormal() {
            return Math.max(0, Math.min(-range[0], range[1]) / normalGain);
        }

        private void widen(int shell) {
            if (normalGain > 0 && shell > normalShell) {
                shells.widen(normal, shells.end(normalShell), shells.end(shell), range);
                normalShell = shell;
            }
        }

        /** Finds the smallest circle around the steps up to a shell. */
        private void enclose(int shell) {
            int from = shells.end(shearShell);
            // Mostly the circle already holds the further steps.
            if (shearGain > 0 && (from == 0 || outside(from, shell) >= 0)) {
                solve(shell);
            }
            shearShell = shell;
        }

        private void solve(int shell) {
            count = circle.keepSupport(points, count);
            for (int k = 0; k < count; k++) {
                place(k);
            }
            for (int step = fit(shell); step >= 0 && isNew(step); step = fit(shell)) {
                points[count] = step;
                place(count++);
            }
            offCentre = circle.centreX() * circle.centreX() + circle.centreY() * circle.centreY();
            double square = 0;
            for (int i = 0; i < SIZE; i++) {
                double against = circle.centreX() * along[i] + circle.centreY() * across[i];
                square += against * against;
            }
            lean = Math.sqrt(square);
        }

        /** Solves the circle for the points in hand, and returns the step farthest outside it, or −1. */
        private int fit(int shell) {
            radius = circle.enclose(x, y, count);
            along[SIZE] = (float) -circle.centreX();
            across[SIZE] = (float) -circle.centreY();
            return outside(0, shell);
        }

        private int outside(int from, int shell) {
            return shells.farthest(along, across, from, shells.end(shell), (float) (OUTSIDE * radius * radius));
        }

        private void place(int point) {
            x[point] = shells.value(along, points[point]);
            y[point] = shells.value(across, points[point]);
        }
    }

    private int firstShell() {
        first = first < 0 ? shells.shell(0, FIRST_STEPS) : first;
        return first;
    }

    private int next(int shell, double harmless) {
        return shell < 0 ? firstShell() : shells.shell(harmless, GROWTH * shells.end(shell));
    }

    /** A step that the circle has been solved for can lie outside only by rounding. */
    private boolean isNew(int step) {
        for (int k = 0; k < count; k++) {
            if (points[k] == step) {
                return false;
            }
        }
        return count < MOST_POINTS;
    }

    private static double dot(float[] a, float... b) {
        double sum = 0;
        for (int i = 0; i < SIZE; i++) {
            sum += (double) a[i] * b[i];
        }
        return sum;
    }
}
