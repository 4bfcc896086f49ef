package org.striation.sampler.welds;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.striation.api.InputException;
import org.striation.api.criterion.Flag;
import org.striation.api.provisional.sample.Frame;
import org.striation.api.provisional.sample.NamedWeld;
import org.striation.api.provisional.sample.Station;
import org.striation.mechanics.mesh.ElementType;
import org.striation.toolkit.weld.ToePoint;
import org.striation.toolkit.weld.Wall;

/** Toes of solids in turned axes, under a field whose structural stress is known. */
class SolidToesTest {
    private static final double AT_TOE = Joint.MEMBRANE + Joint.BENDING;
    private static final Joint STRAIGHT = new Joint(ElementType.HEXA20, 0, 2, 1, 7);

    @ParameterizedTest
    @CsvSource({
        "HEXA20, 360, 16, 1, '', hot-spot-0.5-1.5, 32",
        "TETRA10, 360, 24, 1, '', hot-spot-0.5-1.5, 48",
        "HEXA8, 45, 6, 3, '', hot-spot-0.4-1.0, 7",
        "HEXA8, 90, 12, 3, hot-spot-0.4-0.9-1.4, hot-spot-0.4-0.9-1.4, 13",
        "TETRA10, 90, 6, 1, hot-spot-0.5-1.5, hot-spot-0.5-1.5, 13"
    })
    void extrapolatesToACurvedToe(
            ElementType type, int degrees, int segments, int split, String given, String rule, int nodes) {
        Joint joint = new Joint(type, Math.toRadians(degrees), segments, split, segments);
        Offer offer = joint.offer(Offer.near(joint.point(Joint.TOE + 1, 0.3, 0.5), given));
        List<Station> stations = offer.toes();
        assertEquals(nodes, stations.size());
        for (Station station : stations) {
            ToePoint point = Offer.detail(station, ToePoint.class);
            assertEquals(List.of(), station.flags());
            assertEquals(rule, point.weld().stress().id());
            assertEquals(10, point.thickness(), 1e-6);
            assertEquals(AT_TOE, offer.across(station), 0.005 * AT_TOE);
            assertEquals(Joint.MEMBRANE, offer.membrane(station)[0], 0.005 * Joint.MEMBRANE);
        }
        double length = Joint.TOE * Math.toRadians(degrees) * (degrees == 360 ? 1 - 1.0 / nodes : 1);
        assertEquals(length, Offer.detail(stations.getLast(), ToePoint.class).position(), 0.003 * length);
    }

    /** The membrane stress falls by 1 MPa a millimetre, and the linearised stress takes it 4 mm ahead. */
    @ParameterizedTest
    @CsvSource({"linearised-at-0.4t, 136", "nominal, 140", "hot-spot-0.5-1.5, 140"})
    void readsAStraightToeExactly(String stress, double expected) {
        Offer offer = STRAIGHT.offer(Offer.near(STRAIGHT.point(Joint.TOE, 0.5, 0), stress));
        for (Station station : offer.toes()) {
            assertEquals(expected, offer.across(station), 1e-6);
            assertEquals(24, Offer.detail(station, ToePoint.class).footprint().orElseThrow(), 1e-6);
        }
    }

    @Test
    void theUpperToeOfAWeldLiesOnTheWall() {
        Station station = STRAIGHT.offer(Offer.near(STRAIGHT.point(77, 0.5, 7), ""))
                .toes()
                .getFirst();
        Vector3D up = STRAIGHT.point(0, 0, 1).subtract(STRAIGHT.point(0, 0, 0));
        assertEquals(1, new Vector3D(Offer.detail(station, Frame.class).axes()[0]).dotProduct(up), 1e-9);
    }

    private static NamedWeld set(String r, Map<String, String> settings, OptionalDouble thickness) {
        return new NamedWeld("toe", "p.yaml:5", new double[0], r, "", "", thickness, settings);
    }

