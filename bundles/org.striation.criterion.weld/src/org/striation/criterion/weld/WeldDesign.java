package org.striation.criterion.weld;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.striation.api.InputException;
import org.striation.api.Numbers;
import org.striation.toolkit.weld.WeldKeys;
import org.striation.toolkit.weld.WeldStress.Family;
import org.striation.toolkit.weldcurve.WeldCurve;
import org.striation.toolkit.weldcurve.WeldCurve.Code;
import org.striation.toolkit.weldcurve.WeldCurve.Stress;
import org.striation.toolkit.weldcurve.WeldCurves;
import org.striation.toolkit.weldcurve.WeldLine;

/** The curves and factors of one weld, which hold along its whole toe. */
final class WeldDesign {
    private static final String DEVIATIONS = "standardDeviations";
    private static final WeldLine PARENT_METAL = WeldCurves.of("iiw-160").line();

    private final WeldKeys keys;
    private final Family family;
    private final OptionalDouble yieldPoint;
    private final CurveChoice curves;
    private final ThicknessEffect thickness;
    private final Resistance across;

    /** The resistances at one point of the toe. */
    record Resistances(Resistance across, Resistance shear, Resistance parallel) {}

    WeldDesign(WeldKeys keys, Family family, OptionalDouble yieldPoint, OptionalDouble modulus) {
        this.keys = keys;
        this.family = family;
        this.yieldPoint = yieldPoint;
        curves = CurveChoice.of(keys, family, modulus);
        thickness = new ThicknessEffect(keys, curves.across());
        across = resistance(curves.across());
        if (keys.number(DEVIATIONS).isPresent() && curves.across().scatter().isEmpty()) {
            throw new InputException(
                    "the scatter of the curve " + curves.across().id() + " is not known, so it cannot be" + " moved by "
                            + DEVIATIONS + "; set partialFactor");
        }
        if (keys.number("notchFactor").isPresent()
                && (family != Family.NOTCH || across.cap().isEmpty())) {
            throw new InputException(
                    "notchFactor only caps the notch curves of IIW, and multiplies no stress; remove it,"
                            + " and put a stress concentration into the load's scale");
        }
        curves.parallel().ifPresent(this::resistance);
    }

    private Resistance resistance(WeldCurve curve) {
        double shift = curve.scatter().isEmpty()
                ? 0
                : (keys.number(DEVIATIONS).orElse(curve.deviations()) - curve.deviations())
                        * curve.scatter().getAsDouble();
        return new Resistance(
                curve,
                cap(curve),
                curve.stress().isShear() ? MeanRule.NONE : MeanRule.of(keys, curve, yieldPoint),
                keys.number("partialFactor").orElse(1)
                        * Math.pow(10, shift / curve.line().slope()));
    }

    private Optional<Resistance.Cap> cap(WeldCurve curve) {
        if (curve.code() != Code.IIW || curve.stress().isShear()) {
            return Optional.empty();
        }
        OptionalDouble times = curve.stress() == Stress.NOTCH ? keys.number("notchFactor") : OptionalDouble.of(1);
        return times.isEmpty() ? Optional.empty() : Optional.of(new Resistance.Cap(PARENT_METAL, times.getAsDouble()));
    }

    /** @param modelled the plate's thickness in the model, if there is one */
    Resistances at(OptionalDouble modelled, double bendingRatio) {
        Resistance normal = across.times(thickness.factor(curves.across(), modelled, bendingRatio));
        return new Resistances(
                normal,
                curves.shear()
                        .map(curve -> resistance(curve).times(thickness.factor(curve, modelled, bendingRatio)))
                        .map(own -> new Resistance(own.curve(), own.cap(), MeanRule.NONE, own.factor()))
                        .orElse(new Resistance(
                                normal.curve(), normal.cap(), MeanRule.NONE, Math.sqrt(3) * normal.factor())),
                curves.parallel()
                        .map(curve -> resistance(curve).times(thickness.factor(curve, modelled, bendingRatio)))
                        .orElse(normal));
    }

    /** The factor on a range with the model's thickness and bending, over that with the keys which replace them. */
    double underrating(OptionalDouble modelled, double modelledBending, double bendingRatio) {
        return Stream.concat(
                        Stream.of(curves.across()), Stream.concat(curves.shear().stream(), curves.parallel().stream()))
                .mapToDouble(curve -> thickness.factorAt(curve, modelled, modelledBending)
                        / thickness.factor(curve, modelled, bendingRatio))
                .max()
                .orElseThrow();
    }

    WeldKeys keys() {
        return keys;
    }

    Family family() {
        return family;
    }

    CurveChoice curves() {
        return curves;
    }

    OptionalDouble yieldStrength() {
        return yieldPoint;
    }

    double designFatigueFactor() {
        return keys.number("designFatigueFactor").orElse(1);
    }

    double survival() {
        return WeldCurve.survival(keys.number(DEVIATIONS).orElse(curves.across().deviations()));
    }

    /** What a result rests on, in whole sentences. */
    List<String> statement(OptionalDouble modelled, double bendingRatio) {
        WeldCurve curve = curves.across();
        List<String> lines = new ArrayList<>();
        lines.add("The " + CurveChoice.words(family) + " is read on the curve " + named(curve)
                + " No compliance with a standard is claimed.");
        if (!curve.stress().isShear()) {
            lines.add(curves.shear()
                    .map(shear -> "Shear is read on " + named(shear))
                    .orElse("Shear times √3 is read on the same curve, since no shearCurve is given."));
            lines.add("The stress along the weld is read on "
                    + curves.parallel().map(WeldDesign::named).orElse("the curve for that across it."));
        }
        lines.add("Factors: " + String.join("; ", factors(modelled, bendingRatio)) + ".");
        if (curve.code() == Code.EUROCODE && family == Family.NOMINAL && yieldPoint.isEmpty()) {
            lines.add(
                    "The limit of 1.5 times the yield strength on a range was not checked, for want of a yieldStrength.");
        }
        return lines;
    }

    private List<String> factors(OptionalDouble modelled, double bendingRatio) {
        WeldCurve curve = curves.across();
        String capped = across.cap().isEmpty()
                ? "not capped by the parent metal, for want of a notchFactor"
                : "capped by FAT 160 with slope 5"
                        + (family == Family.NOTCH
                                ? " times notchFactor (a rule that is recalled, and not confirmed)"
                                : "");
        return Stream.of(
                        thickness.words(modelled, bendingRatio),
                        across.mean().words(),
                        curve.code() == Code.IIW && !curve.stress().isShear() ? capped : "",
                        "partial factor "
                                + Numbers.show(keys.number("partialFactor").orElse(1)),
                        "design fatigue factor " + Numbers.show(designFatigueFactor()),
                        (curve.scatter().isEmpty() ? "about " : "")
                                + Numbers.show(keys.number(DEVIATIONS).orElse(curve.deviations()))
                                + " standard deviations below the mean",
                        "failure at a damage sum of "
                                + (keys.analysis().isGiven("allowedDamage")
                                        ? keys.analysis().text("allowedDamage")
                                        : "1, which allowedDamage changes"))
                .filter(words -> !words.isEmpty())
                .toList();
    }

    private static String named(WeldCurve curve) {
        return (curve.summary() + ". " + curve.provenance()).strip();
    }
}
