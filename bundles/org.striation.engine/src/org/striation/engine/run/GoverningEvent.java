package org.striation.engine.run;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.striation.api.QuantitySpec;
import org.striation.api.provisional.stage.RecordedOutcome;
import org.striation.engine.load.DutyCycle;
import org.striation.engine.load.Timeline;

/**
 * Finds the event that does most damage at a location, in a duty cycle with events that are no histories. One pass through such
 * a cycle holds only their extreme states, so that event must give the values beside damage and life.
 */
final class GoverningEvent {
    private static final Set<String> OF_WHOLE_LOAD =
            Set.of(QuantitySpec.DAMAGE, QuantitySpec.LIFE, QuantitySpec.SAFETY_FACTOR, QuantitySpec.FATIGUE_INDEX);

    private final Map<Timeline, DutyCycle> events = new IdentityHashMap<>();
    private final RecordedOutcome outcome = new RecordedOutcome();
    private Optional<DutyCycle> found = Optional.empty();
    private double usage;

    GoverningEvent(DutyCycle duty) {
        if (duty.plainLoads().anyMatch(plain -> !plain.isHistory())) {
            duty.events().forEach(event -> add(event, 1));
        }
    }

    private void add(DutyCycle load, double outerRepeats) {
        if (load.events().isEmpty()) {
            events.put(load.once(), load.asEvent(outerRepeats * load.repeats(), 1));
        }
        load.events().forEach(event -> add(event, outerRepeats * load.repeats()));
    }

    void clear() {
        found = Optional.empty();
    }

    /** Takes note of one repeat of a timeline, if it is an event's. */
    void offer(Timeline timeline, RecordedOutcome row) {
        DutyCycle event = events.get(timeline);
        if (event != null && (found.isEmpty() || event.repeats() * Wear.of(row).usage() > usage)) {
            found = Optional.of(event);
            usage = event.repeats() * Wear.of(row).usage();
            outcome.clear();
            row.passOn(outcome);
        }
    }

    /** Empty if all events are histories. */
    Optional<DutyCycle> event() {
        return found;
    }

    void passOn(List<QuantitySpec> quantities, RecordedOutcome row) {
        if (found.isPresent()) {
            quantities.stream()
                    .map(QuantitySpec::name)
                    .filter(name -> !OF_WHOLE_LOAD.contains(name))
                    .forEach(name -> row.set(name, outcome.get(name)));
        }
    }
}
