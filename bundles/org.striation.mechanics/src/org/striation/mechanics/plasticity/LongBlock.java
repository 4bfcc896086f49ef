package org.striation.mechanics.plasticity;

import java.util.Arrays;
import org.striation.mechanics.LoadPath;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;

/** Runs a long block of given stresses through {@link StressDrivenFlow}, and writes stress and strain without garbage. */
final class LongBlock implements StableBlock.Runner {
    /** A shorter block costs little with the plain integrator, which is exact on a proportional path. */
    static final int LEAST_STEPS = 200;

    private static final int SIZE = Tensors.SIZE;
    private static final double PER_ROOT3 = 1 / Math.sqrt(3);

    private final StressDrivenFlow flow;
    private final LoadPath path;
    /** The deviatoric and the hydrostatic stress of each channel and, last, of the offset. */
    private final Deviator[] deviators;

    private final double[] pressures;
    /** Its product with a deviator is the normal stress on the plane that yielding leaves alone. */
    private final Deviator across;

    private final boolean atNotch;
    private final double shearCompliance;
    private final double bulkCompliance;
    private final Deviator drive = new Deviator();
    private final Deviator fall = new Deviator();
    private final Deviator actual = new Deviator();

    /** @param freeNormal at a notch, the direction whose normal stress yielding leaves alone; else empty */
    LongBlock(StressDrivenFlow flow, TensorHistory elastic, Elasticity elasticity, double... freeNormal) {
        this.flow = flow;
        path = elastic.path();
        double[] tensors = Arrays.copyOf(elastic.basis(), (path.channels() + 1) * SIZE);
        System.arraycopy(elastic.offset(), 0, tensors, path.channels() * SIZE, SIZE);
        deviators = new Deviator[path.channels() + 1];
        pressures = new double[deviators.length];
        Arrays.setAll(deviators, c -> Deviator.ofTensor(tensors, c * SIZE));
        Arrays.setAll(pressures, c -> Tensors.hydrostatic(tensors, c * SIZE));
        atNotch = freeNormal.length > 0;
        double[] coordinates = new double[Deviators.N];
        Arrays.setAll(coordinates, k -> atNotch ? Tensors.resolve(Deviators.unitStress(k), 0, freeNormal, freeNormal) : 0);
        across = Deviator.of(coordinates);
        shearCompliance = 1 / (2 * elasticity.shearModulus());
        bulkCompliance = 1 / (3 * elasticity.bulkModulus());
    }

    StressDrivenFlow flow() {
        return flow;
    }

    @Override
    public boolean run(double[] stress, double[] strain, int firstKept) {
        for (int step = 0; step < path.steps(); step++) {
            double pressure = load(step);
            if (!flow.moveTo(drive)) {
                return false;
            }
            if (step >= firstKept) {
                if (atNotch && (step == firstKept || flow.hasFlowed())) {
                    flow.fall(fall);
                }
                write(pressure - across.dot(fall), stress, strain, step * SIZE);
            }
        }
        return true;
    }

    /** Sets the drive to the elastic deviator of a step, and returns its hydrostatic stress. */
    private double load(int step) {
        int channels = path.channels();
        double[] factors = path.values();
        double pressure = pressures[channels];
        drive.set(deviators[channels]);
        for (int c = 0; c < channels; c++) {
            double factor = factors[step * channels + c];
            drive.add(factor, deviators[c]);
            pressure += factor * pressures[c];
        }
        return pressure;
    }

    private void write(double pressure, double[] stress, double[] strain, int at) {
        write(actual.set(drive, 1, fall), pressure, stress, at);
        write(actual.scale(shearCompliance).add(1.5, flow.plasticStrain()), bulkCompliance * pressure, strain, at);
    }

    /** As {@link Tensors#fromDeviatoric}, whose divisions would cost as much as an elastic step. */
    private static void write(Deviator v, double mean, double[] tensors, int at) {
        double split = v.b * PER_ROOT3;
        double lateral = mean - v.a * (1.0 / 3);
        tensors[at] = mean + v.a * (2.0 / 3);
        tensors[at + 1] = lateral + split;
        tensors[at + 2] = lateral - split;
        tensors[at + 3] = v.c * PER_ROOT3;
        tensors[at + 4] = v.d * PER_ROOT3;
        tensors[at + 5] = v.e * PER_ROOT3;
    }
}
