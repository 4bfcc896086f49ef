package org.striation.toolkit.spectra;

import org.apache.commons.math3.complex.Complex;
import org.striation.api.provisional.load.Mode;

/**
 * The response of one mode to a load that is linear over each step, which is exact for any step (Nigam and Jennings, 1969). With a
 * root λ of the mode, z' = λz + p. The modal coordinate is the difference of z for the two roots over that of the roots.
 * Immutable.
 *
 * @since 1.1
 */
public final class Oscillator {
    /** Below this size of λh, series take the place of differences that would cancel. */
    private static final double SMALL = 1e-2;

    /** At critical damping the roots coincide, so they are moved apart by this much. */
    private static final double APART = 1e-8;

    private final Complex first;
    private final Complex second;
    private final double step;

    /** A mode, under a load whose values are so many seconds apart. */
    public Oscillator(Mode mode, double step) {
        this(mode.frequency(), mode.damping(), step);
    }

    /**
     * An oscillator of unit mass.
     *
     * @param frequency the undamped natural frequency in Hz, above 0
     * @param damping the share of critical damping, above 0
     * @param step the seconds between the values of a load
     */
    public Oscillator(double frequency, double damping, double step) {
        this.step = step;
        double omega = Math.TAU * frequency;
        double excess = damping * damping - 1;
        Complex spread = excess < -APART
                ? new Complex(0, omega * Math.sqrt(-excess))
                : new Complex(omega * Math.sqrt(Math.max(excess, APART)));
        first = spread.subtract(damping * omega);
        second = spread.negate().subtract(damping * omega);
    }

    /** The seconds in which a free motion falls to 1/e. */
    public double decayTime() {
        return -1 / first.getReal();
    }

    /**
     * The modal coordinate at each step, in a new array.
     *
     * @param periodic whether the load repeats, one step after its last value; if not, the mode starts from rest
     */
    public double[] respond(double[] load, boolean periodic) {
        double[] response = new double[load.length];
        Complex weight = first.subtract(second).reciprocal();
        if (first.getImaginary() > 0) {
            // The other root gives the conjugate.
            add(first, weight.multiply(2), load, periodic, response);
        } else {
            add(first, weight, load, periodic, response);
            add(second, weight.negate(), load, periodic, response);
        }
        return response;
    }

    private void add(Complex root, Complex weight, double[] load, boolean periodic, double... response) {
        Complex start = Complex.ZERO;
        if (periodic) {
            Complex end = run(root, start, load, Complex.ZERO, response);
            start = end.divide(
                    Complex.ONE.subtract(root.multiply(step * load.length).exp()));
        }
        run(root, start, load, weight, response);
    }

    /** Adds the real part of z times a weight, and returns z after the step back to the load's first value. */
    private Complex run(Complex root, Complex start, double[] load, Complex weight, double... response) {
        Complex x = root.multiply(step);
        Complex decay = x.exp();
        Complex ramp = x.abs() < SMALL
                ? x.divide(5)
                        .add(1)
                        .multiply(x)
                        .divide(4)
                        .add(1)
                        .multiply(x)
                        .divide(3)
                        .add(1)
                        .divide(2)
                : decay.subtract(1).subtract(x).divide(x.multiply(x));
        Complex next = ramp.multiply(step);
        Complex now = ramp.multiply(x).add(1).subtract(ramp).multiply(step);
        double re = start.getReal();
        double im = start.getImaginary();
        for (int n = 0; n < load.length; n++) {
            response[n] += weight.getReal() * re - weight.getImaginary() * im;
            double following = load[n + 1 < load.length ? n + 1 : 0];
            double real = decay.getReal() * re
                    - decay.getImaginary() * im
                    + now.getReal() * load[n]
                    + next.getReal() * following;
            im = decay.getReal() * im
                    + decay.getImaginary() * re
                    + now.getImaginary() * load[n]
                    + next.getImaginary() * following;
            re = real;
        }
        return new Complex(re, im);
    }
}
