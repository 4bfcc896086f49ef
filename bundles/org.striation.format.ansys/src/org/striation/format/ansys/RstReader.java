package org.striation.format.ansys;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.striation.api.InputException;
import org.striation.api.Numbers;
import org.striation.api.Settings;
import org.striation.api.io.ByteCursor;
import org.striation.api.io.Caveat;
import org.striation.api.io.ModalListing;
import org.striation.api.io.Omissions;
import org.striation.api.io.Oscillation;
import org.striation.api.io.ResultCase;
import org.striation.api.io.ResultModel;
import org.striation.api.io.ResultReader;
import org.striation.api.io.TensorField;

/** Reads the results file of Ansys, as its include file {@code fdresu.inc} describes it. Items count from 0 here. */
public final class RstReader implements ResultReader {
    private static final int FIRST_HEADER = 100;
    private static final int RESULTS_UNIT = 12;
    private static final int BUCKLING = 1;
    private static final int MODAL = 2;
    private static final int HARMONIC = 3;
    private static final int TRANSIENT = 4;
    private static final int NO_PRINCIPALS = 1 << 26;

    /** The units of a system of /UNITS, with a factor for stresses in dyn/cm² and lbf/ft². */
    private record Units(String stress, double factor, String length) {
        static Units of(int system) {
            return switch (system) {
                case 1, 5 -> new Units("Pa", 1, "m");
                case 2 -> new Units("Pa", 0.1, "cm");
                case 3 -> new Units("psi", 1.0 / (12 * 12), "ft");
                case 4 -> new Units("psi", 1, "in");
                case 6 -> new Units("MPa", 1, "mm");
                case 7 -> new Units("MPa", 1, "um");
                default -> new Units("", 1, "");
            };
        }
    }

    private record ResultSet(String name, double value, ElementRecords.Place table, boolean strained, Head head) {}

    /** The place of a set, and what its header says. */
    private record Head(long start, int substep, boolean imaginary, boolean iterated) {
        Head(long start, double... set) {
            this(start, RecordFile.item(set, 5), isImaginary(set), isIterated(set));
        }
    }

