package org.striation.lab.contract;

import static org.striation.lab.contract.Clauses.require;
import static org.striation.lab.contract.Clauses.requireClose;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.striation.api.InputException;
import org.striation.api.Numbers;
import org.striation.api.PropertySpec;
import org.striation.api.QuantitySpec;
import org.striation.api.criterion.Assessor;
import org.striation.api.criterion.Criterion;
import org.striation.api.criterion.Location;
import org.striation.api.material.MaterialData;
import org.striation.api.provisional.stage.RecordedOutcome;
import org.striation.engine.input.Materials;
import org.striation.engine.registry.Contribution;
import org.striation.engine.registry.ContributionFault;
import org.striation.engine.registry.Registry;
import org.striation.engine.stage.Method;
import org.striation.mechanics.TensorHistory;

/** What every criterion must do, whatever its equations. */
final class CriterionContract {
    private static final int PATHS = 3;

    /** What the engine itself reads, for strains and to check the static strength. */
    private static final Pattern ENGINE_PROPERTY =
            Pattern.compile("youngsModulus|poissonRatio|yieldStrength|ultimateStrength|cyclic.*|criticalDistance");

    private final Subject subject;
    private final double stress;

    private CriterionContract(Subject subject) {
        this.subject = subject;
        stress = subject.damagingStress();
    }

    static Contracts.Report check(
            Registry registry, Contribution<Criterion> criterion, String material, Map<String, String> settings) {
        Clauses clauses = new Clauses(criterion);
        Materials materials = new Materials(registry, Path.of(""));
        Map<String, String> tried = criterion.traits().trial();
        tried.putAll(settings);
        Method method = Method.of(registry, criterion.id(), tried, materials);
        try {
            Subject subject = material.isEmpty()
                    ? onAnyMaterial(method, materials)
                    : Subject.of(method, materials.find(material, method.overrides()));
            new CriterionContract(subject).check(clauses);
            return new Contracts.Report(
                    criterion.declaration(),
                    "on the material " + subject.material().name(),
                    clauses.findings());
        } catch (ContributionFault e) {
            return new Contracts.Report(
                    criterion.declaration(),
                    "",
                    List.of(new Finding("loads and calibrates", String.valueOf(e.getMessage()))));
        }
    }

    private static Subject onAnyMaterial(Method method, Materials materials) {
        Map<String, Integer> refusals = new LinkedHashMap<>();
        for (MaterialData listed : materials.list()) {
            try {
                return Subject.of(method, materials.find(listed.name(), method.overrides()));
            } catch (InputException e) {
                refusals.merge(String.valueOf(e.getMessage()).replace(listed.name(), "..."), 1, Integer::sum);
            }
        }
        throw new InputException(
                "no installed material suits " + method.criterion().id() + "; complete one with --material and --set. "
                        + refusals.entrySet().stream()
                                .max(Map.Entry.comparingByValue())
                                .map(most -> "Most often: " + most.getKey())
                                .orElse(""));
    }

    private void check(Clauses clauses) {
        clauses.check("needs no property that it does not declare", this::declaresItsProperties);
        clauses.check("is finite on zero and static load", this::finiteWithoutCycles);
        clauses.check("finds a larger load more critical", this::growsWithLoad);
        new CalibrationContract(subject).check(clauses);
        if (!subject.declaration().is("axisDependent")) {
            clauses.check("is unchanged by rotating the axes", () -> unchangedBy(TrialLoads::turned));
        }
        clauses.check(
                "is unchanged by where the repeating block starts",
                () -> unchangedBy(load -> TrialLoads.begunAt(7, load)));
        if (subject.declaration().is("homogeneous")) {
            clauses.check("is proportional to the load, as declared", this::proportional);
        }
        if (subject.declaration().is("hull")) {
            clauses.check(
                    "depends only on the convex hull, as declared",
                    () -> requireSame(TrialLoads.scattered(stress, false), TrialLoads.scattered(stress, true)));
        }
        new MonotonyContract(subject).check(clauses);
        new SequenceContract(subject).check(clauses);
        new MaterialContract(subject).check(clauses);
        clauses.checkSinceApi11("declares the flags that it raises", this::declaresItsFlags);
        clauses.check("never exceeds its own bound on damage", this::keepsItsBound);
        clauses.check("explains a location, and leaves its history unchanged", this::explains);
        clauses.check("gives the same results on several threads", this::threadSafe);
    }

