package org.striation.lab.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Constructor;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IConfigurationElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.striation.api.Declaration;
import org.striation.api.InputException;
import org.striation.api.QuantitySpec;
import org.striation.api.criterion.Calibration;
import org.striation.api.criterion.Criterion;
import org.striation.api.material.CyclicProperties;
import org.striation.engine.input.Materials;
import org.striation.engine.registry.Contribution;
import org.striation.engine.registry.Registry;
import org.striation.engine.stage.Method;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;

/** The clauses on materials hold for every criterion in each of its modes, and each can fail. */
class MaterialContractTest {
    private static final Registry REGISTRY = Registry.installed();
    private static final Materials MATERIALS = new Materials(REGISTRY, Path.of(""));

    /** Made-up values that complete En8 for every criterion. */
    private static final String COMPLETION = "tensionLimit=190 torsionLimit=130 planeBendingLimit=220"
            + " rotatingBendingLimit=210 repeatedTensionLimit=320 repeatedTorsionLimit=240 cyclicYieldStrength=250"
            + " morelP=40000 morelQ=4000 morelR=0 energyCoefficient=600 masterStrengthCoefficient=630"
            + " masterHardeningExponent=0.144 axialDamageStrength=2 shearDamageStrength=3 damageExponent=2"
            + " kinematicModulus=20000";

    private static final Map<String, String> NEEDED_BY_CHOICE =
            Map.of("haigh", " haighSlopes=0:0.3,0.5:0.1,1:0", "seeger-beste", " plasticNotchFactor=2");

    private static final Map<String, String> NEEDED_BY_SETTING = Map.of(
            "stress=notch", " curve=iiw-notch-steel-r1",
            "geometry=surface", " initialHalfLength=2",
            "geometry=compact", " initialDepth=12",
            "law=walker", " walkerExponent=0.5",
            "law=nasgro", " growthCurve=aluminium-7050");
    /** The trial paths are lone histories, with no mesh to take a gradient from. */
    private static final String FROM_MESH = "mechanical";

    static List<Arguments> modes() {
        List<Arguments> modes = new ArrayList<>();
        for (Contribution<Criterion> criterion : REGISTRY.criteria()) {
            modes.add(Arguments.of(criterion.id(), ""));
            criterion
                    .declaration()
                    .parameters()
                    .forEach(spec -> spec.choices().stream()
                            .filter(choice -> !choice.equals(spec.defaultValue()) && !FROM_MESH.equals(choice))
                            .forEach(choice -> modes.add(Arguments.of(criterion.id(), mode(spec.name(), choice)))));
        }
        for (String hardening : List.of("linear", "none")) {
            modes.add(Arguments.of("malcher-desmorat", "scale=two-scale hardening=" + hardening));
        }
        modes.add(Arguments.of("malcher-desmorat", "scale=two-scale meanStressCoefficient=100"));
        return modes;
    }

    private static String mode(String parameter, String choice) {
        return parameter + "=" + choice + NEEDED_BY_CHOICE.getOrDefault(choice, "")
                + NEEDED_BY_SETTING.getOrDefault(parameter + "=" + choice, "");
    }

    @ParameterizedTest
    @MethodSource("modes")
    void everyModeKeepsTheClauses(String id, String mode) {
        Map<String, String> settings = REGISTRY.criterion(id).traits().trial();
        for (String pair : (COMPLETION + " " + mode).strip().split(" ")) {
            settings.put(pair.split("=")[0], pair.split("=")[1]);
        }
        Method method = Method.of(REGISTRY, id, settings, MATERIALS);
        assertEquals("", faults(Subject.of(method, MATERIALS.find("En8", method.overrides()))));
    }

    @Test
    void aFactorThatHelpsOnSomePathsIsFound() throws ReflectiveOperationException {
        String faults = faults(vendor("C20", Map.of(), calibration -> {
            double limit = calibration.property("tensionLimit");
            return (location, outcome) -> outcome.set(
                    QuantitySpec.FATIGUE_INDEX,
                    peak(location.stress()) / (location.stress().values()[1] == 0 ? limit : 273.0 * 273 / limit));
        }));
        assertTrue(faults.contains("surfaceFactor = 0.9 improves"), faults);
    }

