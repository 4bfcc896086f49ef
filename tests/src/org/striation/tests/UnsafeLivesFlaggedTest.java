package org.striation.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.striation.api.criterion.Location;
import org.striation.api.material.MaterialData;
import org.striation.api.material.PropertyValue;
import org.striation.api.provisional.stage.HeldLoad;
import org.striation.api.provisional.stage.RecordedOutcome;
import org.striation.engine.input.HistoryTable;
import org.striation.engine.input.Materials;
import org.striation.engine.registry.Registry;
import org.striation.engine.stage.Method;
import org.striation.engine.stage.Pipeline;
import org.striation.lab.validation.Experiment;
import org.striation.lab.validation.PathKind;
import org.striation.lab.validation.Series;

/** Wherever a published test shows one of the two customary criteria unsafe, its flags say so, and by enough. */
class UnsafeLivesFlaggedTest {
    private static final double TOLERATED = 3;
    private static final Registry REGISTRY = Registry.installed();

    /** One criterion, calibrated for one test. */
    private record Rig(Method method, Pipeline pipeline, HistoryTable history) {
        static Rig of(String criterion, Experiment test, boolean torsionData) {
            Materials materials = new Materials(REGISTRY, Path.of(""));
            Map<String, PropertyValue> values =
                    new HashMap<>(materials.find(test.from(), Map.of()).properties());
            test.metal()
                    .ifPresent(metal -> metal.constants()
                            .forEach((name, value) -> values.putAll(materials.values(name, value.toString()))));
            values.keySet().removeIf(name -> !torsionData && name.matches("shear(Fatigue|Cyclic).*|.*[tT]orsionLimit"));
            Method method = Method.of(REGISTRY, criterion, Map.of(), materials);
            HistoryTable history = test.loading().history();
            MaterialData material = new MaterialData(test.material(), "", values);
            return new Rig(method, method.calibrate(material, history.source(), Optional.empty()), history);
        }

        RecordedOutcome assess(double factor) {
            Location given = new Location(0, history.stress(), history.strain().orElse(null));
            Location location = HeldLoad.scaling(given, true).apply(factor);
            RecordedOutcome row = new RecordedOutcome();
            pipeline.assess(pipeline.forBlock(), location, row);
            return row;
        }

        /** As in a verdict, the factors multiply. A flag without one would pass too easily, so it does not count. */
        double doubt(RecordedOutcome row) {
            return row.flags().stream()
                    .filter(flag -> method.criterion().flags().get(flag.id()).unsafe())
                    .mapToDouble(flag -> Math.max(1, row.factor(flag)))
                    .reduce(1, (a, b) -> a * b);
        }
    }

    @ParameterizedTest
    @CsvSource({"stress-life, true", "stress-life, false", "smith-watson-topper, true", "smith-watson-topper, false"})
    void theFlagsBringEveryLifeWithinAFactorOfThree(String criterion, boolean torsionData) {
        boolean needsStrainCurve = REGISTRY.criterion(criterion).declaration().is("strain");
        List<Experiment> tests = Series.published(REGISTRY).stream()
                .filter(series -> !series.isWelded())
                .flatMap(series -> series.tests().stream())
                .filter(test -> test.life().isPresent())
                .filter(test -> !needsStrainCurve || test.loading().controlsStrain())
                .toList();
        List<String> missed = new ArrayList<>();
        int unsafe = 0;
        for (Experiment test : tests) {
            Rig rig = Rig.of(criterion, test, torsionData);
            RecordedOutcome row = rig.assess(1);
            double doubt = rig.doubt(row);
            double ratio = row.get("life") / test.measured();
            String name = test.material() + " " + test.id();
            if (test.loading().kind() == PathKind.TENSION) {
                assertEquals(1, doubt, name);
            } else if (ratio > TOLERATED) {
                unsafe++;
                double after = rig.assess(doubt).get("life") / test.measured();
                if (!Double.isFinite(doubt) || after > TOLERATED) {
                    missed.add(name + ": " + ratio + " times too long, and " + after + " with the factor " + doubt);
                }
            }
        }
        assertTrue(unsafe > 100, "the published tests show it unsafe " + unsafe + " times");
        assertEquals(List.of(), missed);
    }
}
