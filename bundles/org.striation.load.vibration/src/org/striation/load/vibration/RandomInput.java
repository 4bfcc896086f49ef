package org.striation.load.vibration;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.striation.api.Numbers;
import org.striation.toolkit.spectra.InputSpectrum;
import org.striation.toolkit.spectra.Spectrum;
import org.striation.toolkit.spectra.SpectrumTable;
import org.striation.toolkit.spectra.SpectrumUnit;

/**
 * A random input.
 *
 * @param unit that of its amplitude, as the user gives it
 * @param spectrum in the square of the unit of that kind, per Hz, and without the input's scale
 */
record RandomInput(
        Input input, SpectrumUnit unit, Spectrum spectrum, Optional<MeasuredInput> measured, Transfer transfer) {
    static RandomInput of(Input input, CaseChannels channels) {
        if (input.entry().isGiven(TimedSignal.KEY)) {
            MeasuredInput measured = MeasuredInput.of(input);
            return new RandomInput(
                    input,
                    measured.unit(),
                    measured.spectrum(),
                    Optional.of(measured),
                    input.transfer(measured.unit(), channels));
        }
        SpectrumTable table =
                input.read("psd", file -> SpectrumTable.read(file, input.text("column"), input.text("join")));
        SpectrumUnit unit = amplitudeUnit(table.unit());
        return new RandomInput(input, unit, table.spectrum(), Optional.empty(), input.transfer(unit, channels));
    }

    /** The unit whose square a density has, such as g for g^2/Hz. */
    private static SpectrumUnit amplitudeUnit(SpectrumUnit density) {
        double factor = Math.sqrt(
                density.factor() / (density.name().toLowerCase(Locale.ROOT).contains("rad") ? 2 * Math.PI : 1));
        String name = Stream.of("g", "m/s^2", "in/s^2", "kN", "lbf", "Pa", "psi", "ksi")
                .map(SpectrumUnit::ofAmplitude)
                .filter(unit -> unit.kind() == density.kind() && Math.abs(unit.factor() / factor - 1) < 1e-9)
                .map(SpectrumUnit::name)
                .findFirst()
                .orElse((Math.abs(factor - 1) < 1e-9 ? "" : Numbers.show(factor) + " ")
                        + density.kind().unit());
        return new SpectrumUnit(name, density.kind(), factor);
    }

    /** A check on the file's units and on how its points were joined, which anyone with a test specification can make. */
    void noteRms() {
        input.context()
                .note("T" + input.subject().substring(1) + " has an RMS of "
                        + ModalDoubts.show(Math.abs(input.scale()) * spectrum.rms() / unit.factor())
                        + (unit.kind() == SpectrumUnit.Kind.FACTOR ? "" : " " + unit.name()) + " from "
                        + ModalDoubts.show(spectrum.lowest()) + " to " + ModalDoubts.show(spectrum.highest())
                        + " Hz, with its points joined "
                        + (spectrum.join() == Spectrum.Join.LINEAR ? "linearly." : "on log-log axes."));
    }

    InputSpectrum shown() {
        double scale = input.scale() * input.context().scale() / unit.factor();
        String square = unit.name().matches("\\w+") ? unit.name() : "(" + unit.name() + ")";
        return new InputSpectrum(
                input.name(),
                unit.kind() == SpectrumUnit.Kind.FACTOR ? "1/Hz" : square + "^2/Hz",
                spectrum.frequencies(),
                spectrum.scaled(scale * scale).levels());
    }
}
