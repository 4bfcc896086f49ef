package org.striation.toolkit.stresslife;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.striation.api.QuantitySpec;
import org.striation.api.criterion.Assessor;
import org.striation.api.criterion.Calibration;
import org.striation.api.criterion.Outcome;
import org.striation.api.criterion.StaticStrength;
import org.striation.toolkit.curves.MeanStressRule;
import org.striation.toolkit.curves.MinerSum;
import org.striation.toolkit.curves.SnCurve;

/**
 * A material's S-N curve and mean stress rule, and the assessors that count a history on them. A criterion that uses it
 * declares the parameters {@code meanStress} and {@code miner}, and the properties, quantities and flags of {@code
 * stress-life}. Stresses are in MPa. Immutable.
 *
 * @since 1.1
 */
public final class StressLifeModel {
    /** The quantities that give the normal of the critical plane. */
    public static final List<String> NORMAL = PlaneAssessor.NORMAL;

    private final Strength strength;
    private final ChosenCounter counter;
    private final ShearCheck shear;

    /**
     * Reads the material, and omits the quantities that it cannot give.
     *
     * @param criterion the name by which messages call the criterion
     * @throws org.striation.api.InputException if the material has neither a curve nor a fatigue limit
     */
    public StressLifeModel(Calibration calibration, String criterion) {
        strength = Strength.of(calibration, criterion);
        if (strength.curve().isEmpty()) {
            calibration.omit(QuantitySpec.LIFE);
            calibration.omit(QuantitySpec.DAMAGE);
        }
        if (!strength.hasLimit()) {
            calibration.omit(QuantitySpec.FATIGUE_INDEX);
        }
        counter = ChosenCounter.of(calibration);
        shear = ShearCheck.of(calibration, strength);
    }

    /** Counts the normal stress on the most damaged plane, and sets {@link #NORMAL}. */
    public Assessor onCriticalPlane() {
        return new PlaneAssessor(strength, counter, shear);
    }

    /** Counts the von Mises stress with the sign of the hydrostatic stress. */
    public Assessor ofSignedVonMises() {
        return new SignedAssessor(SignedStress.VON_MISES, strength, counter, shear);
    }

    /** Counts the principal stress of the greatest size. */
    public Assessor ofAbsolutePrincipal() {
        return new SignedAssessor(SignedStress.PRINCIPAL, strength, counter, shear);
    }

    /** The curve; empty if the material has only a fatigue limit. */
    public Optional<SnCurve> curve() {
        return strength.curve();
    }

    /** The rule that the user chose. */
    public MeanStressRule rule() {
        return strength.rule();
    }

    /** The rule by which an ignored mean is judged if the user chose none, and else the user's. */
    public MeanStressRule boundingRule() {
        return strength.boundingRule();
    }

    /** The fatigue limit as a fully reversed amplitude; 0 if none is known. */
    public double limit() {
        return strength.limit();
    }

    /** What the material bears once. */
    public StaticStrength ultimate() {
        return strength.ultimate();
    }

    /** The stress that meets the strengths in both tension and torsion, from the principal and the von Mises stress. */
    public double equivalent(double principal, double vonMises) {
        return principal + shear.ductility() * (vonMises - principal);
    }

    /** How many times a second normal stress may make the first more damaging, from the size of the trace over it. */
    public static double biaxialFactor(double traceShare) {
        return CombinedStressCheck.biaxialFactor(traceShare);
    }

    /**
     * Raises {@code mean-ignored} if the user chose no rule and one would matter.
     *
     * @param amplitude that of the largest cycle
     * @param mean its mean
     * @param cycles adds all cycles to a sum, and returns it
     */
    public void checkIgnoredMean(double amplitude, double mean, UnaryOperator<MinerSum> cycles, Outcome outcome) {
        strength.ignoredMean()
                .ifPresent(ignored ->
                        ignored.check(amplitude, ignored.equivalent(amplitude, mean), List.of(cycles), outcome));
    }
}
