package org.striation.criterion.crackgrowth;

import java.util.Optional;
import org.striation.api.Numbers;

/**
 * A crack with a straight front.
 *
 * @param span the plate's size in the direction of growth, in mm; for a centre crack half its width. It may be infinite
 */
record ThroughCrack(Kind kind, double span, Optional<ToeMagnification> toe) implements CrackShape {
    private static final double SHORTEST_COMPACT = 0.2;

    enum Kind {
        CENTRE,
        EDGE,
        COMPACT
    }

    @Override
    public Intensity deepest(double a, double c) {
        double x = a / span;
        double angle = Math.PI * x / 2;
        double root = Math.sqrt(Math.PI * a);
        if (kind == Kind.EDGE) {
            double common = root * (x == 0 ? 1 : Math.sqrt(Math.tan(angle) / angle)) / Math.cos(angle);
            double rest = 1 - Math.sin(angle);
            Intensity plain = new Intensity(
                    common * (0.752 + 2.02 * x + 0.37 * Math.pow(rest, 3)),
                    common * (0.923 + 0.199 * Math.pow(rest, 4)));
            return toe.map(weld -> weld.magnified(plain, a)).orElse(plain);
        }
        double k = kind == Kind.CENTRE
                ? root / Math.sqrt(Math.cos(angle))
                : Math.sqrt(span)
                        * (2 + x)
                        / Math.pow(1 - x, 1.5)
                        * (0.886 + x * (4.64 + x * (-13.32 + x * (14.72 - 5.6 * x))));
        // Bending across such a crack opens one side of it as fully as tension does, at the most.
        return new Intensity(k, k);
    }

    @Override
    public double greatestDepth() {
        return Math.min(LONGEST, LIMIT * span);
    }

    @Override
    public String outside(double a, double c) {
        return kind == Kind.COMPACT && a < SHORTEST_COMPACT * span ? "the crack is shorter than 0.2 of the width" : "";
    }

    @Override
    public double netStress(double a, double c, double membrane, double bending) {
        double x = a / span;
        return switch (kind) {
            case CENTRE -> CrackShape.onLigament(1 - x, membrane, bending * (1 - x));
            // The force no longer acts in the middle of the ligament.
            case EDGE -> CrackShape.onLigament(1 - x, membrane, bending + 3 * x * membrane);
            case COMPACT -> CrackShape.onLigament(1 - x, membrane, 3 * (1 + x) * membrane);
        };
    }

    @Override
    public String words() {
        String plate = Double.isInfinite(span)
                ? " in a very wide plate"
                : " in a section of " + Numbers.show(kind == Kind.CENTRE ? 2 * span : span) + " mm";
        return switch (kind) {
                    case CENTRE -> "a centre crack" + plate + ", whose size is half its length";
                    case EDGE -> "an edge crack" + plate;
                    case COMPACT -> "a compact specimen" + plate;
                }
                + toe.map(ToeMagnification::words).orElse("");
    }
}
