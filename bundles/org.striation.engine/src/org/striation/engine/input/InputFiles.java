package org.striation.engine.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.striation.api.Declaration;
import org.striation.api.InputException;
import org.striation.api.Names;
import org.striation.api.Numbers;
import org.striation.api.ParameterSpec;
import org.striation.api.Settings;
import org.striation.api.io.FileReader;
import org.striation.api.io.ModalListing;
import org.striation.api.io.ResultModel;
import org.striation.api.io.ResultReader;
import org.striation.api.io.SignalReader;
import org.striation.api.io.SignalTable;
import org.striation.api.io.Temperatures;
import org.striation.api.result.Provenance;
import org.striation.engine.registry.Contribution;
import org.striation.engine.registry.ContributionFault;
import org.striation.engine.registry.Digest;
import org.striation.engine.registry.Registry;
import org.striation.mechanics.mesh.Mesh;

/** Reads input files through the installed readers, each file once, and keeps track of what was read. */
public final class InputFiles {
    private static final int HEAD = 1 << 16;

    private final Registry registry;
    private final Path folder;
    private final Map<String, SignalTable> tables = new HashMap<>();
    private final Map<Path, Stamp> stamps = new LinkedHashMap<>();

    private final Set<String> bundles = ConcurrentHashMap.newKeySet();

    private record Stamp(long size, long modified, CompletableFuture<String> hash) {}

    /** Relative names start at the folder. */
    public InputFiles(Registry registry, Path folder) {
        this.registry = registry;
        this.folder = folder;
    }

    /** The file of this name, which must exist. Backslashes written on Windows are understood everywhere. */
    public Path resolve(String name) {
        Path file;
        try {
            file = folder.resolve(name);
            if (!Files.exists(file) && Files.exists(folder.resolve(name.replace('\\', '/')))) {
                file = folder.resolve(name.replace('\\', '/'));
            }
        } catch (InvalidPathException e) {
            throw new InputException(name, "not a valid path", e);
        }
        if (!Files.isRegularFile(file)) {
            throw new InputException(
                    file.toString(),
                    Files.exists(file) ? "not a regular file; name a file on disk" : "no such file; " + similar(file));
        }
        return file;
    }

    private static String similar(Path missing) {
        String[] others = missing.toAbsolutePath().resolveSibling(".").toFile().list();
        return Names.nearest(String.valueOf(missing.getFileName()), others == null ? List.of() : List.of(others))
                .map(name -> "did you mean '" + name + "'?")
                .orElse("check the name and the folder");
    }

    /** The reader that knows the file or, as for a table without a header, the only one that takes these options. */
    public Optional<Contribution<ResultReader>> resultReader(Path file, Set<String> options) {
        List<Contribution<ResultReader>> taking = registry.resultReaders().stream()
                .filter(r -> takes(r.declaration(), options))
                .toList();
        return readerOf(file, registry.resultReaders())
                .or(() -> options.isEmpty() || taking.size() != 1 ? Optional.empty() : Optional.of(taking.getFirst()));
    }

    /** Whether a reader declares all these options. */
    public static boolean takes(Declaration reader, Set<String> options) {
        return reader.parameters().stream().map(ParameterSpec::name).toList().containsAll(options);
    }

    public Optional<Contribution<SignalReader>> signalReader(Path file) {
        return readerOf(file, registry.signalReaders());
    }

    public DeckFiles decks() {
        return new DeckFiles(registry);
    }

    public ResultModel results(String name, Map<String, String> options) {
        Path file = resolve(name);
        Contribution<ResultReader> reader = requireResultReader(file, options);
        track(file);
        ResultModel model = read(
                file,
                reader.declaration(),
                options,
                settings -> reader.instance().read(file, settings));
        model.facts().otherFiles().forEach(this::track);
        return model;
    }

    /**
     * The highest temperature of each node in a file of results; empty if it has none.
     *
     * @param mesh the one that {@link #results} gave for this file
     */
    public Optional<double[]> temperatures(String name, Map<String, String> options, Mesh mesh) {
        Path file = resolve(name);
        Contribution<ResultReader> reader = requireResultReader(file, options);
        Optional<double[]> found = read(
                file,
                reader.declaration(),
                options,
                settings -> reader.instance().temperatures(file, settings));
        requireUnchanged(List.of(file));
        found.ifPresent(values -> {
            if (values.length != mesh.nodeCount()) {
                throw new ContributionFault(
                        reader.declaration(),
                        "gave " + values.length + " temperatures for " + mesh.nodeCount() + " nodes",
                        null);
            }
            for (int node = 0; node < values.length; node++) {
                if (values[node] < Temperatures.ABSOLUTE_ZERO || Double.isInfinite(values[node])) {
                    throw new InputException(
                            file.toString(),
                            "node " + mesh.nodeId(node) + " has the impossible temperature "
                                    + Numbers.show(values[node]) + " \u00b0C; check its unit and the solver's run");
                }
            }
        });
        return found;
    }

