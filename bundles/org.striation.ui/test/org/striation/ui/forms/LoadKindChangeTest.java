package org.striation.ui.forms;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.striation.engine.Engine;
import org.striation.engine.service.Catalog;
import org.striation.model.Load;
import org.striation.model.io.ProjectFiles;
import org.striation.ui.session.Session;

class LoadKindChangeTest {
    private static final String PROJECT = """
            striation: 1
            components: [{name: bar, specimen: {shape: round}, material: 42CrMo4}]
            loads:
              - {name: rig, channels: [{case: torsion, sine: {amplitude: 100}}], align: resample}
              - {name: other, steps: all}
            analyses: [{name: a, component: bar, load: rig, criterion: crossland}]
            """;

    @Test
    void everyChangeLeavesAValidLoadAndCanBeUndone(@TempDir Path folder) throws IOException {
        var session = new Session();
        session.open(ProjectFiles.load(Files.writeString(folder.resolve("p.yaml"), PROJECT)));
        Load load = session.project().getLoads().getFirst();
        Engine engine = Engine.installed();
        Map<Optional<String>, Runnable> changes = new LinkedHashMap<>();
        engine.registry()
                .loadKinds()
                .forEach(kind -> changes.put(Optional.of(kind.id()), () -> LoadKindChange.toKind(load, kind)));
        changes.put(Optional.empty(), () -> LoadKindChange.toDutyCycle(load));
        changes.forEach((from, first) -> changes.forEach((to, second) -> {
            session.edit("Kind", first);
            session.edit("Kind", second);
            assertEquals(to, Catalog.kindOf(load));
            // The level of a vibration is the user's to give, so only that may be missing.
            assertEquals(
                    List.of(),
                    engine.check(session.project()).stream()
                            .filter(problem -> !problem.message().matches("this (input|sine) needs .*"))
                            .toList(),
                    from + " to " + to);
            session.history().undo();
            assertEquals(from, Catalog.kindOf(load));
            session.history().undo();
        }));
        session.save(session.file());
        assertEquals(PROJECT, Files.readString(session.file()));
    }
}
