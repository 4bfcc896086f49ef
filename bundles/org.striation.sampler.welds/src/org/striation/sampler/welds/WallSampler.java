package org.striation.sampler.welds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.striation.api.InputException;
import org.striation.api.io.Sites;
import org.striation.api.provisional.sample.Sampler;
import org.striation.api.provisional.sample.SamplerContext;
import org.striation.api.provisional.sample.Station;
import org.striation.toolkit.toes.Foot;
import org.striation.toolkit.toes.Section;
import org.striation.toolkit.toes.SiteSum;
import org.striation.toolkit.toes.Skin;
import org.striation.toolkit.toes.Spot;
import org.striation.toolkit.weld.Wall;

/** Gives each location on the surface its own stress, and the membrane stress of the wall under it. */
public final class WallSampler implements Sampler {
    private static final int INTERVALS = 4;

    @Override
    public List<Station> stations(SamplerContext context) {
        Skin skin = Skin.of(context.mesh(), context.sites(), context.lengthFactor());
        BitSet offered = new BitSet();
        Arrays.stream(context.locations()).forEach(offered::set);
        SortedMap<Integer, List<Spot>> spots = skin.spots(offered);
        if (spots.isEmpty()) {
            throw new InputException(
                    "the stress through the wall needs locations on the surface of solids, or on shells"
                            + " whose two faces the results give");
        }
        context.note(
                "The wall under each node is linearised from the node's own stress to the mean through its depth.");
        return List.copyOf(spots.entrySet()).parallelStream()
                .flatMap(node -> stations(skin, context.sites(), node.getKey(), node.getValue()))
                .toList();
    }

    private static Stream<Station> stations(Skin skin, Sites sites, int node, List<Spot> spots) {
        if (spots.stream().anyMatch(Spot::isOnShell)) {
            Set<Integer> seen = new HashSet<>();
            List<Station> faces = new ArrayList<>();
            for (Spot spot : spots) {
                SiteSum own = skin.stress(spot);
                if (seen.add(own.sites()[0])) {
                    String side = sites.sideNames().get(sites.side(own.sites()[0]));
                    faces.add(withWall(
                            skin,
                            Station.weighted(node, side, own.sites(), own.weights()),
                            spot,
                            Section.depth(skin, spot)));
                }
            }
            return faces.stream();
        }
        // At an edge of the part, the thinnest wall is the one that a crack gets through first.
        return spots.stream()
                .map(spot -> Map.entry(spot, Section.depth(skin, spot)))
                .min(Comparator.comparingDouble(side -> side.getValue().orElse(Double.POSITIVE_INFINITY)))
                .map(side -> withWall(skin, Station.at(node), side.getKey(), side.getValue()))
                .stream();
    }

    /** A shell of unknown thickness has a membrane stress, and no {@link Wall}. */
    private static Station withWall(Skin skin, Station station, Spot spot, OptionalDouble depth) {
        Vector3D normal = spot.normal();
        Station framed = station.withDetail(new Foot(station.node(), spot, normal.orthogonal(), normal, 0, 0).frame());
        SiteSum membrane = Section.under(skin, spot, depth.orElse(0), INTERVALS)
                .map(Section::membrane)
                .orElseGet(() -> skin.stress(spot));
        Station walled = framed.withMembrane(membrane.sites(), membrane.weights());
        return depth.isPresent() ? walled.withDetail(new Wall(depth.getAsDouble())) : walled;
    }
}
