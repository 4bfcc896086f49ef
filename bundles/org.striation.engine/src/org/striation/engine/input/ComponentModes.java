package org.striation.engine.input;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.striation.api.UnitTable;
import org.striation.api.criterion.Flag;
import org.striation.api.provisional.load.ModalModel;
import org.striation.engine.input.ResultModes.Solved;
import org.striation.model.Component;
import org.striation.model.Modes;

/** The natural modes of a component, from its results and its {@code modes} key. Files are read when they are needed. */
public final class ComponentModes {
    private final ComponentModel model;
    private final InputFiles inputs;
    private final StepLog log;
    private final Optional<Modes> key;
    private Optional<ModalFactors> factors = Optional.empty();

    /** @param log takes the files that are read, and what is to be said of them */
    public ComponentModes(ComponentModel model, InputFiles inputs, StepLog log) {
        this.model = model;
        this.inputs = inputs;
        this.log = log;
        key = Optional.ofNullable(model.component().getModes());
    }

    /** The rising frequencies of all elastic modes in Hz, whether they take part or not. */
    public List<Double> frequencies() {
        List<Solved> all = solved();
        List<Solved> rigid = ResultModes.rigid(all);
        return all.stream()
                .filter(mode -> !rigid.contains(mode))
                .map(Solved::frequency)
                .sorted()
                .toList();
    }

    /** The modes that take part, with their damping. */
    public ModalModel modalModel(Consumer<Flag> doubts) {
        Component component = model.component();
        List<Solved> all = solved();
        if (all.isEmpty()) {
            throw Places.error(
                    component,
                    "results",
                    "the results of '" + component.getName() + "' hold no natural modes; add the file of a modal"
                            + " solution with stresses, or say which cases are modes in a table with the columns mode,"
                            + " case and frequency, under modes: {factors: FILE}");
        }
        Modes given = key.filter(modes ->
                        !modes.getDamping().isEmpty() || !modes.getRayleigh().isEmpty())
                .orElseThrow(() -> Places.error(
                        component,
                        key.isPresent() ? "modes" : "name",
                        "the modes of '" + component.getName() + "' have no damping, which decides the stress at"
                                + " resonance; give the component modes: {damping: 0.02} with your share of critical"
                                + " damping, or modes: {rayleigh: [alpha, beta]}"));
        requireKnownUnits();
        ModeChoice choice =
                new ModeChoice(given, Places.at(component, "results", () -> ResultModes.ofOneSolution(all)));
        choice.highDamping().ifPresent(doubts);
        choice.gap().ifPresent(doubts);
        return new ModalLoads(model, given, choice, named(), this::factors, doubts);
    }

    /** The loads on the modes depend on the units of length and time, as static stresses do not. */
    private void requireKnownUnits() {
        model.lengthDoubt().ifPresent(doubt -> {
            throw Places.error(
                    model.component(),
                    "units",
                    "the response of the modes depends on the unit of length, and " + doubt
                            + "; state the units in which the model was solved, such as units: {stress: Pa, length: m}");
        });
        if (model.stressFactor() == UnitTable.stress("GPa") && model.lengthFactor() == 1) {
            throw Places.error(
                    model.component(),
                    "units",
                    "GPa and mm go with milliseconds, but the frequencies of modes are taken to be in Hz; solve the"
                            + " modes in units with seconds, such as mm, t and MPa");
        }
    }

    private List<Solved> solved() {
        List<Solved> stated = ResultModes.modes(model.cases());
        return stated.isEmpty()
                ? named().flatMap(ModalFactors::table)
                        .map(table -> Places.at(key.orElseThrow(), "factors", () -> table.declaredModes(model)))
                        .orElse(stated)
                : stated;
    }

    private Optional<ModalFactors> named() {
        String name = key.map(modes -> Places.text(modes.getFactors())).orElse("");
        if (name.isEmpty()) {
            return Optional.empty();
        }
        if (factors.isEmpty()) {
            keep(Places.at(key.orElseThrow(), "factors", () -> ModalFactors.named(name, inputs)));
        }
        return factors;
    }

    private Optional<ModalFactors> factors() {
        if (named().isEmpty() && factors.isEmpty()) {
            ModalFactors.beside(solved(), inputs).ifPresent(this::keep);
        }
        return factors;
    }

    private void keep(ModalFactors found) {
        factors = Optional.of(found);
        log.files().add(found.file());
        found.table().ifPresent(table -> log.warnings().addAll(table.warnings()));
    }
}
