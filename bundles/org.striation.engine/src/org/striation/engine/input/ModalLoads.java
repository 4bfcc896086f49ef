package org.striation.engine.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.striation.api.InputException;
import org.striation.api.Numbers;
import org.striation.api.criterion.Flag;
import org.striation.api.provisional.load.ModalModel;
import org.striation.api.provisional.load.Mode;
import org.striation.engine.input.ResultModes.Solved;
import org.striation.model.Modes;

/**
 * Turns factors and displacements in a model's own consistent units into loads for mm/s² and N. In such units, with
 * seconds, the unit of force is that of stress times that of length squared.
 */
final class ModalLoads implements ModalModel {
    private static final List<String> AXES = List.of("x", "y", "z");
    /** Effective masses cannot add up to more than the whole, but for rounding. */
    private static final double MOST_SHARE = 1.02;

    private static final int COMPARED_MODES = 4;

    private final ComponentModel model;
    private final Modes key;
    private final ModeChoice choice;
    private final List<Solved> used;
    private final Supplier<Optional<ModalFactors>> factors;
    private final List<Mode> modes;
    private final Consumer<Flag> doubts;

    /**
     * @param named the file that the project names
     * @param factors that file, or else the listing beside the results
     */
    ModalLoads(
            ComponentModel model,
            Modes key,
            ModeChoice choice,
            Optional<ModalFactors> named,
            Supplier<Optional<ModalFactors>> factors,
            Consumer<Flag> doubts) {
        this.model = model;
        this.doubts = doubts;
        this.key = key;
        this.choice = choice;
        this.factors = factors;
        used = choice.used();
        Optional<ModalFactors> masses =
                used.stream().anyMatch(mode -> Double.isNaN(mode.mode().mass())) ? factors.get() : named;
        masses.ifPresent(file -> Places.at(key, "factors", () -> file.rowsOf(used)));
        modes = used.stream()
                .map(mode -> new Mode(
                        mode.number(),
                        mode.caseIndex(),
                        mode.frequency(),
                        choice.damping(mode),
                        masses.map(file -> file.mass(mode)).orElse(mode.mode().mass())))
                .toList();
    }

    @Override
    public List<Mode> modes() {
        return modes;
    }

    @Override
    public double[] baseLoads(int axis) {
        String along = " along " + AXES.get(axis);
        ModalFactors file = factors.get().orElseThrow(this::noFactors);
        double[] loads = file.rowsOf(used).stream()
                .mapToDouble(row -> -row.factors()[axis] / model.lengthFactor())
                .toArray();
        if (Arrays.stream(loads).anyMatch(Double::isNaN)) {
            throw file.error("there are no participation factors" + along + "; have the solver print them (Nastran:"
                    + " MEFFMASS(ALL)=YES), or give a table with a column '" + AXES.get(axis)
                    + "' under modes: {factors: FILE}");
        }
        if (file.table().isEmpty()) {
            // A listing's factors may be those of modes at another scale.
            requireMasses();
        }
        // The elastic modes of a free body feel nothing of a base, and would pass any test.
        if (!choice.free().isEmpty() && !(carried(file, choice.free(), axis) < carried(file, used, axis))) {
            throw new InputException("the model is not held" + along + ", as mode " + ModeChoice.numbers(choice.free())
                    + " shows, so it has no base to shake; hold it where it is mounted, and solve again");
        }
        checkSize(file);
        return moving(
                loads,
                "no mode that takes part responds to the base" + along + "; check the direction, and"
                        + " solve or use more modes");
    }

    /** Takes the few greatest modes along the axis that has most of the mass, since reading displacements is slow. */
    private void checkSize(ModalFactors file) {
        int axis = IntStream.range(0, AXES.size())
                .filter(each -> file.rowsOf(used).stream().noneMatch(row -> Double.isNaN(row.factors()[each])))
                .boxed()
                .max(Comparator.comparingDouble(each -> carried(file, used, each)))
                .orElseThrow();
        List<Solved> greatest = used.stream()
                .sorted(Comparator.comparingDouble(mode -> -file.effectiveMass(mode, axis)))
                .limit(COMPARED_MODES)
                .toList();
        double[] sizes = greatest.stream()
                .mapToDouble(mode -> file.rowsOf(used).get(used.indexOf(mode)).factors()[axis])
                .toArray();
        double whole = Objects.requireNonNullElse(key.getMass(), file.listing().movableMass()[axis]);
        try {
            if (new FactorSize(model.mesh(), greatest, sizes, carried(file, greatest, axis) / whole).isTooSmall()) {
                doubts.accept(
                        new Flag(
                                "factors-too-small",
                                "the participation factors in " + file.file().getFileName()
                                        + " are far too small for the"
                                        + " displacements of the modes; take them from the run that wrote the results, in its units, and do not give effective masses"));
            }
        } catch (IOException e) {
            throw InputException.of(model.files().getFirst(), e);
        }
    }

