package org.striation.load.vibration;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.striation.api.InputException;
import org.striation.api.criterion.Flag;
import org.striation.api.provisional.load.HarmonicLine;
import org.striation.api.provisional.load.LoadContext;
import org.striation.toolkit.NumberRanges;

/** An input that acts through a solver's harmonic response. The complex stress is joined by cubics between its lines,
 * since straight lines would cut across the circle of each resonance. */
final class HarmonicTransfer implements Transfer {
    /** Where the stress changes by this share from line to line, joining them may lose a per cent of it. */
    private static final double COARSE = 0.5;

    /** The stress turns round between two lines, so a whole resonance may lie between them. */
    private static final double REVERSED = 1.2;

    private static final double NOTABLE_SHARE = 0.02;

    /** A line nearer to an interval than this share of its width would magnify the rounding of the file. */
    private static final double APART = 0.25;

    /** Solvers print frequencies with few digits. */
    private static final double ROUNDING = 1e-4;

    private final Input input;
    private final double per;
    private final double[] frequencies;
    private final int[] real;
    private final int[] imaginary;

    /** The root sum of squares of all stresses at each line. */
    private final double[] sizes;

    /** That of their change from each line to the next. */
    private final double[] changes;

    HarmonicTransfer(Input input, String cases, double per, CaseChannels channels) {
        this.input = input;
        this.per = per;
        List<HarmonicLine> lines = chosen(input.context(), cases);
        frequencies = lines.stream().mapToDouble(HarmonicLine::frequency).toArray();
        real = new int[lines.size()];
        imaginary = new int[lines.size()];
        sizes = new double[lines.size()];
        changes = new double[lines.size() - 1];
        double[][] before = new double[0][];
        for (int k = 0; k < lines.size(); k++) {
            HarmonicLine line = lines.get(k);
            double[][] now = {
                CaseStresses.of(input.context(), line.realCase()),
                CaseStresses.of(input.context(), line.imaginaryCase())
            };
            sizes[k] = Math.sqrt(dot(now, now));
            if (k > 0) {
                changes[k - 1] = Math.sqrt(Math.max(0, dot(now, now) + dot(before, before) - 2 * dot(now, before)));
                // A solver may print one line twice, as the end of an interval and the start of the next.
                if (frequencies[k] < frequencies[k - 1]
                        || frequencies[k] == frequencies[k - 1] && changes[k - 1] > NOTABLE_SHARE * sizes[k]) {
                    throw several(line);
                }
            }
            before = now;
            real[k] = channels.of(line.realCase(), "harmonic response", sizes[k]);
            imaginary[k] = channels.of(line.imaginaryCase(), "harmonic response", sizes[k]);
        }
    }

    private static double dot(double[][] first, double[]... second) {
        return CaseStresses.dot(first[0], second[0]) + CaseStresses.dot(first[1], second[1]);
    }

    private static List<HarmonicLine> chosen(LoadContext context, String cases) {
        List<int[]> ranges =
                "all".equalsIgnoreCase(cases) ? List.of(new int[] {1, Integer.MAX_VALUE}) : NumberRanges.parse(cases);
        List<HarmonicLine> lines = context.harmonicLines().stream()
                .filter(line -> ranges.stream()
                        .anyMatch(range -> range[0] <= line.realCase() + 1 && line.realCase() < range[1]))
                .toList();
        if (lines.size() < 2) {
            throw new InputException(
                    "'" + cases + "' holds " + lines.size() + " of the "
                            + context.harmonicLines().size()
                            + " harmonic lines in the results, and a transfer function needs two or more; see: striation inspect");
        }
        return lines;
    }

    private static InputException several(HarmonicLine line) {
        return new InputException("the cases hold more than one harmonic solution, and another has a line at case "
                + (line.realCase() + 1) + "; name the cases of one, as in harmonic: 1-" + line.realCase());
    }

