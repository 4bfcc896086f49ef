package org.striation.criterion.twocurve;

import java.util.Comparator;
import java.util.List;
import org.striation.api.count.Cycles;

/**
 * The cycles along one direction, each with its equivalent amplitude and its blend of the curves.
 *
 * <p>Each is rated twice, and the worse rating holds: with the F and ρ of the whole block, and as a straight cycle
 * between its own turning points. So the rest of a block cannot make a cycle milder than it is alone.
 */
final class RatedCycles {
    private final Cycles cycles;
    private final CycleStresses stresses;
    private final Metal metal;
    private final double widthSquared;
    private final double blockBlend;

    /** What a cycle of an amplitude does on a blend of the curves: its damage, or its fatigue index. */
    interface Severity {
        double of(double amplitude, double blend);

        /** A ratio by which an amplitude on this blend is at least as severe as one on any other; infinite if none is known. */
        default double advantage(double blend) {
            return Double.POSITIVE_INFINITY;
        }
    }

    private RatedCycles(Block block, Cycles cycles, CycleStresses stresses, Metal metal) {
        this.cycles = cycles;
        this.stresses = stresses;
        this.metal = metal;
        widthSquared = block.widthSquared();
        blockBlend = Block.blend(block.rho());
    }

    private static RatedCycles along(Block block, Cycles cycles, Metal metal) {
        return new RatedCycles(
                block, cycles, new CycleStresses(block.stress(), cycles, metal, Block.blend(block.rho())), metal);
    }

    /** The cycles of each of a block's peaks; one set without cycles if it has none. */
    static List<RatedCycles> ofPeaks(Block block, Metal metal) {
        return block.peaks().isEmpty()
                ? List.of(along(block, new Cycles(), metal))
                : block.peaks().stream()
                        .map(peak -> along(block, peak.cycles(), metal))
                        .toList();
    }

    /** The same cycles in a block that differs only in F. */
    RatedCycles in(Block block) {
        return new RatedCycles(block, cycles, stresses, metal);
    }

    Cycles cycles() {
        return cycles;
    }

    /** The mean stress of a cycle, in MPa. */
    double mean(int cycle) {
        return stresses.mean(cycle);
    }

    /** The severity of one occurrence of a cycle. */
    double of(int cycle, Severity severity) {
        return of(cycle, severity, Double.POSITIVE_INFINITY);
    }

    private double of(int cycle, Severity severity, double advantage) {
        double inBlock = equivalent(cycle);
        double alone = equivalent(cycle, 0);
        double first = severity.of(inBlock, blockBlend);
        return inBlock > advantage * alone ? first : Math.max(first, severity.of(alone, stresses.blend(cycle)));
    }

    /** The equivalent amplitude with the F of the block. */
    double equivalent(int cycle) {
        return equivalent(cycle, widthSquared);
    }

    private double equivalent(int cycle, double width) {
        return metal.equivalent(cycles.range(cycle) / 2, stresses.amplitude(cycle), stresses.mean(cycle), width);
    }

    /** The first cycle of the greatest range; there must be one. */
    int largest() {
        int largest = 0;
        for (int i = 1; i < cycles.size(); i++) {
            largest = cycles.range(i) > cycles.range(largest) ? i : largest;
        }
        return largest;
    }

    Sum sum(Severity severity) {
        double total = 0;
        double worst = 0;
        double advantage = severity.advantage(blockBlend);
        for (int i = 0; i < cycles.size(); i++) {
            double each = of(i, severity, advantage);
            total += cycles.count(i) * each;
            worst = each > worst ? each : worst;
        }
        return new Sum(this, total, worst);
    }

    /** The sum along the most severe of a block's peaks. */
    static Sum worst(List<RatedCycles> peaks, Severity severity) {
        return peaks.stream()
                .map(peak -> peak.sum(severity))
                .max(Comparator.comparingDouble(Sum::total))
                .orElseThrow();
    }

    /** The severity of all cycles together, and that of the worst one. */
    record Sum(RatedCycles rated, double total, double worst) {}
}
