package org.striation.toolkit.count;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.striation.api.criterion.Location;
import org.striation.api.provisional.stage.EventTally;
import org.striation.mechanics.LoadPath;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;

/**
 * One repeat of a load as a criterion declared {@code wholeLoad} counts it: a lone history, or all passes of a duty cycle.
 *
 * @param <T> what the criterion keeps of a pass
 * @param passes each with how often its cycles occur
 * @param partial whether this is only one pass of a duty cycle, for which a rough damage and no flag is wanted
 * @since 0.1
 */
public record CountedLoad<T extends Record>(List<Pass<T>> passes, boolean partial) {
    /**
     * One repeating block.
     *
     * @param <T> what the criterion keeps of it
     * @param kept as the criterion made it
     * @param weight how often its cycles occur; negative for cycles that another pass holds too
     */
    public record Pass<T>(T kept, double weight) {}

    /** The load at a location. If that is one pass of a duty cycle, what is kept of it goes to the engine's tally. */
    public static <T extends Record> CountedLoad<T> at(Location location, Class<T> type, Function<Location, T> keep) {
        Optional<EventTally.Total> total = location.detail(EventTally.Total.class);
        if (total.isPresent()) {
            return new CountedLoad<>(
                    total.get().passes().stream()
                            .map(pass -> new Pass<>(type.cast(pass.kept()), pass.weight()))
                            .toList(),
                    false);
        }
        T kept = keep.apply(location);
        Optional<EventTally> tally = location.detail(EventTally.class);
        tally.ifPresent(slot -> slot.kept().set(Optional.of(kept)));
        return new CountedLoad<>(List.of(new Pass<>(kept, 1)), tally.isPresent());
    }

    /** At each step, the sum of a history's six components times their weights; one value if it never changes. */
    public static double[] signal(TensorHistory stress, double... weights) {
        LoadPath path = stress.path();
        double[] factors = new double[path.channels()];
        double constant = 0;
        boolean varies = false;
        for (int i = 0; i < Tensors.SIZE; i++) {
            constant += weights[i] * stress.offset()[i];
            for (int c = 0; c < factors.length; c++) {
                factors[c] += weights[i] * stress.basis()[c * Tensors.SIZE + i];
                varies |= factors[c] != 0;
            }
        }
        double[] values = path.values();
        double[] signal = new double[varies ? path.steps() : 1];
        for (int step = 0; step < signal.length; step++) {
            double sum = constant;
            for (int c = 0; c < factors.length; c++) {
                sum += factors[c] * values[step * factors.length + c];
            }
            signal[step] = sum;
        }
        return signal;
    }
}
