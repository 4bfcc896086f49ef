package org.striation.api.io;

import java.util.Optional;

/**
 * One load case, time step or mode.
 *
 * @param name its name for users
 * @param kind whether it is a load case, a step or a mode
 * @param value the time, or a mode's frequency
 * @param stress the stress at each site, in the file's unit; see {@link #hasStress}
 * @param strain the total mechanical strain, if the file has it
 */
public record ResultCase(String name, Kind kind, double value, TensorField stress, Optional<TensorField> strain) {
    /** What a case is. Modes have no scale of their own, so they are never taken as steps. */
    public enum Kind {
        /** An independent load case. */
        STATIC,
        /** One step of a sequence in time. */
        STEP,
        /** A mode shape. */
        MODE
    }

    /**
     * Whether the file gives a stress. If not, it gives a strain, from which the engine works the stress out.
     *
     * @since 1.1
     */
    public boolean hasStress() {
        return !stress.components().isEmpty();
    }

    /**
     * This case, with a caveat on its stress if the caveat applies.
     *
     * @since 1.1
     */
    public ResultCase with(Caveat caveat, boolean applies) {
        return applies ? new ResultCase(name, kind, value, new MarkedField(stress, caveat), strain) : this;
    }

    /**
     * This case as a natural mode, or as a part of a harmonic response.
     *
     * @since 1.1
     */
    public ResultCase with(Oscillation oscillation) {
        return new ResultCase(name, kind, value, new OscillatingField(stress, oscillation), strain);
    }
}
