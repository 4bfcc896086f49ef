package org.striation.format.calculix;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.striation.api.io.ModalListing;
import org.striation.api.io.ModalListing.Row;
import org.striation.toolkit.files.PrintedLines;

/** The tables that {@code *FREQUENCY} prints to the {@code .dat} file. CalculiX scales every mode to unit mass. */
final class DatListing {
    private static final String EIGENVALUES = "EIGENVALUEOUTPUT";
    private static final String FACTORS = "PARTICIPATIONFACTORS";
    private static final String TOTAL = "TOTALEFFECTIVEMASS";
    private static final Pattern SPACED = Pattern.compile("([A-Z]\\s+){5}");
    private static final int EIGENVALUE_COLUMNS = 5;
    private static final int MOTIONS = 6;

    private final Map<Integer, Double> frequencies = new HashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private double[] movableMass = {Double.NaN, Double.NaN, Double.NaN};
    private String heading = "";

    private DatListing() {}

    static Optional<ModalListing> read(Path file) throws IOException {
        DatListing listing = new DatListing();
        PrintedLines.read(file, listing::take);
        return listing.rows.isEmpty()
                ? Optional.empty()
                : Optional.of(new ModalListing(listing.rows, listing.movableMass));
    }

    private void take(PrintedLines line) {
        if (SPACED.matcher(line.text()).lookingAt()) {
            // The headings of steady-state steps only begin like these.
            heading = line.squeezed();
            if (FACTORS.equals(heading) && !rows.isEmpty()) {
                throw line.error("the listing holds several modal solutions; solve one *FREQUENCY step in a job");
            }
        } else if (EIGENVALUES.equals(heading) && line.isRow()) {
            double[] numbers = line.numbers();
            // Cyclic symmetry has a further column, and no modes of the whole model.
            if (numbers.length == EIGENVALUE_COLUMNS) {
                frequencies.put((int) numbers[0], numbers[3]);
            }
        } else if (FACTORS.equals(heading) && line.isRow()) {
            double[] numbers = line.numbers(1 + MOTIONS);
            int mode = (int) numbers[0];
            rows.add(new Row(mode, frequencies.getOrDefault(mode, Double.NaN), 1, Arrays.copyOfRange(numbers, 1, 4)));
        } else if (TOTAL.equals(heading) && line.isRow()) {
            movableMass = Arrays.copyOf(line.numbers(MOTIONS), 3);
            heading = "";
        }
    }
}
