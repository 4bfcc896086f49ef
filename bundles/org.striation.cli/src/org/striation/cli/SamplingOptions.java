package org.striation.cli;

import java.util.OptionalDouble;
import org.striation.api.InputException;
import org.striation.api.Numbers;
import org.striation.api.io.Signal;
import org.striation.api.io.SignalTable;
import org.striation.toolkit.spectra.SampledSignal;
import picocli.CommandLine.Option;

/** What a file of signals may leave unsaid. */
final class SamplingOptions {
    @Option(names = "--rate", paramLabel = "HZ", description = "The samples a second, for a signal without its time.")
    String rate = "";

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "The unit of a signal whose file states none, such as g, m/s^2, N, MPa or 1.")
    String unit = "";

    /** A number above 0. */
    static double positive(String option, String typed) {
        double value = Numbers.require(option, typed);
        if (value <= 0) {
            throw new InputException(option + " must be above 0");
        }
        return value;
    }

    SampledSignal sampled(SignalTable table, Signal signal) {
        if (rate.isEmpty() && signal.interval().isEmpty() && table.time().isEmpty()) {
            throw new InputException(
                    table.file().toString(), "the file has no time column; give the samples a second with --rate");
        }
        return SampledSignal.of(
                table, signal, rate.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(positive("--rate", rate)));
    }

    String unit(SignalTable table, Signal signal) {
        String stated = signal.unit();
        if (stated.isEmpty() == unit.isEmpty() && !(unit.equalsIgnoreCase(stated) && !unit.isEmpty())) {
            throw new InputException(
                    table.file().toString(),
                    "the column '" + signal.name() + "' "
                            + (stated.isEmpty()
                                    ? "has no unit; write it in the header, as in 'acceleration [g]', or give --unit"
                                    : "is in " + stated + ", not " + unit + "; leave --unit out, or mend the header"));
        }
        return stated.isEmpty() ? unit : stated;
    }
}
