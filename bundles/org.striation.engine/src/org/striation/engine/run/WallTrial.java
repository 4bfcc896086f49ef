package org.striation.engine.run;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.striation.api.InputException;
import org.striation.api.criterion.Location;
import org.striation.api.provisional.stage.RecordedOutcome;
import org.striation.engine.registry.Traits;
import org.striation.engine.stage.Pipeline;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;
import org.striation.model.io.ProjectFiles;
import org.striation.toolkit.weld.ToePoint;
import org.striation.toolkit.weld.Wall;
import org.striation.toolkit.weld.WeldSpec;

/**
 * A criterion meets a weld's settings and the wall only when it assesses a station. So the thinnest of each weld is tried
 * without stress, and what does not fit is refused with its line before any analysis runs.
 */
final class WallTrial {
    private static final Comparator<Location> BY_DEPTH = Comparator.comparingDouble(
            location -> location.detail(Wall.class).map(Wall::depth).orElse(Double.POSITIVE_INFINITY));

    private WallTrial() {}

    static void validate(Plan plan) {
        Traits traits = plan.method().criterion().traits();
        if (!traits.takesWelds() && !traits.takesWall()
                || traits.takesStrain()
                || !plan.loads().areHistories()) {
            return;
        }
        TensorHistory none = TensorHistory.of(new double[2 * Tensors.SIZE]);
        Map<Optional<WeldSpec>, Location> thinnest = new LinkedHashMap<>();
        for (int node : plan.nodes()) {
            for (int site : plan.stations().sites(node)) {
                Location plain = plan.stations().detailed(new Location(node, none, null), site);
                Location location = plan.stations().membrane(site) < 0 ? plain : plain.withMembrane(none);
                thinnest.merge(
                        location.detail(ToePoint.class).map(ToePoint::weld), location, BinaryOperator.minBy(BY_DEPTH));
            }
        }
        Pipeline pipeline = plan.zones().getFirst().criterion().pipeline();
        try {
            thinnest.values()
                    .forEach(location -> pipeline.assess(pipeline.forBlock(), location, new RecordedOutcome()));
        } catch (InputException e) {
            throw new InputException(
                    ProjectFiles.place(plan.analysis(), "criterion"),
                    new InputException("the analysis '" + plan.name() + "'", e));
        }
    }
}
