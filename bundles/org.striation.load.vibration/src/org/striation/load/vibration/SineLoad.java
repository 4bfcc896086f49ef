package org.striation.load.vibration;

import java.util.List;
import java.util.Optional;
import org.striation.api.provisional.load.LoadContext;
import org.striation.api.provisional.load.LoadKind;
import org.striation.api.provisional.load.Loading;
import org.striation.api.provisional.load.ProjectEntry;
import org.striation.toolkit.spectra.Tone;
import org.striation.toolkit.spectra.Vibration;

/**
 * Sines that dwell at their frequencies, or sweep together through a band. A sweep is taken as slow, so that the response is the
 * steady one at every frequency .
 */
public final class SineLoad implements LoadKind {
    private static final double MINUTE = 60;

    @Override
    public Loading resolve(LoadContext context) {
        CaseChannels channels = new CaseChannels();
        List<SineInput> sines = SineInput.of(context, channels);
        StaticMeans means = new StaticMeans(context, channels);
        Optional<ProjectEntry> sweep = context.load().entries("sweep").stream().findFirst();
        List<Tone> tones = sweep.map(band -> swept(band, sines))
                .orElseGet(() -> SineInput.steady(sines, Repeats.duration(context)));
        boolean alone = sweep.isPresent() || tones.size() == 1;
        double[] frequencies = tones.stream().mapToDouble(Tone::frequency).toArray();
        Vibration vibration = new Vibration(
                sweep.isPresent()
                        ? tones.stream()
                                .mapToDouble(tone -> tone.cycles() / tone.frequency())
                                .sum()
                        : Repeats.duration(context),
                List.of(),
                alone ? List.of() : tones,
                alone ? tones : List.of(),
                means.of(channels),
                channels.names(),
                sines.stream()
                        .map(sine -> sweep.isPresent() ? sine.shown(frequencies) : sine.shown(sine.frequency()))
                        .toList());
        return Repeats.of(context, vibration, channels, means);
    }

    private static List<Tone> swept(ProjectEntry sweep, List<SineInput> sines) {
        double from = sweep.number("from").orElseThrow();
        double to = sweep.number("to").orElseThrow();
        FrequencyGrid grid = new FrequencyGrid(Math.min(from, to), Math.max(from, to));
        for (SineInput sine : sines) {
            sine.transfer().refine(grid);
            sine.profile().ifPresent(grid::follow);
        }
        List<FrequencyGrid.Point> points = grid.points();
        List<Tone> tones = points.stream()
                .map(point -> {
                    PhasorSum sum = new PhasorSum();
                    sines.forEach(sine -> sine.respond(point.frequency(), sum));
                    return new Tone(
                            point.frequency(),
                            point.frequency() * point.width() / rate(sweep, point.frequency()),
                            sum.phasor());
                })
                .toList();
        sines.forEach(sine -> sine.transfer()
                .review(new InputPower(
                        points.stream()
                                .mapToDouble(FrequencyGrid.Point::frequency)
                                .toArray(),
                        points.stream()
                                .mapToDouble(point -> point.width() * Math.pow(sine.amplitude(point.frequency()), 2))
                                .toArray())));
        return tones;
    }

    /** In Hz a second. */
    private static double rate(ProjectEntry sweep, double frequency) {
        return sweep.number("hertzPerSecond")
                .orElseGet(() -> frequency
                        * Math.log(2)
                        * sweep.number("octavesPerMinute").orElseThrow()
                        / MINUTE);
    }
}
