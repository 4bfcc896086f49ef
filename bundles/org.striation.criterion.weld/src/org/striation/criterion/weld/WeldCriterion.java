package org.striation.criterion.weld;

import java.util.List;
import java.util.Optional;
import org.striation.api.InputException;
import org.striation.api.Settings;
import org.striation.api.criterion.Assessor;
import org.striation.api.criterion.Calibration;
import org.striation.api.criterion.Criterion;

/** The life of a weld: ranges across and along it, and of shear, are counted apart and read on their own curves. */
public final class WeldCriterion implements Criterion {
    @Override
    public Assessor calibrate(Calibration calibration) {
        Settings parameters = calibration.parameters();
        refuse(
                parameters,
                "a weld curve has its own probability of survival; for more, set partialFactor, or standardDeviations"
                        + " with a curve of BS 7608 or ASME",
                "survival");
        refuse(
                parameters,
                "a weld curve holds the residual stress of welding; after stress relief set meanStress: stress-relieved",
                "residualStress");
        refuse(parameters, "the curves hold for room temperature; give an own curve for another", "temperature", "temperatureCurves");
        refuseUnless(parameters, "support", List.of("none"), "a weld curve holds the support of its notch");
        refuseUnless(parameters, "method", List.of("hot-spot"), "the weld's stress says where it is read");
        refuseUnless(parameters, "plasticity", List.of("none", "auto"), "a weld curve takes elastic stress");
        if (calibration.isElasticPlastic()) {
            throw new InputException("weld curves take the stress of a linear elastic model, and the input is"
                    + " elastic-plastic; solve with an elastic material");
        }
        return new WeldAssessor(calibration);
    }

    private static void refuse(Settings parameters, String why, String... keys) {
        for (String key : keys) {
            refuseUnless(parameters, key, List.of(), why);
        }
    }

    private static void refuseUnless(Settings parameters, String key, List<String> harmless, String why) {
        Optional<String> value = parameters.optionalText(key);
        if (parameters.isGiven(key) && value.filter(harmless::contains).isEmpty()) {
            throw new InputException("weld cannot apply " + key + ": " + why);
        }
    }
}
