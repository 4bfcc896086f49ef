package org.striation.engine.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.striation.api.QuantitySpec;
import org.striation.api.criterion.Flag;
import org.striation.api.criterion.Location;
import org.striation.api.criterion.Outcome;
import org.striation.api.explain.Explanation;
import org.striation.api.provisional.stage.RecordedOutcome;
import org.striation.api.result.MeasuredError;
import org.striation.engine.evidence.Evidence;
import org.striation.engine.input.StrainsAlone;
import org.striation.engine.load.Timeline;
import org.striation.engine.registry.Traits;
import org.striation.engine.stage.CriterionContext;
import org.striation.toolkit.path.CloserLook;

/** Assesses nodes one after another, on each of their sides and with each of their materials. The worst governs. */
final class NodeAssessor {
    private static final int LEAST_RUNS = 128;

    private final Plan plan;
    private final ComponentData.Share data;
    private final List<DutyPipeline.Worker> workers;
    private final String[] names;
    private final ResultOrder ranking;
    private final double length;
    private final double[] values;
    private final boolean[] enveloped;
    private final RecordedOutcome raised = new RecordedOutcome();
    private final List<Flag> everywhere;
    private int governingSite;
    private int governingZone;
    private double peak;

    NodeAssessor(Plan plan, ComponentData.Share data) {
        this.plan = plan;
        this.data = data;
        workers = plan.zones().stream().map(zone -> zone.criterion().worker()).toList();
        names = plan.quantities().stream().map(QuantitySpec::name).toArray(String[]::new);
        ranking = plan.order();
        length = plan.length();
        values = new double[names.length];
        // Where a toe turns a corner, each of its stress ranges is the greater of those of the two legs.
        Traits traits = plan.method().criterion().traits();
        enveloped = new boolean[names.length];
        for (int q = 0; q < names.length && traits.takesWelds(); q++) {
            enveloped[q] = "MPa".equals(plan.quantities().get(q).unit()) && "higher".equals(traits.worse(names[q]));
        }
        everywhere = plan.flags();
    }

    /**
     * How many of so many nodes one assessor takes in a row. Few nodes may be costly ones, which threads must be able to
     * share. A search may start from the node before, so this must not depend on the machine.
     */
    static int runLength(int nodes) {
        return Integer.highestOneBit(Math.clamp(nodes / LEAST_RUNS, 1, ResultBlock.NODES));
    }

    /** Does some work for each of these rows on all threads, and returns what it gave in their order. */
    static <T> List<T> inRuns(
            Plan plan, ComponentData.Share data, int[] rows, BiFunction<NodeAssessor, Integer, T> work) {
        AtomicReferenceArray<T> found = new AtomicReferenceArray<>(rows.length);
        plan.data().workers().forRanges(rows.length, runLength(rows.length), (from, to) -> {
            NodeAssessor assessor = new NodeAssessor(plan, data);
            for (int i = from; i < to; i++) {
                found.set(i, work.apply(assessor, rows[i]));
            }
        });
        return IntStream.range(0, rows.length).mapToObj(found::get).toList();
    }

    /** The {@link #bound} of each of these nodes, found on all threads. */
    static double[] bounds(Plan plan, ComponentData.Share data, int... nodes) {
        double[] bounds = new double[nodes.length];
        plan.data().workers().forRanges(nodes.length, runLength(nodes.length), (from, to) -> {
            NodeAssessor assessor = new NodeAssessor(plan, data);
            for (int i = from; i < to; i++) {
                bounds[i] = assessor.bound(nodes[i]);
            }
        });
        return bounds;
    }

    /** Assesses a node; empty if the solver gave it no stress. */
    Optional<NodeResult> result(int node) {
        if (!assess(node)) {
            return Optional.empty();
        }
        List<Flag> flags = List.copyOf(raised.flags());
        double[] factors = new double[flags.size()];
        for (int i = 0; i < factors.length; i++) {
            factors[i] = factor(flags.get(i));
        }
        return Optional.of(new NodeResult(node, values.clone(), side(), flags, factors, peak));
    }

    private double factor(Flag flag) {
        return everywhere.contains(flag) ? RecordedOutcome.AS_DECLARED : raised.factor(flag);
    }

    /** Finds the side and the material that govern a node, which takes an assessment only if there is a choice. */
    void locate(int node) {
        int[] sites = plan.stations().sites(node);
        if (sites.length == 1 && workers.size() == 1) {
            governingSite = sites[0];
        } else {
            assess(node);
        }
    }

