package org.striation.toolkit.toes;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.striation.mechanics.mesh.PointLocator;

/**
 * The stress through the wall under a place of the skin, made linear.
 *
 * @param depth the distance to the opposite face
 * @param membrane the mean stress
 * @param bending what the linear stress adds to that at the place itself
 */
public record Section(double depth, SiteSum membrane, SiteSum bending) {
    /** Where the normal leaves through a cut, as on a faceted tube, the line moves these shares to the facet's centre. */
    private static final double[] INSETS = {0, 0.1, 0.3, 1};

    private static final double GAUSS = 0.5 / Math.sqrt(3);

    /** The depth of the wall, under the centre of the place's facet; empty for a shell whose results do not give it. */
    public static OptionalDouble depth(Skin skin, Spot spot) {
        if (spot.isOnShell()) {
            return skin.thickness(spot);
        }
        double depth = skin.depths.computeIfAbsent(
                spot.facet,
                facet -> Ray.length(
                        skin.mesh,
                        facet.element,
                        facet.centre().point(),
                        facet.centre().normal().negate()));
        return depth > 0 ? OptionalDouble.of(depth) : OptionalDouble.empty();
    }

    /**
     * The section down to a depth; empty if the line leaves the solids before that.
     *
     * @param intervals how many, with two Gauss points in each
     */
    public static Optional<Section> under(Skin skin, Spot spot, double depth, int intervals) {
        if (spot.isOnShell()) {
            SiteSum front = skin.stress(spot, true);
            SiteSum back = skin.stress(spot, false);
            return Optional.of(new Section(
                    depth,
                    new SiteSum().add(0.5, front).add(0.5, back),
                    new SiteSum().add(0.5, front).add(-0.5, back)));
        }
        return Arrays.stream(INSETS)
                .mapToObj(inset -> integrate(skin, spot.between(spot.facet.centre(), inset), depth, intervals))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static Optional<Section> integrate(Skin skin, Spot spot, double depth, int intervals) {
        Section section = new Section(depth, new SiteSum(), new SiteSum());
        Vector3D start = spot.point();
        Vector3D normal = spot.normal();
        for (int i = 0; i < 2 * intervals; i++) {
            double share = (Math.floorDiv(i, 2) + 0.5 + (i % 2 == 0 ? -GAUSS : GAUSS)) / intervals;
            Optional<PointLocator.Place> place = PointLocator.of(skin.mesh)
                    .locate(start.subtract(share * depth, normal).toArray());
            if (place.isEmpty()) {
                return Optional.empty();
            }
            int element = place.get().element();
            double[] weights = place.get().weights();
            int[] sites = IntStream.range(0, weights.length)
                    .map(k -> skin.site(element, skin.mesh.node(element, k)))
                    .toArray();
            section.membrane.add(sites, weights, 0.5 / intervals);
            section.bending.add(sites, weights, 6 * (0.5 - share) * 0.5 / intervals);
        }
        return Optional.of(section);
    }

    /**
     * The length of the attachment and its welds, from a toe to the one behind it. It is empty for a shell, and where the
     * plate ends with the attachment, as at a plane of symmetry.
     */
    public static OptionalDouble footprint(Skin skin, Foot foot, double thickness) {
        // The line runs a little above the plate, where a fillet of 45 degrees is shorter by as much at each toe.
        double height = thickness / 10;
        Vector3D back = foot.across().negate();
        Vector3D start = foot.spot().point().add(height, foot.normal()).add(3 * height, back);
        PointLocator locator = PointLocator.of(skin.mesh);
        if (foot.spot().isOnShell()) {
            return OptionalDouble.empty();
        }
        return locator.locate(start.toArray()).stream()
                .mapToDouble(place -> Ray.length(skin.mesh, place.element(), start, back))
                .filter(length -> locator.locate(start.add(length + 2 * height, back)
                                .subtract(2 * height, foot.normal())
                                .toArray())
                        .isPresent())
                .map(length -> length + 4 * height)
                .findFirst();
    }
}
