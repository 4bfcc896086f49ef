package org.striation.format.nastran;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.striation.api.InputException;
import org.striation.api.io.AsciiNumbers;
import org.striation.api.io.TextFiles;

/** Reads the mesh from an input file in small, large or free fields, with the files that it includes. */
final class BulkFile {
    private static final int DEEPEST = 10;
    private static final int MOST_FILES = 10_000;
    private static final int SMALL = 8;
    private static final int DATA_COLUMNS = 64;
    private static final Pattern INCLUDE = Pattern.compile("(?i)\\s*INCLUDE\\b\\s*(.*)");

    final BulkData bulk;
    final List<Path> files = new ArrayList<>();

    private final List<String> fields = new ArrayList<>();
    private final List<Runnable> grids = new ArrayList<>();
    private String place = "";
    private int defaultSystem;
    private String defaultDisplacementSystem = "";
    private boolean ended;

    BulkFile(Path file) {
        bulk = new BulkData(file);
        read(file, 0);
        finishCard();
        // GRDSET may stand anywhere, and holds for all grids.
        grids.forEach(Runnable::run);
    }

    private void read(Path file, int depth) {
        if (depth > DEEPEST || files.size() > MOST_FILES) {
            throw new InputException(file.toString(), "files include one another too deeply or too often");
        }
        files.add(file);
        List<String> lines = TextFiles.read(file).lines().toList();
        int next = IntStream.range(0, lines.size())
                        .filter(i -> lines.get(i).stripLeading().regionMatches(true, 0, "BEGIN BULK", 0, 10))
                        .findFirst()
                        .orElse(-1)
                + 1;
        while (next < lines.size() && !ended) {
            String line = lines.get(next++);
            Matcher include = INCLUDE.matcher(line);
            if (include.matches()) {
                StringBuilder name = new StringBuilder(include.group(1).strip());
                while (name.indexOf("'") == 0 && name.lastIndexOf("'") == 0 && next < lines.size()) {
                    name.append(lines.get(next++).strip());
                }
                read(included(file, name.toString(), next), depth + 1);
            } else {
                line(line.contains("$") ? line.substring(0, line.indexOf('$')) : line, file + ":" + next);
            }
        }
    }

    private Path included(Path file, String quoted, int line) {
        String name = quoted.replaceFirst("^['\"]([^'\"]*).*", "$1").replace('\\', '/');
        try {
            return Stream.of(file, bulk.file)
                    .map(base -> base.resolveSibling(name))
                    .filter(Files::isRegularFile)
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            file + ":" + line, "the included file '" + name + "' is missing; copy it too"));
        } catch (InvalidPathException e) {
            throw new InputException(file + ":" + line, "'" + name + "' is not the name of a file", e);
        }
    }

    private void line(String text, String where) {
        if (text.isBlank()) {
            return;
        }
        String line = text.indexOf('\t') < 0 ? text : withoutTabs(text);
        boolean free = line.lastIndexOf(',', 2 * SMALL) >= 0;
        List<String> cells = free ? List.of(line.split(",", -1)) : List.of();
        String head =
                (free ? cells.getFirst() : columns(line, 0, SMALL)).strip().toUpperCase(Locale.ROOT);
        if (head.startsWith("=")) {
            throw new InputException(where, "cards that repeat with = are not read; use the sorted echo of the input");
        }
        if (!head.isEmpty() && head.charAt(0) != '+' && head.charAt(0) != '*') {
            finishCard();
            place = where;
            fields.add(head.replace("*", "").strip());
            ended = head.startsWith("ENDDATA");
        }
        int width = head.contains("*") ? 2 * SMALL : SMALL;
        int count = DATA_COLUMNS / width;
        // A free line may run on past the place of its continuation mark.
        boolean runsOn =
                cells.size() > count + 1 && cells.get(count + 1).strip().matches("-?[\\d.].*");
        for (int k = 0; k < (runsOn ? cells.size() - 1 : count); k++) {
            String cell = k + 1 < cells.size() ? cells.get(k + 1) : "";
            fields.add((free ? cell : columns(line, SMALL + k * width, width)).strip());
        }
    }

    private static String withoutTabs(String text) {
        StringBuilder line = new StringBuilder();
        text.chars().forEach(c -> line.repeat(c == '\t' ? ' ' : c, c == '\t' ? SMALL - line.length() % SMALL : 1));
        return line.toString();
    }

    private static String columns(String line, int from, int width) {
        return line.substring(Math.min(from, line.length()), Math.min(from + width, line.length()));
    }

    private void finishCard() {
        String name = field(0);
        int type = "RCS".indexOf(name.isEmpty() ? ' ' : name.charAt(name.length() - 1)) + 1;
        switch (name) {
            case "GRID" -> {
                int id = integer(1, 0);
                int system = integer(2, -1);
                double[] x = {real(3), real(4), real(5)};
                String displacementSystem = field(6);
                grids.add(() -> {
                    bulk.addGrid(id, new BulkData.Point(system < 0 ? defaultSystem : system, x[0], x[1], x[2]));
                    String used = displacementSystem.isEmpty() ? defaultDisplacementSystem : displacementSystem;
                    if (!used.isEmpty() && !"0".equals(used)) {
                        bulk.turnedGrids.add(id);
                    }
                });
            }
            case "PCOMP", "PCOMPG" -> bulk.materials.put(integer(1, 0), BulkData.LAMINATE);
            case "GRDSET" -> {
                defaultSystem = integer(2, 0);
                defaultDisplacementSystem = field(6);
            }
            case "PSOLID" -> bulk.materials.put(integer(1, 0), integer(2, 0));
            case "PSHELL" -> {
                bulk.materials.put(integer(1, 0), integer(2, 0));
                bulk.thicknesses.put(integer(1, 0), real(3));
            }
            case "CORD2R", "CORD2C", "CORD2S" ->
                bulk.addSystem(
                        integer(1, 0),
                        type,
                        integer(2, 0),
                        IntStream.range(3, 12).mapToDouble(this::real).toArray());
            case "CORD1R", "CORD1C", "CORD1S" -> {
                for (int at = 1; at <= 5 && !field(at).isEmpty(); at += 4) {
                    bulk.addSystemOnGrids(integer(at, 0), type, integers(at + 1, 3));
                }
            }
            default -> element("CPYRA".equals(name) ? "CPYRAM" : name);
        }
        fields.clear();
    }

    private void element(String name) {
        for (Card card : Card.values()) {
            if (card.name().equals(name)) {
                int id = integer(1, 0);
                bulk.addElement(id, new BulkData.Element(card, integer(2, id), integers(3, card.full.nodes())));
            }
        }
    }

    private String field(int index) {
        return index < fields.size() ? fields.get(index) : "";
    }

    private int[] integers(int from, int count) {
        return IntStream.range(from, from + count).map(k -> integer(k, 0)).toArray();
    }

    private int integer(int index, int blank) {
        double value = field(index).isEmpty() ? blank : real(index);
        if (value != (int) value) {
            throw fault(index, "whole number");
        }
        return (int) value;
    }

    private double real(int index) {
        byte[] text = field(index).replace(" ", "").getBytes(StandardCharsets.ISO_8859_1);
        double value = text.length == 0 ? 0 : AsciiNumbers.parse(text, 0, text.length);
        if (Double.isNaN(value)) {
            throw fault(index, "number");
        }
        return value;
    }

    private InputException fault(int index, String kind) {
        return new InputException(
                place,
                "value " + index + " of this " + field(0) + " must be a " + kind + ", not '" + field(index) + "'");
    }
}
