package org.striation.bench;

import java.util.function.BinaryOperator;
import org.striation.mechanics.LoadPath;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.plasticity.CyclicCurve;
import org.striation.mechanics.plasticity.Elasticity;
import org.striation.mechanics.plasticity.Hardening;
import org.striation.mechanics.plasticity.NotchCorrection;
import org.striation.mechanics.plasticity.PlasticMaterial;
import org.striation.mechanics.plasticity.StableBlock;
import org.striation.mechanics.plasticity.YieldSurface;

/** Neuber's rule in En8, from load factors and the stress of each case to the stable stresses. It runs on the release too. */
public final class PlasticityKernel implements BinaryOperator<double[]> {
    private static final Elasticity STEEL = new Elasticity(210_000, 0.3125);
    private static final CyclicCurve CURVE = new CyclicCurve(971.5, 0.188);
    private static final Hardening HARDENING =
            Hardening.fitted(STEEL, CURVE, CURVE.elasticLimit(STEEL), Hardening.Recovery.THRESHOLD);

    static final NotchCorrection NEUBER = new NotchCorrection(
            new PlasticMaterial(STEEL, YieldSurface.VON_MISES, HARDENING), NotchCorrection.Rule.NEUBER);

    @Override
    public double[] apply(double[] factors, double[] cases) {
        int channels = cases.length / Tensors.SIZE;
        LoadPath path = new LoadPath(channels, factors.length / channels, factors, true);
        TensorHistory elastic = TensorHistory.superposed(path, cases, new double[Tensors.SIZE]);
        return StableBlock.of(NEUBER.point(elastic), elastic).stress().values();
    }
}
