package org.striation.criterion.twocurve;

/** Rounds slopes to so many steps an octave. Locations that share a load can then share its tables. */
final class Slopes {
    /** For a life. */
    static final int FINE = 24;

    /** For a bound. */
    static final int COARSE = 4;

    private Slopes() {}

    static double nearest(double slope, int anOctave) {
        return Math.pow(2, Math.rint(steps(slope, anOctave)) / anOctave);
    }

    static double below(double slope, int anOctave) {
        return Math.pow(2, Math.floor(steps(slope, anOctave)) / anOctave);
    }

    static double above(double slope, int anOctave) {
        return Math.pow(2, Math.ceil(steps(slope, anOctave)) / anOctave);
    }

    private static double steps(double slope, int anOctave) {
        return anOctave * Math.log(slope) / Math.log(2);
    }
}
