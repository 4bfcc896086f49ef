package org.striation.mechanics.plasticity;

import org.striation.mechanics.Tensors;

/** A mutable vector of {@link Deviators deviatoric space}. In an inner loop, fields cost far less than a short array. */
final class Deviator {
    double a;
    double b;
    double c;
    double d;
    double e;

    /** From five coordinates. */
    static Deviator of(double... coordinates) {
        return new Deviator().set(coordinates[0], coordinates[1], coordinates[2], coordinates[3], coordinates[4]);
    }

    /** From the six components of a tensor that start at an offset. */
    static Deviator ofTensor(double[] tensor, int at) {
        double[] coordinates = new double[Deviators.N];
        Tensors.toDeviatoric(tensor, at, coordinates, 0);
        return of(coordinates);
    }

    double[] toArray() {
        return new double[] {a, b, c, d, e};
    }

    Deviator set(double first, double second, double third, double fourth, double fifth) {
        a = first;
        b = second;
        c = third;
        d = fourth;
        e = fifth;
        return this;
    }

    Deviator set(Deviator v) {
        return set(v.a, v.b, v.c, v.d, v.e);
    }

    /** Becomes u + factor × v. */
    Deviator set(Deviator u, double factor, Deviator v) {
        return set(u.a + factor * v.a, u.b + factor * v.b, u.c + factor * v.c, u.d + factor * v.d, u.e + factor * v.e);
    }

    /** Becomes u − v. */
    Deviator difference(Deviator u, Deviator v) {
        return set(u.a - v.a, u.b - v.b, u.c - v.c, u.d - v.d, u.e - v.e);
    }

    Deviator add(double factor, Deviator v) {
        return set(this, factor, v);
    }

    Deviator scale(double factor) {
        return set(factor * a, factor * b, factor * c, factor * d, factor * e);
    }

    double dot(Deviator v) {
        return (a * v.a + b * v.b) + (c * v.c + d * v.d) + e * v.e;
    }

    double square() {
        return dot(this);
    }
}
