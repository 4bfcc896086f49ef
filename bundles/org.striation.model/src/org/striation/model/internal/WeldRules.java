package org.striation.model.internal;

import org.striation.model.Component;
import org.striation.model.ModelPackage.Literals;
import org.striation.model.Weld;

/** What must hold for an entry of {@code welds}. */
record WeldRules(Rules.Report report) {
    private static final int AXES = 3;

    void check(Weld weld) {
        if (!weld.getNear().isEmpty() && weld.getNear().size() != AXES) {
            report.add(Literals.WELD__NEAR, "'near' takes three numbers: x, y and z of a point at the toe, in mm.");
        }
        if (weld.getSet() != null && weld.getSet().isBlank()) {
            report.add(Literals.WELD__SET, "'set' is empty. Give the name of a set.");
        }
        if (weld.eContainer() instanceof Component component && component.getSpecimen() != null) {
            report.add(
                    Literals.WELD__NAME,
                    "a specimen has no welds. Give the component 'results', or assess a history of nominal stress with"
                            + " striation assess.");
        }
    }
}
