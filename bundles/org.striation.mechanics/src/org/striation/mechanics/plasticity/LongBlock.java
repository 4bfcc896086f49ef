package org.striation.mechanics.plasticity;

import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;

/** Runs a long block of given stresses through {@link StressDrivenFlow}, and writes stress and strain without garbage. */
final class LongBlock implements StableBlock.Runner {
    /** A shorter block costs little with the plain integrator, which is exact on a proportional path. */
    static final int LEAST_STEPS = 200;

    private static final int SIZE = Tensors.SIZE;
    private static final int N = Deviators.N;

    private final StressDrivenFlow flow;
    private final TensorHistory elastic;
    private final Elasticity elasticity;
    private final double[] freeNormal;
    private final double[] tensor = new double[SIZE];
    private final double[] drive = new double[N];
    private final double[] fall = new double[N];
    /** What yielding has added to the elastic stress, and the plastic strain. Neither changes in an elastic step. */
    private final double[] change = new double[SIZE];

    private final double[] plastic = new double[SIZE];

    /** @param freeNormal at a notch, the direction whose normal stress yielding leaves alone; else empty */
    LongBlock(StressDrivenFlow flow, TensorHistory elastic, Elasticity elasticity, double... freeNormal) {
        this.flow = flow;
        this.elastic = elastic;
        this.elasticity = elasticity;
        this.freeNormal = freeNormal.clone();
    }

    StressDrivenFlow flow() {
        return flow;
    }

    @Override
    public boolean run(double[] stress, double[] strain, int firstKept) {
        for (int step = 0; step < elastic.steps(); step++) {
            elastic.at(step, tensor, 0);
            Tensors.toDeviatoric(tensor, 0, drive, 0);
            if (!flow.moveTo(drive)) {
                return false;
            }
            if (step >= firstKept) {
                if (step == firstKept || flow.hasFlowed()) {
                    update();
                }
                write(stress, strain, step * SIZE);
            }
        }
        return true;
    }

    private void update() {
        Tensors.fromDeviatoric(flow.plasticStrain(), 0, 0, plastic, 0);
        if (freeNormal.length > 0) {
            flow.fall(fall);
            Tensors.fromDeviatoric(fall, 0, 0, change, 0);
            double across = Tensors.resolve(change, 0, freeNormal, freeNormal);
            for (int i = 0; i < 3; i++) {
                change[i] -= across;
            }
        }
    }

    private void write(double[] stress, double[] strain, int at) {
        double compliance = (1 + elasticity.poissonRatio()) / elasticity.youngsModulus();
        double trace = Tensors.trace(tensor, 0) + Tensors.trace(change, 0);
        double lateral = elasticity.poissonRatio() / elasticity.youngsModulus() * trace;
        for (int i = 0; i < SIZE; i++) {
            double actual = tensor[i] + change[i];
            stress[at + i] = actual;
            strain[at + i] = compliance * actual + 1.5 * plastic[i] - (i < 3 ? lateral : 0);
        }
    }
}
