package org.striation.engine.stage;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.striation.api.Declaration;
import org.striation.api.QuantitySpec;
import org.striation.api.criterion.Assessor;
import org.striation.api.criterion.Flag;
import org.striation.api.criterion.Location;
import org.striation.api.explain.Explanation;
import org.striation.api.provisional.stage.RecordedOutcome;
import org.striation.engine.input.ChosenStep;
import org.striation.engine.registry.ContributionFault;
import org.striation.engine.registry.FlagSpec;

/** A calibrated criterion inside its stages. What it returns is complete and checked. */
public final class Pipeline {
    static final QuantitySpec LIFE =
            new QuantitySpec(QuantitySpec.LIFE, "repeats", "Repeats of the history until a crack starts");

    private final CriterionContext context;
    private final Assessor assessor;
    private final boolean derivesLife;
    private final List<QuantitySpec> quantities;
    private final StrengthCheck strength;

    Pipeline(CriterionContext context, Assessor assessor) {
        this.context = context;
        derivesLife = context.returns(QuantitySpec.DAMAGE) && !context.returns(QuantitySpec.LIFE);
        if (derivesLife) {
            context.addQuantityAfter(QuantitySpec.DAMAGE, LIFE);
        }
        quantities = context.quantities();
        if (quantities.isEmpty()) {
            throw new ContributionFault(context.criterion(), "declares no quantity", null);
        }
        strength = new StrengthCheck(context);
        this.assessor = assessor;
    }

    public CriterionContext context() {
        return context;
    }

    /** The flags that the criterion and the engine declare, by id. */
    public Map<String, FlagSpec> declaredFlags() {
        return context.method().criterion().flags();
    }

    public StrengthCheck strength() {
        return strength;
    }

    /** An assessor for one thread and one block. */
    public Assessor forBlock() {
        return assessor.forBlock();
    }

    /** Clears the row and fills it, through an assessor of {@link #forBlock}. */
    public void assess(Assessor block, Location location, RecordedOutcome row) {
        row.clear();
        block.assess(location, row);
        for (Flag flag : context.flags()) {
            row.flag(flag, context.factor(flag));
        }
        if (derivesLife) {
            row.set(QuantitySpec.LIFE, 1 / (row.get(QuantitySpec.DAMAGE) + 0.0));
        }
        for (QuantitySpec quantity : quantities) {
            double value = row.get(quantity.name());
            if (Double.isNaN(value)
                    || value < 0
                            && (QuantitySpec.lowerIsWorse(quantity.name())
                                    || QuantitySpec.DAMAGE.equals(quantity.name()))) {
                String where = context.field()
                        .map(field -> " at node " + field.mesh().nodeId(location.node()))
                        .orElse("");
                Declaration owner = context.method()
                        .declarations()
                        .filter(step -> step.returns(quantity.name()))
                        .findFirst()
                        .orElse(context.criterion());
                throw new ContributionFault(
                        owner,
                        "returned " + (value < 0 ? "a negative value" : "NaN or nothing") + " for " + quantity.name()
                                + where + chosenStages(),
                        null);
            }
        }
    }

    /** Any of these may have lost the value. */
    private String chosenStages() {
        String ids = context.method().stages().stream()
                .filter(stage -> !stage.traits().isAutomatic())
                .map(ChosenStep::id)
                .collect(Collectors.joining(", "));
        return ids.isEmpty() ? "" : ", within the stages " + ids;
    }

    public Explanation explain(Location location) {
        return ContributionFault.guard(context.criterion(), () -> {
            Explanation explanation = new Explanation();
            assessor.forBlock().explain(location, explanation);
            return explanation;
        });
    }
}
