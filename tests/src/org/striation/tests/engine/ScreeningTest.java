package org.striation.tests.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.striation.tests.engine.Workbench.axial;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.striation.api.criterion.Assessor;
import org.striation.api.criterion.Calibration;
import org.striation.api.criterion.Criterion;
import org.striation.api.criterion.Flag;
import org.striation.api.criterion.Location;
import org.striation.api.criterion.Outcome;
import org.striation.api.result.ResultField;
import org.striation.engine.Engine;
import org.striation.engine.Job;
import org.striation.engine.store.ResultFolder;
import org.striation.engine.work.Progress;
import org.striation.engine.work.Workers;
import org.striation.model.io.ProjectFiles;
import org.striation.toolkit.path.CloserLook;

/** Which nodes are assessed, by whom, and what is said of the others. */
class ScreeningTest {
    private static final String MODEL = "results: m.frd";
    private static final String SINE = "{name: load, channels: [{case: 1, sine: {amplitude: 1}}]}";
    private static final String SCREENED = "criterion: knee, screening: hot-spots";
    private static final String DECLARATIONS = """
            <plugin>
              <extension point="org.striation.api.criteria">
                <criterion id="knee" name="Knee" class="%s">
                  <parameter name="slack" default="2"/>
                  <parameter name="closer" default="1"/>
                  <parameter name="meet" type="boolean" default="false"/>
                  <quantity name="damage"/><quantity name="safetyFactor"/>
                  <flag id="doubted" unsafe="true" factor="2"/>
                </criterion>
              </extension>
            </plugin>
            """.formatted(Knee.class.getName());
    private static final AtomicInteger ASSESSED = new AtomicInteger();
    private static Engine engine;

    private Workbench bench;

    /** N = 1e6 (100 / sxx)^5 above a limit of 100 MPa. Shear raises a flag, and syy leaves a node without a bound. */
    public static final class Knee implements Criterion {
        private static double peak(Location location, int component) {
            double[] values = location.stress().values();
            return IntStream.range(0, location.stress().steps())
                    .mapToDouble(step -> values[6 * step + component])
                    .max()
                    .orElseThrow();
        }

        private static double damage(Location location) {
            return peak(location, 0) < 100 ? 0 : 1e-6 * Math.pow(peak(location, 0) / 100, 5);
        }

        private static void meet(CountDownLatch threads) {
            threads.countDown();
            try {
                assertTrue(threads.await(30, TimeUnit.SECONDS), "one thread works alone");
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
        }

        @Override
        public Assessor calibrate(Calibration calibration) {
            double slack = calibration.parameters().number("slack");
            double closer = calibration.parameters().number("closer");
            CountDownLatch threads = new CountDownLatch(calibration.parameters().isGiven("meet") ? 2 : 0);
            return new Assessor() {
                @Override
                public void assess(Location location, Outcome outcome) {
                    ASSESSED.incrementAndGet();
                    meet(threads);
                    outcome.set("damage", damage(location));
                    outcome.set("safetyFactor", 100 / peak(location, 0));
                    if (peak(location, 3) > 0) {
                        outcome.flag(new Flag("doubted", "there is shear"));
                    }
                }

                @Override
                public double damageBound(Location location) {
                    int rung = Math.min(
                            2,
                            location.detail(CloserLook.class)
                                    .map(CloserLook::rung)
                                    .orElse(0));
                    return peak(location, 1) > 0
                            ? Double.POSITIVE_INFINITY
                            : slack / Math.pow(closer, rung) * damage(location);
                }
            };
        }
    }

    @BeforeAll
    static void install(@TempDir Path plugin) throws IOException {
        engine = TrialSteps.engine(plugin, DECLARATIONS);
    }

    @BeforeEach
    void start(@TempDir Path folder) {
        bench = new Workbench(folder);
        ASSESSED.set(0);
    }

    private Job job(String analysis) {
        Path project = bench.project(Workbench.CURVE, MODEL, SINE, analysis);
        return engine.prepare(ProjectFiles.open(project), List.of(), new Workers(2, Progress.NONE));
    }

    private static long screened(ResultField field) {
        return IntStream.range(0, field.rows())
                .filter(row -> field.flags(row).contains(Flag.BOUND))
                .count();
    }

