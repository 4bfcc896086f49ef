package org.striation.engine.load;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.striation.api.provisional.load.LoadKind;
import org.striation.api.provisional.load.ProjectEntry;
import org.striation.engine.input.ChosenStep;
import org.striation.engine.input.Places;
import org.striation.engine.registry.Contribution;
import org.striation.engine.registry.Registry;
import org.striation.model.Load;
import org.striation.model.Step;

/** Finds the installed kind that makes a load. */
public final class LoadKinds {
    /** The keys by which a load without a {@code kind} names its own, the most specific first. */
    private static final List<String> NAMING = List.of("random", "sines", "transient", "blocks", "channels", "steps");

    private static final List<String> OTHER_KEYS =
            List.of("align", "duration", "correlations", "sweep", "start", "substeps");

    private LoadKinds() {}

    /** The kind of a load that is no duty cycle. A key that the kind would not read is an error. */
    public static ChosenStep<LoadKind> of(Load load, Registry registry) {
        ProjectEntry entry = new ModelEntry(load);
        Step step = load.getKind();
        ChosenStep<LoadKind> kind =
                step == null ? implied(load, registry) : ChosenStep.of(step, "kind of load", registry.loadKinds());
        List<String> keys = kind.traits().keys();
        Stream.concat(NAMING.stream(), OTHER_KEYS.stream())
                .filter(key -> entry.isGiven(key) && !keys.contains(key))
                // Projects of the first release may have an idle align beside steps.
                .filter(key -> step != null || !"align".equals(key) || !entry.isGiven("steps"))
                .findFirst()
                .ifPresent(key -> {
                    throw Places.error(
                            load, key, "a load of the kind " + kind.id() + " does not read '" + key + "'; remove it");
                });
        if (!keys.isEmpty() && !entry.isGiven(keys.getFirst())) {
            throw Places.error(load, "kind", "a load of the kind " + kind.id() + " needs '" + keys.getFirst() + "'");
        }
        return kind;
    }

    private static ChosenStep<LoadKind> implied(Load load, Registry registry) {
        String id = impliedBy(load).orElseThrow();
        Contribution<LoadKind> kind =
                Places.at(load, id, () -> Registry.byId("kind of load", id, registry.loadKinds()));
        return ChosenStep.of(kind, kind.parameters(), Map.of());
    }

    /** The id of the kind that a load's keys name, if it states none. */
    public static Optional<String> impliedBy(Load load) {
        return NAMING.stream().filter(new ModelEntry(load)::isGiven).findFirst();
    }

    /** The key at which a fault of the load as a whole is shown. */
    static String mainKey(Load load) {
        if (load.getKind() != null) {
            return "kind";
        }
        return impliedBy(load).filter(key -> !"blocks".equals(key)).orElse("channels");
    }
}
