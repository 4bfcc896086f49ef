package org.striation.load.vibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.striation.api.InputException;
import org.striation.api.criterion.Flag;
import org.striation.api.provisional.load.LoadContext;
import org.striation.api.provisional.load.ProjectEntry;
import org.striation.toolkit.spectra.Spectrum;

/**
 * How random inputs go together. With the coherence γ² and input m lagging input l by θ, their cross-spectrum is
 * γ √(Gl Gm) exp(iθ) (Bendat and Piersol, 2010).
 */
final class Coherences {
    /** Typed and saved values are rounded, which can make a matrix of rank 1 slightly indefinite. */
    private static final double ROUNDING = 2e-3;

    private static final double NOTHING = 1e-10;

    /** Up to this many inputs, dependence can at most double the stress. */
    private static final int FEW = 4;

    private final LoadContext context;
    private final int count;
    private final List<Pair> pairs = new ArrayList<>();

    /** @param coherency γ exp(iθ) at each frequency in Hz */
    record Pair(int first, int second, DoubleFunction<Complex> coherency) {}

    /** Reads the load's correlations. */
    Coherences(LoadContext context, int count, FrequencyGrid grid) {
        this.context = context;
        this.count = count;
        for (ProjectEntry entry : context.load().entries("correlations")) {
            double[] inputs = entry.numbers("inputs");
            DoubleFunction<Complex> coherency;
            if (entry.isGiven("table")) {
                CoherenceTable table =
                        entry.at("table", () -> CoherenceTable.of(context.signals(entry.text("table"), Map.of())));
                Arrays.stream(table.frequencies()).forEach(grid::corner);
                coherency = frequency -> entry.at("table", () -> table.at(frequency));
            } else {
                Complex constant = ComplexUtils.polar2Complex(
                        Math.sqrt(entry.number("coherence").orElseThrow()),
                        Math.toRadians(entry.number("phase").orElse(0)));
                coherency = _ -> constant;
            }
            pairs.add(new Pair((int) inputs[0] - 1, (int) inputs[1] - 1, coherency));
        }
    }

    boolean isStated(int first, int second) {
        return pairs.stream().anyMatch(pair -> Set.of(first, second).equals(Set.of(pair.first, pair.second)));
    }

    void add(Pair pair) {
        pairs.add(pair);
    }

    /** Flags inputs that share a band and have no stated correlation. */
    void flagUnstated(List<Spectrum> spectra) {
        for (int second = 1; second < count; second++) {
            for (int first = 0; first < second; first++) {
                Spectrum one = spectra.get(first);
                Spectrum other = spectra.get(second);
                if (!isStated(first, second) && one.lowest() < other.highest() && other.lowest() < one.highest()) {
                    String inputs = "[" + (first + 1) + ", " + (second + 1) + "]";
                    context.flag(new Flag(
                            count <= FEW ? "coherence-assumed" : "coherence-unknown",
                            "the random inputs " + inputs + " of the load '"
                                    + context.load().text("name")
                                    + "' are taken as independent; if they are, write correlations: [{inputs: " + inputs
                                    + ", coherence: 0}]"));
                    return;
                }
            }
        }
    }

    /**
     * Splits the inputs into independent sources.
     *
     * @param levels the density of each input at this frequency
     * @return for each source, its complex amplitude in each input
     */
    List<Complex[]> sources(double frequency, double... levels) {
        List<Pair> active = pairs.stream()
                .filter(pair -> levels[pair.first] > 0 && levels[pair.second] > 0)
                .toList();
        if (active.isEmpty()) {
            return IntStream.range(0, count)
                    .mapToObj(source -> amplitudes(levels, input -> input == source ? Complex.ONE : Complex.ZERO))
                    .toList();
        }
        // A Hermitian matrix A + iB has the eigenvalues of the real one [A −B; B A], in which each occurs twice.
        RealMatrix matrix = MatrixUtils.createRealIdentityMatrix(2 * count);
        for (Pair pair : active) {
            Complex value = pair.coherency.apply(frequency);
            setBoth(matrix, pair.first, pair.second, value.getReal());
            setBoth(matrix, count + pair.first, count + pair.second, value.getReal());
            setBoth(matrix, count + pair.first, pair.second, value.getImaginary());
            setBoth(matrix, pair.first, count + pair.second, -value.getImaginary());
        }
        EigenDecomposition eigen = new EigenDecomposition(matrix);
        List<Complex[]> sources = new ArrayList<>();
        for (int k = 0; k < 2 * count; k++) {
            double value = eigen.getRealEigenvalue(k);
            if (value < -ROUNDING) {
                throw new InputException(
                        context.load().place("correlations"),
                        "no signals can have these correlations at " + ModalDoubts.show(frequency)
                                + " Hz: the cross-spectrum is not positive semi-definite. Inputs that follow a third also follow each other,"
                                + " so state every pair, with phases that add up, or lower the coherences");
            }
            RealVector vector = eigen.getEigenvector(k).mapMultiply(Math.sqrt(Math.max(0, value) / 2));
            if (value > NOTHING) {
                sources.add(amplitudes(
                        levels, input -> new Complex(vector.getEntry(input), vector.getEntry(count + input))));
            }
        }
        return sources;
    }

    private static Complex[] amplitudes(double[] levels, IntFunction<Complex> share) {
        return IntStream.range(0, levels.length)
                .mapToObj(input -> share.apply(input).multiply(Math.sqrt(levels[input])))
                .toArray(Complex[]::new);
    }

    private static void setBoth(RealMatrix matrix, int row, int column, double value) {
        matrix.setEntry(row, column, value);
        matrix.setEntry(column, row, value);
    }
}
