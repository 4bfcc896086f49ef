package org.striation.api.criterion;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.striation.mechanics.TensorHistory;

/**
 * One place to assess. Its tensors are ordered xx, yy, zz, xy, yz, zx. It is immutable, but shares its histories, whose
 * arrays nobody may change.
 */
public final class Location {
    private final int node;
    private final TensorHistory stress;
    private final @Nullable TensorHistory strain;
    private final @Nullable TensorHistory membrane;
    private final Map<Class<?>, Object> details;

    /**
     * A location without details.
     *
     * @param node the node's index in the mesh; 0 for a lone history
     * @param stress in MPa
     * @param strain total strain with tensor shear, step for step with the stress; null if there is none
     */
    public Location(int node, TensorHistory stress, @Nullable TensorHistory strain) {
        this(node, stress, strain, null, Map.of());
    }

    private Location(
            int node,
            TensorHistory stress,
            @Nullable TensorHistory strain,
            @Nullable TensorHistory membrane,
            Map<Class<?>, Object> details) {
        this.node = node;
        this.stress = stress;
        this.strain = strain;
        this.membrane = membrane;
        this.details = details;
    }

    /** The node's index in the mesh; 0 for a lone history. */
    public int node() {
        return node;
    }

    /**
     * One repeating block of stress, in MPa. For a criterion declared {@code hull}, only steps that span it, in no
     * order.
     */
    public TensorHistory stress() {
        return stress;
    }

    /** True for a criterion declared {@code strain}. */
    public boolean hasStrain() {
        return strain != null;
    }

    /**
     * Total strain as a pure number, with tensor shear (half the engineering shear), step for step with the stress.
     *
     * @throws IllegalStateException unless {@link #hasStrain}
     */
    public TensorHistory strain() {
        TensorHistory known = strain;
        if (known == null) {
            throw new IllegalStateException("A criterion that reads strain must declare strain=\"true\"");
        }
        return known;
    }

    /**
     * The mean stress through the wall under this location, in MPa and the global axes. The rest of {@link #stress} is
     * bending. It goes step for step with the stress, and under a superposed load has the same path and channels.
     *
     * @return empty unless a sampler gives it, or if a stage has put another stress in place with {@link #withHistories}
     * @since 1.1
     */
    public Optional<TensorHistory> membrane() {
        TensorHistory known = membrane;
        return known == null ? Optional.empty() : Optional.of(known);
    }

    /**
     * This location with a {@link #membrane} stress.
     *
     * @since 1.1
     */
    public Location withMembrane(TensorHistory mean) {
        return new Location(node, stress, strain, mean, details);
    }

    /** This location with the same change made to its stress, its strain and its membrane stress. */
    public Location map(UnaryOperator<TensorHistory> change) {
        Location changed = withHistories(change.apply(stress), hasStrain() ? change.apply(strain()) : null);
        TensorHistory mean = membrane;
        return mean == null ? changed : changed.withMembrane(change.apply(mean));
    }

    /**
     * This location with other histories, and the same details. It has no {@link #membrane}, which would be out of step.
     *
     * @since 1.1
     */
    public Location withHistories(TensorHistory otherStress, @Nullable TensorHistory otherStrain) {
        return new Location(node, otherStress, otherStrain, null, details);
    }

    /**
     * What is known here beside the histories, such as a {@link ResidualStress}; empty if there is none of this type.
     *
     * @since 1.1
     */
    public <T> Optional<T> detail(Class<T> type) {
        return Optional.ofNullable(type.cast(details.get(type)));
    }

    /**
     * This location with the histories of another, such as a point below it. It has the details of both, and the other's
     * where both have one of a class.
     *
     * @since 1.1
     */
    public Location withHistoriesOf(Location other) {
        Map<Class<?>, Object> both = new HashMap<>(details);
        both.putAll(other.details);
        return new Location(node, other.stress, other.strain, other.membrane, both);
    }

    /**
     * This location with a detail, which replaces any other of the same class.
     *
     * @since 1.1
     */
    public Location withDetail(Record detail) {
        Map<Class<?>, Object> more = new HashMap<>(details);
        more.put(detail.getClass(), detail);
        return new Location(node, stress, strain, membrane, more);
    }
}
