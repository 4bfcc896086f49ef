package org.striation.api.io;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import org.striation.mechanics.Tensors;

/** One tensor for each site of a model, read only when it is asked for. */
@FunctionalInterface
public interface TensorField {
    /**
     * A new array with six components (xx, yy, zz, xy, yz, zx; tensor shear strain) for each site from {@code from} up
     * to but without {@code to}, in the global axes and the file's units. A site that has no value in the file has NaN;
     * a NaN in the file itself is an {@code InputException}. Different fields may be read at the same time.
     */
    double[] read(int from, int to) throws IOException;

    /**
     * What the reader knows of these stresses that can make a result unsafe.
     *
     * @since 1.1
     */
    default Set<Caveat> caveats() {
        return Set.of();
    }

    /**
     * The components that the file gives, by their index in the tensor; {@link #read} has zero for the others. Only a
     * case of strains alone may leave any out: its stress has none and reads as NaN, and its strain may have some.
     *
     * @since 1.1
     */
    default Set<Integer> components() {
        return Set.of(0, 1, 2, 3, 4, 5);
    }

    /**
     * The unit that the file states for these strains, which {@link #read} has then turned into plain ratios; empty if
     * it states none.
     *
     * @since 1.1
     */
    default String statedUnit() {
        return "";
    }

    /**
     * What these stresses are in the frequency domain; empty for static cases and steps in time.
     *
     * @since 1.1
     */
    default Optional<Oscillation> oscillation() {
        return Optional.empty();
    }

    /** A field that is already in memory, with six components for each site. The array is not copied. */
    static TensorField of(double... values) {
        return (from, to) -> Arrays.copyOfRange(values, from * Tensors.SIZE, to * Tensors.SIZE);
    }
}
