package org.striation.api.internal.strainlife;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.striation.api.count.CycleSink;
import org.striation.api.internal.count.ReversalCounter;
import org.striation.api.internal.path.TensorAxes;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.plane.Plane;

/**
 * Climbs to a plane on which the counted strain alone does most damage. Damage is convex in the ranges, so the plane that
 * sees most of its gradient is no worse than the last. One thread uses an instance.
 */
final class StrainClimb {
    private static final int SIZE = Tensors.SIZE;
    private static final int MOST_ROUNDS = 30;
    private static final double NUDGE = 1e-3;
    /** A climb has reached a known peak within so many times its resolution. */
    private static final double NEAR = 4;

    private final TensorHistory strain;
    private final double[] values;
    private final boolean shear;
    private final ReversalCounter counter;
    private final DamageTable table;
    private final double[] signal;
    private double damage;

    /**
     * The cycles of a plane.
     *
     * @param amplitude that of one cycle that does as much damage
     * @param gradient the sum of their changes of strain, each weighted by how fast its damage grows, with a norm of 1
     */
    record Count(Plane plane, double amplitude, double[] gradient) {}

    StrainClimb(PlaneLoops loops, DamageTable table) {
        strain = loops.strain();
        shear = loops.countsShear();
        counter = loops.counter();
        this.table = table;
        values = strain.values();
        signal = new double[strain.steps()];
    }

    /** The plane on which a change of strain is greatest. */
    Plane facing(double... change) {
        Plane frame = TensorAxes.frame(change);
        if (shear) {
            return TensorAxes.shearPlane(frame, 0);
        }
        double[] apart = frame.normal();
        double[] other = frame.direction();
        return Math.abs(Tensors.resolve(change, 0, apart, apart)) >= Math.abs(Tensors.resolve(change, 0, other, other))
                ? frame
                : Plane.of(other, apart);
    }

    /** Hands over the cycles of a plane. */
    void cycles(Plane plane, CycleSink sink) {
        if (shear) {
            plane.shearHistory(strain, signal);
        } else {
            plane.normalHistory(strain, signal);
        }
        counter.count(signal, sink);
    }

    Count on(Plane plane) {
        double[] gradient = new double[SIZE];
        damage = 0;
        cycles(plane, (range, _, count, start, end) -> {
            double amplitude = shear ? range : range / 2;
            double done = table.damage(amplitude, 1);
            damage += count * done;
            double slope = count * (table.damage((1 + NUDGE) * amplitude, 1) - done);
            double weight = slope / (signal[start] - signal[end]);
            for (int c = 0; c < SIZE; c++) {
                gradient[c] += weight * (values[start * SIZE + c] - values[end * SIZE + c]);
            }
        });
        double norm = Math.sqrt(Tensors.contract(gradient, 0, gradient));
        Arrays.setAll(gradient, c -> gradient[c] / norm);
        return norm > 0
                ? new Count(plane, table.curve().amplitude(1 / damage), gradient)
                : new Count(plane, 0, gradient);
    }

    /**
     * The peak above a plane. Steps along a flat ridge are short, so each that succeeds doubles the next.
     *
     * @param resolution the angle in radians below which a step ends the climb
     * @param known peaks, near which it ends too
     */
    Count from(Count start, double resolution, List<Count> known) {
        Count best = start;
        double stretch = 1;
        for (int round = 0; round < MOST_ROUNDS && best.amplitude > 0; round++) {
            Plane next = facing(best.gradient);
            if (angle(best.plane, next) < resolution / stretch || leadsTo(next, best, NEAR * resolution, known)) {
                break;
            }
            Count tried = on(stretch == 1 ? next : beyond(best.plane, next, stretch));
            if (tried.amplitude > best.amplitude) {
                best = tried;
                stretch *= 2;
            } else if (stretch > 1) {
                stretch = 1;
            } else {
                break;
            }
        }
        return best;
    }

    private boolean leadsTo(Plane next, Count last, double near, List<Count> known) {
        return known.stream().anyMatch(peak -> peak.amplitude > last.amplitude && angle(peak.plane, next) < near);
    }

    /** Four planes at an angle in radians from a peak, along the ways in which the strain may fall most slowly. */
    List<Plane> around(Count peak, double angle) {
        Plane frame = facing(peak.gradient);
        if (shear) {
            Plane axes = TensorAxes.frame(peak.gradient);
            return Stream.of(axes, Plane.of(axes.direction(), axes.normal()))
                    .flatMap(axis -> Stream.of(TensorAxes.shearPlane(axis, angle), TensorAxes.shearPlane(axis, -angle)))
                    .toList();
        }
        return IntStream.range(0, 4)
                .mapToObj(k -> frame.turned(k * Math.PI / 2))
                .map(turned -> {
                    double[] normal = new double[3];
                    Arrays.setAll(normal, i -> turned.normal()[i] + angle * turned.direction()[i]);
                    return Plane.of(normal, turned.direction());
                })
                .toList();
    }

    /** The plane so many times as far from the first as the second is. */
    private Plane beyond(Plane from, Plane to, double times) {
        double[] first = dyad(from);
        double[] second = dyad(to);
        double sign = Math.signum(Tensors.contract(first, 0, second));
        Arrays.setAll(second, c -> first[c] + times * (sign * second[c] - first[c]));
        return facing(second);
    }

    /** About the angle between two planes, in radians; it is 0 for planes that see the same strain. */
    double angle(Plane a, Plane b) {
        double[] first = dyad(a);
        double cosine = Math.abs(Tensors.contract(first, 0, dyad(b))) / Tensors.contract(first, 0, first);
        return Math.sqrt(Math.max(0, 1 - cosine));
    }

    /** The tensor whose contraction with a strain is the counted one. */
    private double[] dyad(Plane plane) {
        double[] n = plane.normal();
        double[] d = shear ? plane.direction() : n;
        double[] dyad = new double[SIZE];
        for (int i = 0; i < 3; i++) {
            dyad[i] = n[i] * d[i];
            dyad[3 + i] = (n[i] * d[(i + 1) % 3] + d[i] * n[(i + 1) % 3]) / 2;
        }
        return dyad;
    }
}
