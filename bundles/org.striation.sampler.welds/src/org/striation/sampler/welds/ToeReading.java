package org.striation.sampler.welds;

import java.util.Optional;
import java.util.OptionalDouble;
import org.striation.api.provisional.sample.Station;
import org.striation.mechanics.Tensors;
import org.striation.toolkit.toes.Foot;
import org.striation.toolkit.toes.MeshFit;
import org.striation.toolkit.toes.Section;
import org.striation.toolkit.toes.SiteSum;
import org.striation.toolkit.toes.Skin;
import org.striation.toolkit.toes.Spot;
import org.striation.toolkit.toes.Toe;
import org.striation.toolkit.toes.Walk;
import org.striation.toolkit.weld.Wall;
import org.striation.toolkit.weld.WeldStress;

/**
 * Reads the stress of one node of a toe from the plate in front of it. The distances and weights are those of Hobbacher,
 * Recommendations for Fatigue Design of Welded Joints and Components (IIW), section 2.2.3.
 */
final class ToeReading {
    /** Intervals through the wall: many where the peak at the surface counts, and few for the mean alone. */
    private static final int FINE = 16;

    private static final int ROUGH = 4;

    /** Where the section is linearised, in thicknesses. */
    private static final double AHEAD = 0.4;

    /** Where the nominal stress is read, in thicknesses: at the farthest point of any hot-spot rule. */
    static final double NOMINAL = 1.5;

    private final Skin skin;
    private final Toe.Node node;
    private final Walk walk;
    private final SiteSum stress = new SiteSum();
    private final SiteSum membrane = new SiteSum();
    private double carriedBack;
    private boolean offPlate;

    /** @param distance where the nominal stress is read, in mm, if the user says so */
    ToeReading(Skin skin, Toe.Node node, WeldStress kind, OptionalDouble distance) {
        this.skin = skin;
        this.node = node;
        walk = new Walk(node.foot());
        // A shell's results lack the shear that carries the moment back, and its surface stress is linear already.
        read(
                kind == WeldStress.LINEARISED_AHEAD && node.foot().spot().isOnShell() ? MeshFit.suited(node) : kind,
                distance);
    }

    private void read(WeldStress kind, OptionalDouble distance) {
        double t = node.thickness();
        switch (kind) {
            case HOT_SPOT_FINE -> surface(0.4 * t, 1.67).surface(t, -0.67);
            case HOT_SPOT_STEEP ->
                surface(0.4 * t, 2.52).surface(0.9 * t, -2.24).surface(1.4 * t, 0.72);
            case HOT_SPOT_COARSE -> surface(0.5 * t, 1.5).surface(1.5 * t, -0.5);
            case EDGE_FINE -> surface(4, 3).surface(8, -3).surface(12, 1);
            case EDGE_COARSE -> surface(5, 1.5).surface(15, -0.5);
            case SURFACE -> surface(0.5 * t, 1);
            case NODE -> surface(0, 1);
            case LINEARISED -> section(0, 1, 1);
            case MEMBRANE -> section(0, 1, 0);
            case BENDING -> section(0, 0, 1);
            case LINEARISED_AHEAD -> {
                section(AHEAD * t, 1, 1);
                carriedBack = -6 * AHEAD * t / node.depth();
            }
            // The moment may grow towards the toe, and in a tube it is a membrane stress, so both parts are
            // extrapolated.
            case NOMINAL ->
                section(distance.orElse(NOMINAL * t), 2, 2).section(2 * distance.orElse(NOMINAL * t), -1, -1);
            case NOTCH -> stress.add(1, skin.stress(node.foot().spot()));
        }
    }

    private ToeReading surface(double distance, double weight) {
        membrane.add(weight, sectionAt(distance, ROUGH).membrane());
        stress.add(weight, skin.stress(walk.spot()));
        return this;
    }

    private ToeReading section(double distance, double ofMembrane, double ofBending) {
        Section section = sectionAt(distance, FINE);
        membrane.add(ofMembrane, section.membrane());
        stress.add(ofMembrane, section.membrane()).add(ofBending, section.bending());
        return this;
    }

    private Section sectionAt(double distance, int intervals) {
        offPlate |= !walk.reach(distance);
        Spot spot = walk.spot();
        Optional<Section> found = Section.under(skin, spot, node.depth(), intervals);
        if (found.isPresent()) {
            return found.get();
        }
        // The plate is thinner here than at the toe.
        Optional<Section> thinner = Section.depth(skin, spot).stream()
                .mapToObj(depth -> Section.under(skin, spot, Math.min(depth, node.depth()), intervals))
                .flatMap(Optional::stream)
                .findFirst();
        offPlate |= thinner.isEmpty();
        return thinner.orElseGet(() -> new Section(node.depth(), skin.stress(spot), new SiteSum()));
    }

    /** The station with its stresses and its frame. */
    Station station(String side) {
        Foot foot = node.foot();
        Station station = Station.weighted(foot.node(), side, stress.sites(), stress.weights())
                .withDetail(foot.frame());
        if (membrane.sites().length > 0) {
            station = station.withMembrane(membrane.sites(), membrane.weights()).withDetail(new Wall(node.depth()));
        }
        if (carriedBack != 0) {
            double[] e = foot.across().toArray();
            station = station.withCoupling(
                    new Station.Coupling(dyad(foot.normal().toArray(), e, 1, 2), dyad(e, e, carriedBack, 1)));
        }
        return offPlate ? station.withFlag(ToeFlags.OFF_PLATE) : station;
    }

    /** The symmetric part of a ⊗ b, times a factor, and its shear components times another. */
    private static double[] dyad(double[] a, double[] b, double factor, double onShear) {
        double[] tensor = new double[Tensors.SIZE];
        for (int i = 0; i < 3; i++) {
            int j = (i + 1) % 3;
            tensor[i] = factor * a[i] * b[i];
            tensor[3 + i] = factor * onShear * (a[i] * b[j] + a[j] * b[i]) / 2;
        }
        return tensor;
    }
}
