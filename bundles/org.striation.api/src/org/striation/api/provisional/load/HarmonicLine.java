package org.striation.api.provisional.load;

/**
 * The complex stress of a harmonic solution at one frequency, for a load that goes with e^(+iωt).
 *
 * @param frequency in Hz
 * @param realCase the index, from 0, of the case that holds the real part
 * @param imaginaryCase that of the imaginary part
 * @since 1.1
 */
public record HarmonicLine(double frequency, int realCase, int imaginaryCase) {}
