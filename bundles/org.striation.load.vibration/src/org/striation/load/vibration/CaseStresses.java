package org.striation.load.vibration;

import java.util.Arrays;
import org.striation.api.provisional.load.LoadContext;

/** Reads whole cases, for checks that compare one with another. */
final class CaseStresses {
    private CaseStresses() {}

    /** The tensors of all sites in MPa, with zero where there is none. */
    static double[] of(LoadContext context, int caseIndex) {
        return Arrays.stream(context.stresses(caseIndex))
                .map(value -> Double.isNaN(value) ? 0 : value)
                .toArray();
    }

    static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }
}
