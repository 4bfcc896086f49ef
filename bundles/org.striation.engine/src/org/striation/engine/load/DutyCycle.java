package org.striation.engine.load;

import java.util.List;
import java.util.stream.Stream;
import org.striation.api.Numbers;

/**
 * A load as a tree of events. A plain load has none.
 *
 * @param repeats how often it occurs in one repeat of its parent
 * @param once one pass through it, with each event taken once
 */
public record DutyCycle(String name, double repeats, Timeline once, List<DutyCycle> events) {
    /** The events one after another. */
    public static DutyCycle of(String name, List<DutyCycle> events) {
        return new DutyCycle(
                name,
                1,
                Timeline.join(events.stream().map(event -> event.once.history()).toList()),
                events);
    }

    /** The timelines of the loads that have no events. */
    public Stream<Timeline> plainLoads() {
        return events.isEmpty() ? Stream.of(once) : events.stream().flatMap(DutyCycle::plainLoads);
    }

    DutyCycle named(String other) {
        return new DutyCycle(other, repeats, once, events);
    }

    /** This load as an event of another. The scale leaves its held channels alone. */
    public DutyCycle asEvent(double count, double scale) {
        return scale == 1
                ? new DutyCycle(name, count, once, events)
                : scaled(name + " x " + Numbers.show(scale), count, scale);
    }

    private DutyCycle scaled(String newName, double count, double scale) {
        return new DutyCycle(
                newName,
                count,
                once.scaled(scale),
                events.stream()
                        .map(event -> event.scaled(event.name, event.repeats, scale))
                        .toList());
    }

    /** Whether all its plain loads are multiples of one. */
    public boolean isOneLoadScaled() {
        List<Timeline> loads = plainLoads().toList();
        return loads.stream().skip(1).allMatch(loads.getFirst()::hasMultiple);
    }
}
