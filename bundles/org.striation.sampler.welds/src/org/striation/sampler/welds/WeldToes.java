package org.striation.sampler.welds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.striation.api.InputException;
import org.striation.api.Numbers;
import org.striation.api.criterion.Flag;
import org.striation.api.provisional.sample.NamedWeld;
import org.striation.api.provisional.sample.Sampler;
import org.striation.api.provisional.sample.SamplerContext;
import org.striation.api.provisional.sample.Station;
import org.striation.toolkit.toes.Foot;
import org.striation.toolkit.toes.MeshFit;
import org.striation.toolkit.toes.Section;
import org.striation.toolkit.toes.Skin;
import org.striation.toolkit.toes.Toe;
import org.striation.toolkit.weld.ToePoint;
import org.striation.toolkit.weld.WeldSpec;
import org.striation.toolkit.weld.WeldStress;

/** Gives a station for each node of each toe that the component names under {@code welds}. */
public final class WeldToes implements Sampler {
    /** A toe across an edge that is narrower than this, in mm, may as well be that of a thin slice of a wide plate. */
    private static final double SLICE = 3;

    @Override
    public List<Station> stations(SamplerContext context) {
        if (context.welds().isEmpty()) {
            throw new InputException("the component names no welds; striation welds FILE lists the lines to add to it");
        }
        Skin skin = Skin.of(context.mesh(), context.sites(), context.lengthFactor());
        BitSet offered = new BitSet();
        Arrays.stream(context.locations()).forEach(offered::set);
        List<Station> stations = new ArrayList<>();
        Set<List<Object>> taken = new HashSet<>();
        Map<String, Toe> toes = new LinkedHashMap<>();
        for (NamedWeld weld : context.welds()) {
            Toe toe = Toe.of(skin, weld, context::nodeSet);
            List<Station> own = new ArrayList<>();
            for (int i = 0; i < toe.nodes().size(); i++) {
                own.addAll(readings(skin, weld, toe, i, taken));
            }
            toes.forEach((other, known) -> {
                if (overlap(known, toe)) {
                    context.warn(
                            "the welds '" + other + "' and '" + weld.name() + "' name the same toe; if they are meant"
                                    + " to be two, take the point of each from striation welds FILE");
                }
            });
            toes.put(weld.name(), toe);
            stations.addAll(withLossFlagged(own, offered, weld));
            context.note(sentence(weld, toe));
        }
        context.note("Only the named toes are assessed. The root of a weld is not assessed, unless it is rounded and"
                + " named with stress: notch-principal. The stresses hold no misalignment that the model lacks.");
        return stations;
    }

    /** Whether most of the shorter toe lies on the other, with the same plate in front. Toes may well share their ends. */
    private static boolean overlap(Toe first, Toe second) {
        Map<Integer, List<Foot>> feet =
                first.nodes().stream().map(Toe.Node::foot).collect(Collectors.groupingBy(Foot::node));
        long shared = second.nodes().stream()
                .map(Toe.Node::foot)
                .filter(foot -> feet.getOrDefault(foot.node(), List.of()).stream()
                        .anyMatch(other -> other.across().dotProduct(foot.across()) > 0.5
                                && other.normal().dotProduct(foot.normal()) > 0.5))
                .count();
        return 2 * shared > Math.min(first.nodes().size(), second.nodes().size());
    }

    /** A node's station. A nominal stress in the trough of a tube's bending is also read beyond it, and the worse governs. */
    private static List<Station> readings(Skin skin, NamedWeld weld, Toe toe, int index, Set<List<Object>> taken) {
        Toe.Node node = toe.nodes().get(index);
        OptionalDouble distance = Stream.ofNullable(weld.settings().get(NamedWeld.DISTANCE))
                .mapToDouble(text -> Numbers.require(NamedWeld.DISTANCE, text))
                .findFirst();
        Station near = station(skin, weld, toe, node, side(taken, weld, node), distance);
        OptionalDouble calm = stress(weld, node) == WeldStress.NOMINAL
                ? CurvedWall.beyondTrough(toe.nodes(), index, distance.orElse(ToeReading.NOMINAL * node.thickness()))
                : OptionalDouble.empty();
        if (calm.isEmpty()) {
            return List.of(near);
        }
        Station far = station(skin, weld, toe, node, side(taken, weld, node), calm);
        return far.flags().contains(ToeFlags.OFF_PLATE)
                ? List.of(near.withFlag(ToeFlags.DISTURBED))
                : List.of(near, far);
    }

