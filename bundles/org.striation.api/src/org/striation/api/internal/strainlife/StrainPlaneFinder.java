package org.striation.api.internal.strainlife;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.striation.api.internal.path.PathOutline;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.plane.CriticalPlane;
import org.striation.mechanics.plane.Plane;
import org.striation.mechanics.plane.PlaneFunction;
import org.striation.mechanics.plane.PlaneSearch;
import org.striation.mechanics.plane.RoughSearch;
import org.striation.mechanics.plasticity.StrainLifeCurve;
import org.striation.mechanics.plasticity.TensorSpread;

/** Finds the critical plane of a strain-life criterion. */
public final class StrainPlaneFinder {
    /** Three angles are scanned, each at the cost of a count, so the scan is coarser and more peaks are refined. */
    private static final PlaneSearch WITH_DIRECTION = new PlaneSearch(15, 0.05).withDirection();

    /** A peak ties with the highest if it reaches this share of it. */
    static final double TIE = 0.9999;

    /** A history of more steps, with one loop on every plane, is taken for a smooth curve. */
    private static final int MOST_CORNERS = 32;

    /** The width of a search times the steps: among many loops, the step that one of them makes counts for less. */
    private static final int EFFORT = 32_000;

    private static final int WIDEST = 500;
    private static final int NARROWEST = 30;

    /** With one angle fewer, or without steps, a search may be narrower by this factor. */
    private static final int EASIER = 10;

    /** The most by which small cycles are taken to have raised the strain on one plane above that on another. */
    private static final double WIDEST_BAND = 0.15;

    private final boolean shear;
    private final boolean byDamage;
    private final StrainLifeCurve strainCurve;
    private final DamageTable table;
    private final DamageTable strainTable;

    /**
     * The critical plane.
     *
     * @param rivalry the damage parameter on a plane from which a small cycle may have moved it, over its own; at least 1
     */
    public record Choice(Plane plane, double rivalry) {}

    /**
     * @param byDamage whether the whole parameter decides, or the counted strain alone
     * @param strainCurve the curve of the counted strain
     */
    public StrainPlaneFinder(LoopRule rule, boolean byDamage, StrainLifeCurve strainCurve) {
        shear = rule.countsShear();
        this.byDamage = byDamage;
        this.strainCurve = strainCurve;
        table = new DamageTable(rule.curve());
        strainTable = new DamageTable(strainCurve);
    }

    public Choice criticalPlane(PlaneLoops loops) {
        // A shear loop takes in another normal stress whenever it breaks up, so even a long history has high steps.
        Optional<IrregularHistory> irregular =
                shear && byDamage ? Optional.empty() : IrregularHistory.of(loops, table, strainTable);
        return irregular
                .flatMap(history -> byDamage
                        ? Optional.of(new Choice(new DamagePeaks(history, table).criticalPlane(), 1))
                        : new StrainPeaks(history, strainTable).criticalPlane())
                .orElseGet(() -> searched(loops.strain(), loops));
    }

    /** Only that part of a small cycle which leaves the line of the path can move the plane. */
    static double band(double rippleShare, double width) {
        return Math.min(WIDEST_BAND, 2 * Math.min(rippleShare, width));
    }

    private Choice searched(TensorHistory strain, PlaneLoops loops) {
        TensorSpread spread = shear ? TensorSpread.ofDeviator(strain) : new TensorSpread(strain);
        if (spread.rank() <= 1) {
            return new Choice(spread.rank() == 0 ? Plane.ofNormal(1, 0, 0) : proportional(spread, loops), 1);
        }
        PlaneSearch search = shear ? WITH_DIRECTION : PlaneSearch.STANDARD;
        int steps = strain.steps();
        if (byDamage) {
            return new Choice(nonProportional(search, loops::equivalent, steps, loops), 1);
        }
        RivalPlanes rivals = new RivalPlanes(plane -> loops.equivalentStrain(plane, strainCurve), shear);
        Plane plane = nonProportional(search, rivals::at, steps, loops);
        if (loops.rippleShare() < 1 - TIE) {
            return new Choice(plane, 1);
        }
        double band = band(loops.rippleShare(), new PathOutline(strain.values()).width());
        double rivalry = rivals.greatestDamage(band, search, loops::equivalent) / loops.equivalent(plane);
        return new Choice(plane, rivalry > 1 ? rivalry : 1);
    }

    private Plane nonProportional(PlaneSearch search, PlaneFunction function, int steps, PlaneLoops loops) {
        int width = Math.clamp(EFFORT / steps, NARROWEST, WIDEST) / (shear && byDamage ? 1 : EASIER);
        RoughSearch rough = new RoughSearch(function, shear);
        CriticalPlane best = byDamage
                ? climbed(search, rough::at, search.maximum(rough::at).plane())
                : search.maximum(rough::at, loops::equivalent);
        if (steps > MOST_CORNERS && !loops.hasSeenSeveral()) {
            return moreDamaging(Stream.of(best.plane()), loops::equivalent);
        }
        List<CriticalPlane> peaks = new ArrayList<>(
                byDamage ? List.of(search.refine(function, rough.maximum(width).plane())) : rough.peaks(width));
        peaks.add(best);
        double floor =
                TIE * peaks.stream().mapToDouble(CriticalPlane::value).max().orElseThrow();
        return moreDamaging(
                peaks.stream().filter(peak -> !(peak.value() < floor)).map(CriticalPlane::plane), loops::equivalent);
    }

    /** Under proportional strain the shear keeps its direction, and every plane sees the same signal, only scaled. */
    private Plane proportional(TensorSpread spread, PlaneLoops loops) {
        PlaneSearch search = PlaneSearch.STANDARD;
        UnaryOperator<Plane> aimed = shear ? spread::turnedToGreatestShear : UnaryOperator.identity();
        PlaneFunction damage = plane -> loops.equivalent(aimed.apply(plane));
        if (byDamage) {
            return aimed.apply(
                    climbed(search, damage, aimed.apply(search.maximum(damage).plane()))
                            .plane());
        }
        PlaneFunction strain =
                shear ? spread::greatestShear : plane -> spread.amplitude(plane.normal(), plane.normal());
        return moreDamaging(Stream.of(aimed.apply(search.maximum(strain, damage).plane())), damage);
    }

    /** The higher of the maxima above a plane and above its conjugate. */
    private CriticalPlane climbed(PlaneSearch search, PlaneFunction damage, Plane plane) {
        return withConjugate(plane, shear)
                .map(start -> search.refine(damage, start))
                .max(Comparator.comparingDouble(CriticalPlane::value))
                .orElseThrow();
    }

    private Plane moreDamaging(Stream<Plane> planes, PlaneFunction damage) {
        return planes.flatMap(plane -> withConjugate(plane, shear))
                .max(Comparator.comparingDouble(damage::at))
                .orElseThrow();
    }

    /** A shear strain is the same on the plane whose normal is its direction. */
    static Stream<Plane> withConjugate(Plane plane, boolean shear) {
        return shear ? Stream.of(plane, Plane.of(plane.direction(), plane.normal())) : Stream.of(plane);
    }
}