    @Test
    void aFactorThatIsOnlyReadIsRefusedOrFound() throws ReflectiveOperationException {
        Criterion idle = index(calibration -> 200 + 0 * calibration.property("tensionLimit"));
        Subject local = vendor("C20", Map.of(), idle);
        InputException refusal = assertThrows(
                InputException.class, () -> local.with(all -> all.put("surfaceFactor", Subject.trial(0.5, ""))));
        assertTrue(refusal.getMessage().contains("cannot apply surfaceFactor"), refusal.getMessage());
        String faults = faults(vendor("C20", Map.of("nonLocal", "true"), idle));
        assertTrue(faults.contains("is accepted, but changes fatigueIndex on no trial path"), faults);
    }

    @Test
    void aCyclicCurveThatFollowsTheFactorIsFound() throws ReflectiveOperationException {
        ToDoubleFunction<Calibration> ownEstimate = calibration -> calibration
                .optionalProperty("cyclicHardeningExponent")
                .orElseGet(() -> calibration.property("fatigueStrengthExponent")
                        / calibration.property("fatigueDuctilityExponent"));
        String faults = faults(vendor("En8", Map.of(), index(c -> basquin(c) / ownEstimate.applyAsDouble(c))));
        assertTrue(faults.contains("an estimated cyclic curve"), faults);
        assertEquals(
                "",
                faults(vendor(
                        "En8",
                        Map.of(),
                        index(c -> basquin(c)
                                + new CyclicProperties(c).cyclicCurve().stress(0.002)))));
    }

    @Test
    void aPropertyThatIsReadAndDroppedIsFound() throws ReflectiveOperationException {
        String faults = faults(
                vendor("C20", Map.of(), index(c -> c.property("tensionLimit") + 0 * c.property("torsionLimit"))));
        assertTrue(faults.startsWith("torsionLimit is read"), faults);
    }

    private static double basquin(Calibration calibration) {
        return calibration.property("fatigueStrengthCoefficient")
                * Math.pow(2e6, calibration.property("fatigueStrengthExponent"));
    }

    private static Criterion index(ToDoubleFunction<Calibration> strength) {
        return calibration -> {
            double limit = strength.applyAsDouble(calibration);
            return (location, outcome) -> outcome.set(QuantitySpec.FATIGUE_INDEX, peak(location.stress()) / limit);
        };
    }

    private static double peak(TensorHistory stress) {
        double peak = 0;
        double[] values = stress.values();
        for (int at = 0; at < values.length; at += Tensors.SIZE) {
            peak = Math.max(peak, Tensors.vonMises(values, at));
        }
        return peak;
    }

    private static String faults(Subject subject) {
        Clauses clauses = new Clauses(subject.declaration());
        new MaterialContract(subject).check(clauses);
        assertEquals(3, clauses.findings().size());
        return clauses.findings().stream()
                .map(Finding::fault)
                .filter(fault -> !fault.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    /** A criterion that is not installed. */
    @SuppressWarnings({"unchecked", "PMD.AvoidAccessibilityAlteration"}) // Only the registry makes contributions.
    private static Subject vendor(String material, Map<String, String> attributes, Criterion criterion)
            throws ReflectiveOperationException {
        List<QuantitySpec> index = List.of(new QuantitySpec(QuantitySpec.FATIGUE_INDEX, "", ""));
        Declaration declaration =
                new Declaration("trial", "Trial", "", "", "trial", "1", List.of(), List.of(), index, attributes);
        Object element = Proxy.newProxyInstance(
                IConfigurationElement.class.getClassLoader(),
                new Class<?>[] {IConfigurationElement.class},
                (_, called, _) -> "getChildren".equals(called.getName()) ? new IConfigurationElement[0] : criterion);
        Constructor<?> constructor = Contribution.class.getDeclaredConstructor(
                IConfigurationElement.class, Declaration.class, Class.class, Map.class, boolean.class);
        constructor.setAccessible(true);
        Method method = Method.of(
                REGISTRY,
                (Contribution<Criterion>)
                        constructor.newInstance(element, declaration, Criterion.class, Map.of(), false),
                Map.of(),
                MATERIALS);
        return Subject.of(method, MATERIALS.find(material, Map.of()));
    }
}
