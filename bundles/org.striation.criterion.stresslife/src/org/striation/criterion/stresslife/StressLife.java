package org.striation.criterion.stresslife;

import org.striation.api.criterion.Assessor;
import org.striation.api.criterion.Calibration;
import org.striation.api.criterion.Criterion;
import org.striation.toolkit.stresslife.StressLifeModel;

/** Stress-life: the cycles of one stress, a mean stress rule, an S-N curve and Miner's sum. */
public final class StressLife implements Criterion {
    @Override
    public Assessor calibrate(Calibration calibration) {
        StressLifeModel model = new StressLifeModel(calibration, "stress-life");
        String stress = calibration.parameters().text("stress");
        if ("critical-plane".equals(stress)) {
            return model.onCriticalPlane();
        }
        StressLifeModel.NORMAL.forEach(calibration::omit);
        return "signed-von-mises".equals(stress) ? model.ofSignedVonMises() : model.ofAbsolutePrincipal();
    }
}
