package org.striation.toolkit.spectra;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.striation.api.count.CycleCounter;
import org.striation.api.count.Residue;

/**
 * The damage in one second from rainflow counts of synthesised blocks. Each count is divided by a quantity of the same
 * signal whose expectation is known, which cancels most of the sampling noise. One thread uses an instance, once.
 */
final class Simulation {
    private static final long SEED = 1;
    private static final double SAMPLES_A_CYCLE = 10;
    private static final double CROSSINGS_A_BLOCK = 1000;
    private static final int SHORTEST = 1 << 13;
    private static final int LONGEST = 1 << 19;

    /** No count takes more samples than this many for each crossing that is wanted. */
    private static final double SAMPLES_A_CROSSING = 80;

    /** On a steeper curve the damage comes from cycles that are too rare to be sampled, so this slope stands in. */
    private static final double STEEPEST = 16;

    /** A sum to which fewer cycles than this contribute is chance. */
    private static final double FEWEST_CYCLES = 10;

    /** A block holds a multiple of this many cycles of the slowest sine, so that its harmonics keep their phases. */
    private static final int COMMON_CYCLES = 12;

    private final LineSpectrum spectrum;
    private final CycleCounter counter;
    private final Random random = new Random(SEED);
    private final DoubleStream.Builder turningPoints = DoubleStream.builder();
    private double rate;
    private int size;
    private int pairs;
    private double counted;
    private double countedSquares;

    Simulation(LineSpectrum spectrum, CycleCounter counter) {
        this.spectrum = spectrum;
        this.counter = counter;
    }

    /** @param crossings how many times the signal is to rise through its mean */
    double ofRandom(CycleDamage damage, double crossings) {
        double rms = spectrum.rms();
        double frequency = spectrum.upcrossings();
        double narrowBand = frequency * damage.rayleigh(rms);
        if (narrowBand == 0 || Double.isInfinite(narrowBand)) {
            return narrowBand;
        }
        DoubleUnaryOperator weight = damage.slope(rms) > STEEPEST ? a -> Math.pow(a / rms, STEEPEST) : damage::at;
        plan(spectrum.top(), frequency, crossings);
        double[] variances = spectrum.variances(rate, size);
        for (int pair = 0; pair < pairs; pair++) {
            for (double[] signal : Synthesis.pair(variances, random)) {
                append(signal);
            }
        }
        double path = path(count(weight), weight);
        return path > 0 ? narrowBand * counted / path : narrowBand;
    }

    /**
     * @param sines at least one, by rising frequency
     * @return NaN if too few cycles do damage to tell
     */
    double ofSines(List<Sine> sines, CycleDamage damage, double crossings) {
        double slowest = sines.getFirst().frequency();
        double squares = sines.stream()
                .mapToDouble(sine -> sine.amplitude() * sine.amplitude() / 2)
                .sum();
        double rms = Math.sqrt(spectrum.moment(0) + squares);
        plan(Math.max(spectrum.top(), sines.getLast().frequency()), slowest, crossings);
        double cycles = Math.floor(slowest * size / rate);
        if (cycles > 0) {
            rate = slowest * size / (cycles < COMMON_CYCLES ? cycles : cycles - cycles % COMMON_CYCLES);
        }
        double[] periodic = periodic(sines);
        double[] variances = spectrum.variances(rate, size);
        double variance = Arrays.stream(variances).sum();
        if (variance == 0) {
            append(periodic);
            count(damage::at);
            return counted * rate / size;
        }
        double slope = Math.min(STEEPEST, damage.slope(rms));
        int power = 2 * (int) Math.max(1, Math.round(slope / 2));
        double sampled = 0;
        for (int pair = 0; pair < pairs; pair++) {
            for (double[] signal : Synthesis.pair(variances, random)) {
                Arrays.setAll(signal, i -> signal[i] + periodic[i]);
                sampled += meanPower(signal, power) / (2 * pairs);
                append(signal);
            }
        }
        count(damage::at);
        double correction = Math.pow(expectedPower(periodic, variance, power) / sampled, slope / power);
        return counted * counted > FEWEST_CYCLES * countedSquares
                ? correction * counted * rate / (2.0 * pairs * size)
                : Double.NaN;
    }

    private void plan(double top, double frequency, double crossings) {
        rate = SAMPLES_A_CYCLE * top;
        size = Synthesis.sizeFor(Math.clamp((long) (CROSSINGS_A_BLOCK * rate / frequency), SHORTEST, LONGEST));
        pairs = (int) Math.ceil(crossings * Math.min(SAMPLES_A_CROSSING, rate / frequency) / (2 * size));
    }

    /** Each sine gets a whole number of cycles of its own, so that close ones go through their beats. */
    private double[] periodic(List<Sine> sines) {
        double[] signal = new double[size];
        long cycles = 0;
        for (Sine sine : sines) {
            cycles = Math.max(cycles + 1, Math.round(sine.frequency() * size / rate));
            double step = 2 * Math.PI * cycles / size;
            double cos = Math.cos(step);
            double sin = Math.sin(step);
            double real = sine.amplitude() * Math.cos(sine.phase());
            double imaginary = sine.amplitude() * Math.sin(sine.phase());
            for (int i = 0; i < size; i++) {
                signal[i] += real;
                double turned = real * cos - imaginary * sin;
                imaginary = real * sin + imaginary * cos;
                real = turned;
            }
        }
        return signal;
    }

    /** Adds the turning points of a periodic block. */
    private void append(double... signal) {
        double before = signal[size - 1];
        double here = signal[0];
        for (int i = 1; i <= size; i++) {
            double after = signal[i < size ? i : 0];
            if (here > before && here >= after || here < before && here <= after) {
                // The top of the parabola through the three samples.
                turningPoints.add(here - (after - before) * (after - before) / (8 * (before - 2 * here + after)));
            }
            before = here;
            here = after;
        }
    }

    /** Counts all blocks as one signal, since a rare peak finds its valley far away. Returns the turning points. */
    private double[] count(DoubleUnaryOperator weight) {
        double[] points = turningPoints.build().toArray();
        counter.count(points, points.length, Residue.REPEAT, (range, _, cycles, _, _) -> {
            double damage = cycles * weight.applyAsDouble(range / 2);
            counted += damage;
            countedSquares += damage * damage;
        });
        return points;
    }

    /** A quarter of the path of sign(x) d(|x|). Its expectation is exactly the narrow-band damage. */
    private static double path(double[] points, DoubleUnaryOperator weight) {
        double[] values = Arrays.stream(points)
                .map(point -> Math.copySign(weight.applyAsDouble(Math.abs(point)), point))
                .toArray();
        double path = 0;
        for (int i = 0; i < values.length; i++) {
            path += Math.abs(values[i] - values[(i + 1) % values.length]);
        }
        return path / 4;
    }

    private static double meanPower(double[] signal, int evenPower) {
        double sum = 0;
        for (double value : signal) {
            double product = 1;
            for (int i = 0; i < evenPower; i += 2) {
                product *= value * value;
            }
            sum += product;
        }
        return sum / signal.length;
    }

    /** The mean of an even power of a fixed signal plus a Gaussian one. */
    private static double expectedPower(double[] fixed, double variance, int power) {
        double sum = 0;
        double gaussian = 1;
        for (int order = 0; order <= power; order += 2) {
            sum += CombinatoricsUtils.binomialCoefficientDouble(power, order)
                    * gaussian
                    * meanPower(fixed, power - order);
            gaussian *= (order + 1) * variance;
        }
        return sum;
    }
}
