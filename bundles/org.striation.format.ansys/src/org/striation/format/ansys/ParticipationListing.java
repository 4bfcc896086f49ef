package org.striation.format.ansys;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.striation.api.io.ModalListing;
import org.striation.api.io.ModalListing.Row;
import org.striation.toolkit.files.PrintedLines;

/**
 * The tables headed PARTICIPATION FACTOR CALCULATION in the solver's output, one for each direction. Their columns are the
 * mode, frequency, period, factor, ratio, effective mass, cumulative fraction and, in newer releases, share of the mass.
 */
final class ParticipationListing {
    private static final String HEADING = "PARTICIPATIONFACTORCALCULATION";
    private static final int LEAST_COLUMNS = 7;
    /** The factor has five digits. */
    private static final double ROUNDING = 1e-3;

    private final Map<Integer, Row> rows = new TreeMap<>();
    private final double[] totalMass = {Double.NaN, Double.NaN, Double.NaN};
    private int axis = -1;

    private ParticipationListing() {}

    static Optional<ModalListing> read(Path file) throws IOException {
        ParticipationListing listing = new ParticipationListing();
        PrintedLines.read(file, listing::take);
        return listing.rows.isEmpty()
                ? Optional.empty()
                : Optional.of(new ModalListing(List.copyOf(listing.rows.values()), listing.totalMass));
    }

    private void take(PrintedLines line) {
        String letters = line.squeezed().replace("*", "");
        if (letters.startsWith(HEADING)) {
            axis = List.of("XDIRECTION", "YDIRECTION", "ZDIRECTION").indexOf(letters.substring(HEADING.length()));
        } else if (letters.regionMatches(true, 0, "sum", 0, 3)) {
            axis = -1;
        } else if (axis >= 0 && line.isRow()) {
            add(line, line.numbers(Math.max(LEAST_COLUMNS, line.numbers().length)));
        }
    }

    private void add(PrintedLines line, double... numbers) {
        Row row = rows.computeIfAbsent(
                (int) numbers[0],
                mode -> new Row(mode, numbers[1], Double.NaN, new double[] {Double.NaN, Double.NaN, Double.NaN}));
        if (row.frequency() != numbers[1] || !Double.isNaN(row.factors()[axis])) {
            throw line.error("the listing holds several modal solutions; keep only the tables of the run that wrote the"
                    + " results");
        }
        double effectiveMass = numbers[5];
        if (Math.abs(numbers[3] * numbers[3] - effectiveMass) > ROUNDING * effectiveMass) {
            throw line.error("the effective mass is not the square of the factor, so the modes are not scaled to unit"
                    + " mass; solve with MODOPT's Nrmkey OFF, or give factors and masses as a table");
        }
        row.factors()[axis] = numbers[3];
        if (numbers.length > LEAST_COLUMNS && numbers[LEAST_COLUMNS] > 0) {
            totalMass[axis] = effectiveMass / numbers[LEAST_COLUMNS];
        }
    }
}
