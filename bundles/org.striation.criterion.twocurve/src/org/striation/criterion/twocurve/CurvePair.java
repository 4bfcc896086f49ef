package org.striation.criterion.twocurve;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.striation.api.criterion.Outcome;
import org.striation.toolkit.curves.SnCurve;

/**
 * The fully reversed curves in tension and torsion, and their blend tension^x × torsion^(1 − x). Both are tabulated in
 * logarithms at the same lives, among which are all their corners, so an S-N curve is held exactly.
 */
final class CurvePair implements RatedCycles.Severity {
    /** The damage of a cycle that breaks the part in its first half. */
    static final double ONE_REVERSAL = 2;

    /** Beyond this life the curves are straight. */
    private static final double LONGEST = 1e16;

    /** The step in ln N on a strain-life curve, which keeps its lives to 0.1 %. */
    private static final double STEP = 0.15;

    private static final double SAME_LIFE = 1e-6;
    private static final double PARALLEL = 1e-6;

    /** For a bound, blends are rounded up to so many steps between torsion and tension. */
    private static final int BLENDS = 16;

    private final double[] lives;
    private final double[] tension;
    private final double[] torsion;
    private final SnCurve elasticTension;

    /** The least level up to each life, of the blends up to each of their steps. */
    private final double[][] weakest;

    private CurvePair(
            SnCurve axial, DoubleUnaryOperator inTension, SnCurve shear, DoubleUnaryOperator inTorsion, double step) {
        elasticTension = axial;
        double first = -Math.log(ONE_REVERSAL);
        double last = Math.log(LONGEST);
        DoubleStream corners = Stream.of(axial, shear)
                .flatMapToDouble(SnCurve::logCorners)
                .filter(life -> life > first && life < last);
        double[] all = DoubleStream.concat(
                        DoubleStream.iterate(first, life -> life < last + 2 * step, life -> life + step), corners)
                .sorted()
                .toArray();
        lives = IntStream.range(0, all.length)
                .filter(i -> i == 0 || all[i] - all[i - 1] > SAME_LIFE)
                .mapToDouble(i -> all[i])
                .toArray();
        tension = tabulated(axial, inTension);
        torsion = tabulated(shear, inTorsion);
        weakest = new double[2 * BLENDS + 1][];
        Arrays.setAll(weakest, i -> weakest((double) i / BLENDS));
    }

    static CurvePair elastic(SnCurve axial, SnCurve shear) {
        return new CurvePair(axial, stress -> stress, shear, stress -> Math.sqrt(3) * stress, Math.log(LONGEST));
    }

    /** Each function gives the amplitude of deviatoric strain from the stress on its elastic line. */
    static CurvePair plastic(
            SnCurve axial, DoubleUnaryOperator inTension, SnCurve shear, DoubleUnaryOperator inTorsion) {
        return new CurvePair(axial, inTension, shear, inTorsion, STEP);
    }

    private double[] tabulated(SnCurve curve, DoubleUnaryOperator amplitude) {
        return Arrays.stream(lives)
                .map(life -> Math.log(amplitude.applyAsDouble(curve.strength(Math.exp(life)))))
                .toArray();
    }

    private double[] weakest(double blend) {
        double[] levels = new double[lives.length];
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < lives.length; i++) {
            least = Math.min(least, Math.min(level(0, i), level(blend, i)));
            levels[i] = least;
        }
        return levels;
    }

    /** The slope k of the elastic line in tension, above its knee. */
    double elasticSlope() {
        return elasticTension.upper().slope();
    }

    /** The life at the knee in tension; infinite if there is none. */
    double kneeLife() {
        return 1 / elasticTension.upper().damage(elasticTension.knee());
    }

    /** Whether small cycles may do less damage than the slope above the knee says. */
    boolean bends() {
        return elasticTension.isTabulated() || elasticTension.lower().slope() > elasticSlope();
    }

    /** The damage of one cycle above which a table is extrapolated; infinite if there is none. */
    double topDamage() {
        return elasticTension.isTabulated() ? elasticTension.damage(elasticTension.top()) : Double.POSITIVE_INFINITY;
    }

    /** No blend up to this one has a shorter ln N at an amplitude. The lower edge of straight lines lies above its chords. */
    double shortestLogLife(double amplitude, double blend) {
        double[] levels = weakest[(int) Math.ceil(blend * BLENDS)];
        double level = Math.log(amplitude);
        int low = 0;
        int high = lives.length - 1;
        if (level >= levels[low] || level <= levels[high]) {
            return Math.min(logLife(amplitude, 0), logLife(amplitude, blend));
        }
        while (high - low > 1) {
            int middle = low + high >>> 1;
            if (levels[middle] > level) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return lives[low] + (lives[high] - lives[low]) * (levels[low] - level) / (levels[low] - levels[high]);
    }

    /** The damage 1 / N of one cycle. No blend beyond tension is stronger than tension itself. */
    @Override
    public double of(double amplitude, double blend) {
        return Math.min(Math.exp(-logLife(amplitude, blend)), Outcome.FAILED);
    }

    /** Only curves that end parallel have one. */
    @Override
    public double advantage(double blend) {
        int last = lives.length - 1;
        if (Math.abs(fall(0, 1) - fall(1, 1)) > PARALLEL || Math.abs(fall(0, last) - fall(1, last)) > PARALLEL) {
            return Double.POSITIVE_INFINITY;
        }
        double most = 0;
        for (int i = 0; i <= last; i++) {
            most = Math.max(most, level(blend, i) - weakest[2 * BLENDS][i]);
        }
        return Math.exp(most);
    }

    private double logLife(double amplitude, double blend) {
        if (!(amplitude > 0)) {
            return Double.POSITIVE_INFINITY;
        }
        double level = Math.log(amplitude);
        return blend > 1 ? Math.min(firstCrossing(level, blend), crossing(level, 1)) : crossing(level, blend);
    }

    /** The amplitude at which the life is so many cycles, for plots. */
    double strength(double cycles, double blend) {
        double life = Math.log(cycles);
        double least = Double.POSITIVE_INFINITY;
        int i = 1;
        while (i < lives.length - 1 && lives[i] < life) {
            least = Math.min(least, level(blend, i));
            i++;
        }
        double ahead = (lives[i] - life) / (lives[i] - lives[i - 1]);
        double found = Math.exp(Math.min(least, level(blend, i) + ahead * fall(blend, i)));
        return blend > 1 ? Math.min(found, strength(cycles, 1)) : found;
    }

    /** Between the two curves the blend falls throughout. */
    private double crossing(double level, double blend) {
        int low = 0;
        int high = lives.length - 1;
        while (high - low > 1) {
            int middle = low + high >>> 1;
            if (level(blend, middle) > level) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return lifeOn(high, level, blend);
    }

    /** Beyond them it may rise again, and its running minimum holds. */
    private double firstCrossing(double level, double blend) {
        int i = 1;
        while (i < lives.length - 1 && level(blend, i) > level) {
            i++;
        }
        return lifeOn(i, level, blend);
    }

    /** ln N on the segment that ends at an index. The first and the last go on without end. */
    private double lifeOn(int end, double level, double blend) {
        double drop = level(blend, end - 1) - level;
        double fall = fall(blend, end);
        if (fall > 0) {
            return lives[end - 1] + (lives[end] - lives[end - 1]) * drop / fall;
        }
        return drop > 0 ? Double.POSITIVE_INFINITY : lives[end - 1];
    }

    private double fall(double blend, int end) {
        return level(blend, end - 1) - level(blend, end);
    }

    private double level(double blend, int i) {
        return torsion[i] + blend * (tension[i] - torsion[i]);
    }
}
