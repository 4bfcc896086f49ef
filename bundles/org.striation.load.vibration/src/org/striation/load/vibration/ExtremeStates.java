package org.striation.load.vibration;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.striation.toolkit.spectra.Phasor;
import org.striation.toolkit.spectra.SpectralLine;
import org.striation.toolkit.spectra.Tone;
import org.striation.toolkit.spectra.Vibration;

/**
 * The states that stand for a vibration where a history is needed: in the static checks, and in the cycles that span the events of
 * a duty cycle. For each channel, they are the most likely states at its expected peaks in one repeat (Davenport, 1964).
 */
final class ExtremeStates {
    private static final int MOST_CHANNELS = 64;

    private final Vibration vibration;
    private final int count;

    private ExtremeStates(Vibration vibration, int count) {
        this.vibration = vibration;
        this.count = count;
    }

    /** For each channel its factor in each state, without the mean. States come in opposite pairs, the greatest first. */
    static double[][] of(Vibration vibration, CaseChannels channels) {
        ExtremeStates states = new ExtremeStates(vibration, channels.count());
        double[] sizes = states.sizes();
        List<double[]> peaks = IntStream.range(0, channels.count())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        channel -> -sizes[channel] * channels.get(channel).weight()))
                .limit(MOST_CHANNELS)
                .map(states::atPeakOf)
                .toList();
        return IntStream.range(0, channels.count())
                .mapToObj(channel -> peaks.stream()
                        .flatMapToDouble(peak -> DoubleStream.of(peak[channel], -peak[channel]))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** A rough size of each channel's motion. */
    private double[] sizes() {
        double[] squares = new double[count];
        vibration
                .lines()
                .forEach(line -> line.responses().forEach(response -> addSquares(response, line.width(), squares)));
        Stream.concat(vibration.superposed().stream(), vibration.swept().stream())
                .forEach(tone ->
                        addSquares(tone.amplitude(), tone.cycles() / tone.frequency() / vibration.duration(), squares));
        return Arrays.stream(squares).map(Math::sqrt).toArray();
    }

    private static void addSquares(Phasor phasor, double weight, double... squares) {
        for (int i = 0; i < phasor.channels().length; i++) {
            squares[phasor.channels()[i]] += weight * square(phasor, i);
        }
    }

    private static double square(Phasor phasor, int i) {
        return phasor.real()[i] * phasor.real()[i] + phasor.imaginary()[i] * phasor.imaginary()[i];
    }

    private static double squareOf(Phasor phasor, int channel) {
        int i = Arrays.binarySearch(phasor.channels(), channel);
        return i < 0 ? 0 : square(phasor, i);
    }

    private double[] atPeakOf(int channel) {
        double[] state = new double[count];
        double secondMoment = 0;
        for (SpectralLine line : vibration.lines()) {
            for (Phasor response : line.responses()) {
                addInPhase(response, channel, line.width(), state);
                secondMoment += line.width() * Math.pow(line.frequency(), 2) * squareOf(response, channel);
            }
        }
        double variance = state[channel];
        if (variance > 0) {
            double crossings = vibration.duration() * Math.sqrt(secondMoment / variance);
            double factor = Math.sqrt(Math.max(1, 2 * Math.log(crossings)) / variance);
            Arrays.setAll(state, c -> factor * state[c]);
        }
        Stream<Phasor> greatestSwept = vibration.swept().stream()
                .map(Tone::amplitude)
                .max(Comparator.comparingDouble(tone -> squareOf(tone, channel)))
                .stream();
        Stream.concat(vibration.superposed().stream().map(Tone::amplitude), greatestSwept)
                .filter(tone -> squareOf(tone, channel) > 0)
                .forEach(tone -> addInPhase(tone, channel, 1 / Math.sqrt(squareOf(tone, channel)), state));
        return state;
    }

    /** Adds the real part of each factor times the conjugate of one channel's. */
    private static void addInPhase(Phasor phasor, int channel, double weight, double... state) {
        int own = Arrays.binarySearch(phasor.channels(), channel);
        for (int i = 0; own >= 0 && i < phasor.channels().length; i++) {
            state[phasor.channels()[i]] +=
                    weight * (phasor.real()[i] * phasor.real()[own] + phasor.imaginary()[i] * phasor.imaginary()[own]);
        }
    }
}
