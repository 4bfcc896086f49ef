package org.striation.toolkit.spectra;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.striation.api.InputException;
import org.striation.api.Names;
import org.striation.api.Numbers;
import org.striation.api.io.Signal;
import org.striation.api.io.SignalTable;

/**
 * A spectrum read from a table with a header such as {@code frequency [Hz],psd [g^2/Hz]}.
 *
 * @param name that of the column of levels
 * @param unit that of the column
 * @param spectrum per Hz, in the square of the unit of the unit's kind: MPa, mm/s², N or 1
 * @since 1.1
 */
public record SpectrumTable(String name, SpectrumUnit unit, Spectrum spectrum) {
    private static final Map<String, Double> HERTZ =
            Map.of("hz", 1.0, "cps", 1.0, "khz", 1e3, "rad/s", 0.5 / Math.PI, "rad/sec", 0.5 / Math.PI);
    private static final String FREQUENCY_NAMES = "(?i)f|fr[e\u00e9]q.*|omega|\u03c9";
    private static final String EXAMPLE = "as in 'frequency [Hz],psd [MPa^2/Hz]' or 'psd [g^2/Hz]'";

    /** Readers of tables leave a unit in the name if it has brackets of its own, or none around it. */
    private static final Pattern UNIT_IN_NAME =
            Pattern.compile("(.+?) ?\\[(.+)]|([^(]+?) ?\\((.+)\\)|(?:(.+?)[ _])?(\\S+)");

    /** So many rows at even steps are the lines of a Fourier transform. */
    private static final int MEASURED_ROWS = 12;

    /** Frequencies are often saved with few digits. */
    private static final double EVEN = 0.2;

    /** A column, with its name and unit told apart. */
    private record Column(String name, String unit, Signal signal) {
        static Column of(Signal signal) {
            String joined = signal.name() + "/" + signal.unit();
            if (joined.matches("(?i).*[2\u00b2]/hz")
                    && SpectrumUnit.findDensity(joined).isPresent()) {
                // A head that is only a unit, such as g2/Hz, was read as a name and a unit.
                return new Column(joined, joined, signal);
            }
            Matcher head = UNIT_IN_NAME.matcher(signal.name());
            if (signal.unit().isEmpty() && head.matches()) {
                int last = IntStream.of(2, 4, 6)
                        .filter(i -> head.group(i) != null)
                        .findFirst()
                        .orElseThrow();
                String unit = head.group(last);
                if (last == 2 || isDensity(unit) || HERTZ.containsKey(unit.toLowerCase(Locale.ROOT))) {
                    return new Column(head.group(last - 1) == null ? unit : head.group(last - 1), unit, signal);
                }
            }
            return new Column(signal.name(), signal.unit(), signal);
        }

        Optional<Double> hertz() {
            return Optional.ofNullable(HERTZ.get(unit.toLowerCase(Locale.ROOT)));
        }
    }

    /**
     * Whether a table holds a spectrum and no history: it has no time column, and either a column in the unit of a
     * density or a first column of frequencies.
     */
    public static boolean isSpectrum(SignalTable table) {
        List<Column> columns = columns(table);
        if (columns.size() < 2 || table.time().isPresent()) {
            return false;
        }
        Column first = columns.getFirst();
        return first.hertz().isPresent() && first.name.matches(FREQUENCY_NAMES + "|1|k?hz")
                || first.name.matches("(?i)fr[e\u00e9]q.*")
                || columns.stream().anyMatch(column -> isDensity(column.unit) || "psd".equalsIgnoreCase(column.name));
    }

    /**
     * Refuses a spectrum where the rows are to follow one another in time.
     *
     * @throws InputException if {@link #isSpectrum}
     */
    public static void requireHistory(SignalTable table) {
        if (isSpectrum(table)) {
            throw new InputException(
                    table.file().toString(),
                    "the table is a spectrum, so its rows are no history; assess it with the criterion spectral, or in a"
                            + " project name it as the psd of a 'random' load");
        }
    }

    /**
     * Reads one spectrum.
     *
     * @param column the name of the levels' column or its number from 1; empty if the table has only one
     * @param join {@code log-log} or {@code linear}. If it is empty or {@code auto}, twelve or more rows at even steps
     *     of frequency are taken as measured and joined linearly, and any other table on log-log axes.
     * @throws InputException if a column or a unit is missing or unknown, a level is negative or a frequency falls
     */
    public static SpectrumTable read(SignalTable table, Optional<String> column, Optional<String> join) {
        String file = table.file().toString();
        List<Column> columns = columns(table);
        Column frequency = frequencyColumn(file, columns);
        Column level = levelColumn(table, columns, frequency, column);
        SpectrumUnit unit = unit(file, level, frequency);
        double hertz = frequency.hertz().orElseThrow();
        double[] frequencies = Arrays.stream(frequencies(file, frequency.signal))
                .map(f -> f * hertz)
                .toArray();
        double[] levels =
                Arrays.stream(levels(level.signal)).map(g -> g * unit.factor()).toArray();
        if (levels.length != frequencies.length) {
            throw new InputException(file, "the columns differ in length; give a level for each frequency");
        }
        return new SpectrumTable(
                level.name, unit, new Spectrum(frequencies, levels, join(join.orElse("auto"), frequencies)));
    }

