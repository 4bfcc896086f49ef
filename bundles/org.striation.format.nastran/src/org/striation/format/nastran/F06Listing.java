package org.striation.format.nastran;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.striation.api.io.ModalListing;
import org.striation.api.io.ModalListing.Row;
import org.striation.toolkit.files.PrintedLines;

/** The eigenvalues of an {@code .f06} file, and the tables of {@code MEFFMASS}. Of repeated tables the last holds. */
final class F06Listing {
    private static final int EIGENVALUE_COLUMNS = 7;
    private static final int MOTIONS = 6;
    /** The mode and its frequency stand before the six motions. */
    private static final int LEAD = 2;

    /** Numbers are printed with seven digits. */
    private static final double ROUNDING = 1e-5;
    /** A message or the heading of another table ends a table; the head of a page does not. */
    private static final Pattern OTHER_HEADING =
            Pattern.compile("^0? *(([A-Z] +){5}|\\*{3}|MODAL EFFECTIVE|MAXIMUM|\\w+ +RESULTANT|EIGENVALUE =)");

    private final Map<Integer, double[]> eigenvalues = new TreeMap<>();
    private final Map<Integer, double[]> factors = new HashMap<>();
    private final Map<Integer, double[]> effectiveMasses = new HashMap<>();
    private final double[] movableMass = {Double.NaN, Double.NaN, Double.NaN};
    private Table table = Table.OTHER;
    private int matrixRow;

    private enum Table {
        EIGENVALUES,
        FACTORS,
        EFFECTIVE_MASSES,
        RIGID_MASS,
        OTHER
    }

    private F06Listing() {}

    static Optional<ModalListing> read(Path file) throws IOException {
        F06Listing listing = new F06Listing();
        PrintedLines.read(file, listing::take);
        List<Row> rows = listing.eigenvalues.keySet().stream().map(listing::row).toList();
        return rows.isEmpty() ? Optional.empty() : Optional.of(new ModalListing(rows, listing.movableMass));
    }

    private void take(PrintedLines line) {
        String letters = line.squeezed();
        // The first column is for the printer's carriage.
        Table heading = switch (letters.startsWith("0") ? letters.substring(1) : letters) {
            case "REALEIGENVALUES" -> Table.EIGENVALUES;
            case "MODALPARTICIPATIONFACTORS" -> Table.FACTORS;
            case "MODALEFFECTIVEMASS" -> Table.EFFECTIVE_MASSES;
            case "A-SETRIGIDBODYMASSMATRIX" -> Table.RIGID_MASS;
            default -> Table.OTHER;
        };
        if (heading != Table.OTHER) {
            table = heading;
            matrixRow = 0;
        } else if (table == Table.RIGID_MASS) {
            matrixRow(line.numbers());
        } else if (table != Table.OTHER && line.isRow()) {
            modeRow(line);
        } else if (table != Table.OTHER && OTHER_HEADING.matcher(line.text()).find()) {
            table = Table.OTHER;
        }
    }

    /** A row of the matrix stands between two stars. */
    private void matrixRow(double... numbers) {
        if (numbers.length == MOTIONS + 2 && !Double.isNaN(numbers[1])) {
            movableMass[matrixRow] = numbers[1 + matrixRow];
            matrixRow++;
            table = matrixRow == movableMass.length ? Table.OTHER : table;
        }
    }

    private void modeRow(PrintedLines line) {
        double[] numbers = line.numbers();
        boolean eigenvalue = table == Table.EIGENVALUES;
        if (numbers.length == (eigenvalue ? EIGENVALUE_COLUMNS : LEAD + MOTIONS)
                && Arrays.stream(numbers).noneMatch(Double::isNaN)) {
            (eigenvalue ? eigenvalues : table == Table.FACTORS ? factors : effectiveMasses)
                    .put((int) numbers[0], numbers);
        }
    }

    private Row row(int mode) {
        double[] eigenvalue = eigenvalues.getOrDefault(mode, new double[EIGENVALUE_COLUMNS]);
        double mass = eigenvalue[5] > 0 ? eigenvalue[5] : Double.NaN;
        double frequency = eigenvalue[4];
        return new Row(
                mode,
                frequency,
                mass,
                IntStream.range(0, 3)
                        .mapToDouble(axis -> {
                            double printed = value(factors, mode, frequency, axis);
                            // The effective mass gives the size, whether or not the factor was divided by the mass.
                            return Math.abs(mass - 1) < ROUNDING
                                    ? printed
                                    : Math.signum(printed)
                                            * Math.sqrt(value(effectiveMasses, mode, frequency, axis) / mass);
                        })
                        .toArray());
    }

    private static double value(Map<Integer, double[]> rows, int mode, double frequency, int axis) {
        double[] row = rows.get(mode);
        return row != null && Math.abs(row[1] - frequency) <= ROUNDING * frequency ? row[LEAD + axis] : Double.NaN;
    }
}