    private void axialModel(IntToDoubleFunction stress) {
        bench.model("m.frd", 99, List.of(x -> axial(stress.applyAsDouble(x))));
    }

    @Test
    void onlyNodesThatMayReachATenthAreAssessedAndEachOnce() {
        axialModel(x -> 101 + 2 * x);
        ResultField field = job(SCREENED).field("a");
        // 2 s^5 reaches a tenth of 299^5 from s = 164.2, so from x = 32.
        assertEquals(4 * 32, screened(field));
        assertEquals(4 * 68, ASSESSED.get());
    }

    /** Two closer bounds take a slack of 32 to 2. One that falls to 0.5 is seen to be wrong, and then none is used. */
    @ParameterizedTest
    @ValueSource(doubles = {32, 2})
    void closerBoundsSkipMoreNodesIfTheyHold(double slack) {
        axialModel(x -> 101 + 2 * x);
        ResultField field = job(SCREENED + ", parameters: {slack: " + slack + ", closer: 4}")
                .field("a");
        assertEquals(4 * 32, screened(field));
    }

    @Test
    void mildNodesWithoutABoundDoNotKeepTheOthersFromBeingScreened() {
        bench.model("m.frd", 99, List.of(x -> x < 50 ? new double[] {10, 1, 0, 0, 0, 0} : axial(x > 97 ? 300 : 110)));
        assertEquals(4 * 48, screened(job(SCREENED).field("a")));
    }

    @Test
    void theWorstNodeSetsTheLevelThoughItHasNoBound() {
        bench.model("m.frd", 99, List.of(x -> x < 50 ? axial(110) : new double[] {x == 99 ? 300 : 10, 1, 0, 0, 0, 0}));
        assertEquals(4 * 50, screened(job(SCREENED).field("a")));
    }

    @Test
    void aBoundThatIsSeenToBeWrongScreensNothing() {
        axialModel(x -> 101 + 2 * x);
        assertEquals(0, screened(job(SCREENED + ", parameters: {slack: 0.5}").field("a")));
    }

    /** The flagged node's life is endless at 80 MPa, and 95,367 cycles at twice that. The worst lasts 401,878. */
    @ParameterizedTest
    @CsvSource({"none, 1e5, inconclusive", "hot-spots, 1e5, inconclusive", "none, 9e4, pass", "hot-spots, 9e4, pass"})
    void aScreenedNodeBelowTheLimitStillCastsItsDoubt(String screening, double life, String verdict) {
        bench.model("m.frd", 9, List.of(x -> x == 0 ? axial(120) : new double[] {x == 7 ? 80 : 45, 0, 0, 1, 0, 0}));
        Job job = job("criterion: knee, screening: " + screening + ", require: {life: " + life + "}");
        assertEquals(verdict, job.compute().analyses().getFirst().verdict().word());
    }

    /** The lone peak of 90 MPa is steep, and lasts 680,583 cycles at 1.2 times that. The worst node lasts 783,526. */
    @ParameterizedTest
    @CsvSource({"none, 7e5, inconclusive", "hot-spots, 7e5, inconclusive", "none, 6e5, pass", "hot-spots, 6e5, pass"})
    void theMeshIsCheckedAtAScreenedPeakToo(String screening, double life, String verdict) {
        bench.model("m.frd", 19, List.of(x -> axial(x == 15 ? 90 : Math.max(10, 105 - 10 * x))));
        Job job = job("criterion: knee, screening: " + screening + ", require: {life: " + life + "}");
        assertEquals(verdict, job.compute().analyses().getFirst().verdict().word());
    }

    @ParameterizedTest
    @CsvSource({"none, true", "hot-spots, false"})
    void theReportComparesSafetyFactorsOnlyIfEveryNodeHasOne(String screening, boolean compared) {
        axialModel(x -> 101 + 2 * x);
        job("criterion: knee}, {name: b, component: part, load: load, criterion: knee, screening: " + screening)
                .run(bench.file("out"), Job.Reuse.NOTHING);
        String report = bench.read("out/report.html");
        int from = report.indexOf("Criteria side by side</h2>");
        assertEquals(
                compared,
                report.substring(from, report.indexOf("</section>", from)).contains("afety factor"));
        assertEquals(!compared, report.contains("They have no safety factor"));
    }

