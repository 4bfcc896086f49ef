package org.striation.engine.input;

import java.util.List;
import java.util.Optional;
import org.striation.api.InputException;
import org.striation.api.io.SignalTable;
import org.striation.mechanics.LoadPath;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;
import org.striation.toolkit.spectra.SpectrumTable;
import org.striation.toolkit.spectra.SpectrumUnit;
import org.striation.toolkit.spectra.Vibration;

/** The spectrum of the stress at one point, as one second of a vibration of sxx. */
public final class SpectrumPoint {
    private SpectrumPoint() {}

    /** The arguments are those of {@link SpectrumTable#read}. */
    public static HistoryTable read(SignalTable table, Optional<String> column, Optional<String> join) {
        SpectrumTable read = SpectrumTable.read(table, column, join);
        if (read.unit().kind() != SpectrumUnit.Kind.STRESS) {
            throw new InputException(
                    table.file().toString(),
                    "'" + read.unit().name()
                            + "' is not the density of a stress, such as MPa^2/Hz; to apply this spectrum"
                            + " to a model, name it under 'random' in a project's load");
        }
        Vibration vibration = new Vibration(
                1,
                read.spectrum().lines(),
                List.of(),
                List.of(),
                new double[1],
                List.of("sxx"),
                List.of(read.asInput(read.name())));
        double rms = read.spectrum().rms();
        TensorHistory states = TensorHistory.superposed(
                new LoadPath(1, 2, new double[] {rms, -rms}, false),
                new double[] {1, 0, 0, 0, 0, 0},
                new double[Tensors.SIZE]);
        return new HistoryTable(
                states, Optional.empty(), Source.STRESS.describedBy(List.of(vibration)), table.warnings());
    }
}
