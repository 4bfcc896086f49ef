package org.striation.lab.validation;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.striation.api.Declaration;
import org.striation.api.InputException;
import org.striation.api.ParameterSpec;
import org.striation.api.PropertySpec;
import org.striation.api.QuantitySpec;
import org.striation.api.criterion.Flag;
import org.striation.api.criterion.Outcome;
import org.striation.api.result.ResultField;
import org.striation.engine.Assessment;
import org.striation.engine.Engine;
import org.striation.engine.Job;
import org.striation.engine.input.Materials;
import org.striation.engine.registry.ContributionFault;
import org.striation.engine.stage.Method;
import org.striation.engine.work.Progress;
import org.striation.engine.work.Workers;
import org.striation.model.ModelFactory;
import org.striation.model.Project;
import org.striation.model.Setting;

/** Runs one test as a user would: as a project on a specimen, or else as a lone history. */
final class TestRig {
    static final String SCALING = "scaling";

    private static final String REFERENCE = "reference";
    private static final String TENSION_LIMIT = "tensionLimit";
    private static final String STRESS = "stress";

    private final Engine engine;
    private final Series series;
    private final Experiment test;
    private final Map<String, String> settings;
    /** What is laid over the database's material. */
    private final Map<String, Double> given = new LinkedHashMap<>();
    /** The same, with the database's values. */
    private final Map<String, Double> properties = new LinkedHashMap<>();

    private final Set<String> estimated = new HashSet<>();

    /**
     * @param settings parameters, each for the criteria that have it
     * @param overrides material properties that replace the test's
     */
    TestRig(
            Engine engine,
            Series series,
            Experiment test,
            Map<String, String> settings,
            Map<String, Double> overrides) {
        this.engine = engine;
        this.series = series;
        this.test = test;
        this.settings = settings;
        try {
            new Materials(engine.registry(), Path.of(""))
                    .find(test.from(), Map.of())
                    .properties()
                    .forEach((name, value) -> properties.put(name, value.value()));
        } catch (InputException e) {
            throw new InputException(series.id() + ", test " + test.id(), String.valueOf(e.getMessage()), e);
        }
        test.metal().ifPresent(metal -> {
            given.putAll(metal.constants());
            estimated.addAll(metal.estimated());
        });
        for (Map<String, Double> layer : List.of(test.properties(), overrides)) {
            given.putAll(layer);
            estimated.removeAll(layer.keySet());
        }
        properties.putAll(given);
    }

    Trial run(Declaration criterion) {
        boolean gives = test.life().isPresent()
                ? criterion.returns(QuantitySpec.LIFE) || criterion.returns(QuantitySpec.DAMAGE)
                : criterion.returns(QuantitySpec.FATIGUE_INDEX) || criterion.returns(QuantitySpec.SAFETY_FACTOR);
        if (!gives) {
            return declined(test.life().isPresent() ? "it predicts no life" : "it predicts no fatigue limit");
        }
        if (series.isWelded() != "required".equals(criterion.attribute("welds"))) {
            return declined(
                    series.isWelded() ? "it takes no weld curve" : "it assesses welds, and these specimens have none");
        }
        if (criterion.is("wall")) {
            return declined("it starts from a crack, and these specimens have none");
        }
        Map<String, Double> derived = derived(criterion);
        List<String> missing = criterion.properties().stream()
                .filter(property -> !property.optional())
                .map(PropertySpec::name)
                .filter(name -> !properties.containsKey(name) && !derived.containsKey(name))
                .toList();
        if (!missing.isEmpty()) {
            return declined("the material lacks " + String.join(", ", missing));
        }
        Map<String, Double> material = new LinkedHashMap<>(given);
        material.putAll(derived);
        try {
            Reading reading = test.loading().axes() == Loading.Axes.NORMAL_AND_SHEAR_STRESS && !series.isWelded()
                    ? onSpecimen(criterion, material)
                    : atPoint(criterion, material);
            return trial(quantity(criterion), reading, derived.keySet());
        } catch (ContributionFault e) {
            return new Trial.NotTaken(series, test, String.valueOf(e.getMessage()), Trial.Cause.FAULT);
        } catch (InputException e) {
            // The fix that follows the semicolon speaks of a project, which the user does not see here.
            return declined(e.problems().getFirst().message().replaceFirst("; .*", ""));
        }
    }

    private Map<String, Double> derived(Declaration criterion) {
        if (test.metal().isEmpty()) {
            return Map.of();
        }
        List<Experiment> same = series.tests().stream()
                .filter(other -> other.material().equals(test.material()))
                .toList();
        return new CurveConstants(properties, same).wantedBy(criterion);
    }

    private Reading onSpecimen(Declaration criterion, Map<String, Double> material) {
        Project project = new SpecimenProject(test, criterion).with(material, parameters(criterion));
        Job job = engine.prepare(project, List.of(), new Workers(1, Progress.NONE));
        ResultField field = job.field(SpecimenProject.ANALYSIS);
        String quantity = quantity(criterion);
        OptionalDouble worst = field.quantities().stream()
                .filter(spec -> spec.name().equals(quantity))
                .flatMapToDouble(_ -> Arrays.stream(field.values(quantity)))
                .reduce(QuantitySpec.FATIGUE_INDEX.equals(quantity) ? Math::max : Math::min);
        return new Reading(
                worst,
                field.flags(),
                job.setup(SpecimenProject.ANALYSIS).materials().getFirst());
    }

