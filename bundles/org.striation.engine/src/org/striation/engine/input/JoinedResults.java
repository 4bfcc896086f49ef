package org.striation.engine.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.striation.api.InputException;
import org.striation.api.io.Caveat;
import org.striation.api.io.Oscillation;
import org.striation.api.io.Oscillation.HarmonicPart;
import org.striation.api.io.ResultCase;
import org.striation.api.io.ResultModel;
import org.striation.api.io.Sites;
import org.striation.api.io.TensorField;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.mesh.Mesh;

/** Joins files that each hold some cases of one model. The first gives the mesh; the others are matched by node id. */
final class JoinedResults {
    private static final double POSITION_TOLERANCE = 1e-3;

    private JoinedResults() {}

    static InputException noStresses(String file) {
        return new InputException(file, "the file holds no stresses; have the solver write them at the nodes");
    }

    /** A file of temperatures alone adds no case. */
    static ResultModel join(Map<String, ResultModel> files) {
        Map<String, ResultModel> models = new LinkedHashMap<>(files);
        models.values().removeIf(model -> model.cases().isEmpty());
        if (models.isEmpty()) {
            throw noStresses(files.keySet().iterator().next());
        }
        ResultModel first = models.values().iterator().next();
        if (models.size() == 1) {
            return first;
        }
        List<ResultCase> cases = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        models.forEach((name, model) -> {
            if (!model.facts().stressUnit().equals(first.facts().stressUnit())) {
                throw new InputException(
                        name, "the file states another stress unit than the first; export all in one unit");
            }
            int[] sites = siteMap(name, first, model, warnings);
            model.cases()
                    .forEach(c -> cases.add(new ResultCase(
                            name + ": " + c.name(),
                            c.kind(),
                            c.value(),
                            new Reordered(c.stress(), sites),
                            c.strain().map(s -> new Reordered(s, sites)))));
            model.warnings().forEach(warning -> warnings.add(name + ": " + warning));
        });
        cases.sort(Comparator.comparing(
                c -> ResultModes.part(c).filter(HarmonicPart::numberedLast).isPresent()));
        boolean plastic =
                models.values().stream().anyMatch(model -> model.facts().plastic());
        return new ResultModel(
                first.mesh(),
                first.sites(),
                cases,
                first.nodeSets(),
                new ResultModel.Facts(first.facts().stressUnit(), first.facts().lengthUnit(), plastic, List.of()),
                warnings);
    }

    /** For each site of the first model, that of the other. */
    private static int[] siteMap(String name, ResultModel first, ResultModel other, List<String> warnings) {
        Mesh mesh = first.mesh();
        if (other.mesh().nodeCount() != mesh.nodeCount()
                || other.sites().count() != first.sites().count()) {
            throw new InputException(
                    name,
                    "the file has " + other.mesh().nodeCount() + " nodes with "
                            + other.sites().count() + " stresses, but the first has " + mesh.nodeCount() + " with "
                            + first.sites().count() + "; export every case for the same nodes");
        }
        long[] byId = IntStream.range(0, mesh.nodeCount())
                .mapToLong(n -> (long) other.mesh().nodeId(n) << Integer.SIZE | n)
                .sorted()
                .toArray();
        double tolerance = tolerance(mesh);
        boolean located = Arrays.stream(other.mesh().coordinates()).anyMatch(x -> x != 0);
        int[] sites = new int[first.sites().count()];
        int moved = 0;
        for (int node = 0; node < mesh.nodeCount(); node++) {
            int at = Arrays.binarySearch(byId, (long) mesh.nodeId(node) << Integer.SIZE);
            at = at < 0 ? -at - 1 : at;
            if (at == byId.length || byId[at] >> Integer.SIZE != mesh.nodeId(node)) {
                throw new InputException(
                        name,
                        "node " + mesh.nodeId(node)
                                + " of the first file is missing; export every case for the same nodes");
            }
            int twin = (int) byId[at];
            if (!matchSides(first.sites(), node, other.sites(), twin, sites)) {
                throw new InputException(
                        name, "node " + mesh.nodeId(node) + " has other faces or materials than in the first file");
            }
            moved += distance(mesh, node, other.mesh(), twin) > tolerance ? 1 : 0;
        }
        if (moved > 0 && located && tolerance > 0) {
            warnings.add(name + ": " + moved
                    + " nodes lie elsewhere than in the first file; check that both are of one mesh");
        }
        return sites;
    }

    /** How far apart the places of one node in two files may be. */
    static double tolerance(Mesh mesh) {
        return POSITION_TOLERANCE
                * Arrays.stream(mesh.coordinates()).map(Math::abs).max().orElse(0);
    }

    static double distance(Mesh a, int node, Mesh b, int twin) {
        return IntStream.range(0, 3)
                .mapToDouble(axis -> Math.abs(a.coordinate(node, axis) - b.coordinate(twin, axis)))
                .sum();
    }

    private static boolean matchSides(Sites first, int node, Sites other, int twin, int[] sites) {
        for (int site = first.first(node); site < first.first(node + 1); site++) {
            String side = sideName(first, site);
            sites[site] = IntStream.range(other.first(twin), other.first(twin + 1))
                    .filter(s -> side.equals(sideName(other, s)))
                    .findFirst()
                    .orElse(-1);
            if (sites[site] < 0) {
                return false;
            }
        }
        return true;
    }

    private static String sideName(Sites sites, int site) {
        return sites.sideNames().isEmpty() ? "" : sites.sideNames().get(sites.side(site));
    }

    /** @param sites for each site of the first model, that of the field */
    private record Reordered(TensorField field, int... sites) implements TensorField {
        @Override
        public double[] read(int from, int to) throws IOException {
            int low = Arrays.stream(sites, from, to).min().orElse(0);
            double[] source =
                    field.read(low, Arrays.stream(sites, from, to).max().orElse(-1) + 1);
            double[] values = new double[(to - from) * Tensors.SIZE];
            for (int site = from; site < to; site++) {
                System.arraycopy(
                        source, (sites[site] - low) * Tensors.SIZE, values, (site - from) * Tensors.SIZE, Tensors.SIZE);
            }
            return values;
        }

        @Override
        public Set<Integer> components() {
            return field.components();
        }

        @Override
        public String statedUnit() {
            return field.statedUnit();
        }

        @Override
        public Set<Caveat> caveats() {
            return field.caveats();
        }

        @Override
        public Optional<Oscillation> oscillation() {
            return field.oscillation();
        }
    }
}
