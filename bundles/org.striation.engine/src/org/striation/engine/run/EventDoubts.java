package org.striation.engine.run;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.striation.api.QuantitySpec;
import org.striation.api.criterion.Flag;
import org.striation.api.provisional.stage.RecordedOutcome;
import org.striation.engine.load.DutyCycle;
import org.striation.engine.load.Timeline;
import org.striation.engine.registry.FlagSpec;

/**
 * Weighs the flags of the histories in a duty cycle that also has other events, by their share of the damage. The doubts about
 * counting a harmless shock, or the few cycles that span events, say little of a life that vibration governs.
 */
final class EventDoubts {
    /** Damage is taken to grow with this power of the stress at the most, as it does below the knee of a slope of 10. */
    private static final double STEEPEST = 19;

    private final Map<String, FlagSpec> declared;
    private final Map<Timeline, Double> repeats = new IdentityHashMap<>();
    private final List<Doubt> doubts = new ArrayList<>();
    private final boolean weighs;

    /** How often one pass through several events occurs at the most. */
    private double passes = 1;

    /** @param together the product of the factors of all flags on that history, since they multiply */
    private record Doubt(Flag flag, double factor, double together, double usage) {
        /** This flag's part of the damage that all of them add, over the whole damage. */
        double added(double whole) {
            double grown = 1 + usage / whole * (Math.pow(together, STEEPEST) - 1);
            return factor > 1 ? Math.pow(grown, Math.log(factor) / Math.log(together)) - 1 : 0;
        }
    }

    EventDoubts(DutyCycle duty, Map<String, FlagSpec> declared, boolean wholeLoad) {
        this.declared = declared;
        weighs = !wholeLoad && !duty.plainLoads().allMatch(Timeline::isHistory);
        duty.events().forEach(event -> add(event, 1));
    }

    private void add(DutyCycle load, double outerRepeats) {
        double all = outerRepeats * load.repeats();
        if (load.events().isEmpty()) {
            repeats.merge(load.once(), all, Double::sum);
        } else {
            passes = Math.max(passes, all);
        }
        load.events().forEach(event -> add(event, all));
    }

    /** Starts a location. Of the pass through the whole load, the row keeps the quantities and the flags that are not weighed. */
    void start(Timeline whole, RecordedOutcome row, List<QuantitySpec> quantities) {
        doubts.clear();
        if (weighs) {
            RecordedOutcome found = new RecordedOutcome();
            row.passOn(found);
            row.clear();
            quantities.forEach(quantity -> row.set(quantity.name(), found.get(quantity.name())));
            take(whole, found, row);
        }
    }

    /** Passes on the flags of one timeline, but for those that must wait for the whole damage. */
    void take(Timeline timeline, RecordedOutcome found, RecordedOutcome row) {
        double usage = Math.max(passes, repeats.getOrDefault(timeline, 0.0))
                * Wear.of(found).usage();
        if (!weighs || !timeline.isHistory() || found.hasFailed() || usage == 0) {
            found.passFlags(row);
            return;
        }
        Map<Flag, Double> bounded = new LinkedHashMap<>();
        for (Flag flag : found.flags()) {
            FlagSpec spec = declared.get(flag.id());
            if (spec != null && spec.unsafe() && Double.isFinite(FlagJudge.factor(spec, found.factor(flag)))) {
                bounded.put(flag, FlagJudge.factor(spec, found.factor(flag)));
            } else {
                row.flag(flag, found.factor(flag));
            }
        }
        double together = bounded.values().stream().reduce(1.0, (product, factor) -> product * factor);
        bounded.forEach((flag, factor) -> doubts.add(new Doubt(flag, factor, together, usage)));
    }

    /** Raises each flag with the factor on the whole load that adds as much damage as its own do on their histories. */
    void finish(double usage, RecordedOutcome row) {
        for (Flag flag : doubts.stream().map(Doubt::flag).distinct().toList()) {
            List<Doubt> own =
                    doubts.stream().filter(doubt -> doubt.flag.equals(flag)).toList();
            double added = own.stream().mapToDouble(doubt -> doubt.added(usage)).sum();
            row.flag(
                    flag,
                    Math.min(
                            own.stream().mapToDouble(Doubt::factor).max().orElseThrow(),
                            Math.pow(1 + added, 1 / STEEPEST)));
        }
    }
}
