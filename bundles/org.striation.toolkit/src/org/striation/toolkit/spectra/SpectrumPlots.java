package org.striation.toolkit.spectra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.striation.api.explain.Explanation;
import org.striation.api.explain.Plot;
import org.striation.api.explain.Plot.Axis;
import org.striation.api.explain.Plot.Series;
import org.striation.api.explain.Plot.Style;

/**
 * Draws what excites a location, how it responds, and which modes take part.
 *
 * @param vibration the load
 * @param response the stress that is drawn
 * @param curve by which the modes' shares of a sweep are weighed
 * @param name what the legend calls that stress
 * @since 1.1
 */
public record SpectrumPlots(Vibration vibration, Response response, CycleDamage curve, String name) {
    private static final Axis FREQUENCY = Axis.log("Frequency (Hz)");

    /** Levels this far below the greatest would only stretch the axis. */
    private static final double FLOOR = 1e-8;

    /** Up to so many sines are dwells, and more are a sweep. */
    private static final int FEW_SINES = 20;

    private static final int MOST_BARS = 10;
    private static final double LEAST_SHARE = 1e-3;

    /** Adds the plots to an explanation. */
    public void addTo(Explanation explanation) {
        vibration.inputs().stream()
                .collect(Collectors.groupingBy(InputSpectrum::unit, LinkedHashMap::new, Collectors.toList()))
                .forEach((unit, inputs) -> explanation.plot(new Plot.Chart(
                        "Input in " + unit,
                        FREQUENCY,
                        Axis.log("Level (" + unit + ")"),
                        inputs.stream()
                                .map(input -> new Series(
                                        input.name(),
                                        input.levels().length > 1 ? Style.LINE : Style.POINTS,
                                        input.frequencies(),
                                        input.levels()))
                                .toList(),
                        false)));
        if (response.random().rms() > 0) {
            double[] frequencies = vibration.lines().stream()
                    .mapToDouble(SpectralLine::frequency)
                    .toArray();
            explanation.plot(
                    chart("Response spectrum", "Density (MPa²/Hz)", Style.LINE, frequencies, response.levels()));
        }
        if (response.sinePeak() > 0) {
            List<Sine> sines = response.sines().stream()
                    .sorted(Comparator.comparingDouble(Sine::frequency))
                    .toList();
            explanation.plot(chart(
                    "Response to the sines",
                    "Amplitude (MPa)",
                    sines.size() > FEW_SINES ? Style.LINE : Style.POINTS,
                    sines.stream().mapToDouble(Sine::frequency).toArray(),
                    sines.stream().mapToDouble(Sine::amplitude).toArray()));
        }
        if (vibration.channelNames().stream().distinct().count() > 1 && response.rms() > 0) {
            explanation.plot(shares());
        }
    }

    private Plot chart(String title, String level, Style style, double[] frequencies, double... levels) {
        double floor = FLOOR * Arrays.stream(levels).max().orElse(0);
        double[] shown = Arrays.stream(levels)
                .map(value -> value > floor ? value : Double.NaN)
                .toArray();
        return new Plot.Chart(
                title, FREQUENCY, Axis.log(level), List.of(new Series(name, style, frequencies, shown)), false);
    }

    /** The greatest shares in the order of their channels. Channels of one name are taken together. */
    private Plot shares() {
        double[] shares = response.shares(curve);
        Map<String, Double> named = new LinkedHashMap<>();
        for (int c = 0; c < shares.length; c++) {
            named.merge(vibration.channelNames().get(c), shares[c], Double::sum);
        }
        List<String> greatest = named.keySet().stream()
                .filter(channel -> named.size() <= MOST_BARS || Math.abs(named.get(channel)) >= LEAST_SHARE)
                .sorted(Comparator.comparingDouble(channel -> -Math.abs(named.get(channel))))
                .limit(MOST_BARS)
                .toList();
        List<String> names = new ArrayList<>(named.keySet());
        names.retainAll(greatest);
        if (names.size() < named.size()) {
            named.put(
                    "others",
                    named.keySet().stream()
                            .filter(channel -> !greatest.contains(channel))
                            .mapToDouble(named::get)
                            .sum());
            names.add("others");
        }
        return new Plot.Bars(
                "Each mode's share",
                Axis.linear("Mode"),
                Axis.linear("Share of the " + (vibration.swept().isEmpty() ? "variance" : "damage") + " (%)"),
                names,
                names.stream()
                        .mapToDouble(channel -> Math.rint(1e4 * named.get(channel)) / 100 + 0.0)
                        .toArray());
    }
}
