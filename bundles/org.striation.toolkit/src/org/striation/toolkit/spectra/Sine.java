package org.striation.toolkit.spectra;

/**
 * A tone as one stress feels it.
 *
 * @param frequency in Hz
 * @param cycles how many there are in one repeat
 * @param amplitude in MPa
 * @param phase in radians, of a cosine
 * @since 1.1
 */
public record Sine(double frequency, double cycles, double amplitude, double phase) {}
