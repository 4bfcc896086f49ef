package org.striation.lab.mission;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a part goes through in service.
 *
 * @param alternatives the lives of which it has one, each as the events that follow one another; none is empty
 */
public record Mission(List<List<Exposure>> alternatives) {
    public Stream<Exposure> events() {
        return alternatives.stream().flatMap(List::stream);
    }

    /** The seconds of the longest alternative. */
    public double seconds() {
        return alternatives.stream()
                .mapToDouble(
                        events -> events.stream().mapToDouble(Exposure::seconds).sum())
                .max()
                .orElseThrow();
    }

    /** The sum over the events of each alternative, and the envelope of the alternatives. */
    public DamageSpectrum on(Resonators resonators) {
        return alternatives.stream()
                .map(events -> events.stream()
                        .map(event -> event.on(resonators))
                        .reduce(DamageSpectrum::then)
                        .orElseThrow())
                .reduce(DamageSpectrum::or)
                .orElseThrow();
    }

    /** The level of a test by G (T / T_test)^(2/k), which is exact for profiles of one shape; empty unless all are profiles. */
    Optional<Double> scaledLevel(double frequency, double slope, double testSeconds) {
        if (events().anyMatch(event -> event.profile().isEmpty())) {
            return Optional.empty();
        }
        return alternatives.stream()
                .map(events -> events.stream()
                        .mapToDouble(event -> event.seconds()
                                * Math.pow(event.profile().orElseThrow().at(frequency), slope / 2))
                        .sum())
                .max(Double::compare)
                .map(sum -> Math.pow(sum / testSeconds, 2 / slope));
    }
}
