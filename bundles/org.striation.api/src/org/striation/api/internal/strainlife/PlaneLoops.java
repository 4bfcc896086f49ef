package org.striation.api.internal.strainlife;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import org.striation.api.count.CycleSink;
import org.striation.api.internal.count.CycleExtremes;
import org.striation.api.internal.count.ReversalCounter;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.plane.Plane;
import org.striation.mechanics.plasticity.StrainLifeCurve;

/** Counts the loops of one location on any plane, and sums their damage. One thread uses an instance. */
public final class PlaneLoops {
    /** More than any curve gives to a cycle that is borne at all. */
    private static final double BROKEN = 1e3;
    /** The share of the strain that keeps a search going where nothing does damage. */
    private static final double TRACE = 1e-9;
    /** A cycle is small below this share of the largest on its plane. */
    static final double SMALL = 1 / 3.0;

    private final LoopRule rule;
    private final DoubleBinaryOperator damages;
    private final boolean followsStrain;
    private final ReversalCounter counter;
    private final TensorHistory stress;
    private final TensorHistory strain;
    private final double[] counted;
    private final double[] normalStress;
    private final double[] normalStrain;
    private final CycleExtremes stresses;
    private final CycleExtremes strains;
    private double[] ranges;
    private double sum;
    private double ripple;
    private double largest;
    private double largestOfAll;
    private int loops;
    private boolean several;

    /** Takes each loop with the mean of its counted strain, its count, and the damage of one whole cycle. */
    public interface Sink {
        void loop(StrainLoop loop, double mean, double count, double damage);
    }

    public PlaneLoops(LoopRule rule, ReversalCounter counter, TensorHistory stress, TensorHistory strain) {
        this(rule, rule.curve()::damage, rule.countsShear(), counter, stress, strain);
    }

    /**
     * @param damages from the parameter and the strength factor of a loop to its damage
     * @param followsStrain whether the normal strain is followed beside the counted one
     */
    private PlaneLoops(
            LoopRule rule,
            DoubleBinaryOperator damages,
            boolean followsStrain,
            ReversalCounter counter,
            TensorHistory stress,
            TensorHistory strain) {
        this.rule = rule;
        this.damages = damages;
        this.followsStrain = followsStrain;
        this.counter = counter;
        this.stress = stress;
        this.strain = strain;
        counted = new double[strain.steps()];
        ranges = new double[1];
        normalStress = new double[counted.length];
        normalStrain = followsStrain ? new double[counted.length] : counted;
        stresses = counter.extremes(counted, normalStress);
        strains = followsStrain ? counter.extremes(counted, normalStrain) : stresses;
    }

    /** The loops of any histories under the same rule, for a search. Their damage comes from a table. */
    PlaneLoops tabulated(TensorHistory otherStress, TensorHistory otherStrain, DamageTable table) {
        return new PlaneLoops(rule, table::damage, followsStrain && readsStrain(), counter, otherStress, otherStrain);
    }

    /** Whether any trial loop, from harmless to breaking, changes with its range of normal strain. */
    private boolean readsStrain() {
        return DoubleStream.of(1e-4, 1e-3, 1e-2, 1e-1).anyMatch(amplitude -> {
            StrainLoop without = new StrainLoop(amplitude, 100, -50, 0);
            StrainLoop with = new StrainLoop(amplitude, 100, -50, amplitude);
            return rule.parameter(with) != rule.parameter(without)
                    || rule.strengthFactor(with) != rule.strengthFactor(without);
        });
    }

    boolean countsShear() {
        return rule.countsShear();
    }

    TensorHistory stress() {
        return stress;
    }

    TensorHistory strain() {
        return strain;
    }

    ReversalCounter counter() {
        return counter;
    }

    /** The damage of one repeat. */
    public double damage(Plane plane, Sink sink) {
        plane.normalHistory(stress, normalStress);
        if (followsStrain) {
            plane.normalHistory(strain, normalStrain);
            strains.reset();
        }
        stresses.reset();
        return count(plane, (range, mean, count, start, end) -> {
            stresses.follow(start, end);
            double across = range;
            if (followsStrain) {
                strains.follow(start, end);
                across = strains.high() - strains.low();
            }
            StrainLoop loop = new StrainLoop(amplitude(range), stresses.high(), stresses.low(), across);
            double factor = rule.strengthFactor(loop);
            double damage = factor > 0 ? damages.applyAsDouble(rule.parameter(loop), factor) : BROKEN;
            largest = Math.max(largest, range);
            sum += count * damage;
            loops++;
            sink.loop(loop, 2 * amplitude(mean), count, damage);
        });
    }

    /** The damage of one repeat, as the parameter of one cycle that does as much. */
    public double equivalent(Plane plane) {
        return equivalent(plane, (_, _, _, _) -> {});
    }

    double equivalent(Plane plane, Sink sink) {
        double damage = damage(plane, sink);
        return damage > 0 ? rule.curve().amplitude(1 / damage) : TRACE * largest;
    }

    /** The amplitude of one cycle that does as much damage as the counted strain alone, on a curve of that strain. */
    double equivalentStrain(Plane plane, StrainLifeCurve curve) {
        double damage = count(plane, (range, _, count, _, _) -> {
            sum += count * curve.damage(amplitude(range));
            largest = Math.max(largest, range);
            ranges = loops < ranges.length ? ranges : Arrays.copyOf(ranges, 2 * loops);
            ranges[loops] = range;
            loops++;
        });
        for (int loop = 0; loop < loops; loop++) {
            ripple = ranges[loop] < SMALL * largest ? Math.max(ripple, ranges[loop]) : ripple;
        }
        largestOfAll = Math.max(largestOfAll, largest);
        return damage > 0 ? curve.amplitude(1 / damage) : 0;
    }

    private double count(Plane plane, CycleSink sink) {
        if (rule.countsShear()) {
            plane.shearHistory(strain, counted);
        } else {
            plane.normalHistory(strain, counted);
        }
        sum = 0;
        largest = 0;
        loops = 0;
        counter.count(counted, sink);
        several |= loops > 1;
        return sum;
    }

    /** Whether any plane so far has had more than one loop. */
    boolean hasSeenSeveral() {
        return several;
    }

    /** The greatest small cycle that {@link #equivalentStrain} has met, as a share of the greatest cycle. */
    double rippleShare() {
        return ripple > 0 ? ripple / largestOfAll : 0;
    }

    /** The range of a tensor shear strain is the amplitude of the engineering one. */
    private double amplitude(double range) {
        return rule.countsShear() ? range : range / 2;
    }
}
