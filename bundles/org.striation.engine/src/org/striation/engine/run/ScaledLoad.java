package org.striation.engine.run;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.striation.api.InputException;
import org.striation.api.Numbers;
import org.striation.api.QuantitySpec;
import org.striation.api.criterion.Flag;
import org.striation.api.provisional.field.ScaledResult;
import org.striation.api.provisional.stage.RecordedOutcome;
import org.striation.engine.registry.ContributionFault;
import org.striation.engine.registry.FlagSpec;
import org.striation.engine.registry.Traits;

/** Assesses rows of a field again under a multiplied load, for a field method. */
final class ScaledLoad {
    private final Plan plan;
    private final GatheredField field;
    private final Map<String, FlagSpec> declared;
    private final List<String> accepted;
    private final int column;

    /** The doubts about scaling the cases, which a load that uses them as they were solved has not raised. */
    private final List<Flag> ofScaling;

    ScaledLoad(Plan plan, GatheredField field) {
        obstacle(plan).ifPresent(reason -> {
            throw new InputException(reason);
        });
        this.plan = plan;
        this.field = field;
        declared = plan.method().criterion().flags();
        accepted = Requirements.accepted(plan.analysis(), declared.keySet());
        column = plan.column(Requirements.lifeQuantity(plan));
        BitSet cases = new BitSet();
        plan.timeline().cases().forEach(cases::set);
        ofScaling = plan.model().flags(cases, cases);
    }

    /** Why an analysis has no life under a multiplied load; empty if it has. */
    static Optional<String> obstacle(Plan plan) {
        String criterion = plan.criterion().id();
        if (!plan.returns(QuantitySpec.LIFE)) {
            return Optional.of(criterion + " gives no life with this material and these settings; choose a criterion"
                    + " for life, or read the safetyFactor");
        }
        if (plan.model().isPlastic()) {
            return Optional.of("the results are elastic-plastic, so they do not grow in proportion to the load; solve"
                    + " with an elastic material, or solve again under each load");
        }
        if (plan.method().criterion().traits().isNonLocal()) {
            return Optional.of(criterion + " is calibrated on the whole field under the load as it is; choose a local"
                    + " criterion");
        }
        return Traits.HISTORY.equals(plan.loads().form())
                ? Optional.empty()
                : Optional.of("the load is a " + plan.loads().form() + ", and only a history can be multiplied");
    }

    /** The results of these rows, without those that outlive the horizon and are in no doubt. */
    List<ScaledResult> assess(double factor, int[] rows, double horizon) {
        boolean screens =
                Double.isFinite(horizon) && plan.method().otherCounter().isEmpty();
        try {
            return ContributionFault.guard(
                    plan.criterion(),
                    () -> plan
                            .withLoadTimes(
                                    factor,
                                    data -> NodeAssessor.inRuns(
                                            plan,
                                            data,
                                            rows,
                                            (assessor, row) ->
                                                    screens && plan.length() / assessor.bound(field.node(row)) > horizon
                                                            ? Optional.<ScaledResult>empty()
                                                            : result(assessor, row, horizon)))
                            .stream()
                            .flatMap(Optional::stream)
                            .toList());
        } catch (InputException e) {
            throw new InputException("under the load times " + Numbers.show(factor), e);
        }
    }

    private Optional<ScaledResult> result(NodeAssessor assessor, int row, double horizon) {
        assessor.assess(field.node(row));
        Map<Flag, Double> flags = new LinkedHashMap<>(assessor.flags());
        ofScaling.forEach(flag -> flags.putIfAbsent(flag, RecordedOutcome.AS_DECLARED));
        Map<Flag, Double> doubts = new LinkedHashMap<>();
        flags.forEach((flag, given) -> {
            FlagSpec spec = declared.get(flag.id());
            if (spec == null) {
                doubts.put(flag, Double.POSITIVE_INFINITY);
            } else if (spec.unsafe() && !accepted.contains(flag.id())) {
                doubts.put(flag, FlagJudge.factor(spec, given));
            }
        });
        double life = assessor.values()[column];
        return life > horizon && doubts.isEmpty()
                ? Optional.empty()
                : Optional.of(new ScaledResult(row, life, List.copyOf(flags.keySet()), doubts));
    }
}
