package org.striation.stage.designfactors;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.striation.api.InputException;
import org.striation.api.criterion.Assessor;
import org.striation.api.criterion.Flag;
import org.striation.api.criterion.Location;
import org.striation.api.criterion.Outcome;
import org.striation.api.criterion.StressField;
import org.striation.api.explain.Explanation;
import org.striation.api.provisional.stage.StageContext;
import org.striation.toolkit.material.FkmGroup;

/** Flags the nodes that the solver found hotter than the analysis takes them to be. */
record UnusedHeat(Assessor inner, IntToDoubleFunction loss) implements Assessor {
    private static final Flag UNUSED = new Flag(
            "temperature-unused",
            "the results hold temperatures at which the metal is weaker than the analysis allows for; set"
                    + " temperature: field, or accept this flag if the material's values hold at that temperature");

    /** People round a temperature by this many K. */
    private static final double ROUNDING = 1;

    static Assessor around(Assessor inner, StageContext context) {
        Optional<String> typed = context.parameters().optionalText(Temperatures.KEY);
        boolean followed = typed.filter(Temperatures::namesField).isPresent()
                || context.criterion().parameters().stream().anyMatch(own -> Temperatures.KEY.equals(own.name()));
        double[] temperatures = followed ? new double[0] : solved(context);
        double highest =
                Arrays.stream(temperatures).filter(Double::isFinite).max().orElse(0);
        if (highest <= 0) {
            return inner;
        }
        // Of all groups, aluminium weakens first and its rule ends early.
        TemperatureRule rule = new TemperatureRule(FkmGroup.of(context).orElse(FkmGroup.WROUGHT_ALUMINIUM));
        double assumed =
                typed.map(text -> Temperatures.celsius(Temperatures.KEY, text)).orElse(0.0);
        double allowed = rule.factor(Math.min(assumed, rule.highest()));
        DoubleUnaryOperator loss = temperature -> {
            if (!(temperature > assumed + ROUNDING)) {
                return 1;
            }
            return temperature > rule.highest() ? Double.POSITIVE_INFINITY : allowed / rule.factor(temperature);
        };
        return loss.applyAsDouble(highest) > 1
                ? new UnusedHeat(inner, node -> loss.applyAsDouble(temperatures[node]))
                : inner;
    }

    /** Temperatures that cannot be read stop only those who ask for them. */
    private static double[] solved(StageContext context) {
        try {
            return context.field()
                    .filter(StressField::hasTemperatures)
                    .flatMap(StressField::temperatures)
                    .orElseGet(() -> new double[0]);
        } catch (InputException e) {
            context.warn("the results' temperatures are not used, and cannot be read: " + e.getMessage());
            return new double[0];
        }
    }

    @Override
    public void assess(Location location, Outcome outcome) {
        inner.assess(location, outcome);
        double factor = loss.applyAsDouble(location.node());
        if (factor > 1) {
            outcome.flag(UNUSED, factor);
        }
    }

    @Override
    public Assessor forBlock() {
        return new UnusedHeat(inner.forBlock(), loss);
    }

    @Override
    public void explain(Location location, Explanation explanation) {
        inner.explain(location, explanation);
    }

    @Override
    public double damageBound(Location location) {
        // Screening must not skip a location whose doubt has no limit.
        return Double.isInfinite(loss.applyAsDouble(location.node()))
                ? Double.POSITIVE_INFINITY
                : inner.damageBound(location);
    }
}
