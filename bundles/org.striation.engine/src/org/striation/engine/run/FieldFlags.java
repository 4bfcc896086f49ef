package org.striation.engine.run;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.striation.api.criterion.Flag;
import org.striation.api.provisional.stage.RecordedOutcome;

/** The flags of a result field: which rows carry each, and with what factor. */
final class FieldFlags {
    private final int rows;
    private final Map<Flag, Carriers> carriers = new LinkedHashMap<>();

    /** Most flags come without a factor, and then need no array. */
    final class Carriers {
        private final List<Flag> alone;
        private final BitSet members = new BitSet();
        private float[] factors = new float[0];

        private Carriers(Flag flag) {
            alone = List.of(flag);
        }

        void add(int row, double factor) {
            members.set(row);
            if (factor != RecordedOutcome.AS_DECLARED) {
                factors = factors.length == 0 ? new float[rows] : factors;
                factors[row] = (float) factor;
            }
        }
    }

    FieldFlags(int rows) {
        this.rows = rows;
    }

    void add(int row, Flag flag, double factor) {
        of(flag).add(row, factor);
    }

    /** The carriers of a flag, to which at least one row must be added. */
    Carriers of(Flag flag) {
        return carriers.computeIfAbsent(flag, Carriers::new);
    }

    List<Flag> all() {
        return List.copyOf(carriers.keySet());
    }

    List<Flag> at(int row) {
        // Writers ask for every row, and most have one flag or none.
        List<Flag> found = List.of();
        for (Carriers its : carriers.values()) {
            if (its.members.get(row)) {
                if (found.isEmpty()) {
                    found = its.alone;
                } else {
                    found = found.size() == 1 ? new ArrayList<>(found) : found;
                    found.addAll(its.alone);
                }
            }
        }
        return found;
    }

    boolean has(int row, Flag flag) {
        Carriers its = carriers.get(flag);
        return its != null && its.members.get(row);
    }

    /** The rows that carry a flag, rising. */
    int[] rows(Flag flag) {
        Carriers its = carriers.get(flag);
        return its == null ? new int[0] : its.members.stream().toArray();
    }

    /** The factor that came with a flag at a row, or {@link RecordedOutcome#AS_DECLARED}. */
    double factor(int row, Flag flag) {
        Carriers its = carriers.get(flag);
        return its == null || its.factors.length == 0 ? RecordedOutcome.AS_DECLARED : its.factors[row];
    }
}
