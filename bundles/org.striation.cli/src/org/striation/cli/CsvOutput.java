package org.striation.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.striation.api.InputException;
import org.striation.engine.input.InputFiles;
import org.striation.model.files.AtomicFile;
import picocli.CommandLine.Option;

/** The {@code --out} of every command whose result is columns of numbers. */
final class CsvOutput {
    @Option(names = "--out", paramLabel = "FILE", description = "The CSV file to write. Default: standard output.")
    @Nullable
    Path file;

    /** A column; its head is its name, and its unit in brackets if it has one. */
    record Column(String name, String unit, double... values) {
        String head() {
            String head = name + (unit.isEmpty() ? "" : " [" + unit + "]");
            return head.matches("[^,;\"]*") ? head : "\"" + head.replace("\"", "\"\"") + "\"";
        }
    }

    /**
     * Writes the table, or prints it if no file is named.
     *
     * @param summary what the file holds
     * @param beside further tables, by what is added to the file's name; they need a file
     */
    void write(
            Subcommand command, InputFiles read, List<Column> table, String summary, Map<String, List<Column>> beside) {
        Path target = file;
        PrintWriter out = command.out();
        if (target == null) {
            try {
                print(table, out);
            } catch (IOException e) {
                throw InputException.of(Path.of("standard output"), e);
            }
            return;
        }
        requireNoInput(target, read);
        beside.keySet().forEach(suffix -> requireNoInput(sibling(target, suffix), read));
        save(target, table);
        out.println("Wrote " + target + ": " + summary);
        beside.forEach((suffix, columns) -> {
            save(sibling(target, suffix), columns);
            out.println("Wrote " + sibling(target, suffix));
        });
    }

    private static Path sibling(Path target, String suffix) {
        return target.resolveSibling(String.valueOf(target.getFileName()).replaceFirst("(\\.[^.]*)?$", suffix + "$1"));
    }

    private static void requireNoInput(Path target, InputFiles read) {
        for (Path input : read.tracked()) {
            try {
                if (Files.exists(target) && Files.isSameFile(target, input)) {
                    throw new InputException(target.toString(), "this is an input; name another file with --out");
                }
            } catch (IOException e) {
                throw InputException.of(target, e);
            }
        }
    }

    private static void save(Path target, List<Column> table) {
        AtomicFile.write(target, bytes -> print(table, new OutputStreamWriter(bytes, StandardCharsets.UTF_8)));
    }

    private static void print(List<Column> table, Writer target) throws IOException {
        Writer out = new BufferedWriter(target);
        out.write(table.stream().map(Column::head).collect(Collectors.joining(",", "", "\n")));
        for (int row = 0; row < table.getFirst().values().length; row++) {
            for (int i = 0; i < table.size(); i++) {
                out.append(Double.toString(table.get(i).values()[row])).append(i + 1 < table.size() ? ',' : '\n');
            }
        }
        out.flush();
    }
}
