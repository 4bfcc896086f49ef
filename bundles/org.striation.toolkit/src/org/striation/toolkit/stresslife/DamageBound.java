package org.striation.toolkit.stresslife;

import java.util.ArrayList;
import java.util.List;
import org.striation.mechanics.plane.Plane;
import org.striation.toolkit.curves.MeanStressRule;
import org.striation.toolkit.curves.SnCurve;
import org.striation.toolkit.path.SizeTable;

/**
 * Upper bounds on the damage of one location. If no cycle has an equivalent above c × amplitude^p, then on a line of
 * slope k the damage is bounded by the {@link SizeTable} of exponent p k.
 */
final class DamageBound {
    /** No plane is farther than this from one of the scan. */
    static final double FARTHEST_FROM_SCAN = Math.toRadians(8.5);

    private final NormalStress stress;
    private final List<Term> terms = new ArrayList<>();

    /** Each line bounds the whole curve below its cap. */
    private record Term(SnCurve.Line line, Envelope envelope, SizeTable variation) {
        double damage(double amplitude, double peak, double norm) {
            return line.damage(envelope.equivalent(amplitude, peak, norm));
        }
    }

    /** The peak is the greatest size of a principal stress. */
    DamageBound(NormalStress stress, SnCurve curve, MeanStressRule rule, double peak) {
        this.stress = stress;
        if (peak > Math.min(curve.lowCycleAmplitude(), curve.top())) {
            return;
        }
        for (Envelope envelope : Envelope.of(rule, peak)) {
            curve.bounds().forEach(line -> add(line, envelope));
        }
    }

    private void add(SnCurve.Line line, Envelope envelope) {
        stress.load()
                .bound(line.slope() * envelope.power())
                .ifPresent(variation -> terms.add(new Term(line, envelope, variation)));
    }

    /** On one plane; infinite if there is no table. */
    double on(Plane plane) {
        return terms.isEmpty()
                ? Double.POSITIVE_INFINITY
                : stress.ofLargestCycle(plane, (amplitude, mean) -> {
                    double[] weights = stress.weights(plane);
                    double bound = Double.POSITIVE_INFINITY;
                    for (Term term : terms) {
                        bound = Math.min(bound, term.damage(amplitude, amplitude + mean, term.variation.of(weights)));
                    }
                    return bound;
                });
    }

    /**
     * On every plane. A norm of the normal stress is the greatest of some quadratic forms in the normal, so at an angle
     * from its maximum it keeps at least the cosine of twice that angle.
     */
    double onAll(double peak) {
        double[] norms = new double[terms.size()];
        for (Plane plane : DamageSearch.SEARCH.planes()) {
            double[] weights = stress.weights(plane);
            for (int k = 0; k < norms.length; k++) {
                norms[k] = Math.max(norms[k], terms.get(k).variation.of(weights));
            }
        }
        double bound = Double.POSITIVE_INFINITY;
        for (int k = 0; k < norms.length; k++) {
            double norm = norms[k] / Math.cos(2 * FARTHEST_FROM_SCAN);
            bound = Math.min(bound, terms.get(k).damage(Math.min(norm, peak), peak, norm));
        }
        return bound;
    }
}
