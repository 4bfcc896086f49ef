package org.striation.mechanics.plasticity;

import java.util.Arrays;

/** The back stresses of one point, each kept as a plastic strain that its modulus turns into stress. */
final class BackStress {
    private static final int N = Deviators.N;

    /** The share of a turning error that lasts. The rest fades, or cancels that of the flow's direction. */
    private static final double LASTING = 0.05;

    private static final int HALVINGS = 50;

    private final Hardening law;
    private final boolean continuous;
    private final double[] plastic = new double[N];
    private final double[] nextPlastic = new double[N];
    private double[][] strains;
    private double[][] nextStrains;
    /** Later terms have never saturated, so they all equal the plastic strain and act as one. */
    private int awake;

    private int nextAwake;
    private double error;

    BackStress(Hardening law) {
        this.law = law;
        continuous = law.recovery() == Hardening.Recovery.CONTINUOUS;
        strains = new double[law.terms()][N];
        nextStrains = new double[law.terms()][N];
        awake = continuous ? law.terms() : 0;
    }

    double[] plasticStrain() {
        return plastic;
    }

    Hardening law() {
        return law;
    }

    int awake() {
        return awake;
    }

    /** The plastic strain that a term's modulus turns into its back stress. */
    double[] strain(int term) {
        return term < awake ? strains[term] : plastic;
    }

    /** Takes a plastic strain, and the strains of the first terms. The others equal the plastic strain. */
    void set(double[] plasticStrain, double[]... first) {
        awake = first.length;
        System.arraycopy(plasticStrain, 0, plastic, 0, N);
        for (int k = 0; k < awake; k++) {
            System.arraycopy(first[k], 0, strains[k], 0, N);
        }
    }

    /** Writes the sum of the back stresses under the moduli of a law with the same ranges. */
    void sum(Hardening moduli, double... out) {
        for (int i = 0; i < N; i++) {
            out[i] = moduli.modulusFrom(awake) * plastic[i];
        }
        for (int k = 0; k < awake; k++) {
            for (int i = 0; i < N; i++) {
                out[i] += moduli.modulus(k) * strains[k][i];
            }
        }
    }

    /** Tries an increment of plastic strain: writes the back stress after it, and adds its derivative to a matrix. */
    void attempt(double[] increment, double[] sum, double... tangent) {
        for (int i = 0; i < N; i++) {
            nextPlastic[i] = plastic[i] + increment[i];
        }
        double reach = Deviators.norm(nextPlastic);
        nextAwake = awake;
        while (nextAwake < law.terms() && law.range(nextAwake) < reach) {
            System.arraycopy(plastic, 0, strains[nextAwake++], 0, N);
        }
        double length = Deviators.norm(increment);
        double diagonal = law.modulusFrom(nextAwake);
        for (int i = 0; i < N; i++) {
            sum[i] = diagonal * nextPlastic[i];
        }
        error = 0;
        for (int k = 0; k < nextAwake; k++) {
            diagonal += continuous ? recover(k, increment, length, tangent) : limit(k, increment, length, tangent);
            for (int i = 0; i < N; i++) {
                sum[i] += law.modulus(k) * nextStrains[k][i];
            }
        }
        for (int i = 0; i < N; i++) {
            tangent[i * N + i] += diagonal;
        }
    }

    /** A radial return to the threshold. Returns the isotropic part of the derivative. */
    private double limit(int term, double[] increment, double length, double... tangent) {
        double[] next = nextStrains[term];
        for (int i = 0; i < N; i++) {
            next[i] = strains[term][i] + increment[i];
        }
        double range = law.range(term);
        double square = Deviators.dot(next, next);
        if (square <= range * range || length == 0) {
            return law.modulus(term);
        }
        double size = Math.sqrt(square);
        double shrink = range / size;
        double stiffness = law.modulus(term) * shrink;
        double cosine = Deviators.dot(next, increment) / (size * length);
        double excess = size / range - 1;
        // The exact back stress swings toward the flow as exp(−x), this one as 1 / (1 + x).
        error += LASTING
                * stiffness
                * size
                * Math.sqrt(Math.max(0, 1 - cosine * cosine))
                * Math.min(1, excess * excess / 2);
        addProduct(-stiffness / square, next, next, tangent);
        for (int i = 0; i < N; i++) {
            next[i] *= shrink;
        }
        return stiffness;
    }

    /** The exact solution of Armstrong and Frederick's law along a straight increment. */
    private double recover(int term, double[] increment, double length, double... tangent) {
        double[] next = nextStrains[term];
        double x = length / law.range(term);
        double decay = Math.exp(-x);
        double growth = x > 0 ? -Math.expm1(-x) / x : 1;
        if (x > 0) {
            for (int i = 0; i < N; i++) {
                next[i] = (decay - growth) * increment[i] - x * decay * strains[term][i];
            }
            addProduct(law.modulus(term) / (length * length), next, increment, tangent);
        }
        for (int i = 0; i < N; i++) {
            next[i] = decay * strains[term][i] + growth * increment[i];
        }
        return law.modulus(term) * growth;
    }

    private static void addProduct(double factor, double[] left, double[] right, double... matrix) {
        for (int i = 0; i < N; i++) {
            double row = factor * left[i];
            for (int j = 0; j < N; j++) {
                matrix[i * N + j] += row * right[j];
            }
        }
    }

    /** The error in stress that the last attempt made by turning back stresses in one step. */
    double error() {
        return error;
    }

    /**
     * How far the plastic strains of two points can part under the same load, as far as their states show. Once the
     * first terms are saturated, and so alike, it is the mean difference of the others, weighted by their moduli.
     */
    double gap(BackStress other) {
        int first = Math.max(awake, other.awake);
        Deviator sum = new Deviator();
        Deviator difference = new Deviator();
        double gap = 0;
        for (int k = first; k >= 0; k--) {
            difference.difference(Deviator.of(strain(k)), Deviator.of(other.strain(k)));
            sum.add(k == first ? law.modulusFrom(k) : law.modulus(k), difference);
            gap = k == first ? gap : Math.max(gap, Math.sqrt(sum.square()) / law.modulusFrom(k));
        }
        return gap;
    }

    /** Takes the state of another point under the same law. */
    void copyFrom(BackStress other) {
        awake = other.awake;
        System.arraycopy(other.plastic, 0, plastic, 0, N);
        for (int k = 0; k < awake; k++) {
            System.arraycopy(other.strains[k], 0, strains[k], 0, N);
        }
    }

    /** The increment of plastic strain along a deviatoric stress by which an unstrained material comes to carry it. */
    static double[] strainToCarry(Hardening law, double[] stress, double most) {
        BackStress unstrained = new BackStress(law);
        double size = Deviators.norm(stress);
        double[] increment = new double[N];
        double[] sum = new double[N];
        double low = 0;
        double high = most;
        for (int halving = 0; halving < HALVINGS; halving++) {
            double middle = (low + high) / 2;
            Arrays.setAll(increment, i -> middle * stress[i] / size);
            unstrained.attempt(increment, sum, new double[N * N]);
            if (law.yieldStress() + Deviators.norm(sum) < size) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return increment;
    }

    /** Keeps the last attempt. */
    void commit() {
        double[][] old = strains;
        strains = nextStrains;
        nextStrains = old;
        awake = nextAwake;
        System.arraycopy(nextPlastic, 0, plastic, 0, N);
    }
}
