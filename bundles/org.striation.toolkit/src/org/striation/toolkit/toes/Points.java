package org.striation.toolkit.toes;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Writes points as a project file takes them. */
final class Points {
    private static final int DECIMALS = 3;

    private Points() {}

    /** The point in brackets, to a micrometre. */
    static String show(Vector3D point) {
        return Arrays.stream(point.toArray())
                .mapToObj(x -> BigDecimal.valueOf(x)
                        .setScale(DECIMALS, RoundingMode.HALF_EVEN)
                        .stripTrailingZeros()
                        .toPlainString())
                .collect(Collectors.joining(", ", "[", "]"));
    }
}
