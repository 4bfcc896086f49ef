package org.striation.bench;

import java.io.IOException;
import java.util.List;
import java.util.function.BinaryOperator;
import org.striation.mechanics.LoadPath;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.plasticity.MaterialPoint;
import org.striation.mechanics.plasticity.StableBlock;

/** The plasticity integrator under Neuber's rule, in the notch of the example's bar under a road load. */
public final class PlasticityBenchmark implements Benchmark {
    private static final int SIZE = Tensors.SIZE;
    private static final int STEPS = 10_000;
    /** The most stressed nodes of the surface, which lie in the notch. */
    private static final int NOTCH = 200;

    private static final int NODES = 4;
    /** The plain integrator is of first order, so it needs this many pieces of a step to come within about 0.02 %. */
    private static final int PIECES = 32;

    @Override
    public void run(Bench bench) throws IOException, InterruptedException {
        LoadPath path = Loads.path(NotchedBar.CHANNELS, STEPS);
        List<TensorHistory> nodes = NotchedBar.sample(NotchedBar.surface().subList(0, NOTCH), NODES).stream()
                .map(node -> node.history(path))
                .toList();
        bench.timesRelease(
                "Plasticity integrator with Neuber's rule, 3 channels × 10,000 steps, until the block closes",
                30,
                perNode(new PlasticityKernel(), nodes, 100),
                release -> perNode(release.<BinaryOperator<double[]>>kernel(PlasticityKernel.class), nodes, 3));
        bench.atMost(
                "Plasticity integrator, worst error of any step's stress: % of the peak",
                0.5,
                100
                        * nodes.stream()
                                .mapToDouble(PlasticityBenchmark::error)
                                .max()
                                .orElseThrow(),
                NODES + " nodes, against the plain integrator with each step in " + PIECES + " pieces");
    }

    private static double perNode(BinaryOperator<double[]> kernel, List<TensorHistory> nodes, int rounds) {
        double best = Double.POSITIVE_INFINITY;
        for (int round = 0; round < rounds; round++) {
            best = Math.min(
                    best,
                    Bench.cpuSeconds(
                            () -> nodes.forEach(node -> kernel.apply(node.path().values(), node.basis()))));
        }
        return best / nodes.size();
    }

    private static double error(TensorHistory elastic) {
        StableBlock block = StableBlock.of(PlasticityKernel.NEUBER.point(elastic), elastic);
        double[] stress = converged(elastic, block.repeats());
        double[] found = block.stress().values();
        double peak = 0;
        double error = 0;
        for (int at = 0; at < stress.length; at += SIZE) {
            peak = Math.max(peak, Tensors.vonMises(stress, at));
            for (int i = at; i < at + SIZE; i++) {
                stress[i] -= found[i];
            }
            error = Math.max(error, Tensors.vonMises(stress, at));
        }
        return error / peak;
    }

    private static double[] converged(TensorHistory elastic, int repeats) {
        MaterialPoint point = PlasticityKernel.NEUBER.point(elastic);
        double[] given = elastic.values();
        double[] stress = new double[given.length];
        double[] reached = new double[SIZE];
        for (int step = 0; step < repeats * STEPS; step++) {
            int at = step % STEPS * SIZE;
            for (int left = PIECES; left > 0; left--) {
                for (int i = 0; i < SIZE; i++) {
                    reached[i] += (given[at + i] - reached[i]) / left;
                }
                if (!point.moveTo(reached, 0)) {
                    throw new IllegalStateException("The plain integrator found no equilibrium");
                }
            }
            System.arraycopy(point.stress(), 0, stress, at, SIZE);
        }
        return stress;
    }
}
