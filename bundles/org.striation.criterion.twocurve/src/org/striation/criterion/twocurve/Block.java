package org.striation.criterion.twocurve;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.striation.api.criterion.Location;
import org.striation.mechanics.TensorHistory;

/**
 * A location's history as the method sees it, with cycles weighed by one exponent.
 *
 * @param stress at the steps that the cycles name
 * @param strain the deviatoric strain times 3G, which is the stress if the metal is elastic
 * @param peaks the counts along the directions at which the strain's size has a peak, the highest first; none if the
 *     deviator never changes
 * @param widthSquared F²
 * @param rho the size of the stress's trace over that of its deviator
 * @param shoulders gives the counts where a slightly different path could have a peak
 */
record Block(
        TensorHistory stress,
        DeviatorPath strain,
        List<Survey.Peak> peaks,
        double widthSquared,
        double rho,
        Supplier<List<Survey.Peak>> shoulders) {
    /** Stands for the ρ of a purely hydrostatic cycle, since results must be finite. */
    static final double HYDROSTATIC = 1e6;

    static Block of(Location location, Metal metal, Counting counting, double exponent) {
        DeviatorPath strain = strainPath(location, metal, counting, exponent);
        boolean elastic = metal.plasticity().isEmpty();
        DeviatorPath stress = elastic ? strain : new DeviatorPath(location.stress(), 1, counting, exponent);
        // With an infinite exponent, which only the stress is counted by, the steps may be those of its hull.
        TensorHistory steps = location.stress().along(stress.sizes().path());
        double trace = stress.traceSize();
        if (strain.rank() == 0) {
            return new Block(steps, strain, List.of(), 0, trace > 0 ? HYDROSTATIC : 0, List::of);
        }
        Survey survey = new Survey(strain);
        double total = elastic ? survey.total() : stress.rank() == 0 ? 0 : new Survey(stress).total();
        double rho = trace > 0 ? Math.min(trace / total, HYDROSTATIC) : 0;
        return new Block(steps, strain, survey.peaks(), survey.widthSquared(), rho, survey::shoulders);
    }

    static DeviatorPath strainPath(Location location, Metal metal, Counting counting, double exponent) {
        if (metal.plasticity().isEmpty()) {
            return new DeviatorPath(location.stress(), 1, counting, exponent);
        }
        return new DeviatorPath(location.strain(), 2 * metal.plasticity().get().modulus() / 3, counting, exponent);
    }

    /** x, the weight of the tension curve: ρ up to tension, and never more than 2. */
    static double blend(double rho) {
        return rho <= 1 ? rho : 2 - 1 / rho;
    }

    Block withWidthSquared(double other) {
        return new Block(stress, strain, peaks, other, rho, shoulders);
    }

    /** This block with its shoulders among its peaks. */
    Block withShoulders() {
        List<Survey.Peak> all =
                Stream.concat(peaks.stream(), shoulders.get().stream()).toList();
        return new Block(stress, strain, all, widthSquared, rho, List::of);
    }
}
