package org.striation.criterion.crackgrowth;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.striation.api.InputException;
import org.striation.toolkit.weld.WeldKeys;

/** The constants of a law of growth, in mm and MPa√mm: those that are given, over those of a named set. */
record GrowthConstants(WeldKeys keys) {
    static final String COEFFICIENT = "parisCoefficient";
    static final String EXPONENT = "parisExponent";
    /** 1 MPa√m in MPa√mm. */
    static final double ROOT_METRE = Math.sqrt(1000);

    private static final String LOWER = "lowerCoefficient";
    private static final String ALUMINIUM = "aluminium-7050";
    private static final Map<String, Named> SETS = Map.of(
            "steel-design",
            new Named(
                    "the design line of BS 7910 and IIW for steel in air, whose threshold was seen in one source only",
                    Map.of(COEFFICIENT, 5.21e-13, EXPONENT, 3.0, "threshold", 63.0)),
            "steel-mean",
            new Named(
                    "the two-stage mean line of BS 7910 for steel in air at R from 0.5, seen in one source only",
                    Map.of(COEFFICIENT, 5.86e-13, EXPONENT, 2.88, LOWER, 4.8e-18, "lowerExponent", 5.1)),
            ALUMINIUM,
            new Named(
                    "NASGRO's for aluminium 7050, seen in one source only; its Cth for R below 0 is not confirmed",
                    Map.of(
                            COEFFICIENT,
                            6.35e-10 * 1000 / Math.pow(ROOT_METRE, 2.5),
                            EXPONENT,
                            2.5,
                            "nasgroP",
                            1.0,
                            "nasgroQ",
                            1.0,
                            "toughness",
                            35.16 * ROOT_METRE,
                            "threshold",
                            0.8 * ROOT_METRE,
                            "constraint",
                            2.0,
                            "flowRatio",
                            0.3,
                            "intrinsicDepth",
                            0.0381,
                            "thresholdExponent",
                            2.2)));
    private static final Map<String, List<String>> OWN_KEYS = Map.of(
            "walker",
            List.of("walkerExponent"),
            "nasgro",
            List.of(
                    "nasgroP",
                    "nasgroQ",
                    "constraint",
                    "flowRatio",
                    "intrinsicDepth",
                    "thresholdExponent",
                    "negativeThresholdExponent"));

    private record Named(String source, Map<String, Double> values) {}

    /** Refuses a constant that is changed without the coefficient which was fitted with it. */
    void requireCoefficients() {
        for (String key : List.of(EXPONENT, "nasgroP", "nasgroQ", "constraint", "flowRatio")) {
            requireWith(key, COEFFICIENT);
        }
        requireWith("lowerExponent", LOWER);
        if (named().values().containsKey(LOWER)
                && changes(COEFFICIENT)
                && keys.text(LOWER).isEmpty()) {
            throw new InputException("the first stage of growthCurve would still cap the rate of your " + COEFFICIENT
                    + "; give " + LOWER + " too, or leave growthCurve out");
        }
    }

    private void requireWith(String key, String coefficient) {
        GrowthConstants shared = new GrowthConstants(new WeldKeys(keys.analysis(), Map.of()));
        boolean ofWeld = keys.own().containsKey(key)
                && shared.optional(key).isPresent()
                && !shared.optional(key).equals(optional(key));
        if (ofWeld && !keys.own().containsKey(coefficient)
                || named().values().containsKey(key)
                        && changes(key)
                        && keys.text(coefficient).isEmpty()) {
            throw new InputException(key + " is changed without " + coefficient + ", which holds only for the " + key
                    + " that it was fitted with; give both");
        }
    }

    /** Whether a key is given, and not as the named set has it. */
    private boolean changes(String key) {
        Double value = named().values().get(key);
        return keys.number(key).isPresent()
                && (value == null || keys.number(key).getAsDouble() != value);
    }

    /** Whether growth is that of the design line. A lower threshold only adds to it. */
    boolean isDesignLine() {
        return keys.is("growthCurve", "steel-design")
                && Stream.of(COEFFICIENT, EXPONENT, LOWER, "walkerExponent").noneMatch(this::changes)
                && number("threshold") <= named().values().getOrDefault("threshold", 0.0);
    }

    String law() {
        String law = keys.text("law").orElse(isAluminium() ? "nasgro" : "paris").toLowerCase(Locale.ROOT);
        OWN_KEYS.forEach((owner, names) -> names.stream()
                .filter(name -> !owner.equals(law) && keys.text(name).isPresent())
                .findFirst()
                .ifPresent(name -> {
                    throw new InputException(name + " has no effect on the law " + law + "; set law: " + owner);
                }));
        if (keys.text("growthCurve").isPresent() && isAluminium() != "nasgro".equals(law)) {
            throw new InputException(
                    "the constants of growthCurve: " + keys.text("growthCurve").orElseThrow() + " are not for the law "
                            + law + "; remove one of the two keys");
        }
        return law;
    }

    private boolean isAluminium() {
        return keys.is("growthCurve", ALUMINIUM);
    }

    boolean isForSteel() {
        return keys.text("growthCurve").isPresent() && !isAluminium();
    }

    private Named named() {
        return SETS.getOrDefault(keys.text("growthCurve").orElse("").toLowerCase(Locale.ROOT), new Named("", Map.of()));
    }

    /** Where the named set comes from; empty if there is none. */
    String source() {
        List<String> changed = named().values().keySet().stream()
                .filter(this::changes)
                .sorted()
                .toList();
        return named().source() + (changed.isEmpty() ? "" : ", but with your " + String.join(" and ", changed));
    }

    OptionalDouble optional(String key) {
        Double value = named().values().get(key);
        return keys.number(key).isPresent() || value == null ? keys.number(key) : OptionalDouble.of(value);
    }

    double number(String key) {
        return optional(key)
                .orElseThrow(
                        () -> new InputException("crack-growth needs " + key + "; set it, or name a set of constants"
                                + " with growthCurve. See: striation describe crack-growth"));
    }

    double negativeThresholdExponent() {
        return keys.number("negativeThresholdExponent")
                .orElseGet(() -> isAluminium() ? 0.1 : number("thresholdExponent"));
    }
}
