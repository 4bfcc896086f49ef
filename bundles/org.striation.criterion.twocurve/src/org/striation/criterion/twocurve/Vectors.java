package org.striation.criterion.twocurve;

import org.striation.toolkit.path.OrthonormalLoad;

/** Arithmetic on short vectors. */
final class Vectors {
    private Vectors() {}

    /** Over the length of the first. */
    static double dot(double[] a, double... b) {
        return OrthonormalLoad.dot(a, b);
    }

    static double length(double... a) {
        return Math.sqrt(dot(a, a));
    }

    static double[] unit(double... a) {
        return times(1 / length(a), a);
    }

    /** The unit vector, or another if there is none. */
    static double[] unitOr(double[] other, double... a) {
        double length = length(a);
        return length > 0 ? times(1 / length, a) : other;
    }

    /** The scalar product of a vector with each of some others, over its own length. */
    static double[] products(double[] a, double[]... others) {
        double[] products = new double[others.length];
        for (int i = 0; i < others.length; i++) {
            products[i] = dot(a, others[i]);
        }
        return products;
    }

    static double[] times(double factor, double... a) {
        double[] product = new double[a.length];
        add(factor, a, product);
        return product;
    }

    /** Adds a multiple of a vector to a sum. */
    static void add(double factor, double[] a, double... sum) {
        for (int i = 0; i < a.length; i++) {
            sum[i] += factor * a[i];
        }
    }

    /** The weighted sum of one or more vectors. */
    static double[] combination(double[] weights, double[]... vectors) {
        double[] sum = new double[vectors[0].length];
        for (int i = 0; i < vectors.length; i++) {
            add(weights[i], vectors[i], sum);
        }
        return sum;
    }
}
