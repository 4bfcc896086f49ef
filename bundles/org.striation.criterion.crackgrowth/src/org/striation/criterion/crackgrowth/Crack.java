package org.striation.criterion.crackgrowth;

import java.util.Optional;
import java.util.OptionalDouble;
import org.striation.api.InputException;
import org.striation.api.Numbers;
import org.striation.toolkit.weld.ToePoint;
import org.striation.toolkit.weld.WeldKeys;

/**
 * The crack that the user has described, checked against the range of its formula. Sizes are in mm.
 *
 * @param halfLength 0 for a through crack
 * @param finalDepth infinite if none is given
 * @param welded whether the residual stress of a weld keeps it open
 */
record Crack(CrackShape shape, double depth, double halfLength, double finalDepth, double detectable, boolean welded) {
    private static final String THICKNESS = "thickness";
    private static final String HALF_LENGTH = "initialHalfLength";
    private static final String SURFACE = "surface";

    /** @param wall the thickness that a model gives here */
    static Crack of(WeldKeys keys, String geometry, OptionalDouble wall, Optional<ToePoint> toe) {
        OptionalDouble footprint = footprint(keys, toe);
        CrackShape shape = shape(
                keys,
                geometry,
                keys.number(THICKNESS).isPresent() ? keys.number(THICKNESS) : wall,
                wall.isPresent(),
                footprint);
        double depth = needed(keys.number("initialDepth"), "initialDepth, the size of the crack at the start");
        if (!(shape instanceof SurfaceCrack) && keys.number(HALF_LENGTH).isPresent()) {
            throw new InputException(
                    HALF_LENGTH + " is for a surface crack; the size of any other is its initialDepth");
        }
        Crack crack = new Crack(
                shape,
                depth,
                shape instanceof SurfaceCrack
                        ? needed(keys.number(HALF_LENGTH), HALF_LENGTH + " for a surface crack")
                        : 0,
                keys.number("finalDepth").orElse(Double.POSITIVE_INFINITY),
                keys.number("detectableDepth").orElse(depth),
                keys.is("meanStress", "as-welded")
                        || footprint.isPresent() && !keys.is("meanStress", "stress-relieved"));
        crack.check();
        return crack;
    }

    /** This crack in the wall and at the attachment that the model shows, whatever keys replace them. It is not checked. */
    Crack asModelled(WeldKeys keys, String geometry, double wall, Optional<ToePoint> toe) {
        OptionalDouble footprint =
                toe.map(ToePoint::footprint).filter(OptionalDouble::isPresent).orElseGet(() -> footprint(keys, toe));
        return new Crack(
                shape(keys, geometry, OptionalDouble.of(wall), true, footprint),
                depth,
                halfLength,
                finalDepth,
                detectable,
                welded);
    }

    private static OptionalDouble footprint(WeldKeys keys, Optional<ToePoint> toe) {
        OptionalDouble given = keys.number("footprint");
        return given.isPresent() || toe.isEmpty()
                ? given
                : OptionalDouble.of(toe.get().footprint().orElse(Double.POSITIVE_INFINITY));
    }

    /** A crack of the size that an inspection finds, and of this half length over depth. */
    Crack found(double slenderness) {
        return new Crack(shape, detectable, slenderness * detectable, finalDepth, detectable, welded);
    }

    private static CrackShape shape(
            WeldKeys keys, String geometry, OptionalDouble thickness, boolean inWall, OptionalDouble footprint) {
        double width = keys.number("width").orElse(Double.POSITIVE_INFINITY);
        if (SURFACE.equals(geometry)) {
            double plate = needed(thickness, THICKNESS + " for a surface crack");
            return new SurfaceCrack(plate, width / 2, magnification(plate, footprint));
        }
        if ("edge".equals(geometry)) {
            // In a wall or at a toe, it is a surface crack of endless length, and grows through the thickness.
            double span = inWall || footprint.isPresent()
                    ? needed(thickness, THICKNESS + " at a toe")
                    : keys.number("width").orElse(thickness.orElse(width));
            return new ThroughCrack(ThroughCrack.Kind.EDGE, span, magnification(span, footprint));
        }
        if (footprint.isPresent()) {
            throw new InputException("a crack at a toe grows into the plate; set geometry to surface or edge");
        }
        return "centre".equals(geometry)
                ? new ThroughCrack(ThroughCrack.Kind.CENTRE, width / 2, Optional.empty())
                : new ThroughCrack(
                        ThroughCrack.Kind.COMPACT,
                        needed(keys.number("width"), "width for a compact specimen"),
                        Optional.empty());
    }

    private static Optional<ToeMagnification> magnification(double thickness, OptionalDouble footprint) {
        return footprint.stream()
                .mapToObj(length -> new ToeMagnification(thickness, length))
                .findFirst();
    }

    private static double needed(OptionalDouble value, String what) {
        return value.orElseThrow(() -> new InputException("crack-growth needs " + what + "; give it in mm"));
    }

    private void check() {
        double limit = shape.greatestDepth();
        String range = " mm lies outside the range of the formula for " + shape.words() + ", which ends at "
                + Numbers.show(limit) + " mm";
        if (depth >= limit) {
            throw new InputException("an initialDepth of " + Numbers.show(depth) + range);
        }
        if (Double.isFinite(finalDepth) && finalDepth > limit * (1 + 1e-6)) {
            throw new InputException(
                    "a finalDepth of " + Numbers.show(finalDepth) + range + "; lower it, or leave it out");
        }
        if (!shape.outside(depth, halfLength).isEmpty()) {
            throw new InputException("at the start " + shape.outside(depth, halfLength)
                    + ", which is outside the range of" + " the formula for " + shape.words());
        }
        if (finalDepth <= depth) {
            throw new InputException("finalDepth must be greater than initialDepth");
        }
        if (detectable < depth) {
            throw new InputException(
                    "detectableDepth is below initialDepth; start the crack at the size that is found");
        }
    }
}
