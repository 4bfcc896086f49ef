package org.striation.toolkit.stresslife;

import org.striation.api.count.CycleCounter;
import org.striation.api.count.CycleSink;
import org.striation.api.count.Residue;
import org.striation.api.criterion.Calibration;

/**
 * The counter that the user chose.
 *
 * @param isRainflow whether the bounds and the shortcuts hold that rest on rainflow's cycles
 */
record ChosenCounter(CycleCounter counter, boolean isRainflow) {
    private static final String RAINFLOW = "rainflow";

    static ChosenCounter of(Calibration calibration) {
        String chosen = calibration.parameters().optionalText("counter").orElse(RAINFLOW);
        return new ChosenCounter(calibration.counter(RAINFLOW), RAINFLOW.equals(chosen));
    }

    /** Counts the first values of a signal as a block that repeats. */
    void count(double[] signal, int length, CycleSink sink) {
        counter.count(signal, length, Residue.REPEAT, sink);
    }
}