    /** A free mesh may change its size along a toe, so each node gets the rule for its own element. */
    private static WeldStress stress(NamedWeld weld, Toe.Node node) {
        return weld.stress().isEmpty() ? MeshFit.suited(node) : WeldStress.of(weld.stress());
    }

    private static WeldSpec spec(NamedWeld weld, Toe.Node node) {
        WeldStress stress = stress(weld, node);
        if (weld.stress().isEmpty() && MeshFit.isForEdges(stress) && node.thickness() < SLICE) {
            throw error(
                    weld,
                    "the model may be a thin slice of a wide plate, or show the edge of a thin one; give stress and thickness");
        }
        Map<String, String> settings = new LinkedHashMap<>(weld.settings());
        settings.remove(NamedWeld.TOWARDS);
        if (settings.remove(NamedWeld.DISTANCE) != null && stress != WeldStress.NOMINAL) {
            throw error(weld, "distance goes with stress: nominal; the other kinds have their own reading points");
        }
        return new WeldSpec(weld.name(), weld.curve(), stress, Collections.unmodifiableMap(settings));
    }

    private static InputException error(NamedWeld weld, String message) {
        return new InputException(weld.place(), "the weld '" + weld.name() + "': " + message);
    }

    /** The weld's name, with a number from its second station at one node on. */
    private static String side(Set<List<Object>> taken, NamedWeld weld, Toe.Node node) {
        String side = weld.name();
        for (int n = 2; !taken.add(List.of(node.foot().node(), side)); n++) {
            side = weld.name() + " #" + n;
        }
        return side;
    }

    private static Station station(
            Skin skin, NamedWeld weld, Toe toe, Toe.Node node, String side, OptionalDouble distance) {
        WeldSpec spec = spec(weld, node);
        OptionalDouble footprint = toe.radius().isPresent()
                ? OptionalDouble.empty()
                : Section.footprint(skin, node.foot(), node.thickness());
        Station station = new ToeReading(skin, node, spec.stress(), distance)
                .station(side)
                .withDetail(new ToePoint(spec, node.thickness(), node.foot().position(), footprint));
        // A plane model does not show the type of a toe, and a narrow one may be a slice of the given thickness.
        boolean typeKnown =
                !skin.isPlane() && !(node.onEdge() && weld.thickness().isPresent());
        for (Flag flag : ToeFlags.of(toe, node, spec, typeKnown)) {
            station = station.withFlag(flag);
        }
        return station;
    }

    private static List<Station> withLossFlagged(List<Station> stations, BitSet offered, NamedWeld weld) {
        if (stations.stream().noneMatch(station -> offered.get(station.node()))) {
            throw error(weld, "exclude or locations leave out the whole of its toe; take it in again");
        }
        return stations.stream().allMatch(station -> offered.get(station.node()))
                ? stations
                : stations.stream()
                        .map(station -> station.withFlag(ToeFlags.LEFT_OUT))
                        .toList();
    }

    private static String sentence(NamedWeld weld, Toe toe) {
        long nodes =
                toe.nodes().stream().map(node -> node.foot().node()).distinct().count();
        return "The weld " + weld.name() + " has " + nodes + (nodes == 1 ? " node" : " nodes") + " on a plate of "
                + Numbers.show(toe.thickness()) + " mm ("
                + (weld.thickness().isPresent() ? "as given" : "from the model") + "). Its stress is "
                + toe.nodes().stream()
                        .map(node -> stress(weld, node).id())
                        .distinct()
                        .sorted()
                        .collect(Collectors.joining(" or "))
                + (weld.stress().isEmpty() ? ", as suits the mesh." : ".");
    }
}
