package org.striation.format.nastran;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.striation.api.InputException;
import org.striation.api.Settings;
import org.striation.api.io.ByteCursor;
import org.striation.api.io.Caveat;
import org.striation.api.io.ModalListing;
import org.striation.api.io.Omissions;
import org.striation.api.io.Oscillation.HarmonicPart;
import org.striation.api.io.ResultCase;
import org.striation.api.io.ResultModel;
import org.striation.api.io.ResultReader;

/** Reads the OUTPUT2 files of MSC and Simcenter (NX) Nastran, as written by PARAM,POST,-1 or -2. */
public final class Op2Reader implements ResultReader {
    private static final int LONGEST_START = 7;

    @Override
    public boolean recognises(Path file, byte[] head) {
        if (head.length < 24) {
            return false;
        }
        ByteBuffer bytes = ByteBuffer.wrap(head).order(head[0] == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        int size = bytes.getInt();
        if (size != Integer.BYTES && size != Long.BYTES) {
            return false;
        }
        long words = size == Integer.BYTES ? bytes.getInt() : bytes.getLong();
        return words > 0 && words <= LONGEST_START && bytes.getInt() == size && bytes.getInt() == words * size;
    }

    @Override
    public ResultModel read(Path path, Settings options) throws IOException {
        try (ByteCursor in = new ByteCursor(path)) {
            Omissions omissions = new Omissions();
            Op2File file = new Op2File(in);
            List<Op2File.Table> tables = file.tables(omissions);
            ResultTables results = new ResultTables(file, tables, omissions);
            if (results.cases.isEmpty()) {
                throw new InputException(
                        path.toString(),
                        "the file has no stresses of solids or plain shells from a static, transient, modal or frequency response solution; if the model has such elements, solve with STRESS(PLOT,CORNER)=ALL"
                                + omissions.asRemark());
            }
            Optional<Path> named = options.optionalText("mesh").map(name -> resolve(path, name));
            Optional<NodalResults> own =
                    named.isPresent() ? Optional.empty() : onOwnMesh(file, tables, results, omissions);
            List<Path> others = List.of();
            NodalResults nodal;
            if (own.isPresent()) {
                nodal = own.get();
            } else {
                BulkFile input = new BulkFile(named.or(() -> inputFile(path)).orElseThrow(() -> noMesh(path)));
                others = List.copyOf(input.files);
                nodal = new NodalResults(file, input.bulk, results.cases.values(), omissions);
            }
            List<ResultCase> cases = cases(results, nodal, new ModeTables(file, tables, nodal.bulk), omissions);
            ResultModel.Facts facts = new ResultModel.Facts("", "", results.plastic, others);
            return new ResultModel(nodal.mesh, nodal.sites(), cases, nodal.sets, facts, omissions.warnings())
                    .with(Caveat.NONLINEAR, results.nonlinear)
                    .with(Caveat.INSIDE_ELEMENTS, nodal.missesCorners());
        }
    }

    @Override
    public Optional<ModalListing> modalListing(Path file) throws IOException {
        return F06Listing.read(file);
    }

    /** Harmonic cases come last, so that the others have the same numbers with and without them. */
    private static List<ResultCase> cases(
            ResultTables results, NodalResults nodal, ModeTables modes, Omissions omissions) {
        List<ResultCase> cases = new ArrayList<>();
        List<ResultCase> harmonic = new ArrayList<>();
        boolean mixed = results.cases.keySet().stream().anyMatch(key -> key.analysis() != ResultTables.HARMONIC);
        results.cases.forEach((key, found) -> {
            if (key.analysis() == ResultTables.HARMONIC) {
                harmonic.add(part(found, nodal, new HarmonicPart(found.value(), false, mixed)));
                harmonic.add(part(found, nodal, new HarmonicPart(found.value(), true, mixed)));
            } else {
                ResultCase plain = plain(found, nodal, omissions);
                cases.add(key.analysis() == ResultTables.MODES ? plain.with(modes.mode(key, found.value())) : plain);
            }
        });
        cases.addAll(harmonic);
        return cases;
    }

    private static ResultCase plain(ResultTables.Case found, NodalResults nodal, Omissions omissions) {
        // The strains of shells lack the component through the thickness.
        boolean strained = found.stresses().stream().allMatch(Chunk::isSolid)
                && found.strains().stream().allMatch(Chunk::isSolid)
                && words(found.strains()) == words(found.stresses());
        omissions.add(
                "cases whose strains are not read, as they cover shells or other elements than the stresses",
                strained || found.strains().isEmpty() ? 0 : 1);
        return new ResultCase(
                found.name(),
                found.kind(),
                found.value(),
                nodal.field(found.stresses(), 1),
                strained ? Optional.of(nodal.field(found.strains(), 0.5)) : Optional.empty());
    }

    private static ResultCase part(ResultTables.Case found, NodalResults nodal, HarmonicPart part) {
        List<Chunk> chunks = part.imaginary()
                ? found.stresses().stream().map(Chunk::imaginary).toList()
                : found.stresses();
        String name = found.name() + (part.imaginary() ? ", imaginary part" : ", real part");
        return new ResultCase(name, found.kind(), found.value(), nodal.field(chunks, 1), Optional.empty()).with(part);
    }

    private static long words(List<Chunk> chunks) {
        return chunks.stream().mapToLong(chunk -> chunk.span().words()).sum();
    }

    private static Path resolve(Path results, String name) {
        try {
            return results.resolveSibling(name);
        } catch (InvalidPathException e) {
            throw new InputException(results.toString(), "'" + name + "' is not the name of a file", e);
        }
    }

    /** Empty if the file has no mesh, or one that cannot be used while the input file lies beside it. */
    private static Optional<NodalResults> onOwnMesh(
            Op2File file, List<Op2File.Table> tables, ResultTables results, Omissions omissions) throws IOException {
        try {
            BulkData bulk = GeometryTables.read(file, tables);
            return bulk.elements.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new NodalResults(file, bulk, results.cases.values(), omissions));
        } catch (InputException e) {
            Path input = inputFile(file.in.file()).orElseThrow(() -> e);
            omissions.add(
                    "meshes in the file that cannot be used, so that " + input.getFileName() + " is read instead", 1);
            return Optional.empty();
        }
    }

    private static Optional<Path> inputFile(Path results) {
        return Stream.of("bdf", "dat", "nas", "blk", "fem", "BDF", "DAT", "NAS")
                .map(extension -> results.resolveSibling(stem(results) + "." + extension))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    private static InputException noMesh(Path results) {
        return new InputException(
                results.toString(),
                "the file has no mesh; put " + stem(results) + ".bdf beside it, name the input file with the reader"
                        + " option mesh, or solve with PARAM,POST,-1 and PARAM,OGEOM,YES");
    }

    private static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }
}
