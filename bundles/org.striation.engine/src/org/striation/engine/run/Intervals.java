package org.striation.engine.run;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.striation.api.QuantitySpec;
import org.striation.engine.input.Places;
import org.striation.toolkit.ShownNumbers;

/** Quantities in repeats beside the life, such as an inspection interval. Their least need not lie at a hot spot. */
final class Intervals {
    private Intervals() {}

    /** For each, a sentence with its least value, also in the unit of the load. */
    static Stream<String> notes(Plan plan, GatheredField field) {
        return plan.quantities().stream()
                .filter(quantity -> "repeats".equals(quantity.unit()))
                .map(QuantitySpec::name)
                .filter(name -> !QuantitySpec.LIFE.equals(name) && !QuantitySpec.SERVICE_LIFE.equals(name))
                .filter(name -> field.lowerIsWorse(name)
                        && plan.criterion().quantities().stream()
                                .anyMatch(own -> own.name().equals(name)))
                .flatMap(name -> {
                    double[] values = field.values(name);
                    return IntStream.range(0, field.rows())
                            .filter(row -> Double.isFinite(values[row]))
                            .reduce((a, b) -> values[b] < values[a] ? b : a)
                            .stream()
                            .mapToObj(row -> "The least " + name + " is " + shown(plan, values[row]) + ", at node "
                                    + field.mesh().nodeId(field.node(row)) + ".");
                });
    }

    private static String shown(Plan plan, double repeats) {
        String plain = ShownNumbers.of(QuantitySpec.LIFE, repeats) + " repeats";
        return plan.returns(QuantitySpec.SERVICE_LIFE)
                ? (plain + " of the load, which is " + ShownNumbers.of(QuantitySpec.LIFE, repeats * plan.length()) + " "
                                + Places.text(plan.analysis().getLoad().getUnit()))
                        .strip()
                : plain;
    }
}
