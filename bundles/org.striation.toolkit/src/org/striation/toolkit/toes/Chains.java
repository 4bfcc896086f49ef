package org.striation.toolkit.toes;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Chains the edges of a mesh into seams. An edge is given as its flanks. */
final class Chains {
    private final Map<Integer, List<List<Flank>>> atCorner = new HashMap<>();
    private final Set<Long> used = new HashSet<>();

    private Chains(Collection<List<Flank>> edges) {
        edges.forEach(edge -> IntStream.of(0, 1)
                .forEach(end -> atCorner.computeIfAbsent(edge.getFirst().key(end), _ -> new ArrayList<>())
                        .add(edge)));
    }

    /** A seam ends where it branches, and where the number of shells that meet in it changes. */
    static List<Seam> of(Collection<List<Flank>> edges) {
        Chains chains = new Chains(edges);
        List<Seam> seams = new ArrayList<>();
        for (List<Flank> edge : edges) {
            if (chains.used.add(edge.getFirst().edge())) {
                List<List<Flank>> chain = new ArrayList<>(List.of(edge));
                int last = chains.extend(chain, edge.getFirst().key(1));
                Collections.reverse(chain);
                int first = chains.extend(chain, edge.getFirst().key(0));
                Collections.reverse(chain);
                seams.add(new Seam(chain.getFirst().stream()
                        .map(flank -> chains.strand(chain, flank, first, last))
                        .toList()));
            }
        }
        return List.copyOf(seams);
    }

    private List<List<Flank>> at(int corner) {
        return Objects.requireNonNull(atCorner.get(corner));
    }

    /** Adds edges from a corner on, and returns the corner at which that ends. */
    private int extend(List<List<Flank>> chain, int from) {
        int corner = from;
        while (at(corner).size() == 2) {
            List<Flank> next = at(corner).get(at(corner).getFirst().equals(chain.getLast()) ? 1 : 0);
            if (next.size() != chain.getLast().size()
                    || !used.add(next.getFirst().edge())) {
                break;
            }
            chain.add(next);
            corner = next.getFirst().key(next.getFirst().key(0) == corner ? 1 : 0);
        }
        return corner;
    }

    /** Follows one face along the chain: of the flanks that run the same way, the one that turns least. */
    private Strand strand(List<List<Flank>> chain, Flank start, int first, int last) {
        int lead = start.key(0) == first ? 0 : 1;
        List<Flank> flanks = new ArrayList<>(List.of(start));
        for (List<Flank> edge : chain.subList(1, chain.size())) {
            Flank before = flanks.getLast();
            flanks.add(edge.stream()
                    .max(Comparator.<Flank, Boolean>comparing(flank -> flank.key(lead) == before.key(1 - lead))
                            .thenComparingDouble(flank -> flank.at(0.5)
                                            .normal()
                                            .dotProduct(before.at(0.5).normal())
                                    + flank.inward(0.5).dotProduct(before.inward(0.5))))
                    .orElseThrow());
        }
        return new Strand(flanks, lead, first == last, at(first).size() == 1, at(last).size() == 1);
    }
}
