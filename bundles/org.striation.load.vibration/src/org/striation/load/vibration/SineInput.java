package org.striation.load.vibration;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.striation.api.InputException;
import org.striation.api.Numbers;
import org.striation.api.criterion.Flag;
import org.striation.api.provisional.load.LoadContext;
import org.striation.toolkit.spectra.InputSpectrum;
import org.striation.toolkit.spectra.Spectrum;
import org.striation.toolkit.spectra.SpectrumUnit;
import org.striation.toolkit.spectra.Tone;

/**
 * A sine input.
 *
 * @param profile its amplitude over frequency, in the unit that the user gives; empty if that is constant
 * @param level what multiplies the profile, or else the amplitude itself
 */
record SineInput(Input input, SpectrumUnit unit, Optional<Spectrum> profile, double level, Transfer transfer) {
    private static final String PROFILE = "profile";

    /** A test's dwell follows the resonance, and a model's frequencies are seldom better than this. */
    private static final double NEAR = 0.1;

    static List<SineInput> of(LoadContext context, CaseChannels channels) {
        return Input.of(context, "sines").stream()
                .map(input -> of(input, channels))
                .toList();
    }

    private static SineInput of(Input input, CaseChannels channels) {
        if (input.entry().isGiven(PROFILE)) {
            SineProfile profile = input.read(PROFILE, table -> SineProfile.of(table, input.text("column")));
            return new SineInput(
                    input,
                    profile.unit(),
                    Optional.of(profile.amplitudes()),
                    input.scale(),
                    input.transfer(profile.unit(), channels));
        }
        Quantity amplitude = Quantity.of(input.entry(), "amplitude");
        return new SineInput(
                input,
                amplitude.unit(),
                Optional.empty(),
                input.scale() * amplitude.number(),
                input.transfer(amplitude.unit(), channels));
    }

    /** The tones of sines with frequencies of their own. Those of one frequency make one tone. */
    static List<Tone> steady(List<SineInput> sines, double duration) {
        SortedMap<Double, PhasorSum> sums = new TreeMap<>();
        for (SineInput sine : sines) {
            double frequency = sine.frequency();
            sine.respond(frequency, sums.computeIfAbsent(frequency, _ -> new PhasorSum()));
            sine.transfer.review(new InputPower(new double[] {frequency}, new double[] {1}));
            sine.flagIfBesideResonance();
        }
        return sums.entrySet().stream()
                .map(sum -> new Tone(
                        sum.getKey(), sum.getKey() * duration, sum.getValue().phasor()))
                .toList();
    }

    double frequency() {
        return input.entry().number("frequency").orElseThrow();
    }

    private void flagIfBesideResonance() {
        if (transfer instanceof ModalTransfer modal) {
            modal.modes().stream()
                    .min(Comparator.comparingDouble(mode -> Math.abs(frequency() / mode.frequency() - 1)))
                    .filter(mode -> Math.abs(frequency() / mode.frequency() - 1) < NEAR)
                    .ifPresent(mode -> {
                        double gain = ModalTransfer.receptance(mode, mode.frequency())
                                        .abs()
                                / ModalTransfer.receptance(mode, frequency()).abs();
                        if (gain > 1 + NEAR) {
                            input.context()
                                    .flag(new Flag(
                                            "beside-resonance",
                                            input.subject() + " at " + ModalDoubts.show(frequency())
                                                    + " Hz lies just beside mode "
                                                    + mode.number() + " at " + ModalDoubts.show(mode.frequency())
                                                    + " Hz, where that mode responds " + ModalDoubts.show(gain)
                                                    + " times as much; dwell at that frequency, or sweep across it"));
                        }
                    });
        }
    }

    /** In the unit that the user gives. */
    double amplitude(double frequency) {
        return level
                * profile.map(known -> {
                            if (frequency < known.lowest() || frequency > known.highest()) {
                                throw new InputException(
                                        input.entry().place(PROFILE),
                                        "the sine reaches " + ModalDoubts.show(frequency)
                                                + " Hz, and its profile runs from " + Numbers.show(known.lowest())
                                                + " to " + Numbers.show(known.highest()) + " Hz; extend the profile");
                            }
                            return known.at(frequency);
                        })
                        .orElse(1.0);
    }

    void respond(double frequency, PhasorSum sum) {
        Complex lag = ComplexUtils.polar2Complex(
                1, -Math.toRadians(input.entry().number("phase").orElse(0)));
        transfer.respond(frequency, lag.multiply(amplitude(frequency) * unit.factor()), sum);
    }

    InputSpectrum shown(double... frequencies) {
        return new InputSpectrum(
                input.name(),
                unit.name(),
                frequencies,
                Arrays.stream(frequencies)
                        .map(frequency -> Math.abs(input.context().scale() * amplitude(frequency)))
                        .toArray());
    }
}
