package org.striation.criterion.weld;

import java.util.stream.Stream;
import org.striation.api.criterion.Flag;
import org.striation.api.criterion.Outcome;
import org.striation.toolkit.weld.WeldStress.Family;
import org.striation.toolkit.weldcurve.WeldCurve.Code;

/** Flags a weld's life where its curves or rules do not hold. */
record WeldDoubts(ToeLife life, Outcome outcome) {
    private static final Flag MINER_SUM = new Flag(
            "miner-sum",
            "the amplitude varies, for which IIW takes a damage sum of 0.5 as failure, and this life is for a sum of 1; set"
                    + " allowedDamage to 0.5, or to 1 if you mean that");
    private static final Flag NON_PROPORTIONAL = new Flag(
            "non-proportional",
            "normal and shear stress are out of phase, where this interaction gave welded tubes about three times their"
                    + " tested life; leave interaction at auto");
    private static final Flag LOW_CYCLE = new Flag(
            "low-cycle",
            "most of the damage comes from ranges with a life below 10,000 cycles, where the curve is only extended; check"
                    + " the load and its units");
    private static final Flag ABOVE_LIMIT = new Flag(
            "range-above-limit",
            "a range exceeds the limit that the curve's standard sets by the yield strength, so the weld yields in each"
                    + " such cycle; lower the stress");
    private static final Flag NOT_ASSESSED = new Flag(
            "stress-not-assessed",
            "szz, syz or szx varies notably and is not assessed; give the stress across the weld as sxx, the shear along it"
                    + " as sxy and the stress along it as syy");
    private static final Flag ON_NOTCH_CURVE = new Flag(
            "parallel-on-notch-curve",
            "a notable stress along the weld is read on the notch curve, though the notch does not raise it; give the nominal"
                    + " class of the longitudinal weld as parallelCurve");
    private static final Flag PARALLEL_GOVERNS = new Flag(
            "parallel-governs",
            "the normal stress along the weld governs, and is read on the curve for that across it; give the class of the"
                    + " longitudinal weld as parallelCurve");
    /** A component below this share of the largest adds under 3 % to the range when they add as squares. */
    private static final double NOTABLE = 0.25;
    /** The notch class of steel over a usual nominal one: 225 over 90. */
    private static final double NOTCH_OVER_NOMINAL = 2.5;

    void raise() {
        WeldDesign design = life.design();
        ComponentDamage worst = life.worst();
        double damage = life.damage();
        boolean variable = Stream.of(life.governing().normal(), life.shear())
                .anyMatch(part -> !part.isConstant() && part.damage() > 0.01 * worst.damage());
        if (variable
                && worst.resistance().curve().code() == Code.IIW
                && !design.keys().analysis().isGiven("allowedDamage")) {
            outcome.flag(MINER_SUM, Math.pow(2, 1 / worst.resistance().line().slope()));
        }
        if (life.isNonProportional() && life.detectedDamage() > damage) {
            // Two components, each at its own fatigue limit, reach a comparison value of 0.5 at half their size.
            outcome.flag(NON_PROPORTIONAL, Math.min(2, Math.cbrt(life.detectedDamage() / damage)));
        }
        if (worst.isLowCycle()) {
            outcome.flag(LOW_CYCLE);
        }
        design.yieldStrength().ifPresent(this::checkLimit);
        if (design.curves().parallel().isEmpty()) {
            checkParallel();
        }
    }

    private void checkLimit(double yieldPoint) {
        WeldDesign design = life.design();
        double range = Math.max(
                Math.max(life.across().range(), life.parallel().range()),
                Math.sqrt(3) * life.shear().range());
        boolean eurocode = design.curves().across().code() == Code.EUROCODE;
        // A structural range up to twice the yield strength shakes down.
        if (eurocode && design.family() == Family.NOMINAL && range > 1.5 * yieldPoint
                || range > 2 * yieldPoint && design.family() != Family.NOTCH) {
            outcome.flag(ABOVE_LIMIT);
        }
    }

    private void checkParallel() {
        double along = life.parallel().range();
        if (life.design().family() == Family.NOTCH) {
            double factor =
                    NOTCH_OVER_NOMINAL * along / Math.max(along, life.across().range());
            if (factor > 1) {
                outcome.flag(ON_NOTCH_CURVE, factor);
            }
        } else if (life.worst().equals(life.parallel()) && life.parallel().damage() > 0) {
            outcome.flag(PARALLEL_GOVERNS);
        }
    }

    /** A lone history may be given in other axes than those of the weld. */
    void checkAxes() {
        WeldLoad load = life.load();
        double assessed = Math.max(
                Math.max(life.across().range(), life.parallel().range()),
                life.shear().range());
        double other = Stream.of(
                        load.count(0, 0, 1, 0, 0, 0), load.count(0, 0, 0, 0, 1, 0), load.count(0, 0, 0, 0, 0, 1))
                .mapToDouble(Ranges::largest)
                .max()
                .orElseThrow();
        if (other > NOTABLE * assessed) {
            outcome.flag(NOT_ASSESSED, 1 + other / assessed);
        }
    }
}
