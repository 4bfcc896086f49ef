package org.striation.criterion.weld;

import java.util.List;
import java.util.Map;
import org.striation.api.InputException;
import org.striation.api.criterion.Assessor;
import org.striation.api.criterion.Calibration;
import org.striation.api.criterion.Criterion;
import org.striation.toolkit.weld.WeldKeys;

/** The life of a weld: ranges across and along it, and of shear, are counted apart and read on their own curves. */
public final class WeldCriterion implements Criterion {
    @Override
    public Assessor calibrate(Calibration calibration) {
        WeldKeys keys = new WeldKeys(calibration.parameters(), Map.of());
        keys.refuse(
                "survival",
                "a weld curve has its own probability of survival; for more, set partialFactor, or standardDeviations"
                        + " with a curve of BS 7608 or ASME");
        keys.refuse(
                "residualStress",
                "a weld curve holds the residual stress of welding; after stress relief set meanStress: stress-relieved");
        for (String key : List.of("temperature", "temperatureCurves")) {
            keys.refuse(key, "weld curves hold for room temperature; give an own curve for another");
        }
        keys.refuse("support", "a weld curve holds the support of its notch; remove that key", "none");
        keys.refuse("method", "each weld's stress says where it is read; remove that key", "hot-spot");
        keys.refuse("plasticity", "a weld curve takes elastic stress; remove that key", "none", "auto");
        if (calibration.isElasticPlastic()) {
            throw new InputException("weld curves take the stress of a linear elastic model, and the input is"
                    + " elastic-plastic; solve with an elastic material");
        }
        return new WeldAssessor(calibration);
    }
}
