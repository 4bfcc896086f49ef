package org.striation.mechanics.plasticity;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.striation.mechanics.LoadPath;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;

/** Runs a long block of given stresses through {@link StressDrivenFlow}, and writes stress and strain without garbage. */
final class LongBlock implements StableBlock.Runner {
    /** A shorter block costs little with the plain integrator, which is exact on a proportional path. */
    static final int LEAST_STEPS = 200;

    private static final int SIZE = Tensors.SIZE;
    private static final double PER_ROOT3 = 1 / Math.sqrt(3);

    /** A rough run takes one in this many of the steps that lie within a share of the greatest swing from the mean. */
    private static final int STRIDE = 4;

    private static final double INNER = 0.55;
    private static final double ROUGHNESS = 10;
    /** Its last steps are run with care, since the small back stresses remember only those. */
    private static final int CAREFUL = 300;
    /** By how much of the elastic strain of that swing a rough run may end beside the full one that follows it. */
    private static final double MOST_GAP = 3e-3;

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
    /** The state in which a rough run ended, until it has been checked. */
    private @Nullable BackStress roughEnd;

    private double swing;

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
        Arrays.setAll(
                coordinates, k -> atNotch ? Tensors.resolve(Deviators.unitStress(k), 0, freeNormal, freeNormal) : 0);
        across = Deviator.of(coordinates);
        shearCompliance = 1 / (2 * elasticity.shearModulus());
        bulkCompliance = 1 / (3 * elasticity.bulkModulus());
    }

    StressDrivenFlow flow() {
        return flow;
    }

    @Override
    public boolean prepare(double[] stress, double... strain) {
        int rough = path.steps() - CAREFUL;
        if (rough < CAREFUL) {
            return run(stress, strain, 0, path.steps() - 1);
        }
        Deviator mean = findSwing();
        flow.allow(ROUGHNESS);
        for (int step = 0; step < rough; step++) {
            load(step);
            boolean inner = actual.difference(drive, mean).square() < INNER * INNER * swing * swing;
            if ((step % STRIDE == 0 || !inner) && !flow.moveTo(drive)) {
                return false;
            }
        }
        flow.allow(1);
        boolean ended = run(stress, strain, rough, path.steps() - 1);
        roughEnd = flow.state();
        return ended;
    }

    /** From a sample of the steps. Returns their mean. */
    private Deviator findSwing() {
        Deviator mean = new Deviator();
        for (int step = 0; step < path.steps(); step += STRIDE) {
            load(step);
            mean.add(1, drive);
        }
        mean.scale(1.0 / Math.ceilDiv(path.steps(), STRIDE));
        double square = 0;
        for (int step = 0; step < path.steps(); step += STRIDE) {
            load(step);
            square = Math.max(square, actual.difference(drive, mean).square());
        }
        swing = Math.sqrt(square);
        return mean;
    }

    @Override
    public boolean beganWell() {
        BackStress start = roughEnd;
        roughEnd = null;
        return start == null || start.gap(flow.state()) <= MOST_GAP * swing * shearCompliance / 1.5;
    }

    @Override
    public boolean run(double[] stress, double... strain) {
        return run(stress, strain, 0, 0);
    }

    private boolean run(double[] stress, double[] strain, int from, int firstKept) {
        for (int step = from; step < path.steps(); step++) {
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
