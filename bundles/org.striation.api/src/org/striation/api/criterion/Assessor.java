package org.striation.api.criterion;

import org.striation.api.explain.Explanation;

/** A criterion that is calibrated for one material. Stress is in MPa, and strain is a pure number with tensor shear. */
@FunctionalInterface
public interface Assessor {
    /**
     * Sets every declared quantity for one location. Many threads call this at once, unless {@link #forBlock} parts
     * them.
     *
     * @param location its histories are shared, so their arrays must not be changed
     * @param outcome valid only during this call
     */
    void assess(Location location, Outcome outcome);

    /**
     * An assessor for one block of neighbouring locations, used by one thread. Return a new one to keep scratch arrays,
     * or to start each search from the last. Blocks are the same for any number of threads, and so are the results. A
     * block may be as short as one location, so making an assessor should be cheap.
     */
    default Assessor forBlock() {
        return this;
    }

    /** Adds the intermediate values and plots that explain one location. The engine adds the stress history. */
    default void explain(Location location, Explanation explanation) {
        // The quantities alone are shown.
    }

    /**
     * A cheap number that 1 / life cannot exceed here, by which the engine skips locations if only hot spots are wanted.
     * It is infinite where the location may fail, or may raise an unsafe flag without a factor, since a skipped location
     * raises none. For an event of a duty cycle, it must hold whatever plastic state the other events leave.
     */
    default double damageBound(Location location) {
        return Double.POSITIVE_INFINITY;
    }
}
