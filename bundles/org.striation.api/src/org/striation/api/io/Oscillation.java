package org.striation.api.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What a case is in the frequency domain. See {@link ResultCase#with(Oscillation)}.
 *
 * @since 1.1
 */
public sealed interface Oscillation {
    /** The frequency in Hz. */
    double frequency();

    /**
     * A real, undamped natural mode of the whole model. Modes of buckling and complex modes are none.
     *
     * @param number the solver's number of the mode, from 1
     * @param frequency in Hz; 0 for a negative eigenvalue
     * @param mass the modal mass in the units of the model, or NaN if the file does not show it
     * @param shape the displacements, at the scale of the stresses
     * @param listings where the solver usually leaves the participation factors; these files need not exist
     */
    record NaturalMode(int number, double frequency, double mass, Shape shape, List<Path> listings)
            implements Oscillation {}

    /**
     * One part of the complex response to a load that goes with e^(+iωt). The case of the imaginary part directly follows
     * that of the real part.
     *
     * @param frequency in Hz
     * @param imaginary whether this is the imaginary part
     * @param numberedLast whether the case counts after those of all the files of a component. A reader that once left
     *     such cases out says so, to keep the numbers of the others
     */
    record HarmonicPart(double frequency, boolean imaginary, boolean numberedLast) implements Oscillation {}

    /** The displacements of a mode, read only when they are asked for. */
    @FunctionalInterface
    interface Shape {
        /** A new array of x, y and z in the global axes, at the node of this id; empty if the file has none for it. */
        Optional<double[]> at(int nodeId) throws IOException;
    }
}
