package org.striation.engine.registry;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.striation.api.Declaration;
import org.striation.api.InputException;
import org.striation.api.Numbers;
import org.striation.api.ParameterSpec;
import org.striation.api.PropertySpec;
import org.striation.api.QuantitySpec;
import org.striation.api.material.StandardProperties;
import org.striation.api.provisional.stage.Phase;
import org.striation.toolkit.LoadCharacter;

/** Reads a contribution's element of {@code plugin.xml}. */
final class Declarations {
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final String NAME = "name";
    private static final String UNIT = "unit";
    private static final String DESCRIPTION = "description";

    private Declarations() {}

    static Declaration read(IConfigurationElement element, String version) {
        Map<String, String> attributes = new TreeMap<>();
        for (String key : element.getAttributeNames()) {
            attributes.put(key, text(element, key));
        }
        Stream.of("property", "parameter")
                .flatMap(tag -> Arrays.stream(element.getChildren(tag)))
                .forEach(child -> putBounds(child, attributes));
        required(element, "class");
        StepAttributes.check(element);
        putChoice(element, "quantity", "worse", List.of("lower", "higher"), attributes);
        putChoice(element, "quantity", "governs", List.of("true", "false"), attributes);
        putChoice(element, "property", "scales", List.of("stress", "energy", "none"), attributes);
        putChoice(element, "parameter", "names", List.of("analysis"), attributes);
        if ("stage".equals(element.getName())) {
            List<String> phases = Stream.of(Phase.values())
                    .map(phase -> phase.name().toLowerCase(Locale.ROOT))
                    .toList();
            ParameterSpec.choice("phase", phases, "").check(required(element, "phase"));
        }
        Map<String, ParameterSpec> parameters = new LinkedHashMap<>();
        parameters(element)
                .forEach(parameter -> parameters.putIfAbsent(parameter.spec().name(), parameter.spec()));
        String id = required(element, "id");
        return new Declaration(
                id,
                attributes.getOrDefault(NAME, id),
                text(element, DESCRIPTION),
                text(element, "citation"),
                element.getContributor().getName(),
                version,
                List.copyOf(parameters.values()),
                Arrays.stream(element.getChildren("property"))
                        .map(Declarations::property)
                        .toList(),
                Arrays.stream(element.getChildren("quantity"))
                        .map(Declarations::quantity)
                        .toList(),
                Collections.unmodifiableMap(attributes));
    }

    /** The constructors of the specs are frozen, so a bound is filed under a key such as {@code snSlope.max}. */
    private static void putBounds(IConfigurationElement child, Map<String, String> attributes) {
        for (String bound : List.of("min", "max", "usualMin", "usualMax")) {
            if (!Double.isNaN(limit(child, bound, Double.NaN))) {
                attributes.put(required(child, NAME) + "." + bound, text(child, bound));
            }
        }
    }

    /** Files an attribute of each child under a key such as {@code survival.worse}. */
    private static void putChoice(
            IConfigurationElement element,
            String tag,
            String key,
            List<String> choices,
            Map<String, String> attributes) {
        for (IConfigurationElement child : element.getChildren(tag)) {
            if (!text(child, key).isEmpty()) {
                attributes.put(
                        required(child, NAME) + "." + key,
                        ParameterSpec.choice("value of " + key, choices, "").check(text(child, key)));
            }
        }
    }

    /** A name may stand twice, for criteria of different kinds. */
    static List<DeclaredParameter> parameters(IConfigurationElement element) {
        return Arrays.stream(element.getChildren("parameter"))
                .map(child -> new DeclaredParameter(
                        parameter(child),
                        text(child, "alias"),
                        text(child, "when").isEmpty()
                                ? List.of()
                                : List.of(text(child, "when").split(" ")),
                        Boolean.parseBoolean(text(child, "required"))))
                .toList();
    }

