package org.striation.engine.input;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.striation.api.InputException;
import org.striation.api.Numbers;
import org.striation.api.Problem;
import org.striation.mechanics.mesh.Mesh;
import org.striation.model.Exclusion;

/** The nodes that a component leaves out of its verdict. */
public final class Exclusions {
    /** Solvers print coordinates to six digits, and a node on the very edge of a shape is meant to be in it. */
    private static final double TOLERANCE = 1e-5;

    private final List<Part> parts = new ArrayList<>();
    private final BitSet all = new BitSet();

    /**
     * One entry of {@code exclude}.
     *
     * @param shape the entry in words, such as {@code sphere [0, 0, 0, 7]}
     * @param why the user's reason, or empty
     * @param nodes mesh indices
     */
    public record Part(String shape, String why, BitSet nodes) {
        /** Whether it is the toe of a weld, and no entry of the user's. */
        public boolean isToe() {
            return shape.startsWith(Welds.TOE);
        }
    }

    /** The entries of a component's {@code exclude}. */
    record Stated(List<Part> parts) {
        static Stated of(ComponentModel model) {
            List<Part> found = new ArrayList<>();
            List<Problem> problems = new ArrayList<>();
            for (Exclusion entry : model.component().getExclude()) {
                Places.collect(problems, () -> found.add(part(model, entry)));
            }
            if (!problems.isEmpty()) {
                throw new InputException(problems);
            }
            return new Stated(List.copyOf(found));
        }
    }

    public Exclusions(ComponentModel model) {
        parts.addAll(model.excluded());
        parts.forEach(part -> all.or(part.nodes()));
    }

    /** Leaves out further nodes, which no entry of the project names. */
    public void add(Part part) {
        parts.add(part);
        all.or(part.nodes());
    }

    public List<Part> parts() {
        return parts;
    }

    public boolean contains(int node) {
        return all.get(node);
    }

    private static Part part(ComponentModel model, Exclusion entry) {
        String why = Places.text(entry.getWhy());
        String set = Places.text(entry.getSet());
        if (!set.isEmpty()) {
            BitSet members = Places.at(entry, "set", () -> NodeSelection.of(model, set));
            Double within = entry.getWithin();
            return within == null
                    ? new Part("set " + set, why, members)
                    : new Part(
                            "set " + set + " and " + Numbers.show(within) + " mm around it",
                            why,
                            around(model.mesh(), members, within));
        }
        if (!entry.getSphere().isEmpty()) {
            return shape(model.mesh(), entry, "sphere", entry.getSphere(), sphere(entry.getSphere()));
        }
        if (!entry.getCylinder().isEmpty()) {
            return shape(model.mesh(), entry, "cylinder", entry.getCylinder(), cylinder(entry.getCylinder()));
        }
        return shape(model.mesh(), entry, "box", entry.getBox(), node -> NodeSelection.inBox(entry.getBox(), node));
    }

    private static Part shape(
            Mesh mesh, Exclusion entry, String kind, List<Double> numbers, Predicate<Vector3D> holds) {
        BitSet nodes = new BitSet();
        IntStream.range(0, mesh.nodeCount())
                .filter(node -> holds.test(NodeSelection.point(mesh, node)))
                .forEach(nodes::set);
        if (nodes.isEmpty()) {
            throw Places.error(
                    entry,
                    kind,
                    "this " + kind + " holds no node of the mesh; check its numbers, and that they are in mm");
        }
        String shape = numbers.stream().map(Numbers::show).collect(Collectors.joining(", ", kind + " [", "]"));
        return new Part(shape, Places.text(entry.getWhy()), nodes);
    }

    private static Vector3D vector(List<Double> numbers, int from) {
        return new Vector3D(numbers.get(from), numbers.get(from + 1), numbers.get(from + 2));
    }

    private static Predicate<Vector3D> sphere(List<Double> numbers) {
        Vector3D centre = vector(numbers, 0);
        double radius = numbers.getLast() * (1 + TOLERANCE);
        return point -> point.distance(centre) <= radius;
    }

    private static Predicate<Vector3D> cylinder(List<Double> numbers) {
        Vector3D start = vector(numbers, 0);
        Vector3D axis = vector(numbers, 3).subtract(start);
        double radius = numbers.getLast() * (1 + TOLERANCE);
        return point -> {
            double along = point.subtract(start).dotProduct(axis) / axis.getNormSq();
            return along >= -TOLERANCE && along <= 1 + TOLERANCE && point.distance(start.add(along, axis)) <= radius;
        };
    }

    /** The nodes within a distance of any member. Cells as wide as that distance keep the search local. */
    static BitSet around(Mesh mesh, BitSet members, double distance) {
        Map<Cell, List<Vector3D>> near = new HashMap<>();
        members.stream()
                .mapToObj(node -> NodeSelection.point(mesh, node))
                .forEach(point -> Cell.of(point, distance)
                        .withNeighbours()
                        .forEach(cell -> near.computeIfAbsent(cell, _ -> new ArrayList<>())
                                .add(point)));
        BitSet nodes = new BitSet();
        for (int node = 0; node < mesh.nodeCount(); node++) {
            Vector3D point = NodeSelection.point(mesh, node);
            nodes.set(
                    node,
                    members.get(node)
                            || near.getOrDefault(Cell.of(point, distance), List.of()).stream()
                                    .anyMatch(member -> member.distance(point) <= distance * (1 + TOLERANCE)));
        }
        return nodes;
    }

    private record Cell(long x, long y, long z) {
        static Cell of(Vector3D point, double distance) {
            double width = distance * (1 + TOLERANCE);
            return new Cell((long) Math.floor(point.getX() / width), (long) Math.floor(point.getY() / width), (long)
                    Math.floor(point.getZ() / width));
        }

        Stream<Cell> withNeighbours() {
            return IntStream.range(0, 27).mapToObj(i -> new Cell(x + i / 9 - 1, y + i / 3 % 3 - 1, z + i % 3 - 1));
        }
    }
}
