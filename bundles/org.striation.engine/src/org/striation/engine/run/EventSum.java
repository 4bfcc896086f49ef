package org.striation.engine.run;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.striation.api.provisional.stage.EventPass;
import org.striation.engine.load.DutyCycle;
import org.striation.engine.load.RareEvents;
import org.striation.engine.load.Timeline;
import org.striation.mechanics.plasticity.MaterialPoint;

/**
 * Sums the wear of a duty cycle at one site, and carries the plastic state from each event into the next.
 *
 * <p>The wear is that of each event as a repeating block, times its repeats, and that of the cycles which span events: what
 * one pass through all of them does beyond one of each. For a rainflow count on a fixed plane this is exact, and with
 * Masing's memory too, since every pass of an event after its first is the same. Where each event has its own critical
 * plane, the sum may err to either side; docs/loads.md gives the bounds.
 */
final class EventSum {
    private static final String SPANNING = "cycles that span events";
    private static final double NOTABLE = 1.05;

    private final Measure measure;
    private final boolean bounds;
    private final Map<Timeline, Wear> elastic = new IdentityHashMap<>();
    private Map<String, Double> shares = new LinkedHashMap<>();
    private Optional<MaterialPoint> state;
    private boolean endsEarly;

    /** The wear of one history as a repeating block. */
    interface Measure {
        Wear of(Timeline timeline, EventPass pass);
    }

    /**
     * @param bounds whether the measure gives upper bounds, of which none may be subtracted
     * @param unloaded the state before any load; empty if the site does not yield
     */
    EventSum(Measure measure, boolean bounds, Optional<MaterialPoint> unloaded) {
        this.measure = measure;
        this.bounds = bounds;
        state = unloaded;
    }

    /**
     * The wear for each repeat of a load, over the life.
     *
     * @param known a timeline whose wear from the unloaded state is known, and that wear
     */
    Wear of(RareEvents.WrittenOut load, Timeline known, Wear wear) {
        DutyCycle duty = load.duty();
        Wear once = duty.once().equals(known) ? wear : stable(duty.once());
        Wear first = through(duty, once, "", 1);
        return (state.isEmpty() ? first : overLife(first, duty, once)).times(1 / load.repeats());
    }

    /** Events that come before the first overload do not yet gain from the residual stress that it leaves. */
    private Wear overLife(Wear first, DutyCycle duty, Wear once) {
        Map<String, Double> firstShares = shares;
        shares = new LinkedHashMap<>();
        Wear later = through(duty, once, "", 1);
        if (first.usage() <= later.usage()) {
            return later;
        }
        Wear mean = first.usage() < 1 ? later.times(1 / (1 + later.usage() - first.usage())) : first;
        shares = first.usage() < 1 ? shares : firstShares;
        endsEarly = mean.usage() > NOTABLE * later.usage();
        return mean;
    }

    /** Whether the first repeat, which starts unstrained, notably shortens the life. */
    boolean endsEarly() {
        return endsEarly;
    }

    /** Each event's share of the wear; nested events are named by their path. */
    Map<String, Double> shares() {
        double sum = shares.values().stream().mapToDouble(share -> share).sum();
        Map<String, Double> scaled = new LinkedHashMap<>(sum > 0 ? shares : Map.of());
        scaled.replaceAll((_, share) -> share / sum);
        return scaled;
    }

    /**
     * One repeat of a load with events.
     *
     * @param once the wear of one pass through all of them
     * @param weight how often this occurs, for the shares
     */
    private Wear through(DutyCycle load, Wear once, String prefix, double weight) {
        Wear sum = Wear.NONE;
        Wear singles = Wear.NONE;
        Wear together = once;
        for (DutyCycle event : load.events()) {
            Wear single;
            if (event.events().isEmpty()) {
                single = repeated(event);
                sum = sum.plus(event.repeats(), single);
                shares.merge(prefix + event.name(), weight * event.repeats() * single.usage(), Double::sum);
            } else {
                single = stable(event.once());
                sum = sum.plus(
                        1,
                        nested(event, single, event.name().isEmpty() ? prefix : prefix + event.name() + " / ", weight));
            }
            // One pass through all events holds only the extreme states of an event that is no history.
            single = event.once().isHistory() ? single : stable(event.once().history());
            singles = singles.plus(1, single);
            // A method that averages over a history may find all events together milder than one alone.
            together = together.atLeast(single);
        }
        Wear spanning = bounds ? once : together.plus(-1, singles);
        // Events that damage different planes offset each other by one pass, which half a cycle does not have.
        // Nor has an event that is no history.
        if (load.events().stream().anyMatch(event -> event.repeats() < 1)
                || !load.plainLoads().allMatch(Timeline::isHistory)) {
            spanning = spanning.atLeast(Wear.NONE);
        }
        shares.merge(prefix + SPANNING, weight * Math.max(0, spanning.usage()), Double::sum);
        return sum.plus(1, spanning).atLeast(Wear.NONE);
    }

    /** The first repeat of a nested load starts from what came before it, and the others from its own end. */
    private Wear nested(DutyCycle load, Wear once, String prefix, double weight) {
        double repeats = load.repeats();
        if (state.isEmpty() || repeats <= 1) {
            return through(load, once, prefix, weight * repeats).times(repeats);
        }
        return through(load, once, prefix, weight)
                .plus(repeats - 1, through(load, once, prefix, weight * (repeats - 1)));
    }

    /** The wear of a history that repeats from the present state, which stays as it is. */
    private Wear stable(Timeline timeline) {
        return state.isEmpty()
                ? elastic.computeIfAbsent(
                        timeline, _ -> measure.of(timeline, EventPass.from(state, EventPass.UNTIL_STABLE)))
                : measure.of(timeline, EventPass.from(state, EventPass.UNTIL_STABLE));
    }

    /** Takes the state through an event. Where its loops move, the worse of an early and a late repeat stands for all. */
    private Wear repeated(DutyCycle event) {
        if (state.isEmpty()) {
            return stable(event.once());
        }
        int repeats = (int) Math.min(Math.ceil(event.repeats()), 2 + EventPass.UNTIL_STABLE);
        EventPass early = EventPass.from(state, Math.min(repeats, 2));
        Wear wear = advance(event.once(), early);
        return repeats > 2 && early.ended().filter(ending -> !ending.stable()).isPresent()
                ? wear.atLeast(advance(event.once(), EventPass.from(state, repeats - 2)))
                : wear;
    }

    private Wear advance(Timeline timeline, EventPass pass) {
        Wear wear = measure.of(timeline, pass);
        pass.ended().ifPresent(ending -> state = Optional.of(ending.after()));
        return wear;
    }
}