    @Override
    public boolean recognises(Path file, byte[] head) {
        ByteBuffer words = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN);
        return head.length >= 3 * Integer.BYTES && words.getInt(0) == FIRST_HEADER && words.getInt(8) == RESULTS_UNIT;
    }

    @Override
    public ResultModel read(Path path, Settings options) throws IOException {
        try (ByteCursor in = new ByteCursor(path)) {
            RecordFile file = new RecordFile(in);
            file.read(0);
            double[] header = file.next();
            Omissions omissions = new Omissions();
            check(file, header, omissions);
            Geometry geometry = new Geometry(file, RecordFile.pointer(header, 15, 46), omissions);
            List<ResultSet> sets = sets(file, header, geometry, omissions);
            if (sets.isEmpty()) {
                throw new InputException(
                        path.toString(),
                        "the file has no stresses of solid or shell elements; if the model has such elements, solve with OUTRES,STRS,ALL, and for modes with"
                                + " MXPAND,,,,YES" + omissions.asRemark());
            }
            ElementRecords last = new ElementRecords(file, sets.getLast().table(), geometry.count);
            NodalResults nodal = new NodalResults(in, geometry, last, omissions);
            Units units = Units.of(RecordFile.item(header, 19));
            ResultCase.Kind kind = switch (RecordFile.item(header, 7)) {
                case 0 -> ResultCase.Kind.STATIC;
                case TRANSIENT -> ResultCase.Kind.STEP;
                default -> ResultCase.Kind.MODE;
            };
            List<ResultCase> cases = new ArrayList<>();
            for (ResultSet set : sets) {
                TensorField stress = nodal.field(set.table(), units.factor(), ElementRecords.STRESS);
                TensorField strain = nodal.field(
                        set.table(), 1, ElementRecords.ELASTIC, ElementRecords.PLASTIC, ElementRecords.CREEP);
                cases.add(new ResultCase(
                        set.name(),
                        kind,
                        set.value(),
                        stress,
                        set.strained() ? Optional.of(strain) : Optional.empty()));
            }
            // One sector shows the modes of no whole model.
            if (RecordFile.item(header, 20) <= 1) {
                mark(cases, sets, file, header, geometry);
            }
            ResultModel.Facts facts =
                    new ResultModel.Facts(units.stress(), units.length(), hasYielded(last, geometry), List.of());
            return new ResultModel(
                            geometry.mesh, nodal.averager.sites(), cases, geometry.sets, facts, omissions.warnings())
                    .with(
                            Caveat.NONLINEAR,
                            kind != ResultCase.Kind.MODE
                                    && sets.stream().anyMatch(set -> set.head().iterated()));
        }
    }

    @Override
    public Optional<ModalListing> modalListing(Path file) throws IOException {
        return ParticipationListing.read(file);
    }

    /** Says which cases are natural modes or parts of a harmonic response. */
    private static void mark(
            List<ResultCase> cases, List<ResultSet> sets, RecordFile file, double[] header, Geometry geometry)
            throws IOException {
        int analysis = RecordFile.item(header, 7);
        if (analysis == MODAL) {
            ModeShapes shapes = new ModeShapes(
                    file, header, geometry, sets.getFirst().head().start());
            for (int i = 0; i < sets.size(); i++) {
                Head head = sets.get(i).head();
                cases.set(
                        i,
                        cases.get(i)
                                .with(shapes.mode(head.substep(), sets.get(i).value(), head.start())));
            }
        }
        for (int i = 0; analysis == HARMONIC && i < sets.size(); i++) {
            ResultSet set = sets.get(i);
            cases.set(
                    i,
                    cases.get(i)
                            .with(new Oscillation.HarmonicPart(
                                    set.value(), set.head().imaginary(), false)));
        }
    }

    private static void check(RecordFile file, double[] header, Omissions omissions) {
        long end = RecordFile.pointer(header, 22, 23);
        if (end > file.in.size() / Integer.BYTES) {
            throw new InputException(
                    file.in.file().toString(),
                    "the file is cut off: it announces " + end * Integer.BYTES + " bytes and has " + file.in.size()
                            + "; copy or write it again");
        }
        if (RecordFile.item(header, 7) != HARMONIC && RecordFile.item(header, 32) != 0) {
            throw new InputException(
                    file.in.file().toString(),
                    "complex results of damped modes are not read; solve for undamped modes, as with MODOPT,LANB, and"
                            + " give their damping in the project");
        }
        if (RecordFile.item(header, 20) > 1) {
            omissions.add("sectors of a cyclic model, which is not expanded", RecordFile.item(header, 20));
        }
        omissions.add(
                "nodes in the files of other processes of a distributed run; merge the files with RESCOMBINE or COMBINE",
                (long) RecordFile.item(header, 48) - RecordFile.item(header, 2));
    }

    private static List<ResultSet> sets(RecordFile file, double[] header, Geometry geometry, Omissions omissions)
            throws IOException {
        int count = RecordFile.item(header, 8);
        int room = RecordFile.item(header, 3);
        if (count > room) {
            throw file.damaged("the number of result sets");
        }
        double[] starts = file.read(RecordFile.pointer(header, 10, 40), 2L * room, "the table of result sets");
        double[] times = file.read(RecordFile.pointer(header, 11, 41), count, "the table of times");
        List<ResultSet> sets = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            long start = RecordFile.pointer(starts, i, room + i);
            double[] set = file.read(start);
            long table = RecordFile.pointer(set, 118, 119);
            table = table == 0 ? RecordFile.item(set, 11) : table;
            long mesh = RecordFile.pointer(set, 148, 149);
            if (mesh != 0 && mesh != RecordFile.pointer(header, 15, 46)) {
                omissions.add("result sets on a changed mesh, which are not read", 1);
                continue;
            }
            ElementRecords.Place place = new ElementRecords.Place(start + table, hasPrincipals(header, set));
            ElementRecords records = table == 0 ? null : new ElementRecords(file, place, geometry.count);
            Optional<Geometry.Element> first = records == null ? Optional.empty() : firstStressed(records, geometry);
            if (records == null || first.isEmpty()) {
                omissions.add(
                        RecordFile.item(set, 142) > 0
                                ? "result sets with stresses averaged at the nodes only (OUTRES,NAR), which are not read"
                                : "result sets without stresses, which are not counted as cases",
                        1);
            } else if (Double.isFinite(times[i])) {
                String name = name(RecordFile.item(header, 7), set, Numbers.show(times[i]));
                omissions.add(
                        "result sets with killed elements, whose stress of zero lowers the average at their nodes",
                        RecordFile.item(set, 122) > 0 ? 1 : 0);
                sets.add(new ResultSet(
                        name, times[i], place, records.has(first.get(), ElementRecords.ELASTIC), new Head(start, set)));
            } else {
                throw file.damaged("the table of times");
            }
        }
        return sets;
    }

    /** A linear solution takes one iteration a substep. The count runs on, so only the first step shows that. */
    private static boolean isIterated(double... set) {
        return RecordFile.item(set, 4) == 1 && RecordFile.item(set, 6) > RecordFile.item(set, 5);
    }

    private static boolean isImaginary(double... set) {
        return RecordFile.item(set, 18) == 1;
    }

    /** A set's own key holds, and where it is 0, the file's mask of what is left out. */
    private static boolean hasPrincipals(double[] header, double... set) {
        int key = RecordFile.item(set, 125);
        return key == 0 ? (RecordFile.item(header, 39) & NO_PRINCIPALS) == 0 : key > 0;
    }

    private static String name(int analysis, double[] set, String value) {
        int substep = RecordFile.item(set, 5);
        return "step " + RecordFile.item(set, 4)
                + switch (analysis) {
                    case BUCKLING -> ", buckling mode " + substep + ", factor " + value;
                    case MODAL -> ", mode " + substep + ", frequency " + value;
                    case HARMONIC -> ", frequency " + value + (isImaginary(set) ? ", imaginary part" : ", real part");
                    default -> ", substep " + substep + ", time " + value;
                };
    }

    private static Optional<Geometry.Element> firstStressed(ElementRecords records, Geometry geometry)
            throws IOException {
        for (Geometry.Element element : geometry.elements) {
            if (records.has(element, ElementRecords.STRESS)) {
                return Optional.of(element);
            }
        }
        return Optional.empty();
    }

    private static boolean hasYielded(ElementRecords records, Geometry geometry) throws IOException {
        for (Geometry.Element element : geometry.elements) {
            if (Arrays.stream(records.values(element, ElementRecords.PLASTIC)).anyMatch(strain -> strain != 0)) {
                return true;
            }
        }
        return false;
    }
}
