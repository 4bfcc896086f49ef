package org.striation.load.vibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.striation.api.provisional.load.Mode;
import org.striation.toolkit.spectra.Spectrum;

/**
 * The points and weights of an integral over frequency. Panels end at every corner, and narrow towards each resonance to a quarter of its
 * half-width. Each takes Gauss's two points.
 */
final class FrequencyGrid {
    private static final double WIDEST = 0.04;
    private static final double OF_DISTANCE = 0.2;
    private static final double GAUSS = 0.5 / Math.sqrt(3);

    /** A panel from 0 Hz ends at this share of the next corner. */
    private static final double FROM_ZERO = 1e-3;

    private final NavigableSet<Double> corners = new TreeSet<>();
    private final Set<Mode> resonances = new LinkedHashSet<>();
    private final double low;
    private final double high;

    /** @param width its weight in the integral, in Hz */
    record Point(double frequency, double width) {}

    FrequencyGrid(double low, double high) {
        this.low = low;
        this.high = high;
        corners.addAll(List.of(low, high));
    }

    void corner(double frequency) {
        if (frequency > low && frequency < high) {
            corners.add(frequency);
        }
    }

    /** The points of a spectrum, and more where it is so steep that its level doubles. */
    void follow(Spectrum spectrum) {
        double[] frequencies = spectrum.frequencies();
        double[] levels = spectrum.levels();
        Arrays.stream(frequencies).forEach(this::corner);
        for (int i = 1; i < levels.length && spectrum.join() == Spectrum.Join.LOG_LOG; i++) {
            double doublings = Math.abs(Math.log(levels[i] / levels[i - 1]) / Math.log(2));
            for (int k = 1; k < doublings && Double.isFinite(doublings) && frequencies[i - 1] > 0; k++) {
                corner(frequencies[i - 1] * Math.pow(frequencies[i] / frequencies[i - 1], k / doublings));
            }
        }
    }

    void resonance(Mode mode) {
        resonances.add(mode);
    }

    List<Point> points() {
        List<Point> points = new ArrayList<>();
        double from = low;
        for (double corner : corners.tailSet(low, false)) {
            while (from < corner) {
                double to = Math.min(corner, from == 0 ? FROM_ZERO * corner : from + step(from));
                double width = to - from;
                points.add(new Point(from + (0.5 - GAUSS) * width, width / 2));
                points.add(new Point(from + (0.5 + GAUSS) * width, width / 2));
                from = to;
            }
        }
        return points;
    }

    private double step(double frequency) {
        double step = WIDEST * frequency;
        for (Mode mode : resonances) {
            double near = mode.damping() * mode.frequency() / 4;
            step = Math.min(step, Math.max(near, OF_DISTANCE * Math.abs(frequency - mode.frequency())));
        }
        return step;
    }
}
