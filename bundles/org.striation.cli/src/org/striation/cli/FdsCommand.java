package org.striation.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.striation.api.InputException;
import org.striation.api.Numbers;
import org.striation.cli.CsvOutput.Column;
import org.striation.engine.input.InputFiles;
import org.striation.lab.mission.DamageSpectrum;
import org.striation.lab.mission.Mission;
import org.striation.lab.mission.Resonators;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Gives the fatigue damage spectrum of signals and spectra. */
@Command(name = "fds", description = "Gives the fatigue damage spectrum and the peak response of signals or spectra.")
final class FdsCommand extends Subcommand {
    @Mixin
    MissionOptions events = new MissionOptions();

    @Option(
            names = "--stiffness",
            paramLabel = "STRESS",
            description = "The stress for a metre of relative displacement. Default: 1.")
    String stiffness = "1";

    @Option(names = "--constant", paramLabel = "C", description = "The constant of the S-N curve. Default: 1.")
    String constant = "1";

    @Mixin
    CsvOutput output = new CsvOutput();

    @Override
    public Integer call() {
        InputFiles inputs = inputs();
        List<String> warnings = new ArrayList<>();
        Mission mission = events.mission(inputs, false, warnings);
        Resonators resonators = events.resonators(mission);
        double factor = Math.pow(SamplingOptions.positive("--stiffness", stiffness), resonators.slope())
                / SamplingOptions.positive("--constant", constant);
        if (factor == 0 || Double.isInfinite(factor)) {
            throw new InputException(
                    "--stiffness to the power of the slope is out of range; use another unit of stress");
        }
        DamageSpectrum found = mission.on(resonators);
        double[] frequencies = resonators.frequencies();
        output.write(
                this,
                inputs,
                List.of(
                        new Column("frequency", "Hz", frequencies),
                        new Column("damage", "", times(factor, found.damage())),
                        new Column("peak response", "g", times(1 / MissionOptions.GRAVITY, found.peak()))),
                "the damage of " + Durations.show(mission.seconds()) + " from " + Numbers.show(frequencies[0]) + " to "
                        + Numbers.show(frequencies[frequencies.length - 1]) + " Hz",
                Map.of());
        printWarnings(warnings);
        return ExitStatus.DONE;
    }

    private static double[] times(double factor, double... values) {
        return Arrays.stream(values).map(value -> factor * value).toArray();
    }
}
