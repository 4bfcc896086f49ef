package org.striation.load.vibration;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.striation.api.criterion.Flag;
import org.striation.api.io.Signal;
import org.striation.toolkit.spectra.SampledSignal;
import org.striation.toolkit.spectra.SignalCheck;
import org.striation.toolkit.spectra.Spectrum;
import org.striation.toolkit.spectra.SpectrumUnit;
import org.striation.toolkit.spectra.Welch;

/** A random input that is given as a signal, of which only the spectrum counts. */
record MeasuredInput(Path file, SpectrumUnit unit, SampledSignal signal, Spectrum spectrum) {
    static MeasuredInput of(Input input) {
        return input.read(TimedSignal.KEY, table -> {
            Signal column = TimedSignal.column(input, table);
            SpectrumUnit unit = TimedSignal.unit(input, column);
            SampledSignal signal = SampledSignal.of(table, column, OptionalDouble.empty());
            SignalCheck check = new SignalCheck(signal);
            Stream.concat(check.notGaussian().stream(), check.notStationary().stream())
                    .forEach(reason -> input.context()
                            .flag(new Flag("not-gaussian", "the signal of " + input.subject() + " " + reason)));
            input.context()
                    .note("The mean of " + table.file().getFileName() + ", " + ModalDoubts.show(signal.mean())
                            + ", is no part of its spectrum.");
            SampledSignal converted = signal.scaled(unit.factor());
            return new MeasuredInput(table.file(), unit, converted, new Welch(List.of(converted)).spectrum(0));
        });
    }

    /**
     * How another signal of the same file goes with this one. The cross-spectrum is joined linearly, as the spectra are, so the
     * matrix of all inputs stays positive semi-definite between the lines.
     */
    Optional<DoubleFunction<Complex>> coherencyWith(MeasuredInput other) {
        if (!file.equals(other.file) || !signal.isInStepWith(other.signal)) {
            return Optional.empty();
        }
        Welch welch = new Welch(List.of(signal, other.signal));
        double[] coherence = welch.coherence(0, 1);
        double[] phase = welch.phase(0, 1);
        double[] own = spectrum.levels();
        double[] others = other.spectrum.levels();
        IntFunction<Complex> cross = line -> ComplexUtils.polar2Complex(
                Math.sqrt(coherence[line] * own[line] * others[line]), Math.toRadians(phase[line]));
        return Optional.of(frequency -> {
            int below = Math.min(own.length - 2, (int) (frequency / welch.spacing()));
            double share = frequency / welch.spacing() - below;
            return cross.apply(below)
                    .multiply(1 - share)
                    .add(cross.apply(below + 1).multiply(share))
                    .divide(Math.sqrt(spectrum.at(frequency) * other.spectrum.at(frequency)));
        });
    }
}
