package org.striation.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.striation.engine.Engine;
import org.striation.engine.Job;
import org.striation.engine.work.Progress;
import org.striation.engine.work.Workers;
import org.striation.model.io.ProjectFiles;

/** Whole runs of the command line, from start to exit, on generated inputs. Inputs are written once and then reused. */
public final class Jobs {
    /** It has the limits of the NumPy baseline, and a tensile strength that no generated stress reaches. */
    public static final String STEEL = "{name: steel, from: 30NiCrMo16}";

    private static final String LOG = "process.log";
    private static final Pattern COLLECTION = Pattern.compile("Pause (?:Young|Full).*M->(\\d+)M");

    private final Path folder;
    private final String launcher;
    private boolean started;

    Jobs(Path folder, String launcher) {
        this.folder = folder;
        this.launcher = launcher;
    }

    /** A CalculiX result of about this many nodes, with a hexahedral mesh. */
    public Path model(int nodes, int cases) throws IOException {
        Path file = folder.resolve("model-" + nodes + "-" + cases + ".frd");
        if (!Files.exists(file)) {
            new BlockModel(nodes, cases).write(file);
        }
        return file;
    }

    /** A table of band-limited signals, in the columns c1, c2 and so on. */
    public Path signals(int channels, int steps) throws IOException {
        Path file = folder.resolve("signals-" + channels + "-" + steps + ".csv");
        if (!Files.exists(file)) {
            Loads.write(Loads.path(channels, steps), file);
        }
        return file;
    }

    /** A project that loads the model's first cases with {@link #signals}. */
    public Path project(Path model, int channels, int steps, String criterion) throws IOException {
        return project(model, channels, steps, STEEL, "criterion: " + criterion);
    }

    /**
     * The same with any material and analysis.
     *
     * @param material a YAML mapping whose name is steel
     * @param analysis the keys of the analysis other than its name, component and load
     */
    public Path project(Path model, int channels, int steps, String material, String analysis) throws IOException {
        String signals = signals(channels, steps).getFileName().toString();
        String lines = IntStream.rangeClosed(1, channels)
                .mapToObj(c -> "      - {case: " + c + ", signal: " + signals + ", column: c" + c + "}")
                .collect(Collectors.joining("\n"));
        return Files.writeString(Files.createTempFile(folder, "project", ".yaml"), """
                striation: 1
                materials:
                  - %s
                components:
                  - {name: part, results: '%s', material: steel}
                loads:
                  - name: road
                    channels:
                %s
                analyses:
                  - {name: result, component: part, load: road, %s}
                """.formatted(
                        material, model.toAbsolutePath().toString().replace("'", "''"), lines, analysis));
    }

    /** Seconds to run a project in a heap of 1 GB, reading and writing included. */
    public double run(Path project, String... options) throws IOException, InterruptedException {
        return runInHeap(1024, project, options);
    }

    public double runInHeap(int megabytes, Path project, String... options) throws IOException, InterruptedException {
        return runWith("-Xmx" + megabytes + "m", project, options);
    }

    /** @param megabytes the most that any garbage collection left in the heap */
    public record Cost(double seconds, int megabytes) {}

    /** As {@link #run}, with the memory that the run needed. */
    public Cost cost(Path project) throws IOException, InterruptedException {
        double seconds = runWith("-Xmx1g -Xlog:gc:stdout", project);
        return new Cost(
                seconds,
                COLLECTION
                        .matcher(printed())
                        .results()
                        .mapToInt(collection -> Integer.parseInt(collection.group(1)))
                        .max()
                        .orElseThrow(() -> new IOException("the run logged no garbage collection")));
    }

    private double runWith(String javaOptions, Path project, String... options)
            throws IOException, InterruptedException {
        Path out = Files.createTempDirectory(folder, "out");
        List<String> arguments = new ArrayList<>(List.of("run", project.toString(), "--out", out.toString()));
        arguments.addAll(List.of(options));
        double seconds = striation(javaOptions, arguments);
        Bench.delete(out);
        return seconds;
    }

    /** Seconds to assess a project in this process, once its files are read and its code is compiled: the better of two runs. */
    public static double computing(Path project, int threads) {
        Job job =
                Engine.installed().prepare(ProjectFiles.load(project), List.of(), new Workers(threads, Progress.NONE));
        return IntStream.range(0, 2)
                .mapToDouble(_ -> Bench.seconds(() -> job.field("result")))
                .min()
                .orElseThrow();
    }

    /** Seconds for any command. */
    public double striation(String javaOptions, List<String> arguments) throws IOException, InterruptedException {
        if (!started) {
            // The first start may build the product and record its classes.
            execute(new ProcessBuilder(launcher, "--version"));
            started = true;
        }
        ProcessBuilder command = new ProcessBuilder(
                Stream.concat(Stream.of(launcher), arguments.stream()).toList());
        command.environment().put("STRIATION_JAVA_OPTS", javaOptions);
        long start = System.nanoTime();
        execute(command);
        return (System.nanoTime() - start) / 1e9;
    }

    /** Runs a process to its end, and returns what it printed. */
    String execute(ProcessBuilder command) throws IOException, InterruptedException {
        Path log = folder.resolve(LOG);
        int status = command.redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        String output = printed();
        if (status != 0) {
            throw new IOException(String.join(" ", command.command()) + " ended with status " + status + ": "
                    + output.substring(Math.max(0, output.length() - 500)));
        }
        return output;
    }

    /** What the last process printed. */
    private String printed() throws IOException {
        return new String(Files.readAllBytes(folder.resolve(LOG)), StandardCharsets.UTF_8);
    }
}
