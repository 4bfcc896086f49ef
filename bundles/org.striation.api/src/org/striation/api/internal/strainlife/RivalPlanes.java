package org.striation.api.internal.strainlife;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.striation.mechanics.plane.CriticalPlane;
import org.striation.mechanics.plane.Plane;
import org.striation.mechanics.plane.PlaneFunction;
import org.striation.mechanics.plane.PlaneSearch;

/**
 * The planes whose strain comes near the greatest. A small cycle can move the critical plane from one of them to another
 * that is less damaged, and so lengthen the life. One thread uses an instance, for one search.
 */
final class RivalPlanes {
    private static final double APART = Math.cos(Math.toRadians(6));
    /** Below the band, damage is discounted by this power of the strain, which holds a climb at its edge. */
    private static final int STEEPNESS = 8;

    private final PlaneFunction strain;
    private final boolean shear;
    private final List<CriticalPlane> tried = new ArrayList<>();

    RivalPlanes(PlaneFunction strain, boolean shear) {
        this.strain = strain;
        this.shear = shear;
    }

    /** The strain on a plane, which is kept. Give this method to the search. */
    double at(Plane plane) {
        double value = strain.at(plane);
        tried.add(new CriticalPlane(plane, value));
        return value;
    }

    /** The greatest damage among the planes whose strain falls short of the greatest by at most a share. */
    double greatestDamage(double band, PlaneSearch search, PlaneFunction damage) {
        tried.sort(Comparator.comparingDouble(CriticalPlane::value).reversed());
        double floor = (1 - band) * tried.getFirst().value();
        List<Plane> rivals = new ArrayList<>();
        for (CriticalPlane next : tried) {
            Plane plane = next.plane();
            if (!(next.value() < floor) && rivals.stream().noneMatch(other -> isClose(plane, other))) {
                rivals.add(plane);
                if (shear) {
                    rivals.add(Plane.of(plane.direction(), plane.normal()));
                }
            }
        }
        CriticalPlane worst = rivals.stream()
                .map(plane -> new CriticalPlane(plane, damage.at(plane)))
                .max(Comparator.comparingDouble(CriticalPlane::value))
                .orElseThrow();
        PlaneFunction within = plane -> damage.at(plane) * discount(strain.at(plane), floor);
        return search.refine(within, worst.plane()).value();
    }

    /** The damage parameter, discounted where the strain is below a floor. One count serves both. */
    static PlaneFunction discounted(PlaneLoops loops, DamageTable strainTable, double floor) {
        return plane -> {
            double[] alone = {0};
            double parameter = loops.equivalent(
                    plane, (loop, _, count, _) -> alone[0] += count * strainTable.damage(loop.amplitude(), 1));
            return alone[0] > 0 ? parameter * discount(strainTable.curve().amplitude(1 / alone[0]), floor) : 0;
        };
    }

    private static double discount(double strain, double floor) {
        return Math.pow(Math.min(1, strain / floor), STEEPNESS);
    }

    private boolean isClose(Plane a, Plane b) {
        return cosine(a.normal(), b.normal()) > APART && (!shear || cosine(a.direction(), b.direction()) > APART);
    }

    static double cosine(double[] a, double... b) {
        return Math.abs(a[0] * b[0] + a[1] * b[1] + a[2] * b[2]);
    }
}
