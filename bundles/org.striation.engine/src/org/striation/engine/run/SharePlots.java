package org.striation.engine.run;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.striation.api.explain.Plot;
import org.striation.engine.load.Timeline;
import org.striation.mechanics.LoadPath;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;
import org.striation.toolkit.ChannelExtremes;

/** Plots of what drives a result. */
final class SharePlots {
    private SharePlots() {}

    /** Each channel's von Mises stress range when it acts alone, as a share of the sum of them all. */
    static Plot channels(Timeline.Superposed load, TensorHistory stress) {
        LoadPath path = load.path();
        int[] extremes = ChannelExtremes.steps(path);
        double[] ranges = new double[path.channels()];
        for (int c = 0; c < ranges.length; c++) {
            double low = path.values()[extremes[2 * c] * ranges.length + c];
            double high = path.values()[extremes[2 * c + 1] * ranges.length + c];
            ranges[c] = (high - low) * Tensors.vonMises(stress.basis(), c * Tensors.SIZE);
        }
        double sum = Math.max(Arrays.stream(ranges).sum(), Double.MIN_NORMAL);
        return new Plot.Bars(
                "Shares of the channels",
                Plot.Axis.linear("Channel"),
                Plot.Axis.linear("Share of the summed von Mises ranges (%)"),
                Arrays.stream(load.varying())
                        .map(term -> "case " + (term.index() + 1) + (term.held() ? ", held" : ""))
                        .toList(),
                Arrays.stream(ranges).map(range -> 100 * range / sum).toArray());
    }

    static Plot events(Map<String, Double> shares) {
        return new Plot.Bars(
                "Shares of the events",
                Plot.Axis.linear("Event"),
                Plot.Axis.linear("Share of the damage (%)"),
                List.copyOf(shares.keySet()),
                shares.values().stream().mapToDouble(share -> 100 * share).toArray());
    }
}
