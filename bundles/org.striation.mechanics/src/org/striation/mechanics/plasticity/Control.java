package org.striation.mechanics.plasticity;

import java.util.Arrays;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;

/**
 * The boundary conditions of a {@link MaterialPoint}: which parts of the tensor that it is given are stresses, in MPa,
 * and which are tensor strains. Under each, the stress is the elastic response to the given tensor, less a linear
 * function of the plastic strain. Immutable.
 */
public final class Control {
    private static final int SIZE = Tensors.SIZE;
    private static final int N = Deviators.N;

    /** A stress below this share of the peak is taken for the noise of a free component. */
    private static final double FREE = 0.02;

    private final double[][] gain;
    private final double[][] relief;

    private Control(double[][] gain, double[]... relief) {
        this.gain = gain;
        this.relief = relief;
    }

    /** All six stresses are given. */
    public static Control stress() {
        return inclusion(0);
    }

    /** All six strains are given. */
    public static Control strain(Elasticity elasticity) {
        return mixed(elasticity, true, true, true, true, true, true);
    }

    /**
     * Some components are given as strains, and the others as stresses.
     *
     * @param strainIsGiven for each of xx, yy, zz, xy, yz and zx, whether it is a strain
     */
    public static Control mixed(Elasticity elasticity, boolean... strainIsGiven) {
        RealMatrix equations = MatrixUtils.createRealIdentityMatrix(SIZE);
        RealMatrix plastic = MatrixUtils.createRealMatrix(SIZE, N);
        double modulus = elasticity.youngsModulus();
        double[] scale = new double[SIZE];
        for (int i = 0; i < SIZE; i++) {
            scale[i] = strainIsGiven[i] ? modulus : 1;
            if (strainIsGiven[i]) {
                double[] unit = new double[SIZE];
                unit[i] = modulus;
                equations.setRow(i, elasticity.strain(unit));
                for (int k = 0; k < N; k++) {
                    plastic.setEntry(i, k, 1.5 * modulus * Deviators.unitStress(k)[i]);
                }
            }
        }
        RealMatrix inverse = new LUDecomposition(equations).getSolver().getInverse();
        double[][] gain =
                inverse.multiply(MatrixUtils.createRealDiagonalMatrix(scale)).getData();
        double[][] relief = inverse.multiply(plastic).getData();
        for (int i = 0; i < SIZE; i++) {
            if (!strainIsGiven[i]) {
                // A given stress must come out as it went in, without rounding.
                Arrays.fill(relief[i], 0);
                Arrays.fill(gain[i], 0);
                gain[i][i] = 1;
            }
        }
        return new Control(gain, relief);
    }

    /**
     * The given tensor is a strain, imposed only within the subspace that a stress history spans. Outside it the point
     * is free of stress, as it is across a bar or on a surface, whatever the axes. Stresses below about 2 % of the peak
     * do not count towards the subspace.
     */
    public static Control strainAlong(Elasticity elasticity, TensorHistory stress) {
        RealMatrix gain = MatrixUtils.createRealMatrix(SIZE, SIZE);
        double[] rest = stress.values().clone();
        double floor = 0;
        // Gram and Schmidt's method in elastic energy, each time from the step that has most left.
        for (int rank = 0; rank < SIZE; rank++) {
            double[] mode = new double[SIZE];
            double most = 0;
            for (int at = 0; at < rest.length; at += SIZE) {
                double[] step = Arrays.copyOfRange(rest, at, at + SIZE);
                double energy = Tensors.contract(step, 0, elasticity.strain(step));
                mode = energy > most ? step : mode;
                most = Math.max(most, energy);
            }
            if (most <= floor) {
                break;
            }
            floor = Math.max(floor, FREE * FREE * most);
            double[] strain = elasticity.strain(mode);
            for (int at = 0; at < rest.length; at += SIZE) {
                double share = Tensors.contract(rest, at, strain) / most;
                for (int i = 0; i < SIZE; i++) {
                    rest[at + i] -= share * mode[i];
                }
            }
            for (int k = 0; k < SIZE * SIZE; k++) {
                gain.addToEntry(k / SIZE, k % SIZE, mode[k / SIZE] * mode[k % SIZE] * (k % SIZE < 3 ? 1 : 2) / most);
            }
        }
        RealMatrix plastic = MatrixUtils.createRealMatrix(SIZE, N);
        for (int k = 0; k < N; k++) {
            plastic.setColumn(k, Deviators.unitStress(k));
        }
        return new Control(
                gain.getData(), gain.multiply(plastic).scalarMultiply(1.5).getData());
    }

    /**
     * The remote stress is given, and the point is an inclusion whose von Mises stress falls by the stiffness, in MPa,
     * times its equivalent plastic strain.
     */
    public static Control inclusion(double stiffness) {
        double[][] relief = new double[SIZE][N];
        for (int k = 0; k < N; k++) {
            double[] unit = Deviators.unitStress(k);
            for (int i = 0; i < SIZE; i++) {
                relief[i][k] = stiffness * unit[i];
            }
        }
        return new Control(MatrixUtils.createRealIdentityMatrix(SIZE).getData(), relief);
    }

    /** A new array with the stress that the six given components would cause without plastic strain. */
    public double[] elasticStress(double... given) {
        double[] stress = new double[SIZE];
        elasticStress(given, 0, stress);
        return stress;
    }

    void elasticStress(double[] given, int at, double... out) {
        for (int i = 0; i < SIZE; i++) {
            double sum = 0;
            for (int j = 0; j < SIZE; j++) {
                sum += gain[i][j] * given[at + j];
            }
            out[i] = sum;
        }
    }

    /** Whether all six stresses are given, and none is relieved. */
    boolean isStress() {
        for (int i = 0; i < SIZE; i++) {
            if (gain[i][i] != 1 || Deviators.norm(relief[i]) != 0) {
                return false;
            }
        }
        return true;
    }

    /** Takes from a stress what a plastic strain relieves. */
    void relieve(double[] plastic, double[] stress, int at) {
        for (int i = 0; i < SIZE; i++) {
            stress[at + i] -= Deviators.dot(relief[i], plastic);
        }
    }

    /** The fall of the deviatoric stress for each plastic strain, 5 × 5. */
    double[] stiffness() {
        double[] stiffness = new double[N * N];
        double[] tensor = new double[SIZE];
        for (int k = 0; k < N; k++) {
            for (int i = 0; i < SIZE; i++) {
                tensor[i] = relief[i][k];
            }
            // The matrix is symmetric, so its columns may be written as rows.
            Tensors.toDeviatoric(tensor, 0, stiffness, k * N);
        }
        return stiffness;
    }
}
