package org.striation.toolkit.spectra;

/**
 * What excites a part, as the report draws it. Nobody may change the arrays.
 *
 * @param name such as "base z"
 * @param unit that of the levels, such as g^2/Hz
 * @param frequencies in Hz, rising
 * @param levels the density, or for a sweep the amplitude, at each
 */
public record InputSpectrum(String name, String unit, double[] frequencies, double[] levels) {}
