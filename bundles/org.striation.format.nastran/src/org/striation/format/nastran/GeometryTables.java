package org.striation.format.nastran;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.striation.api.InputException;

/**
 * Reads the model from the tables GEOM1, GEOM2 and EPT. Each record holds the cards of one kind after three words that
 * name it. Versions of Nastran append words to a card, so its length is found as the least that fits the whole record.
 */
final class GeometryTables {
    private static final int KEY = 3;
    private static final int MOST_APPENDED = 12;
    private static final int GRID = 4501;
    /** The third word of a record of grids in double precision. */
    private static final int DOUBLE_GRID = 1_120_001;

    private static final int PSOLID = 2402;
    private static final int PSHELL = 2302;
    /** CORD1C, CORD1R and CORD1S, then CORD2C, CORD2R and CORD2S. */
    private static final List<Integer> SYSTEMS = List.of(1701, 1801, 1901, 2001, 2101, 2201);

    private final Op2File file;
    private final BulkData bulk;

    private GeometryTables(Op2File file) {
        this.file = file;
        bulk = new BulkData(file.in.file());
    }

    /** A model without elements if the file has no grids or no elements. */
    static BulkData read(Op2File file, List<Op2File.Table> tables) throws IOException {
        GeometryTables reader = new GeometryTables(file);
        reader.each(tables, "GEOM1[SN]?", reader::gridsAndSystems);
        reader.each(tables, "EPTS?", reader::properties);
        if (reader.bulk.hasGrids()) {
            reader.each(tables, "GEOM2S?", reader::elements);
        }
        return reader.bulk;
    }

    private void each(List<Op2File.Table> tables, String name, Consumer<Words> reader) throws IOException {
        for (Op2File.Table table : tables) {
            for (Op2File.Span span : table.name().matches(name) ? table.records() : List.<Op2File.Span>of()) {
                if (span.words() > KEY) {
                    reader.accept(file.read(span));
                }
            }
        }
    }

    private void gridsAndSystems(Words words) {
        int kind = SYSTEMS.indexOf(words.integer(0));
        int type = kind % 3 == 2 ? 3 : 2 - kind % 3;
        if (words.integer(0) == GRID) {
            int least = words.integer(2) == DOUBLE_GRID && words.size() == Integer.BYTES ? 11 : 8;
            int length = length(words, "GRID", least, at -> words.integer(at) > 0 && words.integer(at + 1) >= 0);
            for (int at = KEY; at < words.count(); at += length) {
                boolean doubled = length >= 11 && words.size() == Integer.BYTES;
                double[] x = words.reals(at + 2, 3, doubled);
                if (words.integer(at + (doubled ? 8 : 5)) > 0) {
                    bulk.turnedGrids.add(words.integer(at));
                }
                bulk.addGrid(words.integer(at), new BulkData.Point(words.integer(at + 1), x[0], x[1], x[2]));
            }
        } else if (kind >= 3) {
            int length = length(words, "CORD2", 13, at -> words.integer(at) > 0 && words.integer(at + 1) == type);
            for (int at = KEY; at < words.count(); at += length) {
                double[] points = words.reals(at + 4, 9, length >= 22 && words.size() == Integer.BYTES);
                bulk.addSystem(words.integer(at), type, words.integer(at + 3), points);
            }
        } else if (kind >= 0) {
            int length = length(words, "CORD1", 6, at -> words.integer(at) > 0);
            for (int at = KEY; at < words.count(); at += length) {
                bulk.addSystemOnGrids(words.integer(at), type, integers(words, at + 3, 3));
            }
        }
    }

    private void properties(Words words) {
        if (words.integer(0) == PSOLID || words.integer(0) == PSHELL) {
            int least = words.integer(0) == PSOLID ? 7 : 11;
            int length = length(words, "property", least, at -> isId(words.integer(at)) && words.integer(at + 1) >= 0);
            for (int at = KEY; at < words.count(); at += length) {
                bulk.materials.put(words.integer(at), words.integer(at + 1));
                if (words.integer(0) == PSHELL) {
                    bulk.thicknesses.put(words.integer(at), words.real(at + 2));
                }
            }
        }
    }

    private void elements(Words words) {
        for (Card card : Card.values()) {
            if (!card.opens(words)) {
                continue;
            }
            int nodes = card.full.nodes();
            IntPredicate sound = at -> words.integer(at) > 0
                    && words.integer(at + 1) > 0
                    && IntStream.range(0, card.linear.nodes()).allMatch(k -> bulk.hasGrid(words.integer(at + 2 + k)));
            int length = length(words, card.name(), 2 + nodes, sound);
            for (int at = KEY; at < words.count(); at += length) {
                bulk.addElement(
                        words.integer(at),
                        new BulkData.Element(card, words.integer(at + 1), integers(words, at + 2, nodes)));
            }
        }
    }

    /** An id has at most eight digits, which tells it from a real number or a text. */
    private static boolean isId(int word) {
        return word > 0 && word < 100_000_000;
    }

    private static int[] integers(Words words, int at, int count) {
        return IntStream.range(at, at + count).map(words::integer).toArray();
    }

    private int length(Words words, String card, int least, IntPredicate sound) {
        int total = words.count() - KEY;
        return IntStream.rangeClosed(least, least + MOST_APPENDED)
                .filter(length -> total % length == 0
                        && IntStream.range(0, total / length).allMatch(i -> sound.test(KEY + i * length)))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        bulk.file.toString(),
                        "the " + card + " cards are damaged or of an unknown version; name the input file with the"
                                + " reader option mesh"));
    }
}