    @Test
    void aSetNamesAToeOrALineOnASmoothFace() {
        assertEquals(
                5,
                STRAIGHT.offer(set("84", Map.of(), OptionalDouble.empty()))
                        .toes()
                        .size());
        assertEquals(
                10,
                STRAIGHT.offer(set("104", Map.of(), OptionalDouble.empty()))
                        .toes()
                        .size());
        Vector3D ahead = STRAIGHT.point(120, 0.5, 0);
        String towards = ahead.getX() + " " + ahead.getY() + " " + ahead.getZ();
        Offer offer = STRAIGHT.offer(set("104", Map.of("towards", towards), OptionalDouble.empty()));
        assertEquals(5, offer.toes().size());
        offer.toes().forEach(station -> assertEquals(AT_TOE - 20, offer.across(station), 1e-6));
    }

    private static List<Flag> flags(Joint joint, NamedWeld weld) {
        return joint.offer(weld).toes().getFirst().flags();
    }

    @Test
    void flagsWhatItCannotVouchFor() {
        Vector3D toe = STRAIGHT.point(Joint.TOE, 0.5, 0);
        assertEquals(List.of(ToeFlags.UNSUITED), flags(STRAIGHT, Offer.near(toe, "hot-spot-0.4-1.0")));
        assertEquals(List.of(ToeFlags.WRONG_TYPE), flags(STRAIGHT, Offer.near(toe, "type-b-5-15")));
        assertEquals(List.of(ToeFlags.AVERAGED), flags(STRAIGHT, Offer.near(toe, "linearised")));
        assertEquals(List.of(ToeFlags.COARSE), flags(new Joint(ElementType.HEXA8, 0, 2, 1, 7), Offer.near(toe, "")));
        assertEquals(
                List.of(ToeFlags.OFF_PLATE, ToeFlags.THICKNESS),
                flags(STRAIGHT, set("84", Map.of(), OptionalDouble.of(100))));
    }

    @Test
    void aThicknessMustBeThatOfTheModel() {
        assertEquals(List.of(), flags(STRAIGHT, set("84", Map.of(), OptionalDouble.of(10.5))));
        assertEquals(
                List.of(ToeFlags.THICKNESS_DIFFERS), flags(STRAIGHT, set("84", Map.of(), OptionalDouble.of(14.8))));
        assertEquals(List.of(ToeFlags.THICKNESS_DIFFERS), flags(STRAIGHT, set("84", Map.of(), OptionalDouble.of(8.5))));
        assertTrue(flags(STRAIGHT, set("84", Map.of(), OptionalDouble.of(5))).contains(ToeFlags.THICKNESS));
    }

    private static void refused(Offer offer, String part) {
        String message = assertThrows(InputException.class, offer::toes).getMessage();
        assertTrue(message.startsWith("p.yaml:5") && message.contains(part), message);
    }

    @Test
    void refusesAToeThatIsMissingOrAmbiguous() {
        refused(STRAIGHT.offer(Offer.near(STRAIGHT.point(110, 0.5, 0), "")), "no toe lies near");
        refused(STRAIGHT.offer(Offer.near(STRAIGHT.point(80.5, 0.5, 3.5), "")), "about as near");
        refused(STRAIGHT.offer(Offer.near(STRAIGHT.point(Joint.TOE, 0.5, 0), "notch-principal")), "rounded to 1 mm");
        Offer plain = STRAIGHT.offer(set("84", Map.of(), OptionalDouble.empty()));
        refused(
                new Offer(plain.mesh().scaled(1e-3), plain.sites(), plain.stresses(), plain.welds(), plain.sets()),
                "units");
        int[] more = IntStream.concat(Arrays.stream(STRAIGHT.line(84)), Arrays.stream(STRAIGHT.line(104)))
                .toArray();
        refused(new Offer(plain.mesh(), plain.sites(), plain.stresses(), plain.welds(), _ -> more), "not on the toe");
    }

    @Test
    void theWallUnderAPlainNodeHasThePlatesMembraneStress() {
        Offer offer = STRAIGHT.offer();
        int[] line = STRAIGHT.line(104);
        List<Station> stations = new WallSampler()
                .stations(offer).stream()
                        .filter(station -> Arrays.stream(line).anyMatch(node -> node == station.node()))
                        .toList();
        assertEquals(line.length, stations.size());
        for (Station station : stations) {
            double[] membrane = offer.membrane(station);
            assertEquals(10, Offer.detail(station, Wall.class).depth(), 1e-6);
            assertEquals(Joint.MEMBRANE - 20, membrane[0] + membrane[1], 1e-6);
        }
    }
}
