package org.striation.engine.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.striation.api.InputException;
import org.striation.api.Numbers;
import org.striation.api.io.ModalListing;
import org.striation.api.io.ModalListing.Row;
import org.striation.engine.input.ResultModes.Solved;

/**
 * The participation factors and modal masses of one file: a solver's listing, or a user's table.
 *
 * @param table empty for a listing
 */
public record ModalFactors(Path file, ModalListing listing, Optional<FactorTable> table) {
    /** Solvers print five digits or more, and people type three. */
    private static final double PRINTED = 2e-4;

    private static final double TYPED = 5e-3;
    /** In Hz; for the frequencies of rigid-body modes, which are only rounding. */
    private static final double SLACK = 1e-4;

    /** Reads the file that the project names. */
    static ModalFactors named(String name, InputFiles inputs) {
        Path file = inputs.input(name);
        return printed(file, inputs).orElseGet(() -> {
            FactorTable table = FactorTable.read(name, inputs);
            return new ModalFactors(file, table.listing(), Optional.of(table));
        });
    }

    /** The listing that the solver left beside these modes, if there is one. */
    public static Optional<ModalFactors> beside(List<Solved> modes, InputFiles inputs) {
        return modes.stream()
                .flatMap(solved -> solved.mode().listings().stream())
                .distinct()
                .filter(Files::isRegularFile)
                .flatMap(file -> printed(file, inputs).stream())
                .findFirst();
    }

    private static Optional<ModalFactors> printed(Path file, InputFiles inputs) {
        return inputs.modalListing(file).map(listing -> new ModalFactors(file, listing, Optional.empty()));
    }

    Optional<Row> find(Solved mode) {
        return listing.rows().stream()
                .filter(row -> row.number() == mode.number())
                .findFirst();
    }

    /** The row of each mode. Signs and scales of modes are arbitrary, so those of another run are of no use. */
    public List<Row> rowsOf(List<Solved> modes) {
        double tolerance = table.isPresent() ? TYPED : PRINTED;
        String fix = "; the factors must come from the run that wrote the results, so name its listing or a table under"
                + " modes: {factors: FILE}";
        List<Row> rows = new ArrayList<>();
        for (Solved mode : modes) {
            Row row = find(mode).orElseThrow(() -> error("mode " + mode.number() + " of the results is missing" + fix));
            if (Math.abs(row.frequency() - mode.frequency()) > tolerance * mode.frequency() + SLACK) {
                throw error("mode " + mode.number() + " is at " + Numbers.show(row.frequency()) + " Hz here, but at "
                        + Numbers.show(mode.frequency()) + " Hz in the results" + fix);
            }
            double mass = mode.mode().mass();
            if (Math.abs(row.mass() - mass) > tolerance * mass) {
                throw error("mode " + mode.number() + " has the modal mass " + Numbers.show(row.mass()) + " here, but "
                        + Numbers.show(mass) + " in the results" + fix);
            }
            rows.add(row);
        }
        return rows;
    }

    /** The modal mass that the results or else this file states; NaN if neither does. */
    public double mass(Solved mode) {
        double stated = mode.mode().mass();
        return Double.isNaN(stated) ? find(mode).map(Row::mass).orElse(Double.NaN) : stated;
    }

    /** In the unit of the model; NaN if it is not known. */
    public double effectiveMass(Solved mode, int axis) {
        double factor = find(mode).map(row -> row.factors()[axis]).orElse(Double.NaN);
        return factor * factor * mass(mode);
    }

    InputException error(String message) {
        return new InputException(file.toString(), message);
    }
}
