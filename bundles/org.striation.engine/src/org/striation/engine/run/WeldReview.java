package org.striation.engine.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.striation.api.Numbers;
import org.striation.api.QuantitySpec;
import org.striation.api.criterion.Flag;
import org.striation.api.explain.Explanation;
import org.striation.api.explain.Plot;
import org.striation.api.result.Review;
import org.striation.engine.registry.Registry;
import org.striation.model.Analysis;
import org.striation.model.Component;
import org.striation.model.Project;
import org.striation.toolkit.weld.ToePoint;
import org.striation.toolkit.weld.WeldSpec;
import org.striation.toolkit.weld.WeldStress;

/** What is said of the welds of a finished analysis: the result along each toe, and what has not been assessed. */
final class WeldReview {
    private final Plan plan;
    private final GatheredField field;

    /** For each weld, its rows with their places on the toe. */
    private final Map<String, List<Map.Entry<Integer, ToePoint>>> toes = new LinkedHashMap<>();

    WeldReview(Plan plan, GatheredField field) {
        this.plan = plan;
        this.field = field;
        plan.stations()
                .all()
                .forEach(station -> station.details().stream()
                        .filter(detail -> detail instanceof ToePoint && field.row(station.node()) >= 0)
                        .map(ToePoint.class::cast)
                        .forEach(point -> toes.computeIfAbsent(point.weld().name(), _ -> new ArrayList<>())
                                .add(Map.entry(field.row(station.node()), point))));
    }

    /** The doubt of a verdict that leaves out toes which nothing else answers for. */
    Optional<Flag> unassessed() {
        Analysis own = plan.analysis();
        if (!(own.eContainer() instanceof Project project)) {
            return Optional.empty();
        }
        Registry registry = plan.method().registry();
        boolean covered = own.getComponent().getWelds().isEmpty()
                || Sampling.assessesWelds(own, registry)
                || project.getAnalyses().stream()
                        .anyMatch(other -> own.getComponent().equals(other.getComponent())
                                && own.getLoad().equals(other.getLoad())
                                && (Requirements.areStated(other) || !Requirements.areStated(own))
                                && Sampling.assessesWelds(other, registry));
        if (!covered) {
            return Optional.of(new Flag(
                    "welds-unassessed",
                    "no analysis with a requirement assesses the welds of the component '"
                            + own.getComponent().getName() + "' under the load '"
                            + own.getLoad().getName() + "'; add one with criterion: weld"));
        }
        // A twin without welds takes the toes of the same model for plain metal.
        return unused(project)
                .filter(twin -> own.getComponent().getWelds().isEmpty()
                        && !twin.getResults().isEmpty()
                        && twin.getResults().equals(own.getComponent().getResults()))
                .findFirst()
                .map(twin -> new Flag(
                        "welds-unassessed",
                        "the component '" + twin.getName()
                                + "' names welds in the same results, and no analysis assesses"
                                + " them; add one with criterion: weld"));
    }

    private static Stream<Component> unused(Project project) {
        return project.getComponents().stream()
                .filter(component -> !component.getWelds().isEmpty()
                        && project.getAnalyses().stream().noneMatch(other -> component.equals(other.getComponent())));
    }

    /** The project's first analysis warns of welded components that none uses. */
    List<String> unusedComponents() {
        return plan.analysis().eContainer() instanceof Project project
                        && plan.analysis().equals(project.getAnalyses().getFirst())
                ? unused(project)
                        .map(component -> "no analysis uses the component '" + component.getName()
                                + "', so the verdict does not cover its welds")
                        .toList()
                : List.of();
    }

    /** Whether the analysis is one of toes. */
    boolean hasToes() {
        return !toes.isEmpty();
    }

    /** Each weld with its worst node. */
    Optional<Review.Listing> listing() {
        List<Map<String, Object>> rows = new ArrayList<>();
        toes.values().forEach(points -> {
            int worst = points.stream()
                    .mapToInt(Map.Entry::getKey)
                    .reduce(field::worseOf)
                    .orElseThrow();
            ToePoint there = points.stream()
                    .filter(point -> point.getKey() == worst)
                    .findFirst()
                    .orElseThrow()
                    .getValue();
            WeldSpec weld = there.weld();
            Map<String, Object> row = new LinkedHashMap<>();
            row.put("weld", weld.name());
            row.put("curve", weld.curve());
            row.put("stress", weld.stress().id());
            row.put("thickness", Double.valueOf(Numbers.show(there.thickness())));
            row.put(
                    "settings",
                    weld.settings().entrySet().stream().map(String::valueOf).toList());
            row.put("nodes", points.stream().map(Map.Entry::getKey).distinct().count());
            row.put("worstNode", field.mesh().nodeId(field.node(worst)));
            row.put(field.governing(), field.values(field.governing())[worst]);
            rows.add(row);
        });
        return rows.isEmpty() ? Optional.empty() : Optional.of(new Review.Listing("welds", "Welds", rows));
    }

    /** A chart for each toe. Where several plates meet at one place of it, the worst is drawn. */
    Explanation alongToes() {
        Explanation charts = new Explanation();
        if (!toes.isEmpty()) {
            charts.note("These results hold for the toes. The root of a weld is not assessed, unless it is rounded and"
                    + " named as a weld of its own.");
        }
        String quantity = plan.returns(QuantitySpec.DAMAGE) ? QuantitySpec.DAMAGE : field.governing();
        toes.values().forEach(points -> {
            WeldSpec weld = points.getFirst().getValue().weld();
            // Places on two faces of one junction differ by rounding alone.
            SortedMap<Double, Integer> rows = new TreeMap<>();
            points.forEach(point ->
                    rows.merge(Math.rint(100 * point.getValue().position()) / 100, point.getKey(), field::worseOf));
            double[] along = rows.keySet().stream().mapToDouble(x -> x).toArray();
            double[] values = rows.values().stream()
                    .mapToDouble(row -> field.values(quantity)[row])
                    .map(value -> Double.isFinite(value) ? value : Double.NaN)
                    .toArray();
            boolean line = along.length > 1 && weld.stress() != WeldStress.NOTCH;
            charts.plot(new Plot.Chart(
                    "The " + quantity + " along the toe of " + weld.name(),
                    Plot.Axis.linear("Distance from node "
                            + field.mesh().nodeId(field.node(rows.firstEntry().getValue())) + " [mm]"),
                    Plot.Axis.linear(QuantitySpec.DAMAGE.equals(quantity) ? "Damage in one repeat" : quantity),
                    List.of(new Plot.Series(weld.name(), line ? Plot.Style.LINE : Plot.Style.POINTS, along, values)),
                    false));
        });
        return charts;
    }
}
