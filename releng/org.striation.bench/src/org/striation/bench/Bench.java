package org.striation.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** What a benchmark works with: a scratch folder, clocks, and the table of results. */
public final class Bench implements AutoCloseable {
    private final double scale;
    private final Path shared;
    private final Path folder;
    private final Jobs jobs;
    private final Optional<Release> release;
    private final List<String> rows = new ArrayList<>();

    Bench(double scale, Path shared) throws IOException {
        this.scale = scale;
        this.shared = shared;
        folder = Files.createTempDirectory("striation-bench");
        jobs = new Jobs(folder, System.getProperty("striation.launcher", "./striation"));
        release = Release.find(folder);
    }

    /** A scratch folder, which is deleted at the end. */
    public Path folder() {
        return folder;
    }

    public Path shared() {
        return shared;
    }

    public Jobs jobs() {
        return jobs;
    }

    /** The release, or nothing after a row that says that this work was not measured. */
    public Optional<Release> release(String work) {
        if (release.isEmpty()) {
            skip(work, Release.ABSENT);
        }
        return release;
    }

    /** Adds a row for how many times faster than the release some work was, which should reach a target. */
    public void timesRelease(String work, double target, double seconds, Release.Timing baseline)
            throws IOException, InterruptedException {
        String row = work + ": times the release";
        if (release.isEmpty()) {
            skip(row, time(seconds) + ", but " + Release.ABSENT);
        } else {
            double released = baseline.seconds(release.get());
            atLeast(row, target, released / seconds, against(seconds, released));
        }
    }

    /** A number of nodes at the scale that was asked for. */
    public int scaled(int full) {
        return (int) Math.max(8, Math.round(scale * full));
    }

    /** The wall time of some work in this process. */
    public static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** The processor time that this thread spends on some work, which other processes disturb less. */
    public static double cpuSeconds(Runnable work) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        work.run();
        return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
    }

    /** Runs the JMH methods of a class, each in a JVM of its own for about 6 s, and returns their best seconds per operation by name. */
    public Map<String, Double> jmh(Class<?> kernels) {
        return jmh(kernels, Map.of());
    }

    /** The same, with one value for each named JMH parameter. */
    public Map<String, Double> jmh(Class<?> kernels, Map<String, String> parameters) {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Pattern.quote(kernels.getName() + "."))
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .forks(1)
                // Compiling in the foreground keeps a busy machine from timing code that is not compiled yet.
                .jvmArgsAppend("-Xbatch", "--sun-misc-unsafe-memory-access=allow")
                .warmupIterations(4)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(4)
                .measurementTime(TimeValue.milliseconds(500))
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true);
        parameters.forEach(options::param);
        Map<String, Double> seconds = new HashMap<>();
        try {
            for (RunResult result : new Runner(options.build()).run()) {
                seconds.put(
                        result.getPrimaryResult().getLabel(),
                        result.getPrimaryResult().getStatistics().getMin());
            }
        } catch (RunnerException e) {
            throw new IllegalStateException("JMH could not run " + kernels.getSimpleName() + ": " + e, e);
        }
        return seconds;
    }

    /** Adds a figure that should reach a target; the detail names the two times it comes from. */
    public void atLeast(String work, double target, double measured, String detail) {
        add(work, "at least " + figure(target), figure(measured), measured >= target ? "met" : "MISSED", detail);
    }

    /** Adds a figure that should stay within a target. */
    public void atMost(String work, double target, double measured, String detail) {
        add(work, "at most " + figure(target), figure(measured), measured <= target ? "met" : "MISSED", detail);
    }

    /** Adds a figure that has no target. */
    public void note(String work, double measured, String detail) {
        add(work, "", figure(measured), "", detail);
    }

    /** Says in the table that something was not measured, and why. */
    public void skip(String work, String reason) {
        add(work, "", "", "not measured", reason.strip().replace('\n', ' '));
    }

    private void add(String... cells) {
        String row = "| " + String.join(" | ", cells) + " |\n";
        rows.add(row);
        System.err.print(row);
    }

    /** Two times, for the detail of a row. */
    public static String against(double seconds, double otherSeconds) {
        return time(seconds) + " against " + time(otherSeconds);
    }

    public static String time(double seconds) {
        if (seconds < 1e-3) {
            return figure(seconds * 1e6) + " µs";
        }
        return seconds < 1 ? figure(seconds * 1e3) + " ms" : figure(seconds) + " s";
    }

    /** A whole number with its thousands set apart. */
    public static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    private static String figure(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
    }

    String table() {
        return "Java " + Runtime.version() + ", " + System.getProperty("os.name") + " " + System.getProperty("os.arch")
                + ", "
                + Runtime.getRuntime().availableProcessors() + " processors, scale " + figure(scale) + "\n\n"
                + "| Work | Target | Measured | Verdict | Detail |\n|---|---|---|---|---|\n" + String.join("", rows);
    }

    @Override
    public void close() throws IOException {
        delete(folder);
    }

    static void delete(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
