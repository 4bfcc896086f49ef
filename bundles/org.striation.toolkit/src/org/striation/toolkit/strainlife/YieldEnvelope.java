package org.striation.toolkit.strainlife;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.striation.api.criterion.Location;

/**
 * A detail by which {@code damageBound} can do without the plasticity model. The location that carries it holds the
 * <em>elastic</em> stress and its strain by Hooke's law, and this tells how far a notch rule can take the true ones from
 * them. A criterion gets it through {@link #heed}, and its bound must then hold for the true histories. The bound of a
 * criterion that does not call that is thrown away, and it is asked again with the true histories.
 *
 * <p>Under proportional load the envelope follows from Masing's rule. A turning path yields more for its size, which the
 * margins cover on every path that was tried; that is no proof.
 *
 * @param curve that of the notch rule
 * @param peak bounds the response at every step; its relief is that from the elastic stress of the location
 * @param highestNormal no true normal stress on any plane is greater, in MPa
 * @param lowestNormal none is less
 * @param heeded whether the criterion has taken notice
 * @since 1.1
 */
public record YieldEnvelope(
        NotchCurve curve, NotchCurve.Point peak, double highestNormal, double lowestNormal, AtomicBoolean heeded) {
    /** The factor on an elastic range. */
    private static final double RANGE_MARGIN = 1.1;

    /** A block that still ratchets in the last of its 40 repeats does so, as an amplitude, by this share of the peak. */
    private static final double DRIFT = 1.0 / 40;

    /** The envelope of a location; empty if its histories are the true ones. The caller undertakes to allow for it. */
    public static Optional<YieldEnvelope> heed(Location location) {
        Optional<YieldEnvelope> found = location.detail(YieldEnvelope.class);
        found.ifPresent(envelope -> envelope.heeded.set(true));
        return found;
    }

    /**
     * The amplitudes, which are half the ranges, in the cycles of a path.
     *
     * @param elasticRange the von Mises range of a cycle in MPa. On a turning path it is the root of the summed squares of
     *     the ranges along its axes, which for a circle is √2 times the diameter
     */
    public NotchCurve.Point amplitudes(double elasticRange) {
        NotchCurve.Point masing = curve.at(RANGE_MARGIN * elasticRange / 2);
        double drift = DRIFT * peak.plasticStrain();
        return new NotchCurve.Point(
                masing.stress(), masing.plasticStrain() + drift, masing.relief(), masing.extraStrain() + drift);
    }
}
