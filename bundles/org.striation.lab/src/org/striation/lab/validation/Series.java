package org.striation.lab.validation;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.striation.api.InputException;
import org.striation.api.io.TextFiles;
import org.striation.engine.input.InputFiles;
import org.striation.engine.registry.Registry;

/**
 * The tests of one source.
 *
 * @param derived whether the figures were worked out from the source, not measured as they stand
 * @param tests those that are scored, which run-outs are not
 */
public record Series(String id, String credit, boolean derived, Measure measure, List<Experiment> tests, int runouts) {
    private static final String CHEN = "Chen, Bai, Zhou and Yang (doi:10.24435/materialscloud:wt-98)";
    private static final String WEI = "Wei and Liu (data of \"An energy-based model to assess multiaxial fatigue damage"
            + " under tension-torsion and tension-tension loadings\")";
    private static final String BESIDE = "materials.csv";
    private static final Pattern METALS_HEADER = Pattern.compile("(?i)material\\b.*\\bsf\\b");
    private static final String FABER = ", as transcribed by the FABER project (Chiocca, Sgamma, Grossi)";

    /** The published tests that come with the product. */
    public static List<Series> published(Registry registry) {
        Map<String, Metal> metals = publishedMetals(registry);
        ExperimentReader reader =
                new ExperimentReader(registry, "", _ -> {}, name -> Optional.ofNullable(metals.get(name)));
        List<Series> smooth = Stream.of(
                        source(
                                "banvillet-2003",
                                false,
                                Measure.AMPLITUDE,
                                "Banvillet, Palin-Luc and Lasserre, Int J Fatigue 25 (2003) 755, Table 2 with its errata"),
                        source(
                                "papadopoulos-1997",
                                false,
                                Measure.INDEX,
                                "Papadopoulos et al., Int J Fatigue 19 (1997) 219, Table 1" + FABER),
                        source(
                                "bohme-2026",
                                false,
                                Measure.INDEX,
                                "Böhme, Papuga and Lange, doi:10.1111/ffe.70244, Table 2" + FABER),
                        source(
                                "delahay-2006",
                                false,
                                Measure.AMPLITUDE,
                                "Delahay and Palin-Luc, Int J Fatigue 28 (2006) 474" + FABER
                                        + "; tests 1 to 4 are the material's own limits"),
                        source(
                                "anes-derived",
                                true,
                                Measure.INDEX,
                                "Anes, Reis and de Freitas" + FABER + "; the lives are as listed, the amplitudes"
                                        + " back-computed from von Mises values and the paths inferred"),
                        source(
                                "anes-2014-trends",
                                true,
                                Measure.INDEX,
                                "Anes et al., Int J Fatigue 62 (2014) 21" + FABER
                                        + "; points on the five trend lines at"
                                        + " 1e4, 1e5 and 1e6 cycles, of which 1 to 6 lie on the material's own curves"),
                        source(
                                "stress-controlled",
                                false,
                                Measure.INDEX,
                                "Susmel and Petrone, S. B. Lee, and unnamed authors, as transcribed by " + CHEN
                                        + ", by " + WEI + " and in Jabbado's thesis"),
                        source(
                                "strain-controlled",
                                false,
                                Measure.INDEX,
                                "The authors named with each metal, as transcribed by " + CHEN + " and by " + WEI))
                .map(empty -> empty.with(
                        reader.readCsv(Path.of(empty.id), resource(empty.id)).orElseThrow()))
                .toList();
        Series tubes = source(WeldedTubes.ID, false, Measure.INDEX, WeldedTubes.CREDIT)
                .with(WeldedTubes.tests(resource(WeldedTubes.ID)));
        return Stream.concat(smooth.stream(), Stream.of(tubes)).toList();
    }

    /**
     * A user's own table: plain CSV, or any format of the installed signal readers.
     *
     * @param options the options of the signal reader; with any, that reader takes plain CSV too
     * @param material the database material of rows that name none; may be empty
     * @param materials a table of the metals that rows name; if absent, one of that layout beside the file serves
     * @param warnings is told what is doubtful in the table
     */
    public static Series read(
            Registry registry,
            InputFiles inputs,
            Path file,
            Map<String, String> options,
            String material,
            Optional<Path> materials,
            Consumer<String> warnings) {
        Map<String, Metal> own = materials
                .or(() -> metalsBeside(file, warnings))
                .map(table -> {
                    Map<String, Metal> metals = new MetalTable(registry, warnings).read(table, TextFiles.read(table));
                    inputs.track(table);
                    return metals;
                })
                .orElse(Map.of());
        ExperimentReader reader = new ExperimentReader(
                registry, material, warnings, new MetalLookup(registry, own, publishedMetals(registry), warnings));
        Optional<List<Experiment>> plain =
                options.isEmpty() ? reader.readCsv(file, TextFiles.read(file)) : Optional.empty();
        List<Experiment> tests = plain.orElseGet(() -> reader.read(inputs.signals(file.toString(), options)));
        inputs.track(file);
        if (tests.stream().allMatch(Experiment::runout)) {
            throw new InputException(file.toString(), "every test is a run-out, so there is nothing to score");
        }
        return source(String.valueOf(file.getFileName()), false, Measure.INDEX, "the user's table")
                .with(tests);
    }

    private static Optional<Path> metalsBeside(Path file, Consumer<String> warnings) {
        Path beside = file.resolveSibling(BESIDE);
        if (beside.equals(file)
                || !Files.isRegularFile(beside)
                || !METALS_HEADER.matcher(TextFiles.read(beside)).lookingAt()) {
            return Optional.empty();
        }
        warnings.accept(
                "the materials of " + file + " are looked up in " + beside + " first; --materials names a table");
        return Optional.of(beside);
    }

    private static Map<String, Metal> publishedMetals(Registry registry) {
        return new MetalTable(registry, _ -> {}).read(Path.of("metals"), resource("metals"));
    }

    private Series with(List<Experiment> all) {
        List<Experiment> failed = all.stream().filter(test -> !test.runout()).toList();
        return new Series(id, credit, derived, measure, failed, all.size() - failed.size());
    }

    /** The metals that come from a table of them, in the order of their first tests. */
    public List<Metal> metals() {
        return tests.stream().flatMap(test -> test.metal().stream()).distinct().toList();
    }

    /** These tests with their errors stated another way. */
    public Series by(Measure other) {
        return new Series(id, credit, derived, other, tests, runouts);
    }

    /** Whether its specimens are welded, so that only a criterion for welds takes them. */
    public boolean isWelded() {
        return WeldedTubes.ID.equals(id);
    }

    /** The id, marked if the figures are derived. */
    public String label() {
        return derived && !id.contains("derived") ? id + " (derived)" : id;
    }

    private static Series source(String id, boolean derived, Measure measure, String credit) {
        return new Series(id, credit, derived, measure, List.of(), 0);
    }

    private static String resource(String id) {
        try (InputStream in = Series.class.getResourceAsStream(id + ".csv")) {
            if (in == null) {
                throw new IllegalStateException("The table " + id + " is missing from the product");
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
