package org.striation.toolkit.toes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * One face along a seam.
 *
 * @param lead the end of each flank that comes first
 * @param freeStart whether no other seam goes on from its start
 */
record Strand(List<Flank> flanks, int lead, boolean closed, boolean freeStart, boolean freeEnd) {
    /** A toe that turns by more than 50 degrees at a node has a corner there, with a frame for each leg. */
    private static final double SMOOTH = Math.cos(Math.toRadians(50));

    private static final int SAMPLES = 5;

    double length() {
        return flanks.stream().mapToDouble(Flank::length).sum();
    }

    /** A few flanks, spread along it. */
    List<Flank> samples() {
        return IntStream.range(0, SAMPLES)
                .mapToObj(i -> flanks.get((2 * i + 1) * flanks.size() / (2 * SAMPLES)))
                .distinct()
                .toList();
    }

    /** The flank that is nearest to a point. */
    Flank nearest(Vector3D point) {
        return flanks.stream()
                .min(Comparator.comparingDouble(
                        flank -> flank.nearest(point).point().distance(point)))
                .orElseThrow();
    }

    /** Its nodes in their order. */
    List<Foot> feet(Skin skin) {
        List<Foot> feet = new ArrayList<>();
        double position = 0;
        for (Flank flank : flanks) {
            Foot start = foot(skin, flank, 0, position);
            if (!feet.isEmpty() && isSmooth(feet.getLast(), start)) {
                feet.add(feet.removeLast().merged(start));
            } else {
                feet.add(start);
            }
            if (flank.facet().isQuadratic()) {
                feet.add(foot(skin, flank, 0.5, position));
            }
            feet.add(foot(skin, flank, 1, position));
            position += flank.length();
        }
        if (closed && isSmooth(feet.getLast(), feet.getFirst())) {
            Foot last = feet.removeLast();
            feet.set(0, feet.getFirst().merged(last));
        }
        return skin.isPlane() ? List.of(feet.getFirst()) : feet;
    }

    /** Where an attachment ends on a shell that goes on, its weld runs round the end, across the seam. */
    List<Foot> ends(Skin skin) {
        List<Foot> ends = new ArrayList<>();
        if (freeStart) {
            end(skin, flanks.getFirst(), 0, 0).ifPresent(ends::add);
        }
        if (freeEnd) {
            end(skin, flanks.getLast(), 1, length() - flanks.getLast().length()).ifPresent(ends::add);
        }
        return ends;
    }

    private Optional<Foot> end(Skin skin, Flank flank, int end, double position) {
        Foot side = foot(skin, flank, end, position);
        Vector3D away = side.spot().point().subtract(flank.at(0.5).point());
        Vector3D along = side.along().scalarMultiply(Math.signum(side.along().dotProduct(away)));
        Foot ahead = new Foot(side.node(), side.spot(), along, side.normal(), side.position(), 0);
        Walk walk = new Walk(ahead);
        return flank.facet().isShell() && walk.reach(flank.length() / 20)
                ? Optional.of(new Foot(
                        side.node(),
                        side.spot(),
                        along,
                        side.normal(),
                        side.position(),
                        walk.spot().facet.extent(along)))
                : Optional.empty();
    }

    private Foot foot(Skin skin, Flank flank, double share, double position) {
        return Foot.on(skin, flank, lead == 0 ? share : 1 - share, position + share * flank.length());
    }

    private static boolean isSmooth(Foot first, Foot second) {
        return first.across().dotProduct(second.across()) > SMOOTH
                && first.normal().dotProduct(second.normal()) > SMOOTH;
    }
}
