package org.striation.toolkit.spectra;

/**
 * A steady sine.
 *
 * @param frequency in Hz
 * @param cycles how many there are in one repeat of the load
 * @param amplitude the complex amplitude of the channels
 */
public record Tone(double frequency, double cycles, Phasor amplitude) {}
