package org.striation.criterion.weld;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.striation.api.count.Cycles;
import org.striation.mechanics.TensorHistory;
import org.striation.toolkit.count.CountedLoad;
import org.striation.toolkit.count.LoopCounter;
import org.striation.toolkit.spectra.Vibration;

/** One repeat of the whole load at a point of a toe, in which any combination of stress components can be counted. */
record WeldLoad(List<CountedLoad.Pass<WeldLoad.Block>> passes, LoopCounter counter) {
    private static final int ANGLES = 18;
    private static final int HALVINGS = 10;

    /** One repeating block, in the axes across the toe, along it and out of the plate. */
    record Block(TensorHistory stress, Optional<TensorHistory> membrane, Optional<Vibration> vibration) {}

    /** The cycles of the sum of the six components times these weights. */
    Cycles count(double... weights) {
        return count(Block::stress, weights);
    }

    Cycles count(Function<Block, TensorHistory> part, double... weights) {
        Cycles cycles = new Cycles();
        for (CountedLoad.Pass<Block> pass : passes) {
            double[] signal = CountedLoad.signal(part.apply(pass.kept()), weights);
            counter.count(signal, (range, mean, count, start, end) -> cycles.cycle(range, mean, count * pass.weight(), start, end));
        }
        return cycles;
    }

    static double largest(Cycles cycles) {
        return IntStream.range(0, cycles.size())
                .filter(i -> cycles.count(i) > 0)
                .mapToDouble(cycles::range)
                .max()
                .orElse(0);
    }

    /** The one range that does the damage of all on a slope of 3, by which signals are compared. */
    static double size(Cycles cycles) {
        double sum = 0;
        for (int i = 0; i < cycles.size(); i++) {
            sum += cycles.count(i) * cycles.range(i) * cycles.range(i) * cycles.range(i);
        }
        return Math.cbrt(Math.max(0, sum));
    }

    /** The angle, in radians, at which a measure with a period of half a turn is greatest. */
    static double peak(DoubleUnaryOperator measure) {
        double step = Math.PI / ANGLES;
        double best = 0;
        double greatest = measure.applyAsDouble(0);
        for (int trial = 1; trial < ANGLES + 2 * HALVINGS; trial++) {
            if (trial >= ANGLES) {
                step = (trial - ANGLES) % 2 == 0 ? Math.abs(step) / 2 : -step;
            }
            double angle = trial < ANGLES ? trial * step : best + step;
            double value = measure.applyAsDouble(angle);
            if (value > greatest) {
                greatest = value;
                best = angle;
            }
        }
        return best;
    }
}
