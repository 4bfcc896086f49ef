package org.striation.criterion.twocurve;

import java.util.Arrays;
import org.striation.api.count.Cycles;

/** Half ranges. The steps are visited from the outermost inwards, until the rest lie too near the centre to matter. */
final class QuickRanges implements QuickSizes {
    private static final int FIRST_STEPS = 2 * Lanes.MOST;
    private static final int MOST_STEPS = 8 * Lanes.MOST;

    private final Shells shells;
    private final FloatLoad load;
    private final float[] signal;
    private float high;
    private float low;
    private int highest;
    private int lowest;

    /**
     * A load sorted into shells about its centre.
     *
     * @param steps the step that each place had
     * @param radii for each run of {@link Lanes#MOST} places, a distance that no place from there on exceeds
     */
    record Shells(FloatLoad load, int[] steps, float... radii) {
        private static final int COUNT = 128;

        /** Covers the rounding of a radius and of a signal. */
        private static final float MARGIN = 1.00001f;

        static Shells of(FloatLoad load) {
            int count = load.steps();
            float[] squares = new float[load.columns()[0].length];
            for (float[] column : load.columns()) {
                for (int step = 0; step < squares.length; step++) {
                    squares[step] += column[step] * column[step];
                }
            }
            float most = Lanes.highest(squares, count);
            float scale = (COUNT - 1) / most;
            int[] starts = new int[COUNT + 1];
            for (int step = 0; step < count; step++) {
                starts[COUNT - (int) (scale * squares[step])]++;
            }
            for (int shell = 1; shell <= COUNT; shell++) {
                starts[shell] += starts[shell - 1];
            }
            int[] steps = new int[squares.length];
            for (int step = 0; step < count; step++) {
                steps[starts[COUNT - 1 - (int) (scale * squares[step])]++] = step;
            }
            Arrays.fill(steps, count, steps.length, steps[count - 1]);
            float[] radii = new float[count / Lanes.MOST + 1];
            for (int run = 0; run < radii.length; run++) {
                int shell = (int) (scale * squares[steps[run * Lanes.MOST]]);
                radii[run] = MARGIN * (float) Math.sqrt((shell + 1) / scale);
            }
            float[][] sorted = new float[load.rank()][];
            Arrays.setAll(sorted, j -> picked(load.columns()[j], steps));
            return new Shells(new FloatLoad(sorted, count), steps, radii);
        }

        private static float[] picked(float[] column, int... steps) {
            float[] picked = new float[steps.length];
            for (int place = 0; place < steps.length; place++) {
                picked[place] = column[steps[place]];
            }
            return picked;
        }
    }

    QuickRanges(Shells shells) {
        this.shells = shells;
        load = shells.load();
        signal = new float[Math.min(load.steps(), MOST_STEPS) + Lanes.SPARE];
    }

    @Override
    public double[] of(double[]... weights) {
        double[] sizes = new double[weights.length];
        for (int i = 0; i < sizes.length; i++) {
            double length = load.length(weights[i]);
            scan(load.scaled(weights[i], length), false);
            sizes[i] = length * (high - low) / 2;
        }
        return sizes;
    }

    @Override
    public Count at(double... weights) {
        scan(load.scaled(weights, load.length(weights)), true);
        double[] chord = load.changes(new double[] {1}, new int[] {lowest}, highest);
        double range = Vectors.dot(chord, weights);
        return new Count(() -> chord, () -> cycle(range), () -> range / 2);
    }

    private Cycles cycle(double range) {
        Cycles cycles = new Cycles();
        cycles.cycle(range, 0, 1, shells.steps()[lowest], shells.steps()[highest]);
        return cycles;
    }

    private void scan(float[] weights, boolean withPlaces) {
        high = Float.NEGATIVE_INFINITY;
        low = Float.POSITIVE_INFINITY;
        int from = 0;
        while (from < load.steps() && shells.radii()[from / Lanes.MOST] > Math.min(high, -low)) {
            int length = Math.min(Math.clamp(from, FIRST_STEPS, MOST_STEPS), load.steps() - from);
            Lanes.combine(load.columns(), weights, from, length, signal);
            float most = Lanes.highest(signal, length);
            float least = Lanes.lowest(signal, length);
            if (most > high) {
                high = most;
                highest = withPlaces ? from + Lanes.placeOf(signal, most) : 0;
            }
            if (least < low) {
                low = least;
                lowest = withPlaces ? from + Lanes.placeOf(signal, least) : 0;
            }
            from += length;
        }
    }
}
