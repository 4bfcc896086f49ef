package org.striation.toolkit.weld;

import java.util.OptionalDouble;
import org.striation.api.criterion.Location;
import org.striation.api.provisional.sample.Frame;

/**
 * The detail of a location at the toe of a weld. Such a location also has a {@link Frame}, whose axes are e (in the
 * surface, away from the weld), w (along the toe) and n (out of the plate). In these axes xx is the stress across the
 * toe, and xy the shear along it. It has a {@link Wall} and a {@link Location#membrane} too, unless its stress is that
 * of a notch.
 *
 * @param weld what holds for the whole toe
 * @param thickness of the plate, in mm, for a curve's thickness factor. At a plate's edge it is not the wall's depth
 * @param position the distance along the toe from its start, in mm
 * @param footprint the length of the attachment with its welds, from this toe to the one behind it along −e, in mm; empty
 *     if the model does not show it. Over the thickness it is the l of the magnification Mk
 * @since 0.1
 */
public record ToePoint(WeldSpec weld, double thickness, double position, OptionalDouble footprint) {}
