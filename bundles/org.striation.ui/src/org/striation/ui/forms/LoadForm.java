package org.striation.ui.forms;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.widgets.Composite;
import org.striation.engine.registry.Contribution;
import org.striation.engine.service.Catalog;
import org.striation.model.Load;
import org.striation.model.ModelFactory;
import org.striation.model.ModelPackage.Literals;
import org.striation.ui.widgets.Controls;

/** A load of any installed kind, or a duty cycle. */
final class LoadForm {
    private static final String DUTY_CYCLE = "Duty cycle of other loads";

    private LoadForm() {}

    static void fill(Form form, Load load, Catalog catalog) {
        Composite general = form.grid();
        form.textRow(general, Slot.of(load, Literals.LOAD__NAME), "");
        history(form, general, load, catalog);
        Composite repeat = form.section("One repeat");
        form.textRow(repeat, Slot.of(load, Literals.LOAD__LENGTH), "");
        form.textRow(repeat, Slot.of(load, Literals.LOAD__UNIT), "");
    }

    /** The kind of the load, as a row of the grid, and what that kind needs. */
    static void history(Form form, Composite general, Load load, Catalog catalog) {
        Map<String, Contribution<?>> kinds = new LinkedHashMap<>();
        for (Contribution<?> kind : catalog.engine().registry().loadKinds()) {
            String name = kind.declaration().name();
            kinds.put(kinds.containsKey(name) || DUTY_CYCLE.equals(name) ? name + " (" + kind.id() + ")" : name, kind);
        }
        Slot slot = Slot.choice("Kind", () -> kindName(load, kinds), name -> {
            if (kinds.containsKey(name)) {
                LoadKindChange.toKind(load, kinds.get(name));
            } else if (DUTY_CYCLE.equals(name)) {
                LoadKindChange.toDutyCycle(load);
            }
        });
        form.choiceRow(
                general,
                slot,
                Stream.concat(kinds.keySet().stream(), Stream.of(DUTY_CYCLE)).toList(),
                "");
        form.dependOn(() -> List.of(kindName(load, kinds), Optional.ofNullable(load.getKind())));
        Optional<Contribution<?>> kind = Optional.ofNullable(kinds.get(kindName(load, kinds)));
        if (load.getKind() != null) {
            new StepRows(form, List.copyOf(kinds.values())).settings(load.getKind());
        }
        keys(form, general, load, kind.map(each -> each.traits().keys()).orElse(List.of()), catalog);
    }

    /** The item of the Kind list; for a kind whose plug-in is missing, its id. A blank load waits for channels. */
    private static String kindName(Load load, Map<String, Contribution<?>> kinds) {
        if (load.getKind() == null && !load.getEvents().isEmpty()) {
            return DUTY_CYCLE;
        }
        String id = Catalog.kindOf(load).orElse(LoadKindChange.CHANNELS);
        return kinds.entrySet().stream()
                .filter(kind -> kind.getValue().id().equalsIgnoreCase(id))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(id);
    }

    /** The editors of the keys that the kind reads, and of any other that is given and must be seen to be removed. */
    private static void keys(Form form, Composite general, Load load, List<String> read, Catalog catalog) {
        Supplier<List<String>> wanted = () -> Stream.concat(
                        VibrationRows.KEYS.stream(),
                        Stream.of(
                                Literals.LOAD__STEPS,
                                Literals.LOAD__ALIGN,
                                Literals.LOAD__CHANNELS,
                                Literals.LOAD__BLOCKS,
                                Literals.LOAD__EVENTS))
                .filter(key -> load.eIsSet(key) || read.contains(key.getName()))
                .map(EStructuralFeature::getName)
                .toList();
        List<String> shown = wanted.get();
        form.dependOn(
                () -> List.of(shown.containsAll(wanted.get()), load.getBlocks().isEmpty()));
        Supplier<Composite> grid = () -> load.getKind() == null ? general : form.grid();
        if (shown.contains(LoadKindChange.STEPS)) {
            boolean needed = read.indexOf(LoadKindChange.STEPS) == 0;
            form.textRow(
                    grid.get(),
                    needed ? neededSteps(load) : Slot.of(load, Literals.LOAD__STEPS),
                    needed ? LoadKindChange.ALL_STEPS : "");
        }
        VibrationRows.fill(form, load, shown);
        if (shown.contains(LoadKindChange.CHANNELS)) {
            ChannelRows.fill(form, load, catalog);
        }
        if (shown.contains(LoadKindChange.ALIGN) && (load.getBlocks().isEmpty() || load.getAlign() != null)) {
            Slot align = Slot.of(load, Literals.LOAD__ALIGN).labelled("Unequal signals");
            form.choiceRow(form.grid(), align, List.of("resample"), "refuse");
        }
        if (shown.contains(LoadKindChange.BLOCKS)) {
            blocks(form, load);
        }
        if (shown.contains(Literals.LOAD__EVENTS.getName())) {
            events(form, load);
        }
    }

    /** An emptied field means all steps, so that the load keeps its kind while the user types. */
    private static Slot neededSteps(Load load) {
        Slot plain = Slot.of(load, Literals.LOAD__STEPS);
        return new Slot(
                plain.label(),
                plain.help(),
                plain.get(),
                text -> load.setSteps(text.isEmpty() ? LoadKindChange.ALL_STEPS : text),
                plain.check());
    }

    private static void blocks(Form form, Load load) {
        form.heading("Blocks");
        form.table(
                load.getBlocks(),
                "block",
                List.of("Amplitude", "Mean", "Cycles"),
                (row, block) -> Literals.BLOCK
                        .getEAllAttributes()
                        .forEach(attribute -> form.text(row, Slot.of(block, attribute), Form.SHORT, "")),
                LoadKindChange::block);
    }

    private static void events(Form form, Load load) {
        form.heading("Events");
        form.table(
                load.getEvents(),
                "event",
                List.of("Load", "Repeats", "Scale", "Signal for its columns"),
                (row, event) -> {
                    form.link(row, event, Literals.EVENT__LOAD, Form.LONG);
                    form.text(row, Slot.of(event, Literals.EVENT__REPEATS), Form.SHORT, "1");
                    form.text(row, Slot.of(event, Literals.EVENT__SCALE), Form.NUMBER, "1");
                    Controls.stretch(form.file(row, Slot.of(event, Literals.EVENT__SIGNAL)));
                },
                ModelFactory.eINSTANCE::createEvent);
    }
}
