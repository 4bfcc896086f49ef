package org.striation.toolkit.stresslife;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.striation.mechanics.plane.CriticalPlane;
import org.striation.mechanics.plane.Plane;
import org.striation.mechanics.plane.PlaneSearch;
import org.striation.mechanics.plane.RoughSearch;
import org.striation.toolkit.curves.MeanStressRule;
import org.striation.toolkit.curves.MinerSum;
import org.striation.toolkit.curves.SnCurve;
import org.striation.toolkit.path.OrthonormalLoad;

/**
 * Finds the most damaged plane of one location. It counts the planes of a 10° scan, except those whose bound shows that
 * they lie well below the best, and refines every peak that comes near it. Where the damage has steps, or a
 * short history gives it peaks side by side, a {@link RoughSearch} follows.
 */
final class DamageSearch {
    static final PlaneSearch SEARCH = new PlaneSearch(10, 0.3);

    /** The share of its stress that a maximum keeps on the nearest plane of the scan. */
    private static final double KEPT = Math.cos(2 * DamageBound.FARTHEST_FROM_SCAN);

    private static final double NEIGHBOUR = Math.cos(Math.toRadians(13));

    /** Up to so many steps, two peaks can lie within one cell of the scan and differ by over 0.2 %. */
    private static final int SHORT = 200;

    private static final int WIDTH = 6;
    private static final int WIDTH_WITH_JUMPS = 30;
    private static final int WIDTH_FOR_OTHER_COUNTERS = 100;

    private final NormalStress stress;
    private final SnCurve curve;
    private final MeanStressRule rule;
    private final double peak;
    private final double nearShare;
    private final RoughSearch rough =
            new RoughSearch(candidate -> count(candidate).damage(), false);
    private final RoughSearch continuous =
            new RoughSearch(candidate -> keep(candidate).continuousDamage(), false);
    private Plane plane = SEARCH.planes().getFirst();
    private MinerSum best;

    DamageSearch(NormalStress stress, SnCurve curve, MeanStressRule rule) {
        this.stress = stress;
        this.curve = curve;
        this.rule = rule;
        peak = stress.peak();
        nearShare = Math.pow(KEPT, curve.greatestSlope(peak));
        best = new MinerSum(curve, rule);
    }

    Plane plane() {
        return plane;
    }

    MinerSum best() {
        return best;
    }

    /** Counts a plane, and keeps it if it is the most damaged so far. */
    MinerSum offer(Plane candidate) {
        MinerSum sum = keep(candidate);
        continuous.offer(new CriticalPlane(candidate, sum.continuousDamage()));
        return sum;
    }

    private MinerSum keep(Plane candidate) {
        MinerSum sum = count(candidate);
        rough.offer(new CriticalPlane(candidate, sum.damage()));
        return sum;
    }

    private MinerSum count(Plane candidate) {
        MinerSum sum = stress.count(candidate, new MinerSum(curve, rule));
        if (sum.breaks() == best.breaks() ? sum.damage() > best.damage() : sum.breaks()) {
            best = sum;
            plane = candidate;
        }
        return sum;
    }

    void run() {
        List<CriticalPlane> counted = scan();
        counted.sort(Comparator.comparingDouble(found -> -found.value()));
        double root = 1 / curve.upper().slope();
        for (int k = 0; k < counted.size() && isNear(counted.get(k).value()); k++) {
            if (isPeak(counted, k)) {
                SEARCH.refine(
                        candidate -> Math.pow(offer(candidate).continuousDamage(), root),
                        counted.get(k).plane());
            }
        }
        OrthonormalLoad channels = stress.load().channels();
        if (!stress.counter().isRainflow() && !best.breaks()) {
            // Another counter's damage may jump wherever a small reversal vanishes, so the scan bounds no peak.
            continuous.maximum(WIDTH_FOR_OTHER_COUNTERS);
            rough.maximum(WIDTH_FOR_OTHER_COUNTERS);
            return;
        }
        if (!isNear(best.damage())) {
            return;
        }
        if (curve.hasCutOff() || hasRipples()) {
            // The continuous damage leads to the small patches on which several cycles pass the knee together.
            continuous.maximum(WIDTH_WITH_JUMPS);
            rough.maximum(WIDTH_WITH_JUMPS);
        } else if (channels.rank() > 1 && (channels.steps() <= SHORT || curve.isTabulated())) {
            rough.maximum(WIDTH);
        }
    }

    /** Whether the least cycle has an equivalent from its mean alone, so that the damage jumps where one appears. */
    private boolean hasRipples() {
        return rule.diagram()
                .filter(diagram -> Double.isInfinite(diagram.ceiling()))
                .isPresent();
    }

    private List<CriticalPlane> scan() {
        DamageBound bound = new DamageBound(stress, curve, rule, peak);
        List<CriticalPlane> bounds = new ArrayList<>(SEARCH.planes().size());
        int highest = 0;
        for (Plane candidate : SEARCH.planes()) {
            bounds.add(new CriticalPlane(candidate, bound.on(candidate)));
            highest = bounds.getLast().value() > bounds.get(highest).value() ? bounds.size() - 1 : highest;
        }
        Collections.swap(bounds, 0, highest);
        List<CriticalPlane> counted = new ArrayList<>();
        for (CriticalPlane candidate : bounds) {
            if (isNear(candidate.value())) {
                counted.add(new CriticalPlane(
                        candidate.plane(), offer(candidate.plane()).continuousDamage()));
            }
        }
        return counted;
    }

    private boolean isNear(double damage) {
        return !best.breaks() && damage > nearShare * best.damage();
    }

    private static boolean isPeak(List<CriticalPlane> highestFirst, int k) {
        double[] a = highestFirst.get(k).plane().normal();
        for (CriticalPlane higher : highestFirst.subList(0, k)) {
            double[] b = higher.plane().normal();
            if (Math.abs(a[0] * b[0] + a[1] * b[1] + a[2] * b[2]) > NEIGHBOUR) {
                return false;
            }
        }
        return true;
    }
}
