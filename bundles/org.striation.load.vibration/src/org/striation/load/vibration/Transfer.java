package org.striation.load.vibration;

import org.apache.commons.math3.complex.Complex;

/** How one input moves the channels of a load. The input is in mm/s², N or MPa, or is a plain factor. */
interface Transfer {
    /** Adds the steady response to a sine of this frequency in Hz and this complex amplitude. */
    void respond(double frequency, Complex amplitude, PhasorSum sum);

    /** Puts into a grid the frequencies at which the response changes quickly or has a corner. */
    void refine(FrequencyGrid grid);

    /** Notes what the input acts through, and raises the doubts that follow from the frequencies that it holds. */
    void review(InputPower power);
}
