package org.striation.criterion.weld;

import java.util.Optional;
import org.striation.toolkit.weldcurve.WeldCurve;
import org.striation.toolkit.weldcurve.WeldLine;

/**
 * A curve with all that acts on a range before a branch is chosen.
 *
 * @param cap the curve that it never rises above
 * @param factor on every range
 */
record Resistance(WeldCurve curve, Optional<Cap> cap, MeanRule mean, double factor) {
    /** A line that bears so many times its own ranges. */
    record Cap(WeldLine line, double times) {}

    Resistance times(double more) {
        return new Resistance(curve, cap, mean, factor * more);
    }

    WeldLine line() {
        return curve.line();
    }

    /** The range with which a cycle enters the curve. */
    double effective(double range, double meanStress) {
        return factor * mean.range().applyAsDouble(range, meanStress);
    }

    double cycles(double effective, boolean constant) {
        double own = line().cycles(effective, constant);
        return cap.isEmpty() ? own : Math.min(own, cap.get().line().cycles(effective / cap.get().times(), constant));
    }

    double range(double cycles, boolean constant) {
        double own = line().range(cycles, constant);
        return cap.isEmpty() ? own : Math.min(own, cap.get().times() * cap.get().line().range(cycles, constant));
    }
}
