package org.striation.criterion.twocurve;

/**
 * Independent vectors in an orthonormal basis of their own, by the method of Gram and Schmidt.
 *
 * @param parts for each vector, its coordinates in that basis; those after its own are 0
 */
record Span(double[][] basis, double[]... parts) {
    /** What is left of a vector of the span, as a share of the first vector, if it is only rounding. */
    private static final double ROUNDING = 1e-9;

    static Span of(double[]... vectors) {
        double[][] basis = new double[vectors.length][];
        double[][] parts = new double[vectors.length][vectors.length];
        for (int i = 0; i < basis.length; i++) {
            double[] rest = rest(vectors[i], basis, i, parts[i]);
            parts[i][i] = Vectors.length(rest);
            basis[i] = Vectors.unit(rest);
        }
        return new Span(basis, parts);
    }

    private static double[] rest(double[] vector, double[][] basis, int count, double... coordinates) {
        double[] rest = vector.clone();
        for (int j = 0; j < count; j++) {
            coordinates[j] = Vectors.dot(rest, basis[j]);
            Vectors.add(-coordinates[j], basis[j], rest);
        }
        return rest;
    }

    /** The length of the weights that make a vector of the others; infinite if there are none. */
    double lengthOfWeights(double... vector) {
        double[] weights = new double[basis.length];
        double left = Vectors.length(rest(vector, basis, basis.length, weights));
        if (basis.length == 0 || left > ROUNDING * parts[0][0]) {
            return Double.POSITIVE_INFINITY;
        }
        for (int i = basis.length - 1; i >= 0; i--) {
            weights[i] /= parts[i][i];
            for (int j = 0; j < i; j++) {
                weights[j] -= weights[i] * parts[i][j];
            }
        }
        return Vectors.length(weights);
    }
}
