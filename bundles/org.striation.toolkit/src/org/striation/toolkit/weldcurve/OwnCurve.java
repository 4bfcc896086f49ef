package org.striation.toolkit.weldcurve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.striation.api.InputException;
import org.striation.api.Names;
import org.striation.api.Numbers;
import org.striation.api.ParameterSpec;
import org.striation.toolkit.Probability;

/** Reads a user's own curve from its constants, such as {@code class=85 slope=3 knee=1e7 lowerSlope=5}. */
final class OwnCurve {
    private static final String KNEE = "knee";
    private static final String CONSTANT_SLOPE = "constantSlope";
    private static final String LOWER_SLOPE = "lowerSlope";
    private static final String REFERENCE = "referenceThickness";
    private static final String EXPONENT = "thicknessExponent";
    private static final List<String> KEYS = List.of(
            "class",
            "cycles",
            "slope",
            KNEE,
            LOWER_SLOPE,
            CONSTANT_SLOPE,
            "cutoff",
            "stress",
            REFERENCE,
            EXPONENT,
            "sdLogN",
            "survival");
    /** In the order of {@link WeldCurve.Stress}. */
    private static final List<String> STRESSES =
            List.of("normal", "shear", "notch", "notch-shear", "tubular", "structural");

    private final Map<String, String> values = new HashMap<>();

    private OwnCurve(String typed) {
        for (String pair : typed.strip().replaceAll("\\s*=\\s*", "=").split("[\\s;]+|,(?=\\s*\\p{Alpha})\\s*")) {
            String[] parts = pair.split("=", 2);
            String key = KEYS.stream()
                    .filter(parts[0]::equalsIgnoreCase)
                    .findFirst()
                    .orElseThrow(() -> new InputException(Names.unknown("constant", parts[0], KEYS)));
            if (parts.length < 2 || values.put(key, parts[1]) != null) {
                throw new InputException("give " + key + " once, as " + key + "=VALUE");
            }
        }
    }

    static WeldCurve parse(String typed) {
        try {
            return new OwnCurve(typed).curve(typed.strip());
        } catch (InputException e) {
            throw new InputException("the curve '" + typed.strip() + "'", e);
        }
    }

    private WeldCurve curve(String id) {
        requireWith(EXPONENT, REFERENCE);
        requireWith(REFERENCE, EXPONENT);
        String stress = ParameterSpec.choice("stress", STRESSES, "").check(values.getOrDefault("stress", "normal"));
        double survival = Probability.parse("survival", values.getOrDefault("survival", "0.5"));
        return new WeldCurve(
                "'" + id + "'",
                WeldCurve.Code.OWN,
                "the user's own",
                WeldCurve.Stress.values()[STRESSES.indexOf(stress)],
                "",
                line(),
                values.containsKey(REFERENCE)
                        ? Optional.of(new WeldCurve.ThicknessRule(number(REFERENCE, 1, 200), optional(EXPONENT, 0, 1)))
                        : Optional.empty(),
                optional("sdLogN", 0.01, 1),
                WeldCurve.NORMAL_LAW.inverseCumulativeProbability(survival),
                "");
    }

    private WeldLine line() {
        requireWith(LOWER_SLOPE, KNEE);
        requireWith(KNEE, LOWER_SLOPE);
        requireWith(CONSTANT_SLOPE, KNEE);
        double slope = number("slope", 1, 30);
        double cycles = optional("cycles", 1, 1e12).orElse(WeldLine.CLASS_CYCLES);
        double logA = Math.log10(cycles) + slope * Math.log10(number("class", 1, 5000));
        // The class must lie on the upper branch, since it fixes that.
        double knee = optional(KNEE, cycles, 1e12).orElse(Double.POSITIVE_INFINITY);
        double lower = optional(LOWER_SLOPE, slope, 100).orElse(slope);
        return new WeldLine(
                slope,
                logA,
                knee,
                lower,
                Double.isFinite(knee) ? Math.log10(knee) + lower / slope * (logA - Math.log10(knee)) : logA,
                "flat".equalsIgnoreCase(values.get(CONSTANT_SLOPE))
                        ? Double.POSITIVE_INFINITY
                        : optional(CONSTANT_SLOPE, lower, 100).orElse(lower),
                optional("cutoff", Double.isFinite(knee) ? knee : cycles, 1e12).orElse(Double.POSITIVE_INFINITY));
    }

    private void requireWith(String given, String needed) {
        if (values.containsKey(given) && !values.containsKey(needed)) {
            throw new InputException(given + " needs " + needed + "=VALUE beside it");
        }
    }

    private double number(String key, double least, double most) {
        return optional(key, least, most).orElseThrow(() -> new InputException("it needs " + key + "=VALUE"));
    }

    private OptionalDouble optional(String key, double least, double most) {
        String typed = values.get(key);
        return typed == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(Numbers.require(
                        key, ParameterSpec.number(key, "", "", least, most, "").check(typed)));
    }
}
