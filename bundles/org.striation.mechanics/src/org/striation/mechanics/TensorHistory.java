package org.striation.mechanics;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * One repeating block of a tensor at one location: offset + the sum over channels of basis tensor × load factor. A
 * tabulated history is the case of six channels and a unit basis. Linear measures are cheapest taken on the basis first
 * and then combined along the path.
 *
 * <p>Tensors are laid out as in {@link Tensors}. A history is safe for many threads. Arrays are not copied on the way
 * in or out, and must not be changed.
 */
public final class TensorHistory {
    private static final int SIZE = Tensors.SIZE;
    private static final double[] ZERO = new double[SIZE];
    private static final double[] UNIT_BASIS = IntStream.range(0, SIZE * SIZE)
            .mapToDouble(i -> i % (SIZE + 1) == 0 ? 1 : 0)
            .toArray();

    private final LoadPath path;
    private final double[] basis;
    private final double[] offset;
    private final boolean tabulated;

    private TensorHistory(LoadPath path, double[] basis, double[] offset, boolean tabulated) {
        if (basis.length != path.channels() * SIZE || offset.length != SIZE) {
            throw new IllegalArgumentException("A history needs one tensor for each channel and one as its offset");
        }
        this.path = path;
        this.basis = basis;
        this.offset = offset;
        this.tabulated = tabulated;
    }

    /**
     * A tabulated history from six components a step.
     *
     * @throws IllegalArgumentException unless the length is a positive multiple of six
     */
    public static TensorHistory of(double... values) {
        return new TensorHistory(new LoadPath(SIZE, values.length / SIZE, values, false), UNIT_BASIS, ZERO, true);
    }

    /**
     * A history from one tensor a channel and a constant tensor.
     *
     * @param basis six components for each channel in turn: the tensor at a load factor of 1
     * @param offset the six components of the constant tensor
     * @throws IllegalArgumentException if either array has another length
     */
    public static TensorHistory superposed(LoadPath path, double[] basis, double[] offset) {
        return new TensorHistory(path, basis, offset, false);
    }

    /** The load factors of the channels. */
    public LoadPath path() {
        return path;
    }

    /** Six components for each channel in turn: the tensor at a load factor of 1. Do not change the array. */
    public double[] basis() {
        return basis;
    }

    /** The six components of the constant tensor. Do not change the array. */
    public double[] offset() {
        return offset;
    }

    /** The number of steps in the block, at least 1. */
    public int steps() {
        return path.steps();
    }

    /** Writes the six components of one step, counted from 0, to {@code out} from the offset {@code to}. */
    public void at(int step, double[] out, int to) {
        int channels = path.channels();
        double[] factors = path.values();
        if (tabulated) {
            for (int i = 0; i < SIZE; i++) {
                // The offset is zero, but takes the sign from a negative zero as any other does.
                out[to + i] = offset[i] + factors[step * SIZE + i];
            }
            return;
        }
        double xx = offset[0];
        double yy = offset[1];
        double zz = offset[2];
        double xy = offset[3];
        double yz = offset[4];
        double zx = offset[5];
        for (int c = 0; c < channels; c++) {
            double factor = factors[step * channels + c];
            xx += factor * basis[c * SIZE];
            yy += factor * basis[c * SIZE + 1];
            zz += factor * basis[c * SIZE + 2];
            xy += factor * basis[c * SIZE + 3];
            yz += factor * basis[c * SIZE + 4];
            zx += factor * basis[c * SIZE + 5];
        }
        out[to] = xx;
        out[to + 1] = yy;
        out[to + 2] = zz;
        out[to + 3] = xy;
        out[to + 4] = yz;
        out[to + 5] = zx;
    }

    /**
     * Six components for each step in turn. A tabulated history returns its own array, so do not change it. Any other
     * computes the array at every call.
     */
    public double[] values() {
        if (tabulated) {
            return path.values();
        }
        double[] values = new double[Math.multiplyExact(steps(), SIZE)];
        for (int step = 0; step < steps(); step++) {
            at(step, values, step * SIZE);
        }
        return values;
    }

    /**
     * The same basis and offset under another path.
     *
     * @throws IllegalArgumentException if the path has another number of channels
     */
    public TensorHistory along(LoadPath other) {
        return new TensorHistory(other, basis, offset, tabulated);
    }

    /** This history with a constant tensor added. */
    public TensorHistory plus(double[] tensor) {
        double[] sum = offset.clone();
        for (int i = 0; i < SIZE; i++) {
            sum[i] += tensor[i];
        }
        return superposed(path, basis, sum);
    }

    /** This history, its offset included, multiplied by a factor. */
    public TensorHistory scaled(double factor) {
        return scaledAbout(ZERO, factor);
    }

    /** The history centre + factor × (this − centre). */
    public TensorHistory scaledAbout(double[] centre, double factor) {
        double[] scaledBasis = new double[basis.length];
        for (int i = 0; i < basis.length; i++) {
            scaledBasis[i] = factor * basis[i];
        }
        double[] scaledOffset = new double[SIZE];
        for (int i = 0; i < SIZE; i++) {
            scaledOffset[i] = centre[i] + factor * (offset[i] - centre[i]);
        }
        return superposed(path, scaledBasis, scaledOffset);
    }

    /**
     * The image of this history under a linear map of tensors, such as a rotation or Hooke's law. The map gets a copy
     * of each tensor, which it may change and return.
     */
    public TensorHistory mapped(UnaryOperator<double[]> linear) {
        double[] image = new double[basis.length];
        for (int at = 0; at < basis.length; at += SIZE) {
            System.arraycopy(linear.apply(Arrays.copyOfRange(basis, at, at + SIZE)), 0, image, at, SIZE);
        }
        return superposed(path, image, linear.apply(offset.clone()));
    }

    /**
     * The weighted sum of one or more histories, as for interpolation. If they all share a path, the sum has it too.
     *
     * @param weights one for each history
     * @throws IllegalArgumentException if the histories differ in their number of steps
     */
    public static TensorHistory weightedSum(List<TensorHistory> histories, double[] weights) {
        LoadPath first = histories.getFirst().path;
        boolean samePath = histories.stream().allMatch(history -> history.path.equals(first));
        double[] sum = new double[SIZE * (samePath ? first.channels() : first.steps())];
        double[] offsets = new double[SIZE];
        for (int k = 0; k < histories.size(); k++) {
            TensorHistory history = histories.get(k);
            add(sum, samePath ? history.basis : history.values(), weights[k]);
            add(offsets, history.offset, weights[k]);
        }
        return samePath ? superposed(first, sum, offsets) : of(sum);
    }

    private static void add(double[] sum, double[] term, double weight) {
        if (term.length != sum.length) {
            throw new IllegalArgumentException("Histories differ in length");
        }
        for (int i = 0; i < sum.length; i++) {
            sum[i] += weight * term[i];
        }
    }
}
