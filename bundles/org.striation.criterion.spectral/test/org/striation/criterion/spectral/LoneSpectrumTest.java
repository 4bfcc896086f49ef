package org.striation.criterion.spectral;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.striation.api.InputException;
import org.striation.api.io.DelimitedText;
import org.striation.engine.Assessment;
import org.striation.engine.input.HistoryTable;
import org.striation.engine.input.SpectrumPoint;
import org.striation.tests.Cli;
import org.striation.tests.Loops;

/** The spectrum of one point, against tests/data/spectra. */
class LoneSpectrumTest {
    private static final Path DATA = Path.of("tests/data/spectra");
    private static final String POINT = "snAmplitude=100 snCycles=1e6 ";
    private static final String SETTINGS = " --set snAmplitude=100 --set snCycles=1e6 --set snSlope=5";
    private static final String HEADER = "frequency [Hz],psd [MPa^2/Hz];";
    private static final List<String> ESTIMATORS =
            List.of("narrow-band", "dirlik", "tovo-benasciutti", "zhao-baker", "steinberg", "park", "corrected");

    @TempDir
    Path folder = Path.of("");

    static List<String> rows() throws IOException {
        return Files.readAllLines(DATA.resolve("expected.csv")).stream().skip(1).toList();
    }

    private static HistoryTable read(String name) {
        return SpectrumPoint.read(
                DelimitedText.read(DATA.resolve(name + ".csv"), Map.of()), Optional.empty(), Optional.empty());
    }

    private static Assessment assess(HistoryTable table, String curve, String estimator) {
        String settings = switch (curve) {
            case "haibach" -> "snSlope=5 kneeCycles=1e6";
            case "cut-off" -> "snSlope=5 kneeCycles=1e6 miner=original";
            case "goodman" -> "snSlope=5 meanStress=goodman ultimateStrength=500 residualStress=100\t0\t0\t0\t0\t0";
            default -> curve.replace("slope-", "snSlope=");
        };
        return Loops.assess(table, "spectral", "", POINT + settings + " estimator=" + estimator);
    }

    @ParameterizedTest
    @MethodSource("rows")
    void theClosedFormsAreMet(String row) {
        String[] cells = row.split(",");
        HistoryTable table = read(cells[0]);
        for (String estimator : ESTIMATORS) {
            String expected = cells[5 + ESTIMATORS.indexOf(estimator)];
            if (expected.isEmpty() && "zhao-baker".equals(estimator)) {
                assertTrue(assertThrows(InputException.class, () -> assess(table, cells[1], estimator))
                        .getMessage()
                        .contains("does not hold"));
                continue;
            }
            Assessment result = assess(table, cells[1], estimator);
            assertEquals(1, result.value("rms") / Double.parseDouble(cells[2]), 1e-5);
            if (expected.isEmpty()) {
                assertEquals(0, result.value("damage"));
                assertTrue(result.flags().stream().anyMatch(flag -> "estimator-low".equals(flag.id())));
            } else {
                assertEquals(1, result.value("life") / Double.parseDouble(expected), 1e-3, estimator);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"flat, haibach, 7.74e4, 0.01", "narrow, cut-off, 1.639e6, 0.02"})
    void aSimulationMeetsALongCount(String name, String curve, double life, double tolerance) {
        assertEquals(1, assess(read(name), curve, "simulated").value("life") / life, tolerance);
    }

    private Path file(String rows) throws IOException {
        return Files.writeString(folder.resolve("psd.csv"), rows.replace(';', '\n'));
    }

    private Cli run(String rows, String words) throws IOException {
        return Cli.line("assess " + file(rows) + " --criterion spectral " + words);
    }

    @Test
    void aSpikeHasTheNarrowBandLifeInSeconds() throws IOException {
        // Γ(3.5) = 15 √π / 8.
        double life = 1e16 / (100 * Math.pow(5000, 2.5) * 15 * Math.sqrt(Math.PI) / 8);
        for (String estimator : List.of("dirlik", "park", "corrected")) {
            Cli spike = run(HEADER + "99,0;100,2500;101,0", "--format json --set estimator=" + estimator + SETTINGS);
            assertEquals(50, spike.number("rms"), 1e-9);
            assertEquals(1, spike.number("life") / life, 1e-3);
        }
        assertTrue(
                run(HEADER + "99,0;100,2500;101,0", SETTINGS).succeeded().out().matches("(?s).*life +\\d+ s\\R.*"));
    }

    @Test
    void noSpectrumHasAnEndlessLife() throws IOException {
        for (String stress : List.of("von-mises", "normal")) {
            Cli none = run(HEADER + "0,0;100,0", "--format json --explain --set stress=" + stress + SETTINGS);
            assertEquals(Double.POSITIVE_INFINITY, none.number("life"));
        }
    }

    @Test
    void aCurveOfRangesGivesTheSameLife() throws IOException {
        assertEquals(
                run(HEADER + "10,1;1000,1", "--format json" + SETTINGS).number("life"),
                run(HEADER + "10,1;1000,1", "--format json" + SETTINGS.replace("snAmplitude=100", "snRange=200"))
                        .number("life"));
    }

    @Test
    void aSpectrumIsNeverCountedAsAHistory() throws IOException {
        Path file = file("frequency [Hz],sxx [MPa^2/Hz];10,1;100,3;1000,1");
        Cli.line("assess " + file + " --criterion stress-life" + SETTINGS).refused("does not take a spectrum");
        Cli.line("count " + file + " --column sxx").refused("is a spectrum");
        run("frequency [Hz],sxx [MPa];10,1;1000,1", SETTINGS).refused("unknown unit of a spectrum");
        run("frequency [Hz],psd [g^2/Hz];10,1;1000,1", SETTINGS).refused("not the density of a stress");
        run("sxx;10;-10", "--join linear" + SETTINGS).refused("are for a spectrum");
    }
}
