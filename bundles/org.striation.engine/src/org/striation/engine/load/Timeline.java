package org.striation.engine.load;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.striation.engine.input.CaseData;
import org.striation.engine.input.Source;
import org.striation.engine.registry.Traits;
import org.striation.mechanics.LoadPath;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;

/** One pass through a load: it turns the cases at a site into a history. */
public sealed interface Timeline permits Timeline.Superposed, Timeline.Steps, Timeline.Joined, DescribedTimeline {
    /** The indices of the cases that it uses. */
    IntStream cases();

    TensorHistory at(CaseData data, int site);

    /** The part of that history which the held channels give, step for step. */
    TensorHistory heldAt(CaseData data, int site);

    Source.Held held();

    /** This timeline with all but its held channels multiplied. */
    Timeline scaled(double factor);

    int steps();

    /** The factor of a case at a step. */
    double factor(int index, int step);

    /** Whether the factor of any case differs between two steps. */
    default boolean changes() {
        return cases().distinct().anyMatch(this::varies);
    }

    /** Whether the factor of this case does. */
    default boolean varies(int index) {
        double first = factor(index, 0);
        return IntStream.range(1, steps()).anyMatch(step -> factor(index, step) != first);
    }

    /** Whether another timeline is this one times a factor. */
    default boolean hasMultiple(Timeline other) {
        int[] cases = IntStream.concat(cases(), other.cases()).distinct().toArray();
        double own = 0;
        double others = 0;
        double mixed = 0;
        for (int step = 0; step < steps() && steps() == other.steps(); step++) {
            for (int index : cases) {
                own += factor(index, step) * factor(index, step);
                others += other.factor(index, step) * other.factor(index, step);
                mixed += factor(index, step) * other.factor(index, step);
            }
        }
        return mixed * mixed > (1 - 1e-12) * own * others;
    }

    /** Whether a safety factor would have nothing to multiply. */
    default boolean isAllHeld() {
        return false;
    }

    /** The form of the load, which a criterion must accept. */
    default String form() {
        return Traits.HISTORY;
    }

    default boolean isHistory() {
        return Traits.HISTORY.equals(form());
    }

    /** What a load that is no history tells of itself. */
    default List<Record> details() {
        return List.of();
    }

    /** This timeline; for a load that is no history, its extreme states in a row. */
    default Timeline history() {
        return this;
    }

    /** Whether every step is one case, just as it was solved. */
    boolean isAsSolved();

    /** A case as its held channels drive it, or as its other channels do. */
    record Term(int index, boolean held) {}

    /** Cases times channels, and cases times constants. */
    record Superposed(Term[] varying, LoadPath path, Term[] fixed, double[] constants) implements Timeline {
        private Stream<Term> terms() {
            return Stream.concat(Arrays.stream(varying), Arrays.stream(fixed));
        }

        @Override
        public IntStream cases() {
            return terms().mapToInt(Term::index);
        }

        @Override
        public TensorHistory at(CaseData data, int site) {
            return sum(data, site, 1);
        }

        @Override
        public TensorHistory heldAt(CaseData data, int site) {
            return sum(data, site, 0);
        }

        @Override
        public boolean isAllHeld() {
            return terms().allMatch(Term::held);
        }

        @Override
        public boolean isAsSolved() {
            return varying.length == 0 && constants.length == 1 && constants[0] == 1;
        }

        private TensorHistory sum(CaseData data, int site, double unheld) {
            double[] basis = new double[varying.length * Tensors.SIZE];
            for (int c = 0; c < varying.length; c++) {
                data.add(varying[c].index(), site, varying[c].held() ? 1 : unheld, basis, c * Tensors.SIZE);
            }
            double[] offset = new double[Tensors.SIZE];
            for (int c = 0; c < fixed.length; c++) {
                data.add(fixed[c].index(), site, constants[c] * (fixed[c].held() ? 1 : unheld), offset, 0);
            }
            return TensorHistory.superposed(path, basis, offset);
        }

        @Override
        public Source.Held held() {
            if (Arrays.stream(varying).anyMatch(Term::held)) {
                return Source.Held.VARYING;
            }
            return Arrays.stream(fixed).anyMatch(Term::held) ? Source.Held.CONSTANT : Source.Held.NONE;
        }

        @Override
        public Timeline scaled(double factor) {
            return new Superposed(
                    varying,
                    new LoadPath(varying.length, path.steps(), times(path.values(), varying, factor), true),
                    fixed,
                    times(constants, fixed, factor));
        }

        private static double[] times(double[] values, Term[] terms, double factor) {
            return IntStream.range(0, values.length)
                    .mapToDouble(i -> terms[i % terms.length].held() ? values[i] : values[i] * factor)
                    .toArray();
        }

        @Override
        public int steps() {
            return path.steps();
        }

        @Override
        public double factor(int index, int step) {
            return factor(new Term(index, false), step) + factor(new Term(index, true), step);
        }

