package org.striation.toolkit.toes;

import java.util.SortedMap;
import java.util.TreeMap;

/** A weighted sum of the stresses at some sites, which is built up term by term. */
public final class SiteSum {
    /** A shape function below this is zero but for rounding, and its site need have no stress. */
    private static final double NOTHING = 1e-12;

    private final SortedMap<Integer, Double> terms = new TreeMap<>();

    SiteSum add(int[] sites, double[] weights, double factor) {
        for (int k = 0; k < sites.length; k++) {
            if (Math.abs(weights[k]) > NOTHING) {
                terms.merge(sites[k], factor * weights[k], Double::sum);
            }
        }
        return this;
    }

    /** Adds a multiple of another sum, and returns this one. */
    public SiteSum add(double factor, SiteSum other) {
        other.terms.forEach((site, weight) -> terms.merge(site, factor * weight, Double::sum));
        return this;
    }

    /** The sites, rising. */
    public int[] sites() {
        return terms.keySet().stream().mapToInt(site -> site).toArray();
    }

    /** The weight of each site. */
    public double[] weights() {
        return terms.values().stream().mapToDouble(weight -> weight).toArray();
    }
}
