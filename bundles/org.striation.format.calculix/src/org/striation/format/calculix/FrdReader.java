package org.striation.format.calculix;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.striation.api.InputException;
import org.striation.api.Settings;
import org.striation.api.io.ByteCursor;
import org.striation.api.io.Caveat;
import org.striation.api.io.IdIndex;
import org.striation.api.io.ModalListing;
import org.striation.api.io.Omissions;
import org.striation.api.io.ResultCase;
import org.striation.api.io.ResultModel;
import org.striation.api.io.ResultReader;
import org.striation.api.io.Sites;
import org.striation.api.io.Temperatures;
import org.striation.api.io.TextFiles;
import org.striation.mechanics.mesh.Mesh;

/** Reads the {@code .frd} format of the CalculiX GraphiX manual (Wittig, chapter "Result Format"). */
public final class FrdReader implements ResultReader {
    private static final Pattern START = Pattern.compile("(?m)^(\u00ef\u00bb\u00bf)? {4}(1C|1U[A-Z]|2C)");
    private static final Set<String> UNREAD =
            Set.of("STRPOS", "STRNEG", "STRMID", "PSTRESS", "MSTRESS", "STRESS by element or material");

    @Override
    public boolean recognises(Path file, byte[] head) {
        return START.matcher(TextFiles.decode(Arrays.copyOf(head, Math.min(head.length, 400))))
                .find();
    }

    @Override
    public ResultModel read(Path file, Settings options) throws IOException {
        try (ByteCursor in = new ByteCursor(file)) {
            in.requirePlainLines();
            Omissions omissions = new Omissions();
            FrdMesh mesh = new FrdMesh(in, omissions);
            List<Block> blocks = new ArrayList<>();
            List<Increment> increments = new ArrayList<>();
            boolean whole = index(in, mesh, blocks, increments, omissions);
            boolean plastic = false;
            for (Block block : blocks.reversed()) {
                plastic = plastic || "PE".equals(block.name()) && block.isNonZero(in);
                if (UNREAD.contains(block.name())) {
                    omissions.add("blocks of " + block.name() + ", which are not read", 1);
                }
            }
            Mesh built = mesh.builder().build();
            IdIndex nodes = mesh.builder().nodes();
            int most = blocks.stream()
                    .filter(Block::isTensor)
                    .mapToInt(Block::count)
                    .max()
                    .orElse(0);
            omissions.add(
                    "nodes with results that are not in the mesh, as after *MODEL CHANGE; left out",
                    most - nodes.count());
            List<ResultCase> cases = new ArrayList<>();
            int nonlinearFrom = firstNonlinearStep(increments);
            for (Increment increment : increments) {
                increment
                        .cases(in, block -> new FrdField(in, block, nodes), omissions)
                        .forEach(found -> cases.add(found.with(Caveat.NONLINEAR, increment.step() >= nonlinearFrom)));
            }
            if (cases.isEmpty()) {
                String lack = "the file has no stresses; add S under *EL FILE and solve again" + omissions.asRemark();
                if (blocks.stream().noneMatch(Block::isTemperature)) {
                    throw new InputException(file.toString(), lack);
                }
                if (!whole) {
                    throw Records.cutOff(in);
                }
                return new ResultModel(
                        built,
                        Sites.ofNodes(built.nodeCount()),
                        cases,
                        Map.of(),
                        ResultModel.Facts.NONE,
                        List.of(lack));
            }
            Map<String, int[]> sets = mesh.builder().sets();
            omissions.add("nodes between materials, where CalculiX has averaged the stresses of both", shared(sets));
            return new ResultModel(
                            built,
                            Sites.ofNodes(built.nodeCount()),
                            cases,
                            sets.size() > 1 ? sets : Map.of(),
                            new ResultModel.Facts("", "", plastic, List.of()),
                            omissions.warnings())
                    .with(Caveat.STOPPED_EARLY, !whole)
                    .with(Caveat.WITH_TEMPERATURES, blocks.stream().anyMatch(Block::isTemperature))
                    .with(Caveat.FACE_MISSING, MidSurfaces.lackBending(built, cases));
        }
    }

