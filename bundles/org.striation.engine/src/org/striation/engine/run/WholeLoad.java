package org.striation.engine.run;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.striation.api.InputException;
import org.striation.api.QuantitySpec;
import org.striation.engine.input.Source;
import org.striation.engine.registry.ContributionFault;

/** Assesses rows of a field again as if no channel were held, for a field method. */
final class WholeLoad {
    private final Plan plan;
    private final GatheredField field;
    private final boolean holds;

    WholeLoad(Plan plan, GatheredField field) {
        this.plan = plan;
        this.field = field;
        holds = plan.timeline().held() != Source.Held.NONE;
    }

    double[] safetyFactors() {
        // A criterion may have a key of its own beside the engine's.
        if (Stream.of("scaling", "safety-factor.scaling")
                .flatMap(key -> plan.method().parameters().optionalText(key).stream())
                .anyMatch("amplitude"::equals)) {
            throw new InputException("the field method needs a safety factor on the whole load, and scaling: amplitude"
                    + " holds the mean; remove scaling, or give the field method an analysis of its own");
        }
        return holds
                ? assess(1, IntStream.range(0, field.rows()).toArray(), QuantitySpec.SAFETY_FACTOR)
                : field.values(QuantitySpec.SAFETY_FACTOR).clone();
    }

    double[] lives(double factor, int... rows) {
        ScaledLoad.obstacle(plan).ifPresent(reason -> {
            throw new InputException(reason);
        });
        return assess(factor, rows, QuantitySpec.LIFE);
    }

    private double[] assess(double factor, int[] rows, String quantity) {
        if (holds && plan.method().readsField()) {
            throw new InputException("the field method multiplies the whole load, and a method that reads below the"
                    + " surface keeps held channels apart; take held off the load's channels");
        }
        int column = plan.column(quantity);
        Function<ComponentData.Share, List<Double>> work = data -> NodeAssessor.inRuns(
                plan,
                new ComponentData.Share(data.stress(), data.strain(), data.stations(), false, factor, false),
                rows,
                (assessor, row) -> {
                    assessor.assess(field.node(row));
                    return assessor.values()[column];
                });
        return ContributionFault.guard(plan.criterion(), () -> plan.withLoadTimes(factor, work)).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }
}
