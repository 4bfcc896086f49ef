package org.striation.mechanics.internal;

/** Tells whether the JDK's incubating Vector API may be used. The system property {@code striation.vectors=false} forbids it. */
public final class VectorSupport {
    private static final boolean PRESENT = !"false".equals(System.getProperty("striation.vectors")) && isFast();

    private VectorSupport() {}

    public static boolean isPresent() {
        return PRESENT;
    }

    /** Whether vectors of 256 bits are fast too. */
    public static boolean hasEightFloats() {
        return PRESENT && Lanes.count() >= 8;
    }

    /** Without vector registers the API is emulated, and far slower than plain code. */
    private static boolean isFast() {
        try {
            return Lanes.count() >= 4;
        } catch (LinkageError _) {
            return false;
        }
    }

    /** A class of its own, so that the outer one loads without the module. */
    private static final class Lanes {
        static int count() {
            return jdk.incubator.vector.FloatVector.SPECIES_PREFERRED.length();
        }
    }
}
