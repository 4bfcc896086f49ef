package org.striation.engine.run;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.striation.engine.work.Workers;

/**
 * Finds the nodes that cannot be hot spots: those whose bound lies far below a damage that was really found. That
 * damage is sought in the order of the bounds, in waves of a fixed size, so every thread count and every part finds the
 * same. Nodes are known by their position among those of the plan.
 */
final class Screening {
    /** Every node with at least this share of the worst damage is assessed in full. */
    static final double SHARE = 0.1;

    private static final int WAVE = 8;
    /** Each part of a split run repeats the search, so it is kept short. Stopping early only screens fewer nodes. */
    private static final int MOST_TRIED = 128;

    private static final int MOST_RUNGS = 4;
    private static final int FRUITLESS_WAVES = 3;
    /** The factor by which two damages must differ to count as different. */
    private static final double NOTABLE = 1.05;

    private final Plan plan;
    private final ComponentData.Share data;
    private final Workers workers;
    private final double[] bounds;
    private final Map<Integer, NodeResult> tried = new ConcurrentHashMap<>();
    private final double threshold;
    private final int rungs;
    private double worst;

    Screening(Plan plan, ComponentData.Share data, Workers workers) {
        this.plan = plan;
        this.data = data;
        this.workers = workers;
        workers.progress().advance(plan.name() + ": screening", 0, 0);
        bounds = NodeAssessor.bounds(plan, data, plan.nodes());
        List<Integer> bounded = highest(bounds);
        if (!bounded.isEmpty()) {
            // Overloaded nodes have no bound. They are often the worst, but must not crowd out the others.
            search(highest(swingsOfUnbounded()));
            search(bounded);
        }
        threshold = boundsHold(position -> bounds[position], "no node is screened") ? SHARE * worst : 0;
        rungs = threshold > 0 ? countRungs(bounded) : 0;
    }

    /** How many closer bounds the criterion has, each of which holds at the nodes that were assessed. */
    private int countRungs(List<Integer> bounded) {
        // Spread over the candidates, since the very highest may be too near failure for a closer bound.
        List<Integer> probes = IntStream.range(0, Math.min(WAVE, bounded.size()))
                .mapToObj(i -> bounded.get(i * Math.max(1, bounded.size() / WAVE)))
                .toList();
        Map<Integer, Double> last = probes.stream().collect(Collectors.toMap(i -> i, i -> bounds[i]));
        for (int rung = 1; rung <= MOST_RUNGS; rung++) {
            Map<Integer, Double> closer = closerBounds(probes, rung);
            if (probes.stream().noneMatch(position -> at(closer, position) < at(last, position))) {
                return rung - 1;
            }
            Map<Integer, Double> atTried = closerBounds(List.copyOf(tried.keySet()), rung);
            if (!boundsHold(position -> at(atTried, position), "fewer nodes are screened")) {
                return 0;
            }
            last.putAll(closer);
        }
        return MOST_RUNGS;
    }

    private static double at(Map<Integer, Double> bounds, int position) {
        return bounds.getOrDefault(position, Double.NaN);
    }

    private Map<Integer, Double> closerBounds(List<Integer> positions, int rung) {
        Map<Integer, Double> found = new ConcurrentHashMap<>();
        workers.forEach(
                positions.size(),
                i -> found.put(
                        positions.get(i), new NodeAssessor(plan, data).bound(plan.nodes()[positions.get(i)], rung)));
        return found;
    }

    private double[] swingsOfUnbounded() {
        double[] swings = new double[bounds.length];
        workers.forRanges(bounds.length, ResultBlock.NODES, (from, to) -> {
            for (int i = from; i < to; i++) {
                swings[i] = Double.isInfinite(bounds[i]) ? plan.swing(plan.nodes()[i]) : Double.NaN;
            }
        });
        return swings;
    }

    /** The positions of the highest finite measures, the highest first. An excluded support must not set the level. */
    private List<Integer> highest(double... measures) {
        Comparator<Integer> order =
                Comparator.<Integer>comparingDouble(i -> measures[i]).thenComparingInt(i -> -i);
        Queue<Integer> kept = new PriorityQueue<>(order);
        for (int i = 0; i < measures.length; i++) {
            if (Double.isFinite(measures[i])
                    && (kept.size() < MOST_TRIED || measures[i] > measures[kept.element()])
                    && !plan.exclusions().contains(plan.nodes()[i])) {
                kept.add(i);
                if (kept.size() > MOST_TRIED) {
                    kept.remove();
                }
            }
        }
        return kept.stream().sorted(order.reversed()).toList();
    }

    /** Assesses candidates until none can be worse than the worst, or the worst has stopped growing. */
    private void search(List<Integer> candidates) {
        int fruitless = 0;
        for (int from = 0; from < candidates.size() && fruitless < FRUITLESS_WAVES; from += WAVE) {
            double before = worst;
            int[] wave = IntStream.range(from, Math.min(from + WAVE, candidates.size()))
                    .map(candidates::get)
                    .filter(position -> bounds[position] > before)
                    .toArray();
            workers.forEach(
                    wave.length,
                    i -> new NodeAssessor(plan, data)
                            .result(plan.nodes()[wave[i]])
                            .ifPresent(result -> tried.put(wave[i], result)));
            // A failed node says nothing of how the others compare.
            worst = tried.values().stream()
                    .mapToDouble(this::usage)
                    .filter(Double::isFinite)
                    .max()
                    .orElse(0);
            fruitless = worst > NOTABLE * before ? 0 : fruitless + 1;
        }
    }

    private double usage(NodeResult result) {
        return 1 / result.values()[plan.order().first()];
    }

    /** A bound that is wrong at one node cannot be trusted at the others. */
    private boolean boundsHold(IntToDoubleFunction bound, String otherwise) {
        Optional<Integer> broken = tried.keySet().stream()
                .filter(position -> tried(position)
                        .filter(result -> usage(result) > NOTABLE * bound.applyAsDouble(position))
                        .isPresent())
                .min(Comparator.naturalOrder());
        broken.ifPresent(position -> workers.progress()
                .note(plan.name() + ": the damage of node "
                        + plan.model().mesh().nodeId(plan.nodes()[position]) + " exceeds its bound, so " + otherwise));
        return broken.isEmpty();
    }

    /** Whether a node still has to be assessed. */
    boolean needs(int position) {
        return !(bounds[position] < threshold) && !tried.containsKey(position);
    }

    /** The row of a node that {@link #needs} work, if a closer bound skips it after all. Parts share this work out. */
    Optional<NodeResult> dismissed(NodeAssessor assessor, int position) {
        int node = plan.nodes()[position];
        for (int rung = 1; rung <= rungs; rung++) {
            double bound = assessor.bound(node, rung);
            if (bound < threshold) {
                return Optional.of(NodeResult.bounded(plan, node, bound));
            }
        }
        return Optional.empty();
    }

    /** The row of a node that need not be assessed: the result that the search has found, or else its bound. */
    NodeResult settled(int position) {
        return tried(position).orElseGet(() -> NodeResult.bounded(plan, plan.nodes()[position], bounds[position]));
    }

    private Optional<NodeResult> tried(int position) {
        return Optional.ofNullable(tried.get(position));
    }
}
