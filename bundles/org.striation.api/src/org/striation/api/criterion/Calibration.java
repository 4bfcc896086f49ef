package org.striation.api.criterion;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.striation.api.Settings;
import org.striation.api.count.CycleCounter;

/** What the engine offers a criterion while it is calibrated. Only the engine implements this. */
public interface Calibration {
    /** The criterion's parameters, and those that the engine adds, such as {@code scaling}. */
    Settings parameters();

    /**
     * A material property in its declared unit, after any surface and size factor. Its source is recorded.
     *
     * @throws org.striation.api.InputException if the material lacks it, with a message that says how to give it
     */
    double property(String name);

    /** As {@link #property}, but empty if the material lacks it. */
    OptionalDouble optionalProperty(String name);

    /**
     * The material's property if it has it, or else the estimate, which is recorded and warned of.
     *
     * @param estimate gives the value in the property's unit; called only if the material lacks it
     * @param basis the rule of the estimate, in words for the user
     */
    double propertyOrEstimate(String name, java.util.function.DoubleSupplier estimate, String basis);

    /**
     * The cycle counter of this id. For the id that the criterion declares as its {@code counter}, it is the one that
     * the user chose.
     */
    CycleCounter counter(String id);

    /** The whole stress field, for a criterion declared {@code nonLocal}; empty when a lone history is assessed. */
    Optional<StressField> field();

    /**
     * If the input is a history of strain alone, the components that it imposes, by their index in the tensor; the others
     * are free of stress. Empty if the input has stress.
     */
    Set<Integer> imposedStrains();

    /** Whether the input's stress already allows for yielding, so that it must not be corrected for that. */
    boolean isElasticPlastic();

    /**
     * What the load tells beside its histories, such as a spectrum; empty if it tells nothing of this type. The events
     * of a duty cycle tell nothing.
     *
     * @since 1.1
     */
    default <T> Optional<T> loadDetail(Class<T> type) {
        return Optional.empty();
    }

    /** Warns of something that weakens every result of this analysis. */
    void warn(String message);

    /**
     * Records what every result of this analysis rests on, such as a curve and its factors, in whole sentences.
     *
     * @since 1.1
     */
    default void note(String message) {
        // Only the engine's results have a place for it.
    }

    /**
     * Raises a flag at every location of this material, for a doubt that the verdict must answer to.
     *
     * @since 1.1
     */
    default void flag(Flag flag) {
        warn(flag.message());
    }

    /**
     * Says that the results are for this probability of survival, whatever the material's values have.
     *
     * @since 1.1
     */
    default void stateSurvival(double probability) {
        // Only the engine's results have a place for it.
    }

    /** Says that a declared quantity cannot be given for these settings, so that it is left out of the results. */
    void omit(String quantity);

    /** Withdraws the declared {@code hull} for these settings: the assessor is handed every step. */
    void needWholeHistory();

    /**
     * Withdraws the declared {@code strain} for this material: the assessor reads stress alone, and is treated as any
     * stress criterion is. No strain is worked out for it, and yielding is flagged unless the user allows for it.
     *
     * @since 1.1
     */
    default void needNoStrain() {
        // Strain that nobody reads does no harm.
    }
}
