package org.striation.criterion.twocurve;

/** Tells whether {@link Lanes} may be used. The system property {@code striation.vectors=false} forbids it. */
final class VectorUnit {
    static final boolean PRESENT = !"false".equals(System.getProperty("striation.vectors")) && isFast();

    private VectorUnit() {}

    /** Processors with narrower vectors cannot pack their lanes, and the API's stand-in is far slower than plain code. */
    private static boolean isFast() {
        try {
            return Lanes.count() >= 8;
        } catch (LinkageError _) {
            return false;
        }
    }
}
