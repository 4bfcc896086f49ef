package org.striation.format.calculix;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.striation.api.Numbers;
import org.striation.api.io.ByteCursor;
import org.striation.api.io.Omissions;
import org.striation.api.io.Oscillation;
import org.striation.api.io.ResultCase;
import org.striation.api.io.TensorField;
import org.striation.toolkit.files.PrintedLines;

/** The blocks that the solver wrote for one increment or mode. */
final class Increment {
    private static final int FREQUENCY = 2;
    private static final int BUCKLING = 4;

    private final Map<String, Block> blocks = new HashMap<>();
    private final Block first;
    private final int step;
    private final int number;
    private final int mode;
    private final boolean sector;

    /**
     * The step, the increment's number in it and the mode are 0 where the file names none.
     *
     * @param sector whether the mode has a nodal diameter, as under cyclic symmetry
     */
    Increment(Block first, int step, int number, int mode, boolean sector) {
        this.sector = sector;
        this.number = number;
        this.first = first;
        this.step = step;
        this.mode = mode;
        blocks.put(first.name(), first);
    }

    /** Adds a block if it belongs here. */
    boolean accept(Block block) {
        return block.increment().equals(first.increment()) && blocks.putIfAbsent(block.name(), block) == null;
    }

    int step() {
        return step;
    }

    boolean hasContact() {
        return blocks.containsKey("CONTACT") || blocks.containsKey("CELS");
    }

    /** Whether this is a further increment of a static step. CalculiX solves a linear one in a single increment. */
    boolean isIterated() {
        return number > 1 && first.analysis() == 0 && mode == 0;
    }

    /** The number of blocks. */
    int size() {
        return blocks.size();
    }

    List<ResultCase> cases(ByteCursor in, Function<Block, TensorField> fields, Omissions omissions) {
        List<ResultCase> cases = new ArrayList<>();
        // A harmonic response or a complex mode has a frequency where a step has its time.
        boolean complex = blocks.keySet().stream().anyMatch(Set.of("STRESSI", "DISPI", "PSTRESS", "PDISP")::contains);
        for (String part : List.of("", "I")) {
            Block stress = blocks.get("STRESS" + part);
            if (stress == null || stress.count() == 0) {
                continue;
            }
            if (!stress.isTensor()) {
                omissions.add("blocks of stress without all six components, left out", 1);
                continue;
            }
            Optional<Block> strain = tensor(part.isEmpty() ? "MESTRAIN" : "MESTRAII");
            if (strain.isEmpty()) {
                strain = tensor(part.isEmpty() ? "TOSTRAIN" : "TOSTRAII").or(() -> tensor("STRAIN" + part));
                if (strain.isPresent() && blocks.containsKey("NDTEMP")) {
                    omissions.add("cases whose strain includes any thermal expansion; ask for ME in *EL FILE", 1);
                }
            }
            String name = name(complex) + (complex ? (part.isEmpty() ? ", real part" : ", imaginary part") : "");
            ResultCase found =
                    new ResultCase(name, kind(complex), first.value(), fields.apply(stress), strain.map(fields));
            cases.add(oscillation(in, complex, !part.isEmpty()).map(found::with).orElse(found));
        }
        return cases;
    }

    private Optional<Oscillation> oscillation(ByteCursor in, boolean complex, boolean imaginary) {
        if (complex) {
            return mode > 0 || first.analysis() == FREQUENCY
                    ? Optional.empty()
                    : Optional.of(new Oscillation.HarmonicPart(first.value(), imaginary, false));
        }
        if (mode == 0 || sector || first.analysis() != FREQUENCY) {
            return Optional.empty();
        }
        // CalculiX scales every mode to unit mass.
        return Optional.of(new Oscillation.NaturalMode(
                mode,
                first.value(),
                1,
                new ModeShape(in, Optional.ofNullable(blocks.get("DISP"))),
                PrintedLines.beside(in.file(), "dat")));
    }

    private Optional<Block> tensor(String name) {
        return Optional.ofNullable(blocks.get(name)).filter(Block::isTensor);
    }

    private ResultCase.Kind kind(boolean complex) {
        if (complex || mode > 0 || first.analysis() == FREQUENCY || first.analysis() == BUCKLING) {
            return ResultCase.Kind.MODE;
        }
        return first.analysis() == 0 ? ResultCase.Kind.STATIC : ResultCase.Kind.STEP;
    }

    private String name(boolean complex) {
        String prefix = step > 0 ? "step " + step + ", " : "";
        String value = Numbers.show(first.value());
        if (first.analysis() == BUCKLING) {
            return prefix + (first.value() == 0 ? "base state of buckling" : "buckling mode, factor " + value);
        }
        if (mode > 0 || first.analysis() == FREQUENCY) {
            return prefix + (mode > 0 ? "mode " + mode : "mode") + ", frequency " + value;
        }
        return prefix + (complex ? "frequency " : "time ") + value;
    }
}
