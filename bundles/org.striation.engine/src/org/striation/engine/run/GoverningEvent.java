package org.striation.engine.run;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.striation.api.QuantitySpec;
import org.striation.api.provisional.stage.RecordedOutcome;
import org.striation.engine.load.DutyCycle;
import org.striation.engine.load.Timeline;

/**
 * Finds the event that does most damage at a location, in a duty cycle with events that are no histories. One pass through such
 * a cycle holds only their extreme states, so that event must give the values beside damage and life. No event may
 * have a smaller safety factor than the whole.
 */
final class GoverningEvent {
    private final Map<Timeline, DutyCycle> events = new IdentityHashMap<>();
    private final RecordedOutcome outcome = new RecordedOutcome();
    private Optional<DutyCycle> found = Optional.empty();
    private double usage;
    private double leastFactor;
    private double greatestIndex;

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
        leastFactor = Double.POSITIVE_INFINITY;
        greatestIndex = 0;
    }

    /** Takes note of one repeat of a timeline, if it is an event's. */
    void offer(Timeline timeline, RecordedOutcome row) {
        if (!timeline.isHistory()) {
            leastFactor = Math.min(leastFactor, row.get(QuantitySpec.SAFETY_FACTOR));
            greatestIndex = Math.max(greatestIndex, row.get(QuantitySpec.FATIGUE_INDEX));
        }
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
        if (found.isEmpty()) {
            return;
        }
        for (QuantitySpec quantity : quantities) {
            String name = quantity.name();
            row.set(
                    name,
                    switch (name) {
                        case QuantitySpec.SAFETY_FACTOR -> Math.min(leastFactor, row.get(name));
                        case QuantitySpec.FATIGUE_INDEX -> Math.max(greatestIndex, row.get(name));
                        default -> outcome.get(name);
                    });
        }
    }
}