    /** The steady stress is beyond En8's strength, and the small cycles on it do next to no damage. */
    @ParameterizedTest
    @CsvSource({"none", "hot-spots"})
    void aSteadyOverloadInADutyCycleIsFlagged(String screening) {
        bench.model("m.frd", 9, List.of(x -> axial(x == 0 ? 1 : 200 + 10 * x), x -> axial(x == 0 ? 900 : 0)));
        bench.project(
                "{name: steel, from: En8, properties: {ultimateStrength: 700}}",
                MODEL,
                "{name: road, channels: [{case: 1, sine: {amplitude: 1}}, {case: 2, constant: 1}]},"
                        + " {name: load, events: [{load: road, repeats: 5}]}",
                "criterion: two-curve, parameters: {plasticity: neuber}, screening: " + screening);
        assertTrue(
                bench.result().field().flags(0).stream().anyMatch(flag -> "elastic-above-strength".equals(flag.id())));
    }

    @Test
    void twoThreadsShareTheNodesOfOneBlock() {
        bench.model("m.frd", 14, List.of(_ -> axial(200)));
        double[] lives =
                job("criterion: knee, parameters: {meet: true}").field("a").values("life");
        assertEquals(60, lives.length);
        Arrays.stream(lives).forEach(life -> assertEquals(31_250, life, 1e-3));
    }

    @Test
    void aDutyCycleWithDesignFactorsIsBoundedAndTheSameHoweverItIsRun() throws IOException {
        Random random = new Random(3);
        double[][] cases = IntStream.range(0, 160)
                .mapToObj(i ->
                        random.doubles(6, -1, 1).map(v -> v * (20 + i % 80)).toArray())
                .toArray(double[][]::new);
        bench.model("m.frd", 79, List.of(x -> cases[x], x -> cases[80 + x]));
        for (String event : List.of("kerb", "road")) {
            bench.write(
                    event + ".csv",
                    IntStream.range(0, 12)
                            .mapToObj(_ -> random.nextDouble(-1, 1) + "," + random.nextDouble(-1, 1))
                            .collect(Collectors.joining("\n", "F,T\n", "\n")));
        }
        String loads = "{name: rig, channels: [{case: 1, column: F}, {case: 2, column: T}]}, {name: load, events: ["
                + "{load: rig, signal: kerb.csv, repeats: 2}, {load: rig, signal: road.csv, repeats: 30}]}";
        String analysis = "criterion: stress-life, parameters: {survival: 0.99, lifeScatter: 4, allowedDamage: 0.3}";
        bench.project(Workbench.CURVE, MODEL, loads, analysis);
        double[] full = bench.result().field().values("life");
        bench.project(Workbench.CURVE, MODEL, loads, analysis + ", screening: hot-spots");
        ResultField field = bench.result().field();
        double least = Arrays.stream(full).min().orElseThrow();
        assertTrue(screened(field) > 100);
        for (int row = 0; row < full.length; row++) {
            double life = field.values("life")[row];
            boolean bound = field.flags(row).contains(Flag.BOUND);
            assertTrue(life <= 1.001 * full[row] && life >= (bound ? 10 * least : full[row]) / 1.001, "row " + row);
        }

        bench.command("run", "one", "--threads", "1").succeeded();
        bench.command("run", "split", "--part", "1/2", "--threads", "3").succeeded();
        bench.command("run", "split", "--part", "2/2").succeeded();
        bench.command("merge", "split").succeeded();
        String table = bench.read("one/a.csv");
        assertEquals(table, bench.read("split/a.csv"));
        Path log = ResultFolder.log(bench.file("one"), "a", Optional.empty());
        byte[] bytes = Files.readAllBytes(log);
        Files.write(log, Arrays.copyOf(bytes, bytes.length / 2));
        assertTrue(bench.command("run", "one", "--resume", "--threads", "4")
                .succeeded()
                .err()
                .contains("resuming"));
        assertEquals(table, bench.read("one/a.csv"));
    }
}
