package org.striation.load.vibration;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.striation.api.InputException;
import org.striation.api.io.ResultCase;
import org.striation.api.io.SignalTable;
import org.striation.api.provisional.load.LoadContext;
import org.striation.api.provisional.load.ModalModel;
import org.striation.api.provisional.load.ProjectEntry;
import org.striation.toolkit.spectra.SpectrumUnit;

/** One input of a load as the project states it, and the place where it acts. */
record Input(ProjectEntry entry, LoadContext context) {
    static final String CASE = "case";
    private static final String BASE = "base";
    private static final String FORCE = "force";
    private static final String HARMONIC = "harmonic";
    private static final String NODE = "node";
    private static final String PER = "per";

    static List<Input> of(LoadContext context, String key) {
        return context.load().entries(key).stream()
                .map(entry -> new Input(entry, context))
                .toList();
    }

    String name() {
        return Stream.of(BASE, FORCE, HARMONIC, CASE)
                        .filter(entry::isGiven)
                        .findFirst()
                        .map(key -> key + " " + entry.text(key))
                        .orElseThrow()
                + (entry.isGiven(NODE) ? " at node " + entry.text(NODE) : "");
    }

    /** The start of a sentence about this input. */
    String subject() {
        return "the input '" + name() + "' of the load '" + context.load().text("name") + "'";
    }

    double scale() {
        return entry.number("scale").orElseThrow();
    }

    Optional<String> text(String key) {
        return Optional.of(entry.text(key)).filter(text -> !text.isEmpty());
    }

    /** Reads the file that a key names; any fault is placed at that key. */
    <T> T read(String key, Function<SignalTable, T> reader) {
        return entry.at(key, () -> reader.apply(context.signals(entry.text(key), entry.settings("options"))));
    }

    /** Whether only a static case follows the input, so that a signal needs no unit. */
    boolean isPlainFactor() {
        return Stream.of(BASE, FORCE, HARMONIC, PER).noneMatch(entry::isGiven);
    }

    /** The axis of a base motion. */
    OptionalInt baseAxis() {
        return entry.isGiven(BASE) ? OptionalInt.of(axis(BASE)) : OptionalInt.empty();
    }

    /** @param unit that of the input's amplitude, as the user gives it */
    Transfer transfer(SpectrumUnit unit, CaseChannels channels) {
        if (!entry.isGiven(HARMONIC)) {
            return throughModes(unit, channels);
        }
        if (!entry.isGiven(PER) && unit.kind() != SpectrumUnit.Kind.FACTOR) {
            throw new InputException(
                    entry.place(HARMONIC),
                    "say for which load the harmonic cases were solved, as in per: 1 "
                            + unit.kind().unit() + " or per: 1 g");
        }
        double per = per(unit, 1);
        return entry.at(HARMONIC, () -> new HarmonicTransfer(this, entry.text(HARMONIC), per, channels));
    }

    ModalTransfer throughModes(SpectrumUnit unit, CaseChannels channels) {
        if (!entry.isGiven(BASE) && !entry.isGiven(FORCE)) {
            return new ModalTransfer(this, List.of(), new double[0], staticCase(per(unit, unit.factor())), channels);
        }
        boolean base = entry.isGiven(BASE);
        String key = base ? BASE : FORCE;
        boolean pattern = !base && !entry.isGiven(NODE) && unit.kind() == SpectrumUnit.Kind.FACTOR;
        if (!pattern && unit.kind() != (base ? SpectrumUnit.Kind.ACCELERATION : SpectrumUnit.Kind.FORCE)) {
            throw new InputException(
                    entry.place(key),
                    "'" + key + "' takes "
                            + (base
                                    ? "an acceleration, in a unit such as g or m/s^2"
                                    : "a force, in a unit such as N or kN")
                            + ", and this input "
                            + (unit.kind() == SpectrumUnit.Kind.FACTOR ? "has no unit" : "is in " + unit.name()));
        }
        ModalModel model = entry.at(key, context::modes);
        double[] loads = entry.at(key, () -> base ? model.baseLoads(axis(BASE)) : forceLoads(model));
        return new ModalTransfer(
                this, model.modes(), loads, staticCase(per(unit, base ? SpectrumUnit.GRAVITY : 1)), channels);
    }

    private double[] forceLoads(ModalModel model) {
        if (!entry.isGiven(NODE)) {
            if (entry.text(FORCE).matches("(?i)[xyz]")) {
                throw new InputException("a force along " + entry.text(FORCE) + " needs the 'node' at which it acts");
            }
            return model.forceLoads(entry.text(FORCE));
        }
        if (!entry.text(NODE).matches("\\d{1,9}")) {
            throw new InputException("'node' takes the number of one node, not '" + entry.text(NODE) + "'");
        }
        return model.forceLoads(Integer.parseInt(entry.text(NODE)), axis(FORCE));
    }

    private int axis(String key) {
        int axis = List.of("x", "y", "z").indexOf(entry.text(key).toLowerCase(Locale.ROOT));
        if (axis < 0) {
            throw new InputException("the direction must be x, y or z, not '" + entry.text(key) + "'");
        }
        return axis;
    }

    private Optional<ModalTransfer.StaticCase> staticCase(double per) {
        return text(CASE).map(_ -> new ModalTransfer.StaticCase(staticIndex(entry, context), per));
    }

    /** The index of an entry's case, which must be no mode and no harmonic line. */
    static int staticIndex(ProjectEntry entry, LoadContext context) {
        return entry.at(CASE, () -> {
            int index = context.caseIndex(entry.text(CASE));
            if (context.harmonicLines().stream()
                    .anyMatch(line -> line.realCase() == index || line.imaginaryCase() == index)) {
                throw new InputException(
                        "case " + (index + 1) + " is one line of a harmonic solution, and no static case;"
                                + " to use that solution as the transfer function, write harmonic: all");
            }
            if (context.cases().get(index).kind() == ResultCase.Kind.MODE) {
                throw new InputException(
                        "case " + (index + 1) + " is a mode shape, and no static case; modes respond to"
                                + " 'base' or 'force'. See the cases with: striation inspect");
            }
            return index;
        });
    }

    /** The input for which the static or harmonic cases were solved, in the unit of its kind. */
    private double per(SpectrumUnit unit, double byDefault) {
        if (!entry.isGiven(PER)) {
            return byDefault;
        }
        Quantity per = Quantity.of(entry, PER);
        if (per.unit().kind() != unit.kind()) {
            throw new InputException(
                    entry.place(PER),
                    "'per' is '" + entry.text(PER) + "', and the input is in " + unit.name()
                            + "; give both as the same kind of quantity, each with its unit");
        }
        return per.value();
    }
}
