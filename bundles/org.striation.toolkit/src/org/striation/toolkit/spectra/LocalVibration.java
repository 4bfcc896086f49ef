package org.striation.toolkit.spectra;

import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;

/**
 * How the stress tensor vibrates at one location. Tensors are ordered xx, yy, zz, xy, yz, zx, in MPa. One thread uses an
 * instance.
 *
 * @since 1.1
 */
public final class LocalVibration {
    private static final int SIZE = Tensors.SIZE;
    private static final int HYDROSTATIC = Tensors.DEVIATORIC_SIZE;

    private final VibrationDamage load;
    private final TensorHistory stress;

    /** For the five coordinates of the deviator and then the hydrostatic stress, the weight of each channel. */
    private final double[][] rows = new double[SIZE][];

    LocalVibration(VibrationDamage load, TensorHistory stress) {
        this.load = load;
        this.stress = stress;
        int channels = stress.path().channels();
        for (int r = 0; r < SIZE; r++) {
            rows[r] = new double[MomentMatrices.padded(channels)];
        }
        double[] basis = stress.basis();
        double[] deviator = new double[HYDROSTATIC];
        for (int c = 0; c < channels; c++) {
            Tensors.toDeviatoric(basis, c * SIZE, deviator, 0);
            for (int r = 0; r < HYDROSTATIC; r++) {
                rows[r][c] = deviator[r];
            }
            rows[HYDROSTATIC][c] = Tensors.hydrostatic(basis, c * SIZE);
        }
    }

    /** The static tensor about which the stress vibrates, with any residual stress, in a new array. */
    public double[] mean() {
        double[] mean = stress.offset().clone();
        double[] means = load.vibration().means();
        for (int c = 0; c < means.length; c++) {
            for (int i = 0; means[c] != 0 && i < SIZE; i++) {
                mean[i] += means[c] * stress.basis()[c * SIZE + i];
            }
        }
        return mean;
    }

    /** The stress that is the sum of six weights times the tensor's components. */
    public Response resolved(double... weights) {
        double[] basis = stress.basis();
        double[] row = new double[rows[0].length];
        for (int c = 0; c < basis.length / SIZE; c++) {
            for (int i = 0; i < SIZE; i++) {
                row[c] += weights[i] * basis[c * SIZE + i];
            }
        }
        return new Response(load, new double[][] {row}, 1);
    }

    /** The Gaussian stress with the von Mises spectrum of Preumont and Piéfort (1994). */
    public Response vonMises() {
        return new Response(load, rows, HYDROSTATIC);
    }

    /**
     * The moments between the components, of the random part and the superposed sines together: a 6 × 6 matrix row by
     * row. Swept sines are not in it.
     *
     * @param order 0 for the covariance, or 0.25, 0.5, 1, 2 or 4
     */
    public double[] moments(double order) {
        double[] matrix = load.matrices().covariance(rows, load.indexOf(order));
        toComponents(matrix);
        toComponents(matrix);
        if (!load.isSwept()) {
            for (Tone tone : load.tones()) {
                addProducts(amplitude(tone), Math.pow(tone.frequency(), order) / 2, matrix);
            }
        }
        return matrix;
    }

    /** Turns each row from the deviator's coordinates into components, and transposes the matrix. */
    private static void toComponents(double... matrix) {
        double[] turned = new double[SIZE * SIZE];
        for (int at = 0; at < turned.length; at += SIZE) {
            Tensors.fromDeviatoric(matrix, at, matrix[at + HYDROSTATIC], turned, at);
        }
        for (int a = 0; a < SIZE; a++) {
            for (int b = 0; b < SIZE; b++) {
                matrix[a * SIZE + b] = turned[b * SIZE + a];
            }
        }
    }

    /** The complex amplitude of the tensor in a tone: six real parts, then six imaginary parts. */
    public double[] amplitude(Tone tone) {
        Phasor phasor = tone.amplitude();
        double[] basis = stress.basis();
        double[] amplitude = new double[2 * SIZE];
        for (int k = 0; k < phasor.channels().length; k++) {
            int at = phasor.channels()[k] * SIZE;
            for (int i = 0; i < SIZE; i++) {
                amplitude[i] += phasor.real()[k] * basis[at + i];
                amplitude[SIZE + i] += phasor.imaginary()[k] * basis[at + i];
            }
        }
        return amplitude;
    }

    /** Adds a weight times Re(T Tᴴ) to a 6 × 6 matrix, for an {@link #amplitude} T. */
    public static void addProducts(double[] amplitude, double weight, double... matrix) {
        for (int a = 0; a < SIZE; a++) {
            for (int b = 0; b < SIZE; b++) {
                matrix[a * SIZE + b] +=
                        weight * (amplitude[a] * amplitude[b] + amplitude[SIZE + a] * amplitude[SIZE + b]);
            }
        }
    }
}
