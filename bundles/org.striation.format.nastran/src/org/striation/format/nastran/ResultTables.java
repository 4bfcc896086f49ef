package org.striation.format.nastran;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.striation.api.Numbers;
import org.striation.api.io.IdIndex;
import org.striation.api.io.Omissions;
import org.striation.api.io.ResultCase;

/** Sorts the tables of stress (OES) and strain (OSTR) into cases. In them, headers of 146 words and data take turns. */
final class ResultTables {
    static final int MODES = 2;
    static final int HARMONIC = 5;

    private static final int HEADER = 146;
    private static final int STRESS_TABLE = 5;
    private static final int MATERIAL_AXES = 16;
    private static final int STRAIN = 2 | 8;
    /** The word that marks heat transfer (1) and the combined peaks of a response spectrum (2 to 8). */
    private static final int COMBINATION = 22;

    private static final int SUBTITLE = 82;
    private static final int TRANSIENT = 6;
    /** The word for the form of the values, and its code for magnitude and phase. */
    private static final int FORMAT = 8;

    private static final int POLAR = 3;
    private static final Pattern LINEAR = Pattern.compile("(OES|OSTR)[12](X1?|C)?");

    final Map<Key, Case> cases = new LinkedHashMap<>();
    boolean plastic;
    boolean nonlinear;

    private final Op2File file;
    private final Omissions omissions;
    private final Map<String, IdIndex> unread = new LinkedHashMap<>();
    private final Set<List<Object>> met = new HashSet<>();

    /** @param analysis 1 static, 2 modes, 5 frequency, 6 transient, 7 and 8 buckling, 10 and 11 nonlinear */
    record Key(int subcase, int analysis, double step) {}

    record Case(String name, ResultCase.Kind kind, double value, List<Chunk> stresses, List<Chunk> strains) {}

    ResultTables(Op2File file, List<Op2File.Table> tables, Omissions omissions) throws IOException {
        this.file = file;
        this.omissions = omissions;
        for (Op2File.Table table : tables) {
            if (LINEAR.matcher(table.name()).matches() || table.name().matches("OESNL.*|OSTR1PL|OESVM[12]")) {
                read(table);
            } else if (table.name().startsWith("OES")) {
                omissions.add("tables " + table.name() + ", which are not read", 1);
            }
        }
        cases.values().removeIf(found -> found.stresses().isEmpty());
        unread.forEach((what, ids) -> omissions.add(what, ids.count()));
    }

    private void read(Op2File.Table table) throws IOException {
        List<Op2File.Span> records = table.records();
        // The first record usually repeats the table's name.
        int next = !records.isEmpty() && records.getFirst().words() == HEADER ? 0 : 1;
        while (next + 1 < records.size()) {
            Words header = file.read(records.get(next++));
            Op2File.Span data = records.get(next);
            next += header.count() == HEADER ? 1 : 0;
            int width = header.count() == HEADER ? header.integer(9) : 0;
            if (width <= 0 || data.words() % width != 0 || header.integer(1) % 1000 != STRESS_TABLE) {
                omissions.add("damaged or unknown records of " + table.name() + ", which are not read", 1);
            } else if (data.words() > 0) {
                read(table.name(), header, data);
            }
        }
    }

    private void read(String table, Words header, Op2File.Span data) throws IOException {
        // The thousands count 1 for complex values, 2 for SORT2 and 4 for random response.
        int sort = header.integer(1) / 1000;
        int analysis = header.integer(0) / 10;
        int element = (sort & 2) == 0 ? 0 : header.integer(4) / 10;
        int code = header.integer(10);
        boolean harmonic = analysis == HARMONIC && (sort & 4) == 0 && ((sort & 1) != 0 || header.integer(FORMAT) > 1);
        ValueForm complex = header.integer(FORMAT) == POLAR ? ValueForm.POLAR_REAL : ValueForm.REAL;
        Chunk chunk = new Chunk(
                data,
                header.integer(2),
                header.integer(9),
                element,
                (code & MATERIAL_AXES) != 0,
                harmonic ? complex : ValueForm.PLAIN);
        // A table of the name OES may hold strains too.
        boolean stress = table.startsWith("OES") && (code & STRAIN) == 0;
        nonlinear |= table.startsWith("OESNL") || analysis == 10 || analysis == 11;
        if (table.startsWith("OESNL")) {
            nonlinearStresses(chunk);
        } else if (table.endsWith("PL")) {
            plasticStrains(chunk);
        } else if (!harmonic && ((sort & ~2) != 0 || analysis == HARMONIC || analysis == 9 || table.contains("VM"))) {
            omissions.add("records of complex modes or random stresses, which are not read", stress ? 1 : 0);
        } else if (header.integer(COMBINATION) > 0 && header.integer(COMBINATION) <= 8) {
            omissions.add("records of heat transfer or of a response spectrum, which are not read", stress ? 1 : 0);
        } else if (chunk.isSolid() || chunk.isShell()) {
            if (stress || !chunk.isMultiStep() && !harmonic) {
                add(header, chunk, stress);
            }
        } else if (stress) {
            count(chunk, chunk.elementName() + " elements, whose stresses are not read");
        }
    }

