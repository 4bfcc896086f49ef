package org.striation.stage.plasticity;

import java.util.Optional;
import java.util.OptionalDouble;
import org.striation.api.criterion.Flag;
import org.striation.api.criterion.Location;
import org.striation.api.criterion.Outcome;
import org.striation.api.material.CyclicProperties;
import org.striation.api.provisional.stage.StageContext;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.path.MeanStress;
import org.striation.mechanics.plasticity.CyclicCurve;
import org.striation.mechanics.plasticity.Peaks;

/**
 * The plasticity model derives torsion from the axial cyclic curve by von Mises. This flags locations that yield in shear
 * where the material's own torsion curve says otherwise.
 */
final class TorsionCurveCheck {
    private static final Flag UNDERRATED = new Flag(
            "torsion-curve-differs",
            "the location yields in shear, where the material's cyclic curve in torsion differs from the axial one under von"
                    + " Mises, which the plasticity model follows: the life may be too long; give stress and strain, or a"
                    + " cyclic curve that matches the torsion one");
    private static final Flag OVERRATED = new Flag(
            "torsion-curve-stiffer",
            "the location yields in shear, where the material's cyclic curve in torsion is stiffer than the axial one under"
                    + " von Mises, which the plasticity model follows: the shear strain is too high and the life may be"
                    + " much too short; give stress and strain, or a cyclic curve that matches the torsion one");
    private static final double ROOT3 = Math.sqrt(3);
    /** Curves that differ by less than this share in stress agree within the scatter of their tests. */
    private static final double AGREEMENT = 0.05;

    private final Optional<CyclicCurve> torsion;
    private final CyclicCurve axial;
    private final double modulus;
    private final double noticeable;
    private final boolean stressFollows;

    /** @param stressFollows whether the model's stress decides the life, so that too soft a curve is unsafe as well */
    TorsionCurveCheck(StageContext context, CyclicProperties properties, boolean stressFollows) {
        this.stressFollows = stressFollows;
        axial = properties.cyclicCurve();
        modulus = properties.elasticity().youngsModulus();
        noticeable = axial.stressAtShare(properties.elasticity(), PlasticResponses.NOTICEABLE);
        OptionalDouble coefficient = context.optionalProperty("shearCyclicStrengthCoefficient");
        OptionalDouble exponent = coefficient.isPresent()
                ? context.optionalProperty("shearCyclicHardeningExponent")
                : OptionalDouble.empty();
        torsion = exponent.isPresent()
                ? Optional.of(new CyclicCurve(coefficient.getAsDouble(), exponent.getAsDouble()))
                : Optional.empty();
    }

    /** Returns the location, whose stress is the model's. */
    Location checked(Location actual, Outcome outcome) {
        if (torsion.isEmpty() || !Peaks.exceedsVonMises(actual.stress(), noticeable)) {
            return actual;
        }
        double[] mean = MeanStress.of(actual.stress());
        double[] values = actual.stress().values();
        double[] swing = new double[Tensors.SIZE];
        double[] principal = new double[3];
        double amplitude = 0;
        double shear = 0;
        for (int at = 0; at < values.length; at += Tensors.SIZE) {
            for (int i = 0; i < swing.length; i++) {
                swing[i] = values[at + i] - mean[i];
            }
            double size = Tensors.vonMises(swing, 0);
            amplitude = Math.max(amplitude, size);
            if (size > ROOT3 * shear && !isBelow(swing, 1, shear) && !isBelow(swing, -1, shear)) {
                // Pure shear is what opposite principal stresses have in common.
                Tensors.principal(swing, 0, principal);
                shear = Math.max(shear, Math.min(principal[0], -principal[2]));
            }
        }
        if (amplitude > noticeable) {
            flag(torsion.get(), amplitude, Math.min(1, ROOT3 * shear / amplitude), outcome);
        }
        return actual;
    }

    /** Whether all principal values, times a sign, are below a level. Sylvester's criterion spares finding them. */
    private static boolean isBelow(double[] t, double sign, double level) {
        double xx = level - sign * t[0];
        double yy = level - sign * t[1];
        double zz = level - sign * t[2];
        double minor = xx * yy - t[3] * t[3];
        return xx > 0 && minor > 0 && minor * zz - xx * t[4] * t[4] - yy * t[5] * t[5] > 2 * sign * t[3] * t[4] * t[5];
    }

    private void flag(CyclicCurve curve, double amplitude, double shearShare, Outcome outcome) {
        double plasticStrain = axial.plasticStrain(amplitude);
        double ratio = ROOT3 * curve.stress(ROOT3 * plasticStrain) / amplitude;
        // However stiff the true curve is, it is no stiffer than Hooke's law.
        double difference = ratio < 1 ? 1 / ratio : Math.min(ratio, 1 + modulus * plasticStrain / amplitude);
        double factor = 1 + shearShare * (difference - 1);
        if (factor <= 1 + AGREEMENT) {
            return;
        }
        if (ratio < 1 || stressFollows) {
            outcome.flag(UNDERRATED, factor);
        } else {
            outcome.flag(OVERRATED);
        }
    }
}
