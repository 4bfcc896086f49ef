package org.striation.engine.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.striation.engine.registry.ContributionFault;
import org.striation.engine.work.Workers;

/** Assesses the blocks of an analysis on all threads. Where there are few nodes to assess, threads share a block. */
public final class BlockRunner {
    private final Plan plan;
    private final ComponentData.Share data;
    private final Optional<Screening> screening;
    private final Workers workers;

    private BlockRunner(Plan plan, ComponentData.Share data, Workers workers) {
        this.plan = plan;
        this.data = data;
        this.workers = workers;
        screening = plan.screens() ? Optional.of(new Screening(plan, data, workers)) : Optional.empty();
    }

    /**
     * Assesses the blocks of these rising indices, and hands each to the sink from the thread that finished it.
     *
     * @param shareOnly whether to read the stresses of just these blocks
     */
    public static void run(Plan plan, int[] blocks, boolean shareOnly, Workers workers, Consumer<ResultBlock> sink) {
        if (blocks.length == 0) {
            return;
        }
        int[] nodes = plan.nodes();
        int last = Math.min(nodes.length, (blocks[blocks.length - 1] + 1) * ResultBlock.NODES) - 1;
        workers.progress().advance(plan.name() + ": reading stresses", 0, 0);
        if (workers.threads() > 1) {
            plan.startHull();
        }
        ComponentData.Share data = shareOnly && !plan.screens()
                ? plan.data().share(nodes[blocks[0] * ResultBlock.NODES], nodes[last])
                : plan.data().whole();
        ContributionFault.guard(plan.criterion(), () -> {
            BlockRunner runner = new BlockRunner(plan, data, workers);
            runner.assess(blocks, sink);
            return runner;
        });
    }

    /** Assesses every block, in memory. */
    public static List<ResultBlock> all(Plan plan, Workers workers) {
        ResultBlock[] blocks = new ResultBlock[plan.blockCount()];
        run(plan, IntStream.range(0, blocks.length).toArray(), false, workers, block -> blocks[block.index()] = block);
        return List.of(blocks);
    }

    private void assess(int[] blocks, Consumer<ResultBlock> sink) {
        // The whole analysis sets the length, so that it is the same in every part and after a restart.
        int length = NodeAssessor.runLength(
                screening.isEmpty()
                        ? plan.nodes().length
                        : (int) IntStream.range(0, plan.nodes().length)
                                .filter(this::needs)
                                .count());
        List<Run> runs = Arrays.stream(blocks)
                .boxed()
                .flatMap(index -> runs(index, length))
                .toList();
        AtomicInteger done = new AtomicInteger();
        workers.progress().advance(plan.name(), 0, runs.size());
        workers.forEach(runs.size(), i -> {
            Run run = runs.get(i);
            run.block.add(run, assess(run)).ifPresent(sink);
            workers.progress().advance(plan.name(), done.incrementAndGet(), runs.size());
        });
    }

    /** Cuts a block into runs that have equally many nodes to assess. */
    private Stream<Run> runs(int index, int length) {
        int from = index * ResultBlock.NODES;
        int to = Math.min(from + ResultBlock.NODES, plan.nodes().length);
        List<Run> runs = new ArrayList<>();
        OpenBlock block = new OpenBlock(index, new ConcurrentSkipListMap<>(), new AtomicInteger(to - from));
        int start = from;
        int count = 0;
        for (int position = from; position < to && length < ResultBlock.NODES; position++) {
            if (needs(position)) {
                if (count == length) {
                    runs.add(new Run(block, start, position));
                    start = position;
                    count = 0;
                }
                count++;
            }
        }
        runs.add(new Run(block, start, to));
        return runs.stream();
    }

    private boolean needs(int position) {
        return screening.isEmpty() || screening.get().needs(position);
    }

    private List<NodeResult> assess(Run run) {
        List<NodeResult> rows = new ArrayList<>(run.to - run.from);
        NodeAssessor assessor = null;
        for (int position = run.from; position < run.to; position++) {
            workers.checkCancelled();
            if (needs(position)) {
                assessor = assessor == null ? new NodeAssessor(plan, data) : assessor;
                Optional<NodeResult> result = result(assessor, position);
                if (result.isPresent()) {
                    rows.add(result.get());
                }
            } else {
                rows.add(screening.orElseThrow().settled(position));
            }
        }
        return rows;
    }

    private Optional<NodeResult> result(NodeAssessor assessor, int position) {
        Optional<NodeResult> skipped =
                screening.isPresent() ? screening.get().dismissed(assessor, position) : Optional.empty();
        return skipped.isPresent() ? skipped : assessor.result(plan.nodes()[position]);
    }

    /** The positions among the plan's nodes that one thread assesses in a row. */
    private record Run(OpenBlock block, int from, int to) {}

    /**
     * A block whose runs are under way.
     *
     * @param finished the rows of each finished run, by its first position
     * @param left the number of positions in its other runs
     */
    private record OpenBlock(int index, Map<Integer, List<NodeResult>> finished, AtomicInteger left) {
        /** Takes the rows of a run, and returns the block if that was the last. */
        Optional<ResultBlock> add(Run run, List<NodeResult> rows) {
            if (run.to - run.from == ResultBlock.NODES) {
                return Optional.of(ResultBlock.of(index, rows));
            }
            finished.put(run.from, rows);
            if (left.addAndGet(run.from - run.to) > 0) {
                return Optional.empty();
            }
            List<NodeResult> all = new ArrayList<>(ResultBlock.NODES);
            finished.values().forEach(all::addAll);
            finished.clear();
            return Optional.of(ResultBlock.of(index, all));
        }
    }
}
