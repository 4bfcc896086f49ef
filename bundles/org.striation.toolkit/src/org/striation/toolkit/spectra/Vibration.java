package org.striation.toolkit.spectra;

import java.util.List;

/**
 * One repeat of a load of the form {@link #FORM}, which a criterion gets from {@code Calibration.loadDetail}. The stress at a
 * location is the constant tensor of its history plus each basis tensor times its channel. The steps of the history mean nothing
 * in time; this record tells how the channels move.
 *
 * @param duration the length of one repeat, in seconds
 * @param lines the stationary Gaussian part, by rising frequency; may be empty
 * @param superposed sines that last the whole repeat, on top of the random part and of each other
 * @param swept sines that act alone, one after another, as in a sweep or a dwell; empty unless the two lists before are
 * @param means the static factor on each channel, which nobody may change
 * @param channelNames what each channel is, such as "mode 2 (312 Hz)"
 * @param inputs what excites the part
 */
public record Vibration(
        double duration,
        List<SpectralLine> lines,
        List<Tone> superposed,
        List<Tone> swept,
        double[] means,
        List<String> channelNames,
        List<InputSpectrum> inputs) {
    /** What a kind of load {@code gives} and a criterion {@code accepts}. */
    public static final String FORM = "vibration";
}
