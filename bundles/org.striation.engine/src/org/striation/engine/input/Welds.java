package org.striation.engine.input;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.striation.api.InputException;
import org.striation.api.Names;
import org.striation.api.Numbers;
import org.striation.api.ParameterSpec;
import org.striation.api.UnitTable;
import org.striation.api.provisional.sample.NamedWeld;
import org.striation.engine.registry.Registry;
import org.striation.model.Component;
import org.striation.model.Setting;
import org.striation.model.Weld;
import org.striation.model.io.ProjectFiles;
import org.striation.toolkit.toes.Skin;
import org.striation.toolkit.toes.Toe;
import org.striation.toolkit.weld.WeldStress;

/** The welds that a component names, and the samplers that serve criteria for welds and walls. */
public final class Welds {
    /** The id of the sampler of toes. */
    public static final String TOES = "weld-toes";

    /** The id of the sampler of the wall under the surface. */
    public static final String WALL = "wall";

    static final String TOE = "the toe of the weld ";

    /** The notch at a toe reaches about this many thicknesses, where the hot-spot rules read first. */
    private static final double SINGULAR = 0.399;

    private Welds() {}

    /**
     * The component's entries, with every bad key reported at its line.
     *
     * @param curve that of the analysis, for a weld without its own; may be empty
     */
    public static List<NamedWeld> of(Component component, Registry registry, String curve) {
        return component.getWelds().stream()
                .map(weld -> {
                    Double thickness = weld.getThickness();
                    if (!Places.text(weld.getStress()).isEmpty()) {
                        Places.at(weld, "stress", () -> WeldStress.of(weld.getStress()));
                    }
                    return new NamedWeld(
                            Places.text(weld.getName()),
                            ProjectFiles.place(weld, "name"),
                            weld.getNear().stream().mapToDouble(x -> x).toArray(),
                            Places.text(weld.getSet()),
                            Places.text(weld.getCurve()).isEmpty() ? curve : Places.text(weld.getCurve()),
                            Places.text(weld.getStress()),
                            thickness == null ? OptionalDouble.empty() : OptionalDouble.of(thickness),
                            settings(weld, registry));
                })
                .toList();
    }

    /**
     * A weld as a criterion takes it that follows a crack through the wall: with a structural stress, whatever kind its
     * S-N curve is for.
     *
     * @throws InputException for a rounded toe, which has no line to which that stress could be extrapolated
     */
    public static NamedWeld structural(NamedWeld weld) {
        if (weld.stress().isEmpty() || WeldStress.of(weld.stress()).isStructural()) {
            return weld;
        }
        if (WeldStress.of(weld.stress()) == WeldStress.NOTCH) {
            throw new InputException(
                    weld.place(),
                    "the weld '" + weld.name()
                            + "' has a notch stress, and a crack takes the structural stress with the"
                            + " toe's magnification; for the crack, use a second component that names the line where"
                            + " the radius meets the plate by a set, with towards and without stress");
        }
        Map<String, String> settings = new LinkedHashMap<>(weld.settings());
        settings.remove(NamedWeld.DISTANCE);
        return new NamedWeld(
                weld.name(), weld.place(), weld.near(), weld.set(), weld.curve(), "", weld.thickness(), settings);
    }

    /** Beside the sampler's own keys, a weld takes the parameters of the criteria that assess welds. */
    private static Map<String, String> settings(Weld weld, Registry registry) {
        Map<String, ParameterSpec> specs = new LinkedHashMap<>();
        registry.criteria().stream()
                .filter(criterion -> criterion.traits().takesWelds())
                .flatMap(criterion -> criterion.declaration().parameters().stream())
                .forEach(spec -> specs.putIfAbsent(spec.name(), spec));
        List<String> names = Stream.concat(Stream.of(NamedWeld.TOWARDS, NamedWeld.DISTANCE), specs.keySet().stream())
                .toList();
        Map<String, String> given = new LinkedHashMap<>();
        Places.forEach(weld.getSettings(), setting -> {
            String key = new Spellings(names).declared(setting.getKey());
            if (!names.contains(key)) {
                throw new InputException(Names.unknown("key of a weld", key, names));
            }
            ParameterSpec spec = specs.get(key);
            given.put(key, spec == null ? own(key, setting) : ChosenStep.typed(setting, spec));
        });
        return given;
    }

    private static String own(String key, Setting setting) {
        String value = Places.text(setting.getValue());
        if (NamedWeld.DISTANCE.equals(key)) {
            String unit = Places.text(setting.getUnit());
            double distance = Numbers.require(key, value) * (unit.isEmpty() ? 1 : UnitTable.length(unit));
            if (distance <= 0) {
                throw new InputException("distance must be above 0");
            }
            return Double.toString(distance);
        }
        return value;
    }

    /** The skin of a component's mesh. */
    public static Skin skin(ComponentModel model) {
        return Skin.of(model.mesh(), model.sites(), model.lengthFactor());
    }

    /** For each weld, the nodes that an analysis of the parent metal leaves out: the toe's, and those in its notch. */
    public static List<Exclusions.Part> singularNodes(ComponentModel model, Registry registry) {
        return of(model.component(), registry, "").stream()
                .map(weld -> {
                    Toe toe = Toe.of(
                            skin(model),
                            weld,
                            set -> NodeSelection.of(model, set).stream().toArray());
                    BitSet nodes = new BitSet();
                    toe.nodes().forEach(node -> nodes.set(node.foot().node()));
                    return new Exclusions.Part(
                            TOE + weld.name(),
                            toe.radius().isPresent()
                                    ? "a weld's curve holds there"
                                    : "the stress is singular there, and a weld's curve holds",
                            toe.radius().isPresent()
                                    ? nodes
                                    : Exclusions.around(model.mesh(), nodes, SINGULAR * toe.thickness()));
                })
                .toList();
    }
}
