package org.striation.criterion.spectral;

import java.util.ArrayList;
import java.util.List;
import org.striation.api.criterion.Outcome;
import org.striation.mechanics.plane.CriticalPlane;
import org.striation.mechanics.plane.Plane;
import org.striation.mechanics.plane.PlaneSearch;
import org.striation.toolkit.curves.MeanStressRule;
import org.striation.toolkit.spectra.Estimator;
import org.striation.toolkit.spectra.Response;

/**
 * Finds the most damaged plane of one location. Planes differ in frequency and mean as well as in variance, so it searches
 * the damage by the single moment of Lutes and Larsen (1990), which is cheap, and then compares the peaks by the estimator.
 */
final class PlaneChoice {
    /** Newton's steps find a smooth peak much closer than the stencil. */
    private static final PlaneSearch SEARCH = new PlaneSearch(22.5, 4);

    private static final PlaneSearch TURNING = SEARCH.withDirection();
    private static final PlaneSearch FINE = new PlaneSearch(10, 0.5);

    /** Other programs take the plane of greatest variance. It is kept unless another has this many times its damage. */
    private static final double NOTABLY_WORSE = 1.05;

    /** Peaks whose stresses differ by less than this share are one peak, or one family. */
    private static final double SAME = 3e-3;

    private static final int MOST_PEAKS = 4;
    private static final double STEEPEST = 20;
    private static final double GENTLE = 5;

    private final Measure measure;
    private final Metal metal;
    private final Motion motion;
    private final Covariance rates;
    private final MeanStressRule rule;
    private final double slope;

    /** Of the moments that are integrated anyway, the order nearest to 2 / k. */
    private final double order;

    /** The amplitude that does most damage, over the RMS. */
    private final double crest;

    PlaneChoice(Measure measure, Metal metal, Motion motion, MeanStressRule rule) {
        this.measure = measure;
        this.metal = metal;
        this.motion = motion;
        this.rule = rule;
        double rms = motion.spread().principal() / measure.uniaxial();
        slope = Math.min(STEEPEST, metal.damage().slope(rms));
        order = slope < GENTLE ? 0.5 : 0.25;
        rates = motion.moments(order);
        crest = measure.uniaxial() * Math.sqrt(motion.swept() ? 2 : slope + 1);
    }

    /** The plane of the greatest damage by that moment. */
    Assessed mostSevere() {
        return Assessed.on(aimed(motion.spread(), SEARCH.maximum(this::severity).plane()), measure, motion, metal);
    }

    /** The planes that were compared, the most damaged first. */
    List<Assessed> candidates() {
        List<CriticalPlane> peaks = SEARCH.maxima(this::severity);
        CriticalPlane first = peaks.getFirst();
        Plane usual = FINE.refine(plane -> variance(motion.spread(), plane), first.plane())
                .plane();
        List<Plane> planes = new ArrayList<>(List.of(aimed(motion.spread(), usual)));
        CriticalPlane worst = new CriticalPlane(aimed(motion.spread(), first.plane()), first.value());
        if (measure == Measure.SHEAR) {
            // Mean and frequency may favour another direction than that of the greatest variance.
            worst = TURNING.refine(plane -> severity(plane.normal(), plane.direction()), worst.plane());
        }
        if (Math.pow(worst.value() / severity(usual), slope) > NOTABLY_WORSE) {
            planes.add(worst.plane());
        }
        double last = first.value();
        for (CriticalPlane peak : peaks) {
            if (planes.size() < MOST_PEAKS && (peak.value() < (1 - SAME) * last || isAnother(peak, first))) {
                planes.add(aimed(motion.spread(), peak.plane()));
                last = peak.value();
            }
        }
        if (motion.swept()) {
            planes.add(aimed(
                    motion.strongest(),
                    FINE.maximum(plane -> variance(motion.strongest(), plane)).plane()));
        }
        return ranked(planes.stream()
                .map(plane -> Assessed.on(plane, measure, motion, metal))
                .toList());
    }

    /** Whether a peak of the same severity has a stress of another size, and so another spectrum. */
    private boolean isAnother(CriticalPlane peak, CriticalPlane first) {
        return Math.abs(variance(motion.spread(), peak.plane()) / variance(motion.spread(), first.plane()) - 1)
                > NOTABLY_WORSE - 1;
    }

    private static List<Assessed> ranked(List<Assessed> all) {
        if (all.size() == 1) {
            return all;
        }
        int worst = 0;
        double most = NOTABLY_WORSE * quickDamage(all.getFirst());
        for (int i = 1; i < all.size(); i++) {
            double damage = quickDamage(all.get(i));
            if (damage > most) {
                worst = i;
                most = damage;
            }
        }
        List<Assessed> ranked = new ArrayList<>(all);
        ranked.addFirst(ranked.remove(worst));
        return ranked;
    }

    private static double quickDamage(Assessed stress) {
        Response response = stress.response();
        return response.isGaussian()
                ? response.damage(stress.curve(), Estimator.CORRECTED)
                : response.bound(stress.curve());
    }

    private Plane aimed(Covariance spread, Plane plane) {
        return measure == Measure.SHEAR ? spread.turnedToGreatestShear(plane) : plane;
    }

    private double variance(Covariance spread, Plane plane) {
        return spread.of(Measure.weights(plane.normal(), direction(spread, plane)));
    }

    /** That along which the stress on a plane is taken. */
    private double[] direction(Covariance spread, Plane plane) {
        return measure == Measure.SHEAR ? spread.directionOfGreatestShear(plane) : plane.normal();
    }

    private double severity(Plane plane) {
        return severity(plane.normal(), direction(motion.spread(), plane));
    }

    /** The amplitude that does the plane's damage at 1 Hz, but for a constant factor. */
    private double severity(double[] normal, double... direction) {
        double[] weights = Measure.weights(normal, direction);
        double variance = motion.spread().of(weights);
        if (variance == 0) {
            return 0;
        }
        double equivalent =
                rule.equivalent(crest * Math.sqrt(variance), measure.mean(motion.mean(), normal, direction));
        return Math.min(Outcome.FAILED, equivalent) * Math.pow(rates.of(weights) / variance, 1 / (order * slope));
    }
}