    private InputException noFactors() {
        String looked = used.getFirst().mode().listings().stream()
                .findFirst()
                .map(Path::getFileName)
                .map(name -> "keep the solver's " + name + " beside the results, or ")
                .orElse("");
        return new InputException("shaking the base needs the participation factors of the modes; " + looked
                + "name the solver's listing or a table under modes: {factors: FILE}");
    }

    private static double carried(ModalFactors file, List<Solved> some, int axis) {
        return some.stream().mapToDouble(mode -> file.effectiveMass(mode, axis)).sum();
    }

    @Override
    public double[] forceLoads(int nodeNumber, int axis) {
        if (IntStream.range(0, model.mesh().nodeCount())
                .noneMatch(n -> model.mesh().nodeId(n) == nodeNumber)) {
            throw new InputException(
                    "the results have no node " + nodeNumber + "; give the number of a node of the mesh");
        }
        double[] forces = used.stream()
                .mapToDouble(mode -> displacement(mode, nodeNumber)[axis])
                .toArray();
        return moving(
                perNewton(forces),
                "node " + nodeNumber + " does not move along " + AXES.get(axis)
                        + " in any mode that takes part; put the force on a node that is not held");
    }

    private double[] displacement(Solved mode, int node) {
        try {
            return mode.mode()
                    .shape()
                    .at(node)
                    .orElseThrow(() -> new InputException("mode " + mode.number() + " has no displacement at node "
                            + node + "; have the solver write the displacements of the modes, or give modal forces as"
                            + " a column of the table under modes: {factors: FILE}"));
        } catch (IOException e) {
            throw InputException.of(model.files().getFirst(), e);
        }
    }

    @Override
    public double[] forceLoads(String column) {
        FactorTable table = factors.get()
                .flatMap(ModalFactors::table)
                .orElseThrow(() -> new InputException("the force '" + column + "' must be x, y or z with a node, or a"
                        + " column of modal forces in a table under modes: {factors: FILE}"));
        return moving(
                perNewton(table.forces(column, used)),
                "the modal forces in the column '" + column + "' are all 0; check the table");
    }

    private double[] perNewton(double... forces) {
        requireMasses();
        double newtons = model.stressFactor() * model.lengthFactor() * model.lengthFactor();
        return IntStream.range(0, forces.length)
                .mapToDouble(j -> forces[j] / (modes.get(j).mass() * newtons))
                .toArray();
    }

    private void requireMasses() {
        modes.stream().filter(mode -> !(mode.mass() > 0)).findFirst().ifPresent(mode -> {
            throw new InputException("the results do not show the modal mass of mode " + mode.number()
                    + "; have the solver scale the modes to unit mass, or give a table with a column 'mass' under"
                    + " modes: {factors: FILE}");
        });
    }

    private static double[] moving(double[] loads, String otherwise) {
        if (Arrays.stream(loads).allMatch(load -> load == 0)) {
            throw new InputException(otherwise);
        }
        return loads;
    }

    @Override
    public OptionalDouble effectiveMassShare(int axis) {
        Optional<ModalFactors> found = factors.get();
        if (found.isEmpty()) {
            return OptionalDouble.empty();
        }
        ModalFactors file = found.get();
        file.rowsOf(used);
        double whole = Objects.requireNonNullElse(key.getMass(), file.listing().movableMass()[axis]);
        double carried = carried(file, used, axis);
        if (key.getMass() != null && carried > MOST_SHARE * whole) {
            throw Places.error(
                    key,
                    "mass",
                    "the modes carry an effective mass of " + Numbers.show(carried) + " along " + AXES.get(axis)
                            + ", more than this whole mass; give it in the unit of the model, and check that the"
                            + " factors are divided by the modal masses");
        }
        return Double.isFinite(carried / whole)
                ? OptionalDouble.of(Math.min(1, carried / whole))
                : OptionalDouble.empty();
    }
}
