package org.striation.engine.run;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.striation.api.Declaration;
import org.striation.api.InputException;
import org.striation.api.QuantitySpec;
import org.striation.api.criterion.Assessor;
import org.striation.api.criterion.Flag;
import org.striation.api.criterion.Location;
import org.striation.api.explain.Explanation;
import org.striation.api.provisional.stage.EventPass;
import org.striation.api.provisional.stage.EventTally;
import org.striation.api.provisional.stage.RecordedOutcome;
import org.striation.api.provisional.stage.SequenceMemory;
import org.striation.engine.load.DutyCycle;
import org.striation.engine.load.RareEvents;
import org.striation.engine.load.Timeline;
import org.striation.engine.stage.Pipeline;

/** A criterion calibrated for one material and each event of a load. {@link EventSum} says how the events add up. */
public final class DutyPipeline {
    private static final Flag FIRST_REPEAT = new Flag(
            "first-repeat-governs",
            "events that come before the first overload do notably more damage than they do after it, which shortens the"
                    + " life; if the overload comes first in service, list it first");

    private final DutyCycle duty;
    private final Pipeline pipeline;
    private final SequenceDoubts doubts;
    private final boolean wholeLoad;
    private final List<RareEvents.WrittenOut> orders;
    private final Map<Timeline, Pipeline> calibrated = new IdentityHashMap<>();
    private final List<Pipeline> pipelines = new ArrayList<>();

    /**
     * @param orders the ways in which the load is written out, of which the worst governs
     * @param calibrate is called once for each timeline
     */
    public DutyPipeline(
            Declaration criterion,
            DutyCycle duty,
            List<RareEvents.WrittenOut> orders,
            Function<Timeline, Pipeline> calibrate) {
        this.duty = duty;
        wholeLoad = criterion.is("wholeLoad");
        pipeline = calibrate.apply(duty.once());
        doubts = new SequenceDoubts(criterion, pipeline.context().needsStrain(), duty);
        calibrated.put(duty.once(), pipeline);
        pipelines.add(pipeline);
        boolean accumulates =
                pipeline.context().quantities().stream().anyMatch(q -> QuantitySpec.LIFE.equals(q.name()));
        this.orders = accumulates && !duty.events().isEmpty() ? orders : List.of();
        this.orders.forEach(order -> calibrate(order.duty(), calibrate));
        if (!accumulates && duty.once().isHistory() && duty.plainLoads().anyMatch(plain -> !plain.isHistory())) {
            throw new InputException(
                    criterion.id() + " gives no life with this material, so it cannot add up events that"
                            + " are no histories; give the material a curve");
        }
    }

    private void calibrate(DutyCycle load, Function<Timeline, Pipeline> calibrate) {
        if (!calibrated.containsKey(load.once())) {
            pipelines.add(calibrate.apply(load.once()));
            calibrated.put(load.once(), pipelines.getLast());
        }
        if (!load.once().isHistory()) {
            calibrate(new DutyCycle(load.name(), 1, load.once().history(), List.of()), calibrate);
        }
        load.events().forEach(event -> calibrate(event, calibrate));
    }

    /** The pipeline of one pass through the whole load. */
    Pipeline pipeline() {
        return pipeline;
    }

    /** This pipeline and those of all events below it. */
    Stream<Pipeline> pipelines() {
        return pipelines.stream();
    }

    Timeline timeline() {
        return duty.once();
    }

    boolean sumsEvents() {
        return !orders.isEmpty();
    }

    /** The outcome at a lone location, whose history under each timeline is given. */
    public RecordedOutcome assess(Function<Timeline, Location> histories) {
        return worker().assess(histories);
    }

    Worker worker() {
        return new Worker();
    }

    /** The state of one thread in one block. */
    final class Worker {
        private final Assessor assessor = pipeline.forBlock();
        private final Map<Pipeline, Assessor> eventAssessors = new IdentityHashMap<>();
        private final RecordedOutcome row = new RecordedOutcome();
        private final RecordedOutcome eventRow = new RecordedOutcome();
        private final GoverningEvent worstEvent = new GoverningEvent(duty);
        private final EventDoubts eventDoubts = new EventDoubts(duty, pipeline.declaredFlags(), wholeLoad);
        private final EventTallies tallies = new EventTallies(wholeLoad);
        private EventTally.Total total = new EventTally.Total(List.of());
        private Optional<EventSum> governing = Optional.empty();
        private double peak;

        /** The outcome at a site, valid until the next call. */
        RecordedOutcome assess(ComponentData.Share data, int node, int site) {
            return orders.isEmpty()
                    ? assessOnce(data.at(duty.once(), node, site))
                    : assess(timeline -> data.at(timeline, node, site));
        }

        private RecordedOutcome assessOnce(Location location) {
            peak = assess(pipeline, assessor, location, row);
            return row;
        }

