package org.striation.engine.run;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.striation.api.QuantitySpec;
import org.striation.api.criterion.Flag;
import org.striation.api.provisional.stage.RecordedOutcome;

/**
 * One row of a {@link ResultBlock}.
 *
 * @param node its mesh index
 * @param flags in the order in which they were raised, each with the factor that came with it
 * @param peak the greatest von Mises stress; 0 for a node that was screened
 */
record NodeResult(int node, double[] values, int side, Map<Flag, Double> flags, double peak) {
    private static final Map<Flag, Double> SCREENED = Map.of(Flag.BOUND, RecordedOutcome.AS_DECLARED);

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
        Map<Flag, Double> flags = SCREENED;
        if (plan.stations().isSampled() || !plan.flags().isEmpty()) {
            Map<Flag, Double> all = new LinkedHashMap<>(SCREENED);
            for (int site : sites) {
                plan.stations().flags(site).forEach(flag -> all.put(flag, RecordedOutcome.AS_DECLARED));
            }
            plan.flags().forEach(flag -> all.put(flag, RecordedOutcome.AS_DECLARED));
            flags = all;
        }
        return new NodeResult(node, values, plan.stations().side(sites[0]), flags, 0);
    }
}
