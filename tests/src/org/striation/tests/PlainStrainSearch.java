package org.striation.tests;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.striation.api.count.CycleCounter;
import org.striation.api.count.Residue;
import org.striation.engine.registry.Registry;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.plane.CriticalPlane;
import org.striation.mechanics.plane.Plane;
import org.striation.mechanics.plane.PlaneSearch;
import org.striation.mechanics.plane.RoughSearch;
import org.striation.mechanics.plasticity.CyclicCurve;
import org.striation.mechanics.plasticity.Elasticity;
import org.striation.mechanics.plasticity.Hardening;
import org.striation.mechanics.plasticity.LoopExtremes;
import org.striation.mechanics.plasticity.NotchCorrection;
import org.striation.mechanics.plasticity.PlasticMaterial;
import org.striation.mechanics.plasticity.StableBlock;
import org.striation.mechanics.plasticity.StrainLifeCurve;
import org.striation.mechanics.plasticity.YieldSurface;

/**
 * Fatemi-Socie, Brown-Miller and Smith-Watson-Topper for En8 (Faruq and Susmel 2019), by a thorough search that counts the
 * whole history on every plane and solves the curve for every loop. One thread uses an instance.
 */
public final class PlainStrainSearch {
    /** Those that it knows. By default the last two are the same. */
    public static final List<String> CRITERIA =
            List.of("fatemi-socie", "brown-miller", "smith-watson-topper", "strain-life");

    private static final double STRENGTH = 852.3;
    private static final double DUCTILITY = 0.477;
    private static final double NU = 210_000 / (2 * 80_000.0) - 1;
    private static final StrainLifeCurve TORSION = new StrainLifeCurve(460.6 / 80_000, -0.068, 1.55, -0.648);
    private static final StrainLifeCurve BROWN_MILLER =
            new StrainLifeCurve((1.5 + NU / 2) * STRENGTH / 210_000, -0.105, 1.75 * DUCTILITY, -0.554);
    private static final StrainLifeCurve SWT =
            new StrainLifeCurve(STRENGTH * STRENGTH / 210_000, -0.21, STRENGTH * DUCTILITY, -0.659);

    private final CycleCounter rainflow =
            Registry.installed().counter("rainflow").instance();
    private final String criterion;
    private final StableBlock block;
    private final double[] counted;
    private final double[] stress;
    private final double[] across;

    public PlainStrainSearch(String criterion, StableBlock block) {
        this.criterion = criterion;
        this.block = block;
        counted = new double[block.stress().steps()];
        stress = new double[counted.length];
        across = new double[counted.length];
    }

    /** The response of En8 to an elastic stress, by Neuber's rule. */
    public static StableBlock neuber(TensorHistory elastic) {
        Elasticity elasticity = new Elasticity(210_000, NU);
        CyclicCurve curve = new CyclicCurve(971.5, 0.188);
        Hardening hardening =
                Hardening.fitted(elasticity, curve, curve.elasticLimit(elasticity), Hardening.Recovery.THRESHOLD);
        PlasticMaterial material = new PlasticMaterial(elasticity, new YieldSurface(0), hardening);
        return StableBlock.of(new NotchCorrection(material, NotchCorrection.Rule.NEUBER).point(elastic), elastic);
    }

    /**
     * The least and the greatest life on the criterion's default plane. They differ where peaks of the strain tie within
     * 0.01 %.
     */
    public DoubleSummaryStatistics lives() {
        if (!"fatemi-socie".equals(criterion) && !"brown-miller".equals(criterion)) {
            RoughSearch rough = new RoughSearch(plane -> SWT.amplitude(1 / inTension(plane)), false);
            PlaneSearch.STANDARD.maximum(rough::at);
            return DoubleStream.of(1 / inTension(rough.maximum(10).plane())).summaryStatistics();
        }
        StrainLifeCurve curve = "fatemi-socie".equals(criterion) ? TORSION : BROWN_MILLER;
        RoughSearch rough = new RoughSearch(
                plane -> {
                    plane.shearHistory(block.strain(), counted);
                    return curve.amplitude(1 / sum((range, _, _) -> curve.damage(range)));
                },
                true);
        List<CriticalPlane> peaks =
                new ArrayList<>(new PlaneSearch(15, 0.05).withDirection().maxima(rough::at));
        peaks.addAll(rough.peaks(5));
        double top = peaks.stream().mapToDouble(CriticalPlane::value).max().orElseThrow();
        return peaks.stream()
                .filter(peak -> peak.value() >= 0.9999 * top)
                .map(CriticalPlane::plane)
                .mapToDouble(plane ->
                        1 / Math.max(inShear(plane), inShear(Plane.of(plane.direction(), plane.normal()))))
                .summaryStatistics();
    }

    /** By what share a life lies outside those of {@link #lives}. */
    public double error(double life) {
        DoubleSummaryStatistics lives = lives();
        return Math.max(0, Math.max(life / lives.getMax() - 1, 1 - life / lives.getMin()));
    }

    private double inTension(Plane plane) {
        plane.normalHistory(block.strain(), counted);
        plane.normalHistory(block.stress(), stress);
        LoopExtremes normal = new LoopExtremes(counted, stress);
        return sum((range, start, end) -> {
            normal.follow(start, end);
            return SWT.damage(normal.high() * range / 2);
        });
    }

    private double inShear(Plane plane) {
        plane.shearHistory(block.strain(), counted);
        plane.normalHistory(block.stress(), stress);
        plane.normalHistory(block.strain(), across);
        LoopExtremes normal = new LoopExtremes(counted, stress);
        LoopExtremes opening = new LoopExtremes(counted, across);
        return sum((range, start, end) -> {
            normal.follow(start, end);
            opening.follow(start, end);
            return "fatemi-socie".equals(criterion)
                    ? TORSION.damage(range * (1 + normal.high() / 453))
                    : BROWN_MILLER.damage(
                            range + (opening.high() - opening.low()) / 2,
                            1 - (normal.high() + normal.low()) / STRENGTH);
        });
    }

    private interface Cycle {
        double damage(double range, int start, int end);
    }

    private double sum(Cycle cycle) {
        double[] sum = {0};
        rainflow.count(
                counted,
                counted.length,
                Residue.REPEAT,
                (range, _, count, start, end) -> sum[0] += count * cycle.damage(range, start, end));
        return sum[0];
    }
}
