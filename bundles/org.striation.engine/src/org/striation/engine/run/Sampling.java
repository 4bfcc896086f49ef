package org.striation.engine.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.striation.api.InputException;
import org.striation.api.Names;
import org.striation.api.criterion.Flag;
import org.striation.api.io.Sites;
import org.striation.api.provisional.sample.NamedWeld;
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
import org.striation.engine.input.Welds;
import org.striation.engine.registry.Contribution;
import org.striation.engine.registry.Registry;
import org.striation.engine.registry.Traits;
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
    private final StepLog log;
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
        this.log = log;
        this.planner = planner;
    }

    /**
     * The analysis' own sampler, or else that of the toes for a criterion that assesses welds, or that of its component,
     * or that of the wall for a criterion that needs it. Its settings are checked.
     */
    public static Optional<ChosenStep<Sampler>> samplerOf(Analysis analysis, Registry registry) {
        Optional<Traits> criterion = criterionOf(analysis, registry);
        Component component = analysis.getComponent();
        boolean welded = component != null && !component.getWelds().isEmpty();
        if (component != null && criterion.filter(Traits::needsWelds).isPresent()) {
            if (!welded) {
                throw Places.error(
                        analysis,
                        "criterion",
                        "this criterion assesses welds, and the component '" + component.getName()
                                + "' names none; striation welds FILE lists the lines to add to it");
            }
            if (analysis.getSampler() != null
                    && !Welds.TOES.equals(Places.text(analysis.getSampler().getId()))) {
                throw Places.error(
                        analysis, "sampler", "this criterion assesses the toes of the welds; leave the sampler out");
            }
        }
        if (welded
                && analysis.getSampler() == null
                && criterion.filter(Traits::takesWelds).isPresent()) {
            return Optional.of(builtIn(Welds.TOES, registry));
        }
        return named(analysis, registry)
                .or(() -> criterion.filter(Traits::takesWall).map(_ -> builtIn(Welds.WALL, registry)));
    }

    /** Whether an analysis judges the toes of its component's welds by a criterion for welds. */
    static boolean assessesWelds(Analysis analysis, Registry registry) {
        return criterionOf(analysis, registry).filter(Traits::takesWelds).isPresent()
                && (analysis.getSampler() == null
                        || Welds.TOES.equals(Places.text(analysis.getSampler().getId())));
    }

    private static Optional<Traits> criterionOf(Analysis analysis, Registry registry) {
        try {
            return Optional.of(Registry.byId("criterion", Places.text(analysis.getCriterion()), registry.criteria())
                    .traits());
        } catch (InputException _) {
            // An unknown criterion is reported where the method is built.
            return Optional.empty();
        }
    }

    private static ChosenStep<Sampler> builtIn(String id, Registry registry) {
        Contribution<Sampler> found = Registry.byId("sampler", id, registry.samplers());
        return ChosenStep.of(found, found.parameters(), Map.of());
    }

    private static Optional<ChosenStep<Sampler>> named(Analysis analysis, Registry registry) {
        return Optional.ofNullable(
                        ownerOf(analysis) instanceof Component component
                                ? component.getSampler()
                                : analysis.getSampler())
                .map(step -> ChosenStep.of(step, "sampler", registry.samplers()));
    }

    /** Checks the sampler's settings, and that the analyses which they name exist. */
    public static void check(Analysis analysis, Registry registry) {
        if (analysis.getComponent() != null) {
            Welds.of(analysis.getComponent(), registry, "");
        }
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
            if (method.criterion().traits().takesWall()
                    && stations.sums().isEmpty()
                    && !Welds.WALL.equals(sampler.id())) {
                stations = withWalls(stations, method);
            }
            if (!stations.sums().isEmpty() && method.readsField()) {
                throw new InputException(
                        "the sampler " + sampler.id() + " works out stresses of its own, which a non-local"
                                + " criterion or a stage that locates the history, such as a critical distance, would pass over;"
                                + " use one or the other");
            }
            return stations;
        });
    }

    /** The nodes that another sampler chose, with the flags that it gave them. */
    private Stations withWalls(Stations first, Method method) {
        BitSet chosen = new BitSet();
        Arrays.stream(first.nodes()).forEach(chosen::set);
        List<Station> walled = new ArrayList<>();
        Sampling walls = new Sampling(own, builtIn(Welds.WALL, method.registry()), model, chosen, log, planner);
        for (Station station : walls.stations(method).all()) {
            Station flagged = station;
            for (Flag flag : first.flags(first.sites(station.node())[0])) {
                flagged = flagged.withFlag(flag);
            }
            walled.add(flagged);
        }
        return new Stations(model.sites(), walled);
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
    public double lengthFactor() {
        return model.lengthFactor();
    }

    @Override
    public List<NamedWeld> welds() {
        Registry registry = planner.inputs().registry();
        List<NamedWeld> named = Welds.of(
                model.component(), registry, Places.options(own.getParameters()).getOrDefault("curve", ""));
        if (criterionOf(own, registry).filter(Traits::takesWall).isEmpty()) {
            return named;
        }
        List<NamedWeld> structural = named.stream().map(Welds::structural).toList();
        if (!structural.equals(named)) {
            note("A crack takes the structural stress at a toe, whatever kind the weld names for its S-N curve.");
        }
        return structural;
    }

    @Override
    public Sites sites() {
        return model.sites();
    }

    @Override
    public int[] locations() {
        Exclusions excluded = new Exclusions(model);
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
