package org.striation.lab.validation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Laser-welded tubes of magnesium AZ31 under force and torque of constant amplitude, at R = −1. */
final class WeldedTubes {
    static final String ID = "welded-tubes";
    static final String CREDIT =
            "Bolchoun, dissertation, TU Darmstadt 2018 (LBF report FB-253), appendix A, as transcribed in"
                    + " the repository ashur80/multiax; notch stresses, on the tubes' own mean curves";
    /** The notch stress at a radius of 0.05 mm, in MPa for each kN and each Nm. */
    private static final double PER_FORCE = 61;

    private static final double PER_TORQUE = 1.1;
    /** The source's mean curves have their knees at amplitudes of 1.79 kN and 68.8 Nm, which are these ranges. */
    static final Map<String, String> SETTINGS = Map.of(
            "stress", "notch",
            "curve", "class=218.38 cycles=5e5 slope=3 knee=5e5 lowerSlope=22 stress=notch",
            "shearCurve", "class=151.36 cycles=2e6 slope=5 knee=2e6 lowerSlope=22 stress=notch-shear");

    private WeldedTubes() {}

    /** @param table with the columns test, force, torque, phase, life and runout */
    static List<Experiment> tests(String table) {
        return table.lines().skip(1).map(WeldedTubes::test).toList();
    }

    private static Experiment test(String line) {
        String[] cells = line.split(",");
        double[] row = Arrays.stream(cells).mapToDouble(Double::parseDouble).toArray();
        return new Experiment(
                cells[0],
                "AZ31, welded",
                "",
                Optional.empty(),
                Map.of(),
                new Experiment.Section("tube", 0, 0),
                Experiment.TENSION,
                new Loading(
                        Loading.Axes.NORMAL_AND_SHEAR_STRESS,
                        new Loading.Wave(PER_FORCE * row[1], 0, 1, 0),
                        new Loading.Wave(PER_TORQUE * row[2], 0, 1, row[3]),
                        List.of()),
                OptionalDouble.of(row[4]),
                row[5] == 1);
    }
}
