package org.striation.api.internal.strainlife;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.striation.api.count.Cycles;
import org.striation.mechanics.plane.Plane;
import org.striation.mechanics.plasticity.TensorSpread;

/**
 * A long history with cycles of many sizes, as a road load has. Its damage has few peaks over orientation, and one loop
 * makes only a low step in it, so a search needs far fewer planes. For one thread and one location.
 *
 * @param loops those of the whole history, with their damage from the table
 * @param sketch those of its {@link Sketch}
 * @param main the tensor along which the counted strain varies most
 * @param ripple the greatest small cycle along that, as a share of the largest
 */
record IrregularHistory(PlaneLoops loops, PlaneLoops sketch, double[] main, double ripple) {
    private static final int FEWEST_STEPS = 2000;
    /** The cycles must fill so many of the classes from the largest down to a third of it. */
    private static final int FILLED = 16;

    private static final int CLASSES = 40;
    /** A sketch is of no use if it has less than this share of the strain. */
    private static final double FAITHFUL = 0.85;

    /** Empty for any other history, and for a proportional one. */
    static Optional<IrregularHistory> of(PlaneLoops exact, DamageTable table, DamageTable strainTable) {
        if (exact.strain().steps() < FEWEST_STEPS || !exact.counter().isRainflow()) {
            return Optional.empty();
        }
        Sketch thinned = Sketch.of(exact.stress(), exact.strain());
        TensorSpread spread =
                exact.countsShear() ? TensorSpread.ofDeviator(thinned.strain()) : new TensorSpread(thinned.strain());
        if (spread.rank() <= 1) {
            return Optional.empty();
        }
        PlaneLoops sketch = exact.tabulated(thinned.stress(), thinned.strain(), table);
        StrainClimb whole = new StrainClimb(exact, strainTable);
        double[] main = spread.mainAxis();
        Plane plane = whole.facing(main);
        Cycles cycles = new Cycles();
        whole.cycles(plane, cycles);
        double largest = largest(cycles);
        BitSet filled = new BitSet();
        double ripple = 0;
        for (int i = 0; i < cycles.size(); i++) {
            double share = cycles.range(i) / largest;
            if (share < PlaneLoops.SMALL) {
                ripple = Math.max(ripple, share);
            } else {
                filled.set((int) (CLASSES * (1 - share) / (1 - PlaneLoops.SMALL)));
            }
        }
        return filled.cardinality() >= FILLED
                        && new StrainClimb(sketch, strainTable).on(plane).amplitude()
                                > FAITHFUL * whole.on(plane).amplitude()
                ? Optional.of(new IrregularHistory(
                        exact.tabulated(exact.stress(), exact.strain(), table), sketch, main, ripple))
                : Optional.empty();
    }

    static double largest(Cycles cycles) {
        return IntStream.range(0, cycles.size())
                .mapToDouble(cycles::range)
                .max()
                .orElse(0);
    }
}
