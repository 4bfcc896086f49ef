package org.striation.toolkit.toes;

import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.striation.mechanics.mesh.Mesh;
import org.striation.mechanics.mesh.PointLocator;
import org.striation.mechanics.mesh.Solids;

/** Measures how far a straight line runs through joined solids. */
final class Ray {
    /** The search ends at this share of an element's size, which is well inside what the locator forgives. */
    private static final double FINE = 4e-4;

    private static final int MOST_STEPS = 5000;

    private Ray() {}

    /**
     * The length of the line up to the first free face.
     *
     * @param first the element in which it starts
     * @param way a unit vector
     */
    static double length(Mesh mesh, int first, Vector3D start, Vector3D way) {
        PointLocator locator = PointLocator.of(mesh);
        int element = first;
        double tried = 0;
        double length = 0;
        double step = Solids.size(mesh, element) / 4;
        for (int i = 0; i < MOST_STEPS && step > FINE * Solids.size(mesh, element); i++) {
            int last = element;
            // A part that only touches this one shares no node with it.
            Optional<PointLocator.Place> place = locator.locate(
                            start.add(tried + step, way).toArray())
                    .filter(found -> shareNode(mesh, last, found.element()));
            if (place.isPresent()) {
                tried += step;
                element = place.get().element();
                // Just outside, the locator gives the nearest point of the face.
                length = point(mesh, place.get()).subtract(start).dotProduct(way);
                step = Math.min(1.3 * step, Solids.size(mesh, element) / 2);
            } else {
                step /= 3;
            }
        }
        return length;
    }

    private static boolean shareNode(Mesh mesh, int first, int second) {
        return IntStream.range(0, mesh.type(first).corners())
                .anyMatch(j -> IntStream.range(0, mesh.type(second).corners())
                        .anyMatch(k -> mesh.node(first, j) == mesh.node(second, k)));
    }

    private static Vector3D point(Mesh mesh, PointLocator.Place place) {
        Vector3D sum = Vector3D.ZERO;
        for (int k = 0; k < place.weights().length; k++) {
            sum = sum.add(place.weights()[k], Facet.point(mesh, mesh.node(place.element(), k)));
        }
        return sum;
    }
}
