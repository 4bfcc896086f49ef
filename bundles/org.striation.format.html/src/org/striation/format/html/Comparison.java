package org.striation.format.html;

import static org.striation.format.html.Html.tag;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.striation.api.QuantitySpec;
import org.striation.api.explain.Plot;
import org.striation.api.result.AnalysisSetup;

/** Analyses of one component under one load that return the same quantity, side by side, the worst first. */
record Comparison(List<Worst> members) {
    static List<Comparison> among(List<Worst> worsts) {
        Map<List<String>, List<Worst>> groups = new LinkedHashMap<>();
        for (Worst worst : worsts) {
            AnalysisSetup setup = worst.analysis().setup();
            groups.computeIfAbsent(
                            List.of(
                                    setup.component(),
                                    setup.load(),
                                    worst.quantity().name(),
                                    // Toes and parent metal are different places, and no rival opinions.
                                    String.valueOf(worst.analysis()
                                            .field()
                                            .review()
                                            .alongToes()
                                            .plots()
                                            .isEmpty())),
                            _ -> new ArrayList<>())
                    .add(worst);
        }
        return groups.values().stream()
                .filter(group -> group.size() > 1)
                .map(group -> new Comparison(group.stream()
                        .sorted(Comparator.comparingDouble(Worst::rank))
                        .toList()))
                .toList();
    }

    /** The strictest requirement of any member. */
    private OptionalDouble required() {
        return members.stream()
                .flatMapToDouble(member -> member.required().stream())
                .max();
    }

    /** A warning if the members fall on both sides of what is required, or else of a safety factor of 1. */
    Optional<Html> warning() {
        double limit = required().orElse(quantity().name().equals(QuantitySpec.SAFETY_FACTOR) ? 1 : Double.NaN);
        long below = members.stream().filter(member -> member.value() < limit).count();
        if (below > 0 && members.stream().anyMatch(member -> member.value() >= limit)) {
            return Optional.of(Html.of(
                    tag(
                            "b",
                            differences().isEmpty()
                                    ? "The choice of criterion decides the verdict"
                                    : "The choice of criterion or settings decides the verdict"),
                    " for " + subject() + ": the " + Phrasing.phrase(quantity().name()) + " is below "
                            + Phrasing.number(limit, quantity().unit()) + " in " + below + " of " + members.size()
                            + " analyses."));
        }
        return Optional.empty();
    }

    private QuantitySpec quantity() {
        return members.getFirst().quantity();
    }

    private String subject() {
        AnalysisSetup setup = members.getFirst().analysis().setup();
        return setup.component() + " under the load " + setup.load();
    }

    /** The parameters that members share but set differently. */
    private Set<String> differences() {
        Map<String, String> seen = new HashMap<>();
        Set<String> different = new TreeSet<>();
        for (Worst member : members) {
            member.analysis().setup().parameters().forEach((key, value) -> {
                if (!value.equals(seen.computeIfAbsent(key, _ -> value))) {
                    different.add(key);
                }
            });
        }
        // Criteria have different parameters anyway, but one criterion differs by the stages that take part.
        boolean oneCriterion = members.stream()
                        .map(member -> member.analysis().setup().criterion().id())
                        .distinct()
                        .count()
                == 1;
        seen.keySet().stream()
                .filter(key -> oneCriterion || key.contains(".") || allTake(key))
                .filter(key -> members.stream()
                        .anyMatch(member ->
                                !member.analysis().setup().parameters().containsKey(key)))
                .forEach(different::add);
        return different;
    }

    private boolean allTake(String key) {
        return members.stream()
                .allMatch(member -> member.analysis().setup().criterion().parameters().stream()
                        .anyMatch(spec -> spec.name().equals(key)));
    }

    Html html(Figures figures) {
        Worst lowest = lowest();
        double highest = (lowest.lowerIsWorse() ? members.getLast() : members.getFirst()).value();
        Set<String> differences = differences();
        HtmlTable table = new HtmlTable(
                "Analysis", "Criterion", "Settings that differ", Phrasing.head(quantity()), "\u00f7 lowest", "Node");
        for (Worst member : members) {
            AnalysisSetup setup = member.analysis().setup();
            table.row(
                    member.analysis().name(),
                    setup.criterion().name(),
                    differences.stream()
                            .filter(setup.parameters()::containsKey)
                            .map(key -> key + " " + setup.parameters().get(key))
                            .collect(Collectors.joining(", ")),
                    Html.number(member.shown(), ""),
                    Html.number(ratio(member.value()), ""),
                    member.node());
        }
        String spread = "The " + Phrasing.phrase(quantity().name()) + " runs from "
                + Phrasing.number(lowest.shown(), "") + " to "
                + Phrasing.number(members.getLast().shown(), quantity().unit())
                + (Double.isFinite(ratio(highest))
                        ? ", a spread of " + Phrasing.number(ratio(highest), "") + " times. "
                        : ". ");
        Plot.Bars bars = new Plot.Bars(
                "At the worst location of each",
                Plot.Axis.linear(""),
                new Plot.Axis(Phrasing.head(quantity()), lowest.isLife()),
                members.stream().map(member -> member.analysis().name()).toList(),
                members.stream().mapToDouble(Worst::value).toArray());
        return Html.of(
                tag("h3", subject()),
                tag("p", spread, warning().orElse(Html.NOTHING)),
                tag("div class=beside", table.html(), figures.add(bars, required())));
    }

    private Worst lowest() {
        return members.getFirst().lowerIsWorse() ? members.getFirst() : members.getLast();
    }

    private double ratio(double value) {
        return Math.rint(1000 * value / lowest().value()) / 1000;
    }
}
