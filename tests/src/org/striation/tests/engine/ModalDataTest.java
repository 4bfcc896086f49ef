package org.striation.tests.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.striation.tests.Samples.sample;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.striation.api.InputException;
import org.striation.api.criterion.Flag;
import org.striation.api.provisional.load.HarmonicLine;
import org.striation.api.provisional.load.ModalModel;
import org.striation.api.provisional.load.Mode;
import org.striation.engine.Engine;
import org.striation.engine.input.ComponentModel;
import org.striation.engine.input.ComponentModes;
import org.striation.engine.input.InputFiles;
import org.striation.engine.input.ResultModes;
import org.striation.engine.input.StepLog;
import org.striation.engine.registry.Registry;
import org.striation.model.Project;
import org.striation.model.io.ProjectFiles;

/** Modal superposition must meet the harmonic response that CalculiX 2.20 gave for the decks in tests/data/modal. */
class ModalDataTest {
    private static final String BEAM = "results: beam.frd, ";
    private static final String DAMPED = "modes: {damping: 0.02}";
    private static final String TABLE = "modes: {damping: 0.02, factors: t.csv}";
    private static final int FORCE_LINE = 2;
    private static final int BASE_LINE = 5;

    @TempDir
    Path folder;

    private final StepLog log = new StepLog();
    private final List<Flag> flags = new ArrayList<>();
    private Workbench bench;
    private ComponentModel model;

    @BeforeEach
    void copyModels() throws IOException {
        bench = new Workbench(folder);
        for (String name : List.of("beam.frd", "beam.dat", "beam-si.frd", "beam-si.dat", "free.frd", "free.dat")) {
            Files.copy(Path.of("tests/data/modal", name), folder.resolve(name));
        }
    }

    private ComponentModes component(String keys) {
        Path file = bench.project(Workbench.STEEL, keys, "{name: load, steps: all}", "criterion: crossland");
        InputFiles inputs = new InputFiles(Registry.installed(), folder);
        Project project = ProjectFiles.open(file);
        Engine.installed().choose(project, List.of());
        model = new ComponentModel(project.getComponents().getFirst(), inputs);
        return new ComponentModes(model, inputs, log);
    }

    private ModalModel modes(String keys) {
        return component(keys).modalModel(flags::add);
    }

    private double[] stress(int index) throws IOException {
        return Arrays.stream(
                        model.cases().get(index).stress().read(0, model.sites().count()))
                .map(value -> value * model.stressFactor())
                .toArray();
    }

    /** The real parts at 1100 Hz, and then the imaginary ones. */
    private double[] response(ModalModel modal, double[] loads, double input) throws IOException {
        double omega = 2 * Math.PI * 1100;
        int size = 6 * model.sites().count();
        double[] sum = new double[2 * size];
        for (int j = 0; j < loads.length; j++) {
            Mode mode = modal.modes().get(j);
            double natural = 2 * Math.PI * mode.frequency();
            double real = natural * natural - omega * omega;
            double imaginary = 2 * mode.damping() * natural * omega;
            double scale = loads[j] * input / (real * real + imaginary * imaginary);
            double[] stress = stress(mode.caseIndex());
            for (int i = 0; i < size; i++) {
                sum[i] += stress[i] * scale * real;
                sum[size + i] -= stress[i] * scale * imaginary;
            }
        }
        return sum;
    }

    private void assertSolver(int line, double... found) throws IOException {
        component(BEAM + DAMPED);
        HarmonicLine solved = ResultModes.lines(model.cases()).get(line);
        assertEquals(1100, solved.frequency());
        double[] real = stress(solved.realCase());
        double peak = Arrays.stream(real).map(Math::abs).max().orElseThrow();
        assertArrayEquals(real, Arrays.copyOf(found, real.length), 1e-4 * peak);
        assertArrayEquals(
                stress(solved.imaginaryCase()), Arrays.copyOfRange(found, real.length, found.length), 1e-4 * peak);
    }

