package org.striation.engine.load;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.striation.api.Numbers;
import org.striation.engine.input.Places;
import org.striation.engine.input.StepLog;
import org.striation.model.Load;
import org.striation.toolkit.spectra.Vibration;

/** Compares the time that a load states as its length with the time that its vibrations last. */
final class ShakingTime {
    private static final double SAME = 0.01;
    private static final Map<String, Double> SECONDS =
            Map.of("s|secs?|seconds?", 1.0, "mins?|minutes?", 60.0, "h|hrs?|hours?", 3600.0, "d|days?", 86_400.0);

    private ShakingTime() {}

    /** A length that is too great would stretch the life. Histories do not say how long they last, so beside them it only warns. */
    static void check(Load load, DutyCycle duty, StepLog log) {
        String unit = Places.text(load.getUnit()).toLowerCase(Locale.ROOT);
        double stated = Objects.requireNonNullElse(load.getLength(), 0.0)
                * SECONDS.entrySet().stream()
                        .filter(names -> unit.matches(names.getKey()))
                        .mapToDouble(Map.Entry::getValue)
                        .sum();
        double lasts = seconds(duty);
        if (lasts == 0 || stated <= (1 + SAME) * lasts) {
            return;
        }
        String found = "the vibration in one repeat of the load '" + load.getName() + "' lasts " + Numbers.show(lasts)
                + " s, and 'length' says " + Numbers.show(stated) + " s";
        if (duty.plainLoads().noneMatch(Timeline::isHistory)) {
            throw Places.error(
                    load,
                    "length",
                    found + ", which would stretch the life; set 'duration' in seconds, or correct"
                            + " 'length'. If one repeat stands for more time in service, name the unit otherwise, as in service hours");
        }
        log.warnings().add(found + "; its other events must take the rest");
    }

    private static double seconds(DutyCycle load) {
        return load.events().isEmpty()
                ? load.once().details().stream()
                        .mapToDouble(detail -> detail instanceof Vibration vibration ? vibration.duration() : 0)
                        .sum()
                : load.events().stream()
                        .mapToDouble(event -> event.repeats() * seconds(event))
                        .sum();
    }
}
