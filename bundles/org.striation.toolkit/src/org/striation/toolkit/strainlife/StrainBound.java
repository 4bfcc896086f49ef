package org.striation.toolkit.strainlife;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.striation.api.criterion.Assessor;
import org.striation.api.criterion.Calibration;
import org.striation.api.criterion.Location;
import org.striation.api.criterion.Outcome;
import org.striation.api.criterion.StaticStrength;
import org.striation.api.criterion.StrainLifeRule;
import org.striation.api.explain.Explanation;
import org.striation.mechanics.LoadPath;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.plane.Plane;
import org.striation.mechanics.plane.PlaneSearch;
import org.striation.toolkit.count.LoopCounter;

/**
 * Bounds the damage of a critical-plane strain criterion without a count, a search or the plasticity model. The strain on
 * any plane is the elastic one, whose cycles a table of the load outweighs, and what the {@link YieldEnvelope} adds. Every
 * loop is given the greatest normal stress and the greatest range of normal strain of the whole history.
 *
 * @since 1.1
 */
public final class StrainBound {
    private static final PlaneSearch SCAN = new PlaneSearch(10, 1);
    /** No plane is over 8.5° from one of the scan, and a strain falls no faster than the cosine of twice the angle. */
    private static final double BETWEEN_PLANES = 1 / Math.cos(Math.toRadians(17));

    private final LoopCounter counter;
    private final StaticStrength strength;
    private final boolean shear;
    private final ToDoubleFunction<StrainLifeRule.Loop> damage;

    private record Bounded(Assessor inner, ToDoubleFunction<Location> bound) implements Assessor {
        @Override
        public void assess(Location location, Outcome outcome) {
            inner.assess(location, outcome);
        }

        @Override
        public Assessor forBlock() {
            return new Bounded(inner.forBlock(), bound);
        }

        @Override
        public void explain(Location location, Explanation explanation) {
            inner.explain(location, explanation);
        }

        @Override
        public double damageBound(Location location) {
            return bound.applyAsDouble(location);
        }
    }

    /**
     * The bound of a criterion that adds up loops by Miner's rule.
     *
     * @param shear whether the engineering shear strain is counted; else the normal strain is
     * @param damage no less than that of any loop that exceeds the given one in none of its four numbers
     */
    public StrainBound(Calibration calibration, boolean shear, ToDoubleFunction<StrainLifeRule.Loop> damage) {
        counter = new LoopCounter(calibration);
        strength = StaticStrength.of(calibration);
        this.shear = shear;
        this.damage = damage;
    }

    /** An assessor with the bound of its rule, whose damage must not fall as any number of a loop rises. */
    public static Assessor around(Assessor assessor, StrainLifeRule rule, Calibration calibration) {
        StrainBound bound = new StrainBound(calibration, rule.countsShear(), loop -> {
            double factor = rule.strengthFactor(loop);
            return factor > 0 ? rule.curve().damage(rule.parameter(loop), factor) : Double.POSITIVE_INFINITY;
        });
        return new Bounded(assessor, bound::at);
    }

    /** The bound on the damage of one repeat; infinite if there is none, or if the location may fail statically. */
    public double at(Location location) {
        Optional<YieldEnvelope> envelope = YieldEnvelope.heed(location);
        LoadPath path = location.strain().path();
        if (!counter.isRainflow() || !path.isShared()) {
            return Double.POSITIVE_INFINITY;
        }
        StressPeaks peaks = StressPeaks.at(location);
        if (peaks.mayExceed(strength)) {
            return Double.POSITIVE_INFINITY;
        }
        RangeEnvelope cycles = path.derived(RangeEnvelope.class, shared -> RangeEnvelope.of(shared, counter));
        double[] strains = cycles.load().tensors(location.strain());
        // With an envelope the strain is Hooke's, so the stress has the same path.
        double vonMises = envelope.isPresent() ? vonMises(cycles.load().tensors(location.stress())) : 0;
        DoubleUnaryOperator normal = amplitude(greatestNormal(strains) / 2, vonMises, envelope, false);
        double across = 2 * normal.applyAsDouble(cycles.ranges()[cycles.ranges().length - 1]);
        double bound = cycles.damage(
                shear ? amplitude(greatestShear(strains), vonMises, envelope, true) : normal,
                amplitude -> damage.applyAsDouble(
                        new StrainLifeRule.Loop(amplitude, peaks.highest(), peaks.highest(), across)));
        // A loop that breaks the material at once gives a life of zero.
        return bound < 1 ? bound : Double.POSITIVE_INFINITY;
    }

    private static DoubleUnaryOperator amplitude(
            double elastic, double vonMises, Optional<YieldEnvelope> envelope, boolean ofShear) {
        return range -> elastic * range
                + envelope.map(known -> known.curve().extraStrain(known.amplitudes(vonMises * range), ofShear))
                        .orElse(0.0);
    }

    /** The root of the summed squares over the columns. The last tensor is the mean. */
    private static double vonMises(double... tensors) {
        double sum = 0;
        for (int at = 0; at + Tensors.SIZE < tensors.length; at += Tensors.SIZE) {
            sum += 3 * Tensors.j2(tensors, at);
        }
        return Math.sqrt(sum);
    }

    /** Bounds the length of the weights with which the columns make the normal strain of any plane. */
    private static double greatestNormal(double... tensors) {
        double greatest = 0;
        for (Plane plane : SCAN.planes()) {
            double sum = 0;
            for (int at = 0; at + Tensors.SIZE < tensors.length; at += Tensors.SIZE) {
                double normal = Tensors.resolve(tensors, at, plane.normal(), plane.normal());
                sum += normal * normal;
            }
            greatest = Math.max(greatest, sum);
        }
        return BETWEEN_PLANES * Math.sqrt(greatest);
    }

    /** The same for the tensor shear along any direction. */
    private static double greatestShear(double... tensors) {
        double greatest = 0;
        for (Plane plane : SCAN.planes()) {
            double sum = 0;
            double difference = 0;
            double product = 0;
            for (int at = 0; at + Tensors.SIZE < tensors.length; at += Tensors.SIZE) {
                double along = Tensors.resolve(tensors, at, plane.normal(), plane.direction());
                double across = Tensors.resolve(tensors, at, plane.normal(), plane.across());
                sum += along * along + across * across;
                difference += along * along - across * across;
                product += 2 * along * across;
            }
            greatest = Math.max(greatest, (sum + Math.sqrt(difference * difference + product * product)) / 2);
        }
        return BETWEEN_PLANES * Math.sqrt(greatest);
    }
}
