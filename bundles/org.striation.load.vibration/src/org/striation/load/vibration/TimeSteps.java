package org.striation.load.vibration;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.striation.api.provisional.load.Mode;
import org.striation.toolkit.spectra.Oscillator;

/** Chooses how finely and for how long a transient is followed, so that no notable peak or cycle is lost. */
final class TimeSteps {
    /** The share of the greatest motion by which the samples may miss the peak of any mode. */
    private static final double MISSED = 1e-3;

    /** A mode has rung out once it has fallen to this share of the greatest motion. */
    private static final double RUNG_OUT = 0.01;

    private static final double NOTABLE = 0.02;
    private static final int MOST_SUBSTEPS = 256;
    private static final double FEWEST_SAMPLES = 10;

    private final List<ModalMotion.Activity> activities;
    private final double step;
    private final double greatest;

    /** @param step that of the signals, in seconds */
    TimeSteps(List<ModalMotion.Activity> activities, double step) {
        this.activities = activities;
        this.step = step;
        greatest = Math.max(
                Double.MIN_NORMAL,
                activities.stream()
                        .mapToDouble(ModalMotion.Activity::peak)
                        .max()
                        .orElse(0));
    }

    int substeps() {
        return IntStream.range(1, MOST_SUBSTEPS)
                .filter(n -> missed(n) <= MISSED)
                .findFirst()
                .orElse(MOST_SUBSTEPS);
    }

    boolean missesPeaks(int substeps) {
        return missed(substeps) > NOTABLE;
    }

    /** With n samples in a cycle, a peak can be missed by 1 − cos(π/n). */
    private double missed(int substeps) {
        return activities.stream()
                .mapToDouble(each -> each.ringing()
                        / greatest
                        * (1 - Math.cos(Math.PI * Math.min(0.5, each.mode().frequency() * step / substeps))))
                .max()
                .orElse(0);
    }

    /** The steps after the signals' end in which the modes ring out. */
    double ringOut() {
        return Math.ceil(activities.stream()
                        .mapToDouble(each -> new Oscillator(each.mode(), step).decayTime()
                                * Math.log(Math.max(1, each.peak() / greatest / RUNG_OUT)))
                        .max()
                        .orElse(0)
                / step);
    }

    /** A mode that the signals excite too weakly, since straight lines between few samples flatten a sine by sinc²(πfh). */
    Optional<Mode> undersampled() {
        return activities.stream()
                .filter(each -> {
                    double cycles = each.mode().frequency() * step;
                    double kept = Math.pow(Math.sin(Math.PI * cycles) / (Math.PI * cycles), 2);
                    return cycles * FEWEST_SAMPLES > 1
                            && cycles <= 0.5
                            && each.ringing() / greatest * (1 / kept - 1) > NOTABLE;
                })
                .map(ModalMotion.Activity::mode)
                .findFirst();
    }
}
