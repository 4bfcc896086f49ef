package org.striation.criterion.weld;

import java.util.List;
import java.util.stream.IntStream;
import org.striation.api.count.Cycles;
import org.striation.toolkit.spectra.CycleDamage;
import org.striation.toolkit.spectra.Response;

/**
 * The ranges of one stress in one repeat of the whole load.
 *
 * @param cycles those that can be counted one by one
 * @param vibrations those of which only the statistics are known
 */
record Ranges(Cycles cycles, List<Ranges.Vibrating> vibrations) {
    private static final CycleDamage CUBE = CycleDamage.of(amplitude -> Math.pow(2 * amplitude, 3));

    /** A stress that vibrates about a mean in MPa, for so many repeats of its load. */
    record Vibrating(Response response, double mean, double repeats) {}

    /** For a vibration it is the range that is exceeded once in a repeat. */
    double largest() {
        return Math.max(
                IntStream.range(0, cycles.size())
                        .filter(i -> cycles.count(i) > 0)
                        .mapToDouble(cycles::range)
                        .max()
                        .orElse(0),
                vibrations.stream()
                        .map(Vibrating::response)
                        .mapToDouble(response -> 2 * response.largestAmplitude(response.cycles()))
                        .max()
                        .orElse(0));
    }

    /** The one range that does the damage of all on a slope of 3, by which stresses are compared. */
    double size() {
        double sum = 0;
        for (int i = 0; i < cycles.size(); i++) {
            sum += cycles.count(i) * cycles.range(i) * cycles.range(i) * cycles.range(i);
        }
        for (Vibrating part : vibrations) {
            sum += part.repeats() * part.response().bound(CUBE);
        }
        return Math.cbrt(Math.max(0, sum));
    }

    /** The sum of (range / reference)^slope over all cycles. */
    double sum(double reference, double slope) {
        CycleDamage curve = CycleDamage.of(amplitude -> Math.pow(2 * amplitude / reference, slope));
        return IntStream.range(0, cycles.size())
                        .mapToDouble(i -> cycles.count(i) * curve.at(cycles.range(i) / 2))
                        .sum()
                + vibrations.stream()
                        .mapToDouble(part -> part.repeats() * part.response().damage(curve))
                        .sum();
    }
}
