package org.striation.toolkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.striation.api.Numbers;
import org.striation.api.QuantitySpec;
import org.striation.api.criterion.Flag;
import org.striation.api.result.AnalysisResult;
import org.striation.api.result.RunResult;

/** Finds analyses that require nothing, but would miss what another one requires of the same component and load. */
public final class SecondOpinions {
    private SecondOpinions() {}

    /** A warning for each, which starts with the analysis' name. It leaves the verdict alone. */
    public static List<String> dissenting(RunResult run) {
        List<String> warnings = new ArrayList<>();
        for (AnalysisResult required : run.analyses()) {
            for (AnalysisResult other : run.analyses()) {
                if (other.checks().isEmpty()
                        && other.setup().component().equals(required.setup().component())
                        && other.setup().load().equals(required.setup().load())) {
                    required.checks().stream()
                            .filter(AnalysisResult.Check::passed)
                            .forEach(check ->
                                    dissent(other, required.name(), check).ifPresent(warnings::add));
                }
            }
        }
        return warnings;
    }

    private static Optional<String> dissent(AnalysisResult other, String required, AnalysisResult.Check check) {
        return other.field().quantities().stream()
                .filter(quantity -> quantity.name().equals(check.quantity()))
                .map(quantity -> Arrays.stream(other.field().values(quantity.name()))
                        .filter(value -> !Double.isNaN(value))
                        .min()
                        .orElse(Double.POSITIVE_INFINITY))
                .filter(least -> least < check.required())
                .findFirst()
                .map(
                        least -> other.name() + ": its " + check.quantity() + " of "
                                + ShownNumbers.of(check.quantity(), least)
                                + (other.field().flags().contains(Flag.BOUND)
                                                && QuantitySpec.SAFETY_FACTOR.equals(check.quantity())
                                        ? " or less"
                                        : "")
                                + " is below the " + Numbers.show(check.required()) + " that '" + required
                                + "' requires and meets,"
                                + " so the choice of method decides the verdict; give it the requirement too if it should count");
    }
}
