package org.striation.lab.mission;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.striation.api.InputException;
import org.striation.api.Numbers;
import org.striation.api.count.CycleCounter;
import org.striation.api.count.Residue;
import org.striation.toolkit.spectra.Oscillator;
import org.striation.toolkit.spectra.SampledSignal;
import org.striation.toolkit.spectra.Spectrum;

/**
 * A measured acceleration. Each oscillator starts from rest and rings out, and its cycles are counted.
 *
 * @param signal in m/s²
 * @param repeats how often the signal occurs
 */
public record SignalExposure(SampledSignal signal, double repeats, CycleCounter counter) implements Exposure {
    /** Straight lines between so many samples a cycle, and the peaks between them, lose 0.3 % of a sine. */
    private static final double SAMPLES_A_CYCLE = 40;
    /** The share of the rate of sampling up to which interpolation restores a sine. */
    private static final double HIGHEST = 0.4;

    private static final double USUAL_HIGHEST = 0.2;
    private static final double USUAL_RANGE = 200;
    private static final double FEWEST_CYCLES = 10;
    private static final int LOBES = 12;
    private static final double DECAY_TIMES = 6;
    private static final int MOST_STEPS = 1 << 28;

    @Override
    public double seconds() {
        return repeats * signal.duration();
    }

    @Override
    public DoubleStream corners() {
        double highest = USUAL_HIGHEST / signal.interval();
        return DoubleStream.of(
                Math.clamp(FEWEST_CYCLES / signal.duration(), highest / USUAL_RANGE, highest / FEWEST_CYCLES), highest);
    }

    @Override
    public Optional<Spectrum> profile() {
        return Optional.empty();
    }

    @Override
    public DamageSpectrum on(Resonators resonators) {
        double[] natural = resonators.frequencies();
        double highest = HIGHEST / signal.interval();
        if (natural[natural.length - 1] > highest * (1 + 1e-9)) {
            throw new InputException(
                    "a signal of " + Numbers.show(1 / signal.interval()) + " samples a second shows nothing above "
                            + Numbers.show(highest) + " Hz; end the range there with --to");
        }
        DamageSpectrum result = new DamageSpectrum(new double[natural.length], new double[natural.length]);
        double[] moving = moving();
        double[] load = {};
        int parts = 0;
        for (int j = 0; j < natural.length; j++) {
            int needed = (int) Math.ceil(SAMPLES_A_CYCLE * natural[j] * signal.interval());
            int finer = Math.max(1, Integer.highestOneBit(needed - 1) << 1);
            double step = signal.interval() / finer;
            Oscillator oscillator = new Oscillator(natural[j], resonators.damping(), step);
            double steps = (moving.length + 2.0 * LOBES) * finer + DECAY_TIMES * oscillator.decayTime() / step;
            if (steps > MOST_STEPS) {
                throw new InputException(
                        "the response at " + Numbers.show(natural[j])
                                + " Hz needs too many steps; narrow the range with --from and --to, or cut the signal into events");
            }
            if (finer != parts) {
                parts = finer;
                load = interpolated(moving, parts);
            }
            double[] response = oscillator.respond(Arrays.copyOf(load, (int) steps), false);
            double[] sum = {0};
            counter.count(response, response.length, Residue.HALF, (range, _, count, _, _) -> {
                sum[0] += count * Math.pow(range / 2, resonators.slope());
            });
            result.damage()[j] = repeats * sum[0];
            result.peak()[j] = Math.pow(Math.TAU * natural[j], 2)
                    * Arrays.stream(response).map(Math::abs).max().orElse(0);
        }
        return result;
    }

    /** The signal less its level of rest, such as gravity: the value at both its ends if they agree, and else its mean. */
    private double[] moving() {
        double[] values = signal.values();
        double rest = values[0] == values[values.length - 1] ? values[0] : signal.mean();
        return Arrays.stream(values).map(value -> value - rest).toArray();
    }

    /** Lanczos's interpolation, with rest before and after the signal. Straight lines would weaken fast sines. */
    private static double[] interpolated(double[] values, int parts) {
        double[] kernel = new double[2 * LOBES * parts];
        Arrays.setAll(kernel, i -> sinc((double) i / parts - LOBES) * sinc(((double) i / parts - LOBES) / LOBES));
        double[] fine = new double[(values.length + 2 * LOBES) * parts];
        for (int n = 0; n < values.length; n++) {
            for (int i = 0; i < kernel.length; i++) {
                fine[n * parts + i] += values[n] * kernel[i];
            }
        }
        return fine;
    }

    private static double sinc(double x) {
        return x == 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x);
    }
}