    private void declaresItsProperties() {
        List<String> declared = subject.declaration().properties().stream()
                .map(PropertySpec::name)
                .toList();
        Subject bare = subject.with(all -> all.keySet()
                .removeIf(name -> !declared.contains(name)
                        && !ENGINE_PROPERTY.matcher(name).matches()));
        TensorHistory load = TrialLoads.general(0, stress);
        requireClose(
                "with the declared properties alone, " + subject.measure(),
                subject.severity(load),
                bare.severity(load),
                subject.tolerance());
    }

    private void declaresItsFlags() {
        for (double level : new double[] {0.3 * stress, stress, 2 * stress}) {
            for (TensorHistory load : List.of(
                    TrialLoads.general(0, level),
                    TrialLoads.sine(TrialLoads.XX, level / 2, level / 2),
                    TrialLoads.sine(TrialLoads.XX, level / 4, -level),
                    TrialLoads.sine(TrialLoads.XY, level / 2, 0))) {
                StepClauses.requireDeclared(
                        subject.method().criterion(), subject.assess(load).flags());
            }
        }
    }

    private void finiteWithoutCycles() {
        TensorHistory zero = TrialLoads.sine(TrialLoads.XX, 0, 0);
        double s = stress / 2;
        for (TensorHistory load : List.of(
                zero,
                TrialLoads.sine(TrialLoads.XX, 0, s),
                TrialLoads.sine(TrialLoads.XX, 0, -s),
                TrialLoads.sine(TrialLoads.XY, 0, s / 2),
                TensorHistory.of(s, s, s, 0, 0, 0))) {
            RecordedOutcome row = subject.assess(load);
            for (String quantity : subject.quantities()) {
                boolean mayBeEndless = QuantitySpec.lowerIsWorse(quantity)
                        || "lower".equals(subject.method().criterion().traits().worse(quantity))
                        || quantity.toLowerCase(Locale.ROOT).matches(".*(life|cycles).*");
                require(mayBeEndless || Double.isFinite(row.get(quantity)), quantity + " is infinite");
            }
        }
        require(
                Math.abs(subject.severity(zero)) < 1e-12,
                "zero load gives " + subject.measure() + " "
                        + Numbers.show(subject.assess(zero).get(subject.measure())));
    }

    private void growsWithLoad() {
        for (int seed = 0; seed < PATHS; seed++) {
            require(
                    subject.severity(TrialLoads.general(seed, 1.2 * stress))
                            > subject.severity(TrialLoads.general(seed, 0.8 * stress)),
                    "half as much load again does not worsen " + subject.measure());
        }
    }

    private void unchangedBy(UnaryOperator<TensorHistory> change) {
        for (int seed = 0; seed < PATHS; seed++) {
            TensorHistory load = TrialLoads.general(seed, stress);
            requireSame(load, change.apply(load));
        }
    }

    private void requireSame(TensorHistory load, TensorHistory equivalent) {
        String quantity = subject.measure();
        requireClose(
                quantity,
                subject.assess(load).get(quantity),
                subject.assess(equivalent).get(quantity),
                subject.tolerance());
    }

    private void proportional() {
        TensorHistory load = TrialLoads.general(0, stress);
        requireClose(
                "at half the load, " + subject.measure(),
                subject.severity(load) / 2,
                subject.severity(load.scaled(0.5)),
                subject.tolerance());
    }

    private void keepsItsBound() {
        for (int seed = 0; seed < PATHS && subject.quantities().contains(QuantitySpec.LIFE); seed++) {
            TensorHistory load = TrialLoads.general(seed, stress);
            double bound = subject.pipeline().forBlock().damageBound(new Location(0, load, null));
            double damage = 1 / subject.assess(load).get(QuantitySpec.LIFE);
            require(
                    damage <= bound * (1 + 1e-9),
                    "the damage is " + Numbers.show(damage) + " and its bound " + Numbers.show(bound));
        }
    }

    private void explains() {
        TensorHistory load = TrialLoads.general(0, stress);
        subject.assess(load);
        subject.pipeline().explain(new Location(0, load, null));
        subject.pipeline().explain(new Location(0, TrialLoads.sine(TrialLoads.XX, 0, 0), null));
        require(
                Arrays.equals(TrialLoads.general(0, stress).values(), load.values()),
                "it wrote into the history, which other locations share");
    }

    private void threadSafe() {
        Clauses.requireSameOnThreads(PATHS, () -> {
            Assessor block = subject.pipeline().forBlock();
            return seed ->
                    subject.assess(block, TrialLoads.general(seed, stress)).get(subject.measure());
        });
    }
}
