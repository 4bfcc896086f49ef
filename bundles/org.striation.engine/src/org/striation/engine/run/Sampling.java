package org.striation.engine.run;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.striation.api.InputException;
import org.striation.api.Names;
import org.striation.api.io.Sites;
import org.striation.api.provisional.sample.Sampler;
import org.striation.api.provisional.sample.SamplerContext;
import org.striation.api.provisional.sample.Station;
import org.striation.api.result.ResultField;
import org.striation.engine.input.ChosenStep;
import org.striation.engine.input.ComponentModel;
import org.striation.engine.input.Exclusions;
import org.striation.engine.input.LoggingContext;
import org.striation.engine.input.NodeSelection;
import org.striation.engine.input.Places;
import org.striation.engine.input.StepLog;
import org.striation.engine.registry.Registry;
import org.striation.engine.stage.Method;
import org.striation.mechanics.mesh.Mesh;
import org.striation.model.Analysis;
import org.striation.model.Component;
import org.striation.model.Project;

/** Asks the sampler of an analysis for its stations, and answers what it asks in turn. */
public final class Sampling extends LoggingContext implements SamplerContext {
    private final Analysis own;
    private final ChosenStep<Sampler> sampler;
    private final ComponentModel model;
    private final BitSet offered;
    private final Planner planner;
    private final List<Plan> read = new ArrayList<>();

    Sampling(
            Analysis own,
            ChosenStep<Sampler> sampler,
            ComponentModel model,
            BitSet offered,
            StepLog log,
            Planner planner) {
        super(sampler.settings(), log, planner.inputs()::input);
        this.own = own;
        this.sampler = sampler;
        this.model = model;
        this.offered = offered;
        this.planner = planner;
    }

    /** The analysis' own sampler, or else that of its component, with checked settings. */
    public static Optional<ChosenStep<Sampler>> samplerOf(Analysis analysis, Registry registry) {
        return Optional.ofNullable(
                        ownerOf(analysis) instanceof Component component
                                ? component.getSampler()
                                : analysis.getSampler())
                .map(step -> ChosenStep.of(step, "sampler", registry.samplers()));
    }

    /** Checks the sampler's settings, and that the analyses which they name exist. */
    public static void check(Analysis analysis, Registry registry) {
        samplerOf(analysis, registry)
                .ifPresent(sampler -> sampler.settings().values().forEach((key, value) -> {
                    if (sampler.traits().namesAnalysis(key) && !value.isBlank()) {
                        Places.at(ownerOf(analysis), "sampler", () -> sibling(analysis, value));
                    }
                }));
    }

    private static Analysis sibling(Analysis analysis, String name) {
        List<Analysis> all = ((Project) analysis.eContainer()).getAnalyses();
        return all.stream()
                .filter(candidate -> name.strip().equals(candidate.getName()))
                .findFirst()
                .orElseThrow(() -> new InputException(Names.unknown(
                        "analysis",
                        name,
                        all.stream().map(other -> Places.text(other.getName())).toList())));
    }

    private static EObject ownerOf(Analysis analysis) {
        return analysis.getSampler() == null && analysis.getComponent() != null ? analysis.getComponent() : analysis;
    }

    Stations stations(Method method) {
        return Places.orAt(ownerOf(own), "sampler", () -> {
            Stations stations = sampler.call(instance -> new Stations(model.sites(), within(instance.stations(this))));
            if (!stations.sums().isEmpty() && method.readsField()) {
                throw new InputException(
                        "the sampler " + sampler.id() + " works out stresses of its own, which a non-local"
                                + " criterion or a stage that locates the history, such as a critical distance, would pass over;"
                                + " use one or the other");
            }
            return stations;
        });
    }

    private List<Station> within(List<Station> all) {
        all.forEach(station -> Objects.checkIndex(station.node(), model.mesh().nodeCount()));
        List<Station> kept =
                all.stream().filter(station -> offered.get(station.node())).toList();
        if (kept.isEmpty()) {
            throw new InputException("the sampler " + sampler.id() + " finds nothing to assess among the component's"
                    + " locations; check its settings");
        }
        if (kept.size() < all.size()) {
            warn(all.size() - kept.size() + " stations of the sampler " + sampler.id()
                    + " lie outside the component's locations, and are not assessed");
        }
        note("The sampler " + sampler.id() + " chose "
                + kept.stream().map(Station::node).distinct().count() + " of " + offered.cardinality()
                + " locations. The result covers only these.");
        return kept;
    }

    /** The analyses whose results the sampler has read. */
    List<Plan> read() {
        return read;
    }

    @Override
    public Mesh mesh() {
        return model.mesh();
    }

    @Override
    public Sites sites() {
        return model.sites();
    }

    @Override
    public int[] locations() {
        Exclusions excluded = model.exclusions();
        return offered.stream().filter(node -> !excluded.contains(node)).toArray();
    }

    @Override
    public int[] nodeSet(String name) {
        return NodeSelection.of(model, name).stream().toArray();
    }

    @Override
    public ResultField analysis(String name) {
        Analysis other = sibling(own, name);
        if (!other.getLoad().equals(own.getLoad()) || !haveSameResults(other.getComponent(), own.getComponent())) {
            throw new InputException(
                    "the analysis '" + other.getName() + "' has other results, units or another load, so"
                            + " it cannot tell where to assess this one; give both the same");
        }
        Plan plan = planner.plan(other);
        read.add(plan);
        return planner.field(plan);
    }

    private static boolean haveSameResults(Component first, Component second) {
        return first.getResults().equals(second.getResults())
                && EcoreUtil.equals(first.getSpecimen(), second.getSpecimen())
                && EcoreUtil.equals(first.getUnits(), second.getUnits())
                && Places.options(first.getOptions()).equals(Places.options(second.getOptions()));
    }
}
