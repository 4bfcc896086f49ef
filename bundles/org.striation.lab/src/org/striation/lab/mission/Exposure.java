package org.striation.lab.mission;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.striation.toolkit.spectra.Spectrum;

/** An acceleration of the base in m/s², for some time. */
public interface Exposure {
    /** How long it lasts. */
    double seconds();

    /** The frequencies in Hz, above 0, at which its band ends or its level turns. */
    DoubleStream corners();

    /** Its spectrum, if that is a smooth profile and no measurement. */
    Optional<Spectrum> profile();

    DamageSpectrum on(Resonators resonators);
}
