package org.striation.api.provisional.stage;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.striation.api.criterion.Location;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.path.MeanStress;

/**
 * The detail of a location whose load has held channels, which no safety factor multiplies. A stage that takes the history
 * from elsewhere must take this share from there too, as {@link #weightedSum} does.
 *
 * @param part the share of the location's histories that the held channels give, step for step
 * @since 1.1
 */
public record HeldLoad(Location part) {
    /**
     * The location for each factor on its load, which leaves the held channels alone.
     *
     * @param aboutMean whether the mean of the other channels stays as well
     */
    public static DoubleFunction<Location> scaling(Location location, boolean aboutMean) {
        Optional<Location> held = location.detail(HeldLoad.class).map(HeldLoad::part);
        DoubleFunction<Location> scaled = scaling(location, held, aboutMean);
        if (location.membrane().isEmpty()) {
            return scaled;
        }
        DoubleFunction<TensorHistory> membrane =
                scaling(location.membrane().orElseThrow(), held.flatMap(Location::membrane), aboutMean);
        return factor -> scaled.apply(factor).withMembrane(membrane.apply(factor));
    }

    private static DoubleFunction<Location> scaling(Location location, Optional<Location> held, boolean aboutMean) {
        DoubleFunction<TensorHistory> stress = scaling(location.stress(), held.map(Location::stress), aboutMean);
        if (!location.hasStrain()) {
            return factor -> location.withHistories(stress.apply(factor), null);
        }
        DoubleFunction<TensorHistory> strain = scaling(location.strain(), held.map(Location::strain), aboutMean);
        return factor -> location.withHistories(stress.apply(factor), strain.apply(factor));
    }

    /** The weighted sum of some locations under one load, with that of their held shares, as a location of a node. */
    public static Location weightedSum(int node, List<Location> locations, double... weights) {
        Location sum = histories(node, locations, weights);
        List<Location> held = locations.stream()
                .flatMap(location -> location.detail(HeldLoad.class).stream())
                .map(HeldLoad::part)
                .toList();
        return held.isEmpty() ? sum : sum.withDetail(new HeldLoad(histories(node, held, weights)));
    }

    private static Location histories(int node, List<Location> locations, double... weights) {
        return new Location(
                node,
                TensorHistory.weightedSum(
                        locations.stream().map(Location::stress).toList(), weights),
                locations.getFirst().hasStrain()
                        ? TensorHistory.weightedSum(
                                locations.stream().map(Location::strain).toList(), weights)
                        : null);
    }

    private static DoubleFunction<TensorHistory> scaling(
            TensorHistory whole, Optional<TensorHistory> held, boolean aboutMean) {
        TensorHistory working = held.map(part -> sum(whole, -1, part)).orElse(whole);
        double[] centre = aboutMean ? MeanStress.of(working) : new double[Tensors.SIZE];
        return factor -> {
            TensorHistory scaled = working.scaledAbout(centre, factor);
            return held.isPresent() ? sum(scaled, 1, held.get()) : scaled;
        };
    }

    private static TensorHistory sum(TensorHistory first, double weight, TensorHistory second) {
        return TensorHistory.weightedSum(List.of(first, second), new double[] {1, weight});
    }
}
