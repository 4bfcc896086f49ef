package org.striation.toolkit.weld;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.striation.api.InputException;
import org.striation.api.Numbers;
import org.striation.api.Settings;

/**
 * A criterion's parameters, with those that one weld overrides.
 *
 * @param analysis the parameters of the analysis
 * @param own the weld's {@linkplain WeldSpec#settings settings}; empty away from a weld
 * @since 0.1
 */
public record WeldKeys(Settings analysis, Map<String, String> own) {
    /** The weld's value, or else that of the analysis, or else the default. */
    public Optional<String> text(String key) {
        return Optional.ofNullable(own.get(key)).or(() -> analysis.optionalText(key));
    }

    /** Whether the value in force is this choice, in any letter case. */
    public boolean is(String key, String choice) {
        return text(key).filter(value -> value.strip().equalsIgnoreCase(choice)).isPresent();
    }

    /**
     * The value in force, in the declared unit.
     *
     * @throws InputException if it is not a number
     */
    public OptionalDouble number(String key) {
        return text(key).stream()
                .mapToDouble(value -> Numbers.require(key, value))
                .findFirst();
    }

    /**
     * Refuses a key of a stage that would mean nothing to the criterion, or count twice.
     *
     * @param why the cause, and what to do instead
     * @param harmless the values that may still be given
     * @throws InputException if the analysis gives it any other value
     */
    public void refuse(String key, String why, String... harmless) {
        if (analysis.isGiven(key) && !List.of(harmless).contains(analysis.text(key))) {
            throw new InputException("this criterion cannot apply " + key + ": " + why);
        }
    }
}