    /** What a solver has printed about its modes, if a reader knows the file. It then becomes an input. */
    Optional<ModalListing> modalListing(Path file) {
        for (Contribution<ResultReader> reader : registry.resultReaders()) {
            Optional<ModalListing> listing = ContributionFault.guard(reader.declaration(), () -> {
                try {
                    return reader.instance().modalListing(file);
                } catch (IOException e) {
                    throw InputException.of(file, e);
                }
            });
            if (listing.isPresent()) {
                use(reader.declaration());
                track(file);
                return listing;
            }
        }
        return Optional.empty();
    }

    private Contribution<ResultReader> requireResultReader(Path file, Map<String, String> options) {
        return resultReader(file, options.keySet())
                .orElseThrow(() -> unrecognised(file, "solver results", registry.resultReaders()));
    }

    public SignalTable signals(String name, Map<String, String> options) {
        Path file = resolve(name);
        return tables.computeIfAbsent(file + "\n" + options, _ -> {
            Contribution<SignalReader> reader =
                    signalReader(file).orElseThrow(() -> unrecognised(file, "signals", registry.signalReaders()));
            track(file);
            return read(
                    file,
                    reader.declaration(),
                    options,
                    settings -> reader.instance().read(file, settings));
        });
    }

    @FunctionalInterface
    private interface Reading<T> {
        T read(Settings options) throws IOException;
    }

    private <T> T read(Path file, Declaration reader, Map<String, String> options, Reading<T> reading) {
        use(reader);
        Settings settings;
        try {
            settings = new Settings(reader.parameters(), options);
        } catch (InputException e) {
            throw new InputException("options for " + file, e);
        }
        return ContributionFault.guard(reader, () -> {
            try {
                return reading.read(settings);
            } catch (IOException e) {
                throw InputException.of(file, e);
            }
        });
    }

    static <T extends FileReader> Optional<Contribution<T>> readerOf(Path file, List<Contribution<T>> readers) {
        byte[] head;
        try (InputStream in = Files.newInputStream(file)) {
            head = in.readNBytes(HEAD);
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
        if (head.length == 0) {
            throw new InputException(file.toString(), "the file is empty; write or export it again");
        }
        return readers.stream()
                .sorted(Comparator.comparingDouble(r -> -priority(r.declaration())))
                .filter(r -> ContributionFault.guard(
                        r.declaration(), () -> r.instance().recognises(file, head)))
                .findFirst();
    }

    public static double priority(Declaration reader) {
        return Numbers.parse(reader.attribute("priority")).orElse(0);
    }

    static <T> InputException unrecognised(Path file, String kind, List<Contribution<T>> readers) {
        return new InputException(
                file.toString(),
                "not a file of " + kind + " that can be read; export it as one of: "
                        + readers.stream().map(r -> r.declaration().name()).collect(Collectors.joining(", ")));
    }

    public Registry registry() {
        return registry;
    }

    Path folder() {
        return folder;
    }

    /** Notes that a contribution takes part in the result. */
    public void use(Declaration contribution) {
        bundles.add(contribution.bundle());
    }

    /** The file of this name, noted as an input. */
    public Path input(String name) {
        Path file = resolve(name);
        track(file);
        return file;
    }

    /** Notes a file as an input, and starts hashing it. */
    public void track(Path file) {
        stamps.computeIfAbsent(
                file,
                _ -> new Stamp(
                        file.toFile().length(),
                        file.toFile().lastModified(),
                        CompletableFuture.supplyAsync(
                                () -> new Digest().addFiles(file).hex())));
    }

    /** The SHA-256 of a file that was read. */
    public String hash(Path file) {
        track(file);
        try {
            return Objects.requireNonNull(stamps.get(file)).hash().join();
        } catch (CompletionException e) {
            throw new InputException(file.toString(), "the file can no longer be read", e);
        }
    }

    /** The files that were read. */
    public Set<Path> tracked() {
        return Set.copyOf(stamps.keySet());
    }

    /** Fails if a file has changed since it was first read, as when a solver is still writing it. */
    public void requireUnchanged(Collection<Path> files) {
        for (Path file : files) {
            Stamp stamp = Objects.requireNonNull(stamps.get(file));
            if (stamp.size() != file.toFile().length()
                    || stamp.modified() != file.toFile().lastModified()) {
                throw new InputException(
                        file.toString(), "the file changed during the run; run again once it is complete");
            }
        }
    }

    /** The hashes of all files read, which must not have changed, and the bundles that took part. */
    public Provenance provenance() {
        requireUnchanged(stamps.keySet());
        Map<String, String> hashes = new LinkedHashMap<>();
        stamps.keySet().forEach(file -> {
            hashes.put(
                    (file.startsWith(folder)
                                    ? file.toString()
                                            .substring(folder.toString().length())
                                            .replaceFirst("^[/\\\\]", "")
                                    : file.toString())
                            .replace('\\', '/'),
                    hash(file));
        });
        return new Provenance(hashes, registry.versions(bundles));
    }
}
