package org.striation.toolkit.spectra;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.special.Gamma;
import org.striation.toolkit.curves.MeanStressRule;
import org.striation.toolkit.curves.SnCurve;

/**
 * The damage of one cycle against its amplitude in MPa, at a static mean, and its average over random amplitudes.
 * Immutable. Make it once for a curve; {@link #under} and {@link #times} are cheap enough for each location.
 *
 * @since 1.1
 */
public final class CycleDamage {
    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(8, 0, 1);
    private static final int PIECES = 10;
    private static final int HALVINGS = 40;
    private static final double ROOT2 = Math.sqrt(2);
    private static final double STEP = 1e-4;

    /** The damage of a cycle that breaks the part in its first half. */
    private static final double ONE_REVERSAL = 2;

    /** A density has fallen by e to this power where its integral ends; also the steepest slope that is followed. */
    private static final double TAIL = 40;

    private final DoubleUnaryOperator curve;
    private final PowerSegments segments;
    private final double factor;
    private final MeanStressRule rule;
    private final double mean;

    private CycleDamage(
            DoubleUnaryOperator curve, PowerSegments segments, double factor, MeanStressRule rule, double mean) {
        this.curve = curve;
        this.segments = segments;
        this.factor = factor;
        this.rule = rule;
        this.mean = mean;
    }

    /** The damage on a curve, without a mean. */
    public static CycleDamage of(SnCurve curve) {
        // The steep low-cycle line would let amplitudes that never occur decide the average.
        double most = Double.isFinite(curve.lowCycleAmplitude()) ? ONE_REVERSAL : Double.POSITIVE_INFINITY;
        DoubleStream bends = DoubleStream.concat(curve.logCorners().map(Math::exp), DoubleStream.of(1 / most))
                .filter(cycles -> cycles > 0 && Double.isFinite(cycles))
                .map(curve::strength);
        return of(
                amplitude -> Math.min(most, curve.damage(amplitude)),
                DoubleStream.concat(bends, DoubleStream.of(curve.knee())).toArray());
    }

    /**
     * The damage on any curve that is straight on log-log axes, or zero, between its corners.
     *
     * @param damage 1 / N at an amplitude in MPa; it never falls as the amplitude rises
     * @param corners the amplitudes at which it bends or jumps, in any order
     */
    public static CycleDamage of(DoubleUnaryOperator damage, double... corners) {
        return new CycleDamage(damage, new PowerSegments(damage, corners), 1, MeanStressRule.NONE, 0);
    }

    /** The damage of cycles about a static mean in MPa, which replaces any mean given before. */
    public CycleDamage under(MeanStressRule otherRule, double otherMean) {
        return new CycleDamage(curve, segments, factor, otherRule, otherMean);
    }

    /** The damage of cycles whose amplitudes are first multiplied by a positive factor. The mean stays. */
    public CycleDamage times(double more) {
        return new CycleDamage(curve, segments, factor * more, rule, mean);
    }

    /** The fully reversed amplitude that is read on the curve for an amplitude, both in MPa. */
    public double equivalent(double amplitude) {
        return amplitude > 0 ? rule.equivalent(factor * amplitude, mean) : 0;
    }

    /** The damage of one cycle, 1 / N; infinite where the mean alone breaks the material. */
    public double at(double amplitude) {
        double equivalent = equivalent(amplitude);
        return Double.isInfinite(equivalent) ? equivalent : curve.applyAsDouble(equivalent);
    }

    /** The mean damage of a cycle of a narrow-band Gaussian stress of this RMS, whose amplitudes follow Rayleigh. */
    public double rayleigh(double rms) {
        return expected(ROOT2 * rms, 2, 1);
    }

    /** The slope that acts at this RMS: that of {@link #rayleigh} on log-log axes. It is 40 where there is no damage. */
    public double slope(double rms) {
        if (segments.isStraight() && isProportional()) {
            return segments.greatestSlope();
        }
        double slope = Math.log(rayleigh(rms * (1 + STEP)) / rayleigh(rms)) / Math.log1p(STEP);
        return Double.isFinite(slope) ? Math.max(1, slope) : TAIL;
    }

    /** The mean damage of amplitudes a for which (a / scale)^power has a gamma distribution of this shape. */
    double expected(double scale, double power, double shape) {
        double equivalent = equivalent(scale);
        if (!(scale > 0) || Double.isInfinite(equivalent)) {
            return equivalent;
        }
        if (isProportional()) {
            return segments.expected(equivalent, power, shape);
        }
        double end = Math.pow(TAIL + 2 * (shape + steepest() / power), 1 / power);
        double constant = power / scale / Gamma.gamma(shape);
        return integral(0, scale * end, amplitude -> {
            double x = amplitude / scale;
            return constant * Math.pow(x, power * shape - 1) * Math.exp(-Math.pow(x, power));
        });
    }

    double steepest() {
        return Math.min(TAIL, segments.greatestSlope());
    }

    /** Whether the mean only multiplies each amplitude. */
    private boolean isProportional() {
        return switch (rule.kind()) {
            case NONE, GOODMAN, MORROW, GERBER -> true;
            case WALKER, FKM, HAIGH -> mean == 0;
        };
    }

    /** The integral of damage times a smooth density, in pieces that end wherever the damage bends. */
    double integral(double low, double high, DoubleUnaryOperator density) {
        double[] corners = segments.corners();
        double[] edges = new double[PIECES + 2 + corners.length];
        for (int i = 0; i <= PIECES; i++) {
            edges[i] = low + (high - low) * i / PIECES;
        }
        edges[PIECES + 1] = Math.clamp(Math.abs(mean) / factor, low, high);
        for (int i = 0; i < corners.length; i++) {
            edges[PIECES + 2 + i] = amplitudeOf(corners[i], low, high);
        }
        Arrays.sort(edges);
        double sum = 0;
        for (int piece = 1; piece < edges.length; piece++) {
            double width = edges[piece] - edges[piece - 1];
            for (int i = 0; width > 0 && i < GAUSS.getNumberOfPoints(); i++) {
                double amplitude = edges[piece - 1] + width * GAUSS.getPoint(i);
                double weight = width * GAUSS.getWeight(i) * density.applyAsDouble(amplitude);
                sum += weight > 0 ? weight * at(amplitude) : 0;
            }
        }
        return sum;
    }

    /** The amplitude within a range that has this equivalent, or else the start of the range. */
    private double amplitudeOf(double wanted, double low, double high) {
        if (equivalent(low) >= wanted || equivalent(high) <= wanted) {
            return low;
        }
        double below = low;
        double step = high - low;
        for (int i = 0; i < HALVINGS; i++) {
            step /= 2;
            below += equivalent(below + step) < wanted ? step : 0;
        }
        return below;
    }
}
