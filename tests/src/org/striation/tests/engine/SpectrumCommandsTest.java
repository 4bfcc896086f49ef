package org.striation.tests.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.striation.tests.Cli;

/** The commands psd, synthesise, fds and accelerate. */
class SpectrumCommandsTest {
    private static final String HEAD = "frequency [Hz],psd [g^2/Hz]\n";

    @TempDir
    Path folder;

    private Workbench bench;

    @BeforeEach
    void writeSpectra() {
        bench = new Workbench(folder);
        bench.write("white.csv", "frequency [Hz],psd [(m/s^2)^2/Hz]\n0,1\n2000,1\n");
        bench.write("road.csv", HEAD + "20,0.01\n80,0.04\n350,0.04\n500,0.007\n");
        bench.write("rail.csv", HEAD + "10,0.05\n60,0.05\n100,0.001\n");
    }

    /** Words with .csv in them name files of the scratch folder. */
    private Cli run(String line) {
        return Cli.run(Arrays.stream(line.split(" "))
                .map(word -> word.contains(".csv") ? bench.file(word).toString() : word)
                .toArray());
    }

    private static double[] column(String table, int index) {
        return table.lines()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row.split(",")[index]))
                .toArray();
    }

    private double[] damage(String arguments) {
        return column(run("fds " + arguments).succeeded().out(), 1);
    }

    private void signal(String name, String head, int samples, IntFunction<String> row) {
        bench.write(
                name,
                IntStream.range(0, samples)
                        .mapToObj(i -> i / 1000.0 + "," + row.apply(i) + "\n")
                        .collect(Collectors.joining("", "time [s]," + head + "\n", "")));
    }

    @Test
    void theSpectrumOfASineHasItsFrequencyAndItsAreaAndAWarning() {
        signal("sine.csv", "a [g]", 4096, i -> String.valueOf(10 * Math.sin(Math.TAU * 50 * i / 1000)));
        Cli psd = run("psd sine.csv --resolution 1").succeeded();
        assertTrue(psd.out().startsWith(HEAD), psd.out());
        double[] frequencies = column(psd.out(), 0);
        double[] levels = column(psd.out(), 1);
        assertEquals(50, Arrays.stream(levels).sum() * frequencies[1], 0.01);
        assertEquals(Arrays.stream(levels).max().orElseThrow(), levels[(int) Math.round(50 / frequencies[1])]);
        assertTrue(psd.err().contains("not Gaussian"), psd.err());
    }

    @Test
    void spectraAndCoherenceReadBackAsTheSignalsThemselves() throws IOException {
        double[] noise = new Random(1).doubles(4200).map(u -> 8 * (u - 0.5)).toArray();
        signal("two.csv", "az [g],ay [m/s^2]", 4096, i -> noise[i + 3] + "," + (20 * noise[i] + 9 * noise[4099 - i]));
        run("psd two.csv --out psd.csv").succeeded();
        assertTrue(bench.read("psd-1-2.csv").startsWith("frequency [Hz],coherence,phase [deg]\n"));
        Shaker shaker = new Shaker(folder);
        double measured = shaker.under(
                        "random: [{base: z, signal: two.csv, column: az}, {base: y, signal: two.csv, column: ay}]")
                .worst("rms");
        double tabled = shaker.under(
                        "random: [{base: z, psd: psd.csv, column: az}, {base: y, psd: psd.csv, column: ay}],"
                                + " correlations: [{inputs: [1, 2], table: psd-1-2.csv}]")
                .worst("rms");
        assertEquals(measured, tabled, 0.003 * measured);
    }

    @Test
    void aSynthesisedSignalFollowsItsSeedAndHasTheDamageOfItsSpectrum() {
        String made = run("synthesise road.csv --duration 1s").succeeded().out();
        assertTrue(made.startsWith("time [s],acceleration [g]\n"));
        assertEquals(made, run("synthesise road.csv --duration 1s --seed 1").out());
        assertNotEquals(made, run("synthesise road.csv --duration 1s --seed 2").out());
        run("synthesise road.csv --duration 30s --rate 1500 --out signal.csv").succeeded();
        String range = "=1h --slope 3 --from 300 --to 300";
        assertEquals(1, damage("signal.csv" + range)[0] / damage("road.csv" + range)[0], 0.08);
    }

    /** Lalanne's closed form is 2.92e-10; counting half cycles as whole ones would double it. */
    @Test
    void whiteNoiseFromZeroHertzMeetsTheClosedForm() {
        String at = "white.csv=1h --slope 4 --from 100 --to 100";
        double variance = Math.PI * 100 * 10 / (2 * Math.pow(Math.TAU * 100, 4));
        double expected = 3600 * 100 * Math.pow(2 * variance, 2) * 2;
        assertEquals(2.92e-10, expected, 1e-12);
        assertEquals(expected, damage(at)[0], 2e-3 * expected);
        assertEquals(4 * expected, damage(at + " --stiffness 2 --constant 4")[0], 8e-3 * expected);
        double peak = Math.sqrt(Math.PI * 100 * 10 / 2 * 2 * Math.log(100 * 3600)) / 9.80665;
        assertEquals(peak, column(run("fds " + at).out(), 2)[0], 1e-3 * peak);
        assertTrue(Arrays.stream(damage("white.csv=1h --slope 4")).allMatch(damage -> damage > 0 && damage < 1e9));
    }

    /** At resonance a sine of amplitude A gives f T cycles of Q A / ω², here from only four samples a cycle. */
    @Test
    void aSineOnGravityMeetsTheClosedForm() {
        signal("sine.csv", "a [m/s^2]", 8000, i -> String.valueOf(9.81 + 2 * Math.sin(Math.TAU * i / 4 + 0.7)));
        double expected = 5 * 250 * 8 * Math.pow(10 * 2 / Math.pow(Math.TAU * 250, 2), 4);
        assertEquals(expected, damage("sine.csv=5x --slope 4 --from 250 --to 250")[0], 0.02 * expected);
    }

    @Test
    void oneProfileIsScaledByThePowerLawWithAWarningOfItsPeaks() {
        Cli test = run("accelerate road.csv=640h --duration 10h --slope 6").succeeded();
        double[] levels = column(test.out(), 1);
        assertEquals(4 * 0.01, levels[0], 1e-6);
        assertEquals(4 * 0.04, Arrays.stream(levels).max().orElseThrow(), 1e-5);
        assertTrue(test.err().contains("peak response is 1.7"), test.err());
        assertEquals("", run("accelerate road.csv=10h --duration 10h --slope 6").err());
    }

    @Test
    void aTestDoesTheSumOfEventsAndTheEnvelopeOfAlternatives() {
        for (String word : new String[] {" ", " or "}) {
            run("accelerate road.csv=100h" + word + "rail.csv=900h --duration 8h --slope 5 --out test.csv")
                    .succeeded();
            for (int hertz : new int[] {10, 45, 90, 500}) {
                String at = " --slope 5 --from " + hertz + " --to " + hertz;
                double road = damage("road.csv=100h" + at)[0];
                double rail = damage("rail.csv=900h" + at)[0];
                double mission = word.isBlank() ? road + rail : Math.max(road, rail);
                assertEquals(1.03, damage("test.csv=8h" + at)[0] / mission, 0.04, word + hertz);
            }
        }
        assertArrayEquals(damage("road.csv=2h --slope 5"), damage("road.csv=1h road.csv=60min --slope 5"));
    }

    @Test
    void slipsAreRefusedWithTheirFix() {
        signal("bare.csv", "a", 100, String::valueOf);
        bench.write("gap.csv", "time,a [g]\n0,1\n1,2\n2,1\n9,2\n10,1\n");
        bench.write("stress.csv", "frequency [Hz],psd [MPa^2/Hz]\n10,1\n20,1\n");
        run("psd bare.csv").refused("--unit");
        run("psd bare.csv --unit g --rate 50").refused("1000 samples a second");
        run("psd bare.csv --unit g --out bare.csv").refused("is an input");
        run("psd gap.csv").refused("even steps");
        run("psd road.csv").refused("a spectrum already");
        run("synthesise road.csv --duration 1s --rate 1000").refused("above twice");
        run("synthesise road.csv --duration 100h").refused("repeat the signal");
        run("fds road.csv --slope 5").refused("=200h");
        run("fds road.csv=1h --slope -0.1").refused("such as 6");
        run("fds road.csv=1h --slope 5 --q 0.05").refused("10 for 5 %");
        run("fds stress.csv=1h --slope 5").refused("no unit of acceleration");
        run("fds bare.csv --unit g --slope 5 --to 450").refused("nothing above 400 Hz");
        run("accelerate road.csv=2000 --duration 8h --slope 5").refused("with its unit");
        run("accelerate bare.csv --unit g --duration 8h --slope 5").refused("how long");
        run("accelerate road.csv=1h or --duration 8h --slope 5").refused("between events");
    }
}