    @Override
    public void respond(double frequency, Complex amplitude, PhasorSum sum) {
        int last = frequencies.length - 1;
        if (frequency < frequencies[0] * (1 - ROUNDING) || frequency > frequencies[last] * (1 + ROUNDING)) {
            if (amplitude.abs() > 0) {
                throw new InputException(
                        input.entry().place("harmonic"),
                        "the input has a level at " + ModalDoubts.show(frequency)
                                + " Hz, and the harmonic lines run from " + ModalDoubts.show(frequencies[0]) + " to "
                                + ModalDoubts.show(frequencies[last]) + " Hz; solve over the whole band of the load");
            }
            return;
        }
        int[] lines = around(interval(frequency));
        for (int line : lines) {
            double weight = Arrays.stream(lines)
                    .filter(other -> other != line)
                    .mapToDouble(other -> (frequency - frequencies[other]) / (frequencies[line] - frequencies[other]))
                    .reduce(1 / per, (product, factor) -> product * factor);
            sum.add(real[line], amplitude.multiply(weight));
            sum.add(imaginary[line], amplitude.multiply(weight).multiply(Complex.I));
        }
    }

    /** The lines of Lagrange's polynomial over an interval: its ends, and the next line on each side that is not too close. */
    private int[] around(int interval) {
        double low = frequencies[interval];
        double high = frequencies[interval + 1];
        if (low == high) {
            return new int[] {interval};
        }
        double apart = APART * (high - low);
        OptionalInt before = IntStream.iterate(interval, k -> k >= 0, k -> k - 1)
                .filter(k -> frequencies[k] < low - apart)
                .findFirst();
        OptionalInt after = IntStream.range(interval + 1, frequencies.length)
                .filter(k -> frequencies[k] > high + apart)
                .findFirst();
        return Stream.of(before.stream(), IntStream.of(interval, interval + 1), after.stream())
                .flatMapToInt(each -> each)
                .toArray();
    }

    private int interval(double frequency) {
        int found = Arrays.binarySearch(frequencies, frequency);
        return Math.clamp(found < 0 ? -found - 2 : found, 0, frequencies.length - 2);
    }

    @Override
    public void refine(FrequencyGrid grid) {
        Arrays.stream(frequencies).forEach(grid::corner);
    }

    @Override
    public void review(InputPower power) {
        input.context()
                .note("T" + input.subject().substring(1) + " acts through " + frequencies.length
                        + " harmonic lines, taken as the stress for "
                        + input.text("per").orElse("a factor of 1") + ", with the solver's damping.");
        double[] responses = new double[changes.length];
        for (int i = 0; i < power.frequencies().length; i++) {
            int k = interval(power.frequencies()[i]);
            // A sine on a line needs no joining.
            if (Math.min(power.frequencies()[i] / frequencies[k], frequencies[k + 1] / power.frequencies()[i])
                            > 1 + ROUNDING
                    || power.frequencies().length > 1) {
                responses[k] += power.meanSquares()[i] * Math.pow(size(k), 2);
            }
        }
        double notable = NOTABLE_SHARE * Arrays.stream(responses).sum();
        IntStream.range(0, changes.length)
                .filter(k -> responses[k] > 0 && changes[k] > (responses[k] > notable ? COARSE : REVERSED) * size(k))
                .findFirst()
                .ifPresent(
                        k -> input.context()
                                .flag(
                                        new Flag(
                                                "harmonic-lines-coarse",
                                                "the harmonic stress for " + input.subject()
                                                        + " changes by " + Math.round(100 * changes[k] / size(k))
                                                        + " % from " + ModalDoubts.show(frequencies[k]) + " to "
                                                        + ModalDoubts.show(frequencies[k + 1])
                                                        + " Hz, so a resonance may be cut off or missed; solve with more lines there, or use the modes")));
    }

    private double size(int interval) {
        return Math.max(sizes[interval], sizes[interval + 1]);
    }
}
