package org.striation.toolkit.spectra;

import java.util.List;

/**
 * The spectrum of one stress on the lines of a {@link Vibration}.
 *
 * @param levels the density on each line, per Hz
 */
record LineSpectrum(List<SpectralLine> lines, double[] levels) implements Moments {
    /** Content above the frequency with this share of the second moment below it hardly moves a turning point. */
    private static final double NEARLY_ALL = 0.999;

    static LineSpectrum of(Spectrum spectrum) {
        List<SpectralLine> lines = spectrum.lines();
        return new LineSpectrum(
                lines,
                lines.stream()
                        .mapToDouble(line -> spectrum.at(line.frequency()))
                        .toArray());
    }

    @Override
    public double moment(double order) {
        double sum = 0;
        for (int i = 0; i < levels.length; i++) {
            sum += part(i, order);
        }
        return sum;
    }

    private double part(int i, double order) {
        SpectralLine line = lines.get(i);
        return levels[i] * line.width() * Math.pow(line.frequency(), order);
    }

    /** The highest frequency that matters, in Hz. */
    double top() {
        double left = NEARLY_ALL * moment(2);
        double top = 0;
        for (int i = 0; i < levels.length && left > 0; i++) {
            left -= part(i, 2);
            top = lines.get(i).frequency() + lines.get(i).width() / 2;
        }
        return top;
    }

    /** The variance at each frequency of a transform of so many samples. Each line spreads over its width. */
    double[] variances(double rate, int size) {
        double[] variances = new double[size / 2];
        double step = rate / size;
        double high = -1;
        for (int i = 0; i < levels.length; i++) {
            double frequency = lines.get(i).frequency();
            double width = lines.get(i).width();
            // The widths of a quadrature lie side by side, though its points are off their middles.
            double low = frequency >= high && frequency <= high + width ? high : Math.max(0, frequency - width / 2);
            high = low + width;
            for (int k = (int) Math.round(low / step); k < variances.length && (k - 0.5) * step < high; k++) {
                variances[Math.max(1, k)] +=
                        levels[i] * (Math.min(high, (k + 0.5) * step) - Math.max(low, (k - 0.5) * step));
            }
        }
        return variances;
    }
}
