package org.striation.toolkit.spectra;

import java.util.Arrays;
import java.util.List;

/**
 * One stress at one location under one repeat of a vibration, in MPa and without its static mean. One thread uses an
 * instance.
 *
 * @since 1.1
 */
public final class Response {
    /** How many upcrossings a simulation takes if the user asks for one. */
    private static final double LONG_COUNT = 1e5;

    /** How many it takes where there is no formula, and so at every location. */
    private static final double SHORT_COUNT = 4e3;

    /** A sine below this share of the RMS changes no digit of the damage. */
    private static final double FAINT = 1e-6;

    private final VibrationDamage load;
    private final StressRows rows;
    private final double[] moments;
    private final List<Sine> sines;
    private final Moments random = this::randomMoment;

    Response(VibrationDamage load, double[][] weights, int count) {
        this.load = load;
        rows = new StressRows(weights, count);
        moments = load.matrices().moments(weights, count);
        sines = rows.sines(load.tones(), !load.isSwept());
    }

    private double randomMoment(double order) {
        int index = load.indexOf(order);
        // Modes that cancel may leave a rounding error of either sign.
        return index < 0 ? spectrum().moment(order) : Math.max(0, moments[index]);
    }

    private LineSpectrum spectrum() {
        return rows.spectrum(load.vibration().lines());
    }

    /** The moments of the random part. */
    public Moments random() {
        return random;
    }

    /** The density of the random part on each of the vibration's lines, in MPa²/Hz, in a new array. */
    public double[] levels() {
        return spectrum().levels();
    }

    /** The swept sines in their order, or else the superposed ones by rising frequency. */
    public List<Sine> sines() {
        return sines;
    }

    /** The RMS of all parts together, over the whole repeat. */
    public double rms() {
        return Math.sqrt(moment(0));
    }

    private double moment(int order) {
        double sum = randomMoment(order);
        for (Sine sine : sines) {
            double share = load.isSwept()
                    ? sine.cycles() / sine.frequency() / load.vibration().duration()
                    : 1;
            sum += share * Math.pow(sine.frequency(), order) * sine.amplitude() * sine.amplitude() / 2;
        }
        return sum;
    }

    /** The number of cycles in one repeat, taken as that of the upcrossings. */
    public double cycles() {
        if (load.isSwept()) {
            return sines.stream().mapToDouble(Sine::cycles).sum();
        }
        double variance = moment(0);
        return variance > 0 ? load.vibration().duration() * Math.sqrt(moment(2) / variance) : 0;
    }

    /** The most that the sines reach: the greatest of the swept ones, or the sum of the superposed ones. */
    public double sinePeak() {
        double peak = 0;
        for (Sine sine : sines) {
            peak = load.isSwept() ? Math.max(peak, sine.amplitude()) : peak + sine.amplitude();
        }
        return peak;
    }

    /** The amplitude that is exceeded once in so many cycles: σ √(2 ln n) of the random part, and the sines' peak. */
    public double largestAmplitude(double cycles) {
        return sinePeak() + random.rms() * Math.sqrt(2 * Math.max(1, Math.log(cycles)));
    }

    /**
     * The damage of one repeat. A random stress takes the load's estimator, one sine on it takes Rice's amplitudes, and
     * several are simulated.
     *
     * @throws org.striation.api.InputException if the estimator does not hold for this spectrum
     */
    public double damage(CycleDamage curve) {
        return damage(curve, load.estimator());
    }

    /**
     * As {@link #damage(CycleDamage)}, by another estimator.
     *
     * @throws org.striation.api.InputException if that does not hold for this spectrum
     */
    public double damage(CycleDamage curve, Estimator estimator) {
        if (load.isSwept()) {
            return bound(curve);
        }
        double duration = load.vibration().duration();
        boolean simulated = estimator == Estimator.SIMULATED;
        List<Sine> felt = feltSines();
        if (felt.isEmpty()) {
            return duration * (simulated ? simulation().ofRandom(curve, LONG_COUNT) : estimator.rate(random, curve));
        }
        double rate = simulated || felt.size() > 1
                ? simulation().ofSines(felt, curve, simulated ? LONG_COUNT : SHORT_COUNT)
                : Double.NaN;
        return Double.isNaN(rate) ? bound(curve) : duration * rate;
    }

    /** Whether the stress is random alone, so that the estimators apply. */
    public boolean isGaussian() {
        return !load.isSwept() && feltSines().isEmpty();
    }

    private List<Sine> feltSines() {
        if (sines.isEmpty()) {
            return sines;
        }
        double least = FAINT * rms();
        return sines.stream().filter(sine -> sine.amplitude() > least).toList();
    }

    private Simulation simulation() {
        return new Simulation(spectrum(), load.rainflow());
    }

    /**
     * The damage of one repeat without a simulation and on the safe side: the narrow-band damage, with all superposed
     * sines in phase. For swept sines it is the damage itself.
     */
    public double bound(CycleDamage curve) {
        if (load.isSwept()) {
            return sines.stream()
                    .filter(sine -> sine.cycles() > 0)
                    .mapToDouble(sine -> sine.cycles() * curve.at(sine.amplitude()))
                    .sum();
        }
        return cycles() * Rice.damage(curve, sinePeak(), random.rms());
    }

    /**
     * Each channel's share of the variance, or for swept sines of the damage. The shares sum to 1 unless all are zero;
     * that of a channel which opposes the others is negative.
     */
    public double[] shares(CycleDamage curve) {
        double[] shares = new double[load.vibration().means().length];
        for (SpectralLine line : load.vibration().lines()) {
            line.responses().forEach(phasor -> rows.addShares(phasor, line.width(), shares));
        }
        for (int t = 0; t < sines.size(); t++) {
            double amplitude = sines.get(t).amplitude();
            if (amplitude > 0) {
                double weight =
                        load.isSwept() ? sines.get(t).cycles() * curve.at(amplitude) / (amplitude * amplitude) : 0.5;
                rows.addShares(load.tones().get(t).amplitude(), weight, shares);
            }
        }
        double sum = Arrays.stream(shares).sum();
        return Arrays.stream(shares)
                .map(share -> sum > 0 && Double.isFinite(sum) ? share / sum : 0)
                .toArray();
    }
}
