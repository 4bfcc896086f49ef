package org.striation.tests.twocurve;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.striation.api.criterion.Location;
import org.striation.api.material.MaterialData;
import org.striation.api.provisional.stage.RecordedOutcome;
import org.striation.engine.Assessment;
import org.striation.engine.Engine;
import org.striation.engine.input.HistoryTable;
import org.striation.engine.input.Materials;
import org.striation.engine.input.Source;
import org.striation.engine.registry.Registry;
import org.striation.engine.stage.Method;
import org.striation.engine.stage.Pipeline;
import org.striation.mechanics.LoadPath;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;
import org.striation.tests.Loops;

/** Loads for the two-curve method, and their assessment. */
final class Histories {
    /** A steel whose curves are parallel, with the slope 10 and a ratio of 0.65. */
    static final String STEEL = "fatigueStrengthCoefficient=1000 fatigueStrengthExponent=-0.1"
            + " shearFatigueStrengthCoefficient=650 shearFatigueStrengthExponent=-0.1 meanStressSensitivity=0.25";

    private Histories() {}

    /** One period of the given tensors, by the phase in radians. */
    static TensorHistory sampled(int steps, DoubleFunction<double[]> tensor) {
        return TensorHistory.of(IntStream.range(0, steps)
                .mapToObj(step -> tensor.apply(2 * Math.PI * step / steps))
                .flatMapToDouble(Arrays::stream)
                .toArray());
    }

    /** A thin tube whose axial and shear strains are imposed. */
    static HistoryTable tube(TensorHistory strain) {
        return new HistoryTable(
                strain.scaled(0), Optional.of(strain), new Source(false, Set.of(0, 3), false), List.of());
    }

    static TensorHistory reversed(double... tensor) {
        return Loops.times(tensor, 1, -1);
    }

    /** An ellipse of tension and torsion, by its von Mises amplitudes. */
    static TensorHistory ellipse(double tension, double torsion) {
        return sampled(72, angle -> Loops.tensor(tension * Math.sin(angle), torsion / Math.sqrt(3) * Math.cos(angle)));
    }

    static TensorHistory repeated(int times, TensorHistory history) {
        return joined(Collections.nCopies(times, history).toArray(TensorHistory[]::new));
    }

    static TensorHistory joined(TensorHistory... parts) {
        return TensorHistory.of(Stream.of(parts)
                .flatMapToDouble(part -> Arrays.stream(part.values()))
                .toArray());
    }

    /** Random channels, each with a random tensor, whose stresses reach about the peak. */
    static TensorHistory random(Random random, int channels, int steps, double peak, boolean shared) {
        double size = peak / Math.sqrt(3.0 * channels);
        return TensorHistory.superposed(
                new LoadPath(
                        channels,
                        steps,
                        random.doubles((long) channels * steps, -1, 1).toArray(),
                        shared),
                random.doubles((long) channels * Tensors.SIZE, -size, size).toArray(),
                new double[Tensors.SIZE]);
    }

    /** An underscore in a value stands for a space. */
    static Pipeline calibrated(String settings) {
        Map<String, String> pairs = new HashMap<>();
        Stream.of(settings.split(" "))
                .forEach(pair -> pairs.put(pair.split("=")[0], pair.split("=")[1].replace('_', ' ')));
        Registry registry = Engine.installed().registry();
        Method method = Method.of(registry, "two-curve", pairs, new Materials(registry, Path.of("")));
        return method.calibrate(new MaterialData("steel", "", method.overrides()), Source.STRESS, Optional.empty());
    }

    static double damage(Pipeline pipeline, TensorHistory stress) {
        RecordedOutcome row = new RecordedOutcome();
        pipeline.assess(pipeline.forBlock(), new Location(0, stress, null), row);
        return row.get("damage");
    }

    static Assessment assess(TensorHistory stress, String settings) {
        return Loops.assess(HistoryTable.of(stress), "two-curve", "", settings);
    }

    static double life(TensorHistory stress, String settings) {
        return assess(stress, settings).value("life");
    }
}
