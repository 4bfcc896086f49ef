package org.striation.engine.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.striation.api.criterion.Flag;
import org.striation.api.criterion.Location;
import org.striation.api.io.Sites;
import org.striation.api.provisional.sample.Station;
import org.striation.engine.input.CaseData;

/**
 * Where an analysis is assessed: its nodes, and the sites of each. Without a sampler these are the mesh's own. A sampler's
 * weighted stations are further sites, numbered on from those of the mesh.
 */
final class Stations {
    private final Sites mesh;
    private final boolean sampled;
    private final int[] nodes;
    private final Map<Integer, int[]> sitesByNode = new HashMap<>();
    private final Map<Integer, Station> bySite = new HashMap<>();
    private final List<CaseData.WeightedSites> sums = new ArrayList<>();
    private final Map<Integer, Integer> membranes = new HashMap<>();
    private final List<Station> all;
    private final List<String> sideNames;

    /** These nodes of the mesh, each with all its sites. */
    Stations(Sites mesh, BitSet nodes) {
        this.mesh = mesh;
        this.nodes = nodes.stream().toArray();
        sampled = false;
        all = List.of();
        sideNames = mesh.sideNames();
    }

    /** A sampler's stations. */
    Stations(Sites mesh, List<Station> stations) {
        this.mesh = mesh;
        sampled = true;
        all = stations;
        nodes = stations.stream().mapToInt(Station::node).sorted().distinct().toArray();
        Set<String> names = new LinkedHashSet<>(mesh.sideNames().isEmpty() ? List.of("") : mesh.sideNames());
        for (Station station : stations) {
            int membrane = station.membraneSites().length == 0
                    ? -1
                    : addSum(new CaseData.WeightedSites(
                            station.membraneSites(), station.membraneWeights(), List.of(), -1));
            int[] sites = station.sites().length == 0
                    ? ownSites(station.node())
                    : new int[] {
                        addSum(new CaseData.WeightedSites(
                                station.sites(), station.weights(), station.couplings(), membrane))
                    };
            for (int site : sites) {
                if (membrane >= 0) {
                    membranes.put(site, membrane);
                }
                if (bySite.put(site, station) != null) {
                    throw new IllegalArgumentException("The node of index " + station.node() + " is given twice");
                }
                if (site >= mesh.count()) {
                    names.add(station.side());
                }
            }
            sitesByNode.merge(
                    station.node(),
                    sites,
                    (first, more) -> IntStream.concat(Arrays.stream(first), Arrays.stream(more))
                            .toArray());
        }
        sideNames = names.equals(Set.of("")) ? mesh.sideNames() : List.copyOf(names);
        sitesByNode.forEach((node, sites) -> {
            if (Arrays.stream(sites).anyMatch(this::isWeighted)
                    && Arrays.stream(sites).map(this::side).distinct().count() < sites.length) {
                throw new IllegalArgumentException("Two stations at the node of index " + node + " have one name");
            }
        });
    }

    private int addSum(CaseData.WeightedSites sum) {
        Arrays.stream(sum.sites()).forEach(site -> Objects.checkIndex(site, mesh.count()));
        sums.add(sum);
        return mesh.count() + sums.size() - 1;
    }

    private int[] ownSites(int node) {
        int first = mesh.first(node);
        int[] sites = new int[mesh.first(node + 1) - first];
        for (int i = 0; i < sites.length; i++) {
            sites[i] = first + i;
        }
        return sites;
    }

    /** The mesh indices of the nodes, rising. */
    int[] nodes() {
        return nodes;
    }

    /** The sites of a node; its own if no sampler has given it any. */
    int[] sites(int node) {
        int[] chosen = sampled ? sitesByNode.get(node) : null;
        return chosen == null ? ownSites(node) : chosen;
    }

    /** The sampler's stations; none without one. */
    List<Station> all() {
        return all;
    }

    /** The site that holds the membrane stress under a site; −1 if there is none. */
    int membrane(int site) {
        return membranes.isEmpty() ? -1 : membranes.getOrDefault(site, -1);
    }

    boolean isSampled() {
        return sampled;
    }

    /** Whether a site is a weighted station, and so has another stress than its node. */
    boolean isWeighted(int site) {
        return site >= mesh.count();
    }

    List<CaseData.WeightedSites> sums() {
        return sums;
    }

    /** Whether a site is among these of the mesh. A weighted station is if any site of its anchor is. */
    boolean isAmong(BitSet meshSites, int node, int site) {
        return isWeighted(site) ? Arrays.stream(ownSites(node)).anyMatch(meshSites::get) : meshSites.get(site);
    }

    List<String> sideNames() {
        return sideNames;
    }

    int side(int site) {
        return isWeighted(site)
                ? Math.max(
                        0,
                        sideNames.indexOf(
                                Objects.requireNonNull(bySite.get(site)).side()))
                : mesh.side(site);
    }

    /** A location with the details of its station. */
    Location detailed(Location location, int site) {
        Station station = sampled ? bySite.get(site) : null;
        Location detailed = location;
        if (station != null) {
            for (Record detail : station.details()) {
                detailed = detailed.withDetail(detail);
            }
        }
        return detailed;
    }

    /** The flags that the sampler gave a site. */
    List<Flag> flags(int site) {
        Station station = sampled ? bySite.get(site) : null;
        return station == null ? List.of() : station.flags();
    }
}
