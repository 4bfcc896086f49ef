package org.striation.format.nastran;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.striation.api.InputException;
import org.striation.api.io.ByteCursor;
import org.striation.api.io.CachedField;
import org.striation.api.io.ElementAverager;
import org.striation.api.io.Omissions;
import org.striation.api.io.ResultCase;
import org.striation.api.io.Sites;
import org.striation.api.io.TensorField;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.mesh.ElementType;
import org.striation.mechanics.mesh.Mesh;

/** Turns the results of elements into the basic system and averages them at the nodes. */
final class NodalResults {
    private static final int ELEMENT_SYSTEM = -1;

    final Mesh mesh;
    final Map<String, int[]> sets;
    final ElementAverager averager;
    final BulkData bulk;

    private final ByteCursor source;
    private final BitSet stressed = new BitSet();
    /** Elements whose axes are not known. They are not averaged, so that their invariants stay right. */
    private final BitSet ownAxes = new BitSet();

    private final BitSet centreOnly = new BitSet();
    private final BitSet inside = new BitSet();
    private final BitSet laminates = new BitSet();

    NodalResults(Op2File file, BulkData bulk, Collection<ResultTables.Case> cases, Omissions omissions)
            throws IOException {
        this.bulk = bulk;
        source = file.in;
        mesh = bulk.mesh(_ -> "").build();
        Set<List<Long>> seen = new HashSet<>();
        for (ResultTables.Case found : cases) {
            for (Chunk chunk : found.stresses()) {
                // The steps of a history all list the same elements.
                List<Long> shape = List.of((long) chunk.type(), chunk.span().words(), (long) chunk.element());
                if (found.kind() == ResultCase.Kind.STATIC || seen.add(shape)) {
                    chunk.forEach(file, (id, entry) -> survey(chunk, id, entry));
                }
            }
        }
        Map<ElementAverager.Region, ElementAverager.Region> shared = new HashMap<>();
        List<ElementAverager.@Nullable Region> regions = new ArrayList<>();
        for (int e = 0; e < mesh.elementCount(); e++) {
            BulkData.Element element = bulk.elements.get(e);
            boolean shell = !mesh.type(e).isSolid();
            int section = ownAxes.get(e) ? -1 - e : shell ? element.property() : 0;
            ElementAverager.Region region = new ElementAverager.Region(bulk.material(element), section, shell);
            regions.add(stressed.get(e) ? shared.computeIfAbsent(region, _ -> region) : null);
        }
        averager = new ElementAverager(mesh, regions);
        boolean several = shared.keySet().stream()
                        .map(ElementAverager.Region::material)
                        .distinct()
                        .count()
                > 1;
        sets = several
                ? bulk.mesh(e -> stressed.get(e) ? bulk.material(bulk.elements.get(e)) : "")
                        .sets()
                : Map.of();
        omissions.add("composite shell elements, whose smeared stresses are not read", laminates.cardinality());
        omissions.add(
                "solids and shells without stresses that can be read", mesh.elementCount() - stressed.cardinality());
        omissions.add(
                "elements with a stress at their centre only, which is too low at a peak; ask for STRESS(CORNER), which"
                        + " CTRIA3 lacks",
                centreOnly.cardinality());
        omissions.add(
                "solids with stresses at their integration points, which are too low at a peak; ask for them at the grids",
                inside.cardinality());
        omissions.add(
                "elements whose stresses stay in their own axes and are not averaged, so that directions and gradients"
                        + " are wrong; set CORDM of PSOLID to 0 and leave out PARAM,OMID",
                ownAxes.cardinality());
    }

    /** Whether stresses lie inside elements that could have given them at their corners. */
    boolean missesCorners() {
        return !inside.isEmpty()
                || centreOnly.stream()
                        .mapToObj(mesh::type)
                        .anyMatch(type -> type != ElementType.TRIANGLE3 && type != ElementType.TETRA4);
    }

