package org.striation.criterion.weld;

import java.util.List;
import java.util.Map;
import org.striation.api.Numbers;
import org.striation.api.explain.CyclePlots;
import org.striation.api.explain.Explanation;
import org.striation.api.explain.Plot;
import org.striation.toolkit.spectra.CycleDamage;
import org.striation.toolkit.spectra.Response;
import org.striation.toolkit.spectra.SpectrumPlots;
import org.striation.toolkit.weld.WeldKeys;

/** Explains the life at one point of a toe. */
record WeldWorkings(ToeLife life, Explanation explanation) {
    private static final String ACROSS = "Across the weld";
    private static final String SHEAR = "Shear";
    private static final String ALONG = "Along the weld";

    void show() {
        WeldKeys keys = life.design().keys();
        if (keys.is("interaction", "mwcm")) {
            explanation.note("The modified Wöhler curves are as recalled from the literature, and not confirmed.");
        }
        if (!life.worst().ranges().vibrations().isEmpty()) {
            explanation.note(
                    "The damage of a vibration is estimated from its spectrum, without a bonus for the mean stress."
                            + " Its greatest range is the one that is exceeded once in a repeat.");
        }
        if (life.shear().range() > 0 && keys.is("interaction", "auto")) {
            explanation.value(
                    "Comparison value, from 1 in phase to 0.5 out of phase",
                    life.governing().comparison(),
                    "");
        }
        explanation.table(new Explanation.Table(
                "Each stress on its own curve, in one repeat of the whole load",
                List.of("Stress", "Curve", "Greatest range (MPa)", "Factor on it", "Amplitude", "Damage alone"),
                List.of(row(ACROSS, life.across()), row(SHEAR, life.shear()), row(ALONG, life.parallel()))));
        ComponentDamage worst = life.worst();
        spectra(worst);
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

    /** Those of the governing stress, in the vibration that does most damage on the curve's upper slope. */
    private void spectra(ComponentDamage worst) {
        double slope = worst.resistance().curve().line().slope();
        CycleDamage curve = CycleDamage.of(amplitude -> Math.pow(amplitude, slope));
        String name = worst.equals(life.across()) ? ACROSS : worst.equals(life.shear()) ? SHEAR : ALONG;
        life.load().passes().stream()
                .flatMap(pass -> pass.kept().vibration().stream().map(load -> {
                    Response response = load.at(pass.kept().stress()).resolved(worst.weights());
                    return Map.entry(
                            new SpectrumPlots(load.vibration(), response, curve, name),
                            pass.weight() * response.bound(curve));
                }))
                .max(Map.Entry.comparingByValue())
                .ifPresent(plots -> plots.getKey().addTo(explanation));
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
