package org.striation.ui.forms;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.striation.model.Component;
import org.striation.model.ModelFactory;
import org.striation.model.ModelPackage.Literals;
import org.striation.model.Weld;
import org.striation.toolkit.weld.WeldStress;
import org.striation.ui.session.Edits;
import org.striation.ui.widgets.Controls;
import org.striation.ui.widgets.Words;

/** The table of a component's welds, and the further keys of each. */
final class WeldRows {
    private WeldRows() {}

    static void fill(Form form, Component component) {
        form.heading("Welds");
        form.table(
                component.getWelds(),
                "weld",
                List.of("Name", "Near (mm)", "Or set", "Curve", "Stress", "Thickness (mm)"),
                (row, weld) -> row(form, row, weld),
                () -> {
                    Weld weld = ModelFactory.eINSTANCE.createWeld();
                    weld.setName(Words.freeName(
                            "toe",
                            component.getWelds().stream().map(Edits::name).toList()));
                    return weld;
                });
        for (Weld weld : component.getWelds()) {
            form.heading("Settings of weld " + (component.getWelds().indexOf(weld) + 1));
            form.settings(weld.getSettings(), "setting");
        }
    }

    private static void row(Form form, Composite row, Weld weld) {
        form.text(row, Slot.of(weld, Literals.WELD__NAME), Form.NUMBER, "");
        Controls.stretch(form.text(row, Slot.of(weld, Literals.WELD__NEAR), Form.NUMBER, "x, y, z"));
        form.text(row, Slot.of(weld, Literals.WELD__SET), Form.NUMBER, "");
        form.text(row, Slot.of(weld, Literals.WELD__CURVE), Form.NUMBER, "choose");
        form.choice(row, Slot.of(weld, Literals.WELD__STRESS), Form.SHORT, WeldStress.ids(), "suits the mesh");
        form.text(row, Slot.of(weld, Literals.WELD__THICKNESS), Form.NUMBER, "of the model");
    }
}
