package org.striation.api.provisional.sample;

import java.util.List;
import org.striation.api.InputException;
import org.striation.api.io.Sites;
import org.striation.api.provisional.StepContext;
import org.striation.api.result.ResultField;
import org.striation.mechanics.mesh.Mesh;

/**
 * What the engine offers a sampler. Only the engine implements this.
 *
 * @since 1.1
 */
public interface SamplerContext extends StepContext {
    /** The component's mesh, in mm. */
    Mesh mesh();

    /** The mm in one unit of the lengths of the solver's file, such as {@link Sites#thickness}. */
    default double lengthFactor() {
        return 1;
    }

    /** The component's {@code welds}, in their order. */
    default List<NamedWeld> welds() {
        return List.of();
    }

    /** The places of the mesh that have a stress of their own. */
    Sites sites();

    /**
     * A new array with the rising mesh indices of the component's {@code locations}, less those that it excludes. Stations
     * elsewhere have no part in the verdict.
     */
    int[] locations();

    /**
     * A new array with the rising mesh indices of a set of the project, the results or the deck.
     *
     * @throws InputException if there is no such set
     */
    int[] nodeSet(String name);

    /**
     * Runs another analysis of the project in memory, and returns its results. Stored results then depend on it too.
     *
     * @throws InputException unless it has the same results and load, and does not in turn depend on this one
     */
    ResultField analysis(String name);
}
