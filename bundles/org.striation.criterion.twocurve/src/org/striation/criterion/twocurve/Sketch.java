package org.striation.criterion.twocurve;

import java.util.List;
import org.striation.mechanics.LoadPath;

/**
 * A long shared load on a few of its steps, enlarged about its mean. So many repeats of it have at least the sizes of the
 * load, along all directions that were compared.
 */
record Sketch(LoadPath path, double repeats) {
    private static final int SHORTEST = 2000;

    /** A shared load keeps these for all its locations. */
    private record Ladder(List<Sketch> sketches) {}

    /** Some sketches, the coarsest first; none if the load is short or cannot be thinned. The counter must be rainflow. */
    static List<Sketch> of(LoadPath load, Counting counting) {
        return load.isShared() && load.steps() >= SHORTEST
                ? load.derived(Ladder.class, _ -> new Ladder(new Sketcher(load, counting).sketches())).sketches
                : List.of();
    }
}
