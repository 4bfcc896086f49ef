package org.striation.engine.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.striation.api.InputException;
import org.striation.api.io.Oscillation;
import org.striation.api.io.Oscillation.HarmonicPart;
import org.striation.api.io.Oscillation.NaturalMode;
import org.striation.api.io.ResultCase;
import org.striation.api.provisional.load.HarmonicLine;

/** Finds the natural modes and the harmonic lines among the cases of some results. */
public final class ResultModes {
    private static final int RIGID_MOTIONS = 6;
    /** No structure swings this slowly, in Hz. */
    private static final double STILL = 1e-3;
    /** Rounding leaves a rigid-body mode below this frequency in Hz, and this far below the first elastic mode. */
    private static final double SLOW = 1;

    private static final double GAP = 1e-3;

    /** A natural mode, and the index of the case that holds its stresses. */
    public record Solved(int caseIndex, NaturalMode mode) {
        public int number() {
            return mode.number();
        }

        public double frequency() {
            return mode.frequency();
        }

        boolean isStill() {
            return frequency() < STILL;
        }
    }

    private ResultModes() {}

    /** In the order of the cases. */
    public static List<Solved> modes(List<ResultCase> cases) {
        List<Solved> modes = new ArrayList<>();
        for (int i = 0; i < cases.size(); i++) {
            Optional<Oscillation> found = cases.get(i).stress().oscillation();
            if (found.isPresent() && found.get() instanceof NaturalMode mode) {
                modes.add(new Solved(i, mode));
            }
        }
        return modes;
    }

    /** In the order of the cases. */
    public static List<HarmonicLine> lines(List<ResultCase> cases) {
        List<HarmonicLine> lines = new ArrayList<>();
        for (int i = 1; i < cases.size(); i++) {
            Optional<HarmonicPart> real = part(cases.get(i - 1)).filter(part -> !part.imaginary());
            Optional<HarmonicPart> imaginary = part(cases.get(i)).filter(HarmonicPart::imaginary);
            if (real.isPresent() && real.map(HarmonicPart::frequency).equals(imaginary.map(HarmonicPart::frequency))) {
                lines.add(new HarmonicLine(real.get().frequency(), i - 1, i));
            }
        }
        return lines;
    }

    static Optional<HarmonicPart> part(ResultCase source) {
        return source.stress()
                .oscillation()
                .filter(HarmonicPart.class::isInstance)
                .map(HarmonicPart.class::cast);
    }

    /** Those that seem to move the model without straining it. */
    public static List<Solved> rigid(List<Solved> modes) {
        List<Solved> rising = modes.stream()
                .sorted(Comparator.comparingDouble(Solved::frequency))
                .toList();
        int count = 0;
        for (int i = 0; i < rising.size(); i++) {
            double frequency = rising.get(i).frequency();
            boolean apart = i < RIGID_MOTIONS
                    && i + 1 < rising.size()
                    && frequency < Math.min(SLOW, GAP * rising.get(i + 1).frequency());
            count = apart || rising.get(i).isStill() ? i + 1 : count;
        }
        return rising.subList(0, count);
    }

    /** The modes by their numbers. Those of two solutions would count the same motion twice. */
    static List<Solved> ofOneSolution(List<Solved> modes) {
        List<Solved> sorted =
                modes.stream().sorted(Comparator.comparingInt(Solved::number)).toList();
        for (int i = 1; i < sorted.size(); i++) {
            if (sorted.get(i).number() == sorted.get(i - 1).number()) {
                throw new InputException("cases " + (sorted.get(i - 1).caseIndex() + 1) + " and "
                        + (sorted.get(i).caseIndex() + 1) + " are both mode "
                        + sorted.get(i).number()
                        + ", so the results hold several modal solutions; give the component the results of one");
            }
        }
        return sorted;
    }
}
