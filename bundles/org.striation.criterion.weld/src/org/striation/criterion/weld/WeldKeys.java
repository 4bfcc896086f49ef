package org.striation.criterion.weld;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.striation.api.Numbers;
import org.striation.api.Settings;

/** The criterion's parameters, with those that one weld overrides. */
record WeldKeys(Settings analysis, Map<String, String> own) {
    Optional<String> text(String key) {
        return Optional.ofNullable(own.get(key)).or(() -> analysis.optionalText(key));
    }

    boolean is(String key, String choice) {
        return text(key).filter(value -> value.strip().equalsIgnoreCase(choice)).isPresent();
    }

    OptionalDouble number(String key) {
        return text(key).stream().mapToDouble(value -> Numbers.require(key, value)).findFirst();
    }
}
