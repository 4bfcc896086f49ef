package org.striation.ui.forms;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.swt.widgets.Composite;
import org.striation.model.Component;
import org.striation.model.ModelPackage.Literals;

/** The rows of a component's {@code modes}. */
final class ModesRows {
    private ModesRows() {}

    static void fill(Form form, Component component) {
        Composite grid = form.section("Modes, for vibration");
        form.textRow(grid, slot(component, Literals.MODES__DAMPING), "such as 0.02; or one for each mode");
        form.textRow(grid, slot(component, Literals.MODES__RAYLEIGH), "alpha, beta; in place of damping");
        form.textRow(grid, slot(component, Literals.MODES__USE).labelled("Modes to use"), "all");
        form.textRow(
                grid, slot(component, Literals.MODES__FACTORS).labelled("File of factors"), "the solver's listing");
        form.textRow(grid, slot(component, Literals.MODES__MASS).labelled("Movable mass"), "as the listing says");
    }

    private static Slot slot(Component component, EAttribute attribute) {
        return Slot.inside(component, Literals.COMPONENT__MODES, attribute);
    }
}
