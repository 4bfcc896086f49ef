package org.striation.engine.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.striation.api.Declaration;
import org.striation.api.Numbers;
import org.striation.api.QuantitySpec;
import org.striation.api.criterion.Flag;
import org.striation.api.provisional.sample.Sampler;
import org.striation.api.result.AnalysisSetup;
import org.striation.api.result.Survival;
import org.striation.engine.input.ChosenStep;
import org.striation.engine.input.ComponentModel;
import org.striation.engine.input.Exclusions;
import org.striation.engine.input.NodeSelection;
import org.striation.engine.input.Places;
import org.striation.engine.input.StepLog;
import org.striation.engine.input.Welds;
import org.striation.engine.load.Loads;
import org.striation.engine.load.Timeline;
import org.striation.engine.registry.Contribution;
import org.striation.engine.registry.Traits;
import org.striation.engine.stage.CriterionContext;
import org.striation.engine.stage.Method;
import org.striation.engine.stage.Pipeline;
import org.striation.mechanics.mesh.Surface;
import org.striation.mechanics.path.LoadHull;
import org.striation.model.Analysis;
import org.striation.model.Component;
import org.striation.toolkit.StressSwing;

/** One analysis with its inputs read and its criterion calibrated, ready to be assessed. */
public final class Plan {

    private final Analysis analysis;
    private final Method method;
    private final ComponentModel model;
    private final Loads loads;
    private final ComponentData data;
    private final Optional<ChosenStep<Sampler>> sampler;
    private final StepLog samplerLog = new StepLog();
    private final List<Plan> prerequisites = new ArrayList<>();
    private final Stations stations;
    private final ResultOrder order;
    private final List<Zones.Zone> zones;
    private final List<QuantitySpec> quantities;

    private final List<Flag> flags;

    private final Exclusions exclusions;

    Plan(Analysis analysis, Method method, ComponentModel model, Loads loads, Planner planner) {
        this.analysis = analysis;
        this.method = method;
        this.model = model;
        this.loads = loads;
        requireAccepted();

        Component component = analysis.getComponent();

        String locations = Places.text(component.getLocations());
        BitSet selected = Places.at(component, "locations", () -> NodeSelection.of(model, locations));
        sampler = Sampling.samplerOf(analysis, method.registry());
        if (sampler.isPresent()) {
            Sampling sampling = new Sampling(analysis, sampler.get(), model, selected, samplerLog, planner);
            stations = sampling.stations(method);
            prerequisites.addAll(sampling.read());
        } else {
            stations = new Stations(model.sites(), selected);
        }
        data = new ComponentData(model, stations, loads, method.criterion().traits(), planner.workers());
        Zones made = new Zones(analysis, method, loads, data);
        zones = made.of(model, locations, selected);
        quantities = made.quantities(zones);
        order = ResultOrder.of(quantities, method);
        flags = Stream.of(loads.resultFlags(), loads.flags(), made.flags())
                .flatMap(Collection::stream)
                .toList();
        exclusions = new Exclusions(model);
        if (sampler.filter(chosen -> Welds.TOES.equals(chosen.id())).isEmpty()) {
            Welds.singularNodes(model, method.registry()).forEach(part -> {
                exclusions.add(part);
                samplerLog.notes().add("The verdict leaves out " + part.shape() + ": " + part.why() + ".");
            });
        }
        Requirements.validate(this);
        FieldMethods.validate(this);
        WallTrial.validate(this);
    }

    private void requireAccepted() {
        List<String> accepted = method.criterion().traits().accepts();
        loads.forms().stream()
                .filter(form -> !accepted.contains(form))
                .findFirst()
                .ifPresent(form -> {
                    String others = method.registry().criteria().stream()
                            .filter(other -> other.traits().accepts().containsAll(loads.forms()))
                            .map(Contribution::id)
                            .collect(Collectors.joining(" or "));
                    throw Places.error(
                            analysis,
                            "load",
                            "the load '" + analysis.getLoad().getName()
                                    + (form.equals(loads.form()) ? "' is a " : "' holds a ")
                                    + form + ", and " + criterion().id() + " takes only a "
                                    + String.join(" or a ", accepted)
                                    + "; choose another load or criterion"
                                    + (Traits.HISTORY.equals(form) || others.isEmpty() ? "" : ", such as " + others));
                });
    }

    boolean returns(String quantity) {
        return quantities.stream().anyMatch(q -> q.name().equals(quantity));
    }

    /** The index of one of the quantities. */
    int column(String quantity) {
        return quantities.stream().map(QuantitySpec::name).toList().indexOf(quantity);
    }

    /** The length of one repeat in the load's unit; 1 if it states none. */
    double length() {
        return Objects.requireNonNullElse(analysis.getLoad().getLength(), 1.0);
    }

    /** Whether nodes that cannot be hot spots are skipped. */
    public boolean screens() {
        return "hot-spots".equalsIgnoreCase(analysis.getScreening()) && returns(QuantitySpec.LIFE);
    }

    public Analysis analysis() {
        return analysis;
    }

    public String name() {
        return analysis.getName();
    }

    Method method() {
        return method;
    }

