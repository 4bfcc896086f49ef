package org.striation.toolkit.toes;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.striation.mechanics.DerivedData;

/** A line along which faces meet, such as a toe of a solid weld or the junction of shells. */
public final class Seam {
    /** Solids that meet at more than this many degrees have no weld between them, so both are plates. */
    private static final double SQUARE = 75;

    /** A plate goes on for at least this many times as far as the face of its weld. */
    private static final double LONGER = 1.5;

    /** The opposite face is parallel if a wall's depth changes by less than this slope. */
    private static final double PARALLEL = 0.15;

    private static final int DOUBLINGS = 10;

    final List<Strand> strands;
    private final DerivedData derived = new DerivedData();

    private record Plates(List<Strand> strands) {}

    Seam(List<Strand> strands) {
        this.strands = strands;
    }

    /** Its length. */
    public double length() {
        return strands.getFirst().length();
    }

    /** Whether it ends where it starts. */
    public boolean isClosed() {
        return strands.getFirst().closed();
    }

    /** The point halfway along it, as a project file takes it. */
    public String place() {
        return Points.show(middle());
    }

    private Vector3D middle() {
        double left = length() / 2;
        for (Flank flank : strands.getFirst().flanks()) {
            left -= flank.length();
            if (left <= 0) {
                return flank.at(0.5).point();
            }
        }
        return strands.getFirst().flanks().getLast().at(0.5).point();
    }

    /** The mesh indices of its nodes, on every face. */
    public IntStream nodes(Skin skin) {
        return strands.stream()
                .flatMap(strand -> strand.flanks().stream())
                .flatMapToInt(flank -> DoubleStream.of(0, flank.facet().isQuadratic() ? 0.5 : 0, 1)
                        .mapToInt(share -> skin.origin(flank.node(share))))
                .distinct();
    }

    boolean isOfShells() {
        return strands.getFirst().flanks().getFirst().facet().isShell();
    }

    double distance(Vector3D point) {
        return strands.getFirst().nearest(point).nearest(point).point().distance(point);
    }

    /** The face that leads most directly to a point; of the two faces of a shell, the one that looks at it. */
    Strand towards(Vector3D point) {
        return strands.stream()
                .max(Comparator.comparingDouble(strand -> {
                    Flank flank = strand.nearest(point);
                    Spot spot = flank.nearest(point);
                    return point.subtract(spot.point())
                            .dotProduct(flank.inward(0.5).add(0.01, spot.normal()));
                }))
                .orElseThrow();
    }

    /**
     * The faces that are plates: all where no weld is modelled, and else the one that goes on farther and has a parallel
     * back. Empty if that does not decide it.
     */
    List<Strand> plates(Skin skin) {
        return derived.get(Plates.class, () -> new Plates(findPlates(skin))).strands();
    }

    private List<Strand> findPlates(Skin skin) {
        List<Flank> samples = strands.getFirst().samples();
        if (isOfShells()
                || samples.stream()
                        .allMatch(flank ->
                                flank.fold().angle() > SQUARE || flank.fold().angle() <= Skin.TOE)) {
            return strands;
        }
        int votes = samples.stream()
                .mapToInt(flank -> vote(skin, flank, flank.fold().beyond()))
                .sum();
        return strands.size() != 2 || 2 * Math.abs(votes) <= samples.size()
                ? List.of()
                : List.of(strands.get(votes > 0 ? 0 : 1));
    }

    /** Positive if the first looks like the plate, and negative if the second does. */
    private static int vote(Skin skin, Flank first, Flank second) {
        double one = run(first);
        double other = run(second);
        double reach = Math.min(one, other);
        return Integer.signum(Boolean.compare(one > LONGER * other, other > LONGER * one)
                + Boolean.compare(hasParallelBack(skin, first, reach), hasParallelBack(skin, second, reach)));
    }

    private static Walk walk(Flank flank) {
        Spot middle = flank.at(0.5);
        return new Walk(new Foot(0, middle, flank.inward(0.5), middle.normal(), 0, 0));
    }

    /** How far the face goes on. */
    private static double run(Flank flank) {
        Walk walk = walk(flank);
        double target = flank.facet().extent(flank.inward(0.5));
        for (int i = 0; i < DOUBLINGS && walk.reach(target); i++) {
            target *= 2;
        }
        return walk.distance();
    }

    private static boolean hasParallelBack(Skin skin, Flank flank, double reach) {
        Walk walk = walk(flank);
        double[] depths = DoubleStream.of(0.2 * reach, 0.5 * reach, 0.8 * reach)
                .map(distance -> {
                    walk.reach(distance);
                    Spot spot = walk.spot();
                    return Ray.length(
                            skin.mesh,
                            spot.facet.element,
                            spot.point(),
                            spot.normal().negate());
                })
                .toArray();
        return Math.abs(depths[1] - depths[0]) + Math.abs(depths[2] - depths[1]) < PARALLEL * 0.6 * reach;
    }
}
