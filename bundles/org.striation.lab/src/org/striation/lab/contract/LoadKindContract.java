package org.striation.lab.contract;

import static org.striation.lab.contract.Clauses.require;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.striation.api.InputException;
import org.striation.engine.load.DutyCycle;
import org.striation.engine.load.Loads;
import org.striation.engine.load.Timeline;
import org.striation.engine.registry.Traits;
import org.striation.model.Block;
import org.striation.model.Event;
import org.striation.model.Load;
import org.striation.model.ModelFactory;

/** What every kind of load must do. It is resolved on the trial component, with the load's own keys that it declares. */
final class LoadKindContract {
    private static final String CHANNELS = "channels";
    private static final String BLOCKS = "blocks";
    private static final String STEPS = "steps";
    private static final double AMPLITUDE = 100;

    /** A power of two, so that scaled factors are exact. */
    private static final double EVENT_SCALE = 2;

    private final StepSettings settings;
    private final List<String> keys;
    private final Loads resolved;

    private LoadKindContract(StepSettings settings) {
        this.settings = settings;
        keys = settings.step().traits().keys();
        resolved = resolve(settings, (_, load) -> load);
    }

    static Contracts.Report check(StepSettings settings) {
        if (!settings.material().isEmpty() || !settings.overrides().isEmpty()) {
            throw new InputException("a kind of load has no material; leave out --material and material properties");
        }
        return StepClauses.report(settings, "resolves on the trial component", clauses -> {
            LoadKindContract contract = settings.tried(LoadKindContract::new);
            contract.check(clauses);
            return "on a round specimen" + contract.settings.shown();
        });
    }

    private void check(Clauses clauses) {
        clauses.check(
                StepClauses.TWICE,
                () -> require(
                        same(
                                resolved.duty(),
                                resolve(settings, (_, load) -> load).duty()),
                        StepClauses.NO_STATE));
        if (Traits.HISTORY.equals(resolved.form())) {
            clauses.check(
                    "changes over time",
                    () -> require(resolved.duty().once().changes(), "every factor is constant, so there is no cycle"));
            clauses.check("leaves an event's scale to the engine", this::leavesTheScale);
        }
        clauses.check(StepClauses.FLAGS, () -> StepClauses.requireDeclared(settings.step(), resolved.flags()));
        clauses.check(StepClauses.BAD_INPUT, this::refusesBadInput);
        StepClauses.checkFiles(settings, clauses, () -> resolved.log().files());
    }

    /** @param change returns the load to resolve, be it the one that it is given */
    private Loads resolve(StepSettings tried, BiFunction<TrialProject, Load, Load> change) {
        TrialProject project = new TrialProject(tried.registry());
        Load load = project.load();
        load.setKind(tried.asStep());
        if (keys.contains(CHANNELS)) {
            load.getChannels().add(TrialProject.sine(TrialProject.TENSION, AMPLITUDE));
        }
        String first = keys.isEmpty() ? "" : keys.getFirst();
        if (TrialInputs.vibrates(first)) {
            load.getChannels().forEach(channel -> {
                channel.setSine(null);
                channel.setConstant(AMPLITUDE);
                channel.setHeld(true);
            });
        }
        if (keys.contains(BLOCKS)) {
            load.getChannels().forEach(channel -> channel.setSine(null));
            load.getBlocks().addAll(List.of(block(AMPLITUDE, 10), block(AMPLITUDE / 2, 1000)));
        }
        if (keys.contains(STEPS)) {
            load.setSteps("all");
        }
        return TrialInputs.given(
                load, first, () -> new Loads(change.apply(project, load), project.model(), project.inputs()));
    }

    private static Block block(double amplitude, double cycles) {
        Block block = ModelFactory.eINSTANCE.createBlock();
        block.setAmplitude(amplitude);
        block.setCycles(cycles);
        return block;
    }

    private void leavesTheScale() {
        Loads scaled = resolve(settings, (project, load) -> {
            Event event = ModelFactory.eINSTANCE.createEvent();
            event.setLoad(load);
            event.setScale(EVENT_SCALE);
            Load duty = project.load();
            duty.getEvents().add(event);
            return duty;
        });
        require(
                same(resolved.duty().once().scaled(EVENT_SCALE), scaled.duty().once()),
                "as an event of scale 2 its factors are not doubled; do not multiply by LoadContext.scale");
    }

    private void refusesBadInput() {
        StepClauses.requireRefusesBadSettings(settings, spoilt -> resolve(spoilt, (_, load) -> load));
        if (keys.contains(CHANNELS)) {
            requireRefused(
                    "a channel on an unknown case",
                    load -> load.getChannels().getFirst().setLoadCase(StepClauses.NONSENSE));
        }
        if (keys.contains(CHANNELS) && !keys.contains(BLOCKS)) {
            requireRefused("a signal from a missing file", load -> {
                load.getChannels().getFirst().setSine(null);
                load.getChannels().getFirst().setConstant(null);
                load.getChannels().getFirst().setSignal(StepClauses.NONSENSE + ".csv");
            });
        }
        if (keys.contains(STEPS)) {
            requireRefused("a step that the component lacks", load -> load.setSteps("1, 99"));
        }
    }

    private void requireRefused(String input, Consumer<Load> spoil) {
        require(
                StepClauses.isRefused(
                        input,
                        () -> resolve(settings, (_, load) -> {
                            spoil.accept(load);
                            return load;
                        })),
                "it accepts " + input + "; throw an InputException");
    }

    private static boolean same(DutyCycle first, DutyCycle second) {
        return first.name().equals(second.name())
                && first.repeats() == second.repeats()
                && same(first.once(), second.once())
                && first.events().size() == second.events().size()
                && IntStream.range(0, first.events().size())
                        .allMatch(
                                i -> same(first.events().get(i), second.events().get(i)));
    }

    private static boolean same(Timeline first, Timeline second) {
        return first.steps() == second.steps()
                && first.held() == second.held()
                && IntStream.concat(first.cases(), second.cases())
                        .distinct()
                        .allMatch(index -> IntStream.range(0, first.steps())
                                .allMatch(step -> first.factor(index, step) == second.factor(index, step)));
    }
}