    Declaration criterion() {
        return method.criterion().declaration();
    }

    ComponentModel model() {
        return model;
    }

    ComponentData data() {
        return data;
    }

    /** The mesh indices of the nodes to assess, rising. */
    int[] nodes() {
        return stations.nodes();
    }

    Stations stations() {
        return stations;
    }

    Optional<ChosenStep<Sampler>> sampler() {
        return sampler;
    }

    /** The analyses whose results chose the stations. */
    public List<Plan> prerequisites() {
        return prerequisites;
    }

    Loads loads() {
        return loads;
    }

    ResultOrder order() {
        return order;
    }

    Exclusions exclusions() {
        return exclusions;
    }

    /** One pass through the load, with each event once. */
    Timeline timeline() {
        return loads.duty().once();
    }

    /** The steps of a superposed load; 0 for the solver's own, which are few. */
    int steps() {
        return timeline() instanceof Timeline.Superposed load ? load.path().steps() : 0;
    }

    /** Starts on the load's hull, so that it is ready when the stresses have been read. */
    void startHull() {
        if (timeline() instanceof Timeline.Superposed load && contexts().anyMatch(CriterionContext::usesHull)) {
            CompletableFuture.runAsync(() -> LoadHull.reduce(load.path()));
        }
    }

    /** Starts on the mesh's surface, so that it is ready when the hot spots are judged and drawn. */
    public void startSurface() {
        CompletableFuture.runAsync(() -> Surface.of(model.mesh()));
    }

    public int blockCount() {
        return Math.ceilDiv(nodes().length, ResultBlock.NODES);
    }

    List<Zones.Zone> zones() {
        return zones;
    }

    List<QuantitySpec> quantities() {
        return quantities;
    }

    /**
     * Does some work on data whose alternating load is magnified: each event about its own mean, and the cycles that
     * span events about theirs. Held channels stay as they are. No other thread may assess this plan meanwhile.
     */
    <T> T withAlternatingLoadTimes(double factor, Function<ComponentData.Share, T> work) {
        return data.withLoadTimes(factor, true, work);
    }

    /** As {@link #withAlternatingLoadTimes}, with the means multiplied too. */
    <T> T withLoadTimes(double factor, Function<ComponentData.Share, T> work) {
        return data.withLoadTimes(factor, false, work);
    }

    /** Frees the stresses held in memory. */
    public void release() {
        data.release();
    }

    private Stream<CriterionContext> contexts() {
        return zones.stream().flatMap(zone -> zone.criterion().pipelines()).map(Pipeline::context);
    }

    /** The doubts about the results and the load, which every location carries. */
    List<Flag> flags() {
        return flags;
    }

    /** A measure of a node's stress range, in MPa, on its worst side; 0 if it has no stress. */
    double swing(int node) {
        ComponentData.Share whole = data.whole();
        return IntStream.range(model.sites().first(node), model.sites().first(node + 1))
                .filter(whole::has)
                .mapToDouble(
                        site -> StressSwing.of(whole.at(timeline(), node, site).stress())
                                .size())
                .max()
                .orElse(0);
    }

    /** The criterion, its counters and all steps. */
    Stream<Declaration> contributions() {
        return Stream.concat(
                contexts().flatMap(CriterionContext::contributions),
                Stream.concat(sampler.stream(), loads.kinds().values().stream()).map(ChosenStep::declaration));
    }

    Survival survival() {
        return contexts()
                .map(CriterionContext::survival)
                .min(Comparator.comparingDouble(Survival::probability))
                .orElse(Survival.MEDIAN);
    }

    List<String> warnings() {
        Set<String> all = new LinkedHashSet<>(model.warnings());
        all.addAll(loads.log().warnings());
        all.addAll(samplerLog.warnings());
        order.doubt(quantities, method).ifPresent(all::add);

        contexts().forEach(context -> all.addAll(context.warnings()));
        return List.copyOf(all);
    }

    public AnalysisSetup setup() {
        Set<String> notes = new LinkedHashSet<>(loads.log().notes());
        notes.addAll(samplerLog.notes());
        contexts().forEach(context -> notes.addAll(context.notes()));
        if (screens()) {
            notes.add("Screening is on: nodes that cannot reach " + Numbers.show(100 * Screening.SHARE)
                    + " % of the worst damage carry a bound."
                    + (returns(QuantitySpec.SAFETY_FACTOR)
                            ? " They have no safety factor, and theirs may be lower than any that is shown."
                            : ""));
        }
        return new AnalysisSetup(
                analysis.getComponent().getName(),
                analysis.getLoad().getName(),
                method.described(),
                method.parameters().values(),
                zones.stream()
                        .map(zone -> zone.criterion().pipeline().context().usedMaterial())
                        .distinct()
                        .toList(),
                List.copyOf(notes));
    }

    /** The files from which stresses and signals are read, and those that steps have asked for. */
    Stream<Path> files() {
        Stream<StepLog> logs =
                Stream.concat(Stream.of(loads.log(), samplerLog), contexts().map(CriterionContext::log));
        return Stream.concat(model.files().stream(), logs.flatMap(log -> log.files().stream()));
    }
}
