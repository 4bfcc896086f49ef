package org.striation.engine.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.striation.api.Declaration;
import org.striation.api.InputException;
import org.striation.api.PropertySpec;
import org.striation.api.QuantitySpec;
import org.striation.api.Settings;
import org.striation.api.count.CycleCounter;
import org.striation.api.criterion.Assessor;
import org.striation.api.criterion.Calibration;
import org.striation.api.criterion.Flag;
import org.striation.api.criterion.StressField;
import org.striation.api.material.MaterialData;
import org.striation.api.material.PropertyValue;
import org.striation.api.provisional.stage.RecordedOutcome;
import org.striation.api.provisional.stage.StrengthFactors;
import org.striation.api.result.Survival;
import org.striation.engine.input.Source;
import org.striation.engine.input.StepLog;
import org.striation.engine.registry.Contribution;
import org.striation.engine.registry.ContributionFault;
import org.striation.engine.registry.Traits;
import org.striation.toolkit.material.ShownProperty;

/** The calibration of one criterion for one material and one source of histories, with what the stages add to it. */
public final class CriterionContext implements Calibration {
    private final Method method;
    private final MaterialInUse material;
    private final Source source;
    private final Optional<StressField> field;
    private final List<QuantitySpec> quantities;
    private final StepLog log = new StepLog();
    private final List<Flag> flags = new CopyOnWriteArrayList<>();
    private final Map<Flag, Double> factors = new ConcurrentHashMap<>();
    private final Set<Declaration> counters = ConcurrentHashMap.newKeySet();
    private Set<Integer> imposed = Set.of();
    private OptionalDouble survival = OptionalDouble.empty();
    private boolean followsYielding;
    private boolean wholeHistory;
    private boolean strainWithdrawn;
    private boolean proportional = true;

    CriterionContext(Method method, MaterialData material, Source source, Optional<StressField> field) {
        this(method, material, StrengthFactors.NONE, source, field);
    }

    private CriterionContext(
            Method method,
            MaterialData material,
            StrengthFactors ofStages,
            Source source,
            Optional<StressField> field) {
        this.method = method;
        this.material = new MaterialInUse(
                material, ofStages, method.declarations().map(Traits::new).toList());
        this.source = source;
        this.field = field;
        quantities = new ArrayList<>(criterion().quantities());
    }

    /** A context like this one, for a trial that must leave no trace in the result. */
    CriterionContext afresh(MaterialData other) {
        return new CriterionContext(method, other, material.ofStages(), source, field);
    }

    /** The same, with further factors on the strength. */
    CriterionContext afresh(StrengthFactors more) {
        return new CriterionContext(
                method, material.whole(), material.ofStages().times(more), source, field);
    }

    /** The same, with no factors at all. */
    CriterionContext withoutFactors() {
        return new CriterionContext(method, material.withoutFactors(), source, field);
    }

    /** This context, or if its load is no history, a fresh one for trial cycles. */
    CriterionContext underHistory() {
        return source.history()
                ? this
                : new CriterionContext(method, material.whole(), material.ofStages(), Source.STRESS, field);
    }

    /** The criterion alone, without the stages. */
    Assessor calibrate() {
        return Objects.requireNonNull(method.criterion().instance().calibrate(this), "calibrate returned null");
    }

    Declaration criterion() {
        return method.criterion().declaration();
    }

    Method method() {
        return method;
    }

    /** What the criterion and its stages have said and read. */
    public StepLog log() {
        return log;
    }

    /** Takes over what another calibration within the same chain has found. */
    void absorb(CriterionContext other) {
        log.addAll(other.log);
        // Each level of a stage words the same doubt with its own figures.
        Set<String> unbounded = flags.stream()
                .filter(flag -> !factors.containsKey(flag))
                .map(Flag::id)
                .collect(Collectors.toSet());
        other.flags.stream().filter(flag -> !unbounded.contains(flag.id())).forEach(this::flag);
        other.factors.forEach(this::flag);
        counters.addAll(other.counters);
        wholeHistory |= other.wholeHistory;
        proportional &= other.proportional;
    }

    Source source() {
        return source;
    }

    MaterialInUse material() {
        return material;
    }

    @Override
    public Settings parameters() {
        return method.parameters();
    }

    @Override
    public double property(String name) {
        return optionalProperty(name)
                .orElseThrow(() -> new InputException(missing(criterion(), material.whole(), name)));
    }

    /** The message for a property that a criterion needs and a material lacks. */
    public static String missing(Declaration criterion, MaterialData material, String name) {
        String unit = criterion.properties().stream()
                .filter(p -> p.name().equals(name) && !p.unit().isEmpty())
                .map(p -> " in " + p.unit())
                .findFirst()
                .orElse("");
        return criterion.id() + " needs the property " + name + ", which the material '" + material.name()
                + "' lacks; give it" + unit + " under the material's properties, or with --set " + name + "=VALUE";
    }

    @Override
    public OptionalDouble optionalProperty(String name) {
        return material.find(name);
    }

