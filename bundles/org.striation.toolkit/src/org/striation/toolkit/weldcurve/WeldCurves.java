package org.striation.toolkit.weldcurve;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.striation.api.InputException;
import org.striation.api.Names;

/**
 * The database of weld curves.
 *
 * @since 0.1
 */
public final class WeldCurves {
    private static final List<String> SOURCES = List.of(
            "Its constants are not confirmed by any source that was seen; check them against the standard.",
            "Its constants were seen in one open source only; check them against the standard.",
            "Two independent open sources agree on its constants.");
    private static final List<WeldCurve> ALL = read();

    private WeldCurves() {}

    /** Every built-in curve, as an unmodifiable list. */
    public static List<WeldCurve> all() {
        return ALL;
    }

    /** The built-in curve of this id, in any letter case. */
    public static Optional<WeldCurve> find(String id) {
        return ALL.stream()
                .filter(curve -> curve.id().equalsIgnoreCase(id.strip()))
                .findFirst();
    }

    /**
     * The curve that a user means by an id, or by its constants, as in {@code class=85 slope=3}.
     *
     * @throws InputException if it is neither
     */
    public static WeldCurve of(String typed) {
        if (typed.contains("=")) {
            return OwnCurve.parse(typed);
        }
        return find(typed)
                .orElseThrow(() -> new InputException("unknown weld curve '" + typed + "'"
                        + Names.nearest(typed, ALL.stream().map(WeldCurve::id).toList())
                                .map(near -> "; did you mean '" + near + "'?")
                                .orElse(".")
                        + " See: striation list weld-curves"));
    }

    private static List<WeldCurve> read() {
        try (InputStream in = Objects.requireNonNull(WeldCurves.class.getResourceAsStream("weld-curves.csv"))) {
            List<String> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
            List<String> columns = List.of(lines.getFirst().split(","));
            return lines.stream()
                    .skip(1)
                    .map(line -> new Row(columns, List.of(line.split(",", -1))).curve())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private record Row(List<String> columns, List<String> cells) {
        WeldCurve curve() {
            double lowerSlope = optional("m2").orElse(number("m1"));
            WeldLine line = new WeldLine(
                    number("m1"),
                    number("logA1"),
                    optional("knee").orElse(Double.POSITIVE_INFINITY),
                    lowerSlope,
                    optional("logA2").orElse(number("logA1")),
                    "flat".equals(text("constantSlope"))
                            ? Double.POSITIVE_INFINITY
                            : optional("constantSlope").orElse(lowerSlope),
                    optional("cutoff").orElse(Double.POSITIVE_INFINITY));
            return new WeldCurve(
                    text("id"),
                    WeldCurve.Code.valueOf(text("code")),
                    text("edition"),
                    WeldCurve.Stress.valueOf(text("stress")),
                    text("metal"),
                    line,
                    text("referenceThickness").isEmpty()
                            ? Optional.empty()
                            : Optional.of(new WeldCurve.ThicknessRule(
                                    number("referenceThickness"), optional("thicknessExponent"))),
                    optional("sdLogN"),
                    number("deviations"),
                    (SOURCES.get((int) number("sources")) + " " + text("remark")).strip());
        }

        private String text(String column) {
            return cells.get(columns.indexOf(column));
        }

        private double number(String column) {
            return Double.parseDouble(text(column));
        }

        private OptionalDouble optional(String column) {
            return text(column).isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(number(column));
        }
    }
}
