package org.striation.engine.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.striation.api.QuantitySpec;
import org.striation.engine.registry.Traits;
import org.striation.engine.stage.Method;

/**
 * The order of results from the most critical: by life, and where that ties, as it does below the fatigue limit, by safety
 * factor, or without one by the quantity that is declared to govern. With neither, it is by the quantity that is declared to govern, or else by the first.
 *
 * @param first the index of the governing quantity
 * @param second that of the quantity which breaks ties
 * @param sign 1 if the lower value is worse, and else -1
 * @param secondSign the same for the second
 */
record ResultOrder(int first, int second, double sign, double secondSign) {
    static ResultOrder of(List<QuantitySpec> quantities, Method method) {
        List<String> names = quantities.stream().map(QuantitySpec::name).toList();
        int life = names.indexOf(QuantitySpec.LIFE);
        int factor = names.indexOf(QuantitySpec.SAFETY_FACTOR);
        OptionalInt declared = IntStream.range(0, names.size())
                .filter(index -> method.criterion().traits().governs(names.get(index)))
                .findFirst();
        int governing = declared.orElse(0);
        double sign = lowerIsWorse(names.get(governing), method) ? 1 : -1;
        if (life >= 0 && factor < 0 && declared.isPresent()) {
            return new ResultOrder(life, governing, 1, sign);
        }
        if (life >= 0 || factor >= 0) {
            return new ResultOrder(life < 0 ? factor : life, factor < 0 ? life : factor, 1, 1);
        }
        return new ResultOrder(governing, governing, sign, sign);
    }

    static boolean lowerIsWorse(String quantity, Method method) {
        return QuantitySpec.lowerIsWorse(quantity)
                || !Set.of(QuantitySpec.DAMAGE, QuantitySpec.FATIGUE_INDEX).contains(quantity)
                        && method.declarations().anyMatch(step -> "lower".equals(new Traits(step).worse(quantity)));
    }

    /** A warning if locations are ranked by a quantity whose direction is a guess. */
    Optional<String> doubt(List<QuantitySpec> quantities, Method method) {
        String name = quantities.get(first).name();
        return sign < 0 && method.criterion().traits().worse(name).isEmpty()
                ? Optional.of(method.criterion().id()
                        + " gives no life or safety factor, and does not declare which end of " + name
                        + " is worse; the hot spots are its greatest values, which may be the best locations")
                : Optional.empty();
    }

    /** Whether one result, given by its two ranked values, is strictly more critical than another. */
    boolean worse(double firstA, double secondA, double firstB, double secondB) {
        return firstA == firstB ? secondSign * secondA < secondSign * secondB : sign * firstA < sign * firstB;
    }
}