        private RecordedOutcome assess(Function<Timeline, Location> histories) {
            Location location = histories.apply(duty.once());
            if (orders.isEmpty()) {
                return assessOnce(location);
            }
            EventPass whole = EventPass.wholeLoad();
            SequenceMemory memory = new SequenceMemory();
            worstEvent.clear();
            tallies.clear();
            peak = assess(
                    pipeline,
                    assessor,
                    tallies.marked(location, duty.once()).withDetail(whole).withDetail(memory),
                    row);
            eventDoubts.start(duty.once(), row, pipeline.context().quantities());
            EventSum.Measure measure = (timeline, pass) -> {
                Location event = tallies.marked(histories.apply(timeline), timeline);
                assess(
                        pipelineOf(timeline),
                        assessorOf(timeline),
                        timeline.isHistory() ? event.withDetail(pass).withDetail(memory) : event,
                        eventRow);
                eventDoubts.take(timeline, eventRow, row);
                worstEvent.offer(timeline, eventRow);
                return Wear.of(eventRow);
            };
            Wear wear = worstOrder(whole, Wear.of(row), false, measure);
            if (tallies.areWanted()) {
                return together(location, timeline -> measure.of(timeline, whole));
            }
            worstEvent.passOn(pipeline.context().quantities(), row);
            eventDoubts.finish(wear.usage(), row);
            row.set(QuantitySpec.DAMAGE, wear.damage());
            row.set(QuantitySpec.LIFE, 1 / wear.usage());
            if (wear.usage() > 0 && !row.hasFailed()) {
                if (memory.recall(Record.class).isEmpty()) {
                    doubts.raise(location.stress(), row);
                }
                governing.filter(EventSum::endsEarly).ifPresent(_ -> row.flag(FIRST_REPEAT));
            }
            return row;
        }

        /** Has the criterion judge all events at once. Their sum has then served only for their shares. */
        private RecordedOutcome together(Location location, Consumer<Timeline> measure) {
            RecordedOutcome worst = new RecordedOutcome();
            for (RareEvents.WrittenOut order : orders) {
                EventTally.Total all = tallies.total(order, measure);
                RecordedOutcome outcome = new RecordedOutcome();
                pipeline.assess(assessor, location.withDetail(all), outcome);
                if (!(outcome.get(QuantitySpec.LIFE) > worst.get(QuantitySpec.LIFE))) {
                    worst = outcome;
                    total = all;
                }
            }
            worst.passOn(row);
            return row;
        }

        /** Returns the peak stress. */
        private static double assess(Pipeline stages, Assessor block, Location location, RecordedOutcome outcome) {
            stages.assess(block, location, outcome);
            return stages.strength().check(location.stress(), outcome);
        }

        private Wear worstOrder(EventPass whole, Wear once, boolean bounds, EventSum.Measure measure) {
            Wear worst = Wear.NONE;
            for (RareEvents.WrittenOut order : orders) {
                EventSum sum = new EventSum(measure, bounds, whole.ended().map(EventPass.Ending::before));
                Wear wear = sum.of(order, duty.once(), once);
                if (!(wear.usage() < worst.usage())) {
                    worst = wear;
                    governing = Optional.of(sum);
                }
            }
            return worst;
        }

        private Pipeline pipelineOf(Timeline timeline) {
            return Objects.requireNonNull(calibrated.get(timeline));
        }

        private Assessor assessorOf(Timeline timeline) {
            return eventAssessors.computeIfAbsent(pipelineOf(timeline), Pipeline::forBlock);
        }

        /** Explains a site by one pass through the load, or by its worst event if some events are no histories. */
        Explanation explain(ComponentData.Share data, int node, int site) {
            if (orders.isEmpty()) {
                return pipeline.explain(data.at(duty.once(), node, site));
            }
            if (tallies.areWanted()) {
                assess(data, node, site);
                return pipeline.explain(data.at(duty.once(), node, site).withDetail(total))
                        .note("The stress history is of one pass through every event; all else counts all repeats.");
            }
            if (!duty.plainLoads().allMatch(Timeline::isHistory)) {
                assess(data, node, site);
            }
            Timeline shown = worstEvent.event().map(DutyCycle::once).orElse(duty.once());
            Explanation explanation = pipelineOf(shown).explain(data.at(shown, node, site));
            explanation.note("These values and plots are of "
                    + worstEvent
                            .event()
                            .map(event -> "one repeat of '" + event.name() + "', the most damaging event")
                            .orElse("one pass through every event")
                    + "; damage and life count all repeats.");
            return explanation;
        }

        /** The peak stress at the last site. */
        double peak() {
            return peak;
        }

        double bound(Function<Timeline, Location> histories) {
            Location location = histories.apply(duty.once());
            if (orders.isEmpty()) {
                return bound(pipeline, assessor, location).usage();
            }
            EventPass whole = EventPass.wholeLoad();
            Wear once = bound(pipeline, assessor, location.withDetail(whole));
            if (Double.isInfinite(once.usage())) {
                return once.usage();
            }
            return worstOrder(
                            whole,
                            once,
                            true,
                            (timeline, pass) -> bound(
                                    pipelineOf(timeline),
                                    assessorOf(timeline),
                                    histories.apply(timeline).withDetail(pass)))
                    .usage();
        }

        private static Wear bound(Pipeline stages, Assessor block, Location location) {
            // An overloaded node is never skipped, or its flag would be lost.
            double bound = stages.strength().isExceeded(location.stress())
                    ? Double.POSITIVE_INFINITY
                    : block.damageBound(location);
            return new Wear(bound, bound);
        }

        /** Each event's share of the damage at the last site; nested events are named by their path. */
        Map<String, Double> shares() {
            return row.hasFailed() ? Map.of() : governing.map(EventSum::shares).orElse(Map.of());
        }
    }
}
