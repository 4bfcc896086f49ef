package org.striation.bench;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The released product, as the baseline of a benchmark: as a whole process, or as classes in this one. */
public final class Release {
    static final String ABSENT = "the release is not built; run this in a git clone, or set STRIATION_RELEASE";

    private final Jobs jobs;
    private final ClassLoader classes;

    private Release(Path home, Path folder) throws IOException {
        jobs = new Jobs(folder, home.resolve("striation").toString());
        List<URL> path = new ArrayList<>();
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(home.resolve("plugins"), "*.jar")) {
            for (Path jar : jars) {
                path.add(jar.toUri().toURL());
            }
        }
        path.add(Release.class.getProtectionDomain().getCodeSource().getLocation());
        classes = new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    /** The headless product that {@code STRIATION_RELEASE} names, which {@code ./build bench} sets. */
    static Optional<Release> find(Path folder) throws IOException {
        String home = System.getenv().getOrDefault("STRIATION_RELEASE", "");
        return home.isEmpty()
                ? Optional.empty()
                : Optional.of(new Release(Path.of(home).toAbsolutePath(), folder));
    }

    /** Runs the release's command line, on the same inputs as {@link Bench#jobs}. */
    public Jobs jobs() {
        return jobs;
    }

    /** The release's counterpart of {@link Calibrated}. */
    public ReleasedCriterion calibrated(String criterion, String material, Map<String, String> settings) {
        return new ReleasedCriterion(classes, criterion, material, settings);
    }

    /**
     * A new instance of a public class of the benchmarks, linked with the release's jars. It may use only what the release
     * has too, and can exchange only types of the JDK with its caller. For a criterion, use {@link #calibrated}.
     *
     * @param <T> an interface of the JDK, such as {@code UnaryOperator<double[]>}
     */
    @SuppressWarnings("unchecked")
    public <T> T kernel(Class<? extends T> type) {
        try {
            return (T) classes.loadClass(type.getName()).getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(type.getSimpleName() + " does not run on the release: " + e, e);
        }
    }

    /** Times some work on the release. */
    @FunctionalInterface
    public interface Timing {
        double seconds(Release release) throws IOException, InterruptedException;
    }
}
