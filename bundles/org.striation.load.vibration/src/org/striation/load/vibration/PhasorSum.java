package org.striation.load.vibration;

import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.complex.Complex;
import org.striation.toolkit.spectra.Phasor;

/** Adds up the complex factors on the channels at one frequency. */
final class PhasorSum {
    private final SortedMap<Integer, Complex> factors = new TreeMap<>();

    void add(int channel, Complex factor) {
        factors.merge(channel, factor, Complex::add);
    }

    Phasor phasor() {
        return new Phasor(
                factors.keySet().stream().mapToInt(Integer::intValue).toArray(),
                factors.values().stream().mapToDouble(Complex::getReal).toArray(),
                factors.values().stream().mapToDouble(Complex::getImaginary).toArray());
    }
}
