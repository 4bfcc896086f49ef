package org.striation.api.provisional.load;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.striation.api.InputException;
import org.striation.api.criterion.Flag;
import org.striation.api.io.ResultCase;
import org.striation.api.io.SignalTable;
import org.striation.api.provisional.StepContext;

/**
 * What the engine offers a kind of load. Only the engine implements this. The engine itself refuses to superpose
 * elastic-plastic results, and flags nonlinear cases and a load that never changes.
 *
 * @since 1.1
 */
public interface LoadContext extends StepContext {
    /** The load as the project states it, for the {@code keys} that the kind declares. */
    ProjectEntry load();

    /** The event through which a duty cycle uses this load; empty if an analysis uses it directly. */
    Optional<ProjectEntry> event();

    /** The product of the scales of the events that lead to this load. The engine applies it. */
    double scale();

    /** The component's cases, in the order of their indices. */
    List<ResultCase> cases();

    /**
     * The index, from 0, of a case that the user names by its number from 1 or by its name.
     *
     * @throws InputException if the component has no such case
     */
    int caseIndex(String reference);

    /**
     * Reads a file of signals with the installed readers, and makes it an input of the run.
     *
     * @param options those of the file's reader
     * @throws InputException if it cannot be read
     */
    SignalTable signals(String file, Map<String, String> options);

    /**
     * The modes that the component's {@code modes} key chooses, with their damping.
     *
     * @throws InputException if the results have no modes, or if the damping is missing
     */
    ModalModel modes();

    /**
     * The rising frequencies in Hz of all elastic modes in the results, also of those that take no part; empty if there
     * are none. It needs no damping.
     */
    List<Double> naturalFrequencies();

    /**
     * The lines of all harmonic solutions in the results, in the order of their cases; empty if there are none. A
     * frequency may occur twice, even within one solution.
     */
    List<HarmonicLine> harmonicLines();

    /** A new array with the six stress components of each site in one case, in MPa, and NaN where it has none. It reads the file. */
    double[] stresses(int caseIndex);

    /** Raises a flag at every location, for a doubt that the verdict must answer to. */
    void flag(Flag flag);

    /** Starts a load of cases times factors, with this many steps; at least one. */
    Superposition superposition(int steps);

    /** The load whose steps are these cases, just as they were solved. It may be elastic-plastic. */
    Loading steps(int... caseIndices);

    /** A duty cycle of parts that follow one another, each as often as {@link Loading#repeated} says, or else once. */
    Loading sequence(List<Loading> parts);
}
