package org.striation.api.result;

import java.util.List;
import java.util.Map;
import org.striation.api.explain.Explanation;

/**
 * What an auditor needs beside the numbers of an analysis. Only the engine implements this.
 *
 * @since 1.1
 */
public interface Review {
    /** No doubts, and nothing to list. */
    Review NONE = new Review() {};

    /**
     * A flag that may make the result unsafe, at a location that could decide the requirement.
     *
     * @param flag its id
     * @param reason where it stands, what it means and the way out
     * @param accepted whether the project takes responsibility for it
     */
    record Doubt(String flag, String reason, boolean accepted) {}

    /**
     * A table of what went into the analysis.
     *
     * @param key its name for scripts, in camel case
     * @param title its heading for readers
     * @param rows each row's cells by column name: text, a number, a boolean or a list of these; a row leaves out the
     *     cells that do not apply to it
     */
    record Listing(String key, String title, List<Map<String, Object>> rows) {}

    /** The doubts about the requirement; empty if there is no requirement. */
    default List<Doubt> doubts() {
        return List.of();
    }

    /**
     * The ids of the flags whose doubts the project has not accepted. Any of them turns a pass into
     * {@link Verdict#INCONCLUSIVE}.
     */
    default List<String> openFlags() {
        return doubts().stream()
                .filter(doubt -> !doubt.accepted())
                .map(Doubt::flag)
                .distinct()
                .toList();
    }

    /** The ids of the flags that the project accepts, whether or not they were raised. */
    default List<String> accepted() {
        return List.of();
    }

    /** One sentence for each exclusion: what it leaves out, why, and its worst value. */
    default List<String> exclusions() {
        return List.of();
    }

    /** The component, its exclusions and the loads, as they were run. */
    default List<Listing> listings() {
        return List.of();
    }

    /** The plots of the result along the toes of welds, with their notes; nobody may add to them. */
    default Explanation alongToes() {
        return new Explanation();
    }

    /** For the life and the safety factor, the error on published tests where that quantity is lowest. */
    default List<MeasuredError> measuredErrors() {
        return List.of();
    }

    /** The probability of survival of the results; of several materials, the lowest. */
    default Survival survival() {
        return Survival.MEDIAN;
    }

    /** The measured errors at a hot spot, given by its row. */
    default List<MeasuredError> measuredErrors(int row) {
        return List.of();
    }

    /** Every analysis of the project by name, in its order, with whether it states a requirement. */
    default Map<String, Boolean> projectAnalyses() {
        return Map.of();
    }
}
