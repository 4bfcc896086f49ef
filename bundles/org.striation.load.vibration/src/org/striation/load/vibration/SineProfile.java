package org.striation.load.vibration;

import java.util.List;
import java.util.Optional;
import org.striation.api.InputException;
import org.striation.api.io.Signal;
import org.striation.api.io.SignalTable;
import org.striation.toolkit.spectra.Spectrum;
import org.striation.toolkit.spectra.SpectrumUnit;

/** The amplitude of a sine over frequency, straight on log-log axes between the rows of a table. */
record SineProfile(SpectrumUnit unit, Spectrum amplitudes) {
    static SineProfile of(SignalTable table, Optional<String> column) {
        List<Signal> signals = table.signals();
        Signal frequency = signals.stream()
                .filter(signal -> "Hz".equalsIgnoreCase(signal.unit()))
                .findFirst()
                .orElseGet(signals::getFirst);
        if (signals.size() < 2 || !"Hz".equalsIgnoreCase(frequency.unit()) || frequency.values().length < 2) {
            throw new InputException(
                    table.file().toString(),
                    "a profile needs two or more rows under a header such as: frequency [Hz],amplitude [g]");
        }
        Signal amplitude = column.map(table::column)
                .orElseGet(() -> new SignalTable(
                                table.file(),
                                signals.stream()
                                        .filter(signal -> !signal.equals(frequency))
                                        .toList(),
                                List.of())
                        .only());
        double[] frequencies = frequency.values();
        for (int row = 0; row < frequencies.length; row++) {
            if (frequencies[row] < (row == 0 ? 0 : frequencies[row - 1])) {
                throw new InputException(
                        frequency.place(row), "the frequency falls or is negative; sort the rows by rising frequency");
            }
            if (amplitude.values()[row] < 0) {
                throw new InputException(amplitude.place(row), "an amplitude cannot be negative");
            }
        }
        return new SineProfile(
                SpectrumUnit.ofAmplitude(amplitude.unit().isEmpty() ? "1" : amplitude.unit()),
                new Spectrum(frequencies, amplitude.values(), Spectrum.Join.LOG_LOG));
    }
}