    /** Assesses a node; false if the solver gave it no stress. */
    boolean assess(int node) {
        raised.clear();
        governingSite = -1;
        peak = 0;
        for (int site : plan.stations().sites(node)) {
            for (int zone = 0; zone < workers.size(); zone++) {
                if (plan.stations().isAmong(plan.zones().get(zone).sites(), node, site) && data.has(site)) {
                    keepWorse(workers.get(zone).assess(data, node, site), site, zone);
                }
            }
        }
        for (Flag flag : everywhere) {
            raised.flag(flag);
        }
        return governingSite >= 0;
    }

    private void keepWorse(RecordedOutcome row, int site, int zone) {
        for (Flag flag : row.flags()) {
            raised.flag(flag, row.factor(flag));
        }
        for (Flag flag : plan.stations().flags(site)) {
            raised.flag(flag);
        }
        if (row.hasFailed() && ranking.sign() < 0) {
            // A failed location must rank first, whatever its criterion has set.
            row.set(names[ranking.first()], Outcome.FAILED);
        }
        peak = Math.max(peak, workers.get(zone).peak());
        boolean first = governingSite < 0;
        boolean worse = first
                || ranking.worse(
                        row.get(names[ranking.first()]),
                        row.get(names[ranking.second()]),
                        values[ranking.first()],
                        values[ranking.second()]);
        for (int q = 0; q < names.length; q++) {
            double value = QuantitySpec.SERVICE_LIFE.equals(names[q])
                    ? row.get(QuantitySpec.LIFE) * length
                    : row.get(names[q]);
            // The side with the shorter life need not be the one with the smaller safety factor.
            if (!first && QuantitySpec.SAFETY_FACTOR.equals(names[q])) {
                values[q] = Math.min(values[q], value);
            } else if (!first && enveloped[q]) {
                values[q] = Math.max(values[q], value);
            } else if (worse) {
                values[q] = value;
            }
        }
        if (worse) {
            governingSite = site;
            governingZone = zone;
        }
    }

    /** A number that the share of life used in one repeat cannot exceed at a node; NaN if it has no stress. */
    double bound(int node) {
        return bound(node, UnaryOperator.identity());
    }

    /** The same where so many bounds have not skipped the node, so that the criterion may take longer. */
    double bound(int node, int rung) {
        return bound(node, location -> location.withDetail(new CloserLook(rung)));
    }

    private double bound(int node, UnaryOperator<Location> mark) {
        double bound = -1;
        for (int site : plan.stations().sites(node)) {
            for (int zone = 0; zone < workers.size(); zone++) {
                if (plan.stations().isAmong(plan.zones().get(zone).sites(), node, site) && data.has(site)) {
                    bound = Math.max(
                            bound, workers.get(zone).bound(timeline -> mark.apply(data.at(timeline, node, site))));
                }
            }
        }
        return bound < 0 ? Double.NaN : bound;
    }

    /** The last node's quantities. */
    double[] values() {
        return values;
    }

    /** The last node's flags, each with the factor that came with it. */
    Map<Flag, Double> flags() {
        Map<Flag, Double> flags = new LinkedHashMap<>();
        raised.flags().forEach(flag -> flags.put(flag, factor(flag)));
        return flags;
    }

    int side() {
        return plan.stations().side(governingSite);
    }

    /** Each event's share of the last node's damage. */
    Map<String, Double> shares(int node) {
        DutyPipeline.Worker worker = workers.get(governingZone);
        if (!plan.zones().get(governingZone).criterion().sumsEvents()) {
            return Map.of();
        }
        worker.assess(data, node, governingSite);
        return worker.shares();
    }

    /** The errors on published tests that are like the last node. */
    List<MeasuredError> measuredErrors(int node, Map<String, Double> results) {
        if (!plan.loads().areHistories()) {
            return List.of();
        }
        Location location = data.at(plan.timeline(), node, governingSite);
        CriterionContext context =
                plan.zones().get(governingZone).criterion().pipeline().context();
        return Evidence.of(
                plan.method(),
                plan.model().strainsAlone().isPresent()
                        ? StrainsAlone.standIn(location.strain(), context.imposedStrains())
                        : location.stress(),
                context.usedMaterial(),
                results,
                plan.quantities());
    }

    /** The explanation of the last node. */
    Explanation explain(int node) {
        DutyPipeline criterion = plan.zones().get(governingZone).criterion();
        Explanation explanation = workers.get(governingZone).explain(data, node, governingSite);
        if (workers.size() > 1) {
            explanation.note("The material here is "
                    + plan.zones().get(governingZone).material().name() + ".");
        }
        if (plan.loads().areHistories()
                && criterion.timeline() instanceof Timeline.Superposed load
                && load.varying().length > 1) {
            explanation.plot(
                    SharePlots.channels(load, data.at(load, node, governingSite).stress()));
        }
        return explanation;
    }
}
