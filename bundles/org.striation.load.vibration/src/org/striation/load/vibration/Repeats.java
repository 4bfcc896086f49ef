package org.striation.load.vibration;

import java.util.Locale;
import java.util.Map;
import org.striation.api.InputException;
import org.striation.api.provisional.load.LoadContext;
import org.striation.api.provisional.load.Loading;
import org.striation.api.provisional.load.ProjectEntry;
import org.striation.toolkit.spectra.Vibration;

/** The length of one repeat of a vibration, and the load that it makes. */
final class Repeats {
    private static final double SAME = 0.01;
    private static final Map<String, Double> SECONDS = Map.of(
            "s|secs?|seconds?", 1.0, "mins?|minutes?", 60.0, "h|hrs?|hours?", 3600.0, "d|days?", 86_400.0);

    private Repeats() {}

    static double duration(LoadContext context) {
        return context.load().number("duration").orElse(1);
    }

    static Loading of(LoadContext context, Vibration vibration, CaseChannels channels, StaticMeans means) {
        ProjectEntry load = context.load();
        String lasts = ModalDoubts.show(vibration.duration()) + " s";
        SECONDS.forEach((names, seconds) -> {
            double stated = load.number("length").orElse(0) * seconds;
            if (load.text("unit").toLowerCase(Locale.ROOT).matches(names) && stated > (1 + SAME) * vibration.duration()) {
                throw new InputException(load.place("length"), "one repeat lasts " + lasts + ", and 'length' says "
                        + ModalDoubts.show(stated) + " s, which would stretch the life; set 'duration' in seconds, or correct 'length'."
                        + " If one repeat stands for more time in service, name the unit otherwise, as in service hours");
            }
        });
        context.note("One repeat of the load '" + load.text("name") + "' lasts " + lasts + ".");
        return means.under(context, channels, ExtremeStates.of(vibration, channels)).withDetail(vibration);
    }
}
