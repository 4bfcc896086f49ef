package org.striation.api.provisional.sample;

import java.util.Map;
import java.util.OptionalDouble;

/**
 * An entry of a component's {@code welds}.
 *
 * @param name what the results call it
 * @param place its file and line, for errors
 * @param near x, y and z of a point at its toe, in mm; empty if it has a set
 * @param set the name of the set of its toe's nodes; empty if it has a point
 * @param curve the name of its S-N curve or else of the analysis'; empty if neither has one
 * @param stress the name of its kind of stress, or empty
 * @param thickness of the plate, in mm, if the user gives it
 * @param settings its further keys, with checked values
 * @since 1.1
 */
public record NamedWeld(
        String name,
        String place,
        double[] near,
        String set,
        String curve,
        String stress,
        OptionalDouble thickness,
        Map<String, String> settings) {
    /** The key of a point on the plate in front of the toe, which says on which side the plate lies. */
    public static final String TOWARDS = "towards";

    /** The key of the distance from the toe at which the nominal stress is read, in mm. */
    public static final String DISTANCE = "distance";
}
