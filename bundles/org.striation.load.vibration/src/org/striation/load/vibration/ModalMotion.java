package org.striation.load.vibration;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.striation.api.provisional.load.Mode;
import org.striation.toolkit.spectra.Oscillator;

/** The motion of a load's channels under signals that share one even step. */
final class ModalMotion {
    private final List<ModalTransfer> transfers;
    private final List<double[]> signals;
    private final double step;
    private final boolean periodic;

    /**
     * @param signals one for each transfer, all of one length
     * @param step in seconds
     */
    ModalMotion(List<ModalTransfer> transfers, List<double[]> signals, double step, boolean periodic) {
        this.transfers = transfers;
        this.signals = signals;
        this.step = step;
        this.periodic = periodic;
    }

    /**
     * How a mode moves, each as the root of a strain energy, which ranks the stresses of different modes.
     *
     * @param peak its greatest motion
     * @param ringing the greatest part of it that is not static
     *
     */
    record Activity(Mode mode, double peak, double ringing) {}

    /** The modes are the component's, so every input that has any has the same. */
    private Optional<ModalTransfer> modal() {
        return transfers.stream()
                .filter(transfer -> !transfer.modes().isEmpty())
                .findFirst();
    }

    private List<Mode> modes() {
        return modal().map(ModalTransfer::modes).orElse(List.of());
    }

    private double[] load(int mode) {
        double[] load = new double[signals.getFirst().length];
        for (int i = 0; i < transfers.size(); i++) {
            if (!transfers.get(i).modes().isEmpty()) {
                add(transfers.get(i).load(mode), signals.get(i), load);
            }
        }
        return load;
    }

    private static void add(double factor, double[] values, double... sum) {
        for (int n = 0; n < sum.length; n++) {
            sum[n] += factor * values[n];
        }
    }

    List<Activity> activities() {
        return IntStream.range(0, modes().size())
                .mapToObj(j -> {
                    Mode mode = modes().get(j);
                    double omega = ModalTransfer.omega(mode);
                    double[] load = load(j);
                    double[] motion = new Oscillator(mode, step).respond(load, periodic);
                    double weight = omega * Math.sqrt(mode.mass());
                    double peak = Arrays.stream(motion).map(Math::abs).max().orElseThrow();
                    add(-1 / (omega * omega), load, motion);
                    double ringing = Arrays.stream(motion).map(Math::abs).max().orElseThrow();
                    return new Activity(mode, weight * peak, weight * ringing);
                })
                .toList();
    }

    /** The same signals with each step divided, and with zeros for some more of the old steps. */
    ModalMotion refined(int substeps, int zeros) {
        List<double[]> finer = signals.stream()
                .map(signal -> {
                    double[] whole = Arrays.copyOf(signal, signal.length + zeros);
                    return IntStream.range(0, whole.length * substeps)
                            .mapToDouble(n -> {
                                int below = n / substeps;
                                double next = below + 1 < whole.length ? whole[below + 1] : whole[periodic ? 0 : below];
                                return whole[below] + (next - whole[below]) * (n % substeps) / substeps;
                            })
                            .toArray();
                })
                .toList();
        return new ModalMotion(transfers, finer, step / substeps, periodic);
    }

    /** For each channel, its factor at each step. */
    double[][] channels(int count) {
        double[][] motions = new double[count][signals.getFirst().length];
        for (int j = 0; j < modes().size(); j++) {
            motions[modal().orElseThrow().channel(j)] = new Oscillator(modes().get(j), step).respond(load(j), periodic);
        }
        for (int i = 0; i < transfers.size(); i++) {
            double[] signal = signals.get(i);
            transfers.get(i).immediate().forEach((channel, factor) -> add(factor, signal, motions[channel]));
        }
        return motions;
    }
}