    private Reading atPoint(Declaration criterion, Map<String, Double> material) {
        Map<String, String> typed = new LinkedHashMap<>();
        material.forEach((name, value) -> typed.put(name, value.toString()));
        typed.putAll(series.isWelded() ? WeldedTubes.SETTINGS : Map.of());
        typed.putAll(parameters(criterion));
        Assessment result = engine.assess(test.loading().history(), criterion.id(), test.from(), typed);
        Double value = result.values().get(quantity(criterion));
        return new Reading(
                value == null ? OptionalDouble.empty() : OptionalDouble.of(value),
                result.flags(),
                result.setup().materials().getFirst());
    }

    private Trial trial(String quantity, Reading reading, Set<String> derived) {
        if (reading.value().isEmpty()) {
            return declined("with these properties it gives no " + quantity);
        }
        boolean index = QuantitySpec.FATIGUE_INDEX.equals(quantity);
        double value = reading.value().getAsDouble();
        List<String> flags = reading.flags().stream().map(Flag::id).toList();
        boolean failed = index ? value >= Outcome.FAILED : value == 0;
        if (failed && !flags.isEmpty()) {
            return new Trial.NotTaken(
                    series, test, "it fails outright (" + String.join(", ", flags) + ")", Trial.Cause.OUTRIGHT_FAILURE);
        }
        List<String> estimates = reading.used().properties().entrySet().stream()
                .filter(entry -> entry.getValue().estimated()
                        || estimated.contains(entry.getKey())
                        || derived.contains(entry.getKey()))
                .map(Map.Entry::getKey)
                .toList();
        if (test.life().isPresent()) {
            return new Trial.Predicted(series, test, value, value / test.measured(), estimates, flags);
        }
        double factor = index ? 1 / value : value;
        double error = 100 * (series.measure() == Measure.AMPLITUDE ? 1 - factor : 1 / factor - 1);
        return new Trial.Predicted(series, test, factor * test.measured(), error, estimates, flags);
    }

    private String quantity(Declaration criterion) {
        if (test.life().isPresent()) {
            return QuantitySpec.LIFE;
        }
        return series.measure() == Measure.INDEX && criterion.returns(QuantitySpec.FATIGUE_INDEX)
                ? QuantitySpec.FATIGUE_INDEX
                : QuantitySpec.SAFETY_FACTOR;
    }

    private Trial declined(String reason) {
        return new Trial.NotTaken(series, test, reason, Trial.Cause.DECLINED);
    }

    private Map<String, String> parameters(Declaration criterion) {
        Map<String, String> chosen = new LinkedHashMap<>();
        if (test.life().isEmpty() && series.measure() == Measure.AMPLITUDE) {
            chosen.put(SCALING, "amplitude");
        }
        if (test.life().isEmpty() && !Experiment.TENSION.equals(test.load()) && !criterion.is("nonLocal")) {
            calibrateInBending(criterion, chosen);
        }
        for (ParameterSpec spec : Method.parametersOf(engine.registry(), criterion)) {
            if (settings.containsKey(spec.name())) {
                chosen.put(spec.name(), settings.getOrDefault(spec.name(), ""));
            } else if (selectsTrueStress(criterion, spec)) {
                chosen.put(spec.name(), STRESS);
            }
        }
        return chosen;
    }

    /** A smooth specimen has no notch to shed its load, so no notch rule may lower its stress. */
    private boolean selectsTrueStress(Declaration criterion, ParameterSpec spec) {
        boolean yields = properties.containsKey("cyclicStrengthCoefficient")
                || properties.containsKey("fatigueDuctilityCoefficient");
        boolean governs = criterion.is("ownPlasticity")
                ? "control".equals(spec.name())
                : "plasticity".equals(spec.name()) && yields;
        return governs
                && criterion.is("strain")
                && test.life().isPresent()
                && !test.loading().controlsStrain()
                && spec.choices().contains(STRESS);
    }

    /** A local criterion cannot tell bending from tension, so it takes its limit from bending, as in Banvillet et al. */
    private void calibrateInBending(Declaration criterion, Map<String, String> chosen) {
        boolean plane = properties.containsKey("planeBendingLimit");
        String limit = plane ? "planeBendingLimit" : "rotatingBendingLimit";
        String choice = plane ? Experiment.PLANE_BENDING : Experiment.ROTATING_BENDING;
        if (!properties.containsKey(limit)) {
            return;
        }
        if (criterion.parameters().stream()
                .anyMatch(p -> REFERENCE.equals(p.name()) && p.choices().contains(choice))) {
            chosen.put(REFERENCE, choice);
        } else if (criterion.properties().stream()
                .noneMatch(property -> property.name().equals(limit))) {
            chosen.put(TENSION_LIMIT, String.valueOf(properties.get(limit)));
        }
    }

    static Setting setting(String key, String value) {
        Setting setting = ModelFactory.eINSTANCE.createSetting();
        setting.setKey(key);
        setting.setValue(value);
        return setting;
    }
}
