package org.striation.engine.registry;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.eclipse.core.runtime.IConfigurationElement;
import org.striation.api.InputException;
import org.striation.api.Names;

/** Refuses an attribute that the schema of a step does not have, since a misspelt one would have no effect. */
final class StepAttributes {
    private static final String COMMON = "id name class description citation";
    private static final String RANGE = " min max usualMin usualMax";
    private static final Map<String, String> STEPS = Map.of(
            "sampler", COMMON + " welds",
            "loadKind", COMMON + " keys gives",
            "stage", COMMON + " phase automatic hull homogeneous nonLocal plastic held keepsHistory",
            "fieldMethod", COMMON + " screened");
    private static final Map<String, String> CHILDREN = Map.of(
            "parameter",
            "name type unit default choices description required alias when names" + RANGE,
            "property",
            "name unit optional description scales" + RANGE,
            "quantity",
            "name unit description worse",
            "flag",
            "id unsafe factor description");

    private StepAttributes() {}

    /** Does nothing for a contribution that is no step, whose further attributes were always allowed. */
    static void check(IConfigurationElement element) {
        if (STEPS.containsKey(element.getName())) {
            check(element, STEPS);
            Arrays.stream(element.getChildren()).forEach(child -> check(child, CHILDREN));
        }
    }

    private static void check(IConfigurationElement element, Map<String, String> known) {
        String allowed = known.get(element.getName());
        if (allowed == null) {
            throw new InputException(Names.unknown("element", element.getName(), new TreeSet<>(known.keySet())));
        }
        List<String> names = List.of(allowed.split(" "));
        for (String attribute : element.getAttributeNames()) {
            if (!names.contains(attribute)) {
                throw new InputException(Names.unknown("attribute of <" + element.getName() + ">", attribute, names));
            }
        }
    }
}
