package org.striation.mechanics.path;

import java.util.Arrays;
import java.util.BitSet;
import org.striation.mechanics.LoadPath;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.internal.scan.OuterScan;
import org.striation.mechanics.internal.scan.OuterSteps;
import org.striation.mechanics.internal.scan.PathShape;
import org.striation.mechanics.internal.scan.Points;

/**
 * The invariant measures of a stress history, all exact. An instance serves one thread, and is fastest when it is given
 * similar histories in turn. Of a long path that many locations share, only the steps that can decide a measure are
 * worked out in full. Stresses have the unit of the history.
 */
public final class StressPath {
    private static final int DEVIATOR = Tensors.DEVIATORIC_SIZE;
    private static final int SIZE = Tensors.SIZE;
    private static final double ROOT3 = Math.sqrt(3);

    private static final int FIRST_STEPS = 64;

    private final EnclosingBall ball = new EnclosingBall(DEVIATOR);
    private final double[] tensor = new double[SIZE];
    private final double[] shifted = new double[DEVIATOR];
    private final double[] principal = new double[3];
    private final BitSet taken = new BitSet();
    private final OuterScan scan;
    private LoadPath path = new LoadPath(0, 1, new double[0], false);
    /** For each channel and then the offset: five deviatoric coordinates and the hydrostatic stress. */
    private double[] rows = new double[SIZE];

    private double[] points = new double[0];
    private double[] hydrostatic = new double[0];
    private int count;
    /** The points that the ball was last solved for, whose distances it knows. */
    private int enclosed;

    private int lastWorst;
    private boolean partial;

    /** An empty path. Call {@link #load} before asking for a measure. */
    public StressPath() {
        this(true);
    }

    /** One that uses the Vector API only if it is allowed and the JVM has it. */
    StressPath(boolean allowVectors) {
        scan = new OuterScan(allowVectors);
    }

    /**
     * Loads a history, to which all later results refer.
     *
     * @return this path
     */
    public StressPath load(TensorHistory history) {
        path = history.path();
        int channels = path.channels();
        if (rows.length != (channels + 1) * SIZE) {
            rows = new double[(channels + 1) * SIZE];
        }
        OuterScan.fillRows(history, rows);
        count = 0;
        partial = OuterScan.pays(path);
        if (partial) {
            taken.clear();
            scan.load(OuterSteps.of(path), rows);
            for (int k = 0; k < FIRST_STEPS; k++) {
                take(scan.step(k));
            }
        } else {
            reserve(path.steps());
            if (channels == 3) {
                appendAllOfThree();
            }
            while (count < path.steps()) {
                append(count);
            }
        }
        enclose();
        if (partial) {
            encloseTheRest();
        }
        return this;
    }

    private void reserve(int steps) {
        if (hydrostatic.length < steps) {
            hydrostatic = Arrays.copyOf(hydrostatic, Math.max(steps, 2 * hydrostatic.length));
            points = Arrays.copyOf(points, Math.multiplyExact(hydrostatic.length, DEVIATOR));
        }
    }

    private boolean take(int step) {
        if (taken.get(step)) {
            return false;
        }
        taken.set(step);
        reserve(count + 1);
        append(step);
        return true;
    }

    private void append(int step) {
        int channels = path.channels();
        double[] factors = path.values();
        int last = channels * SIZE;
        double s0 = rows[last], s1 = rows[last + 1], s2 = rows[last + 2];
        double s3 = rows[last + 3], s4 = rows[last + 4], pressure = rows[last + 5];
        for (int c = 0; c < channels; c++) {
            double factor = factors[step * channels + c];
            s0 += factor * rows[c * SIZE];
            s1 += factor * rows[c * SIZE + 1];
            s2 += factor * rows[c * SIZE + 2];
            s3 += factor * rows[c * SIZE + 3];
            s4 += factor * rows[c * SIZE + 4];
            pressure += factor * rows[c * SIZE + 5];
        }
        int at = count * DEVIATOR;
        points[at] = s0;
        points[at + 1] = s1;
        points[at + 2] = s2;
        points[at + 3] = s3;
        points[at + 4] = s4;
        hydrostatic[count++] = pressure;
    }

    /** The commonest case, without the inner loop, which costs more than its three terms. */
    private void appendAllOfThree() {
        double[] factors = path.values();
        double[] r = rows;
        count = path.steps();
        for (int i = 0; i < SIZE; i += 2) {
            double a0 = r[i], b0 = r[SIZE + i], c0 = r[2 * SIZE + i], d0 = r[3 * SIZE + i];
            double a1 = r[i + 1], b1 = r[SIZE + i + 1], c1 = r[2 * SIZE + i + 1], d1 = r[3 * SIZE + i + 1];
            boolean last = i + 1 == DEVIATOR;
            for (int step = 0; step < count; step++) {
                double a = factors[3 * step], b = factors[3 * step + 1], c = factors[3 * step + 2];
                points[step * DEVIATOR + i] = d0 + a * a0 + b * b0 + c * c0;
                (last ? hydrostatic : points)[last ? step : step * DEVIATOR + i + 1] = d1 + a * a1 + b * b1 + c * c1;
            }
        }
    }

    /** The radius of the deviatoric enclosing ball, as a von Mises stress. */
    public double radius() {
        return ball.radius();
    }

    /** The five deviatoric coordinates of the enclosing ball's centre. The next {@link #load} overwrites the array. */
    public double[] centre() {
        return ball.centre();
    }

    /**
     * An upper bound on the von Mises stress of all steps. It is the exact maximum, unless the load path is long and
     * shared.
     */
    public double vonMisesBound() {
        if (partial) {
            return radius() + Math.sqrt(Points.dot(centre(), 0, centre(), 0, DEVIATOR));
        }
        double largest = 0;
        for (int at = 0; at < count * DEVIATOR; at += DEVIATOR) {
            largest = Math.max(largest, Points.dot(points, at, points, at, DEVIATOR));
        }
        return Math.sqrt(largest);
    }

