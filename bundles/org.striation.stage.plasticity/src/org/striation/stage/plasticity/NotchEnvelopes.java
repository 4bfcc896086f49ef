package org.striation.stage.plasticity;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.striation.api.criterion.Assessor;
import org.striation.api.criterion.Location;
import org.striation.api.criterion.Outcome;
import org.striation.api.criterion.PlasticityFlags;
import org.striation.api.criterion.ResidualStress;
import org.striation.api.criterion.StaticStrength;
import org.striation.api.provisional.stage.EventPass;
import org.striation.api.provisional.stage.RecordedOutcome;
import org.striation.mechanics.LoadPath;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.path.LoadHull;
import org.striation.mechanics.plasticity.NotchCorrection;
import org.striation.mechanics.plasticity.PlasticMaterial;
import org.striation.stage.plasticity.PlasticityStage.Response;
import org.striation.toolkit.path.OrthonormalLoad;
import org.striation.toolkit.strainlife.NotchCurve;
import org.striation.toolkit.strainlife.NotchResponse;
import org.striation.toolkit.strainlife.StressPeaks;
import org.striation.toolkit.strainlife.YieldEnvelope;

/** A notch correction that can also bound its result from the elastic history alone. */
final class NotchEnvelopes implements Response {
    /** The most by which two normal stresses differ, for a von Mises stress of 1. */
    private static final double TRESCA = 2 / Math.sqrt(3);

    /** Factors on the elastic peak. The first covers the stress, which no trial has taken beyond that in tension. */
    private static final double STRESS_MARGIN = 1.1;

    /** On a circle the back stresses lag by up to a right angle, and so carry less of the load. */
    private static final double STRAIN_MARGIN = Math.sqrt(2);

    private final Response corrected;
    private final NotchCorrection correction;
    private final PlasticMaterial material;
    private final StaticStrength strength;
    private final AtomicReference<Optional<NotchCurve>> curve = new AtomicReference<>(Optional.empty());

    /** A load with the greatest length of a step in its columns and in one more, which is constant. */
    private record Columns(OrthonormalLoad load, double reach) {
        static Columns of(LoadPath path) {
            OrthonormalLoad load = OrthonormalLoad.of(path);
            double[] squares = new double[load.steps()];
            double[] column = new double[load.steps()];
            for (int j = 0; j < load.rank(); j++) {
                double[] weights = new double[load.rank() + 1];
                weights[j] = 1;
                load.combine(weights, column);
                Arrays.setAll(squares, step -> squares[step] + column[step] * column[step]);
            }
            return new Columns(load, Math.sqrt(Arrays.stream(squares).max().orElseThrow() + 1.0 / load.steps()));
        }
    }

    /** @param strength that from which an elastic stress is flagged */
    NotchEnvelopes(Response corrected, NotchCorrection correction, PlasticMaterial material, StaticStrength strength) {
        this.corrected = corrected;
        this.correction = correction;
        this.material = material;
        this.strength = strength;
    }

    @Override
    public Optional<Location> of(Location given, Outcome outcome) {
        return corrected.of(given, outcome);
    }

    @Override
    public OptionalDouble bound(Location given, Assessor criterion) {
        TensorHistory elastic = given.stress();
        // What an event of a duty cycle leaves to the next must be worked out.
        if (!elastic.path().isShared() || given.detail(EventPass.class).isPresent()) {
            return OptionalDouble.empty();
        }
        TensorHistory corners = LoadHull.corners(elastic);
        if (strength.isExceededInFlow(corners)) {
            return OptionalDouble.of(Double.POSITIVE_INFINITY);
        }
        if (material.staysElastic(corners)) {
            return OptionalDouble.of(criterion.damageBound(withHooke(given)));
        }
        YieldEnvelope envelope = envelope(given, corners);
        if (Double.isInfinite(envelope.peak().plasticStrain())) {
            return OptionalDouble.of(Double.POSITIVE_INFINITY);
        }
        NotchResponse response = new NotchResponse(stress -> settled(given.withHistories(stress, null)));
        double bound =
                criterion.damageBound(withHooke(given).withDetail(envelope).withDetail(response));
        return envelope.heeded().get() ? OptionalDouble.of(bound) : OptionalDouble.empty();
    }

    private Optional<Location> settled(Location elastic) {
        RecordedOutcome doubts = new RecordedOutcome();
        return corrected.of(elastic, doubts).filter(_ -> !doubts.flags().contains(PlasticityFlags.NOT_STABLE));
    }

    private Location withHooke(Location given) {
        return given.withHistories(given.stress(), given.stress().mapped(material.elasticity()::strain));
    }

    private YieldEnvelope envelope(Location given, TensorHistory corners) {
        NotchCurve rule = curve.updateAndGet(known -> known.or(() -> Optional.of(new NotchCurve(correction, material))))
                .orElseThrow();
        StressPeaks elastic = StressPeaks.of(corners);
        double residual = Tensors.vonMises(ResidualStress.at(given), 0);
        // The model is driven by so much more than the given stress, or it would relieve the residual stress at once.
        double shift = rule.reliefAt(residual);
        double load = Math.max(elastic.vonMises(), residual) + shift;
        NotchCurve.Point most = rule.at(STRAIN_MARGIN * load);
        NotchCurve.Point near = rule.at(STRESS_MARGIN * load);
        double relief = most.relief() + shift;
        double fromKept = keptStress(given.stress()) + TRESCA * near.stress();
        return new YieldEnvelope(
                rule,
                new NotchCurve.Point(near.stress(), most.plasticStrain(), relief, most.extraStrain()),
                Math.min(elastic.highest() + TRESCA * relief, fromKept),
                Math.max(elastic.lowest() - TRESCA * relief, -fromKept),
                new AtomicBoolean());
    }

    /**
     * Bounds the normal stress on the least loaded plane, which the correction leaves as it is. The summed squares of its
     * traction are the least principal value of the summed squares of the stress.
     */
    private static double keptStress(TensorHistory stress) {
        Columns columns = stress.path().derived(Columns.class, Columns::of);
        double[] tensors = columns.load.tensors(stress);
        double[] square = new double[Tensors.SIZE];
        for (int at = 0; at < tensors.length; at += Tensors.SIZE) {
            double weight = at + Tensors.SIZE < tensors.length ? 1 : stress.steps();
            for (int i = 0; i < 3; i++) {
                double normal = tensors[at + i];
                double next = tensors[at + 3 + i];
                double previous = tensors[at + 3 + (i + 2) % 3];
                square[i] += weight * (normal * normal + next * next + previous * previous);
                square[3 + i] += weight
                        * (next * (normal + tensors[at + (i + 1) % 3]) + previous * tensors[at + 3 + (i + 1) % 3]);
            }
        }
        double[] principal = new double[3];
        Tensors.principal(square, 0, principal);
        return Math.sqrt(Math.max(0, principal[2])) * columns.reach;
    }
}
