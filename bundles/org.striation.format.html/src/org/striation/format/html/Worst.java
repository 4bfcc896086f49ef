package org.striation.format.html;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.striation.api.Numbers;
import org.striation.api.QuantitySpec;
import org.striation.api.criterion.Flag;
import org.striation.api.result.AnalysisResult;
import org.striation.api.result.MeasuredError;
import org.striation.api.result.ResultField;
import org.striation.toolkit.ShownNumbers;

/** A quantity of an analysis, at the location where it is most critical. */
record Worst(AnalysisResult analysis, QuantitySpec quantity, int row) {

    /** The governing quantity, and then the life and the safety factor as far as the analysis has them. */
    static List<Worst> all(AnalysisResult analysis) {
        return Stream.of(analysis.field().governing(), QuantitySpec.LIFE, QuantitySpec.SAFETY_FACTOR)
                .distinct()
                .flatMap(name -> shown(analysis, name).stream())
                .toList();
    }

    static Worst governing(AnalysisResult analysis) {
        return shown(analysis, analysis.field().governing()).orElseThrow();
    }

    /** The life in the unit of the load, such as hours, says more than a number of repeats. */
    private static Optional<Worst> shown(AnalysisResult analysis, String name) {
        return QuantitySpec.LIFE.equals(name)
                ? find(analysis, QuantitySpec.SERVICE_LIFE).or(() -> find(analysis, name))
                : find(analysis, name);
    }

    /** The quantities that have a requirement, which may be worst at different nodes; or else the governing one. */
    static List<Worst> checked(AnalysisResult analysis) {
        List<Worst> checked = analysis.checks().stream()
                .flatMap(check -> find(analysis, check.quantity()).stream())
                .toList();
        return checked.isEmpty() ? List.of(governing(analysis)) : checked;
    }

    private static Optional<Worst> find(AnalysisResult analysis, String name) {
        return analysis.field().quantities().stream()
                .filter(quantity -> quantity.name().equals(name))
                // A screened node has no safety factor, and may have had the least.
                .filter(_ -> !QuantitySpec.SAFETY_FACTOR.equals(name)
                        || !analysis.field().flags().contains(Flag.BOUND))
                .findFirst()
                .map(quantity -> {
                    double[] values = analysis.field().values(name);
                    double sense = analysis.field().lowerIsWorse(name) ? 1 : -1;
                    int worst = analysis.hotSpots().getFirst().row();
                    for (int row = 0; row < values.length; row++) {
                        worst = sense * values[row] < sense * values[worst] ? row : worst;
                    }
                    return new Worst(analysis, quantity, worst);
                });
    }

    double value() {
        return analysis.field().values(quantity.name())[row];
    }

    boolean lowerIsWorse() {
        return analysis.field().lowerIsWorse(quantity.name());
    }

    /** A key by which values of this quantity sort with the worst first. */
    double rank(double value) {
        return lowerIsWorse() ? value : -value;
    }

    double rank() {
        return rank(value());
    }

    boolean isLife() {
        return quantity.name().equals(QuantitySpec.LIFE) || quantity.name().equals(QuantitySpec.SERVICE_LIFE);
    }

    /** What the project requires of this quantity, if anything. */
    OptionalDouble required() {
        return analysis.checks().stream()
                .filter(check -> check.quantity().equals(quantity.name()))
                .mapToDouble(AnalysisResult.Check::required)
                .max();
    }

    boolean failed() {
        return required().stream().anyMatch(least -> !(value() >= least));
    }

    String node() {
        ResultField field = analysis.field();
        String side = field.sideNames().isEmpty() ? "" : field.sideNames().get(field.side(row));
        return Phrasing.node(field.mesh().nodeId(field.node(row)), side);
    }

    String position() {
        ResultField field = analysis.field();
        return Phrasing.position(IntStream.range(0, 3)
                .mapToDouble(axis -> field.mesh().coordinate(field.node(row), axis))
                .toArray());
    }

    /** The value as it is printed: a life to three digits. */
    double shown() {
        double rounded = ShownNumbers.rounded(quantity.name(), value());
        return !failed() && rounded < required().orElse(0) ? value() : rounded;
    }

    /** The error of the criterion on published tests that are like this location. */
    Optional<MeasuredError> measuredError() {
        String name = isLife() ? QuantitySpec.LIFE : quantity.name();
        return analysis.field().review().measuredErrors().stream()
                .filter(error -> error.quantity().equals(name))
                .findFirst();
    }

    String result() {
        // Rounding must not make a miss look like a match, nor a match like a miss.
        boolean close =
                failed() && Numbers.show(shown()).equals(Numbers.show(required().orElseThrow()));
        return Phrasing.phrase(quantity.name())
                + (close ? " just under " : " ")
                + Phrasing.number(shown(), quantity.unit());
    }

    /** Empty if there is none. */
    String requirement() {
        return required().isEmpty()
                ? ""
                : "\u2265 " + Phrasing.number(required().orElseThrow(), quantity.unit());
    }
}
