package org.striation.criterion.twocurve;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.striation.api.criterion.Location;

/**
 * A bound on the damage from the sizes along the path's axes alone. On curves whose slope is nowhere below k, all
 * cycles together do no more damage than one cycle of the amplitude R.
 */
record DamageBound(Location location, Metal metal, Counting counting) {
    /** Covers the errors of the mean over directions, of the climb and of the tables. */
    private static final double MARGIN = 1.02;

    double on(CurvePair curves) {
        if (curves.leastSlope() < 1) {
            return Double.POSITIVE_INFINITY;
        }
        DeviatorPath path = strain(curves.leastSlope());
        double length = Vectors.length(sizes(path));
        // A location that would be flagged must not be skipped. For an elastic metal, the path is that of the stress.
        if (metal.plasticity().isEmpty() ? isTriaxial(path, length) : isTriaxial(curves.leastSlope())) {
            return Double.POSITIVE_INFINITY;
        }
        double size = MARGIN * length;
        if (size == 0) {
            return 0;
        }
        double width = widthSquared(strain(new Evaluation(location, metal, counting).slope(curves)));
        if (curves.bends()) {
            width = Math.max(width, widthSquared(strain(Double.POSITIVE_INFINITY)));
        }
        double equivalent = metal.equivalent(size, metal.stress(size), Double.POSITIVE_INFINITY, width);
        double bound = Math.max(
                curves.of(equivalent, 0), Math.max(curves.of(equivalent, 1), curves.of(equivalent, 2)));
        return bound < Math.min(CurvePair.ONE_REVERSAL, curves.topDamage()) ? bound : Double.POSITIVE_INFINITY;
    }

    private DeviatorPath strain(double exponent) {
        return Block.strainPath(location, metal, counting, exponent);
    }

    private boolean isTriaxial(double exponent) {
        DeviatorPath stress = new DeviatorPath(location.stress(), 1, counting, exponent);
        return isTriaxial(stress, Vectors.length(sizes(stress)));
    }

    private static boolean isTriaxial(DeviatorPath stress, double length) {
        return stress.traceSize() > UntestedLoads.MOST_RHO * length;
    }

    private static double[] sizes(DeviatorPath path) {
        return IntStream.range(0, path.rank()).mapToDouble(path::sizeAlongAxis).toArray();
    }

    /** No path is wider than the box about it, whose Q² is Σ R² + 2/π Σ R R′ over the pairs of its axes. */
    private static double widthSquared(DeviatorPath path) {
        if (path.rank() < 2) {
            return 0;
        }
        double[] sizes = sizes(path);
        double squares = Vectors.dot(sizes, sizes);
        double sum = Arrays.stream(sizes).sum();
        double largest = Arrays.stream(sizes).max().orElseThrow();
        return MARGIN * (squares + 2 / Math.PI * (sum * sum - squares)) / (largest * largest) - 1;
    }
}
