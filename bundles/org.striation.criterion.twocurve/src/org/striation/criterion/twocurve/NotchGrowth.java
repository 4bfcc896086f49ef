package org.striation.criterion.twocurve;

import java.util.Optional;
import org.striation.toolkit.strainlife.NotchCurve;
import org.striation.toolkit.strainlife.YieldEnvelope;

/**
 * By how much a notch rule can raise what the method reads from an elastic stress. On a straight path this follows from
 * Masing's rule. On a turning one it rests on margins that covered every path that was tried, which is no proof.
 *
 * @param envelope empty if the histories are the true ones, so that nothing grows
 * @param modulus 3G, in MPa
 * @param spread bounds 1 + F² of the elastic stress
 * @param largest bounds the amplitude of its largest cycle
 */
record NotchGrowth(Optional<YieldEnvelope> envelope, double modulus, double spread, double largest) {
    static final NotchGrowth NONE = new NotchGrowth(Optional.empty(), 0, 1, 0);

    /** A fully plastic path is taken to have so much more F², as a share of its own and beside that. */
    private static final double WIDER = 0.3;

    private static final double BENT = 0.02;

    /** A path yields as its total size does, and not as its size along one direction. */
    private NotchCurve.Point response(double amplitude) {
        return envelope.isPresent()
                ? envelope.get().amplitudes(2 * Math.sqrt(spread) * amplitude)
                : new NotchCurve.Point(amplitude, 0, 0, 0);
    }

    /** The strain times 3G of a cycle, which has its share of what the whole path adds. */
    double strain(double amplitude) {
        return amplitude + (modulus * response(amplitude).extraStrain() - drift()) / Math.sqrt(spread);
    }

    /** The amplitude that ratcheting may add to a block. It comes once, so it adds to a size and not to every cycle. */
    double drift() {
        return modulus * response(0).extraStrain();
    }

    double largestStrain() {
        return strain(largest + drift());
    }

    /** 1 + F² of the strain. */
    double strainSpread() {
        double drifted = 1 + drift() / (largest + drift());
        return drifted * drifted * (spread + (1 - largest / largestStrain()) * (WIDER * (spread - 1) + BENT));
    }

    /**
     * The greatest ρ, from that of the elastic stress. The rule lowers the deviator but keeps one normal stress, and three times that is at most ρ + 2 times the von Mises
     * stress.
     */
    double rho(double elastic) {
        NotchCurve.Point response = response(largest);
        return response.relief() > 0 ? elastic + (elastic + 2) * response.relief() / response.stress() : elastic;
    }
}
