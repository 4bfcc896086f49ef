package org.striation.engine.run;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.striation.api.QuantitySpec;
import org.striation.api.criterion.Flag;
import org.striation.api.provisional.stage.RecordedOutcome;

/**
 * One row of a {@link ResultBlock}.
 *
 * @param node its mesh index
 * @param flags in the order in which they were raised
 * @param factors the factor that came with each flag
 * @param peak the greatest von Mises stress; 0 for a node that was screened
 */
record NodeResult(int node, double[] values, int side, List<Flag> flags, double[] factors, double peak) {
    private static final List<Flag> SCREENED = List.of(Flag.BOUND);

    /** The row of a screened node: its bound, and the flags that are known without assessing it. */
    static NodeResult bounded(Plan plan, int node, double bound) {
        double[] values = new double[plan.quantities().size()];
        Arrays.setAll(values, q -> switch (plan.quantities().get(q).name()) {
            case QuantitySpec.DAMAGE -> bound;
            case QuantitySpec.LIFE -> 1 / bound;
            case QuantitySpec.SERVICE_LIFE -> plan.length() / bound;
            default -> Double.NaN;
        });
        int[] sites = plan.stations().sites(node);
        List<Flag> flags = SCREENED;
        if (plan.stations().isSampled() || !plan.flags().isEmpty()) {
            Set<Flag> all = new LinkedHashSet<>(SCREENED);
            for (int site : sites) {
                all.addAll(plan.stations().flags(site));
            }
            all.addAll(plan.flags());
            flags = List.copyOf(all);
        }
        double[] factors = new double[flags.size()];
        Arrays.fill(factors, RecordedOutcome.AS_DECLARED);
        return new NodeResult(node, values, plan.stations().side(sites[0]), flags, factors, 0);
    }
}
