package org.striation.toolkit.toes;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Follows the plate away from a toe, in the plane square to the toe. It never crosses an edge of the part or a weld. */
public final class Walk {
    /** A step that gains less than this share of its length has met an edge. Along a cut it may slide a little. */
    private static final double GAINED = 0.9;

    private static final int STEPS = 6;
    private static final double TIE = 1e-6;

    private final Vector3D along;
    private Spot spot;
    private double distance;
    private boolean ended;

    /** A walk that stands at the toe. */
    public Walk(Foot foot) {
        along = foot.along();
        spot = foot.spot();
    }

    /** Where it stands. */
    public Spot spot() {
        return spot;
    }

    /** How far it has come. */
    double distance() {
        return distance;
    }

    /** Goes on to a distance from the toe. If the plate ends before that, it stays at the end and returns false. */
    public boolean reach(double target) {
        double step = (target - distance) / STEPS;
        for (int i = 0; i < STEPS && !ended && step > 0; i++) {
            Vector3D way = along.crossProduct(spot.normal());
            Vector3D from = spot.point();
            if (way.getNorm() > TIE) {
                spot = nearest(from.add(step, way.normalize()), TIE * step);
            }
            double gain = spot.point().distance(from);
            ended = gain < GAINED * step;
            distance += ended ? gain : step;
        }
        return !ended;
    }

    /** Spreads over the smooth neighbours for as long as they come no farther from the target. */
    private Spot nearest(Vector3D target, double tie) {
        Spot best = spot;
        double least = Double.POSITIVE_INFINITY;
        Set<Facet> seen = new HashSet<>(List.of(spot.facet));
        Deque<Facet> open = new ArrayDeque<>(seen);
        while (!open.isEmpty() && least > tie) {
            Facet facet = open.removeFirst();
            Spot near = facet.nearest(target);
            double gap = near.point().distance(target);
            if (gap <= least + tie) {
                facet.flanks().stream()
                        .map(Flank::fold)
                        .filter(fold -> fold.angle() <= Skin.TOE && fold.angle() > -Skin.ROUND)
                        .map(fold -> fold.beyond().facet())
                        .filter(seen::add)
                        .forEach(open::addLast);
            }
            if (gap < least) {
                least = gap;
                best = near;
            }
        }
        return best;
    }
}
