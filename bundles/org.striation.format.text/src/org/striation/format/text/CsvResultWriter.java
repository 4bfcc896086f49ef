package org.striation.format.text;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.striation.api.QuantitySpec;
import org.striation.api.criterion.Flag;
import org.striation.api.result.AnalysisResult;
import org.striation.api.result.ResultField;
import org.striation.api.result.ResultWriter;
import org.striation.api.result.RunResult;
import org.striation.mechanics.mesh.Mesh;

/** Writes a table for each analysis, with one row a node. */
public final class CsvResultWriter implements ResultWriter {
    private static final int ROWS_A_WRITE = 2048;

    @Override
    public void write(RunResult run, Path folder) throws IOException {
        for (AnalysisResult analysis : run.analyses()) {
            try (OutputStream out = Files.newOutputStream(folder.resolve(analysis.name() + ".csv"))) {
                write(analysis.field(), out);
            }
        }
    }

    private static void write(ResultField field, OutputStream out) throws IOException {
        List<String> names = field.quantities().stream().map(QuantitySpec::name).toList();
        double[][] columns = names.stream().map(field::values).toArray(double[][]::new);
        List<byte[]> sides = field.sideNames().stream().map(CsvBuffer::cell).toList();
        boolean flagged = !field.flags().isEmpty();
        List<String> heads = new ArrayList<>(List.of("node", "x", "y", "z"));
        heads.addAll(names);
        heads.addAll(sides.isEmpty() ? List.of() : List.of("side"));
        heads.addAll(flagged ? List.of("flags") : List.of());
        CsvBuffer csv = new CsvBuffer();
        heads.forEach(head -> csv.add(CsvBuffer.cell(head)));
        csv.endRow();

        Map<List<Flag>, byte[]> flagCells = new HashMap<>();
        List<Flag> lastFlags = List.of();
        byte[] flagCell = cell(lastFlags);
        for (int row = 0; row < field.rows(); row++) {
            addNumbers(field.mesh(), field.node(row), columns, row, csv);
            if (!sides.isEmpty()) {
                csv.add(sides.get(field.side(row)));
            }
            if (flagged) {
                List<Flag> flags = field.flags(row);
                if (!flags.equals(lastFlags)) {
                    lastFlags = flags;
                    flagCell = flagCells.computeIfAbsent(flags, CsvResultWriter::cell);
                }
                csv.add(flagCell);
            }
            csv.endRow();
            if (row % ROWS_A_WRITE == 0) {
                csv.writeTo(out);
            }
        }
        csv.writeTo(out);
    }

    private static void addNumbers(Mesh mesh, int node, double[][] columns, int row, CsvBuffer csv) {
        csv.add(mesh.nodeId(node));
        for (int axis = 0; axis < 3; axis++) {
            csv.add(mesh.coordinate(node, axis));
        }
        for (double[] column : columns) {
            csv.add(column[row]);
        }
    }

    private static byte[] cell(List<Flag> flags) {
        return CsvBuffer.cell(flags.stream().map(Flag::id).collect(Collectors.joining(" ")));
    }
}
