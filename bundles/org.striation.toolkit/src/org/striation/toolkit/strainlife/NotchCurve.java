package org.striation.toolkit.strainlife;

import java.util.ArrayList;
import java.util.List;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.plasticity.Elasticity;
import org.striation.mechanics.plasticity.MaterialPoint;
import org.striation.mechanics.plasticity.NotchCorrection;
import org.striation.mechanics.plasticity.PlasticMaterial;

/**
 * What a notch rule makes of an elastic von Mises stress in tension, from a table that is read on its safe side. Stress is
 * in MPa. Beyond the table, where small strains no longer hold, every value is infinite. Immutable.
 *
 * @since 1.1
 */
public final class NotchCurve {
    private static final double STEP = 1.004;
    private static final double LAST_PLASTIC_STRAIN = 0.2;

    private final Elasticity elasticity;
    private final double yieldStress;
    private final List<Point> points = new ArrayList<>();

    /**
     * The greatest values up to one elastic stress, in von Mises terms.
     *
     * @param stress the true stress
     * @param plasticStrain the equivalent plastic strain
     * @param relief by how much the true stress differs from the elastic one
     * @param extraStrain by how much the equivalent deviatoric strain differs from the elastic one, which is stress / 3G
     */
    public record Point(double stress, double plasticStrain, double relief, double extraStrain) {}

    /** Follows the model itself, so that the table agrees with it for every rule. */
    public NotchCurve(NotchCorrection correction, PlasticMaterial material) {
        yieldStress = material.hardening().yieldStress();
        elasticity = material.elasticity();
        double[] load = {yieldStress, 0, 0, 0, 0, 0};
        MaterialPoint point = correction.point(TensorHistory.of(load.clone()));
        Point last = new Point(0, 0, 0, 0);
        while (last.plasticStrain < LAST_PLASTIC_STRAIN && point.moveTo(load, 0)) {
            double stress = Tensors.vonMises(point.stress(), 0);
            double plastic = elasticity.plasticStrain(point.stress(), point.strain(), 0);
            double extra = plastic + (stress - load[0]) / (3 * elasticity.shearModulus());
            last = new Point(
                    stress,
                    plastic,
                    Math.max(last.relief, Math.abs(load[0] - stress)),
                    Math.max(last.extraStrain, Math.abs(extra)));
            points.add(last);
            load[0] *= STEP;
        }
    }

    /** The response to an elastic stress or amplitude, or to one up to 0.4 % greater. */
    public Point at(double elastic) {
        if (elastic <= yieldStress) {
            return new Point(elastic, 0, 0, 0);
        }
        double place = Math.ceil(Math.log(elastic / yieldStress) / Math.log(STEP));
        double beyond = Double.POSITIVE_INFINITY;
        return place < points.size() ? points.get((int) place) : new Point(beyond, beyond, beyond, beyond);
    }

    /** The most by which a response departs from the elastic one in engineering shear strain, or else in normal strain. */
    double extraStrain(Point point, boolean shear) {
        // The hydrostatic stress changes too, as the normal stress on one plane is kept.
        return shear
                ? Math.sqrt(3) * point.extraStrain
                : point.extraStrain + 2 * point.relief / (9 * elasticity.bulkModulus());
    }

    /** The relief with which the rule arrives at a true stress, as it does at a residual stress. */
    public double reliefAt(double stress) {
        return stress <= yieldStress
                ? 0
                : points.stream()
                        .filter(point -> point.stress >= stress)
                        .mapToDouble(Point::relief)
                        .findFirst()
                        .orElse(Double.POSITIVE_INFINITY);
    }
}
