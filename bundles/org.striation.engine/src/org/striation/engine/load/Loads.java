package org.striation.engine.load;

import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.striation.api.criterion.Flag;
import org.striation.api.provisional.load.LoadKind;
import org.striation.engine.input.ChosenStep;
import org.striation.engine.input.ComponentModel;
import org.striation.engine.input.InputFiles;
import org.striation.engine.input.Places;
import org.striation.engine.input.StepLog;
import org.striation.engine.registry.ContributionFault;
import org.striation.engine.registry.Traits;
import org.striation.model.Event;
import org.striation.model.Load;

/** A project's load, resolved against the cases of a component. Kinds make the plain loads, and events join them. */
public final class Loads {
    private static final int MOST_EVENTS = 10_000;
    private static final Flag NO_CYCLES = new Flag(
            "load-never-changes",
            "the load never changes, so nothing was checked for fatigue; give a channel a sine or a signal, name several"
                    + " of the solver's steps, and check that no scale is 0");
    private static final Flag ALL_HELD = new Flag(
            "all-held",
            "every channel is held, so a safety factor has nothing to multiply; remove held from the channels of the"
                    + " working load");

    private final ComponentModel model;
    private final InputFiles inputs;
    private final StepLog log = new StepLog();
    private final Map<String, Flag> flags = new LinkedHashMap<>();
    private final Map<Load, ChosenStep<LoadKind>> kinds = new LinkedHashMap<>();
    private final DutyCycle duty;
    private List<Record> details = List.of();

    private int events;
    private boolean rareEvents;

    public Loads(Load load, ComponentModel model, InputFiles inputs) {
        this.model = model;
        this.inputs = inputs;
        duty = resolve(load, Optional.empty(), 1);
        ShakingTime.check(load, duty, log);
        if (!duty.once().changes()) {
            raise(NO_CYCLES);
        } else if (duty.plainLoads().allMatch(Timeline::isAllHeld)) {
            raise(ALL_HELD);
        }
    }

    public DutyCycle duty() {
        return duty;
    }

    /** What the kinds have said and read. */
    public StepLog log() {
        return log;
    }

    /** The doubts about the load that every location carries. */
    public Set<Flag> flags() {
        return new LinkedHashSet<>(flags.values());
    }

    /** The doubts about the results that follow from the way in which this load uses their cases. */
    public List<Flag> resultFlags() {
        BitSet used = new BitSet();
        BitSet scaled = new BitSet();
        duty.once().cases().forEach(used::set);
        duty.plainLoads()
                .filter(plain -> !plain.isAsSolved())
                .flatMapToInt(Timeline::cases)
                .forEach(scaled::set);
        return model.flags(used, scaled);
    }

    /** The kind of each plain load that takes part. */
    public Map<Load, ChosenStep<LoadKind>> kinds() {
        return Collections.unmodifiableMap(kinds);
    }

    /** The form of the load as a whole. One pass through a duty cycle is a history, whatever its events are. */
    public String form() {
        return duty.once().form();
    }

    /** The forms of the load and of its events, all of which the criterion must accept. */
    public List<String> forms() {
        return Stream.concat(duty.plainLoads().map(Timeline::form), Stream.of(form()))
                .distinct()
                .toList();
    }

    public boolean areHistories() {
        return duty.plainLoads().allMatch(Timeline::isHistory);
    }

    String formOf(Load plain) {
        return Objects.requireNonNull(kinds.get(plain)).traits().gives();
    }

    /** What the kind tells beside the histories; nothing for a duty cycle. */
    public List<Record> details() {
        return details;
    }

    /** Whether an event has fewer than one repeat. The blocks of a spectrum do not count. */
    public boolean hasRareEvents() {
        return rareEvents;
    }

    ComponentModel model() {
        return model;
    }

    InputFiles inputs() {
        return inputs;
    }

    /** Only the first flag of each id is kept, and the others become warnings, since an analysis has room for few. */
    void raise(Flag flag) {
        if (!flags.computeIfAbsent(flag.id(), _ -> flag).equals(flag)) {
            log.warnings().add(flag.message());
        }
    }

    /** @param scale the product of the scales of the events that lead here, which the caller applies */
    private DutyCycle resolve(Load load, Optional<Event> user, double scale) {
        events++;
        if (events > MOST_EVENTS) {
            throw Places.error(
                    load,
                    "events",
                    "the duty cycle unfolds to more than " + MOST_EVENTS
                            + " events; use repeats instead of listing them again");
        }
        if (!load.getEvents().isEmpty()) {
            return DutyCycle.of(
                    load.getName(),
                    load.getEvents().stream().map(event -> event(event, scale)).toList());
        }
        ChosenStep<LoadKind> kind = kinds.computeIfAbsent(load, _ -> LoadKinds.of(load, inputs.registry()));
        KindContext context = new KindContext(this, kind.settings(), load, user, scale);
        ResolvedLoading resolved = Places.orAt(
                load,
                LoadKinds.mainKey(load),
                () -> kind.call(instance -> (ResolvedLoading) instance.resolve(context)));
        if (user.isEmpty()) {
            details = resolved.details();
        }
        if (!Traits.HISTORY.equals(formOf(load))) {
            if (!resolved.duty().events().isEmpty() || resolved.duty().repeats() != 1) {
                throw new ContributionFault(
                        kind.declaration(), "gives a sequence of loads that are no histories", null);
            }
            Timeline described = new DescribedTimeline(resolved.duty().once(), formOf(load), resolved.details());
            return new DutyCycle(load.getName(), 1, described, List.of());
        }
        // Repeats count only within a sequence, so a lone part must become one.
        return resolved.duty().repeats() == 1
                ? resolved.duty()
                : DutyCycle.of(load.getName(), List.of(resolved.duty()));
    }

    private DutyCycle event(Event event, double outerScale) {
        if (event.getScale() != 1) {
            requireElastic(event, "scale");
        }
        rareEvents |= event.getRepeats() < 1;
        DutyCycle load = resolve(event.getLoad(), Optional.of(event), outerScale * event.getScale());
        String file = Places.text(event.getSignal());
        return (file.isEmpty() ? load : load.named(file)).asEvent(event.getRepeats(), event.getScale());
    }

    void requireElastic(EObject object, String feature) {
        if (model.isPlastic()) {
            throw Places.error(
                    object,
                    feature,
                    "the results of '" + model.component().getName()
                            + "' are elastic-plastic, so they cannot be scaled or added; "
                            + "use the solver's own steps (steps: all), or set behaviour: elastic on the component if these cases did not yield");
        }
    }
}
