package org.striation.mechanics.plasticity;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;

/**
 * Estimates stress and strain at a notch from the elastic stress, by the pseudo-stress method. The notch rule turns the
 * cyclic curve into a curve of elastic stress over plastic strain. A yield surface that hardens along that curve follows
 * the elastic history and gives the plastic strain, and the material's own back stresses then give the stress. So
 * memory and non-proportional flow are those of the plasticity model, and a uniaxial history obeys the rule exactly.
 */
public final class NotchCorrection {
    private final PlasticMaterial material;
    private final Hardening structural;

    /** What stays equal between the elastic and the elastic-plastic notch, in von Mises terms. */
    public enum Rule {
        /** The product of stress and strain. */
        NEUBER,
        /** The strain energy density. */
        GLINKA
    }

    /**
     * Prepares the correction of a material. It can then serve many threads.
     *
     * @throws IllegalArgumentException unless the material's hardening has {@link Hardening.Recovery#THRESHOLD}
     */
    public NotchCorrection(PlasticMaterial material, Rule rule) {
        Hardening given = material.hardening();
        if (given.recovery() != Hardening.Recovery.THRESHOLD) {
            throw new IllegalArgumentException("Without thresholds a notch has no memory, and ratchets for ever");
        }
        double modulus = material.elasticity().youngsModulus();
        Hardening real = withKnots(given, material.elasticity());
        double[] knots =
                IntStream.range(0, real.terms()).mapToDouble(real::range).toArray();
        structural = HardeningFit.withThresholds(
                strain -> {
                    double stress = real.amplitude(strain);
                    double plastic = rule == Rule.NEUBER ? stress * strain : 2 * work(real, strain);
                    return Math.sqrt(stress * stress + modulus * plastic);
                },
                knots);
        this.material = new PlasticMaterial(material.elasticity(), material.surface(), real);
    }

    /**
     * Prepares a correction that knows the limit load. The hardening is fitted anew to the rule's cyclic curve, from the
     * material's yield stress on, and has thresholds.
     *
     * @since 1.1
     */
    public NotchCorrection(LimitLoadRule rule, PlasticMaterial material) {
        CyclicCurve curve = rule.curve();
        double yieldStress = material.hardening().yieldStress();
        DoubleUnaryOperator stress = strain -> curve.stressFrom(yieldStress, strain);
        // Near the limit load a small error in load is a large one in strain, so the knots lie twice as close.
        double[] knots = halved(HardeningFit.knots(stress, material.elasticity()));
        structural = HardeningFit.withThresholds(
                strain -> {
                    double onCurve = curve.stress(strain);
                    return stress.applyAsDouble(strain) + rule.load(onCurve) - onCurve;
                },
                knots);
        this.material = new PlasticMaterial(
                material.elasticity(), material.surface(), HardeningFit.withThresholds(stress, knots));
    }

    private static double[] halved(double... knots) {
        return IntStream.range(0, 2 * knots.length - 1)
                .mapToDouble(i -> Math.sqrt(knots[i / 2] * knots[(i + 1) / 2]))
                .toArray();
    }

    /** Even a straight hardening line bends under a notch rule, so it too needs knots. */
    private static Hardening withKnots(Hardening law, Elasticity elasticity) {
        return law.terms() > 0
                ? law
                : HardeningFit.withThresholds(law::amplitude, HardeningFit.knots(law::amplitude, elasticity));
    }

    private static double work(Hardening law, double strain) {
        double work = (law.yieldStress() + law.modulus(law.terms()) * strain / 2) * strain;
        for (int k = 0; k < law.terms(); k++) {
            double rise = Math.min(strain, law.range(k));
            work += law.modulus(k) * rise * (strain - rise / 2);
        }
        return work;
    }

    /**
     * A new, unloaded point, to be moved along this history of elastic stress in MPa. The normal stress on the least
     * loaded plane of the history keeps its elastic value, which keeps a free surface free.
     */
    public MaterialPoint point(TensorHistory elastic) {
        return new MaterialPoint(material, Control.stress(), structural, leastLoaded(elastic));
    }

    private static double[] leastLoaded(TensorHistory history) {
        double[] stress = new double[Tensors.SIZE];
        double[] square = new double[Tensors.SIZE];
        for (int step = 0; step < history.steps(); step++) {
            history.at(step, stress, 0);
            for (int i = 0; i < 3; i++) {
                double normal = stress[i];
                double next = stress[3 + i];
                double previous = stress[3 + (i + 2) % 3];
                square[i] += normal * normal + next * next + previous * previous;
                square[3 + i] += next * (normal + stress[(i + 1) % 3]) + previous * stress[3 + (i + 1) % 3];
            }
        }
        return JacobiRotations.principalAxes(square)[2];
    }
}
