package org.striation.sampler.welds;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.striation.api.InputException;
import org.striation.api.io.ElementAverager;
import org.striation.api.provisional.sample.Station;
import org.striation.mechanics.mesh.ElementType;
import org.striation.mechanics.mesh.Mesh;

/**
 * True shells, as Nastran and Ansys give them, in turned axes. An unloaded gusset stands on a plate along y = 0 from x = −8
 * to 8. The elements are numbered either way round, at random.
 */
class ShellToesTest {
    private final Random random = new Random(3);
    private final Rotation turn = new Rotation(0.3, -0.5, 0.7, 0.2, true);
    private final Map<Vector3D, Integer> nodes = new LinkedHashMap<>();
    private final List<List<Vector3D>> elements = new ArrayList<>();

    /** Along x, on the side of the gusset (1) or the far one (−1). */
    private static double stress(Vector3D point, double face) {
        return point.getZ() > 0 ? 0 : 100 + point.getX() + 30 * face;
    }

    private void add(Vector3D corner, Vector3D side) {
        Vector3D along = new Vector3D(4, 0, 0);
        List<Vector3D> quad =
                List.of(corner, corner.add(along), corner.add(along).add(side), corner.add(side));
        elements.add(random.nextBoolean() ? quad : quad.reversed());
        quad.forEach(point -> nodes.putIfAbsent(point, nodes.size()));
    }

    /** @param start the y at which the plate starts */
    private Offer offer(double thickness, int start) {
        for (int x = -24; x < 24; x += 4) {
            for (int y = start; y < 16; y += 4) {
                add(new Vector3D(x, y, 0), new Vector3D(0, 4, 0));
                if (x >= -8 && x < 8 && y >= 0) {
                    add(new Vector3D(x, 0, y), new Vector3D(0, 0, 4));
                }
            }
        }
        byte[] types = new byte[elements.size()];
        Arrays.fill(types, (byte) ElementType.QUAD4.ordinal());
        Mesh mesh = new Mesh(
                IntStream.rangeClosed(1, nodes.size()).toArray(),
                nodes.keySet().stream()
                        .flatMapToDouble(
                                point -> Arrays.stream(turn.applyTo(point).toArray()))
                        .toArray(),
                types,
                elements.stream().flatMap(List::stream).mapToInt(nodes::get).toArray());
        ElementAverager averager =
                new ElementAverager(mesh, Collections.nCopies(types.length, new ElementAverager.Region("", 0, true)));
        ElementAverager.Average average = averager.start();
        for (int e = 0; e < types.length; e++) {
            List<Vector3D> quad = elements.get(e);
            double up = Math.signum(quad.get(1)
                    .subtract(quad.get(0))
                    .crossProduct(quad.get(3).subtract(quad.get(0)))
                    .getZ());
            for (int top : new int[] {1, -1}) {
                average.add(
                        e,
                        top > 0,
                        quad.stream()
                                .flatMapToDouble(point -> Arrays.stream(Joint.uniaxial(
                                        up == 0 ? 0 : stress(point, top * up), turn.applyTo(Vector3D.PLUS_I))))
                                .toArray());
            }
        }
        double[] thicknesses = new double[types.length];
        Arrays.fill(thicknesses, thickness);
        return new Offer(
                mesh,
                averager.sites().withThicknesses(thicknesses),
                average.finish(),
                List.of(Offer.near(turn.applyTo(new Vector3D(8, 0, 5)), "")),
                _ -> new int[0]);
    }

    @Test
    void assessesBothSidesOfBothPlatesAndTheEndsOfAGusset() {
        Offer offer = offer(10, -16);
        List<Station> stations = offer.toes();
        assertEquals(4 * 5 + 2, stations.size());
        stations.forEach(station -> assertEquals(List.of(), station.flags()));
        List<Station> ends = stations.stream()
                .filter(station -> offer.across(station) > 1e-6)
                .sorted(Comparator.comparingDouble(offer::across))
                .toList();
        assertEquals(2, ends.size());
        assertEquals(122, offer.across(ends.getFirst()), 0.03);
        assertEquals(138, offer.across(ends.getLast()), 0.03);
        assertEquals(108, offer.membrane(ends.getLast())[0], 0.03);
    }

    @Test
    void assessesTheOutsideOfACornerToo() {
        Offer offer = offer(10, 0);
        double[] ends = offer.toes().stream()
                .mapToDouble(offer::across)
                .filter(stress -> stress > 1e-6)
                .sorted()
                .toArray();
        assertArrayEquals(new double[] {62, 78, 122, 138}, ends, 0.03);
    }

    @Test
    void asksForAThicknessThatTheResultsLack() {
        Offer offer = offer(0, -16);
        assertTrue(assertThrows(InputException.class, offer::toes).getMessage().contains("add thickness"));
    }
}
