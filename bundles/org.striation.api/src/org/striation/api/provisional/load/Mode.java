package org.striation.api.provisional.load;

/**
 * One natural mode that takes part in a response.
 *
 * @param number the solver's number of the mode, from 1
 * @param caseIndex the index, from 0, of the case that holds its stresses
 * @param frequency the undamped natural frequency in Hz, above 0
 * @param damping the share of critical damping, above 0; Rayleigh's may exceed 1
 * @param mass the modal mass in the units of the model, or NaN if no file states it. The loads of a {@link ModalModel}
 *     are already divided by it
 * @since 1.1
 */
public record Mode(int number, int caseIndex, double frequency, double damping, double mass) {}
