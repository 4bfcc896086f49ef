package org.striation.criterion.weld;

import org.striation.toolkit.weld.WeldKeys;
import java.util.List;
import org.striation.api.Numbers;
import org.striation.api.explain.CyclePlots;
import org.striation.api.explain.Explanation;
import org.striation.api.explain.Plot;

/** Explains the life at one point of a toe. */
record WeldWorkings(ToeLife life, Explanation explanation) {
    void show() {
        WeldKeys keys = life.design().keys();
        if (keys.is("interaction", "mwcm")) {
            explanation.note("The modified Wöhler curves are as recalled from the literature, and not confirmed.");
        }
        if (!life.worst().ranges().vibrations().isEmpty()) {
            explanation.note("The damage of a vibration is estimated from its spectrum, without a bonus for the mean stress."
                    + " Its greatest range is the one that is exceeded once in a repeat.");
        }
        if (life.shear().range() > 0 && keys.is("interaction", "auto")) {
            explanation.value("Comparison value, from 1 in phase to 0.5 out of phase", life.governing().comparison(), "");
        }
        explanation.table(new Explanation.Table(
                "Each stress on its own curve, in one repeat of the whole load",
                List.of("Stress", "Curve", "Greatest range (MPa)", "Factor on it", "Amplitude", "Damage alone"),
                List.of(
                        row("Across the weld", life.across()),
                        row("Shear", life.shear()),
                        row("Along the weld", life.parallel()))));
        ComponentDamage worst = life.worst();
        if (worst.range() > 0
                && worst.ranges().vibrations().isEmpty()
                && CyclePlots.snCurve(
                                worst.ranges().cycles(),
                                worst::effective,
                                1 / life.damage(),
                                cycles -> worst.resistance().range(cycles, worst.isConstant()))
                        instanceof Plot.Chart chart) {
            explanation.plot(new Plot.Chart(
                    "Cycles on the curve " + worst.resistance().curve().id(),
                    chart.x(),
                    Plot.Axis.log("Range with its factors (MPa)"),
                    chart.series(),
                    false));
        }
    }

    private static List<String> row(String name, ComponentDamage part) {
        return List.of(
                name,
                part.resistance().curve().id(),
                Numbers.show(part.range()),
                Numbers.show(part.resistance().factor()),
                part.range() == 0 ? "none" : part.isConstant() ? "constant" : "variable",
                Numbers.show(part.damage()));
    }
}
