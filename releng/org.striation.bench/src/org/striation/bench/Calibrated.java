package org.striation.bench;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.striation.api.criterion.Assessor;
import org.striation.api.criterion.Location;
import org.striation.api.provisional.stage.RecordedOutcome;
import org.striation.engine.input.Materials;
import org.striation.engine.input.Source;
import org.striation.engine.registry.Registry;
import org.striation.engine.stage.Method;
import org.striation.engine.stage.Pipeline;
import org.striation.mechanics.TensorHistory;
import org.striation.toolkit.path.CloserLook;

/** A criterion as the engine runs it on the nodes of one block, in this process and on one thread. */
public final class Calibrated {
    private final Pipeline pipeline;
    private final Assessor block;
    private final RecordedOutcome row = new RecordedOutcome();

    /** Calibrates on a material's name, or on none if it is empty, and on parameters and properties. */
    public Calibrated(String criterion, String material, Map<String, String> settings) {
        this(criterion, material, settings, Source.STRESS);
    }

    /** The same for any source, such as a vibration. */
    public Calibrated(String criterion, String material, Map<String, String> settings, Source source) {
        Registry registry = Registry.installed();
        Materials materials = new Materials(registry, Path.of(""));
        Method method = Method.of(registry, criterion, settings, materials);
        pipeline = method.calibrate(materials.find(material, method.overrides()), source, Optional.empty());
        block = pipeline.forBlock();
    }

    public double assess(TensorHistory stress, String quantity) {
        pipeline.assess(block, new Location(0, stress, null), row);
        return row.get(quantity);
    }

    /** The bound on the damage by which the engine screens a node. */
    public double bound(TensorHistory stress) {
        return block.damageBound(new Location(0, stress, null));
    }

    /** The bound for which it asks if so many others have not skipped the node, which may be none. */
    public double bound(TensorHistory stress, int rung) {
        return rung == 0
                ? bound(stress)
                : block.damageBound(new Location(0, stress, null).withDetail(new CloserLook(rung)));
    }
}
