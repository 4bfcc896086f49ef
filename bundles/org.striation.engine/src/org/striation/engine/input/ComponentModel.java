package org.striation.engine.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.striation.api.InputException;
import org.striation.api.Names;
import org.striation.api.UnitTable;
import org.striation.api.criterion.Flag;
import org.striation.api.io.Caveat;
import org.striation.api.io.ResultCase;
import org.striation.api.io.ResultModel;
import org.striation.api.io.Sites;
import org.striation.api.io.TensorField;
import org.striation.engine.work.Workers;
import org.striation.mechanics.DerivedData;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.mesh.Mesh;
import org.striation.mechanics.mesh.Surface;
import org.striation.model.Component;
import org.striation.model.ModelFactory;
import org.striation.model.Specimen;
import org.striation.model.Units;

/** A component's mesh and cases, in MPa and mm. */
public final class ComponentModel {
    private final Component component;
    private final InputFiles inputs;
    private final ResultModel model;
    private final ComponentDeck deck;
    private final Mesh mesh;
    private final double stressFactor;
    /** The factor on strains as they are read, by the unit that their file states. */
    private final Map<String, Double> strainFactors = new HashMap<>();

    private final Optional<StrainsAlone> strainsAlone;
    private final TemperatureField temperatures;
    private final double lengthFactor;
    private final CaseCache wholeCases = new CaseCache();
    private final DerivedData derived = new DerivedData();
    private final List<Path> files = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Map<Integer, ZeroStrain> zeroStrains = new ConcurrentHashMap<>();
    private final SpilledCases spills = new SpilledCases();

    public ComponentModel(Component component, InputFiles inputs) {
        this.component = component;
        this.inputs = inputs;
        Specimen specimen = component.getSpecimen();
        Map<String, ResultModel> models = new LinkedHashMap<>();
        model = specimen == null
                ? Places.at(component, "results", () -> read(models))
                : Places.at(
                        component,
                        "specimen",
                        () -> Specimens.model(
                                specimen.getShape(),
                                Objects.requireNonNullElse(specimen.getSize(), 10.0),
                                Objects.requireNonNullElse(specimen.getBore(), 0.0)));
        temperatures = new TemperatureField(inputs, Places.options(component.getOptions()), model.mesh(), models);
        deck = new ComponentDeck(component, inputs, model);
        warnings.addAll(model.warnings());
        deck.staleness(files).ifPresent(warnings::add);
        Units units = Objects.requireNonNullElseGet(component.getUnits(), ModelFactory.eINSTANCE::createUnits);
        stressFactor = factor(units.getStress(), model.facts().stressUnit(), UnitTable::stress);
        @Nullable String strainUnit = units.getStrain();
        Stream.concat(
                        Stream.of(""),
                        model.cases().stream().flatMap(c -> c.strain().stream()).map(TensorField::statedUnit))
                .distinct()
                .forEach(stated -> strainFactors.put(
                        stated, factor(strainUnit, stated, UnitTable::strain) / UnitTable.factor(stated, "")));
        strainsAlone = Places.at(component, "results", () -> StrainsAlone.of(model.cases()));
        lengthFactor = factor(units.getLength(), model.facts().lengthUnit(), UnitTable::length);
        mesh = model.mesh().scaled(lengthFactor);
        if (model.facts().plastic() && !isPlastic()) {
            warnings.add("the results show plastic strain, but the component's behaviour is given as elastic");
        }
    }

    /** Reads each file into the map, and joins them. */
    private ResultModel read(Map<String, ResultModel> models) {
        Map<String, String> options = Places.options(component.getOptions());
        for (String name : component.getResults()) {
            ResultModel next = inputs.results(name, options);
            if (next.cases().isEmpty()
                    && inputs.temperatures(name, options, next.mesh()).isEmpty()) {
                throw JoinedResults.noStresses(name);
            }
            if (models.put(name, next) != null) {
                throw new InputException(name, "the file is listed twice");
            }
            files.add(inputs.resolve(name));
            files.addAll(next.facts().otherFiles());
        }
        return JoinedResults.join(models);
    }

    private double factor(@Nullable String given, String stated, java.util.function.ToDoubleFunction<String> table) {
        double ofFile = stated.isEmpty() ? 1 : table.applyAsDouble(stated);
        String unit = Places.text(given);
        if (unit.isEmpty()) {
            return ofFile;
        }
        double factor = Places.at(component, "units", () -> table.applyAsDouble(unit));
        if (!stated.isEmpty() && factor != ofFile) {
            warnings.add(
                    "the results file states the unit " + stated + ", but " + unit + " is used, as the project says");
        }
        return factor;
    }

