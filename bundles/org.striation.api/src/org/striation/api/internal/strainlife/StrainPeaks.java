package org.striation.api.internal.strainlife;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.striation.api.internal.path.PathOutline;
import org.striation.api.internal.path.TensorAxes;
import org.striation.api.internal.strainlife.StrainClimb.Count;
import org.striation.api.internal.strainlife.StrainPlaneFinder.Choice;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.internal.tensor.DeviatorHistory;
import org.striation.mechanics.plane.CriticalPlane;
import org.striation.mechanics.plane.Plane;
import org.striation.mechanics.plane.PlaneFunction;
import org.striation.mechanics.plane.PlaneSearch;

/**
 * Finds the plane on which the counted strain alone does most damage in an {@link IrregularHistory}. Its peaks are found on
 * the sketch, and the highest are climbed on the whole history. For one thread and one location.
 */
final class StrainPeaks {
    private static final PlaneSearch RIVAL_WITH_DIRECTION = new PlaneSearch(15, 1).withDirection();
    private static final PlaneSearch RIVAL = new PlaneSearch(15, 1);

    /** The share of the highest by which a peak of the sketch may still be the highest of the history. */
    private static final double CONTENDING = 0.98;

    private static final double SHORTEST_CHORD = 0.6;
    private static final double STARTS_APART = Math.toRadians(15);
    private static final int MOST_STARTS = 8;
    private static final double COARSE = Math.toRadians(0.7);
    private static final double FINE = Math.toRadians(0.03);
    private static final double DISTINCT = Math.toRadians(2);
    private static final double SAME = Math.toRadians(0.2);
    private static final double PROBE = Math.toRadians(2.5);
    private static final Comparator<Count> HIGHEST_FIRST =
            Comparator.comparingDouble(Count::amplitude).reversed();

    /** If two principal values of the gradient are closer than this share of its range, a cone of planes may tie. */
    private static final double CONE = 3e-3;

    private final IrregularHistory history;
    private final boolean shear;
    private final DamageTable strainTable;
    private final StrainClimb whole;
    private final StrainClimb sketchClimb;

    StrainPeaks(IrregularHistory history, DamageTable strainTable) {
        this.history = history;
        this.strainTable = strainTable;
        shear = history.loops().countsShear();
        whole = new StrainClimb(history.loops(), strainTable);
        sketchClimb = new StrainClimb(history.sketch(), strainTable);
    }

    /** Empty if a whole family of planes may tie. */
    Optional<Choice> criticalPlane() {
        TensorHistory strain = history.sketch().strain();
        double[] values = (shear ? DeviatorHistory.of(strain) : strain).values();
        PathOutline outline = new PathOutline(values);
        List<Count> tried = starts(whole.facing(history.main()), values, outline);
        List<Count> rough = new ArrayList<>();
        for (Count start : tried) {
            rough.add(sketchClimb.from(start, COARSE, rough));
        }
        rough.sort(HIGHEST_FIRST);
        List<Count> peaks = peaks(distinct(rough, CONTENDING));
        List<Count> tying = distinct(peaks, StrainPlaneFinder.TIE);
        if (tying.size() > 2 || TensorAxes.gap(peaks.getFirst().gradient()) < CONE) {
            return Optional.empty();
        }
        CriticalPlane best = byDamage(tying, history.loops()::equivalent).getFirst();
        double band = StrainPlaneFinder.band(history.ripple(), outline.width());
        tried.addAll(rough);
        tried.sort(HIGHEST_FIRST);
        PlaneFunction within = RivalPlanes.discounted(
                history.sketch(), strainTable, (1 - band) * rough.getFirst().amplitude());
        PlaneFunction counted = RivalPlanes.discounted(
                history.loops(), strainTable, (1 - band) * peaks.getFirst().amplitude());
        Plane start = byDamage(distinct(tried, 1 - band), within).getFirst().plane();
        double rivalry = counted.at((shear ? RIVAL_WITH_DIRECTION : RIVAL)
                        .refine(within, start)
                        .plane())
                / best.value();
        return Optional.of(new Choice(best.plane(), rivalry > 1 ? rivalry : 1));
    }

    /**
     * The peaks of the whole history, the highest first. Where a loop turns at another step, the strain has a crease, so
     * a flat top bears several peaks about a degree apart.
     */
    private List<Count> peaks(List<Count> rough) {
        List<Count> peaks = new ArrayList<>();
        rough.forEach(peak -> peaks.add(whole.from(whole.on(peak.plane()), FINE, peaks)));
        peaks.sort(HIGHEST_FIRST);
        List<Count> probed = new ArrayList<>();
        while (probed.stream()
                .allMatch(other -> whole.angle(other.plane(), peaks.getFirst().plane()) > SAME)) {
            probed.add(peaks.getFirst());
            whole.around(probed.getLast(), PROBE).forEach(plane -> peaks.add(whole.from(whole.on(plane), FINE, peaks)));
            peaks.sort(HIGHEST_FIRST);
        }
        return peaks;
    }

    /** The planes that face the strain's greatest variance and its long chords, counted on the sketch. */
    private List<Count> starts(Plane main, double[] values, PathOutline outline) {
        double least = SHORTEST_CHORD * SHORTEST_CHORD * outline.distanceSquared(outline.from(), outline.to());
        List<double[]> chords = new ArrayList<>();
        for (int from : outline.points()) {
            for (int to : outline.points()) {
                if (from < to && outline.distanceSquared(from, to) >= least) {
                    double[] chord = new double[Tensors.SIZE];
                    Arrays.setAll(chord, c -> values[to * Tensors.SIZE + c] - values[from * Tensors.SIZE + c]);
                    chords.add(chord);
                }
            }
        }
        chords.sort(Comparator.comparingDouble(chord -> -Tensors.contract(chord, 0, chord)));
        List<Count> starts = new ArrayList<>(List.of(sketchClimb.on(main)));
        for (int k = 0; k < chords.size() && starts.size() < MOST_STARTS; k++) {
            Plane plane = whole.facing(chords.get(k));
            if (starts.stream().allMatch(other -> whole.angle(other.plane(), plane) > STARTS_APART)) {
                starts.add(sketchClimb.on(plane));
            }
        }
        return starts;
    }

    /** Of counts by falling amplitude, those that reach a share of the first and lie apart. */
    private List<Count> distinct(List<Count> counts, double share) {
        List<Count> kept = new ArrayList<>();
        for (Count count : counts) {
            if (count.amplitude() >= share * counts.getFirst().amplitude()
                    && kept.stream().allMatch(other -> whole.angle(other.plane(), count.plane()) > DISTINCT)) {
                kept.add(count);
            }
        }
        return kept;
    }

    /** The planes of some counts and their conjugates, by falling damage. */
    private List<CriticalPlane> byDamage(List<Count> counts, PlaneFunction damage) {
        return counts.stream()
                .flatMap(count -> StrainPlaneFinder.withConjugate(count.plane(), shear))
                .map(plane -> new CriticalPlane(plane, damage.at(plane)))
                .sorted(Comparator.comparingDouble(CriticalPlane::value).reversed())
                .toList();
    }
}
