package org.striation.mechanics.internal.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.internal.VectorSupport;

/**
 * The stresses of one location under a long load, as a middle plus six tensors times six uncorrelated coordinates of
 * like size. The steps are gathered in shells of these coordinates, from the outside in and only as far as asked. A
 * linear function of the stress is at most its gain times a step's radius, so a search may stop at a shell. Coordinates
 * have single precision. An instance serves one thread.
 */
public final class StressShells {
    private static final int SIZE = Tensors.SIZE;
    private static final int CHUNK = OuterSteps.CHUNK;
    /** The inner radius of a shell over its outer one. */
    private static final double THINNESS = 0.96;
    /** The last shell holds all that is left. */
    private static final int SHELLS = 60;
    /** A tensor below this share of the others is rounding. */
    private static final double NEGLIGIBLE = 1e-12;

    private final ShellKernel kernel;
    private final OuterSteps steps;
    private final List<float[]> chunks = new ArrayList<>();
    private final int[] places = new int[CHUNK];
    private final float[] axes;
    private final double[] tensors = new double[(SIZE + 1) * SIZE];
    private final float[][] z = new float[SIZE][CHUNK];
    /** For each shell its inner radius, and the number of steps up to its end. */
    private final double[] radii = new double[SHELLS];

    private final int[] ends = new int[SHELLS];
    private int shells;
    private int projected;

    /** Serves histories on the path of these steps. It uses the Vector API only if that is allowed and the JVM has it. */
    public StressShells(OuterSteps steps, boolean allowVectors) {
        this.steps = steps;
        kernel = allowVectors && VectorSupport.isPresent() ? VectorShellKernel.create() : new ShellKernel();
        axes = new float[steps.width * SIZE];
        Arrays.setAll(radii, shell -> shell == SHELLS - 1 ? 0 : steps.radii[0] * Math.pow(THINNESS, shell + 1));
    }

    /** Takes a history, and returns the tensor of each coordinate and, last, that of the middle. */
    public double[] load(TensorHistory history) {
        shells = 0;
        projected = 0;
        double[][] rest = new double[SIZE][steps.channels];
        double floor = 0;
        for (int i = 0; i < SIZE; i++) {
            tensors[SIZE * SIZE + i] = history.offset()[i];
            for (int c = 0; c < steps.channels; c++) {
                double stress = history.basis()[c * SIZE + i];
                tensors[SIZE * SIZE + i] += stress * steps.middle[c];
                for (int k = 0; k <= c; k++) {
                    rest[i][k] += stress * steps.shape[c][k];
                }
            }
            floor += NEGLIGIBLE * length(rest[i]);
        }
        for (int axis = 0; axis < SIZE; axis++) {
            takeAxis(axis, rest, floor);
        }
        return tensors;
    }

    /** One step of Gram and Schmidt's method, from the component that has most left. */
    private void takeAxis(int axis, double[][] rest, double floor) {
        double[] longest = rest[0];
        for (double[] row : rest) {
            longest = length(row) > length(longest) ? row : longest;
        }
        double length = length(longest);
        double[] unit = new double[steps.channels];
        for (int c = 0; c < unit.length; c++) {
            unit[c] = length > floor ? longest[c] / length : 0;
            axes[c * SIZE + axis] = (float) unit[c];
        }
        for (int i = 0; i < SIZE; i++) {
            double share = Points.dot(rest[i], 0, unit, 0, unit.length);
            tensors[axis * SIZE + i] = share;
            for (int c = 0; c < unit.length; c++) {
                rest[i][c] -= share * unit[c];
            }
        }
    }

    private static double length(double... row) {
        return Math.sqrt(Points.dot(row, 0, row, 0, row.length));
    }

    /** The first shell that ends at or within a radius, or by which there are this many steps. */
    public int shell(double radius, int enough) {
        int shell = 0;
        while (end(shell) < enough && radii[shell] > radius && !isLast(shell)) {
            shell++;
        }
        return shell;
    }

    /** The first shell that ends at or within a radius. Nothing is gathered. */
    public int covering(double radius) {
        int shell = 0;
        while (radii[shell] > radius && !isLast(shell)) {
            shell++;
        }
        return shell;
    }

    public boolean isLast(int shell) {
        return shell == SHELLS - 1;
    }

    /** The radius within which the steps of all later shells lie; 0 for the last. */
    public double radius(int shell) {
        return radii[shell];
    }

    /** The number of steps up to the end of a shell; 0 for −1. */
    public int end(int shell) {
        while (shells <= shell) {
            gather();
        }
        return shell < 0 ? 0 : ends[shell];
    }

    private void gather() {
        int count = shells == 0 ? 0 : ends[shells - 1];
        float least = (float) (radii[shells] * radii[shells]);
        float most = shells == 0 ? Float.POSITIVE_INFINITY : (float) (radii[shells - 1] * radii[shells - 1]);
        for (int c = 0; c < steps.radii.length && steps.radii[c] >= radii[shells]; c++) {
            // Rounding may put a step of a new chunk just outside the shell.
            float below = c == projected ? Float.POSITIVE_INFINITY : most;
            float[] chunk = chunk(c);
            int found = kernel.select(chunk, least, below, places);
            while (found > 0 && c * CHUNK + places[found - 1] >= steps.order.length) {
                found--;
            }
            append(chunk, found, count);
            count += found;
        }
        for (float[] row : z) {
            Arrays.fill(row, count, count + ShellKernel.PADDING, row[0]);
        }
        ends[shells++] = count;
    }

    private float[] chunk(int index) {
        if (index == chunks.size()) {
            chunks.add(new float[(SIZE + 1) * CHUNK]);
        }
        if (index == projected) {
            kernel.project(axes, steps.coordinates[projected++], chunks.get(index));
        }
        return chunks.get(index);
    }

    private void append(float[] chunk, int found, int at) {
        if (z[0].length < at + found + ShellKernel.PADDING) {
            Arrays.setAll(z, i -> Arrays.copyOf(z[i], 2 * (at + found + ShellKernel.PADDING)));
        }
        float[] z0 = z[0], z1 = z[1], z2 = z[2], z3 = z[3], z4 = z[4], z5 = z[5];
        for (int k = 0; k < found; k++) {
            int place = places[k];
            z0[at + k] = chunk[place];
            z1[at + k] = chunk[CHUNK + place];
            z2[at + k] = chunk[2 * CHUNK + place];
            z3[at + k] = chunk[3 * CHUNK + place];
            z4[at + k] = chunk[4 * CHUNK + place];
            z5[at + k] = chunk[5 * CHUNK + place];
        }
    }

    /** The value of a linear function, of six gains, at a step that has been gathered. */
    public double value(float[] gains, int step) {
        double sum = 0;
        for (int i = 0; i < SIZE; i++) {
            sum += (double) gains[i] * z[i][step];
        }
        return sum;
    }

    /** Widens the least and the greatest value of a linear function by at least these steps. */
    public void widen(float[] gains, int from, int to, float... range) {
        kernel.widen(z, gains, from, to, range);
    }

    /**
     * Among at least these steps, the one that two functions put farthest from the origin, if its squared distance
     * exceeds the bar, and else −1. Each function has six gains and a constant.
     */
    public int farthest(float[] onX, float[] onY, int from, int to, float bar) {
        int step = kernel.farthest(z, onX, onY, from, to, bar);
        // The padding repeats the first step.
        return step < ends[shells - 1] ? step : 0;
    }
}