    public Component component() {
        return component;
    }

    public Mesh mesh() {
        return mesh;
    }

    /** The component's own exclusions, which are found once for all its analyses. */
    List<Exclusions.Part> excluded() {
        return derived.get(Exclusions.Stated.class, () -> Exclusions.Stated.of(this))
                .parts();
    }

    public Sites sites() {
        return model.sites();
    }

    public List<ResultCase> cases() {
        return model.cases();
    }

    Map<String, int[]> nodeSets() {
        return model.nodeSets();
    }

    /**
     * The node indices of the sets of the solver's input deck, by a name in any letter case; empty if there is no deck.
     * The first call makes the deck an input of the run.
     */
    public Map<String, int[]> deckSets() {
        return deck.sets();
    }

    /** The deck's sets at which the model is held; empty if there is no deck that can be read. It adds no input. */
    public Map<String, int[]> supports() {
        return deck.supports();
    }

    public List<Path> files() {
        return Stream.concat(files.stream(), deck.files().stream()).toList();
    }

    public List<String> warnings() {
        return warnings;
    }

    /**
     * The doubts about these results under a load, which every location carries.
     *
     * @param used the indices of the cases that the load uses
     * @param scaled those of them that it scales or adds
     */
    public List<Flag> flags(BitSet used, BitSet scaled) {
        if (component.getSpecimen() != null) {
            return List.of();
        }
        List<Flag> flags = ResultFlags.of(
                cases(), used, scaled, model.facts().plastic(), deck.caveats().containsKey(Caveat.NONLINEAR));
        String stated = model.facts().stressUnit();
        if (!stated.isEmpty() && stressFactor < UnitTable.stress(stated)) {
            flags.add(ResultFlags.UNIT_OVERRIDDEN);
        }
        if (strainFactors.entrySet().stream().anyMatch(unit -> !unit.getKey().isEmpty() && unit.getValue() < 1)) {
            flags.add(ResultFlags.STRAIN_UNIT_OVERRIDDEN);
        }
        strainsAlone.flatMap(StrainsAlone::flag).ifPresent(flags::add);
        ExampleMaterial.flag(component.getMaterial()).ifPresent(flags::add);
        return flags;
    }

    /** The doubts that the deck shows about single elements, each with the indices of their nodes. */
    public Map<Flag, int[]> elementFlags() {
        return ResultFlags.ofElements(deck.caveats());
    }

    /** A doubt about the length unit, for a warning about the stress unit; empty if the model's size is usual. */
    public Optional<String> lengthWarning() {
        return component.getSpecimen() == null ? LikelyUnits.lengthWarning(mesh) : Optional.empty();
    }

    /** Why the lengths may not be in mm, as they are taken; empty if their unit is stated, or nothing speaks against it. */
    public Optional<String> lengthDoubt() {
        Units units = component.getUnits();
        boolean stated = component.getSpecimen() != null
                || !model.facts().lengthUnit().isEmpty()
                || units != null && !Places.text(units.getLength()).isEmpty();
        return stated ? Optional.empty() : LikelyUnits.largerUnit(mesh, stressFactor);
    }

    /** The nodes on the surface, and those with a stress of which the mesh does not show whether they are. */
    BitSet surfaceNodes() {
        Surface surface = Surface.of(mesh);
        BitSet nodes = new BitSet();
        IntStream.range(0, mesh.nodeCount()).filter(surface::isLoose).forEach(nodes::set);
        if (!nodes.isEmpty()) {
            Sites sites = sites();
            double[] first = read(0, false, 0, sites.count());
            double[] last = read(cases().size() - 1, false, 0, sites.count());
            for (int node : nodes.stream().toArray()) {
                int at = sites.first(node) * Tensors.SIZE;
                nodes.set(node, !Double.isNaN(first[at]) || !Double.isNaN(last[at]));
            }
        }
        IntStream.range(0, mesh.nodeCount()).filter(surface::contains).forEach(nodes::set);
        return nodes;
    }

    /** The highest temperature of each node in any of the files, in a shared array; empty if they have none. */
    public Optional<double[]> temperatures() {
        return Places.at(component, "results", temperatures::highest);
    }

    /** Whether the files have temperatures, without reading them. */
    public boolean hasTemperatures() {
        return temperatures.exists();
    }

