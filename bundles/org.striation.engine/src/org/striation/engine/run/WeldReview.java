package org.striation.engine.run;

import java.util.ArrayList;
import java.util.Arrays;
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
import org.striation.engine.input.Welds;
import org.striation.engine.registry.Registry;
import org.striation.model.Analysis;
import org.striation.model.Project;
import org.striation.toolkit.toes.Seam;
import org.striation.toolkit.toes.Skin;
import org.striation.toolkit.weld.ToePoint;
import org.striation.toolkit.weld.WeldSpec;
import org.striation.toolkit.weld.WeldStress;

/** What is said of the welds of a finished analysis: the result along each toe, and what has not been assessed. */
final class WeldReview {
    /** A toe that nobody has named deserves a warning from this share of the greatest stress range at a named one. */
    private static final double AS_HIGH = 0.9;

    private static final int LISTED = 5;

    private final Plan plan;
    private final GatheredField field;

    /** For each weld, its rows with their places on the toe. */
    private final Map<String, List<Map.Entry<Integer, ToePoint>>> toes = new LinkedHashMap<>();

    WeldReview(Plan plan, GatheredField field) {
        this.plan = plan;
        this.field = field;
        plan.stations().all().forEach(station -> station.details().stream()
                .filter(detail -> detail instanceof ToePoint && field.row(station.node()) >= 0)
                .map(ToePoint.class::cast)
                .forEach(point -> toes.computeIfAbsent(point.weld().name(), _ -> new ArrayList<>())
                        .add(Map.entry(field.row(station.node()), point))));
    }

    /** The doubt of a verdict that leaves out toes which nothing else answers for, or of a component without analyses. */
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
        return Stream.concat(
                        covered ? Stream.empty() : Stream.of(own.getComponent()),
                        project.getComponents().stream()
                                .filter(component -> !component.getWelds().isEmpty()
                                        && project.getAnalyses().stream()
                                                .noneMatch(other -> component.equals(other.getComponent()))))
                .findFirst()
                .map(component -> new Flag(
                        "welds-unassessed",
                        "no analysis with a requirement assesses the welds of the component '" + component.getName()
                                + "' under the load '" + own.getLoad().getName() + "'; add one with criterion: weld"));
    }

    /** A warning if the stress swings as much at an edge that may be a toe as at the named ones. */
    Optional<String> unnamed() {
        if (toes.isEmpty()) {
            return Optional.empty();
        }
        double named = Arrays.stream(plan.nodes()).mapToDouble(plan::swing).max().orElseThrow();
        Skin skin = Welds.skin(plan.model());
        List<String> others = skin.seams().stream()
                .map(seam -> Map.entry(
                        seam,
                        seam.nodes(skin)
                                .filter(node -> Arrays.binarySearch(plan.nodes(), node) < 0
                                        && !plan.exclusions().contains(node))
                                .mapToDouble(plan::swing)
                                .max()
                                .orElse(0)))
                .filter(seam -> seam.getValue() > AS_HIGH * named)
                .sorted(Map.Entry.<Seam, Double>comparingByValue().reversed())
                .map(seam -> "near: " + seam.getKey().place() + " (" + Math.round(100 * seam.getValue() / named) + " %)")
                .toList();
        return others.isEmpty()
                ? Optional.empty()
                : Optional.of("edges that may be toes are not assessed, though their nodes have about as great a stress"
                        + " range as those of the named toes: "
                        + String.join("; ", others.subList(0, Math.min(LISTED, others.size())))
                        + (others.size() > LISTED ? "; and " + (others.size() - LISTED) + " more" : "")
                        + ". If they are welds, add them to welds");
    }

    /** Each weld with its worst node. */
    Optional<Review.Listing> listing() {
        List<Map<String, Object>> rows = new ArrayList<>();
        toes.values().forEach(points -> {
            int worst = points.stream().mapToInt(Map.Entry::getKey).reduce(field::worseOf).orElseThrow();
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
                    Plot.Axis.linear("Distance from node " + field.mesh().nodeId(field.node(rows.firstEntry().getValue())) + " [mm]"),
                    Plot.Axis.linear(QuantitySpec.DAMAGE.equals(quantity) ? "Damage in one repeat" : quantity),
                    List.of(new Plot.Series(weld.name(), line ? Plot.Style.LINE : Plot.Style.POINTS, along, values)),
                    false));
        });
        return charts;
    }
}
