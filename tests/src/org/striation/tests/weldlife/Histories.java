package org.striation.tests.weldlife;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.function.Executable;
import org.striation.api.InputException;
import org.striation.api.criterion.Flag;
import org.striation.api.io.TextFiles;
import org.striation.engine.Assessment;
import org.striation.engine.Engine;
import org.striation.engine.input.HistoryTable;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;

/** Lone histories, and their assessment without a material. */
final class Histories {
    static final int XX = 0;
    static final int YY = 1;
    static final int ZZ = 2;
    static final int XY = 3;
    /** A made-up signal of 548 cycles. */
    static final double[] SIGNAL = TextFiles.read(Path.of("tests/data/weld-life/signal.csv"))
            .lines()
            .skip(1)
            .mapToDouble(Double::parseDouble)
            .toArray();

    private Histories() {}

    /** The settings are pairs such as {@code a=1 b=2}, of which a later one wins; an underscore stands for a space. */
    static Assessment assess(String criterion, TensorHistory stress, String settings) {
        Map<String, String> typed = Stream.of(settings.strip().split(" +"))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1].replace('_', ' '), (_, later) -> later));
        return Engine.installed().assess(HistoryTable.of(stress), criterion, "", typed);
    }

    static TensorHistory in(int component, double... signal) {
        return TensorHistory.of(IntStream.range(0, Tensors.SIZE * signal.length)
                .mapToDouble(i -> i % Tensors.SIZE == component ? signal[i / Tensors.SIZE] : 0)
                .toArray());
    }

    static TensorHistory axial(double... signal) {
        return in(XX, signal);
    }

    /** One cycle with these ranges, and the shear lagging by some degrees. */
    static TensorHistory sines(double normal, double shear, double lag) {
        double[] values = new double[72 * Tensors.SIZE];
        for (int step = 0; step < 72; step++) {
            values[step * Tensors.SIZE + XX] = normal / 2 * Math.sin(Math.toRadians(5 * step));
            values[step * Tensors.SIZE + XY] = shear / 2 * Math.sin(Math.toRadians(5 * step - lag));
        }
        return TensorHistory.of(values);
    }

    static List<String> flags(Assessment result) {
        return result.flags().stream().map(Flag::id).toList();
    }

    static void assertClose(double expected, double actual, double share) {
        assertEquals(expected, actual, share * Math.abs(expected));
    }

    static void refused(String advice, Executable call) {
        String message = assertThrows(InputException.class, call).getMessage();
        assertTrue(message.contains(advice), message);
    }
}
