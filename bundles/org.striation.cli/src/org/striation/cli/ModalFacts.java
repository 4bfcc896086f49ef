package org.striation.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.striation.api.InputException;
import org.striation.api.Numbers;
import org.striation.api.io.ResultModel;
import org.striation.api.provisional.load.HarmonicLine;
import org.striation.engine.input.InputFiles;
import org.striation.engine.input.ModalFactors;
import org.striation.engine.input.ResultModes;
import org.striation.engine.input.ResultModes.Solved;

/** Describes the natural modes and harmonic lines of some results: as JSON, and for people in lines and a table. */
record ModalFacts(List<String> lines, TextTable table, List<String> warnings) {
    private static final List<String> AXES = List.of("x", "y", "z");

    void describe(ResultModel model, InputFiles inputs, Map<String, Object> json) {
        List<Solved> modes = ResultModes.modes(model.cases());
        if (!modes.isEmpty()) {
            describeModes(modes, factors(modes, inputs), json);
        }
        List<HarmonicLine> harmonic = ResultModes.lines(model.cases());
        if (!harmonic.isEmpty()) {
            DoubleSummaryStatistics range =
                    harmonic.stream().mapToDouble(HarmonicLine::frequency).summaryStatistics();
            lines.add("Harmonic lines: " + harmonic.size() + ", from " + Numbers.show(range.getMin()) + " to "
                    + Numbers.show(range.getMax()) + " Hz, in cases "
                    + (harmonic.getFirst().realCase() + 1) + " to "
                    + (harmonic.getLast().imaginaryCase() + 1));
            json.put(
                    "harmonicLines",
                    harmonic.stream()
                            .map(line -> Json.object(
                                    "frequency",
                                    line.frequency(),
                                    "realCase",
                                    line.realCase() + 1,
                                    "imaginaryCase",
                                    line.imaginaryCase() + 1))
                            .toList());
        }
    }

    /** A faulty listing stops only an analysis that uses it, so here it is a warning. */
    private Optional<ModalFactors> factors(List<Solved> modes, InputFiles inputs) {
        try {
            Optional<ModalFactors> found = ModalFactors.beside(modes, inputs);
            found.ifPresent(file -> file.rowsOf(modes));
            return found;
        } catch (InputException e) {
            warnings.add("the participation factors cannot be used: " + e.getMessage());
            return Optional.empty();
        }
    }

    private void describeModes(List<Solved> modes, Optional<ModalFactors> factors, Map<String, Object> json) {
        lines.add("Natural modes: " + modes.size() + "; "
                + factors.map(file -> "listing " + file.file().getFileName())
                        .orElse("no listing of their participation"));
        table.row();
        table.row("mode", "case", "frequency [Hz]", "modal mass", "mass along x", "along y", "along z");
        List<Solved> rigid = ResultModes.rigid(modes);
        List<Object> described = new ArrayList<>();
        double[] sums = new double[AXES.size()];
        for (Solved mode : modes) {
            double mass =
                    factors.map(file -> file.mass(mode)).orElse(mode.mode().mass());
            Map<String, Object> found =
                    Json.object("number", mode.number(), "case", mode.caseIndex() + 1, "frequency", mode.frequency());
            double[] shares = IntStream.range(0, sums.length)
                    .mapToDouble(axis -> factors.map(file -> file.effectiveMass(mode, axis)
                                    / file.listing().movableMass()[axis])
                            .orElse(Double.NaN))
                    .toArray();
            Arrays.setAll(sums, axis -> sums[axis] + shares[axis]);
            if (!Double.isNaN(mass)) {
                found.put("mass", mass);
            }
            found.put("effectiveMassShare", byAxis(shares));
            found.put("rigid", rigid.contains(mode));
            described.add(found);
            table.row(
                    mode.number(),
                    mode.caseIndex() + 1,
                    mode.frequency(),
                    Double.isNaN(mass) ? "-" : mass,
                    percent(shares[0]),
                    percent(shares[1]),
                    percent(shares[2]),
                    rigid.contains(mode) ? "rigid body" : "");
        }
        table.row("all", "", "", "", percent(sums[0]), percent(sums[1]), percent(sums[2]));
        json.put("modes", described);
        json.put("effectiveMassShare", byAxis(sums));
    }

    private static Map<String, Object> byAxis(double... shares) {
        Map<String, Object> known = new LinkedHashMap<>();
        IntStream.range(0, shares.length)
                .filter(axis -> Double.isFinite(shares[axis]))
                .forEach(axis -> known.put(AXES.get(axis), shares[axis]));
        return known;
    }

    private static String percent(double share) {
        return Double.isFinite(share) ? Numbers.show(Math.round(1000 * share) / 10.0) + " %" : "-";
    }
}
