package org.striation.engine;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.striation.api.InputException;
import org.striation.api.Names;
import org.striation.api.Problem;
import org.striation.api.result.AnalysisResult;
import org.striation.api.result.AnalysisSetup;
import org.striation.api.result.Provenance;
import org.striation.api.result.ResultField;
import org.striation.api.result.RunResult;
import org.striation.engine.input.InputFiles;
import org.striation.engine.input.Places;
import org.striation.engine.registry.ContributionFault;
import org.striation.engine.registry.Digest;
import org.striation.engine.registry.Registry;
import org.striation.engine.run.BlockRunner;
import org.striation.engine.run.Fingerprint;
import org.striation.engine.run.Plan;
import org.striation.engine.run.Planner;
import org.striation.engine.run.ResultBlock;
import org.striation.engine.run.Summaries;
import org.striation.engine.store.Part;
import org.striation.engine.store.PartFiles;
import org.striation.engine.store.ResultFolder;
import org.striation.engine.work.Workers;
import org.striation.model.Analysis;
import org.striation.model.Project;
import org.striation.model.io.ProjectFiles;

/**
 * Some analyses of a project with their inputs read and their criteria calibrated. Making one reports every problem of
 * the input before any node is assessed. One thread uses it at a time.
 */
public final class Job {
    private final Registry registry;
    private final Project project;
    private final Workers workers;
    private final InputFiles inputs;
    private final Planner planner;
    private final List<Plan> plans = new ArrayList<>();
    private final Map<String, ContributionFault> faults = new LinkedHashMap<>();

    /** What to do with the blocks that an earlier run of the same inputs left. */
    public enum Reuse {
        /** Compute everything again. */
        NOTHING,
        /** Reuse analyses that were finished. */
        FINISHED,
        /** Also go on with those that were interrupted. */
        ALL
    }

    /**
     * The results, and the files that they were written to.
     *
     * @param earlier the result files beside them that an earlier run left, and that may be out of date
     */
    public record Published(RunResult result, List<Path> files, List<Path> earlier) {}

    Job(Registry registry, Project project, List<Analysis> analyses, Workers workers) {
        this.registry = registry;
        this.project = project;
        this.workers = workers;
        if (workers.threads() > 1) {
            // Stored blocks will need it.
            CompletableFuture.runAsync(registry::codeHash);
        }
        Path folder = ProjectFiles.folder(project);
        inputs = new InputFiles(registry, folder);
        ProjectFiles.file(project).filter(Files::isRegularFile).ifPresent(inputs::track);
        registry.writers().forEach(writer -> inputs.use(writer.declaration()));
        planner = new Planner(inputs, workers);
        Set<Problem> problems = new LinkedHashSet<>();
        for (Analysis analysis : analyses) {
            workers.checkCancelled();
            Places.collect(problems, () -> survive(analysis.getName(), () -> plans.add(planner.plan(analysis))));
        }
        if (!problems.isEmpty()) {
            throw new InputException(List.copyOf(problems));
        }
    }

    /** A faulty plug-in ends its own analysis only. */
    private void survive(String analysis, Runnable work) {
        try {
            work.run();
        } catch (ContributionFault e) {
            faults.put(analysis, e);
        }
    }

    /** Assesses everything in memory, and writes nothing. */
    public RunResult compute() {
        return results(plan -> BlockRunner.all(plan, workers));
    }

    /** Assesses one analysis in memory, without hot spots or explanations. */
    public ResultField field(String analysis) {
        return planner.field(plan(analysis));
    }

    /** Assesses what is not already stored in the folder, and writes the result files. */
    public Published run(Path folder, Reuse reuse) {
        try (ResultFolder target = new ResultFolder(folder, Optional.empty())) {
            RunResult result = results(plan -> {
                if (workers.threads() > 1) {
                    plan.startSurface();
                }
                return new StoredBlocks(folder, inputs, workers).complete(plan, Optional.empty(), reuse);
            });
            Published published = publish(target, result);
            record(result, folder);
            return published;
        }
    }

    /** Assesses one part's share of each analysis, for a later {@link #merge}. Returns the causes of failed analyses. */
    public Map<String, String> runPart(Path folder, Part part, Reuse reuse) {
        try (ResultFolder _ = new ResultFolder(folder, Optional.of(part))) {
            for (Plan plan : plans) {
                survive(
                        plan.name(),
                        () -> new StoredBlocks(folder, inputs, workers).complete(plan, Optional.of(part), reuse));
                plan.release();
            }
            inputs.requireUnchanged(inputs.tracked());
            return failures();
        }
    }

