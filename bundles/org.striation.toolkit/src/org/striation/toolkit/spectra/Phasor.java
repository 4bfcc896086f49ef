package org.striation.toolkit.spectra;

/**
 * Complex factors on some channels of a load at one frequency, for a time factor exp(iωt). Nobody may change the arrays.
 *
 * @param channels indices of the channels of a location's stress history; the others have a factor of zero
 * @param real the real part of the factor on each of these
 * @param imaginary its imaginary part
 */
public record Phasor(int[] channels, double[] real, double[] imaginary) {}
