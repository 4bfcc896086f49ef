package org.striation.criterion.spectral;

import java.util.Locale;
import java.util.OptionalDouble;
import org.striation.api.InputException;
import org.striation.api.criterion.Calibration;
import org.striation.toolkit.curves.MinerRule;
import org.striation.toolkit.curves.SnCurve;
import org.striation.toolkit.spectra.CycleDamage;
import org.striation.toolkit.stresslife.StressLifeModel;

/**
 * What the material bears of the assessed stress. For shear, the curve and the limit are those of twice the shear stress.
 *
 * @param limit the fatigue limit as a fully reversed amplitude; 0 if none is known
 * @param damage that of a cycle of the assessed stress itself, without a mean
 */
record Metal(StressLifeModel model, SnCurve curve, double limit, CycleDamage damage) {
    private static final String COEFFICIENT = "shearFatigueStrengthCoefficient";
    private static final String EXPONENT = "shearFatigueStrengthExponent";

    static Metal of(Calibration calibration, Measure measure) {
        StressLifeModel model = new StressLifeModel(calibration, "spectral");
        SnCurve tension = model.curve()
                .orElseThrow(() -> new InputException(
                        "spectral needs an S-N curve, since a random stress exceeds any fatigue limit now and then; give the material"
                                + " fatigueStrengthCoefficient and fatigueStrengthExponent, or snRange (or snAmplitude) with snCycles"
                                + " and snSlope, or snTable"));
        if (measure != Measure.SHEAR) {
            return new Metal(model, tension, model.limit(), CycleDamage.of(tension));
        }
        SnCurve torsion = torsion(calibration, tension, model.limit());
        double limit = torsion.knee() > 0 ? torsion.knee() : model.limit() * ratio(torsion, tension);
        return new Metal(model, torsion, limit, CycleDamage.of(torsion).times(measure.uniaxial()));
    }

    /** The strength on this curve over that in tension, at a million cycles. */
    double overTension() {
        return ratio(curve, model.curve().orElseThrow());
    }

    private static double ratio(SnCurve curve, SnCurve other) {
        return curve.strength(1e6) / other.strength(1e6);
    }

    private static SnCurve torsion(Calibration calibration, SnCurve tension, double tensionLimit) {
        MinerRule miner =
                MinerRule.valueOf(calibration.parameters().text("miner").toUpperCase(Locale.ROOT));
        double twice = Measure.SHEAR.uniaxial();
        OptionalDouble limit = calibration.optionalProperty("torsionLimit");
        if (calibration.optionalProperty(COEFFICIENT).isPresent()
                || calibration.optionalProperty(EXPONENT).isPresent()) {
            SnCurve line = SnCurve.straight(
                    twice * calibration.property(COEFFICIENT), 0.5, Math.max(1, -1 / calibration.property(EXPONENT)));
            if (limit.isPresent()) {
                return line.withKnee(twice * limit.getAsDouble(), miner);
            }
            return tension.knee() > 0 ? line.withKnee(line.strength(1 / tension.damage(tension.knee())), miner) : line;
        }
        double factor = twice
                * (limit.isPresent() && tensionLimit > 0
                        ? limit.getAsDouble() / tensionLimit
                        : calibration
                                .optionalProperty("torsionRatio")
                                .orElseThrow(
                                        () -> new InputException(
                                                "stress=shear needs a torsion curve; give the material " + COEFFICIENT
                                                        + " and " + EXPONENT
                                                        + ", or torsionLimit beside a fatigue limit in tension, or torsionRatio (0.577 by von Mises)")));
        SnCurve parallel = tension.parallel(factor);
        return (tension.knee() > 0 ? parallel.withKnee(factor * tension.knee(), miner) : parallel)
                .withLowCycleLine(factor * tension.lowCycleAmplitude(), factor * tension.strength(1));
    }

    /** The damage of a cycle of the assessed stress about a mean. */
    CycleDamage under(double mean) {
        return damage.under(model.rule(), mean);
    }
}
