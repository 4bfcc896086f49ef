package org.striation.engine.run;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.striation.api.QuantitySpec;
import org.striation.api.criterion.Flag;
import org.striation.api.material.MaterialData;
import org.striation.engine.input.ComponentModel;
import org.striation.engine.input.NodeSelection;
import org.striation.engine.input.Places;
import org.striation.engine.load.Loads;
import org.striation.engine.load.RareEvents;
import org.striation.engine.load.Timeline;
import org.striation.engine.stage.Method;
import org.striation.engine.stage.Pipeline;
import org.striation.model.Analysis;
import org.striation.model.Load;
import org.striation.model.Material;
import org.striation.model.Region;
import org.striation.model.Setting;

/** Parts the locations of an analysis by material, and calibrates the criterion for each. */
final class Zones {
    private static final Flag TOO_MANY_RARE = new Flag(
            "rare-events-not-written-out",
            "too many events or blocks have fewer than one repeat to write them out, so the residual stress that they leave"
                    + " acts in every repeat; multiply all repeats and the load's length so that they are whole");

    private final Analysis analysis;
    private final Method method;
    private final Loads loads;
    private final ComponentData data;
    private final List<Flag> ownFlags = new ArrayList<>();
    private final List<RareEvents.WrittenOut> orders;

    /** The sites of one material. A site in two regions is assessed with both. */
    record Zone(BitSet sites, MaterialData material, DutyPipeline criterion) {}

    Zones(Analysis analysis, Method method, Loads loads, ComponentData data) {
        this.analysis = analysis;
        this.method = method;
        this.loads = loads;
        this.data = data;
        orders = writtenOut();
    }

    /** The doubts about the way in which the load is written out. */
    List<Flag> flags() {
        return ownFlags;
    }

    /** The zones that hold any of the nodes of these locations. */
    List<Zone> of(ComponentModel model, String locations, BitSet nodes) {
        List<Zone> zones = new ArrayList<>();
        BitSet sites = NodeSelection.sites(model, locations, nodes);
        BitSet rest = (BitSet) sites.clone();
        for (Region region : analysis.getComponent().getRegions()) {
            BitSet members = NodeSelection.sites(
                    model, region.getSet(), Places.at(region, "set", () -> NodeSelection.of(model, region.getSet())));
            members.and(sites);
            rest.andNot(members);
            zone(members, region.getMaterial()).ifPresent(zones::add);
        }
        zone(rest, analysis.getComponent().getMaterial()).ifPresent(zones::add);
        return zones;
    }

    private Optional<Zone> zone(BitSet members, Material given) {
        MaterialData material = method.materials().of(given, method.overrides());
        if (members.isEmpty()) {
            return Optional.empty();
        }
        Function<Timeline, Pipeline> calibrate = timeline -> method.calibrate(
                material,
                timeline.isHistory() ? data.source() : data.source().describedBy(timeline.details()),
                Optional.of(data.field(timeline)));
        DutyPipeline criterion = Places.at(
                analysis,
                "criterion",
                () -> new DutyPipeline(method.criterion().declaration(), loads.duty(), orders, calibrate));
        if (!analysis.getComponent().getRegions().isEmpty()) {
            overridden(given).forEach(criterion.pipeline().context()::warn);
        }
        return Optional.of(new Zone(members, material, criterion));
    }

    /** One value under the parameters levels what the user has set apart by region. */
    private Stream<String> overridden(Material material) {
        return material.getProperties().stream()
                .map(Setting::getKey)
                .filter(method.overrides()::containsKey)
                .map(key -> "the analysis' " + key + " holds for all regions, and replaces that of the material '"
                        + material.getName() + "'");
    }

    /**
     * The ways in which the load's rare events are written out. Blocks of less than one cycle need that only for the
     * plastic state; otherwise the cycles that span them count in every repeat, which is safe and quick.
     */
    private List<RareEvents.WrittenOut> writtenOut() {
        List<RareEvents.WrittenOut> asListed = List.of(new RareEvents.WrittenOut(loads.duty(), 1));
        boolean mayYield = method.hasMemory();
        if (!loads.hasRareEvents() && !mayYield) {
            return asListed;
        }
        List<RareEvents.WrittenOut> found = RareEvents.orders(loads.duty());
        if (found.isEmpty() && mayYield) {
            ownFlags.add(TOO_MANY_RARE);
        }
        return found.isEmpty() ? asListed : found;
    }

    /** The quantities of the analysis, which must be the same in all zones. */
    List<QuantitySpec> quantities(List<Zone> zones) {
        List<QuantitySpec> common = new ArrayList<>(
                zones.getFirst().criterion().pipeline().context().quantities());
        for (Zone zone : zones) {
            if (!zone.criterion().pipeline().context().quantities().equals(common)) {
                throw Places.error(
                        analysis,
                        "criterion",
                        "the materials '" + zones.getFirst().material().name() + "' and '"
                                + zone.material().name() + "' let "
                                + method.criterion().id()
                                + " return different quantities; give both the same properties");
            }
        }
        Load load = analysis.getLoad();
        int life = common.stream().map(QuantitySpec::name).toList().indexOf(QuantitySpec.LIFE);
        if (life >= 0 && load.getLength() != null) {
            common.add(
                    life + 1,
                    new QuantitySpec(
                            QuantitySpec.SERVICE_LIFE,
                            Places.text(load.getUnit()),
                            "The life in the unit of the load"));
        }
        return List.copyOf(common);
    }
}
