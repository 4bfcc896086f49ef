package org.striation.api.internal.strainlife;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.striation.api.internal.path.TensorAxes;
import org.striation.mechanics.plane.CriticalPlane;
import org.striation.mechanics.plane.Plane;
import org.striation.mechanics.plane.PlaneFunction;
import org.striation.mechanics.plane.PlaneSearch;

/**
 * Finds the plane of greatest damage by normal strain in an {@link IrregularHistory}. Its peaks are found on the sketch.
 * The highest are then searched for terraces, which begin where a large loop takes in another stress.
 */
record DamagePeaks(IrregularHistory history, DamageTable table) {
    private static final PlaneSearch SCAN = new PlaneSearch(30, 4);
    /** A plane of the scan is no start if a peak is closer than this. */
    private static final double NEIGHBOURING = Math.toRadians(25);

    /** Shares of the greatest damage, from which a plane of the scan, or a peak, may still lead to the greatest. */
    private static final double PROMISING = 0.5;

    private static final double CONTENDING_IN_SKETCH = 0.8;
    private static final double CONTENDING = 0.9;

    private static final double RADIUS = Math.toRadians(7);
    private static final double LAST_RADIUS = Math.toRadians(0.3);
    private static final int SOWN = 40;
    private static final int SOWN_AGAIN = 7;
    private static final int LEADERS = 3;
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    Plane criticalPlane() {
        // The scan is laid out in the axes of the strain, so that those of the model do not matter.
        Plane frame = TensorAxes.frame(history.main());
        PlaneFunction rough = history.sketch()::equivalent;
        List<CriticalPlane> scanned = ranked(
                SCAN.planes().stream()
                        .map(plane -> Plane.of(inFrame(frame, plane.normal()), inFrame(frame, plane.direction()))),
                rough);
        List<CriticalPlane> peaks = new ArrayList<>();
        for (CriticalPlane start : reaching(PROMISING, scanned).toList()) {
            if (peaks.stream().noneMatch(peak -> isNear(start, peak, NEIGHBOURING))) {
                peaks.add(SCAN.refine(rough, start.plane()));
            }
        }
        peaks.sort(Comparator.comparingDouble(CriticalPlane::value).reversed());
        List<CriticalPlane> counted = ranked(
                apart(reaching(CONTENDING_IN_SKETCH, peaks).toList(), RADIUS / 2, Integer.MAX_VALUE).stream()
                        .map(CriticalPlane::plane),
                history.loops()::equivalent);
        Stream<CriticalPlane> terraces = ranked(
                reaching(CONTENDING, counted).flatMap(peak -> terraces(peak.plane())), history.loops()::equivalent)
                .stream();
        return Stream.concat(counted.stream(), terraces)
                .max(Comparator.comparingDouble(CriticalPlane::value))
                .orElseThrow()
                .plane();
    }

    /** The best few of the planes that are sown around a peak, and then ever more closely around the best. */
    private Stream<Plane> terraces(Plane peak) {
        Sketch turns = TurningSteps.around(peak, history.loops());
        PlaneFunction damage = history.loops().tabulated(turns.stress(), turns.strain(), table)::equivalent;
        List<CriticalPlane> tried =
                new ArrayList<>(ranked(Stream.concat(Stream.of(peak), sown(peak, RADIUS, SOWN)), damage));
        double spacing = RADIUS * Math.sqrt(Math.PI / SOWN);
        int leaders = LEADERS;
        for (double radius = spacing; radius > LAST_RADIUS; radius /= 2) {
            for (CriticalPlane leader : apart(tried, radius, leaders)) {
                tried.addAll(ranked(sown(leader.plane(), radius, SOWN_AGAIN), damage));
            }
            tried.sort(Comparator.comparingDouble(CriticalPlane::value).reversed());
            leaders = Math.max(1, leaders - 1);
        }
        return apart(tried, spacing / 2, LEADERS).stream().map(CriticalPlane::plane);
    }

    /** Planes that lie evenly within an angle of one, as the seeds of a sunflower do. */
    private static Stream<Plane> sown(Plane centre, double radius, int count) {
        return IntStream.rangeClosed(1, count).mapToObj(k -> {
            double tilt = radius * Math.sqrt((double) k / count);
            // The direction is turned by a radian, so that the next round sows another pattern.
            return Plane.of(
                    inFrame(centre, tilt * Math.cos(k * GOLDEN_ANGLE), tilt * Math.sin(k * GOLDEN_ANGLE), 1),
                    inFrame(centre, Math.cos(1), Math.sin(1), 0));
        });
    }

    private static double[] inFrame(Plane frame, double... v) {
        double[] turned = new double[3];
        Arrays.setAll(turned, i -> v[0] * frame.direction()[i] + v[1] * frame.across()[i] + v[2] * frame.normal()[i]);
        return turned;
    }

    private static List<CriticalPlane> ranked(Stream<Plane> planes, PlaneFunction function) {
        return planes.map(plane -> new CriticalPlane(plane, function.at(plane)))
                .sorted(Comparator.comparingDouble(CriticalPlane::value).reversed())
                .toList();
    }

    /** Those that have a share of the damage of the first. */
    private Stream<CriticalPlane> reaching(double share, List<CriticalPlane> ranked) {
        double top = ranked.getFirst().value();
        double floor = table.curve().amplitude(1 / (share * table.curve().damage(top)));
        return ranked.stream().filter(plane -> !(plane.value() < Math.min(top, floor)));
    }

    private static List<CriticalPlane> apart(List<CriticalPlane> ranked, double angle, int most) {
        List<CriticalPlane> kept = new ArrayList<>();
        for (int k = 0; k < ranked.size() && kept.size() < most; k++) {
            CriticalPlane next = ranked.get(k);
            if (kept.stream().noneMatch(other -> isNear(next, other, angle))) {
                kept.add(next);
            }
        }
        return kept;
    }

    private static boolean isNear(CriticalPlane a, CriticalPlane b, double angle) {
        return RivalPlanes.cosine(a.plane().normal(), b.plane().normal()) > Math.cos(angle);
    }
}
