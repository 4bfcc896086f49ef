package org.striation.sampler.welds;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.striation.api.io.Sites;
import org.striation.api.provisional.sample.NamedWeld;
import org.striation.api.provisional.sample.Station;
import org.striation.mechanics.mesh.ElementType;
import org.striation.mechanics.mesh.Mesh;

/** The joint's plate, rolled into a sector of a tube of 40 × 5 mm along x, with its toe at x = 0. */
class TubeTest {
    private static final Joint JOINT = new Joint(ElementType.HEXA20, 0, 2, 2, 7);
    private static final double AT_TOE = 103;

    private static Offer tube(double length, double distance) {
        Mesh flat = JOINT.mesh;
        Vector3D origin = JOINT.point(Joint.TOE, 0, 0);
        List<Vector3D> points = IntStream.range(0, flat.nodeCount())
                .mapToObj(n -> new Vector3D(flat.coordinate(n, 0), flat.coordinate(n, 1), flat.coordinate(n, 2))
                        .subtract(origin))
                .map(p -> {
                    double x = p.dotProduct(JOINT.point(Joint.TOE + 1, 0, 0).subtract(origin));
                    double angle = p.dotProduct(JOINT.point(Joint.TOE, 1, 0).subtract(origin)) / 3600;
                    double r = 20 + p.dotProduct(JOINT.point(Joint.TOE, 0, 1).subtract(origin)) / 2;
                    return new Vector3D(x > 0 ? x * length / 40 : x / 2, r * Math.sin(angle), r * Math.cos(angle));
                })
                .toList();
        byte[] types = new byte[flat.elementCount()];
        Arrays.fill(types, (byte) ElementType.HEXA20.ordinal());
        Mesh mesh = new Mesh(
                IntStream.rangeClosed(1, points.size()).toArray(),
                points.stream().flatMapToDouble(p -> Arrays.stream(p.toArray())).toArray(),
                types,
                IntStream.range(0, types.length * 20)
                        .map(i -> flat.node(i / 20, i % 20))
                        .toArray());
        NamedWeld weld = new NamedWeld(
                "toe",
                "p.yaml:5",
                new double[0],
                "84",
                "",
                "nominal",
                OptionalDouble.empty(),
                Map.of("distance", Double.toString(distance), "towards", "10 9.6 17.6"));
        return new Offer(
                mesh,
                Sites.ofNodes(points.size()),
                points.stream().flatMapToDouble(p -> Arrays.stream(stress(p))).toArray(),
                List.of(weld),
                _ -> JOINT.line(Joint.TOE));
    }

    /** The upper side of a cantilever, and the wave of a moment of 100 MPa at the edge of a cylindrical shell. */
    private static double[] stress(Vector3D point) {
        double r = Math.hypot(point.getY(), point.getZ());
        double phase = Math.max(0, point.getX()) * Math.pow(3 * (1 - 0.3 * 0.3), 0.25) / Math.sqrt(17.5 * 5);
        double wave = 100 * Math.exp(-phase) * (Math.cos(phase) - Math.sin(phase));
        return Joint.uniaxial(AT_TOE * (1 - point.getX() / 74) * r / 20 + wave * (r - 17.5) / 2.5, Vector3D.PLUS_I);
    }

    @ParameterizedTest
    @ValueSource(doubles = {7.5, 15, 35})
    void theNominalStressIsThatOfTheBeamAtTheToe(double distance) {
        Offer offer = tube(74, distance);
        offer.toes().stream()
                .collect(Collectors.toMap(Station::node, offer::across, Math::max))
                .values()
                .forEach(worst -> assertEquals(AT_TOE, worst, 0.03 * AT_TOE));
    }

    @Test
    void aTubeThatIsTooShortIsFlagged() {
        assertTrue(
                tube(40, 15).toes().stream().allMatch(station -> station.flags().contains(ToeFlags.DISTURBED)));
    }
}
