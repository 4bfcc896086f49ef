package org.striation.criterion.crackgrowth;

/** A crack in a plate. Its size is a, its half length c, both in mm; a through crack has only the first. */
interface CrackShape {
    /** The share of the plate beyond which no formula here is followed. */
    double LIMIT = 0.8;
    /** The size in mm at which growth in a very wide plate ends. */
    double LONGEST = 10_000;

    /** K at one point of the front, in MPa√mm, for 1 MPa of membrane stress and for 1 MPa of bending. */
    record Intensity(double membrane, double bending) {
        static final Intensity NONE = new Intensity(0, 0);

        double of(double membraneStress, double bendingStress) {
            return membrane * membraneStress + bending * bendingStress;
        }
    }

    /** At the point that makes a grow. */
    Intensity deepest(double a, double c);

    /** At the point that makes c grow. */
    default Intensity atSurface(double a, double c) {
        return Intensity.NONE;
    }

    /** The greatest a for which the formula holds. */
    double greatestDepth();

    /** What is outside the formula's range, apart from the depth; empty if nothing is. */
    default String outside(double a, double c) {
        return "";
    }

    /** The stress that yields the section which is left, from those of the uncracked plate. */
    double netStress(double a, double c, double membrane, double bending);

    String words();

    /** That of a ligament which is a share of the section, under force and a plastic moment. */
    static double onLigament(double share, double membrane, double bending) {
        double moment = Math.abs(bending) / 3 / (share * share);
        return moment + Math.hypot(moment, membrane / share);
    }
}
