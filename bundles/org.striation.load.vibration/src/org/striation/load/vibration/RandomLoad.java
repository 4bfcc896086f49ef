package org.striation.load.vibration;

import org.apache.commons.math3.complex.Complex;

/** Stationary Gaussian inputs, with any sines on top. The response's cross-spectrum is T G Tᴴ, for the inputs' G. */
public final class RandomLoad implements LoadKind {
    @Override
    public Loading resolve(LoadContext context) {
        CaseChannels channels = new CaseChannels();
        List<RandomInput> inputs = Input.of(context, "random").stream().map(input -> RandomInput.of(input, channels)).toList();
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
        coherences.flagUnstated(spectra);
        List<FrequencyGrid.Point> points = grid.points();
        List<SpectralLine> lines = points.stream().map(point -> line(point, inputs, coherences)).toList();
        inputs.forEach(input -> input.transfer().review(new InputPower(
                points.stream().mapToDouble(FrequencyGrid.Point::frequency).toArray(),
                points.stream().mapToDouble(point -> point.width() * input.spectrum().at(point.frequency())).toArray())));
        return lines;
    }

    private static SpectralLine line(FrequencyGrid.Point point, List<RandomInput> inputs, Coherences coherences) {
        double frequency = point.frequency();
        double[] levels = inputs.stream().mapToDouble(input -> input.spectrum().at(frequency)).toArray();
        List<Phasor> responses = new ArrayList<>();
        for (Complex[] source : coherences.sources(frequency, levels)) {
            PhasorSum sum = new PhasorSum();
            for (int i = 0; i < source.length; i++) {
                if (source[i].abs() > 0) {
                    inputs.get(i).transfer().respond(frequency, source[i].multiply(inputs.get(i).input().scale()), sum);
                }
            }
            responses.add(sum.phasor());
        }
        return new SpectralLine(frequency, point.width(), responses);
    }
}
