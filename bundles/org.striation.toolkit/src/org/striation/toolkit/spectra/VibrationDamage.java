package org.striation.toolkit.spectra;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.striation.api.count.CycleCounter;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.internal.VectorSupport;

/**
 * A vibration, ready to give the damage at any location. Its spectra are integrated once, however many calibrations make
 * an instance. Many threads may use one.
 *
 * <pre>{@code
 * VibrationDamage load = new VibrationDamage(vibration, Estimator.CORRECTED, calibration.counter("rainflow"));
 * CycleDamage curve = CycleDamage.of(snCurve);
 * double damage = load.damage(location.stress(), curve, 1, 0, 0, 0, 0, 0);
 * }</pre>
 *
 * @since 1.1
 */
public final class VibrationDamage {
    /** Full matrices pay while one pair of channels in so many shares a line. */
    private static final int SPARSE = 8;

    /** No value refers to its vibration, so an entry goes when the load does. */
    private static final Map<Vibration, Map<List<Double>, MomentMatrices>> INTEGRATED =
            Collections.synchronizedMap(new WeakHashMap<>());

    private final Vibration vibration;
    private final Estimator estimator;
    private final CycleCounter rainflow;
    private final double[] orders;
    private final MomentMatrices matrices;
    private final List<Tone> superposed;

    /**
     * Prepares a vibration for an estimator.
     *
     * @param rainflow counts simulated signals
     */
    public VibrationDamage(Vibration vibration, Estimator estimator, CycleCounter rainflow) {
        this.vibration = vibration;
        this.estimator = estimator;
        this.rainflow = rainflow;
        orders = DoubleStream.concat(Estimator.CORRECTED.orders(), estimator.orders())
                .distinct()
                .toArray();
        matrices = INTEGRATED
                .computeIfAbsent(vibration, _ -> new ConcurrentHashMap<>())
                .computeIfAbsent(Arrays.stream(orders).boxed().toList(), _ -> integrate());
        superposed = List.copyOf(vibration.superposed().stream()
                .collect(Collectors.toMap(Tone::frequency, tone -> tone, VibrationDamage::sum, TreeMap::new))
                .values());
    }

    private MomentMatrices integrate() {
        PairMatrices pairs = PairMatrices.integrate(vibration.lines(), orders);
        int channels = vibration.means().length;
        boolean full = (long) SPARSE * pairs.first().length > (long) channels * channels / 2;
        return full && VectorSupport.isPresent() ? new VectorMatrices(pairs, channels) : pairs;
    }

    /** Tones of one frequency are one tone. */
    private static Tone sum(Tone one, Tone other) {
        Phasor a = one.amplitude();
        Phasor b = other.amplitude();
        return new Tone(
                one.frequency(),
                Math.max(one.cycles(), other.cycles()),
                new Phasor(
                        IntStream.concat(Arrays.stream(a.channels()), Arrays.stream(b.channels()))
                                .toArray(),
                        DoubleStream.concat(Arrays.stream(a.real()), Arrays.stream(b.real()))
                                .toArray(),
                        DoubleStream.concat(Arrays.stream(a.imaginary()), Arrays.stream(b.imaginary()))
                                .toArray()));
    }

    /**
     * The damage of one repeat for one stress at a location. Any static mean is that of the curve; see {@link
     * CycleDamage#under} and {@link LocalVibration#mean}.
     *
     * @param stress a location's history, whose channels are the vibration's
     * @param weights the stress is the sum of these times the components xx, yy, zz, xy, yz and zx
     * @throws org.striation.api.InputException if the estimator does not hold for the spectrum there
     */
    public double damage(TensorHistory stress, CycleDamage curve, double... weights) {
        return at(stress).resolved(weights).damage(curve);
    }

    /**
     * The vibration at a location.
     *
     * @throws IllegalArgumentException unless the history has the vibration's channels
     */
    public LocalVibration at(TensorHistory stress) {
        if (stress.path().channels() != vibration.means().length) {
            throw new IllegalArgumentException("A history of " + stress.path().channels()
                    + " channels for a vibration of " + vibration.means().length);
        }
        return new LocalVibration(this, stress);
    }

    /** The load. */
    public Vibration vibration() {
        return vibration;
    }

    /** How the damage of the random part is found. */
    public Estimator estimator() {
        return estimator;
    }

    /** Whether each location takes a simulation, which is some thousand times slower than a formula. */
    public boolean simulates() {
        return superposed.size() > 1
                || estimator == Estimator.SIMULATED && !vibration.lines().isEmpty();
    }

    CycleCounter rainflow() {
        return rainflow;
    }

    MomentMatrices matrices() {
        return matrices;
    }

    /** The tones of either kind; the superposed ones by rising frequency. */
    List<Tone> tones() {
        return isSwept() ? vibration.swept() : superposed;
    }

    boolean isSwept() {
        return !vibration.swept().isEmpty();
    }

    /** The index of an order among the matrices; -1 if it is not there. */
    int indexOf(double order) {
        for (int i = 0; i < orders.length; i++) {
            if (orders[i] == order) {
                return i;
            }
        }
        return -1;
    }
}
