package org.striation.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.striation.api.criterion.Location;
import org.striation.api.criterion.ResidualStress;
import org.striation.api.provisional.stage.RecordedOutcome;
import org.striation.engine.input.Materials;
import org.striation.engine.input.Source;
import org.striation.engine.registry.Registry;
import org.striation.engine.stage.Method;
import org.striation.engine.stage.Pipeline;
import org.striation.mechanics.LoadPath;
import org.striation.mechanics.TensorHistory;

/** The bounds by which screening skips nodes, against the damage through the plasticity model. */
class StrainBoundTest {
    private static final int TRIALS = Integer.getInteger("striation.trials", 6);
    private static final List<String> RULES = List.of(
            "plasticity=neuber",
            "plasticity=glinka",
            "plasticity=none",
            "plasticity=extended-neuber plasticNotchFactor=1",
            "plasticity=seeger-beste plasticNotchFactor=2",
            "plasticity=extended-neuber plasticNotchFactor=2.5 cyclicStrengthCoefficient=450 cyclicHardeningExponent=0.06");

    private static Pipeline pipeline(String criterion, String settings) {
        Map<String, String> pairs = Stream.of(settings.strip().split(" +"))
                .collect(Collectors.toMap(pair -> pair.split("=")[0], pair -> pair.split("=")[1]));
        Registry registry = Registry.installed();
        Materials materials = new Materials(registry, Path.of(""));
        Method method = Method.of(registry, criterion, pairs, materials);
        return method.calibrate(materials.find("En8", method.overrides()), Source.STRESS, Optional.empty());
    }

    private static double damage(Pipeline pipeline, Location location) {
        RecordedOutcome row = new RecordedOutcome();
        pipeline.assess(pipeline.forBlock(), location, row);
        return 1 / row.get("life");
    }

    /** A line, a circle, a small fast cycle across a slow one, which ratchets, or noise. */
    private static LoadPath path(Random random) {
        int kind = random.nextInt(5);
        if (kind > 2) {
            return RoadLoads.noise(random, kind == 3 ? 3 : 5, 60);
        }
        double[] values = new double[2 * 36];
        for (int step = 0; step < 36; step++) {
            values[2 * step] = Math.sin(step * Math.PI / 18);
            values[2 * step + 1] = kind == 1 ? Math.cos(step * Math.PI / 18) : kind * (step % 2 - 0.5) / 4;
        }
        return new LoadPath(2, 36, values, true);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fatemi-socie        | plane=strain
            brown-miller        | plane=strain
            smith-watson-topper | plane=damage
            smith-watson-topper | strainLifeTable=0.02:100,0.004:1e4,0.0015:1e6,0.0014:1e8
            strain-life         | meanStress=morrow
            mmccm               | criticalDamage=0.3
            golos               | energyCoefficient=880 energyLimit=0.05
            bercelli            | tensionLimit=200 torsionLimit=130
            """)
    void noDamageExceedsItsBound(String criterion, String settings) {
        Random random = new Random(settings.hashCode() + criterion.hashCode());
        int bounded = 0;
        for (int rule = 0; rule < RULES.size(); rule++) {
            Pipeline pipeline = pipeline(criterion, settings + " " + RULES.get(rule));
            for (int trial = rule; trial < TRIALS; trial += RULES.size()) {
                double mean = random.nextBoolean() ? 0 : random.nextDouble(2);
                TensorHistory load = RoadLoads.stress(random, path(random), mean, random.nextDouble(40, 380));
                double left = random.nextBoolean() ? 0 : random.nextDouble(-200, 200);
                double[] residual = {left, left, 0, 0, 0, 0};
                Location location = new Location(0, load.plus(residual), null).withDetail(new ResidualStress(residual));
                double bound = pipeline.forBlock().damageBound(location);
                double damage = damage(pipeline, location);
                assertTrue(damage <= bound, damage + " exceeds " + bound + " in trial " + trial);
                bounded += Double.isFinite(bound) ? 1 : 0;
            }
        }
        assertTrue(bounded > TRIALS / 3);
    }

    @ParameterizedTest
    @CsvSource({"fatemi-socie", "brown-miller", "smith-watson-topper", "strain-life", "mmccm"})
    void aNodeThatYieldsALittleIsScreenedBesideOneWithSevenTimesItsStress(String criterion) {
        Random random = new Random(1);
        TensorHistory hot = RoadLoads.stress(random, RoadLoads.noise(random, 3, 2400), 0, 500);
        Pipeline pipeline = pipeline(criterion, "plasticity=neuber");
        Location cool = new Location(0, hot.scaled(0.14), null);
        double bound = pipeline.forBlock().damageBound(cool);
        assertTrue(damage(pipeline, cool) <= bound);
        assertTrue(bound < 0.1 * damage(pipeline, new Location(0, hot, null)));
    }

    @Test
    void aNodeThatFailsStaticallyHasNoBound() {
        Random random = new Random(2);
        Location location = new Location(0, RoadLoads.stress(random, RoadLoads.noise(random, 2, 60), 100, 720), null);
        for (String rule : List.of("plasticity=auto", "plasticity=none")) {
            Pipeline pipeline = pipeline("smith-watson-topper", rule);
            assertEquals(Double.POSITIVE_INFINITY, damage(pipeline, location));
            assertEquals(Double.POSITIVE_INFINITY, pipeline.forBlock().damageBound(location));
        }
    }
}
