package org.striation.load.vibration;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.striation.api.InputException;
import org.striation.api.Numbers;
import org.striation.api.io.Signal;
import org.striation.api.io.SignalTable;

/**
 * The coherence γ² and the phase θ of two inputs over frequency.
 *
 * @param values γ exp(iθ) at each frequency
 */
record CoherenceTable(double[] frequencies, Complex[] values) {
    private static final String HEADER = "; the header is: frequency [Hz],coherence,phase [deg]";

    static CoherenceTable of(SignalTable table) {
        Signal frequency = column(table, "frequency", "(?i)hz");
        Signal coherence = column(table, "coherence", "[1-]?");
        Signal phase = column(table, "phase", "(?i)deg(rees?)?|\u00b0|rad");
        double[] frequencies = frequency.values();
        Complex[] values = new Complex[frequencies.length];
        for (int row = 0; row < values.length; row++) {
            double squared = coherence.values()[row];
            if (squared < 0 || squared > 1) {
                throw new InputException(
                        coherence.place(row), "a coherence lies from 0 to 1, not at " + Numbers.show(squared));
            }
            if (row > 0 && frequencies[row] <= frequencies[row - 1]) {
                throw new InputException(frequency.place(row), "the frequency does not rise; sort the rows");
            }
            double angle = phase.values()[row];
            values[row] = ComplexUtils.polar2Complex(
                    Math.sqrt(squared), "rad".equalsIgnoreCase(phase.unit()) ? angle : Math.toRadians(angle));
        }
        if (values.length < 2) {
            throw new InputException(table.file().toString(), "a table of coherence needs two or more rows");
        }
        return new CoherenceTable(frequencies, values);
    }

    private static Signal column(SignalTable table, String name, String units) {
        return table.find(name)
                .filter(column -> column.unit().matches(units))
                .orElseThrow(() -> new InputException(
                        table.file().toString(), "there is no column '" + name + "' with a known unit" + HEADER));
    }

    /** Size and angle are joined apart, so that a phase which turns between two rows does not lower the coherence. */
    Complex at(double frequency) {
        int last = frequencies.length - 1;
        if (frequency < frequencies[0] || frequency > frequencies[last]) {
            throw new InputException("both inputs have a level at " + ModalDoubts.show(frequency)
                    + " Hz, and the table runs from " + Numbers.show(frequencies[0]) + " to "
                    + Numbers.show(frequencies[last]) + " Hz; extend it");
        }
        int found = Arrays.binarySearch(frequencies, frequency);
        int row = Math.min(found < 0 ? -found - 2 : found, last - 1);
        double share = (frequency - frequencies[row]) / (frequencies[row + 1] - frequencies[row]);
        Complex from = values[row];
        Complex to = values[row + 1];
        double turn = to.multiply(from.conjugate()).getArgument();
        return ComplexUtils.polar2Complex(
                from.abs() + share * (to.abs() - from.abs()),
                (from.abs() > 0 ? from : to).getArgument() + share * turn);
    }
}
