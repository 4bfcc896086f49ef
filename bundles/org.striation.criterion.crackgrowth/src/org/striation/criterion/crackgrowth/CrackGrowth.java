package org.striation.criterion.crackgrowth;

import java.util.List;
import java.util.Map;
import org.striation.api.InputException;
import org.striation.api.criterion.Assessor;
import org.striation.api.criterion.Calibration;
import org.striation.api.criterion.Criterion;
import org.striation.toolkit.weld.WeldKeys;

/** The life of a crack, from the integral over its size of the growth that one repeat of the whole load causes. */
public final class CrackGrowth implements Criterion {
    @Override
    public Assessor calibrate(Calibration calibration) {
        WeldKeys keys = new WeldKeys(calibration.parameters(), Map.of());
        for (String key : List.of("survival", "temperature", "temperatureCurves")) {
            keys.refuse(key, "crack growth takes that from its constants; give those that hold there");
        }
        keys.refuse("allowedDamage", "crack growth sums no damage; ask for a longer life, or set inspectionFactor");
        keys.refuse("support", "a crack has no support from the gradient; remove that key", "none");
        keys.refuse(
                "method", "a crack takes the stress at the surface and through the wall; remove that key", "hot-spot");
        keys.refuse("plasticity", "the stress intensity takes elastic stress; remove that key", "none", "auto");
        if (calibration.isElasticPlastic()) {
            throw new InputException("the stress intensity takes the stress of a linear elastic model, and the input is"
                    + " elastic-plastic; solve with an elastic material");
        }
        return new GrowthAssessor(calibration);
    }
}
