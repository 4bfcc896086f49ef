package org.striation.toolkit.spectra;

import java.util.List;

/**
 * The random response at one frequency. The one-sided cross-spectrum of the channels, per Hz, is the sum of a·aᴴ over the
 * responses a.
 *
 * @param frequency in Hz
 * @param width the weight of this line in an integral over frequency, in Hz
 * @param responses one for each independent source of the load
 */
public record SpectralLine(double frequency, double width, List<Phasor> responses) {}
