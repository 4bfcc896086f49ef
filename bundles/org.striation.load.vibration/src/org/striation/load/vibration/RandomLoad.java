package org.striation.load.vibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.striation.api.provisional.load.LoadContext;
import org.striation.api.provisional.load.LoadKind;
import org.striation.api.provisional.load.Loading;
import org.striation.toolkit.spectra.Phasor;
import org.striation.toolkit.spectra.SpectralLine;
import org.striation.toolkit.spectra.Spectrum;
import org.striation.toolkit.spectra.Vibration;

/** Stationary Gaussian inputs, with any sines on top. The response's cross-spectrum is T G Tᴴ, for the inputs' G. */
public final class RandomLoad implements LoadKind {
    @Override
    public Loading resolve(LoadContext context) {
        CaseChannels channels = new CaseChannels();
        List<RandomInput> inputs = Input.of(context, "random").stream()
                .map(input -> RandomInput.of(input, channels))
                .toList();
        List<SineInput> sines = SineInput.of(context, channels);
        StaticMeans means = new StaticMeans(context, channels);
        double duration = Repeats.duration(context);
        Vibration vibration = new Vibration(
                duration,
                lines(context, inputs),
                SineInput.steady(sines, duration),
                List.of(),
                means.of(channels),
                channels.names(),
                inputs.stream().map(RandomInput::shown).toList());
        return Repeats.of(context, vibration, channels, means);
    }

    private static List<SpectralLine> lines(LoadContext context, List<RandomInput> inputs) {
        List<Spectrum> spectra = inputs.stream().map(RandomInput::spectrum).toList();
        FrequencyGrid grid = new FrequencyGrid(
                spectra.stream().mapToDouble(Spectrum::lowest).min().orElseThrow(),
                spectra.stream().mapToDouble(Spectrum::highest).max().orElseThrow());
        spectra.forEach(grid::follow);
        inputs.forEach(input -> input.transfer().refine(grid));
        Coherences coherences = new Coherences(context, inputs.size(), grid);
        addMeasured(inputs, coherences);
        coherences.flagUnstated(spectra);
        inputs.forEach(RandomInput::noteRms);
        List<FrequencyGrid.Point> points = grid.points();
        List<SpectralLine> lines =
                points.stream().map(point -> line(point, inputs, coherences)).toList();
        inputs.forEach(input -> input.transfer()
                .review(new InputPower(
                        points.stream()
                                .mapToDouble(FrequencyGrid.Point::frequency)
                                .toArray(),
                        points.stream()
                                .mapToDouble(point ->
                                        point.width() * input.spectrum().at(point.frequency()))
                                .toArray())));
        return lines;
    }

    /** Signals of one file show how they go together, unless the user states it. */
    private static void addMeasured(List<RandomInput> inputs, Coherences coherences) {
        for (int second = 1; second < inputs.size(); second++) {
            for (int first = 0; first < second; first++) {
                Optional<MeasuredInput> other = inputs.get(second).measured();
                Optional<DoubleFunction<Complex>> found =
                        inputs.get(first).measured().flatMap(one -> other.flatMap(one::coherencyWith));
                if (found.isPresent() && !coherences.isStated(first, second)) {
                    coherences.add(new Coherences.Pair(first, second, found.get()));
                }
            }
        }
    }

    private static SpectralLine line(FrequencyGrid.Point point, List<RandomInput> inputs, Coherences coherences) {
        double frequency = point.frequency();
        double[] levels = inputs.stream()
                .mapToDouble(input -> input.spectrum().at(frequency))
                .toArray();
        List<Phasor> responses = new ArrayList<>();
        for (Complex[] source : coherences.sources(frequency, levels)) {
            PhasorSum sum = new PhasorSum();
            for (int i = 0; i < source.length; i++) {
                if (source[i].abs() > 0) {
                    inputs.get(i)
                            .transfer()
                            .respond(
                                    frequency,
                                    source[i].multiply(inputs.get(i).input().scale()),
                                    sum);
                }
            }
            responses.add(sum.phasor());
        }
        return new SpectralLine(frequency, point.width(), responses);
    }
}
