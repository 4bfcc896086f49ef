package org.striation.criterion.spectral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.striation.api.InputException;
import org.striation.api.Numbers;
import org.striation.api.explain.Explanation;
import org.striation.toolkit.spectra.Estimator;
import org.striation.toolkit.spectra.Moments;
import org.striation.toolkit.spectra.Response;
import org.striation.toolkit.spectra.SpectrumPlots;
import org.striation.toolkit.spectra.VibrationDamage;

/** Explains one location under a vibration. */
record VibrationReport(VibrationDamage load, Measure measure, Assessed stress) {
    private static final List<String> COLUMNS =
            List.of("Method", "Damage of one repeat", "Life (s)", "Damage against the count");

    void explain(Explanation explanation, PeakCheck peaks) {
        Response response = stress.response();
        Moments random = response.random();
        explanation
                .value("RMS of the " + measure.title(), response.rms(), "MPa")
                .value("Duration of one repeat", load.vibration().duration(), "s")
                .value("Cycles in one repeat", response.cycles(), "")
                .value("Static mean", stress.mean(), "MPa");
        if (random.rms() > 0) {
            explanation
                    .value("Upcrossings of the random part", random.upcrossings(), "Hz")
                    .value("Peaks of the random part", random.peaks(), "Hz")
                    .value("Irregularity factor", random.alpha(2), "")
                    .value("Slope of the S-N curve that acts", stress.slope(), "");
        }
        explanation.value("Greatest amplitude", peaks.amplitude(stress, response.damage(stress.curve())), "MPa");
        if (load.vibration().swept().isEmpty() && response.rms() > 0) {
            compare(explanation);
        }
        new SpectrumPlots(load.vibration(), stress.response(), stress.curve(), measure.title()).addTo(explanation);
    }

    private void compare(Explanation explanation) {
        Response response = stress.response();
        double counted = response.damage(stress.curve(), Estimator.SIMULATED);
        List<List<String>> rows = new ArrayList<>();
        if (response.isGaussian()) {
            Arrays.stream(Estimator.values())
                    .map(estimator -> row(estimator, counted))
                    .forEach(rows::add);
            explanation.note(
                    "The estimator corrected is Striation's own unpublished fit to simulated rainflow counts. All"
                            + " estimators take the stress as stationary and Gaussian, and ignore the means of single cycles.");
        } else {
            boolean simulated = load.simulates();
            rows.add(row(
                    "Rice's amplitudes" + (response.sines().size() > 1 ? ", all sines in phase" : "")
                            + used(!simulated),
                    response.bound(stress.curve()),
                    counted));
            rows.add(row(Estimator.SIMULATED.title(), counted, counted));
            explanation.note(
                    "With sines the stress is not Gaussian, so the estimators do not apply. One sine takes Rice's"
                            + " amplitudes, and several take a shorter count than the one in the table.");
        }
        explanation.table(new Explanation.Table("Estimators beside a simulated rainflow count", COLUMNS, rows));
    }

    private static String used(boolean used) {
        return used ? ", used here" : "";
    }

    private List<String> row(Estimator estimator, double counted) {
        String title = estimator.title() + used(estimator == load.estimator());
        try {
            return row(
                    title,
                    estimator == Estimator.SIMULATED
                            ? counted
                            : stress.response().damage(stress.curve(), estimator),
                    counted);
        } catch (InputException _) {
            return List.of(title, "outside its range", "-", "-");
        }
    }

    private List<String> row(String title, double damage, double counted) {
        double excess = 100 * (damage / counted - 1);
        return List.of(
                title,
                Numbers.show(damage),
                Numbers.show(load.vibration().duration() / damage),
                Double.isFinite(excess) ? String.format(Locale.ROOT, "%+.1f %%", excess) : "-");
    }
}
