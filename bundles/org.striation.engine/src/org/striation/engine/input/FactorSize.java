package org.striation.engine.input;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.striation.api.InputException;
import org.striation.engine.input.ResultModes.Solved;
import org.striation.mechanics.mesh.Mesh;

/**
 * Checks the size of participation factors against the displacements of the modes. The sum of Γφ over some modes is their part of a
 * unit translation, so its mean square over the mass is their share of the mass.
 *
 * @param share that of the given modes' effective mass along an axis; NaN if the whole mass is unknown
 */
record FactorSize(Mesh mesh, List<Solved> modes, double[] factors, double share) {
    private static final int SAMPLED_NODES = 48;

    /** A listing in mm beside results in m gives 0.03 of the true size. */
    private static final double TOO_SMALL = 0.1;

    /** Whether the results have displacements, and no sampled node moves nearly as far as it should. */
    boolean isTooSmall() throws IOException {
        double least = TOO_SMALL * Math.sqrt(Double.isNaN(share) ? 1 : share);
        Random random = new Random(1);
        for (int tried = 0; tried < SAMPLED_NODES; tried++) {
            int node = mesh.nodeId(random.nextInt(mesh.nodeCount()));
            double[] sum = new double[3];
            for (int j = 0; j < factors.length; j++) {
                Optional<double[]> shape = displacement(modes.get(j), node);
                if (shape.isEmpty()) {
                    return false;
                }
                double factor = factors[j];
                Arrays.setAll(sum, axis -> sum[axis] + factor * shape.get()[axis]);
            }
            if (Math.hypot(sum[0], Math.hypot(sum[1], sum[2])) >= least) {
                return false;
            }
        }
        return true;
    }

    /** A displacement that the reader refuses, as for a local system, is no fault of a shaken base. */
    private static Optional<double[]> displacement(Solved mode, int node) throws IOException {
        try {
            return mode.mode().shape().at(node);
        } catch (InputException _) {
            return Optional.empty();
        }
    }
}
