package org.striation.api.criterion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.striation.api.provisional.stage.HeldLoad;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;

/** The membrane stress of a location stays in step with its stress, or is dropped. */
class MembraneTest {
    private static TensorHistory axial(double first, double second) {
        return TensorHistory.of(new double[] {first, 0, 0, 0, 0, 0, second, 0, 0, 0, 0, 0});
    }

    private static double first(TensorHistory history) {
        double[] tensor = new double[Tensors.SIZE];
        history.at(0, tensor, 0);
        return tensor[0];
    }

    private final Location location = new Location(0, axial(130, -70), null).withMembrane(axial(70, -30));

    @Test
    void followsAMapButNoOtherStress() {
        assertEquals(
                140, first(location.map(history -> history.scaled(2)).membrane().orElseThrow()), 1e-12);
        assertTrue(location.withHistories(axial(1, 2), null).membrane().isEmpty());
    }

    @Test
    void aFactorOnTheLoadLeavesItsHeldShareAlone() {
        Location held = new Location(0, axial(30, 30), null).withMembrane(axial(20, 20));
        Location doubled =
                HeldLoad.scaling(location.withDetail(new HeldLoad(held)), false).apply(2);
        assertEquals(230, first(doubled.stress()), 1e-12);
        assertEquals(120, first(doubled.membrane().orElseThrow()), 1e-12);
    }
}