    /** Empty if the results have stresses. */
    public Optional<StrainsAlone> strainsAlone() {
        return strainsAlone;
    }

    /** Whether all these cases have a strain that can be believed. It reads each once, and warns if they have not. */
    public boolean hasStrain(int[] used, Workers workers) {
        if (Arrays.stream(used).anyMatch(i -> cases().get(i).strain().isEmpty())) {
            return false;
        }
        int count = sites().count();
        if (strainsAlone.isPresent()) {
            // A wrong unit is refused before any node is assessed.
            for (int index : used) {
                double peak = StrainsAlone.peak(read(index, true, 0, count));
                if (peak > HistoryTable.IMPOSSIBLE_STRAIN) {
                    throw Places.error(
                            component, "results", "in case " + (index + 1) + ", " + StrainsAlone.tooLarge(peak));
                }
            }
            return true;
        }
        workers.forEach(used.length, i -> {
            if (!zeroStrains.containsKey(used[i])) {
                zeroStrains.put(used[i], ZeroStrain.of(read(used[i], false, 0, count), read(used[i], true, 0, count)));
            }
        });
        boolean zero = ZeroStrain.isAmong(
                Arrays.stream(used).mapToObj(zeroStrains::get).toList(), isPlastic());
        if (zero && !warnings.contains(ZeroStrain.WARNING)) {
            warnings.add(ZeroStrain.WARNING);
        }
        return !zero;
    }

    /** The stresses of one case at all sites, in MPa. */
    public double[] stresses(int index) {
        return read(index, false, 0, sites().count());
    }

    /** The MPa in one unit of the file's stresses. */
    public double stressFactor() {
        return stressFactor;
    }

    /** The mm in one unit of the file's lengths. */
    public double lengthFactor() {
        return lengthFactor;
    }

    /** Whether the solver's material yielded, so that its cases can be neither added nor corrected. */
    public boolean isPlastic() {
        String behaviour = Places.text(component.getBehaviour());
        return behaviour.isEmpty() ? model.facts().plastic() : !"elastic".equalsIgnoreCase(behaviour);
    }

    /** The index of the case with this number, counted from 1, or this name. */
    public int caseIndex(String reference) {
        List<String> names = cases().stream().map(ResultCase::name).toList();
        if (reference.matches("-?\\d{1,9}")) {
            int number = Integer.parseInt(reference);
            if (number < 1 || number > names.size()) {
                throw new InputException("the component '" + component.getName() + "' has no case " + number
                        + "; its cases are 1 to " + names.size() + " (striation inspect lists them)");
            }
            return number - 1;
        }
        int[] found = IntStream.range(0, names.size())
                .filter(i -> names.get(i).equalsIgnoreCase(reference))
                .toArray();
        if (found.length != 1) {
            throw new InputException(
                    found.length == 0
                            ? Names.unknown("case", reference, names)
                            : "several cases are named '" + reference + "'; give the number");
        }
        return found[0];
    }

    SpilledCases spills() {
        return spills;
    }

    /** Stresses are read long after their file was hashed, and must not be stored under the hash of other content. */
    void requireUnchanged() {
        inputs.requireUnchanged(files);
    }

    /** The stress or strain of one case, for a range of sites. The stress of {@link StrainsAlone} is their stand-in. */
    double[] read(int index, boolean strain, int from, int to) {
        return to - from == sites().count()
                ? wholeCases.get(index, strain, () -> readAfresh(index, strain, from, to))
                : readAfresh(index, strain, from, to);
    }

    private double[] readAfresh(int index, boolean strain, int from, int to) {
        if (!strain && strainsAlone.isPresent()) {
            return strainsAlone.get().standIn(readAfresh(index, true, from, to));
        }
        ResultCase source = cases().get(index);
        double[] values;
        try {
            values = (strain ? source.strain().orElseThrow() : source.stress()).read(from, to);
        } catch (IOException e) {
            throw InputException.of(files.getFirst(), e);
        }
        double factor = strain
                ? Objects.requireNonNull(
                        strainFactors.get(source.strain().orElseThrow().statedUnit()))
                : stressFactor;
        for (int i = 0; i < values.length; i++) {
            values[i] *= factor;
            if (Double.isInfinite(values[i])) {
                throw Places.error(
                        component,
                        "results",
                        "case " + (index + 1) + " holds an infinite value; check the solver's run");
            }
        }
        return values;
    }
}
