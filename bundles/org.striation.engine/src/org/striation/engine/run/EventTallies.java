package org.striation.engine.run;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import org.striation.api.criterion.Location;
import org.striation.api.provisional.stage.EventTally;
import org.striation.engine.load.DutyCycle;
import org.striation.engine.load.RareEvents;
import org.striation.engine.load.Timeline;

/**
 * Gathers the passes of a duty cycle at one site, for a criterion whose life is no sum over events. Their weights are those
 * of {@link EventSum}: each event times its repeats, and one pass through all of them less one of each.
 */
final class EventTallies {
    private static final double ROUNDING = 1e-12;

    private final boolean wanted;
    private final Map<Timeline, EventTally> tallies = new IdentityHashMap<>();

    /** @param wanted whether the criterion is declared {@code wholeLoad} */
    EventTallies(boolean wanted) {
        this.wanted = wanted;
    }

    boolean areWanted() {
        return wanted;
    }

    void clear() {
        tallies.clear();
    }

    /** The location, with a place for what the criterion keeps of this timeline. */
    Location marked(Location location, Timeline timeline) {
        return wanted ? location.withDetail(tallies.computeIfAbsent(timeline, _ -> new EventTally())) : location;
    }

    /** @param assess has a {@link #marked} location of a timeline assessed */
    EventTally.Total total(RareEvents.WrittenOut order, Consumer<Timeline> assess) {
        List<Timeline> timelines = new ArrayList<>();
        Map<Timeline, Double> weights = new IdentityHashMap<>();
        // A list keeps the order, and so the rounding, the same in every run.
        weigh(order.duty(), 1 / order.repeats(), (timeline, weight) -> {
            if (!weights.containsKey(timeline)) {
                timelines.add(timeline);
            }
            weights.merge(timeline, weight, (a, b) -> Math.abs(a + b) < ROUNDING * Math.abs(b) ? 0 : a + b);
        });
        List<EventTally.Pass> passes = new ArrayList<>();
        for (Timeline timeline : timelines) {
            double weight = weights.getOrDefault(timeline, 0.0);
            if (weight != 0) {
                if (!tallies.containsKey(timeline)) {
                    assess.accept(timeline);
                }
                tallies.getOrDefault(timeline, new EventTally())
                        .kept()
                        .get()
                        .ifPresent(kept -> passes.add(new EventTally.Pass(kept, weight)));
            }
        }
        return new EventTally.Total(passes);
    }

    private static void weigh(DutyCycle load, double weight, ObjDoubleConsumer<Timeline> sum) {
        sum.accept(load.once(), weight);
        for (DutyCycle event : load.events()) {
            weigh(event, weight * event.repeats(), sum);
            sum.accept(event.once().history(), -weight);
        }
    }
}
