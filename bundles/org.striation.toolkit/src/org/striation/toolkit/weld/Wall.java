package org.striation.toolkit.weld;

import org.striation.api.criterion.Location;
import org.striation.api.provisional.sample.Frame;

/**
 * The detail of a location that has a {@link Location#membrane}. At a depth x the stress is taken to be membrane +
 * bending × (1 − 2x / depth), where bending is the location's stress less the membrane stress. The third axis of the
 * location's {@link Frame} points out of the wall; away from a toe, the other two lie anyhow in the surface.
 *
 * @param depth the distance to the opposite face, in mm
 * @since 0.1
 */
public record Wall(double depth) {}
