package org.striation.criterion.spectral;

import java.util.Optional;
import org.striation.api.criterion.Assessor;
import org.striation.api.criterion.Calibration;
import org.striation.api.criterion.Criterion;
import org.striation.toolkit.spectra.Estimator;
import org.striation.toolkit.spectra.Vibration;
import org.striation.toolkit.spectra.VibrationDamage;
import org.striation.toolkit.stresslife.StressLifeModel;

/** The damage of a vibration from the spectrum of one stress, and that of a history as stress-life counts it. */
public final class Spectral implements Criterion {
    static final String RMS = "rms";

    @Override
    public Assessor calibrate(Calibration calibration) {
        Measure measure = Measure.of(calibration.parameters().text("stress"));
        Metal metal = Metal.of(calibration, measure);
        if (measure == Measure.VON_MISES) {
            StressLifeModel.NORMAL.forEach(calibration::omit);
        }
        Optional<Vibration> vibration = calibration.loadDetail(Vibration.class);
        if (vibration.isEmpty()) {
            return new HistoryAssessor(
                    measure,
                    metal,
                    switch (measure) {
                        case VON_MISES -> metal.model().ofSignedVonMises();
                        case NORMAL -> metal.model().onCriticalPlane();
                        case SHEAR -> new ShearHistory(metal, calibration.counter("rainflow"));
                    });
        }
        VibrationDamage load = new VibrationDamage(
                vibration.get(),
                Estimator.of(calibration.parameters().text("estimator")),
                calibration.counter("rainflow"));
        if (load.simulates() && calibration.field().isPresent()) {
            calibration.warn("a signal is simulated and counted at each location, which is slow; for a large model use"
                    + " screening, or assess only the worst locations");
        }

        return new VibrationAssessor(measure, metal, load, new PeakCheck(calibration, metal));
    }
}
