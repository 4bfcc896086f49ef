package org.striation.load.vibration;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.striation.api.InputException;
import org.striation.api.Numbers;
import org.striation.api.provisional.load.ProjectEntry;
import org.striation.toolkit.spectra.SpectrumUnit;

/** A number with its unit, such as 2 g. */
record Quantity(double number, SpectrumUnit unit) {
    private static final Pattern TYPED = Pattern.compile("([-+]?[\\d.]+(?:[eE][-+]?\\d+)?)\\s*([^\\d,.].*)?");

    /** A number alone is a plain factor. */
    static Quantity of(ProjectEntry entry, String key) {
        return entry.at(key, () -> {
            Matcher parts = TYPED.matcher(entry.text(key));
            if (!parts.matches()) {
                throw new InputException(
                        "'" + key + "' takes a number with a decimal point and its unit, such as 1.5 g or"
                                + " 1000 N, not '" + entry.text(key) + "'");
            }
            double number = Numbers.require(key, parts.group(1));
            if (number == 0) {
                throw new InputException("'" + key + "' cannot be 0");
            }
            return new Quantity(number, SpectrumUnit.ofAmplitude(Objects.requireNonNullElse(parts.group(2), "1")));
        });
    }

    /** In the unit of its kind. */
    double value() {
        return number * unit.factor();
    }
}
