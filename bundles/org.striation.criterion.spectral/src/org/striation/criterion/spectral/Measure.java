package org.striation.criterion.spectral;

import java.util.Locale;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.plane.Plane;

/** The stress that is assessed. */
enum Measure {
    VON_MISES("von Mises stress"),
    NORMAL("normal stress on the critical plane"),
    SHEAR("shear stress on the critical plane");

    private final String title;

    Measure(String title) {
        this.title = title;
    }

    static Measure of(String id) {
        return valueOf(id.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    String title() {
        return title;
    }

    /** The weights of the six components in a · T · b. */
    static double[] weights(double[] a, double... b) {
        return new double[] {
            a[0] * b[0],
            a[1] * b[1],
            a[2] * b[2],
            a[0] * b[1] + a[1] * b[0],
            a[1] * b[2] + a[2] * b[1],
            a[2] * b[0] + a[0] * b[2]
        };
    }

    /** The weights of the components in the stress on a plane. */
    double[] weights(Plane plane) {
        return weights(plane.normal(), this == SHEAR ? plane.direction() : plane.normal());
    }

    /** The uniaxial stress that gives a stress of 1 on the critical plane. Mean stress rules are stated for that. */
    double uniaxial() {
        return this == SHEAR ? 2 : 1;
    }

    /** The mean on a plane. For shear it is the sum over the two planes that share it, which a uniaxial mean equals. */
    double mean(double[] tensor, Plane plane) {
        return mean(tensor, plane.normal(), plane.direction());
    }

    double mean(double[] tensor, double[] normal, double... direction) {
        double across = Tensors.resolve(tensor, 0, normal, normal);
        return this == SHEAR ? across + Tensors.resolve(tensor, 0, direction, direction) : across;
    }
}
