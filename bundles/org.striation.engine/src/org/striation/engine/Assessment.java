package org.striation.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.striation.api.Declaration;
import org.striation.api.InputException;
import org.striation.api.QuantitySpec;
import org.striation.api.criterion.Flag;
import org.striation.api.criterion.Location;
import org.striation.api.explain.Explanation;
import org.striation.api.material.MaterialData;
import org.striation.api.provisional.stage.RecordedOutcome;
import org.striation.api.result.AnalysisSetup;
import org.striation.api.result.MeasuredError;
import org.striation.api.result.Survival;
import org.striation.engine.evidence.Evidence;
import org.striation.engine.input.HistoryTable;
import org.striation.engine.input.InputFiles;
import org.striation.engine.input.StrainsAlone;
import org.striation.engine.registry.ContributionFault;
import org.striation.engine.registry.Traits;
import org.striation.engine.stage.CriterionContext;
import org.striation.engine.stage.Method;
import org.striation.engine.stage.Pipeline;
import org.striation.toolkit.spectra.Vibration;

/**
 * The result for a lone history.
 *
 * @param values each quantity's value, in their order
 * @param warnings all that weakens the result, flags included
 * @param explanation worked out when asked for
 */
public record Assessment(
        AnalysisSetup setup,
        List<QuantitySpec> quantities,
        Map<String, Double> values,
        List<Flag> flags,
        List<String> warnings,
        List<MeasuredError> measuredErrors,
        Survival survival,
        Supplier<Explanation> explanation) {

    static Assessment of(HistoryTable history, Method method, MaterialData material, InputFiles inputs) {
        Declaration criterion = method.criterion().declaration();
        boolean spectrum = !history.source().history();
        requireAccepted(method, spectrum ? Vibration.FORM : Traits.HISTORY);
        Pipeline pipeline = method.calibrate(material, history.source(), Optional.empty());
        Location location = new Location(
                0,
                history.stress(),
                history.strain().isPresent() ? history.strain().get() : null);
        RecordedOutcome row = ContributionFault.guard(criterion, () -> {
            RecordedOutcome outcome = new RecordedOutcome();
            pipeline.assess(pipeline.forBlock(), location, outcome);
            return outcome;
        });
        CriterionContext context = pipeline.context();
        context.contributions().forEach(inputs::use);
        List<String> warnings = new ArrayList<>(history.warnings());
        double peak = pipeline.strength().check(history.stress(), row);
        pipeline.strength()
                .unitWarning(peak, "put the unit in the header, as in " + (spectrum ? "psd [%s^2/Hz]" : "sxx [%s]"))
                .ifPresent(warnings::add);
        warnings.addAll(context.warnings());
        row.flags().forEach(flag -> warnings.add(flag.message()));
        Map<String, Double> values = new LinkedHashMap<>();
        context.quantities().forEach(quantity -> values.put(quantity.name(), row.get(quantity.name())));
        AnalysisSetup setup = new AnalysisSetup(
                "",
                "",
                method.described(),
                method.parameters().values(),
                List.of(context.usedMaterial()),
                context.notes());
        List<MeasuredError> errors = Evidence.of(
                method,
                history.source().hasStress()
                        ? location.stress()
                        : StrainsAlone.standIn(location.strain(), context.imposedStrains()),
                context.usedMaterial(),
                values,
                context.quantities());
        return new Assessment(
                setup,
                spectrum
                        ? context.quantities().stream()
                                .map(Assessment::inSeconds)
                                .toList()
                        : context.quantities(),
                values,
                List.copyOf(row.flags()),
                warnings,
                errors,
                context.survival(),
                () -> {
                    Explanation explanation = pipeline.explain(location);
                    errors.forEach(error -> explanation.note(error.statement()));
                    return explanation;
                });
    }

    private static void requireAccepted(Method method, String form) {
        if (!method.criterion().traits().accepts().contains(form)) {
            throw new InputException(method.criterion().id() + " does not take "
                    + (Traits.HISTORY.equals(form)
                            ? "a history"
                            : "a spectrum, whose rows are no history; use the criterion spectral"));
        }
    }

    /** One repeat of a lone spectrum lasts a second. */
    private static QuantitySpec inSeconds(QuantitySpec quantity) {
        return switch (quantity.name()) {
            case QuantitySpec.LIFE -> new QuantitySpec(quantity.name(), "s", "The time until a crack starts");
            case QuantitySpec.DAMAGE -> new QuantitySpec(quantity.name(), "1/s", "Miner's sum for one second");
            default -> quantity;
        };
    }

    /** The value of a quantity that the criterion returned. */
    public double value(String quantity) {
        return Objects.requireNonNull(values.get(quantity), quantity);
    }
}
