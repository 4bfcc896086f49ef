package org.striation.criterion.twocurve;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.striation.toolkit.path.DirectionCube;
import org.striation.toolkit.path.SizeTable;

/** Coarse tables of a shared load's sizes, for any exponent and any number of channels. They serve all threads. */
final class BoundTables {
    private static final int CELLS = 16;

    private final Sizes sizes;
    private final DirectionCube cube;
    private final Map<Double, SizeTable> tables = new ConcurrentHashMap<>();

    private BoundTables(Sizes sizes) {
        this.sizes = sizes;
        cube = new DirectionCube(sizes.load().rank(), CELLS);
    }

    /** For sizes under rainflow, with any finite exponent. */
    static BoundTables of(Sizes sizes) {
        return sizes.path().derived(BoundTables.class, _ -> new BoundTables(sizes));
    }

    /** Whether the tables lie close above the sizes, as they do on up to three channels. */
    boolean areTight() {
        return cube.rank() <= DirectionCube.AXES;
    }

    SizeTable table(double exponent) {
        return tables.computeIfAbsent(exponent, k -> new SizeTable(cube, norm(k)));
    }

    private ToDoubleFunction<double[]> norm(double exponent) {
        if (sizes.quick().isEmpty()) {
            return weights -> SizeTable.size(sizes.cycles(sizes.signal(weights)), exponent);
        }
        FloatLoad load = sizes.quick().get().load();
        List<QuickLoad> triples = IntStream.iterate(
                        0, first -> first < cube.rank(), first -> first + DirectionCube.AXES)
                .mapToObj(first -> new QuickLoad(load.some(first, DirectionCube.AXES), exponent))
                .toList();
        return weights -> {
            int column = 0;
            while (weights[column] == 0) {
                column++;
            }
            int triple = column / DirectionCube.AXES;
            return triples.get(triple).size(Arrays.copyOfRange(weights, triple * DirectionCube.AXES, weights.length));
        };
    }

    /** The extent of a path, given the weights of the columns for each of its {@link Directions}. */
    Extent extent(int rank, double exponent, double[]... weights) {
        SizeTable table = table(exponent);
        double[] found = new double[weights.length];
        for (int i = 0; i < found.length; i++) {
            found[i] = table.of(weights[i]);
        }
        return Extent.of(rank, found, best -> areTight() ? least(table, weights[best]) : 0);
    }

    /** The size is convex and exact at the nearest corner, so it is no less than the line from the far side shows. */
    private double least(SizeTable table, double... weights) {
        int face = cube.face(weights, 0);
        int column = (int) Math.round(cube.position(weights, face, 1));
        int row = (int) Math.round(cube.position(weights, face, 2));
        double[] corner = Vectors.times(weights[face], cube.corner(face, column, row));
        double[] beyond = Vectors.times(2, corner);
        Vectors.add(-1, weights, beyond);
        return Math.max(0, 2 * table.of(corner) - table.of(beyond));
    }
}