    private static void refused(String part, Executable work) {
        String message = String.valueOf(assertThrows(InputException.class, work).getMessage());
        assertTrue(message.contains(part), message);
    }

    @Test
    void meetsTheSolverInEitherSystemOfUnits() throws IOException {
        for (String results : List.of(BEAM, "results: beam-si.frd, units: {stress: Pa, length: m}, ")) {
            ModalModel modal = modes(results + DAMPED);
            double[] force = response(modal, modal.forceLoads(19, 2), 1);
            double[] base = response(modal, modal.baseLoads(2), 1000);
            assertSolver(FORCE_LINE, force);
            assertSolver(BASE_LINE, base);
        }
    }

    @Test
    void readsTheListingOnlyIfItIsNeededAndMakesItAnInput() {
        ModalModel modal = modes(BEAM + DAMPED);
        modal.forceLoads(19, 2);
        assertTrue(log.files().isEmpty());
        modal.baseLoads(2);
        assertEquals(List.of(folder.resolve("beam.dat")), List.copyOf(log.files()));
    }

    @Test
    void keepsTheModesOfOneOfSeveralFiles() {
        bench.write("static.frd", bench.read("beam.frd").replace("1PMODE", "1PNONE"));
        ModalModel modal = modes("results: [static.frd, beam.frd], " + DAMPED);
        assertEquals(16, modal.modes().getFirst().caseIndex());
        assertArrayEquals(modes(BEAM + DAMPED).baseLoads(1), modal.baseLoads(1));
        refused("several modal solutions", () -> modes("results: [beam.frd, free.frd], " + DAMPED));
    }

    @Test
    void givesEachModeItsDamping() {
        assertEquals(
                List.of(0.02, 0.04),
                modes(BEAM + "modes: {damping: [0.01, 0.02, 0.03, 0.04], use: '2, 4'}").modes().stream()
                        .map(Mode::damping)
                        .toList());
        // Rayleigh's damping is least, √(αβ), at ω = √(α/β).
        double omega =
                2 * Math.PI * component("results: beam.frd").frequencies().get(1);
        ModalModel rayleigh = modes(BEAM + "modes: {rayleigh: [" + 0.03 * omega + ", " + 0.03 / omega + "]}");
        assertEquals(0.03, rayleigh.modes().get(1).damping(), 1e-12);
        assertEquals(List.of("mode-left-out"), flags.stream().map(Flag::id).toList());
        flags.clear();
        modes(BEAM + "modes: {damping: 0.5}");
        modes(BEAM + "modes: {rayleigh: [1e-6, 300]}");
        assertEquals(
                List.of("high-damping", "high-damping"),
                flags.stream().map(Flag::id).toList());
    }

    @Test
    void refusesSlipsInTheKey() {
        assertEquals(4, component("results: beam.frd").frequencies().size());
        refused("modes: {damping: 0.02}", () -> modes("results: beam.frd"));
        refused("Write 0.02 for 2 %", () -> modes(BEAM + "modes: {damping: 2}"));
        refused("above 0", () -> modes(BEAM + "modes: {damping: 0}"));
        refused("2 values of damping for 4 modes", () -> modes(BEAM + "modes: {damping: [0.01, 0.02]}"));
        refused("exclude each other", () -> modes(BEAM + "modes: {damping: 0.02, rayleigh: [1, 0]}"));
        refused("two numbers", () -> modes(BEAM + "modes: {rayleigh: 0.02}"));
        refused("mode 1-4", () -> modes(BEAM + "modes: {damping: 0.02, use: 1-5}"));
        refused("no natural modes", () -> modes("specimen: {shape: round}, " + DAMPED));
        refused("unit of length", () -> modes("results: beam-si.frd, units: {stress: Pa}, " + DAMPED));
        refused("milliseconds", () -> modes(BEAM + "units: {stress: GPa}, " + DAMPED));
        refused("no node 99", () -> modes(BEAM + DAMPED).forceLoads(99, 2));
        refused("does not move", () -> modes(BEAM + DAMPED).forceLoads(1, 2));
        refused(
                "unit of the model",
                () -> modes(BEAM + "modes: {damping: 0.02, mass: 1e-9}").effectiveMassShare(2));
    }