    private void plasticStrains(Chunk chunk) throws IOException {
        if (!plastic && chunk.isMultiStep()) {
            chunk.forEach(file, (_, entry) -> plastic |= chunk.hasEquivalent(entry));
        }
    }

    private void count(Chunk chunk, String what) throws IOException {
        IdIndex ids = unread.computeIfAbsent(what, _ -> new IdIndex());
        chunk.forEach(file, (id, _) -> ids.add(id));
    }

    /** Looks for an effective plastic strain: word 8 of a solid's points of 16, word 6 of a shell's fibres of 12. */
    private void nonlinearStresses(Chunk chunk) throws IOException {
        count(chunk, "elements whose nonlinear stresses (OESNL) are not read");
        boolean solid = Set.of(85, 91, 93, 256).contains(chunk.type()) && chunk.width() % 16 == 2;
        boolean shell = Set.of(88, 90).contains(chunk.type()) && chunk.width() % 12 == 1;
        if (!plastic && (solid || shell)) {
            chunk.forEach(file, (_, entry) -> {
                for (int at = solid ? 10 : 7; at < chunk.width(); at += solid ? 16 : 12) {
                    plastic |= entry.real(at) > 0;
                }
            });
        }
    }

    private void add(Words header, Chunk chunk, boolean stress) throws IOException {
        int analysis = header.integer(0) / 10;
        file.seek(chunk.span());
        List<Object> identity = List.of(
                analysis,
                header.integer(3),
                header.integer(4),
                chunk.type(),
                file.next(1).integer(0) / 10);
        if (stress && !met.add(identity)) {
            omissions.add("records that repeat a case, as design cycles do; only the last of each is used", 1);
        }
        if (chunk.element() == 0) {
            Case target = find(header, header.integer(3), step(analysis, header, 4));
            (stress ? target.stresses() : target.strains()).add(chunk);
            return;
        }
        file.seek(chunk.span());
        for (long left = chunk.span().words() / chunk.width(); left > 0; left--) {
            Op2File.Span span = file.here(chunk.width());
            Words entry = file.next(chunk.width());
            // Sorted by element, a static run has its subcases where a transient one has its times.
            Case target = analysis == 1
                    ? find(header, entry.integer(0), 0)
                    : find(header, header.integer(3), step(analysis, entry, 0));
            (stress ? target.stresses() : target.strains())
                    .add(new Chunk(
                            span, chunk.type(), chunk.width(), chunk.element(), chunk.materialAxes(), chunk.form()));
        }
    }

    private double step(int analysis, Words words, int at) {
        double step = switch (analysis) {
            case 2, 8, 11 -> words.integer(at);
            case HARMONIC, TRANSIENT, 10, 12 -> words.real(at);
            default -> 0;
        };
        if (!Double.isFinite(step)) {
            throw file.in.error("the time of a step is not a finite number; the file is damaged");
        }
        return step;
    }

    private Case find(Words header, int subcase, double step) {
        return cases.computeIfAbsent(new Key(subcase, header.integer(0) / 10, step), key -> {
            String text = header.size() == Integer.BYTES ? header.text(SUBTITLE, SUBTITLE + 16) : "";
            String title = text.replaceAll("[^ -~]", " ").strip();
            String name = "subcase " + subcase + (title.isEmpty() ? "" : " (" + title + ")");
            double eigenvalue = Double.isFinite(header.real(5)) ? header.real(5) : 0;
            return switch (key.analysis()) {
                case MODES ->
                    newCase(
                            name + ", mode " + (int) step,
                            ResultCase.Kind.MODE,
                            Math.sqrt(Math.abs(eigenvalue)) / Math.TAU);
                case HARMONIC -> newCase(name + ", frequency " + Numbers.show(step), ResultCase.Kind.MODE, step);
                case 8 -> newCase(name + ", buckling mode " + (int) step, ResultCase.Kind.MODE, eigenvalue);
                case TRANSIENT, 12 -> newCase(name + ", time " + Numbers.show(step), ResultCase.Kind.STEP, step);
                case 10, 11 -> newCase(name + ", load step " + Numbers.show(step), ResultCase.Kind.STEP, step);
                default -> newCase(name, ResultCase.Kind.STATIC, subcase);
            };
        });
    }

    private static Case newCase(String name, ResultCase.Kind kind, double value) {
        return new Case(name, kind, value, new ArrayList<>(), new ArrayList<>());
    }
}
