package org.striation.toolkit.spectra;

import java.util.Arrays;
import java.util.List;

/**
 * The weights of the channels in one stress, or in several whose squares add up to that of an equivalent stress.
 *
 * @param count how many of the rows take part
 */
record StressRows(double[][] rows, int count) {
    /** The real and then the imaginary part of each row's response. */
    private double[] response(Phasor phasor) {
        int[] channels = phasor.channels();
        double[] parts = new double[2 * count];
        for (int r = 0; r < count; r++) {
            double real = 0;
            double imaginary = 0;
            for (int k = 0; k < channels.length; k++) {
                real += rows[r][channels[k]] * phasor.real()[k];
                imaginary += rows[r][channels[k]] * phasor.imaginary()[k];
            }
            parts[2 * r] = real;
            parts[2 * r + 1] = imaginary;
        }
        return parts;
    }

    private static double square(double... parts) {
        double sum = 0;
        for (double part : parts) {
            sum += part * part;
        }
        return sum;
    }

    LineSpectrum spectrum(List<SpectralLine> lines) {
        double[] levels = new double[lines.size()];
        for (int i = 0; i < levels.length; i++) {
            for (Phasor phasor : lines.get(i).responses()) {
                levels[i] += square(response(phasor));
            }
        }
        return new LineSpectrum(lines, levels);
    }

    /** @param phased whether the phases are wanted. They are those of the row that the tones move most. */
    List<Sine> sines(List<Tone> tones, boolean phased) {
        if (tones.isEmpty()) {
            return List.of();
        }
        double[][] responses =
                tones.stream().map(tone -> response(tone.amplitude())).toArray(double[][]::new);
        int main = phased ? 2 * mainRow(responses) : 0;
        Sine[] sines = new Sine[responses.length];
        Arrays.setAll(
                sines,
                t -> new Sine(
                        tones.get(t).frequency(),
                        tones.get(t).cycles(),
                        Math.sqrt(square(responses[t])),
                        phased ? Math.atan2(responses[t][main + 1], responses[t][main]) : 0));
        return List.of(sines);
    }

    private int mainRow(double[]... responses) {
        double[] squares = new double[count];
        int main = 0;
        for (int r = 0; r < count; r++) {
            for (double[] parts : responses) {
                squares[r] += square(parts[2 * r], parts[2 * r + 1]);
            }
            main = squares[r] > squares[main] ? r : main;
        }
        return main;
    }

    /** Adds each channel's part in the squared response, times a weight. A cross term goes half to either channel. */
    void addShares(Phasor phasor, double weight, double... shares) {
        double[] parts = response(phasor);
        for (int k = 0; k < phasor.channels().length; k++) {
            int channel = phasor.channels()[k];
            for (int r = 0; r < count; r++) {
                shares[channel] += weight
                        * rows[r][channel]
                        * (phasor.real()[k] * parts[2 * r] + phasor.imaginary()[k] * parts[2 * r + 1]);
            }
        }
    }
}
