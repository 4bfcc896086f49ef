package org.striation.mechanics.plasticity;

import java.util.Arrays;

/**
 * The extremes that a second signal reaches during each closed loop of a counted one: from the loop's first turning
 * point, past its second, until the counted signal is back where it began. Loops that were met before are stepped over,
 * so a whole count costs one pass. One thread uses an instance.
 */
public final class LoopExtremes {
    private final double[] counted;
    private final double[] second;
    /** For the first step of each loop so far, the steps that it spans, and its extremes on them. */
    private final int[] spans;

    private final double[] highs;
    private final double[] lows;
    private double high;
    private double low;

    /**
     * Follows two signals of the same length, each one repeating block. The arrays are not copied, so the caller can
     * refill them and call {@link #reset}.
     */
    public LoopExtremes(double[] counted, double... second) {
        this.counted = counted;
        this.second = second;
        spans = new int[counted.length];
        highs = new double[counted.length];
        lows = new double[counted.length];
    }

    /** Forgets all loops, after the signals have changed. */
    public void reset() {
        Arrays.fill(spans, 0);
    }

    /**
     * Finds the extremes of the loop whose turning points are at these steps, the earlier first. Read them from
     * {@link #high} and {@link #low}.
     */
    public void follow(int start, int end) {
        int length = counted.length;
        int turn = end >= start ? end - start : end - start + length;
        double level = counted[start];
        double sense = Math.signum(level - counted[end]);
        double most = second[start];
        double least = most;
        int walked = 1;
        int at = start + 1 == length ? 0 : start + 1;
        while (walked < length && (walked <= turn || sense * (level - counted[at]) > 0)) {
            int span = spans[at];
            if (span == 0) {
                // Comparisons are several times as fast as Math.max, whose care for NaN and for signed zeros is idle
                // here.
                most = second[at] > most ? second[at] : most;
                least = second[at] < least ? second[at] : least;
                walked++;
                at++;
            } else {
                most = Math.max(most, highs[at]);
                least = Math.min(least, lows[at]);
                walked += span;
                at += span;
            }
            if (at >= length) {
                at -= length;
            }
        }
        high = most;
        low = least;
        close(at == 0 ? length - 1 : at - 1, at, level);
        holdAtStart(start);
        spans[start] = Math.min(walked, length);
        highs[start] = high;
        lows[start] = low;
    }

    /** Takes in the point between two steps at which the loop closes. */
    private void close(int before, int after, double level) {
        double rise = counted[after] - counted[before];
        double share = rise == 0 ? 0 : Math.clamp((level - counted[before]) / rise, 0, 1);
        include(second[before] + share * (second[after] - second[before]));
    }

    /** While the counted signal rests at the first turning point, the second may still move. */
    private void holdAtStart(int start) {
        int length = counted.length;
        int at = start == 0 ? length - 1 : start - 1;
        while (at != start && counted[at] == counted[start]) {
            include(second[at]);
            at = at == 0 ? length - 1 : at - 1;
        }
    }

    private void include(double value) {
        high = Math.max(high, value);
        low = Math.min(low, value);
    }

    /** The maximum of the second signal during the loop that was followed last. */
    public double high() {
        return high;
    }

    /** The minimum of the second signal during the loop that was followed last. */
    public double low() {
        return low;
    }
}