    @Override
    public Optional<double[]> temperatures(Path file, Settings options) throws IOException {
        try (ByteCursor in = new ByteCursor(file)) {
            Omissions omissions = new Omissions();
            FrdMesh mesh = new FrdMesh(in, omissions);
            List<Block> blocks = new ArrayList<>();
            index(in, mesh, blocks, new ArrayList<>(), omissions);
            IdIndex nodes = mesh.builder().nodes();
            Temperatures temperatures = new Temperatures(nodes.count());
            for (Block block : blocks) {
                if (block.isTemperature()) {
                    block.addTo(temperatures, in, nodes);
                }
            }
            return temperatures.highest();
        }
    }

    @Override
    public Optional<ModalListing> modalListing(Path file) throws IOException {
        return DatListing.read(file);
    }

    /** Contact belongs to the whole model, and a step that follows a nonlinear one starts from its state. */
    private static int firstNonlinearStep(List<Increment> increments) {
        return increments.stream().anyMatch(Increment::hasContact)
                ? 0
                : increments.stream()
                        .filter(Increment::isIterated)
                        .mapToInt(Increment::step)
                        .min()
                        .orElse(Integer.MAX_VALUE);
    }

    /** Reads the mesh, lists the blocks and increments, and returns whether the file has its end mark. */
    private static boolean index(
            ByteCursor in, FrdMesh mesh, List<Block> blocks, List<Increment> increments, Omissions omissions)
            throws IOException {
        int step = 0;
        int number = 0;
        int mode = 0;
        boolean sector = false;
        boolean afterBlock = false;
        while (in.nextLine()) {
            afterBlock = "100C".equals(in.text(0, 6));
            switch (in.text(0, 6)) {
                case "9999" -> {
                    return true;
                }
                case "2C" -> mesh.readNodes();
                case "3C" -> mesh.readElements();
                case "1U" -> {
                    if ("MAT".equals(in.text(6, 9))) {
                        mesh.nameMaterial();
                    }
                }
                case "1P" -> {
                    step = "STEP".equals(in.text(6, 12)) ? (int) in.number(48, 60) : step;
                    number = "STEP".equals(in.text(6, 12)) ? (int) in.number(36, 48) : number;
                    mode = "MODE".equals(in.text(6, 12)) ? (int) in.number(24, 36) : mode;
                    sector = "HID".equals(in.text(6, 12)) ? in.number(24, 36) >= 0 : sector;
                }
                case "100C" -> {
                    Block block = Block.read(in);
                    blocks.add(block);
                    if (increments.isEmpty() || !increments.getLast().accept(block)) {
                        increments.add(new Increment(block, step, number, mode, sector));
                    }
                    mode = 0;
                }
                case "", "1C", "\u00ef\u00bb\u00bf", "-3" -> {
                    // A title, or an end mark after a binary block, says nothing.
                }
                default ->
                    throw in.remaining() == 0
                            ? Records.cutOff(in)
                            : in.lineError("the header of a block must stand here; the file is damaged");
            }
        }
        // A solver that gives up leaves whole increments and no end mark.
        if (!afterBlock
                || increments.getLast().size()
                        < increments.get(Math.max(0, increments.size() - 2)).size()) {
            throw Records.cutOff(in);
        }
        omissions.add(
                "the file lacks its last line, 9999, so the solver stopped early or the file is cut off; increments found",
                increments.size());
        return false;
    }

    private static int shared(Map<String, int[]> sets) {
        BitSet seen = new BitSet();
        BitSet twice = new BitSet();
        for (int[] set : sets.values()) {
            for (int node : set) {
                (seen.get(node) ? twice : seen).set(node);
            }
        }
        return twice.cardinality();
    }
}
