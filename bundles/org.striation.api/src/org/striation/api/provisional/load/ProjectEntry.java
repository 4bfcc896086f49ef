package org.striation.api.provisional.load;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.striation.api.InputException;

/**
 * An entry of the project file, such as a load or one of its channels, read by the keys of the manual. Only the engine
 * implements this. A key that such an entry cannot have is an {@link IllegalArgumentException}.
 *
 * @since 1.1
 */
public interface ProjectEntry {
    /** Whether the project gives this key a value other than its default. For {@code held}, whether it states any. */
    boolean isGiven(String key);

    /** A text without surrounding spaces; empty if it is absent. */
    String text(String key);

    /** A number or its default; empty if it has neither. */
    OptionalDouble number(String key);

    /** The numbers of a list, in a new array. */
    double[] numbers(String key);

    /** Whether a key is true. */
    boolean isTrue(String key);

    /** The entries under a key: those of a list, or the one of a nested mapping. */
    List<ProjectEntry> entries(String key);

    /** Free keys with values, such as the options of a reader, in a new map. */
    Map<String, String> settings(String key);

    /** The file and line of a key, or else of this entry, for messages. */
    String place(String key);

    /** Does the work, and puts the place of a key before any {@link InputException} that it throws. */
    default <T> T at(String key, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new InputException(place(key), e);
        }
    }
}
