package org.striation.tests.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A flag that is not declared only warns, so a built-in one that was forgotten could let an unsafe result pass. */
class DeclaredFlagsTest {
    private static final Pattern MADE = Pattern.compile("new (?:Flag|Caveat)\\(\\s*\"([a-z-]+)\"");
    private static final Pattern DECLARED = Pattern.compile("<flag id=\"([a-z-]+)\"");

    private static Set<String> ids(Pattern pattern, Path root) throws IOException {
        Set<String> ids = new TreeSet<>();
        try (Stream<Path> files = Files.exists(root) ? Files.walk(root) : Stream.empty()) {
            for (Path file : files.filter(name -> name.toString().matches(".*\\.(java|xml)"))
                    .toList()) {
                pattern.matcher(Files.readString(file)).results().forEach(match -> ids.add(match.group(1)));
            }
        }
        return ids;
    }

    @Test
    void everyFlagIsDeclaredByItsBundleOrTheEngine() throws IOException {
        Set<String> common = ids(DECLARED, Path.of("bundles/org.striation.engine/plugin.xml"));
        Set<String> all = new TreeSet<>();
        for (BundleFolder bundle : BundleFolder.all()) {
            Set<String> made = ids(MADE, bundle.folder().resolve("src"));
            all.addAll(made);
            made.removeAll(common);
            // The toolkit raises flags for the plug-ins that call it, and those declare them.
            boolean shared = "org.striation.toolkit".equals(bundle.id());
            for (BundleFolder owner : shared ? BundleFolder.all() : List.of(bundle)) {
                made.removeAll(ids(DECLARED, owner.folder().resolve("plugin.xml")));
            }
            assertEquals(Set.of(), made, bundle.id());
        }
        common.removeAll(all);
        assertEquals(Set.of(), common, "declared by the engine, but never raised");
    }
}
