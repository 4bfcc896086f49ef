package org.striation.load.vibration;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.striation.api.provisional.load.Mode;

/**
 * An input that acts through modes, through a static case, or through both. Mode j responds with P / (ωj² − ω² + 2iζωjω). Beside
 * modes, the static case adds what they lack of it, which is known as the mode acceleration method.
 */
final class ModalTransfer implements Transfer {
    private final Input input;
    private final List<Mode> modes;
    private final double[] loads;
    private final Optional<StaticCase> staticCase;
    private final int[] modeChannels;
    private final int staticChannel;

    /** @param per the input for which it was solved */
    record StaticCase(int index, double per) {}

    /** @param loads the load P on each mode for a unit input */
    ModalTransfer(
            Input input, List<Mode> modes, double[] loads, Optional<StaticCase> staticCase, CaseChannels channels) {
        this.input = input;
        this.modes = modes;
        this.loads = loads.clone();
        this.staticCase = staticCase;
        modeChannels = modes.stream()
                .mapToInt(mode -> channels.of(
                        mode.caseIndex(),
                        "mode " + mode.number() + " (" + Math.round(10 * mode.frequency()) / 10.0 + " Hz)",
                        omega(mode) * Math.sqrt(mode.mass())))
                .toArray();
        staticChannel = staticCase
                .map(known -> channels.of(known.index(), "static case " + (known.index() + 1), 0))
                .orElse(-1);
    }

    static double omega(Mode mode) {
        return 2 * Math.PI * mode.frequency();
    }

    /** The steady response of a mode to a unit load at a frequency in Hz. */
    static Complex receptance(Mode mode, double frequency) {
        double own = omega(mode);
        double omega = 2 * Math.PI * frequency;
        return new Complex(own * own - omega * omega, 2 * mode.damping() * own * omega).reciprocal();
    }

    List<Mode> modes() {
        return modes;
    }

    /** The load P on a mode, by its place among {@link #modes}. */
    double load(int mode) {
        return loads[mode];
    }

    int channel(int mode) {
        return modeChannels[mode];
    }

    /** The factors on the channels that follow a unit input without delay: the static case, less the modes' share of it. */
    Map<Integer, Double> immediate() {
        Map<Integer, Double> factors = new TreeMap<>();
        staticCase.ifPresent(known -> {
            factors.put(staticChannel, 1 / known.per());
            IntStream.range(0, modes.size())
                    .forEach(j -> factors.put(modeChannels[j], -loads[j] / Math.pow(omega(modes.get(j)), 2)));
        });
        return factors;
    }

    @Override
    public void respond(double frequency, Complex amplitude, PhasorSum sum) {
        for (int j = 0; j < modes.size(); j++) {
            sum.add(
                    modeChannels[j],
                    amplitude.multiply(receptance(modes.get(j), frequency)).multiply(loads[j]));
        }
        immediate().forEach((channel, factor) -> sum.add(channel, amplitude.multiply(factor)));
    }

    @Override
    public void refine(FrequencyGrid grid) {
        modes.forEach(grid::resonance);
    }

    @Override
    public void review(InputPower power) {
        new ModalDoubts(input, modes, loads, staticCase).raise(power);
    }
}
