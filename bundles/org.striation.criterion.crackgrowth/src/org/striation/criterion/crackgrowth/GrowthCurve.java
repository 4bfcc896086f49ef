package org.striation.criterion.crackgrowth;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * A crack's size against its life, by Runge and Kutta's rule. The variable is ln a + ln c, which rises whichever of the two
 * grows, so the work does not depend on the life.
 */
record GrowthCurve(List<GrowthCurve.Point> points, Ending ending) {
    private static final double LONGEST_STEP = 0.08;
    private static final double SHORTEST_STEP = 1e-5;
    /** How closely the end is found, as a share of the size. */
    private static final double AT_END = 1e-8;
    /** The midpoint rule may differ by this share of the life so far. Only a kink or a threshold makes it do so. */
    private static final double TOLERANCE = 2e-4;

    /** Sizes in mm, after so many repeats. */
    record Point(double depth, double halfLength, double repeats) {
        private Point moved(Slope slope, double step) {
            return new Point(
                    depth * Math.exp(step * slope.share()),
                    halfLength * Math.exp(step * (1 - slope.share())),
                    repeats + step * slope.repeats());
        }
    }

    /** The share of the variable that goes to the depth, and the repeats that it takes, which are infinite at arrest. */
    private record Slope(double share, double repeats) {
        static Slope at(Front front, Point point) {
            double a = point.depth();
            double c = point.halfLength();
            double deepening = front.deepening(a, c) / a;
            double sum = deepening + (c == 0 ? 0 : front.lengthening(a, c) / c);
            return new Slope(sum > 0 ? deepening / sum : 1, 1 / sum);
        }
    }

    static GrowthCurve of(Front front) {
        Point point = new Point(front.crack().depth(), front.crack().halfLength(), 0);
        List<Point> points = new ArrayList<>(List.of(point));
        Optional<Ending> ending = front.ending(point.depth(), point.halfLength());
        Slope first = Slope.at(front, point);
        double step = LONGEST_STEP;
        boolean nearEnd = false;
        while (ending.isEmpty() && Double.isFinite(first.repeats())) {
            Slope second = Slope.at(front, point.moved(first, step / 2));
            Slope third = Slope.at(front, point.moved(second, step / 2));
            Slope fourth = Slope.at(front, point.moved(third, step));
            Slope mean = new Slope(
                    (first.share() + 2 * (second.share() + third.share()) + fourth.share()) / 6,
                    (first.repeats() + 2 * (second.repeats() + third.repeats()) + fourth.repeats()) / 6);
            Point next = point.moved(mean, step);
            Optional<Ending> there = front.ending(next.depth(), next.halfLength());
            boolean smooth = Double.isFinite(mean.repeats())
                    && step * Math.abs(mean.repeats() - second.repeats()) <= TOLERANCE * next.repeats()
                    && step * Math.abs(mean.share() - second.share()) <= TOLERANCE;
            nearEnd |= there.isPresent() && smooth;
            if (there.isPresent() && step > AT_END || !smooth && step > SHORTEST_STEP) {
                step /= 2;
            } else if (Double.isFinite(mean.repeats())) {
                point = next;
                points.add(next);
                ending = there;
                first = Slope.at(front, point);
                step = nearEnd ? step : Math.min(LONGEST_STEP, 2 * step);
                nearEnd = false;
            } else {
                break;
            }
        }
        return new GrowthCurve(points, ending.orElse(Ending.ARREST));
    }

    Point end() {
        return points.getLast();
    }

    double life() {
        return ending == Ending.ARREST ? Double.POSITIVE_INFINITY : end().repeats();
    }

    /** The repeats after which a measure first reaches a level; the life if it never does. */
    double repeatsUntil(ToDoubleFunction<Point> measure, double level) {
        double before = 0;
        for (int i = 0; i < points.size(); i++) {
            double value = measure.applyAsDouble(points.get(i));
            if (value >= level) {
                double share = i == 0 ? 1 : (level - before) / (value - before);
                return (1 - share) * points.get(Math.max(0, i - 1)).repeats()
                        + share * points.get(i).repeats();
            }
            before = value;
        }
        return life();
    }
}
