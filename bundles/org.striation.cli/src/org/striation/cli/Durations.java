package org.striation.cli;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.striation.api.InputException;
import org.striation.api.Numbers;

/** Times as they are typed on the command line, such as 90s, 30min or 8h. */
final class Durations {
    private static final Pattern FORM = Pattern.compile("(.*?)\\s*([a-z]*)");
    private static final Map<String, Double> SECONDS = Map.of("s", 1.0, "min", 60.0, "h", 3600.0);

    private Durations() {}

    /** The unit is needed, since hours that were taken as seconds would make a test far too mild. */
    static double seconds(String what, String typed) {
        Matcher parts = FORM.matcher(typed.strip().toLowerCase(Locale.ROOT));
        double seconds = parts.matches()
                ? Numbers.parse(parts.group(1)).orElse(0) * SECONDS.getOrDefault(parts.group(2), 0.0)
                : 0;
        if (!(seconds > 0) || Double.isInfinite(seconds)) {
            throw new InputException(
                    what + " must be a time above 0 with its unit, such as 90s, 30min or 8h, not '" + typed + "'");
        }
        return seconds;
    }

    static String show(double seconds) {
        return seconds < 3600 ? Numbers.show(seconds) + " s" : Numbers.show(seconds / 3600) + " h";
    }
}