    @Override
    public double propertyOrEstimate(String name, DoubleSupplier estimate, String basis) {
        return optionalProperty(name).orElseGet(() -> {
            PropertySpec spec = method.registry().properties().get(name);
            return material.estimate(name, spec == null ? "" : spec.unit(), estimate, basis);
        });
    }

    @Override
    public CycleCounter counter(String id) {
        Contribution<CycleCounter> counter = method.registry()
                .counter(method.otherCounter()
                        .filter(_ -> id.equals(method.criterion().traits().counter()))
                        .orElse(id));
        counters.add(counter.declaration());
        return counter.instance();
    }

    boolean asksFor(String counter) {
        return counters.stream().anyMatch(used -> used.id().equals(counter));
    }

    /** The criterion, the steps around it, and the counters that they asked for. */
    public Stream<Declaration> contributions() {
        return Stream.concat(method.declarations(), counters.stream());
    }

    @Override
    public Optional<StressField> field() {
        return field;
    }

    @Override
    public Set<Integer> imposedStrains() {
        return imposed;
    }

    void imposeStrains(Set<Integer> components) {
        imposed = Set.copyOf(components);
    }

    @Override
    public <T> Optional<T> loadDetail(Class<T> type) {
        return source.details().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }

    void allowForYielding() {
        followsYielding = true;
    }

    boolean allowsForYielding() {
        return followsYielding;
    }

    @Override
    public boolean isElasticPlastic() {
        return source.plastic();
    }

    @Override
    public void warn(String message) {
        log.warnings().add(message);
    }

    @Override
    public void flag(Flag flag) {
        if (!flags.contains(flag)) {
            flags.add(flag);
        }
    }

    /** Flags every location, and says how many times its alternating stress may be underrated. */
    void flag(Flag flag, double factor) {
        flag(flag);
        factors.merge(flag, factor, Math::max);
    }

    /** The factor with which a flag of {@link #flags} was raised, or {@link RecordedOutcome#AS_DECLARED}. */
    public double factor(Flag flag) {
        return factors.getOrDefault(flag, RecordedOutcome.AS_DECLARED);
    }

    /** The flags that every location carries. */
    public List<Flag> flags() {
        return flags;
    }

    @Override
    public void stateSurvival(double probability) {
        survival = OptionalDouble.of(probability);
    }

    /** That which the criterion or a stage has stated, or else that of the material's values. */
    public Survival survival() {
        if (survival.isPresent()) {
            return new Survival(survival.getAsDouble(), true);
        }
        PropertyValue own = material.whole().properties().get("curveSurvival");
        return own == null ? Survival.MEDIAN : new Survival(own.value(), true);
    }

    @Override
    public void omit(String quantity) {
        quantities.removeIf(q -> q.name().equals(quantity));
    }

    @Override
    public void needWholeHistory() {
        wholeHistory = true;
    }

    @Override
    public void needNoStrain() {
        strainWithdrawn = true;
    }

    /** Whether the criterion declares strain, and has not withdrawn it. */
    public boolean needsStrain() {
        return criterion().is("strain") && !strainWithdrawn;
    }

    /** Whether the criterion is given strain, be it to read or to work out its own plasticity. */
    boolean takesStrain() {
        return method.criterion().traits().takesStrain() && !strainWithdrawn;
    }

    public boolean usesHull() {
        return criterion().is("hull") && !wholeHistory && source.history();
    }

    /** Says that the stress which reaches the criterion is no longer proportional to the load. */
    void loseProportionality() {
        proportional = false;
    }

    boolean isProportional() {
        return proportional;
    }

    /** Adds a quantity just after the one from which it follows. */
    void addQuantityAfter(String other, QuantitySpec quantity) {
        quantities.add(quantities.stream().map(QuantitySpec::name).toList().indexOf(other) + 1, quantity);
    }

    void addQuantity(QuantitySpec quantity, Declaration stage) {
        String name = quantity.name();
        if (returns(name)
                || QuantitySpec.lowerIsWorse(name)
                || Set.of(QuantitySpec.DAMAGE, QuantitySpec.FATIGUE_INDEX).contains(name)) {
            throw new ContributionFault(
                    stage, "declares the quantity " + name + ", which is not a stage's to add here", null);
        }
        quantities.add(quantity);
    }

    boolean returns(String quantity) {
        return quantities.stream().anyMatch(q -> q.name().equals(quantity));
    }

    @Override
    public void note(String message) {
        log.notes().add(message);
    }

    public List<QuantitySpec> quantities() {
        return List.copyOf(quantities);
    }

    public List<String> notes() {
        return List.copyOf(log.notes());
    }

    /** Whether the criterion or a stage has read or estimated a property. */
    public boolean hasRead(String name) {
        return material.isRead(name);
    }

    /** The material with just the properties that were read. */
    public MaterialData usedMaterial() {
        return material.used();
    }

    public List<String> warnings() {
        List<String> all = new ArrayList<>(log.warnings());
        ShownProperty.of(usedMaterial().properties()).forEach(shown -> {
            PropertyValue value = shown.value();
            if (value.estimated()) {
                all.add(shown.name() + " = " + (shown.text() + " " + value.unit()).strip() + " is an estimate ("
                        + value.source() + "); give a measured value if you have one");
            }
        });
        return all;
    }
}