    /** Whether the deviatoric stress varies by more than rounding. */
    public boolean hasAlternatingShear() {
        double mean = Math.sqrt(Points.dot(centre(), 0, centre(), 0, DEVIATOR));
        return radius() > 1e-9 * (mean + Math.abs(hydrostaticMax()) + Math.abs(hydrostaticMin()));
    }

    /** Grows the ball until it holds the steps not yet taken. One that was ruled out may be outside once the centre has moved. */
    private void encloseTheRest() {
        double before = -1;
        while (ball.radius() > before) {
            before = ball.radius();
            scan.visit(1, 0, leastReach(), step -> {
                if (take(step) && reachSquared(count - 1) > ball.radius() * ball.radius()) {
                    enclose();
                }
                return leastReach();
            });
        }
        enclose();
    }

    private void enclose() {
        ball.enclose(points, count);
        enclosed = count;
    }

    private double leastReach() {
        return ball.radius() - scan.distanceTo(ball.centre());
    }

    private double reachSquared(int k) {
        double[] centre = ball.centre();
        int at = k * DEVIATOR;
        double d0 = points[at] - centre[0], d1 = points[at + 1] - centre[1], d2 = points[at + 2] - centre[2];
        double d3 = points[at + 3] - centre[3], d4 = points[at + 4] - centre[4];
        return (d0 * d0 + d1 * d1) + (d2 * d2 + d3 * d3) + d4 * d4;
    }

    /** The length of the longest chord of the deviatoric path, as a von Mises stress. */
    public double longestChord() {
        double length = Chord.longest(points, count, ball).length();
        if (!partial) {
            return length;
        }
        double least = length - ball.radius() - scan.distanceTo(ball.centre());
        scan.visit(1, 0, least, step -> {
            take(step);
            return least;
        });
        return Chord.longest(points, count, ball).length();
    }

    /** The greatest hydrostatic stress of any step. */
    public double hydrostaticMax() {
        return extreme(1);
    }

    /** The least hydrostatic stress of any step. */
    public double hydrostaticMin() {
        return -extreme(-1);
    }

    /** The middle of the range of the hydrostatic stress. */
    public double hydrostaticMean() {
        return (hydrostaticMax() + hydrostaticMin()) / 2;
    }

    private double extreme(double sign) {
        double largest = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < count; k++) {
            if (sign * hydrostatic[k] > largest) {
                largest = sign * hydrostatic[k];
            }
        }
        if (!partial) {
            return largest;
        }
        double[] best = {largest};
        scan.visit(0, sign, largest, step -> {
            if (take(step)) {
                best[0] = Math.max(best[0], sign * hydrostatic[count - 1]);
            }
            return best[0];
        });
        return best[0];
    }

    /**
     * Dang Van's measure: the maximum over the steps of τ + slope × the hydrostatic stress, where τ is the Tresca shear
     * of the deviator about the ball's centre.
     */
    public double worstShear(double slope) {
        // The shear lies between 1/2 and 1/√3 of the von Mises stress, so few steps need their principal values.
        int first = Math.min(lastWorst, count - 1);
        double worst = shear(first) + slope * hydrostatic[first];
        for (int k = nextRival(0, worst, slope); k < count; k = nextRival(k + 1, worst, slope)) {
            double sum = k == first ? worst : shear(k) + slope * hydrostatic[k];
            if (sum > worst) {
                worst = sum;
                lastWorst = k;
            }
        }
        if (!partial) {
            return worst;
        }
        double[] best = {worst};
        double allowance = scan.distanceTo(ball.centre()) / ROOT3;
        scan.visit(1 / ROOT3, slope, worst - allowance, step -> {
            if (take(step) && canExceed(best[0] - slope * hydrostatic[count - 1], reachSquared(count - 1))) {
                best[0] = Math.max(best[0], shear(count - 1) + slope * hydrostatic[count - 1]);
            }
            return best[0] - allowance;
        });
        return best[0];
    }

    private int nextRival(int from, double worst, double slope) {
        double[] reach = ball.reachSquared();
        for (int k = from; k < enclosed; k++) {
            if (canExceed(worst - slope * hydrostatic[k], reach[k])) {
                return k;
            }
        }
        return Math.max(from, enclosed);
    }

    private static boolean canExceed(double shear, double reachSquared) {
        return reachSquared > 3 * shear * Math.abs(shear);
    }

    private double shear(int k) {
        for (int i = 0; i < DEVIATOR; i++) {
            shifted[i] = points[k * DEVIATOR + i] - ball.centre()[i];
        }
        Tensors.fromDeviatoric(shifted, 0, 0, tensor, 0);
        Tensors.principal(tensor, 0, principal);
        return (principal[0] - principal[2]) / 2;
    }

    /**
     * How far the loaded deviatoric path strays from its longest axis, over the radius: 0 on a line, the ratio of the
     * axes on an ellipse, and 1 on a circle. Of a long shared path only the outermost steps count.
     *
     * @since 1.1
     */
    public double aspectRatio() {
        return shape().aspectRatio(centre(), ball.reachSquared());
    }

    /**
     * Nearly the greatest, over the cycles between any two loaded steps, of the von Mises amplitude + slope × the mean
     * of the hydrostatic stress, in MPa.
     *
     * @since 1.1
     */
    public double worstCycle(double slope) {
        return shape().worstCycle(slope);
    }

    private PathShape shape() {
        return new PathShape(points, hydrostatic, enclosed, ball.outermost());
    }
}
