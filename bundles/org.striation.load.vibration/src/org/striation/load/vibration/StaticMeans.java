package org.striation.load.vibration;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.striation.api.InputException;
import org.striation.api.criterion.Flag;
import org.striation.api.provisional.load.LoadContext;
import org.striation.api.provisional.load.Loading;
import org.striation.api.provisional.load.ProjectEntry;
import org.striation.api.provisional.load.Superposition;

/** The constant channels beside a vibration, such as a preload or the part's weight. */
final class StaticMeans {
    private final Map<Integer, Double> scaled = new TreeMap<>();
    private final Map<Integer, Double> held = new TreeMap<>();

    StaticMeans(LoadContext context, CaseChannels channels) {
        for (ProjectEntry channel : context.load().entries("channels")) {
            double constant = channel.number("constant")
                    .orElseThrow(
                            () -> new InputException(
                                    channel.place(Input.CASE),
                                    "beside a vibration, a channel gives the static mean and needs a 'constant'; a case that moves is an input, such as {case: 1, ...}"));
            double factor = channel.number("offset").orElseThrow()
                    + channel.number("scale").orElseThrow() * constant;
            int index = Input.staticIndex(channel, context);
            if (channel.isTrue("held")) {
                held.merge(index, factor, Double::sum);
                continue;
            }
            scaled.merge(channels.of(index, "static case " + (index + 1), 0), factor, Double::sum);
            if (!channel.isGiven("held") && context.scale() < 1) {
                context.flag(new Flag(
                        "preload-scaled",
                        "an event's scale also shrinks the constant on case " + (index + 1) + " of the load '"
                                + context.load().text("name")
                                + "'; write held: true on its channel, or held: false if that is meant"));
            }
        }
    }

    /** The mean of each channel. */
    double[] of(CaseChannels channels) {
        return IntStream.range(0, channels.count())
                .mapToDouble(channel -> scaled.getOrDefault(channel, 0.0))
                .toArray();
    }

    /** @param motions for each channel, its factor at each step without the mean */
    Loading under(LoadContext context, CaseChannels channels, double[]... motions) {
        Superposition sum = context.superposition(motions[0].length);
        double[] means = of(channels);
        IntStream.range(0, channels.count())
                .forEach(channel -> sum.add(
                        channels.get(channel).caseIndex(), false, step -> means[channel] + motions[channel][step]));
        held.forEach((index, factor) -> sum.add(index, true, _ -> factor));
        return sum.build();
    }
}
