package org.striation.engine.run;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BiFunction;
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
import org.striation.engine.stage.CriterionContext;

/** Assesses nodes one after another, on each of their sides and with each of their materials. The worst governs. */
final class NodeAssessor {
    private final Plan plan;
    private final ComponentData.Share data;
    private final List<DutyPipeline.Worker> workers;
    private final String[] names;
    private final ResultOrder ranking;
    private final double length;
    private final double[] values;
    private final Map<Flag, Double> flags = new LinkedHashMap<>();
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
        everywhere = plan.flags();
    }

    /** Does some work for each of these rows on all threads, with one assessor for each block of them. */
    static <T> Map<Integer, T> inBlocks(
            Plan plan, ComponentData.Share data, int[] rows, BiFunction<NodeAssessor, Integer, T> work) {
        Map<Integer, T> found = new ConcurrentSkipListMap<>();
        plan.data().workers().forEach(Math.ceilDiv(rows.length, ResultBlock.NODES), block -> {
            NodeAssessor assessor = new NodeAssessor(plan, data);
            Arrays.stream(rows, block * ResultBlock.NODES, Math.min(rows.length, (block + 1) * ResultBlock.NODES))
                    .forEach(row -> found.put(row, work.apply(assessor, row)));
        });
        return found;
    }

    /** Assesses a node; false if the solver gave it no stress. */
    boolean assess(int node) {
        flags.clear();
        governingSite = -1;
        for (int site : plan.stations().sites(node)) {
            for (int zone = 0; zone < workers.size(); zone++) {
                if (plan.stations().isAmong(plan.zones().get(zone).sites(), node, site) && data.has(site)) {
                    keepWorse(workers.get(zone).assess(data, node, site), site, zone);
                }
            }
        }
        everywhere.forEach(flag -> flags.put(flag, RecordedOutcome.AS_DECLARED));
        return governingSite >= 0;
    }

    private void keepWorse(RecordedOutcome row, int site, int zone) {
        for (Flag flag : row.flags()) {
            flags.merge(flag, row.factor(flag), Math::max);
        }
        for (Flag flag : plan.stations().flags(site)) {
            flags.putIfAbsent(flag, RecordedOutcome.AS_DECLARED);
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
        double bound = -1;
        for (int site : plan.stations().sites(node)) {
            for (int zone = 0; zone < workers.size(); zone++) {
                if (plan.stations().isAmong(plan.zones().get(zone).sites(), node, site) && data.has(site)) {
                    bound = Math.max(bound, workers.get(zone).bound(data, node, site));
                }
            }
        }
        return bound < 0 ? Double.NaN : bound;
    }

    /** Takes a bound as a node's result. */
    void accept(int node, double bound) {
        flags.clear();
        flags.put(Flag.BOUND, RecordedOutcome.AS_DECLARED);
        governingSite = plan.stations().sites(node)[0];
        for (int q = 0; q < names.length; q++) {
            values[q] = switch (names[q]) {
                case QuantitySpec.DAMAGE -> bound;
                case QuantitySpec.LIFE -> 1 / bound;
                case QuantitySpec.SERVICE_LIFE -> length / bound;
                default -> Double.NaN;
            };
        }
    }

    /** The last node's quantities. */
    double[] values() {
        return values;
    }

    /** The last node's flags, each with the factor that came with it. */
    Map<Flag, Double> flags() {
        return flags;
    }

    int side() {
        return plan.stations().side(governingSite);
    }

    /** The greatest stress of all nodes so far. */
    double peak() {
        return peak;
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
        if (plan.loads().areHistories() && criterion.timeline() instanceof Timeline.Superposed load && load.varying().length > 1) {
            explanation.plot(SharePlots.channels(load, data.at(load, node, governingSite).stress()));
        }
        return explanation;
    }
}
