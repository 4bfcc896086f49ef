package org.striation.toolkit.stresslife;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.striation.api.QuantitySpec;
import org.striation.api.criterion.Assessor;
import org.striation.api.criterion.Flag;
import org.striation.api.criterion.Location;
import org.striation.api.criterion.Outcome;
import org.striation.api.explain.Explanation;
import org.striation.api.explain.PlanePlots;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.plane.CriticalPlane;
import org.striation.mechanics.plane.Plane;
import org.striation.mechanics.plane.PlaneSearch;
import org.striation.toolkit.curves.LifeTable;
import org.striation.toolkit.curves.MeanStressRule;
import org.striation.toolkit.curves.MinerSum;
import org.striation.toolkit.path.PeakSearch;

/** Counts the normal stress on the most damaged plane. */
final class PlaneAssessor implements Assessor {
    static final List<String> NORMAL = List.of("normalX", "normalY", "normalZ");

    /** Fine enough for the size of a doubt. */
    private static final PlaneSearch COARSE = new PlaneSearch(20, 1);

    private final Strength strength;
    private final ChosenCounter counter;
    private final ShearCheck shear;

    PlaneAssessor(Strength strength, ChosenCounter counter, ShearCheck shear) {
        this.strength = strength;
        this.counter = counter;
        this.shear = shear;
    }

    private NormalStress normalStress(Location location) {
        return new NormalStress(
                location.stress(), counter, new double[location.stress().steps()]);
    }

    @Override
    public void assess(Location location, Outcome outcome) {
        NormalStress stress = normalStress(location);
        if (PeakSearch.finds(location.stress(), strength.leastUltimate(), this::breaks)) {
            outcome.fail(Flag.STATIC_FAILURE);
            return;
        }
        Optional<CriticalPlane> limiting = limiting(stress);
        Optional<DamageSearch> search = search(stress, limiting);
        if (search.filter(found -> found.best().breaks()).isPresent()) {
            outcome.fail(Flag.STATIC_FAILURE);
            return;
        }
        limiting.ifPresent(found -> outcome.set(QuantitySpec.FATIGUE_INDEX, found.value()));
        search.ifPresent(found -> strength.setLife(found.best(), outcome));
        if (isAboveTable(stress)) {
            outcome.flag(LifeTable.ABOVE);
        }
        Plane plane = critical(limiting, search);
        UnaryOperator<MinerSum> cycles = sum -> stress.count(plane, sum);
        strength.ignoredMean().ifPresent(ignored -> {
            CriticalPlane worst = COARSE.maximum(other -> stress.ofLargestCycle(other, ignored::equivalent));
            ignored.check(
                    largestAmplitude(stress, limiting),
                    worst.value(),
                    List.of(cycles, sum -> stress.count(worst.plane(), sum)),
                    outcome);
        });
        shear.check(stress, SignedStress.PRINCIPAL, () -> largestAmplitude(stress, limiting), cycles, outcome);
        CombinedStressCheck.check(location.stress(), stress.corners(), outcome);
        double[] normal = plane.reportedNormal();
        for (int i = 0; i < normal.length; i++) {
            outcome.set(NORMAL.get(i), normal[i]);
        }
    }

    /** On any plane, since the curve may underrate the damage of such a cycle. No equivalent exceeds the peak. */
    private boolean isAboveTable(NormalStress stress) {
        return Double.isFinite(strength.top())
                && stress.peak() > strength.top()
                && PlaneSearch.STANDARD
                                .maximum(plane -> stress.ofLargestCycle(plane, strength.rule()::equivalent))
                                .value()
                        > strength.top();
    }

    private boolean breaks(double... tensor) {
        double[] principal = new double[3];
        Tensors.principal(tensor, 0, principal);
        return strength.breaks(principal[2], principal[0]);
    }

    /** The greatest amplitude on any plane, which without a mean stress rule the fatigue index already gives. */
    private double largestAmplitude(NormalStress stress, Optional<CriticalPlane> limiting) {
        return limiting.isPresent() && strength.rule().equals(MeanStressRule.NONE)
                ? limiting.get().value() * strength.limit()
                : COARSE.maximum(plane -> stress.ofLargestCycle(plane, (amplitude, _) -> amplitude))
                        .value();
    }

    /** The plane of the greatest fatigue index. */
    private Optional<CriticalPlane> limiting(NormalStress stress) {
        return strength.hasLimit()
                ? Optional.of(PlaneSearch.STANDARD.maximum(plane -> stress.ofLargestCycle(plane, strength::index)))
                : Optional.empty();
    }

    private Optional<DamageSearch> search(NormalStress stress, Optional<CriticalPlane> limiting) {
        return strength.curve().map(curve -> {
            DamageSearch search = new DamageSearch(stress, curve, strength.rule());
            // The largest cycle may pass the knee, or have a tensile peak, on a few planes only.
            limiting.ifPresent(found -> search.offer(found.plane()));
            if (!curve.hasCutOff()
                    || !counter.isRainflow()
                    || search.best().damage() > 0
                    || limiting.orElseThrow().value() >= 1) {
                search.run();
            }
            return search;
        });
    }

    private static Plane critical(Optional<CriticalPlane> limiting, Optional<DamageSearch> search) {
        return search.filter(found -> found.best().damage() > 0 || limiting.isEmpty())
                .map(DamageSearch::plane)
                .orElseGet(() -> limiting.orElseThrow().plane());
    }

    @Override
    public double damageBound(Location location) {
        if (!counter.isRainflow()) {
            return Double.POSITIVE_INFINITY;
        }
        // Shear is underrated at most twice, and the engine searches skipped locations for flags that far.
        NormalStress stress = new NormalStress(location.stress(), counter);
        double peak = stress.peak();
        return Math.min(
                strength.boundFromPeak(peak, location.stress().steps()),
                strength.curve()
                        .map(curve -> strength.checkedBound(
                                peak, new DamageBound(stress, curve, strength.boundingRule(), peak).onAll(peak)))
                        .orElse(Double.POSITIVE_INFINITY));
    }

    @Override
    public void explain(Location location, Explanation explanation) {
        NormalStress stress = normalStress(location);
        Optional<CriticalPlane> limiting = limiting(stress);
        Plane plane = critical(limiting, search(stress, limiting));
        double[] signal = new double[location.stress().steps()];
        plane.normalHistory(location.stress(), signal);
        new CountedStress("Normal stress on the critical plane", signal, strength, counter).explain(explanation);
        explanation.plot(strength.curve()
                .filter(curve -> stress.count(plane, new MinerSum(curve, strength.rule()))
                                .damage()
                        > 0)
                .map(curve -> PlanePlots.map(
                        "Damage over plane orientation",
                        "Damage of one repeat",
                        other -> stress.count(other, new MinerSum(curve, strength.rule()))
                                .damage()))
                .orElseGet(() -> PlanePlots.map(
                        "Largest cycle over plane orientation",
                        strength.hasLimit() ? "Fatigue index" : "Amplitude (MPa)",
                        other -> stress.ofLargestCycle(
                                other, strength.hasLimit() ? strength::index : (amplitude, _) -> amplitude))));
    }
}