    private static ParameterSpec parameter(IConfigurationElement element) {
        List<String> choices = Arrays.stream(text(element, "choices").split(","))
                .map(String::strip)
                .filter(s -> !s.isEmpty())
                .toList();
        String typed = text(element, "type");
        String type = typed.isEmpty() ? choices.isEmpty() ? "number" : "choice" : typed;
        ParameterSpec spec = new ParameterSpec(
                required(element, NAME),
                Arrays.stream(ParameterSpec.Type.values())
                        .filter(t -> t.name().equalsIgnoreCase(type))
                        .findFirst()
                        .orElseThrow(() -> new InputException("unknown parameter type '" + type + "'")),
                text(element, UNIT),
                text(element, "default"),
                limit(element, "min", Double.NEGATIVE_INFINITY),
                limit(element, "max", Double.POSITIVE_INFINITY),
                choices,
                text(element, DESCRIPTION));
        if (!spec.defaultValue().isEmpty()) {
            spec.check(spec.defaultValue());
        }
        return spec;
    }

    private static PropertySpec property(IConfigurationElement element) {
        String name = required(element, NAME);
        PropertySpec standard = StandardProperties.all().get(name);
        String description = text(element, DESCRIPTION);
        return new PropertySpec(
                name,
                standard == null ? text(element, UNIT) : standard.unit(),
                Boolean.parseBoolean(text(element, "optional")),
                standard != null && description.isEmpty() ? standard.description() : description);
    }

    private static QuantitySpec quantity(IConfigurationElement element) {
        // Interned, so that the look-up at each location meets the criterion's literal at once.
        return new QuantitySpec(required(element, NAME).intern(), text(element, UNIT), text(element, DESCRIPTION));
    }

    /** The errors on published tests that a criterion declares. */
    static List<TestedBand> tested(IConfigurationElement criterion) {
        List<String> paths = Stream.of(LoadCharacter.Shape.values())
                .map(LoadCharacter.Shape::word)
                .toList();
        List<String> quantities = List.of(QuantitySpec.LIFE, QuantitySpec.SAFETY_FACTOR);
        return Arrays.stream(criterion.getChildren("tested"))
                .map(band -> new TestedBand(
                        ParameterSpec.choice("quantity", quantities, "").check(required(band, "quantity")),
                        ParameterSpec.choice("path", paths, "").check(required(band, "path")),
                        Boolean.parseBoolean(text(band, "mean")),
                        (int) Numbers.require("tests", required(band, "tests")),
                        (int) Numbers.require("metals", required(band, "metals")),
                        Numbers.require("lowest", required(band, "lowest")),
                        Numbers.require("median", required(band, "median")),
                        limit(band, "highest", Double.POSITIVE_INFINITY),
                        limit(band, "scatter", Double.POSITIVE_INFINITY),
                        limit(band, "shortest", Double.NaN),
                        limit(band, "longest", Double.NaN)))
                .toList();
    }

    /** The flags that an element declares, by id. */
    static Map<String, FlagSpec> flags(IConfigurationElement... elements) {
        Map<String, FlagSpec> flags = new LinkedHashMap<>();
        for (IConfigurationElement element : elements) {
            String id = required(element, "id");
            String unsafe = ParameterSpec.choice("value of unsafe", List.of("false", "true"), "")
                    .check(text(element, "unsafe").isEmpty() ? "false" : text(element, "unsafe"));
            double factor = limit(element, "factor", Double.POSITIVE_INFINITY);
            if (factor < 1) {
                throw new InputException("the factor of the flag " + id + " must be at least 1");
            }
            flags.put(id, new FlagSpec(id, Boolean.parseBoolean(unsafe), factor, text(element, DESCRIPTION)));
        }
        return Collections.unmodifiableMap(flags);
    }

    private static double limit(IConfigurationElement element, String key, double absent) {
        return text(element, key).isEmpty() ? absent : Numbers.require(key, text(element, key));
    }

    private static String required(IConfigurationElement element, String key) {
        String value = text(element, key);
        if (value.isEmpty()) {
            throw new InputException("<" + element.getName() + "> lacks the attribute " + key);
        }
        return value;
    }

    private static String text(IConfigurationElement element, String key) {
        String value = element.getAttribute(key);
        if (value == null) {
            return "";
        }
        // Each start reads thousands of attributes, and few of them have anything to tidy.
        boolean tidy =
                !value.contains("  ") && value.indexOf('\n') < 0 && value.indexOf('\t') < 0 && value.indexOf('\r') < 0;
        return tidy ? value.strip() : SPACES.matcher(value.strip()).replaceAll(" ");
    }
}
