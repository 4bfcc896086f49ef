package org.striation.criterion.crackgrowth;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What one repeat of the load does to a crack of any size.
 *
 * @param applied the load without a residual stress, which is in balance and so yields no section
 */
record Front(
        Crack crack,
        GrowthLaw law,
        CrackLoad load,
        CrackLoad applied,
        OptionalDouble toughness,
        OptionalDouble yieldStrength) {
    Front with(Crack other) {
        return new Front(other, law, load, applied, toughness, yieldStrength);
    }

    /** The growth of a in one repeat, in mm. */
    double deepening(double a, double c) {
        return growth(crack.shape().deepest(a, c), a);
    }

    /** The same of c. */
    double lengthening(double a, double c) {
        return c == 0 ? 0 : growth(crack.shape().atSurface(a, c), a);
    }

    private double growth(CrackShape.Intensity point, double a) {
        return load.cycles(point).growth(law, point, a, crack.welded());
    }

    /** The greatest K anywhere on the front, under the greatest load; as welded, at no lower R than growth has. */
    double peak(double a, double c) {
        double greatest = Math.max(
                load.peak(crack.shape().deepest(a, c)::of),
                load.peak(crack.shape().atSurface(a, c)::of));
        return crack.welded() ? Math.max(greatest, CycleClasses.WELDED_PEAK * range(a, c)) : greatest;
    }

    /** The greatest range of K anywhere on the front. */
    double range(double a, double c) {
        CrackShape.Intensity deepest = crack.shape().deepest(a, c);
        CrackShape.Intensity surface = crack.shape().atSurface(a, c);
        return Math.max(
                load.cycles(deepest).largest(deepest),
                c == 0 ? 0 : load.cycles(surface).largest(surface));
    }

    double initialRange() {
        return range(crack.depth(), crack.halfLength());
    }

    /** Empty if a crack of this size may grow on. */
    Optional<Ending> ending(double a, double c) {
        if (toughness.isPresent() && peak(a, c) >= toughness.getAsDouble()) {
            return Optional.of(Ending.FRACTURE);
        }
        // In compression the faces of the crack bear the load.
        if (yieldStrength.isPresent()
                && applied.peak((m, b) -> m + b > 0 ? crack.shape().netStress(a, c, m, b) : 0)
                        >= yieldStrength.getAsDouble()) {
            return Optional.of(Ending.YIELD);
        }
        if (a >= crack.finalDepth()) {
            return Optional.of(Ending.FINAL_DEPTH);
        }
        return a >= crack.shape().greatestDepth()
                        || !crack.shape().outside(a, c).isEmpty()
                ? Optional.of(Ending.FORMULA)
                : Optional.empty();
    }
}
