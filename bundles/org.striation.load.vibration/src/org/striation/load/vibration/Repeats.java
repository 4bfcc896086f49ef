package org.striation.load.vibration;

import org.striation.api.criterion.Flag;
import org.striation.api.provisional.load.LoadContext;
import org.striation.api.provisional.load.Loading;
import org.striation.api.provisional.load.ProjectEntry;
import org.striation.toolkit.spectra.Vibration;

/** The length of one repeat of a vibration, and the load that it makes. */
final class Repeats {
    private Repeats() {}

    static double duration(LoadContext context) {
        return context.load().number("duration").orElse(1);
    }

    static Loading of(LoadContext context, Vibration vibration, CaseChannels channels, StaticMeans means) {
        ProjectEntry load = context.load();
        String lasts = "ne repeat of the load '" + load.text("name") + "' lasts "
                + ModalDoubts.show(vibration.duration()) + " s";
        if (load.isGiven("duration") || load.isGiven("sweep")) {
            context.note("O" + lasts + ".");
        } else if (context.event().isPresent()) {
            context.flag(new Flag(
                    "duration-assumed",
                    "o" + lasts + ", since it states no duration; give it one in seconds, even if that is 1"));
        } else {
            context.warn("o" + lasts + ", since it states no duration, so a life in repeats is in seconds");
        }
        return means.under(context, channels, ExtremeStates.of(vibration, channels))
                .withDetail(vibration);
    }
}
