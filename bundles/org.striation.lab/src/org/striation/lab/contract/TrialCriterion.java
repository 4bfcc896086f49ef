package org.striation.lab.contract;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.striation.api.Declaration;
import org.striation.api.InputException;
import org.striation.api.PropertySpec;
import org.striation.api.QuantitySpec;
import org.striation.api.criterion.Criterion;
import org.striation.api.material.MaterialData;
import org.striation.api.material.PropertyValue;
import org.striation.engine.input.Materials;
import org.striation.engine.registry.Contribution;
import org.striation.engine.registry.Registry;
import org.striation.engine.registry.Traits;
import org.striation.engine.stage.CriterionContext;
import org.striation.engine.stage.Method;
import org.striation.model.Analysis;

/** An installed criterion, chosen by what it declares, and a material that it accepts. */
record TrialCriterion(Declaration criterion, MaterialData material, boolean givesLife) {
    /** The strength in MPa on which trial loads are based if a material states none. */
    private static final double USUAL_STRENGTH = 600;

    /**
     * A local criterion that gives a quantity, on a material that also has what the step needs. Built-in criteria go first,
     * since a fault of another vendor's must not count against the step, and of those the cheap ones made for histories.
     */
    static TrialCriterion giving(String quantity, StepSettings settings) {
        List<Contribution<Criterion>> candidates = settings.registry().criteria().stream()
                .filter(candidate -> !candidate.traits().isNonLocal()
                        && candidate.traits().accepts().contains(Traits.HISTORY)
                        && Method.quantitiesOf(candidate.declaration()).stream()
                                .anyMatch(spec -> spec.name().equals(quantity)))
                .sorted(Comparator.<Contribution<Criterion>, Boolean>comparing(
                                candidate -> !candidate.declaration().bundle().startsWith("org.striation."))
                        .thenComparing(candidate -> candidate.traits().accepts().size())
                        .thenComparing(candidate -> candidate.traits().takesStrain())
                        .thenComparing(candidate -> !candidate.declaration().is("hull")))
                .toList();
        Declaration step = settings.step().declaration();
        return settings.onMaterial(material -> {
            for (PropertySpec property : step.properties()) {
                if (!property.optional() && !material.properties().containsKey(property.name())) {
                    throw new InputException(CriterionContext.missing(step, material, property.name()));
                }
            }
            return candidates.stream()
                    .filter(candidate -> gives(quantity, settings.registry(), candidate, material))
                    .findFirst()
                    .map(found -> new TrialCriterion(found.declaration(), material, QuantitySpec.LIFE.equals(quantity)))
                    .orElseThrow(() -> new InputException("no installed criterion gives " + quantity
                            + " for the material " + material.name() + "; choose another with --material"));
        });
    }

    /** One for a life and one for a safety factor, as far as the material allows; at least one. */
    static List<TrialCriterion> both(StepSettings settings) {
        return StepClauses.accepted(
                List.of(QuantitySpec.LIFE, QuantitySpec.SAFETY_FACTOR), quantity -> giving(quantity, settings));
    }

    private static boolean gives(
            String quantity, Registry registry, Contribution<Criterion> criterion, MaterialData material) {
        try {
            Method method = Method.of(registry, criterion, Map.of(), new Materials(registry, Path.of("")));
            List<String> given = Subject.of(method, material).quantities();
            // Where there is a life it governs, and a step would not be tried without one.
            return given.contains(quantity) && given.contains(QuantitySpec.LIFE) == QuantitySpec.LIFE.equals(quantity);
        } catch (InputException _) {
            return false;
        }
    }

    /** The stress in MPa that breaks a material, roughly. */
    static double strength(MaterialData material) {
        PropertyValue strength = material.properties().get("ultimateStrength");
        return strength == null ? USUAL_STRENGTH : strength.value();
    }

    /** Adds an analysis by this criterion to a project, under this many times the material's strength. */
    Analysis in(TrialProject project, double level) {
        return project.analysis(criterion, material, level * strength(material));
    }

    String shown() {
        return criterion.id() + " on the material " + material.name();
    }
}
