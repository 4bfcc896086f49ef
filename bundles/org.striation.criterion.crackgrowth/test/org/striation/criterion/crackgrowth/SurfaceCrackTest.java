package org.striation.criterion.crackgrowth;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SurfaceCrackTest {
    /** Y in a wide plate, at the deepest point and at the surface, as pdprop tabulates it. */
    @ParameterizedTest
    @CsvSource({
        "0.2, 0.2, 1.12213, 0.855419, 0.559038, 0.518564",
        "0.4, 0.6, 1.1955, 0.346552, 0.926977, 0.713401",
        "0.96, 0.3, 0.690737, 0.412423, 0.765778, 0.663409",
        "1.6, 0.4, 0.49784, 0.182504, 0.714736, 0.61577"
    })
    void theFactorsAreNewmanAndRajus(
            double aspect, double depth, double deepTension, double deepBending, double tension, double bending) {
        SurfaceCrack crack = new SurfaceCrack(1, Double.POSITIVE_INFINITY, Optional.empty());
        CrackShape.Intensity deepest = crack.deepest(depth, depth / aspect);
        CrackShape.Intensity surface = crack.atSurface(depth, depth / aspect);
        double root = Math.sqrt(Math.PI * depth);
        assertArrayEquals(
                new double[] {deepTension, deepBending, tension, bending},
                new double[] {
                    deepest.membrane() / root,
                    deepest.bending() / root,
                    surface.membrane() / root,
                    surface.bending() / root
                },
                1e-5);
    }
}
