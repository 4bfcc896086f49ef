package org.striation.toolkit.spectra;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.striation.api.InputException;
import org.striation.api.UnitTable;

/**
 * The unit of a spectral density or of an amplitude, as people type it.
 *
 * @param name as it was typed
 * @param kind what is measured
 * @param factor turns a value into the kind's {@link Kind#unit}; for a density, into its square per Hz
 * @since 1.1
 */
public record SpectrumUnit(String name, Kind kind, double factor) {
    /** Standard gravity in mm/s². */
    public static final double GRAVITY = 9806.65;

    private static final double POUND = 0.45359237 * GRAVITY / 1000;
    private static final Map<String, Double> FORCES =
            Map.of("n", 1.0, "dan", 10.0, "kn", 1e3, "lbf", POUND, "lb", POUND, "kip", 1e3 * POUND);
    private static final String LENGTH = "(mm|cm|m|in|ft)";
    private static final Pattern ACCELERATION = Pattern.compile(LENGTH + "(?:/s2|/s/s|s-2)");
    private static final Pattern STRESS = Pattern.compile("[kmg]?pa|[pk]si|n/mm?2");
    private static final Pattern PER_HERTZ = Pattern.compile("(.*?)(?:/hz|/\\(hz\\)|hz-1)");
    private static final Pattern PER_RADIAN = Pattern.compile("(.*?)(?:/\\(rad/s\\)|/rad/s|s/rad)");

    /** An acceleration squared per Hz with the seconds cancelled. */
    private static final Pattern CANCELLED = Pattern.compile(LENGTH + "2(?:/s3|s-3)");

    /** A quotient whose parts are squared one by one, as in m2/s4. */
    private static final Pattern SQUARED_PARTS = Pattern.compile("\\(?([a-z]+)2/([a-z]+)4\\)?");

    private static final Pattern SQUARED = Pattern.compile("\\((.+)\\)2|([a-z]+|1)2|1|-");

    /** What a spectrum measures. */
    public enum Kind {
        /** In MPa. */
        STRESS("MPa"),
        /** In mm/s². */
        ACCELERATION("mm/s^2"),
        /** In N. */
        FORCE("N"),
        /** A plain number that multiplies a load case. */
        FACTOR("1");

        private final String unit;

        Kind(String unit) {
            this.unit = unit;
        }

        /** The unit to which values are converted. */
        public String unit() {
            return unit;
        }
    }

    /**
     * The unit of a one-sided density, such as g^2/Hz, (m/s²)²/Hz, m2/s3, MPa^2/(rad/s) or 1/Hz.
     *
     * @throws InputException if it is unknown
     */
    public static SpectrumUnit ofDensity(String typed) {
        boolean root = plain(typed).matches(".*(sqrt|\u221a|hz0\\.5|rthz).*");
        return findDensity(typed)
                .orElseThrow(() -> new InputException("unknown unit of a spectrum '" + typed + "'; "
                        + (root ? "square the levels, and " : "")
                        + "give a power spectral density in a unit such as MPa^2/Hz, g^2/Hz, (m/s^2)^2/Hz,"
                        + " N^2/Hz, 1/Hz or MPa^2/(rad/s)"));
    }

    /**
     * The unit of an amplitude, such as g, m/s^2, kN, MPa or 1.
     *
     * @throws InputException if it is unknown
     */
    public static SpectrumUnit ofAmplitude(String typed) {
        return base(typed, plain(typed))
                .orElseThrow(() -> new InputException("unknown unit of an amplitude '" + typed
                        + "'; use one such as g, m/s^2, mm/s^2, in/s^2, N, kN, lbf, MPa or 1"));
    }

    /** Whether the text has the form of a density's unit, known or not. */
    static boolean looksLikeDensity(String typed) {
        String text = plain(typed);
        return text.matches(".*2\\)?(/hz|/\\(hz\\)|hz-1|/\\(rad/s\\)|/rad/s|s/rad)|1/hz");
    }

    /** Whether the name leaves open if the density is per Hz or per rad/s. It is then taken per Hz. */
    boolean hidesBandwidth() {
        return CANCELLED.matcher(plain(name)).matches();
    }

    static Optional<SpectrumUnit> findDensity(String typed) {
        String text = plain(typed);
        Matcher cancelled = CANCELLED.matcher(text);
        if (cancelled.matches()) {
            return base(typed, cancelled.group(1) + "/s2").map(unit -> unit.squared(1));
        }
        Matcher hertz = PER_HERTZ.matcher(text);
        if (hertz.matches()) {
            return root(typed, hertz.group(1)).map(unit -> unit.squared(1));
        }
        Matcher radian = PER_RADIAN.matcher(text);
        return radian.matches()
                ? root(typed, radian.group(1)).map(unit -> unit.squared(2 * Math.PI))
                : Optional.empty();
    }

    private SpectrumUnit squared(double perHertz) {
        return new SpectrumUnit(name, kind, factor * factor * perHertz);
    }

    private static Optional<SpectrumUnit> root(String typed, String square) {
        Matcher parts = SQUARED_PARTS.matcher(square);
        if (parts.matches()) {
            return base(typed, parts.group(1) + "/" + parts.group(2) + "2");
        }
        Matcher whole = SQUARED.matcher(square.replaceFirst("^\\(([a-z]+2)\\)$", "$1"));
        if (!whole.matches()) {
            return Optional.empty();
        }
        String inner = whole.group(1) == null ? whole.group(2) : whole.group(1);
        return base(typed, inner == null ? "1" : inner);
    }

    private static Optional<SpectrumUnit> base(String typed, String text) {
        Matcher acceleration = ACCELERATION.matcher(text);
        if (acceleration.matches()) {
            return Optional.of(new SpectrumUnit(typed, Kind.ACCELERATION, UnitTable.length(acceleration.group(1))));
        }
        if (text.matches("g|gn|grms")) {
            return Optional.of(new SpectrumUnit(typed, Kind.ACCELERATION, GRAVITY));
        }
        if (STRESS.matcher(text).matches()) {
            return Optional.of(new SpectrumUnit(typed, Kind.STRESS, UnitTable.stress(text)));
        }
        return text.matches("[1-]")
                ? Optional.of(new SpectrumUnit(typed, Kind.FACTOR, 1))
                : Optional.ofNullable(FORCES.get(text)).map(factor -> new SpectrumUnit(typed, Kind.FORCE, factor));
    }

    /** In lower case, without blanks and signs for powers and products. */
    private static String plain(String typed) {
        return Normalizer.normalize(typed, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('\u2212', '-')
                .replace("sec", "s")
                .replaceAll("[\\s^*\u00b7]", "");
    }
}
