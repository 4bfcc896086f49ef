package org.striation.toolkit.spectra;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.striation.counter.rainflow.Rainflow;
import org.striation.mechanics.LoadPath;
import org.striation.mechanics.TensorHistory;

/** Made-up vibrations. */
public final class Vibrations {
    private Vibrations() {}

    public static Vibration of(
            int channels, double duration, List<SpectralLine> lines, List<Tone> superposed, List<Tone> swept) {
        List<String> names =
                IntStream.range(0, channels).mapToObj(c -> "mode " + (c + 1)).toList();
        return new Vibration(duration, lines, superposed, swept, new double[channels], names, List.of());
    }

    /** A history with one tensor for each channel. */
    public static TensorHistory stress(double... basis) {
        int channels = basis.length / 6;
        return TensorHistory.superposed(new LoadPath(channels, 1, new double[channels], true), basis, new double[6]);
    }

    public static Tone tone(int channel, double frequency, double cycles, double real, double imaginary) {
        return new Tone(
                frequency, cycles, new Phasor(new int[] {channel}, new double[] {real}, new double[] {imaginary}));
    }

    /** One second of a uniaxial stress. */
    public static Response response(List<SpectralLine> lines, Tone... superposed) {
        return new VibrationDamage(of(1, 1, lines, List.of(superposed), List.of()), Estimator.CORRECTED, new Rainflow())
                .at(stress(1, 0, 0, 0, 0, 0))
                .vonMises();
    }

    public static Spectrum flat(double low, double high, double rms) {
        double level = rms * rms / (high - low);
        return new Spectrum(new double[] {low, high}, new double[] {level, level}, Spectrum.Join.LOG_LOG);
    }

    /** Modes between 30 and 600 Hz under white noise, each with an RMS near 1. */
    public static List<SpectralLine> modes(int count, Random random) {
        double[] frequencies =
                random.doubles(count).map(x -> 30 * Math.pow(20, x)).toArray();
        double damping = 0.01 + 0.05 * random.nextDouble();
        int[] channels = IntStream.range(0, count).toArray();
        List<SpectralLine> lines = new ArrayList<>();
        for (double f = 10; f < 800; f *= 1.004) {
            double[] real = new double[count];
            double[] imaginary = new double[count];
            for (int m = 0; m < count; m++) {
                double ratio = f / frequencies[m];
                double size = Math.sqrt(4 * damping / Math.PI / frequencies[m])
                        / (Math.pow(1 - ratio * ratio, 2) + Math.pow(2 * damping * ratio, 2));
                real[m] = size * (1 - ratio * ratio);
                imaginary[m] = -size * 2 * damping * ratio;
            }
            lines.add(new SpectralLine(f, f * Math.log(1.004), List.of(new Phasor(channels, real, imaginary))));
        }
        return lines;
    }
}
