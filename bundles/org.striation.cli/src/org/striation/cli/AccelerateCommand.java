package org.striation.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.striation.api.Numbers;
import org.striation.cli.CsvOutput.Column;
import org.striation.engine.input.InputFiles;
import org.striation.lab.mission.Mission;
import org.striation.lab.mission.Resonators;
import org.striation.lab.mission.TestProfile;
import org.striation.toolkit.spectra.Spectrum;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Finds a random test that does the damage of a mission in a given time. */
@Command(name = "accelerate", description = "Finds the random test profile that does a mission's damage in less time.")
final class AccelerateCommand extends Subcommand {
    /** A peak within this ratio of the mission's is the same, but for rounding. */
    private static final double SAME_PEAK = 1.01;

    private static final double OVERTEST = 2;

    @Mixin
    MissionOptions events = new MissionOptions();

    @Option(names = "--duration", required = true, paramLabel = "TIME", description = "That of the test, such as 8h.")
    String duration = "";

    @Mixin
    CsvOutput output = new CsvOutput();

    @Override
    public Integer call() {
        double seconds = Durations.seconds("--duration", duration);
        InputFiles inputs = inputs();
        List<String> warnings = new ArrayList<>();
        Mission mission = events.mission(inputs, true, warnings);
        Resonators resonators = events.resonators(mission);
        TestProfile test = TestProfile.of(mission, resonators, seconds);
        double[] frequencies = resonators.frequencies();
        int peak = greatest(test.peakRatios());
        if (test.peakRatios()[peak] > SAME_PEAK) {
            warnings.add("the test's peak response is " + Numbers.show(test.peakRatios()[peak])
                    + " times the mission's at " + Numbers.show(frequencies[peak])
                    + " Hz, so it may cause failures that"
                    + " service would not; check the part's strength, or give a longer --duration");
        }
        int worst = greatest(test.damageRatios());
        if (test.damageRatios()[worst] > OVERTEST) {
            warnings.add("no spectrum has the mission's damage at every frequency; the test does "
                    + Numbers.show(test.damageRatios()[worst]) + " times as much at " + Numbers.show(frequencies[worst])
                    + " Hz. Test sines and shocks as such, or narrow the range");
        }
        Spectrum profile = test.spectrum().scaled(1 / (MissionOptions.GRAVITY * MissionOptions.GRAVITY));
        output.write(
                this,
                inputs,
                List.of(new Column("frequency", "Hz", frequencies), new Column("psd", "g^2/Hz", profile.levels())),
                Numbers.show(profile.rms()) + " g RMS for " + Durations.show(seconds) + " does 1 to "
                        + Numbers.show(test.damageRatios()[worst]) + " times the damage of the mission's "
                        + Durations.show(mission.seconds()),
                Map.of());
        printWarnings(warnings);
        return ExitStatus.DONE;
    }

    private static int greatest(double... values) {
        return IntStream.range(0, values.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> values[i]))
                .orElseThrow();
    }
}
