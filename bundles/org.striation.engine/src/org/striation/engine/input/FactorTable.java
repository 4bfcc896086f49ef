package org.striation.engine.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.striation.api.InputException;
import org.striation.api.Numbers;
import org.striation.api.io.ModalListing;
import org.striation.api.io.ModalListing.Row;
import org.striation.api.io.Oscillation.NaturalMode;
import org.striation.api.io.Signal;
import org.striation.api.io.SignalTable;
import org.striation.engine.input.ResultModes.Solved;

/** A user's table with a row for each mode: mode, frequency, mass, x, y, z, case, and columns of modal forces. */
public final class FactorTable {
    private static final String FORM = "give the solver's listing with the participation factors, or a table with the"
            + " columns mode, frequency [Hz], mass, x, y and z";
    private static final List<String> RESERVED = List.of("mode", "frequency", "mass", "case", "x", "y", "z");

    private final SignalTable table;
    private final List<Row> rows = new ArrayList<>();

    private FactorTable(SignalTable table) {
        this.table = table;
        Signal numbers = required("mode");
        Signal frequencies = required("frequency");
        if (!frequencies.unit().isEmpty() && !"Hz".equalsIgnoreCase(frequencies.unit())) {
            throw error("the frequencies are in " + frequencies.unit() + "; give them in Hz");
        }
        table.find("mass").filter(mass -> !mass.unit().isEmpty()).ifPresent(mass -> {
            throw error("the modal masses must be as the solver prints them, in the units of the model, and are not"
                    + " converted from " + mass.unit() + "; remove the unit from the header");
        });
        int[] modes = counted(numbers);
        for (int i = 0; i < modes.length; i++) {
            double mass = cell("mass", i);
            if (mass <= 0 || cell("frequency", i) < 0) {
                throw new InputException(
                        numbers.place(i), "a modal mass must be above 0, and a frequency must not be negative");
            }
            rows.add(new Row(
                    modes[i], cell("frequency", i), mass, new double[] {cell("x", i), cell("y", i), cell("z", i)}));
        }
    }

    static FactorTable read(String name, InputFiles inputs) {
        SignalTable table;
        try {
            table = inputs.signals(name, Map.of());
        } catch (InputException e) {
            throw new InputException(name, FORM + ". It cannot be read as either: " + e.getMessage(), e);
        }
        return new FactorTable(table);
    }

    private Signal required(String name) {
        return table.find(name).orElseThrow(() -> error("there is no column '" + name + "'; " + FORM));
    }

    private double cell(String column, int row) {
        return table.find(column).map(found -> found.values()[row]).orElse(Double.NaN);
    }

    private static int[] counted(Signal column) {
        double[] values = column.values();
        Set<Double> seen = new HashSet<>();
        for (int i = 0; i < values.length; i++) {
            if (values[i] < 1 || values[i] != (int) values[i] || !seen.add(values[i])) {
                throw new InputException(
                        column.place(i),
                        "'" + column.name() + "' takes whole numbers from 1, each once, and not this "
                                + Numbers.show(values[i]));
            }
        }
        return Arrays.stream(values).mapToInt(value -> (int) value).toArray();
    }

    ModalListing listing() {
        return new ModalListing(rows, new double[] {Double.NaN, Double.NaN, Double.NaN});
    }

    List<String> warnings() {
        return table.warnings();
    }

    /** The modes that the column {@code case} declares, for results that do not say which cases are modes. */
    List<Solved> declaredModes(ComponentModel model) {
        Optional<Signal> column = table.find("case");
        int[] cases = column.map(FactorTable::counted).orElse(new int[0]);
        return IntStream.range(0, cases.length)
                .mapToObj(i -> {
                    Row row = rows.get(i);
                    return new Solved(
                            model.caseIndex(String.valueOf(cases[i])),
                            new NaturalMode(
                                    row.number(), row.frequency(), row.mass(), _ -> Optional.empty(), List.of()));
                })
                .toList();
    }

    /** The modal force of each of these modes, which must all have a row. */
    double[] forces(String name, List<Solved> modes) {
        Signal column = table.column(name);
        if (RESERVED.stream().anyMatch(column.name()::equalsIgnoreCase)) {
            throw error("the column '" + column.name() + "' holds no modal forces; name a column of its own, or give"
                    + " the force a node");
        }
        List<Integer> numbers = rows.stream().map(Row::number).toList();
        return modes.stream()
                .mapToDouble(mode -> column.values()[numbers.indexOf(mode.number())])
                .toArray();
    }

    private InputException error(String message) {
        return new InputException(table.file().toString(), message);
    }
}
