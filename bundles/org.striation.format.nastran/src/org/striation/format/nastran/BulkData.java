package org.striation.format.nastran;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.striation.api.InputException;
import org.striation.api.io.IdIndex;
import org.striation.api.io.MeshBuilder;
import org.striation.mechanics.mesh.ElementType;

/** The model as Nastran's cards give it, from the results file or from the input file. */
final class BulkData {
    /** Nastran numbers the materials that it makes for a laminate from here. */
    static final int LAMINATE = 100_000_000;

    private static final int DEEPEST = 100;

    final Path file;
    final IdIndex elementIds = new IdIndex();
    final List<Element> elements = new ArrayList<>();
    /** The material of each property. */
    final Map<Integer, Integer> materials = new HashMap<>();
    /** The grids whose displacements have a system (CD) of their own. */
    final Set<Integer> turnedGrids = new HashSet<>();

    /** The thickness of each property of shells. */
    final Map<Integer, Double> thicknesses = new HashMap<>();

    private final IdIndex gridIds = new IdIndex();
    private final List<Point> grids = new ArrayList<>();
    private final Map<Integer, Definition> definitions = new HashMap<>();
    private final Map<Integer, CoordinateSystem> systems = new ConcurrentHashMap<>(Map.of(0, CoordinateSystem.BASIC));

    /** @param nodes in Nastran's order; 0 for a mid-side node that is left out */
    record Element(Card card, int property, int[] nodes) {}

    /** A place, in the coordinates of a system. */
    record Point(int system, double a, double b, double c) {}

    /** A system through an origin, a point on z and a point in the xz plane, which may be grids defined later. */
    private record Definition(int type, IntFunction<Point> points) {}

    BulkData(Path file) {
        this.file = file;
    }

    void addGrid(int id, Point point) {
        int index = gridIds.add(id);
        if (index == grids.size()) {
            grids.add(point);
        } else if (!point.equals(grids.get(index))) {
            throw error("grid " + id + " is defined twice; superelements need numbers of their own");
        }
    }

    boolean hasGrids() {
        return !grids.isEmpty();
    }

    boolean hasGrid(int id) {
        return gridIds.indexOf(id) >= 0;
    }

    void addElement(int id, Element element) {
        int index = elementIds.add(id);
        if (index == elements.size()) {
            elements.add(element);
        } else if (!Arrays.equals(element.nodes(), elements.get(index).nodes())) {
            throw error("element " + id + " is defined twice; superelements need numbers of their own");
        }
    }

    /** A CORD2 card. */
    void addSystem(int id, int type, int reference, double... points) {
        definitions.put(
                id,
                new Definition(type, k -> new Point(reference, points[3 * k], points[3 * k + 1], points[3 * k + 2])));
    }

    /** A CORD1 card. */
    void addSystemOnGrids(int id, int type, int... ids) {
        definitions.put(id, new Definition(type, k -> {
            if (!hasGrid(ids[k])) {
                throw error("coordinate system " + id + " uses grid " + ids[k] + ", which is not defined");
            }
            return grids.get(gridIds.indexOf(ids[k]));
        }));
    }

    boolean hasSystem(int id) {
        return id == 0 || definitions.containsKey(id);
    }

    CoordinateSystem system(int id) {
        return system(id, 0);
    }

    private CoordinateSystem system(int id, int depth) {
        CoordinateSystem known = systems.get(id);
        if (known != null) {
            return known;
        }
        Definition definition = definitions.get(id);
        if (definition == null || depth > DEEPEST) {
            throw error("coordinate system " + id + " is not defined by a CORD1 or CORD2 card, or rests on itself");
        }
        Vector3D origin = place(definition.points().apply(0), depth + 1);
        CoordinateSystem system = CoordinateSystem.of(
                definition.type(),
                origin,
                place(definition.points().apply(1), depth + 1).subtract(origin),
                place(definition.points().apply(2), depth + 1).subtract(origin));
        if (system.x().isNaN()) {
            throw error("the three points of coordinate system " + id + " lie on one line");
        }
        systems.put(id, system);
        return system;
    }

    private Vector3D place(Point point, int depth) {
        return system(point.system(), depth).toBasic(point.a(), point.b(), point.c());
    }

    boolean isLaminate(Element element) {
        return materials.getOrDefault(element.property(), 0) >= LAMINATE;
    }

    String material(Element element) {
        Integer material = materials.get(element.property());
        return material == null ? "property " + element.property() : "material " + material;
    }

    /** The mesh in the basic system, with the elements in the order of {@link #elements}. */
    MeshBuilder mesh(IntFunction<String> setOfElement) {
        MeshBuilder builder = new MeshBuilder(file);
        for (int i = 0; i < grids.size(); i++) {
            Vector3D place = place(grids.get(i), 0);
            builder.addNode(gridIds.id(i), place.getX(), place.getY(), place.getZ());
        }
        for (int e = 0; e < elements.size(); e++) {
            Element element = elements.get(e);
            int[] ids = element.nodes().clone();
            ElementType type = Arrays.stream(ids).allMatch(id -> id > 0) ? element.card().full : element.card().linear;
            if (type == ElementType.HEXA20 || type == ElementType.WEDGE15) {
                // Nastran has the nodes of the upright edges before those of the top face; VTK has them after.
                int ring = type.corners() / 2;
                System.arraycopy(element.nodes(), 3 * ring, ids, 4 * ring, ring);
                System.arraycopy(element.nodes(), 4 * ring, ids, 3 * ring, ring);
            }
            builder.addElement(type, ids, setOfElement.apply(e));
        }
        return builder;
    }

    private InputException error(String message) {
        return new InputException(file.toString(), message);
    }
}