    /** Writes the result files from the parts in the folder. */
    public Published merge(Path folder) {
        PartFiles parts = new PartFiles(folder);
        try (ResultFolder target = new ResultFolder(folder, Optional.empty())) {
            parts.requireOnly(
                    project.getAnalyses().stream().map(Analysis::getName).toList());
            Map<Plan, List<ResultBlock>> blocks = new HashMap<>();
            List<Problem> problems = new ArrayList<>();
            plans.forEach(plan -> Places.collect(
                    problems,
                    () -> blocks.put(
                            plan, parts.blocks(plan.name(), Fingerprint.of(plan, inputs), plan.blockCount()))));
            if (!problems.isEmpty()) {
                throw new InputException(problems);
            }
            Published published = publish(target, results(plan -> blocks.getOrDefault(plan, List.of())));
            record(published.result(), folder);
            return published;
        }
    }

    /** The analyses that the folder holds finished, from these very inputs. Nothing is computed or written. */
    public RunResult stored(Path folder) {
        RunResult result = results(new StoredBlocks(folder, inputs, workers)::finished);
        record(result, folder);
        return result;
    }

    /** Puts a summary of each result into the project's model. The project's file is not written. */
    private void record(RunResult run, Path folder) {
        run.failures().keySet().forEach(name -> ModelResults.remove(project, name));
        for (AnalysisResult result : run.analyses()) {
            ModelResults.put(project, plan(result.name()).analysis(), result, folder, fingerprint(result.name()));
        }
    }

    /** Writes the files of these results to a further folder, and returns them. */
    public List<Path> export(RunResult result, Path folder) {
        try (ResultFolder target = new ResultFolder(folder, Optional.empty())) {
            return publish(target, result).files();
        }
    }

    /** What an analysis is given, with the material's values that it reads. */
    public AnalysisSetup setup(String analysis) {
        return plan(analysis).setup();
    }

    /** A hash that changes with anything that an analysis' numbers depend on. */
    public String fingerprint(String analysis) {
        return Fingerprint.of(plan(analysis), inputs);
    }

    /** The names of the analyses whose results an analysis' sampler reads, directly or through theirs. */
    public List<String> prerequisites(String analysis) {
        return prerequisites(plan(analysis)).map(Plan::name).distinct().toList();
    }

    private static Stream<Plan> prerequisites(Plan plan) {
        return plan.prerequisites().stream().flatMap(first -> Stream.concat(Stream.of(first), prerequisites(first)));
    }

    /** Assesses and explains one node, given by the solver's number. */
    public Summaries.AnalysedNode explain(String analysis, int nodeId) {
        return Summaries.explain(plan(analysis), nodeId);
    }

    /** The inputs and bundles. A project that is not on disk as it is run is hashed as it would be saved. */
    public Provenance provenance() {
        Provenance read = inputs.provenance();
        Map<String, String> hashes = new LinkedHashMap<>(read.inputs());
        ProjectFiles.file(project)
                .filter(file -> !inputs.tracked().contains(file))
                .ifPresent(file -> ProjectFiles.content(project)
                        .ifPresent(bytes -> hashes.put(
                                String.valueOf(file.getFileName()),
                                new Digest().addBytes(bytes).hex())));
        return new Provenance(hashes, read.bundles());
    }

    private Plan plan(String analysis) {
        return plans.stream()
                .filter(plan -> plan.name().equals(analysis))
                .findFirst()
                .orElseThrow(() -> faults.containsKey(analysis)
                        ? Objects.requireNonNull(faults.get(analysis))
                        : new InputException(Names.unknown(
                                "analysis",
                                analysis,
                                plans.stream().map(Plan::name).toList())));
    }

    private Map<String, String> failures() {
        Map<String, String> causes = new LinkedHashMap<>();
        faults.forEach((analysis, fault) -> causes.put(analysis, fault.getMessage()));
        return causes;
    }

    private Published publish(ResultFolder target, RunResult result) {
        workers.progress().advance("writing results", 0, 0);
        Set<Path> sources = new HashSet<>(inputs.tracked());
        sources.addAll(ProjectCheck.namedFiles(project, inputs));
        List<Path> files =
                result.analyses().isEmpty() ? List.of() : target.publish(result, registry.writers(), sources, workers);
        List<Path> earlier = new ArrayList<>(target.filesOf(
                project.getAnalyses().stream().map(Analysis::getName).toList(), sources));
        earlier.removeAll(files);
        return new Published(result, files, earlier);
    }

    private RunResult results(Function<Plan, List<ResultBlock>> source) {
        List<AnalysisResult> results = new ArrayList<>();
        for (Plan plan : plans) {
            survive(plan.name(), () -> {
                List<ResultBlock> blocks = source.apply(plan);
                if (!blocks.isEmpty()) {
                    results.add(Summaries.of(plan, blocks, workers));
                }
            });
            plan.release();
        }
        String name = Places.text(project.getName());
        String file = ProjectFiles.file(project)
                .map(path -> String.valueOf(path.getFileName()))
                .orElse("untitled");
        return new RunResult(name.isEmpty() ? file : name, results, failures(), provenance());
    }
}
