package org.striation.api.provisional.stage;

import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.striation.api.Declaration;
import org.striation.api.InputException;
import org.striation.api.Settings;
import org.striation.api.criterion.Assessor;
import org.striation.api.criterion.Calibration;
import org.striation.api.material.MaterialData;
import org.striation.api.provisional.StepContext;

/**
 * What the engine offers a stage while it is calibrated for one material. Only the engine implements this. Material
 * properties that are read through it are recorded in the result. They come without the surface and size
 * factors, which read as 1 here, unless a property declares how it {@code scales}.
 *
 * @since 1.1
 */
public interface StageContext extends Calibration, StepContext {
    /** Records what the stage did, for the result. */
    @Override
    void note(String message);

    /** The stage's own parameters, under the names that it declares. */
    @Override
    Settings parameters();

    @Override
    void warn(String message);

    /** The criterion that the chain leads to. */
    Declaration criterion();

    /** Whether the criterion declares {@code strain} and has not withdrawn it. Ask within {@link Stage#wrap}. */
    boolean needsStrain();

    /** Whether the input has stress. If it has strain alone, the stress of each location is zero. */
    boolean hasStress();

    /** The strain components that the input gives, by their index in the tensor; empty if it gives no strain. */
    Set<Integer> givenStrains();

    /** Whether the chain has a stage of this phase. */
    boolean has(Phase phase);

    /**
     * Makes the inner assessor again, for the material with these properties changed, as for a temperature or a finish that
     * differs from place to place. Call it within {@link Stage#wrap}, once for each of a few levels.
     *
     * @param properties values in the declared units. They act as if the user had given them, so estimates follow them and
     *     the factors apply to them. A {@code surfaceFactor} or {@code sizeFactor} multiplies the material's own.
     * @throws InputException if a value is impossible, or the criterion refuses it
     */
    Assessor calibrate(Map<String, Double> properties);

    /**
     * As {@link #calibrate}, for factors on the fatigue strength that differ from place to place. Call it within
     * {@link Stage#wrap}. The function may be called later, from any thread. It keeps each assessor that it makes, so
     * ask it for few different factors, and it throws an {@link InputException} if the criterion cannot apply them.
     *
     * @param properties as for {@link #calibrate}; often empty
     */
    Function<StrengthFactors, Assessor> factored(Map<String, Double> properties);

    /** The material with its surface and size factors, as it would be with these properties changed. Nothing is recorded. */
    MaterialData material(Map<String, Double> properties);

    /**
     * Another material, by the name or file that a user would give. It becomes an input of the run.
     *
     * @throws InputException if there is none, or its values are impossible
     */
    MaterialData findMaterial(String reference);

    /** Whether the criterion or a later stage has read this material property. Ask first thing in {@link Stage#wrap}. */
    boolean isRead(String property);

    /** Whether the criterion returns this quantity with its settings and this material. Ask within {@link Stage#wrap}. */
    boolean returns(String quantity);

    /** Withdraws the declared {@code homogeneous} for these settings: the output is not proportional to the load. */
    void loseProportionality();

    /** Says that the stage follows yielding, so that an elastic stress above the yield strength is not flagged. */
    void allowForYielding();

    /** Sets what the criterion gets from {@link Calibration#imposedStrains}. Call it within {@link Stage#prepare}. */
    void imposeStrains(Set<Integer> components);
}