    @Test
    void refusesAListingOfAnotherRunOrNone() throws IOException {
        refused("must come from the run", () -> modes(BEAM + "modes: {damping: 0.02, factors: free.dat}"));
        bench.write("beam.dat", bench.read("free.dat"));
        refused("must come from the run", () -> modes(BEAM + DAMPED).baseLoads(2));
        Files.delete(bench.file("beam.dat"));
        refused("keep the solver's beam.dat", () -> modes(BEAM + DAMPED).baseLoads(2));
        assertTrue(modes(BEAM + DAMPED).effectiveMassShare(2).isEmpty());
    }

    @Test
    void aSkippedModeMustBeConfirmed() {
        bench.write("beam.frd", bench.read("beam.frd").replaceAll("1PMODE( +1 )", "1PNONE$1"));
        refused("only for mode 2-4", () -> modes(BEAM + DAMPED));
        assertEquals(3, modes(BEAM + "modes: {damping: 0.02, use: 2-4}").baseLoads(2).length);
    }

    @Test
    void aFreeBodyTakesForcesButHasNoBase() {
        refused("use: 7-8", () -> modes("results: free.frd, " + DAMPED));
        assertEquals(
                List.of(9310.009926, 11122.81146),
                component("results: free.frd").frequencies());
        ModalModel elastic = modes("results: free.frd, modes: {damping: 0.02, use: 7-8}");
        assertEquals(2, elastic.forceLoads(19, 2).length);
        assertEquals(List.of(), flags);
        refused("no base to shake", () -> elastic.baseLoads(2));
    }

    @Test
    void aTableDeclaresModesWithTheirMassesAndForces() {
        bench.model("plain.frd", 4, List.of(_ -> Workbench.axial(1), _ -> Workbench.axial(2)));
        bench.write("t.csv", "mode,case,frequency [Hz],mass,z,tip\n1,2,100,4,0.5,6\n");
        ModalModel modal = modes("results: plain.frd, modes: {damping: 0.02, factors: t.csv, mass: 2}");
        assertEquals(List.of(new Mode(1, 1, 100, 0.02, 4)), modal.modes());
        assertArrayEquals(new double[] {-0.5}, modal.baseLoads(2));
        assertArrayEquals(new double[] {1.5}, modal.forceLoads("tip"));
        assertEquals(0.5, modal.effectiveMassShare(2).orElseThrow());
        refused("column 'x'", () -> modal.baseLoads(0));
        refused("no modal forces", () -> modal.forceLoads("z"));
        refused("no displacement", () -> modal.forceLoads(1, 0));
        bench.write(
                "t.csv",
                "mode,frequency,mass,z\n2,"
                        + component("results: beam.frd").frequencies().get(1) + ",4,0.5\n");
        refused("modal mass 4", () -> modes(BEAM + "modes: {damping: 0.02, factors: t.csv, use: 2}"));
        bench.write("t.csv", "mode,frequency [rad/s],z\n1,100,0.5\n");
        refused("in Hz", () -> modes(BEAM + TABLE));
        bench.write("t.csv", "mode,frequency,z\n1,100,0.5\n1,200,0.5\n");
        refused("each once", () -> modes(BEAM + TABLE));
    }

    @Test
    void theBracketHasItsSignedFactorAndEffectiveMass() {
        ModalModel modal =
                modes("results: '" + sample("vibration/bracket/modes.frd") + "', modes: {damping: 0.02, use: 1}");
        assertEquals(0.006673, modal.baseLoads(2)[0], 1e-6);
        assertEquals(4.453e-5 / 5.63826e-5, modal.effectiveMassShare(2).orElseThrow(), 1e-4);
    }
}
