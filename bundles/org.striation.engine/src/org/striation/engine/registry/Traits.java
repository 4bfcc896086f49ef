package org.striation.engine.registry;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.striation.api.Declaration;
import org.striation.api.provisional.stage.Phase;

/** What a contribution declares of itself in attributes, by name. Nothing is inferred from how a name is spelled. */
public record Traits(Declaration declaration) {
    /** The form of load that has a stress at each step. */
    public static final String HISTORY = "history";

    /** Whether a criterion reads the field around a location, past every stage; or whether a stage may serve one. */
    public boolean isNonLocal() {
        return declaration.is("nonLocal");
    }

    /** Whether a criterion is given strain, be it to read or to work out its own plasticity. */
    public boolean takesStrain() {
        return declaration.is("strain") || declaration.is("ownPlasticity");
    }

    /** Whether a criterion assesses the welds of a component that has some. */
    public boolean takesWelds() {
        return !declaration.attribute("welds").isEmpty();
    }

    /** Whether a criterion assesses nothing but welds. */
    public boolean needsWelds() {
        return "required".equals(declaration.attribute("welds"));
    }

    /** Whether a criterion reads the membrane stress of the wall under a location. */
    public boolean takesWall() {
        return declaration.is("wall");
    }

    /** Whether a stage takes part without being asked for. */
    public boolean isAutomatic() {
        return declaration.is("automatic");
    }

    /** The phase of a stage. */
    public Phase phase() {
        return Phase.valueOf(declaration.attribute("phase").toUpperCase(Locale.ROOT));
    }

    /** The id of the counter that a criterion asks for; empty if it declares none. */
    public String counter() {
        return declaration.attribute("counter");
    }

    /** The forms of load that a criterion takes. */
    public List<String> accepts() {
        return list("accepts").isEmpty() ? List.of(HISTORY) : list("accepts");
    }

    /** The settings with which a criterion is tried if it needs some, in a new map. */
    public Map<String, String> trial() {
        Map<String, String> settings = new LinkedHashMap<>();
        Arrays.stream(declaration.attribute("trial").split("\\s+"))
                .map(pair -> pair.split("=", 2))
                .filter(pair -> pair.length == 2)
                .forEach(pair -> settings.put(pair[0], pair[1]));
        return settings;
    }

    /** The form of load that a kind gives. */
    public String gives() {
        return declaration.attribute("gives").isEmpty() ? HISTORY : declaration.attribute("gives");
    }

    /** The load's own keys that a kind reads. */
    public List<String> keys() {
        return list("keys");
    }

    /** For one of its quantities: {@code lower}, {@code higher}, or empty if it does not say. */
    public String worse(String quantity) {
        return declaration.attribute(quantity + ".worse");
    }

    public boolean governs(String quantity) {
        return declaration.is(quantity + ".governs");
    }

    /** For one of its properties: {@code stress}, {@code energy}, {@code none}, or empty if it does not say. */
    public String scales(String property) {
        return declaration.attribute(property + ".scales");
    }

    /** Whether the value of one of a sampler's parameters is the name of another analysis. */
    public boolean namesAnalysis(String parameter) {
        return "analysis".equals(declaration.attribute(parameter + ".names"));
    }

    private List<String> list(String attribute) {
        return Arrays.stream(declaration.attribute(attribute).split(","))
                .map(String::strip)
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
