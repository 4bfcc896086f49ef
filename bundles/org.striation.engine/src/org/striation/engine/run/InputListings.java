package org.striation.engine.run;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.striation.api.result.Review;
import org.striation.engine.input.ComponentModel;
import org.striation.engine.input.Places;
import org.striation.model.Channel;
import org.striation.model.Component;
import org.striation.model.Event;
import org.striation.model.Excitation;
import org.striation.model.Load;
import org.striation.model.Setting;

/** The component and the loads of an analysis as tables, with every default written out. */
final class InputListings {
    private final List<Map<String, Object>> loads = new ArrayList<>();
    private final List<Map<String, Object>> events = new ArrayList<>();
    private final List<Map<String, Object>> channels = new ArrayList<>();
    private final List<Map<String, Object>> blocks = new ArrayList<>();
    private final List<Map<String, Object>> excitations = new ArrayList<>();
    private final List<Map<String, Object>> correlations = new ArrayList<>();
    private final Set<Load> seen = new HashSet<>();

    private InputListings() {}

    /** @param excluded how many of the locations are left out */
    static List<Review.Listing> of(Plan plan, int assessed, int excluded) {
        InputListings tables = new InputListings();
        tables.add(plan.analysis().getLoad(), plan.model());
        Component component = plan.analysis().getComponent();
        return List.of(
                new Review.Listing(
                        "locations", "Component and locations", List.of(locations(plan, assessed, excluded))),
                new Review.Listing("sets", "Sets", rows(component.getSets())),
                new Review.Listing("regions", "Regions", rows(component.getRegions())),
                new Review.Listing("loads", "Loads", tables.loads),
                new Review.Listing("events", "Events", tables.events),
                new Review.Listing("channels", "Channels", tables.channels),
                new Review.Listing("blocks", "Blocks", tables.blocks),
                new Review.Listing("excitations", "Inputs of vibration", tables.excitations),
                new Review.Listing("correlations", "Correlations", tables.correlations));
    }

    private static Map<String, Object> locations(Plan plan, int assessed, int excluded) {
        Component component = plan.analysis().getComponent();
        Map<String, Object> row = new LinkedHashMap<>(Map.of("component", component.getName()));
        row.putAll(cells(component, "name", "sets", "regions", "exclude", "locations", "behaviour", "sampler"));
        if (!Places.text(component.getMaterial().getFrom()).isEmpty()) {
            row.put("materialFrom", component.getMaterial().getFrom());
        }
        row.put("stressFactor", plan.model().stressFactor());
        row.put("lengthFactor", plan.model().lengthFactor());
        row.put(
                "behaviour",
                plan.model().isPlastic()
                        ? "elastic-plastic"
                        : plan.model().strainsAlone().map(_ -> "strains alone").orElse("elastic"));
        row.put("locations", Places.text(component.getLocations()).isEmpty() ? "all" : component.getLocations());
        row.put("meshNodes", plan.model().mesh().nodeCount());
        row.put("assessed", assessed);
        row.put("excluded", excluded);
        return row;
    }

    private void add(Load load, ComponentModel model) {
        if (!seen.add(load)) {
            return;
        }
        loads.add(row(
                "load",
                load,
                cells(
                        load,
                        "name",
                        "channels",
                        "events",
                        "blocks",
                        "kind",
                        "random",
                        "sines",
                        "transient",
                        "correlations")));
        for (Excitation input : Stream.of(load.getRandom(), load.getSines(), load.getTransient())
                .flatMap(List::stream)
                .toList()) {
            Map<String, Object> row =
                    row("load", load, Map.of("kind", input.eContainingFeature().getName()));
            cells(input).forEach((key, cell) -> row.put("loadCase".equals(key) ? "case" : key, cell));
            excitations.add(row);
        }
        load.getCorrelations().forEach(pair -> correlations.add(row("load", load, cells(pair))));
        load.getBlocks().forEach(block -> blocks.add(row("load", load, cells(block))));
        for (Channel channel : load.getChannels()) {
            Map<String, Object> row = row("load", load, Map.of("case", caseOf(channel, model)));
            if (row.get("case") instanceof Integer number) {
                row.put("caseName", model.cases().get(number - 1).name());
            }
            row.putAll(cells(channel, "loadCase"));
            channels.add(row);
        }
        for (Event event : load.getEvents()) {
            events.add(row("dutyCycle", load, cells(event)));
        }
        load.getEvents().forEach(event -> add(event.getLoad(), model));
    }

    private static Object caseOf(Channel channel, ComponentModel model) {
        String typed = Places.text(channel.getLoadCase());
        return typed.matches("\\d{1,9}")
                        && Integer.parseInt(typed) <= model.cases().size()
                ? Integer.valueOf(typed)
                : typed;
    }

    private static Map<String, Object> row(String key, Load load, Map<String, Object> cells) {
        Map<String, Object> row = new LinkedHashMap<>(Map.of(key, load.getName()));
        row.putAll(cells);
        return row;
    }

    private static List<Map<String, Object>> rows(List<? extends EObject> objects) {
        return objects.stream().map(InputListings::cells).toList();
    }

    /** Taken from the model's own features, so that a key which is added later cannot be missed. */
    private static Map<String, Object> cells(EObject object, String... skipped) {
        Map<String, Object> cells = new LinkedHashMap<>();
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            Object value = object.eGet(feature);
            if (value == null
                    || List.of(skipped).contains(feature.getName())
                    || value instanceof List<?> list && list.isEmpty()) {
                continue;
            }
            if (value instanceof EObject child && feature instanceof EReference link && link.isContainment()) {
                cells(child)
                        .forEach((key, cell) -> cells.put(
                                feature.getName() + Character.toUpperCase(key.charAt(0)) + key.substring(1), cell));
            } else {
                cells.put(feature.getName(), cell(value));
            }
        }
        return cells;
    }

    private static Object cell(Object value) {
        return switch (value) {
            case List<?> list ->
                list.stream().map(item -> cell(Objects.requireNonNull(item))).toList();
            case Setting setting -> setting.getKey() + "=" + setting.getValue();
            case EObject named -> String.valueOf(named.eGet(named.eClass().getEStructuralFeature("name")));
            default -> value;
        };
    }
}