        private double factor(Term term, int step) {
            double sum = 0;
            for (int c = 0; c < varying.length; c++) {
                sum += varying[c].equals(term) ? path.values()[step * varying.length + c] : 0;
            }
            for (int c = 0; c < fixed.length; c++) {
                sum += fixed[c].equals(term) ? constants[c] : 0;
            }
            return sum;
        }

        /** From the factors of each term, step by step. Terms that do not vary cost nothing later. */
        static Superposed of(Map<Term, double[]> columns, int steps) {
            return of(columns, steps, _ -> false);
        }

        /** The same, but some terms are channels even if they do not vary. */
        static Superposed of(Map<Term, double[]> columns, int steps, Predicate<Term> kept) {
            List<Term> varying = new ArrayList<>();
            List<Term> fixed = new ArrayList<>();
            List<double[]> signals = new ArrayList<>();
            List<Double> constants = new ArrayList<>();
            columns.forEach((term, column) -> {
                if (!kept.test(term) && Arrays.stream(column).allMatch(value -> value == column[0])) {
                    fixed.add(term);
                    constants.add(column[0]);
                } else {
                    varying.add(term);
                    signals.add(column);
                }
            });
            double[] values = new double[Math.multiplyExact(steps, varying.size())];
            for (int c = 0; c < signals.size(); c++) {
                double[] column = signals.get(c);
                for (int step = 0; step < steps; step++) {
                    values[step * signals.size() + c] = column[step];
                }
            }
            return new Superposed(
                    varying.toArray(Term[]::new),
                    new LoadPath(varying.size(), steps, values, true),
                    fixed.toArray(Term[]::new),
                    constants.stream().mapToDouble(x -> x).toArray());
        }
    }

    /** The solver's own steps, one after another. */
    record Steps(int[] order, double scale) implements Timeline {
        @Override
        public boolean isAsSolved() {
            return scale == 1;
        }

        @Override
        public IntStream cases() {
            return Arrays.stream(order);
        }

        @Override
        public TensorHistory at(CaseData data, int site) {
            double[] values = new double[order.length * Tensors.SIZE];
            for (int step = 0; step < order.length; step++) {
                data.add(order[step], site, scale, values, step * Tensors.SIZE);
            }
            return TensorHistory.of(values);
        }

        @Override
        public Timeline scaled(double factor) {
            return new Steps(order, scale * factor);
        }

        @Override
        public TensorHistory heldAt(CaseData data, int site) {
            return TensorHistory.of(new double[order.length * Tensors.SIZE]);
        }

        @Override
        public Source.Held held() {
            return Source.Held.NONE;
        }

        @Override
        public int steps() {
            return order.length;
        }

        @Override
        public double factor(int index, int step) {
            return order[step] == index ? scale : 0;
        }
    }

    /** Loads of different kinds, one after another. */
    record Joined(List<Timeline> parts) implements Timeline {
        @Override
        public boolean isAsSolved() {
            return parts.stream().allMatch(Timeline::isAsSolved);
        }

        @Override
        public IntStream cases() {
            return parts.stream().flatMapToInt(Timeline::cases);
        }

        @Override
        public TensorHistory at(CaseData data, int site) {
            return TensorHistory.of(parts.stream()
                    .flatMapToDouble(part -> Arrays.stream(part.at(data, site).values()))
                    .toArray());
        }

        @Override
        public Timeline scaled(double factor) {
            return new Joined(parts.stream().map(part -> part.scaled(factor)).toList());
        }

        @Override
        public TensorHistory heldAt(CaseData data, int site) {
            return TensorHistory.of(parts.stream()
                    .flatMapToDouble(
                            part -> Arrays.stream(part.heldAt(data, site).values()))
                    .toArray());
        }

        @Override
        public Source.Held held() {
            return parts.stream().allMatch(part -> part.held() == Source.Held.NONE)
                    ? Source.Held.NONE
                    : Source.Held.VARYING;
        }

        @Override
        public int steps() {
            return parts.stream().mapToInt(Timeline::steps).sum();
        }

        @Override
        public double factor(int index, int step) {
            int part = 0;
            int within = step;
            while (within >= parts.get(part).steps()) {
                within -= parts.get(part).steps();
                part++;
            }
            return parts.get(part).factor(index, within);
        }
    }

    /** The timelines one after another, on one shared path where they all have one. */
    static Timeline join(List<Timeline> parts) {
        if (parts.size() == 1) {
            return parts.getFirst();
        }
        if (!parts.stream().allMatch(Superposed.class::isInstance)) {
            return new Joined(parts);
        }
        List<Superposed> loads = parts.stream().map(Superposed.class::cast).toList();
        Map<Term, double[]> columns = new LinkedHashMap<>();
        loads.stream()
                .flatMap(Superposed::terms)
                .distinct()
                .forEach(term -> columns.put(
                        term,
                        loads.stream()
                                .flatMapToDouble(part ->
                                        IntStream.range(0, part.steps()).mapToDouble(step -> part.factor(term, step)))
                                .toArray()));
        return Superposed.of(columns, columns.values().iterator().next().length);
    }
}
