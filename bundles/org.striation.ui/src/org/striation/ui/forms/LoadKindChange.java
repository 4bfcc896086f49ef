package org.striation.ui.forms;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.striation.engine.registry.Contribution;
import org.striation.engine.service.Catalog;
import org.striation.model.Block;
import org.striation.model.Channel;
import org.striation.model.Event;
import org.striation.model.Load;
import org.striation.model.ModelFactory;
import org.striation.model.ModelPackage.Literals;
import org.striation.model.Project;
import org.striation.ui.session.Edits;
import org.striation.ui.widgets.Words;

/** Gives a load another kind, with start values for the keys that this kind needs. */
final class LoadKindChange {
    static final String CHANNELS = "channels";
    static final String BLOCKS = "blocks";
    static final String STEPS = "steps";
    static final String ALIGN = "align";
    static final String ALL_STEPS = "all";

    private static final double START_CYCLES = 1000;

    private LoadKindChange() {}

    /** The channels stay if the new kind can read them as they are. Otherwise their load cases do. */
    static void toKind(Load load, Contribution<?> kind) {
        List<String> keys = kind.traits().keys();
        String needed = keys.isEmpty() ? "" : keys.getFirst();
        boolean blocks = BLOCKS.equals(needed);
        // Beside a vibration, channels are static means, which those of another kind are not.
        boolean vibrates =
                VibrationRows.KEYS.stream().anyMatch(key -> key.getName().equals(needed));
        boolean hasChannels = blocks
                || CHANNELS.equals(needed)
                || keys.contains(CHANNELS) && !load.getChannels().isEmpty() && !vibrates;
        List<Channel> channels = hasChannels ? channels(load, blocks) : List.of();
        String align = keys.contains(ALIGN) ? Words.orEmpty(load.getAlign()) : "";
        String steps = keys.contains(STEPS) ? Words.orEmpty(load.getSteps()) : "";
        clear(load);
        load.getChannels().addAll(channels);
        VibrationRows.start(load, needed);
        if (blocks) {
            load.getBlocks().add(block());
        } else if (!align.isEmpty()) {
            load.setAlign(align);
        }
        if (STEPS.equals(needed) || !steps.isEmpty()) {
            load.setSteps(steps.isEmpty() ? ALL_STEPS : steps);
        }
        // A file names its kind only where the keys do not.
        if (!kind.parameters().isEmpty() || !Catalog.kindOf(load).equals(Optional.of(kind.id()))) {
            load.setKind(Edits.step(kind.id()));
        }
    }

    private static List<Channel> channels(Load load, boolean forBlocks) {
        if (!load.getChannels().isEmpty() && forBlocks != load.getBlocks().isEmpty()) {
            return List.copyOf(load.getChannels());
        }
        Stream<String> cases = load.getChannels().isEmpty()
                ? Stream.of("1")
                : load.getChannels().stream().map(channel -> Words.orEmpty(channel.getLoadCase()));
        return cases.map(loadCase -> forBlocks ? Edits.channel(loadCase) : Edits.sineChannel(loadCase, 1))
                .toList();
    }

    /** Its one event is the first other load that can stand alone, if the project has any. */
    static void toDutyCycle(Load load) {
        clear(load);
        Event event = ModelFactory.eINSTANCE.createEvent();
        ((Project) load.eContainer())
                .getLoads().stream()
                        .filter(other -> Catalog.kindOf(other).isPresent())
                        .filter(other -> other.getChannels().stream()
                                .noneMatch(channel -> channel.getColumn() != null && channel.getSignal() == null))
                        .findFirst()
                        .ifPresent(event::setLoad);
        load.getEvents().add(event);
    }

    private static void clear(Load load) {
        Stream.of(
                        Literals.LOAD__KIND,
                        Literals.LOAD__CHANNELS,
                        Literals.LOAD__BLOCKS,
                        Literals.LOAD__STEPS,
                        Literals.LOAD__EVENTS,
                        Literals.LOAD__ALIGN)
                .forEach(load::eUnset);
        VibrationRows.KEYS.forEach(load::eUnset);
    }

    static Block block() {
        Block block = ModelFactory.eINSTANCE.createBlock();
        block.setAmplitude(1);
        block.setCycles(START_CYCLES);
        return block;
    }
}
