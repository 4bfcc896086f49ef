package org.striation.engine.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.striation.api.InputException;
import org.striation.api.QuantitySpec;
import org.striation.api.criterion.Flag;
import org.striation.api.explain.Explanation;
import org.striation.api.result.AnalysisResult;
import org.striation.api.result.AnalysisSetup;
import org.striation.api.result.HotSpot;
import org.striation.api.result.MeasuredError;
import org.striation.api.result.ResultField;
import org.striation.engine.input.Places;
import org.striation.engine.registry.ContributionFault;
import org.striation.engine.work.Workers;
import org.striation.mechanics.mesh.Mesh;

/** Turns the finished blocks of an analysis into its result: field, hot spots, checks and warnings. */
public final class Summaries {
    /** Plots take time in proportion to the steps, which a run on the load's hull does not. */
    private static final int LONG_HISTORY = 200_000;

    private static final int EXPLAINED_IF_LONG = 3;

    private Summaries() {}

    /** The field alone, from all blocks in order. */
    public static ResultField field(Plan plan, List<ResultBlock> blocks) {
        return counted(plan, blocks);
    }

    private static GatheredField counted(Plan plan, List<ResultBlock> blocks) {
        return new GatheredField(plan, blocks, node -> !plan.exclusions().contains(node));
    }

    /** From all blocks, in order. */
    public static AnalysisResult of(Plan plan, List<ResultBlock> blocks, Workers workers) {
        workers.progress().advance(plan.name() + ": explaining hot spots", 0, 0);
        GatheredField field = counted(plan, blocks);
        if (field.rows() == 0) {
            throw Places.error(
                    plan.analysis(),
                    "component",
                    "none of the nodes to assess has a stress in every case of the load; check the solver's output set");
        }
        int[] rows = new HotSpotSearch(field).rows();
        FieldMethods then = new FieldMethods(plan, field, rows);
        Findings findings =
                ContributionFault.guard(plan.criterion(), () -> new Findings(plan, blocks, field, rows, then, workers));
        field.conclude(findings);
        HotSpot[] spots = new HotSpot[rows.length];
        ComponentData.Share data = plan.data().whole();
        int explained = plan.steps() > LONG_HISTORY ? EXPLAINED_IF_LONG : rows.length;
        workers.forEach(
                rows.length,
                i -> spots[i] = spot(
                        plan,
                        data,
                        field.node(rows[i]),
                        rows[i],
                        Optional.of(field),
                        i < explained,
                        errors -> findings.put(rows[i], errors)));
        // The lowest safety factor need not lie at a hot spot, since those go by life.
        lowestRow(field, QuantitySpec.SAFETY_FACTOR).stream()
                .filter(row -> Arrays.stream(rows).noneMatch(spot -> spot == row))
                .forEach(row -> spot(
                        plan,
                        data,
                        field.node(row),
                        row,
                        Optional.of(field),
                        false,
                        errors -> findings.put(row, errors)));
        Arrays.stream(spots).forEach(spot -> then.explain(spot.row(), spot.explanation()));
        return new AnalysisResult(
                plan.name(), findings.setup(), field, List.of(spots), findings.checks(), findings.warnings());
    }

    private static OptionalInt lowestRow(GatheredField field, String quantity) {
        if (field.quantities().stream().noneMatch(spec -> spec.name().equals(quantity))) {
            return OptionalInt.empty();
        }
        double[] values = field.values(quantity);
        // A screened node has no value, and may have had the lowest.
        return field.flags().contains(Flag.BOUND)
                ? OptionalInt.empty()
                : IntStream.range(0, values.length).reduce((a, b) -> values[b] < values[a] ? b : a);
    }

    /** Assesses and explains the node of this id, whether or not it is a hot spot. Its row is given as −1. */
    public static AnalysedNode explain(Plan plan, int nodeId) {
        Mesh mesh = plan.model().mesh();
        int node = Arrays.stream(plan.nodes())
                .filter(n -> mesh.nodeId(n) == nodeId)
                .findFirst()
                .orElseThrow(
                        () -> new InputException("node " + nodeId + " is not among the locations of the component '"
                                + plan.analysis().getComponent().getName()
                                + (plan.stations().isSampled() ? "' that its sampler chose" : "'")
                                + "; the result CSV lists them"));
        return new AnalysedNode(
                spot(plan, plan.data().share(node, node), node, -1, Optional.empty(), true, _ -> {}),
                plan.quantities(),
                plan.setup(),
                warningsAt(plan, node));
    }

    /** One node with what it was assessed by. */
    public record AnalysedNode(
            HotSpot spot, List<QuantitySpec> quantities, AnalysisSetup setup, List<String> warnings) {}

    private static HotSpot spot(
            Plan plan,
            ComponentData.Share data,
            int node,
            int row,
            Optional<GatheredField> stored,
            boolean plots,
            Consumer<List<MeasuredError>> errorSink) {
        return ContributionFault.guard(plan.criterion(), () -> {
            Mesh mesh = plan.model().mesh();
            NodeAssessor assessor = new NodeAssessor(plan, data);
            if (stored.isPresent()) {
                assessor.locate(node);
            } else if (!assessor.assess(node)) {
                throw new InputException("the solver gave node " + mesh.nodeId(node) + " no stress");
            }
            Map<String, Double> values = new LinkedHashMap<>();
            List<QuantitySpec> quantities =
                    stored.map(GatheredField::quantities).orElse(plan.quantities());
            for (int q = 0; q < quantities.size(); q++) {
                // The stored value, since a search that starts afresh may end a rounding error away from it.
                values.put(
                        quantities.get(q).name(),
                        stored.isPresent() ? stored.get().column(q)[row] : assessor.values()[q]);
            }
            Explanation explanation = plots
                    ? assessor.explain(node)
                    : new Explanation()
                            .note(
                                    "Under a load this long only the worst hot spots are plotted. For this one: striation explain PROJECT --node "
                                            + mesh.nodeId(node));
            List<MeasuredError> errors = assessor.measuredErrors(node, values);
            errors.forEach(error -> explanation.note(error.statement()));
            errorSink.accept(errors);
            Map<String, Double> shares = assessor.shares(node);
            if (!shares.isEmpty()) {
                explanation.plot(SharePlots.events(shares));
            }
            List<String> sides = plan.stations().sideNames();
            return new HotSpot(
                    row,
                    mesh.nodeId(node),
                    mesh.coordinate(node, 0),
                    mesh.coordinate(node, 1),
                    mesh.coordinate(node, 2),
                    sides.isEmpty() ? "" : sides.get(assessor.side()),
                    values,
                    stored.isPresent()
                            ? stored.get().flags(row)
                            : List.copyOf(assessor.flags().keySet()),
                    shares,
                    explanation);
        });
    }

    private static List<String> warningsAt(Plan plan, int node) {
        List<String> warnings = new ArrayList<>(plan.warnings());
        if (plan.exclusions().contains(node)) {
            warnings.add("this node is excluded, so it has no part in the verdict");
        }
        return warnings;
    }
}
