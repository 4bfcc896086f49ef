package org.striation.criterion.weld;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.striation.api.count.Cycles;
import org.striation.mechanics.TensorHistory;
import org.striation.toolkit.count.CountedLoad;
import org.striation.toolkit.count.LoopCounter;
import org.striation.toolkit.spectra.LocalVibration;
import org.striation.toolkit.spectra.Response;
import org.striation.toolkit.spectra.VibrationDamage;

/** One repeat of the whole load at a point of a toe, in which any combination of stress components can be counted. */
record WeldLoad(List<CountedLoad.Pass<WeldLoad.Block>> passes, LoopCounter counter) {
    /** One repeating block, in the axes across the toe, along it and out of the plate. */
    record Block(TensorHistory stress, Optional<TensorHistory> membrane, Optional<VibrationDamage> vibration) {}

    /** The ranges of the sum of the six components times these weights. */
    Ranges count(double... weights) {
        return count(Block::stress, weights);
    }

    Ranges count(Function<Block, TensorHistory> part, double... weights) {
        Ranges ranges = new Ranges(new Cycles(), new ArrayList<>());
        for (CountedLoad.Pass<Block> pass : passes) {
            TensorHistory stress = part.apply(pass.kept());
            Optional<VibrationDamage> vibration = pass.kept().vibration();
            if (vibration.isPresent()) {
                add(vibration.get(), stress, pass.weight(), ranges, weights);
            } else {
                counter.count(
                        CountedLoad.signal(stress, weights),
                        (range, mean, count, start, end) ->
                                ranges.cycles().cycle(range, mean, count * pass.weight(), start, end));
            }
        }
        return ranges;
    }

    /** Sines that act alone are cycles like any other, so a dwell has a constant amplitude. */
    private static void add(
            VibrationDamage load, TensorHistory stress, double repeats, Ranges ranges, double... weights) {
        LocalVibration local = load.at(stress);
        Response response = local.resolved(weights);
        double[] tensor = local.mean();
        double mean = IntStream.range(0, weights.length)
                .mapToDouble(i -> weights[i] * tensor[i])
                .sum();
        if (!load.vibration().swept().isEmpty()
                || response.random().rms() == 0 && response.sines().size() == 1) {
            response.sines().stream()
                    .filter(sine -> sine.amplitude() > 0)
                    .forEach(sine -> ranges.cycles().cycle(2 * sine.amplitude(), mean, repeats * sine.cycles(), 0, 0));
        } else if (response.rms() > 0) {
            ranges.vibrations().add(new Ranges.Vibrating(response, mean, repeats));
        }
    }
}