    private void survey(Chunk chunk, int id, Words entry) {
        int e = element(chunk, id);
        if (bulk.isLaminate(bulk.elements.get(e))) {
            laminates.set(e);
            return;
        }
        stressed.set(e);
        if (!chunk.hasCorners()) {
            centreOnly.set(e);
        }
        if (chunk.isInside(entry)) {
            inside.set(e);
        }
        int system = entry.integer(1);
        boolean known = chunk.isShell()
                ? !chunk.materialAxes()
                : bulk.hasSystem(system)
                        || system == ELEMENT_SYSTEM
                                && bulk.elements.get(e).card() == Card.CHEXA
                                && new ElementAxes(mesh, e).isRightHanded();
        if (!known) {
            ownAxes.set(e);
        }
    }

    private int element(Chunk chunk, int id) {
        int e = bulk.elementIds.indexOf(id);
        if (e < 0 || mesh.type(e).isSolid() != chunk.isSolid()) {
            throw mismatch(id, "is not in the mesh, or is of another type there");
        }
        return e;
    }

    /** @param shear the factor on shear components: a half for Nastran's engineering strains */
    TensorField field(List<Chunk> chunks, double shear) {
        return new CachedField(() -> {
            ElementAverager.Average average = averager.start();
            try (ByteCursor in = source.reopen()) {
                Op2File file = new Op2File(in);
                BitSet done = (BitSet) laminates.clone();
                // Of an element that is listed twice, as in two design cycles, the last values hold.
                for (Chunk chunk : chunks.reversed()) {
                    chunk.forEach(file, (id, entry) -> {
                        int e = element(chunk, id);
                        if (done.get(e)) {
                            return;
                        }
                        done.set(e);
                        if (!stressed.get(e)) {
                            throw mismatch(id, "has results in a later step but not in the first");
                        }
                        average.add(e, false, corners(chunk, e, entry, false, shear));
                        if (chunk.isShell()) {
                            average.add(e, true, corners(chunk, e, entry, true, shear));
                        }
                    });
                }
            }
            return average.finish();
        });
    }

    private double[] corners(Chunk chunk, int e, Words entry, boolean top, double shear) {
        BulkData.Element element = bulk.elements.get(e);
        double[] tensors = new double[mesh.type(e).corners() * Tensors.SIZE];
        for (int k = 0; k < mesh.type(e).corners(); k++) {
            int point = chunk.corner(entry, element.nodes()[k]);
            if (point < 0) {
                throw mismatch(bulk.elementIds.id(e), "has other grids in the results than in the mesh");
            }
            chunk.tensor(entry, point, top, tensors, k * Tensors.SIZE);
            for (int i = 3; i < Tensors.SIZE; i++) {
                tensors[k * Tensors.SIZE + i] *= shear;
            }
            int system = entry.integer(1);
            if (!ownAxes.get(e) && (chunk.isShell() || system != 0)) {
                ElementAverager.toGlobal(tensors, k, axes(e, k, system));
            }
        }
        if (!Arrays.stream(tensors).allMatch(Double::isFinite)) {
            throw new InputException(
                    source.file().toString(),
                    "element " + bulk.elementIds.id(e) + " has a result that is not finite, or has no area or volume;"
                            + " check the solver's log");
        }
        return tensors;
    }

    private double[][] axes(int e, int corner, int system) {
        ElementAxes axes = new ElementAxes(mesh, e);
        Card card = bulk.elements.get(e).card();
        if (!card.linear.isSolid()) {
            return axes.ofShell(card, corner);
        }
        return system == ELEMENT_SYSTEM && card == Card.CHEXA
                ? axes.ofHexahedron()
                : bulk.system(system).axesAt(axes.node(corner));
    }

    private InputException mismatch(int id, String fault) {
        return new InputException(
                source.file().toString(),
                "element " + id + " " + fault
                        + (bulk.file.equals(source.file())
                                ? "; name the input file with the reader option mesh"
                                : "; check that the mesh in " + bulk.file.getFileName()
                                        + " is the one that was solved"));
    }

    Sites sites() {
        return averager.sites()
                .withThicknesses(bulk.elements.stream()
                        .mapToDouble(element -> bulk.thicknesses.getOrDefault(element.property(), 0.0))
                        .toArray());
    }
}
