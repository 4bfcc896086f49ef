package org.striation.format.html;

import static org.striation.format.html.Html.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.striation.api.Declaration;
import org.striation.api.ParameterSpec;
import org.striation.api.QuantitySpec;
import org.striation.api.criterion.Flag;
import org.striation.api.explain.Explanation;
import org.striation.api.material.MaterialData;
import org.striation.api.material.PropertyValue;
import org.striation.api.result.AnalysisResult;
import org.striation.api.result.AnalysisSetup;
import org.striation.api.result.HotSpot;
import org.striation.toolkit.ShownNumbers;
import org.striation.toolkit.material.ShownProperty;

/** One analysis: its contour, its hot spots with their explanations, and what it was given. */
final class AnalysisSection {
    /** A value that ends in a word is a name, or has its unit already. */
    private static final Pattern WORD = Pattern.compile(".*\\p{L}");

    private final Worst worst;
    private final AnalysisResult analysis;
    private final Figures figures;

    AnalysisSection(Worst worst, Figures figures) {
        this.worst = worst;
        this.analysis = worst.analysis();
        this.figures = figures;
    }

    Html html(int index, Contours contours) {
        AnalysisSetup setup = analysis.setup();
        return tag(
                "section class=analysis id=analysis-" + index,
                tag("h2", analysis.name(), " ", Sections.badge(analysis.verdict())),
                tag(
                        "p class=lead",
                        setup.criterion().name() + " on " + setup.component() + " under the load " + setup.load() + "; "
                                + Phrasing.count(analysis.field().rows(), "node")
                                + (analysis.field().flags().contains(Flag.BOUND)
                                        ? " assessed or bounded."
                                        : " assessed.")),
                tag("div class=overview", contours.add(worst), tag("div class=spots", spotTable())),
                alongToes(),
                IntStream.range(0, analysis.hotSpots().size())
                        .mapToObj(this::spot)
                        .toList(),
                Listings.of(analysis.field()),
                method());
    }

    private Html alongToes() {
        Explanation toes = analysis.field().review().alongToes();
        return toes.plots().isEmpty()
                ? Html.NOTHING
                : tag("div class=method", tag("h3", "Along the toes"), Sections.explanation(toes, figures));
    }

    private Html spotTable() {
        String second = worst.isLife() ? QuantitySpec.DAMAGE : QuantitySpec.FATIGUE_INDEX;
        List<QuantitySpec> listed = analysis.field().quantities().stream()
                .filter(quantity ->
                        quantity.equals(worst.quantity()) || quantity.name().equals(second))
                .toList();
        List<String> heads = new ArrayList<>(List.of("Hot spot", "Node"));
        listed.forEach(quantity -> heads.add(Phrasing.head(quantity)));
        heads.add("Flags");
        HtmlTable table = new HtmlTable(heads);
        for (int i = 0; i < analysis.hotSpots().size(); i++) {
            HotSpot spot = analysis.hotSpots().get(i);
            List<Object> cells =
                    new ArrayList<>(List.of(tag("button class=pin", i + 1), Phrasing.node(spot.node(), spot.side())));
            listed.forEach(quantity -> cells.add(value(spot, quantity, "")));
            cells.add(spot.flags().stream()
                    .map(flag -> tag("span class=flag", flag.id()))
                    .toList());
            table.row("tr data-spot=" + i, cells);
        }
        return table.html();
    }

    private static Html value(HotSpot spot, QuantitySpec quantity, String unit) {
        return Html.number(
                ShownNumbers.rounded(quantity.name(), spot.values().getOrDefault(quantity.name(), Double.NaN)), unit);
    }

    private Html spot(int index) {
        HotSpot spot = analysis.hotSpots().get(index);
        List<Html> results = analysis.field().quantities().stream()
                .map(q -> tag("div", tag("dt", Phrasing.label(q.name())), tag("dd", value(spot, q, q.unit()))))
                .toList();
        return tag(
                "article class=spot",
                tag(
                        "h3",
                        "Hot spot " + (index + 1) + ": node " + Phrasing.node(spot.node(), spot.side()),
                        tag("small", " at " + Phrasing.position(spot.x(), spot.y(), spot.z()))),
                tag("dl class=results", results),
                Html.list(
                        "ul class=flags",
                        spot.flags().stream()
                                .map(flag -> Phrasing.sentence(flag.message()))
                                .toList()),
                Sections.explanation(spot.explanation(), figures));
    }

    private Html method() {
        AnalysisSetup setup = analysis.setup();
        Declaration criterion = setup.criterion();
        HtmlTable parameters = new HtmlTable("Parameter", "Value", "Meaning");
        setup.parameters().forEach((name, value) -> {
            Optional<ParameterSpec> spec = criterion.parameters().stream()
                    .filter(p -> p.name().equals(name))
                    .findFirst();
            parameters.row(
                    name,
                    value
                            + spec.filter(_ -> !WORD.matcher(value).matches())
                                    .map(p -> " " + p.unit())
                                    .orElse(""),
                    spec.map(ParameterSpec::description).orElse(""));
        });
        return tag(
                "div class=method",
                tag("h3", "Method and material"),
                tag("p", tag("b", criterion.name()), " (" + criterion.id() + "). " + criterion.description()),
                tag("p class=lead", criterion.citation()),
                Html.list(
                        "ul class=notes",
                        setup.notes().stream().map(Phrasing::sentence).toList()),
                parameters.html(),
                setup.materials().stream().map(AnalysisSection::material).toList());
    }

    private static Html material(MaterialData material) {
        HtmlTable table = new HtmlTable("Material " + material.name(), "Value", "Source");
        for (ShownProperty shown : ShownProperty.of(material.properties())) {
            PropertyValue property = shown.value();
            table.row(
                    shown.name(),
                    shown.isNumber()
                            ? Html.number(property.value(), property.unit())
                            : tag("span class=number", shown.text()),
                    Html.of(
                            property.estimated() ? tag("span class='badge estimate'", "estimate") : "",
                            " ",
                            property.source()));
            shown.points().forEach(point -> table.row("", tag("span class=number", point), ""));
        }
        return table.html();
    }
}