    /** The spectrum in the table's own unit, for a report to draw. */
    public InputSpectrum asInput(String title) {
        return new InputSpectrum(
                title,
                unit.name(),
                spectrum.frequencies(),
                spectrum.scaled(1 / unit.factor()).levels());
    }

    private static boolean isDensity(String unit) {
        return SpectrumUnit.looksLikeDensity(unit)
                || SpectrumUnit.findDensity(unit).isPresent();
    }

    private static List<Column> columns(SignalTable table) {
        return table.signals().stream().map(Column::of).toList();
    }

    private static Column frequencyColumn(String file, List<Column> columns) {
        return columns.stream()
                .filter(column -> column.hertz().isPresent())
                .findFirst()
                .orElseThrow(() -> new InputException(
                        file,
                        columns.stream()
                                        .filter(column -> column.name.matches(FREQUENCY_NAMES))
                                        .findFirst()
                                        .map(column -> "column '" + column.name + "' needs the unit Hz, kHz or rad/s"
                                                + (column.unit.isEmpty() ? "" : ", not '" + column.unit + "'"))
                                        .orElse("a spectrum needs a column of frequencies")
                                + "; write the units in the header, " + EXAMPLE));
    }

    private static Column levelColumn(
            SignalTable table, List<Column> columns, Column frequency, Optional<String> wanted) {
        List<Column> others =
                columns.stream().filter(column -> !column.equals(frequency)).toList();
        List<Column> withUnit =
                others.stream().filter(column -> !column.unit.isEmpty()).toList();
        List<Column> found = wanted.map(name -> {
                    List<Column> named = others.stream()
                            .filter(column -> column.name.equals(name))
                            .toList();
                    return named.size() == 1 ? named : List.of(Column.of(table.column(name)));
                })
                .orElse(
                        withUnit.size() == 1
                                        && others.stream()
                                                .allMatch(column -> withUnit.contains(column) || isText(column))
                                ? withUnit
                                : others);
        if (found.size() != 1 || found.contains(frequency)) {
            throw new InputException(
                    table.file().toString(),
                    others.isEmpty()
                            ? "a spectrum needs a column of levels beside the frequencies, " + EXAMPLE
                            : "name the column of levels to use: "
                                    + String.join(
                                            ", ",
                                            others.stream().map(Column::name).toList()));
        }
        return found.getFirst();
    }

    /** Whether a column holds remarks. One of numbers may be the spectrum that is meant. */
    private static boolean isText(Column column) {
        return column.signal.cells().stream()
                .allMatch(cell -> Numbers.parse(cell).isEmpty());
    }

    private static SpectrumUnit unit(String file, Column level, Column frequency) {
        if (level.unit.isEmpty()) {
            throw new InputException(
                    file, "column '" + level.name + "' has no unit; write it in the header, " + EXAMPLE);
        }
        try {
            SpectrumUnit unit = SpectrumUnit.ofDensity(level.unit);
            if (unit.hidesBandwidth() && frequency.hertz().orElseThrow() < 1) {
                throw new InputException("beside frequencies in rad/s, '" + level.unit + "' may be per Hz or per rad/s;"
                        + " write a unit such as (m/s^2)^2/Hz or (m/s^2)^2/(rad/s)");
            }
            return unit;
        } catch (InputException e) {
            throw new InputException(file + ": column '" + level.name + "'", e);
        }
    }

    private static double[] frequencies(String file, Signal column) {
        double[] values = column.values();
        for (int row = 0; row < values.length; row++) {
            if (values[row] < 0) {
                throw new InputException(
                        column.place(row),
                        "the frequency is negative; give a one-sided spectrum,"
                                + " which has twice the levels of a two-sided one and no negative frequencies");
            }
            if (row > 0 && values[row] < values[row - 1]) {
                throw new InputException(
                        column.place(row),
                        "the frequency falls from " + Numbers.show(values[row - 1]) + " to " + Numbers.show(values[row])
                                + "; sort the rows by rising frequency");
            }
        }
        if (values.length < 2 || values[0] == values[values.length - 1]) {
            throw new InputException(file, "a spectrum needs rows at two or more frequencies; it is zero outside them");
        }
        return values;
    }

    private static double[] levels(Signal column) {
        double[] values = column.values();
        for (int row = 0; row < values.length; row++) {
            if (values[row] < 0) {
                throw new InputException(
                        column.place(row),
                        "the level " + Numbers.show(values[row])
                                + " is negative; give the density itself, not decibels or a slope");
            }
        }
        return values;
    }

    private static Spectrum.Join join(String typed, double... frequencies) {
        return switch (typed) {
            case "log-log" -> Spectrum.Join.LOG_LOG;
            case "linear" -> Spectrum.Join.LINEAR;
            case "auto" -> isMeasured(frequencies) ? Spectrum.Join.LINEAR : Spectrum.Join.LOG_LOG;
            default -> throw new InputException(Names.unknown("join", typed, List.of("auto", "log-log", "linear")));
        };
    }

    /** Log-log axes would lose variance between the scattered lines of a measurement. */
    private static boolean isMeasured(double... frequencies) {
        int last = frequencies.length - 1;
        double step = (frequencies[last] - frequencies[0]) / last;
        return frequencies.length >= MEASURED_ROWS
                && IntStream.range(0, last)
                        .allMatch(i -> Math.abs(frequencies[i + 1] - frequencies[i] - step) <= EVEN * step);
    }
}
