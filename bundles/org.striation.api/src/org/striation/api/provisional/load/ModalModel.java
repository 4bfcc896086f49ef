package org.striation.api.provisional.load;

import java.util.List;
import java.util.OptionalDouble;
import org.striation.api.InputException;

/**
 * The modes of a component, and how inputs load them. Only the engine implements this, and it serves as long as the
 * context that gave it.
 *
 * <p>Each of the loads is a new array with one factor P for each of the {@link #modes}. The stress in MPa is
 * Σ case × P × input / (ωⱼ² − ω² + 2iζⱼωⱼω), with the cases as the engine holds them, whatever the units in which the
 * model was solved and however its modes were scaled. Axes are 0, 1 and 2 for x, y and z.
 *
 * @since 1.1
 */
public interface ModalModel {
    /** The modes that take part, in the order of their numbers; at least one. */
    List<Mode> modes();

    /**
     * The loads of an acceleration of the base of 1 mm/s².
     *
     * @throws InputException if the participation factors are missing or of another run, or if the model is not held
     */
    double[] baseLoads(int axis);

    /**
     * The loads of a force of 1 N at the node that the solver gave this number.
     *
     * @throws InputException if the node, its displacements or the modal masses are missing, or if it cannot move
     */
    double[] forceLoads(int nodeNumber, int axis);

    /**
     * The loads of a force of 1 N whose modal forces stand in this column of the user's table of factors.
     *
     * @throws InputException if the table, the column or the modal masses are missing
     */
    double[] forceLoads(String column);

    /**
     * The share of the movable mass, from 0 to 1, that the modes carry along an axis; empty if that is not known.
     *
     * @throws InputException if the listing is faulty or of another run
     */
    OptionalDouble effectiveMassShare(int axis);
}
