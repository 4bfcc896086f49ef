package org.striation.api.io;

import java.util.List;

/**
 * What a solver prints about the natural modes of one solution, in the units of the model. Arrays have one value for
 * each of x, y and z, and are not copied. NaN stands for whatever is not printed.
 *
 * @param rows one for each mode
 * @param movableMass the mass that the effective masses of all modes would add up to
 * @since 1.1
 */
public record ModalListing(List<Row> rows, double[] movableMass) {
    /**
     * One mode.
     *
     * @param number the solver's number of the mode, from 1
     * @param frequency in Hz
     * @param mass the modal mass φᵀMφ
     * @param factors the participation factors φᵀMr / φᵀMφ, with their signs, where r is a unit translation
     */
    public record Row(int number, double frequency, double mass, double[] factors) {}
}
