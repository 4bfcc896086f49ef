package org.striation.criterion.crackgrowth;

import org.striation.api.Numbers;
import org.striation.api.QuantitySpec;
import org.striation.api.criterion.Flag;
import org.striation.api.criterion.Outcome;
import org.striation.api.explain.Explanation;

/**
 * What follows from a crack's growth.
 *
 * @param exponent that of the law, by which a factor on life becomes one on stress
 */
record GrowthResult(Front front, GrowthCurve curve, double exponent, double inspectionFactor) {
    private static final Flag CRITICAL = new Flag(
            "critical-at-start",
            "the initial crack already reaches the toughness, or yields the section that is left; check the load, the sizes"
                    + " and their units");
    private static final Flag NOT_INSPECTABLE = new Flag(
            "not-inspectable",
            "growth ends before the crack reaches detectableDepth, so no inspection can find it in time");
    private static final Flag UNCHECKED = new Flag(
            "fracture-unchecked",
            "K passes 632 MPa√mm (20 MPa√m) before growth ends, where a brittle metal would break; give the toughness");
    private static final Flag FEW_REPEATS = new Flag(
            "few-repeats",
            "the life is only a few repeats, and the cycles of each are taken as evenly mixed; count on whole repeats only");
    private static final double BRITTLE = 20 * GrowthConstants.ROOT_METRE;
    private static final double FEW = 10;

    void report(Outcome outcome) {
        double life = curve.life();
        outcome.set(QuantitySpec.LIFE, life);
        outcome.set(QuantitySpec.DAMAGE, 1 / life);
        outcome.set("criticalDepth", curve.end().depth());
        outcome.set("criticalHalfLength", curve.end().halfLength());
        double interval = interval();
        outcome.set("inspectionInterval", interval);
        outcome.set("intensityRange", front.initialRange());
        if (life == 0) {
            outcome.fail(CRITICAL);
            return;
        }
        curve.ending().flag().ifPresent(outcome::flag);
        if (interval == 0) {
            outcome.flag(NOT_INSPECTABLE);
        }
        if (front.toughness().isEmpty()) {
            double safe = curve.repeatsUntil(at -> front.peak(at.depth(), at.halfLength()), BRITTLE);
            if (safe < life) {
                outcome.flag(UNCHECKED, Math.pow(life / safe, 1 / exponent));
            }
        }
        if (life < FEW
                && front.load()
                        .cycles(front.crack()
                                .shape()
                                .deepest(curve.end().depth(), curve.end().halfLength()))
                        .vary()) {
            outcome.flag(FEW_REPEATS, Math.pow(life / Math.floor(life), 1 / exponent));
        }
    }

    private double interval() {
        if (restsUnseen()) {
            return GrowthCurve.of(front.with(front.crack()
                                    .found(curve.end().halfLength()
                                            / curve.end().depth())))
                            .life()
                    / inspectionFactor;
        }
        return Double.isInfinite(curve.life())
                ? curve.life()
                : (curve.life()
                                - curve.repeatsUntil(
                                        GrowthCurve.Point::depth, front.crack().detectable()))
                        / inspectionFactor;
    }

    /** An inspection may miss a larger crack than one that arrests, and that one may grow. */
    private boolean restsUnseen() {
        return Double.isInfinite(curve.life())
                && curve.end().depth() < front.crack().detectable();
    }

    /** The factor on the stress that takes this life to that of another crack; 1 or less if that lasts as long. */
    double underrating(Front other) {
        double life = GrowthCurve.of(other).life();
        if (life >= curve.life()) {
            return 1;
        }
        // An endless life gives no ratio, but the threshold answers to the range of K.
        return life > 0 && Double.isInfinite(curve.life())
                ? Math.max(
                        other.initialRange() / front.initialRange(),
                        other.range(curve.end().depth(), curve.end().halfLength())
                                / front.range(curve.end().depth(), curve.end().halfLength()))
                : Math.pow(curve.life() / life, 1 / exponent);
    }

    void explain(Explanation explanation) {
        GrowthCurve.Point end = curve.end();
        explanation.note("The crack is followed to a size of " + Numbers.show(end.depth()) + " mm"
                + (end.halfLength() > 0 ? " and a half length of " + Numbers.show(end.halfLength()) + " mm" : "")
                + ". It stops because " + curve.ending().words() + ".");
        if (restsUnseen()) {
            explanation.note(
                    "An inspection may miss a larger crack, so the interval is the life of one of this shape and a"
                            + " size of " + Numbers.show(front.crack().detectable()) + " mm, over "
                            + Numbers.show(inspectionFactor) + ".");
        } else if (Double.isFinite(curve.life())) {
            explanation.note("The inspection interval is the life from a size of "
                    + Numbers.show(front.crack().detectable()) + " mm to the end, over "
                    + Numbers.show(inspectionFactor) + ".");
        }
        explanation.value("Greatest K at the end", front.peak(end.depth(), end.halfLength()), "MPa√mm");
        if (curve.points().size() > 1) {
            GrowthPlots plots = new GrowthPlots(front, curve);
            explanation.plot(plots.size()).plot(plots.intensity());
        }
    }
}
