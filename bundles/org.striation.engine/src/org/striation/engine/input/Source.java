package org.striation.engine.input;

import java.util.List;
import java.util.Set;

/**
 * What the input gives.
 *
 * @param strainComponents the strain components that it gives, by their index in the tensor
 * @param plastic whether its stress already allows for yielding
 * @param held what its held channels give
 * @param details what the kind of the load tells beside the histories
 * @param history whether the steps follow one another in time; if not, they are extreme states, the greatest first
 */
public record Source(
        boolean hasStress,
        Set<Integer> strainComponents,
        boolean plastic,
        Held held,
        List<Record> details,
        boolean history) {
    /** Elastic stress alone. */
    public static final Source STRESS = new Source(true, Set.of(), false);

    /** The part of a load that no safety factor multiplies. */
    public enum Held {
        NONE,
        CONSTANT,
        VARYING
    }

    public Source(boolean hasStress, Set<Integer> strainComponents, boolean plastic) {
        this(hasStress, strainComponents, plastic, Held.NONE, List.of(), true);
    }

    /** A solver's results. */
    public static Source solver(boolean strain, boolean plastic) {
        return new Source(true, strain ? Set.of(0, 1, 2, 3, 4, 5) : Set.of(), plastic);
    }

    public boolean hasStrain() {
        return !strainComponents.isEmpty();
    }

    /** This source under a load. */
    public Source under(Held part, List<Record> loadDetails) {
        return new Source(hasStress, strainComponents, plastic, part, loadDetails, history);
    }

    /** This source under a load that is no history. */
    public Source describedBy(List<Record> loadDetails) {
        return new Source(hasStress, strainComponents, plastic, held, loadDetails, false);
    }
}
