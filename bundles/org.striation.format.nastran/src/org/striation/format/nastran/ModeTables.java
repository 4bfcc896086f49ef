package org.striation.format.nastran;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.striation.api.InputException;
import org.striation.api.io.ByteCursor;
import org.striation.api.io.Oscillation.NaturalMode;
import org.striation.toolkit.files.PrintedLines;

/** The modal masses (LAMA) and the eigenvectors (OUG) of real modes. */
final class ModeTables {
    private static final int HEADER = 146;
    /** The mode, its order of extraction, ω², rad/s, Hz, mass and stiffness. */
    private static final int EIGENVALUE_WORDS = 7;

    private static final int EIGENVECTOR_TABLE = 7;
    /** The grid, its type, three translations and three rotations. */
    private static final int GRID_WORDS = 8;

    private static final double SAME_FREQUENCY = 1e-4;

    private final ByteCursor source;
    private final BulkData bulk;
    private final List<Eigenvalue> eigenvalues = new ArrayList<>();
    private final Map<ResultTables.Key, Eigenvector> eigenvectors = new HashMap<>();

    private record Eigenvalue(int mode, double frequency, double mass) {}

    private record Eigenvector(Op2File.Span span, boolean basic) {}

    ModeTables(Op2File file, List<Op2File.Table> tables, BulkData bulk) throws IOException {
        this.bulk = bulk;
        source = file.in;
        for (Op2File.Table table : tables) {
            boolean masses = table.name().matches("LAMAS?");
            if (masses || table.name().matches("B?(OUGV?1|OPHIG)")) {
                List<Op2File.Span> records = table.records();
                int first = !records.isEmpty() && records.getFirst().words() == HEADER ? 0 : 1;
                for (int i = first; i + 1 < records.size() && records.get(i).words() == HEADER; i += 2) {
                    if (masses) {
                        addEigenvalues(file.read(records.get(i + 1)));
                    } else {
                        addEigenvector(
                                file.read(records.get(i)),
                                records.get(i + 1),
                                table.name().startsWith("B"));
                    }
                }
            }
        }
    }

    private void addEigenvalues(Words data) {
        for (int at = 0; data.count() % EIGENVALUE_WORDS == 0 && at < data.count(); at += EIGENVALUE_WORDS) {
            eigenvalues.add(new Eigenvalue(data.integer(at), data.real(at + 4), data.real(at + 5)));
        }
    }

    private void addEigenvector(Words header, Op2File.Span data, boolean basic) {
        if (header.integer(0) / 10 == ResultTables.MODES
                && header.integer(1) == EIGENVECTOR_TABLE
                && header.integer(9) == GRID_WORDS) {
            eigenvectors.put(
                    new ResultTables.Key(header.integer(3), ResultTables.MODES, header.integer(4)),
                    new Eigenvector(data, basic));
        }
    }

    /** A file may hold the eigenvalues of superelements or of earlier design cycles too, so the frequency must match. */
    NaturalMode mode(ResultTables.Key key, double frequency) {
        int number = (int) key.step();
        double mass = eigenvalues.reversed().stream()
                .filter(found -> found.mode() == number
                        && found.mass() > 0
                        && Math.abs(found.frequency() - frequency) <= SAME_FREQUENCY * frequency)
                .mapToDouble(Eigenvalue::mass)
                .findFirst()
                .orElse(Double.NaN);
        return new NaturalMode(
                number,
                frequency,
                mass,
                grid -> displacement(key, grid),
                PrintedLines.beside(source.file(), "f06", "F06"));
    }

    private Optional<double[]> displacement(ResultTables.Key key, int grid) throws IOException {
        Eigenvector vector = eigenvectors.get(key);
        if (vector == null) {
            return Optional.empty();
        }
        // Parameters that the file does not record decide whether the other tables are in the basic system.
        if (!vector.basic() && bulk.turnedGrids.contains(grid)) {
            throw new InputException(
                    source.file().toString(),
                    "grid " + grid + " has a displacement system (CD) of its own, so the direction of its eigenvectors"
                            + " is not certain; set its CD to 0 and solve again, or give modal forces in a table");
        }
        try (ByteCursor in = source.reopen()) {
            Op2File file = new Op2File(in);
            file.seek(vector.span());
            for (long left = vector.span().words() / GRID_WORDS; left > 0; left--) {
                Words entry = file.next(GRID_WORDS);
                if (entry.integer(0) / 10 == grid) {
                    return Optional.of(entry.reals(2, 3, false));
                }
            }
        }
        return Optional.empty();
    }
}
