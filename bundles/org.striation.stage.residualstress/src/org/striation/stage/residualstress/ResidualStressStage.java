package org.striation.stage.residualstress;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import org.striation.api.Declaration;
import org.striation.api.InputException;
import org.striation.api.Numbers;
import org.striation.api.Settings;
import org.striation.api.criterion.Assessor;
import org.striation.api.criterion.Flag;
import org.striation.api.criterion.Location;
import org.striation.api.criterion.Outcome;
import org.striation.api.criterion.ResidualStress;
import org.striation.api.criterion.StressField;
import org.striation.api.explain.Explanation;
import org.striation.api.provisional.sample.Frame;
import org.striation.api.provisional.stage.MappingAssessor;
import org.striation.api.provisional.stage.Phase;
import org.striation.api.provisional.stage.Stage;
import org.striation.api.provisional.stage.StageContext;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.mesh.Mesh;
import org.striation.mechanics.mesh.Surface;
import org.striation.toolkit.StressSwing;
import org.striation.toolkit.Tractions;

/** Adds a residual stress, which the safety factor does not multiply. */
public final class ResidualStressStage implements Stage {
    private static final String VALUE = "value";
    private static final String KEY = "residualStress";
    private static final Flag AT_DEPTH = new Flag(
            "residual-stress-at-depth",
            "the residual stress of the surface is taken to hold down to where the history is read; give its value at that"
                    + " depth, and accept this flag");

    @Override
    public boolean applies(Settings parameters, Declaration criterion) {
        return parameters.optionalText(VALUE).isPresent();
    }

    @Override
    public Assessor wrap(Assessor inner, StageContext context) {
        String typed = context.parameters().text(VALUE);
        double[] values = Arrays.stream(typed.strip().split(",?\\s+"))
                .mapToDouble(text -> Numbers.require(KEY, text))
                .toArray();
        Function<Location, double[]> residual =
                values.length == Tensors.SIZE ? _ -> values : inSurface(values, context);

        context.note("A residual stress of " + typed + " MPa is added"
                + (values.length == 1 ? " in the surface." : " everywhere."));
        boolean atDepth = values.length == 1 && context.has(Phase.LOCATE);
        if (atDepth && values[0] > 0) {
            context.warn(AT_DEPTH.message());
        }
        return new MappingAssessor(
                atDepth && values[0] < 0 ? new FadingCompression(inner, -values[0]) : inner, location -> {
                    double[] tensor = residual.apply(location);
                    Location added = location.withHistories(
                                    location.stress().plus(tensor), location.hasStrain() ? location.strain() : null)
                            .withDetail(new ResidualStress(tensor));
                    return location.membrane()
                            .map(mean -> added.withMembrane(mean.plus(tensor)))
                            .orElse(added);
                });
    }

    /** Compression that fades with depth may have been credited in vain. It is worth at most as much amplitude. */
    private record FadingCompression(Assessor inner, double compression) implements Assessor {
        @Override
        public void assess(Location location, Outcome outcome) {
            inner.assess(location, outcome);
            if (Tensors.j2(ResidualStress.at(location), 0) > 0) {
                outcome.flag(AT_DEPTH, 1 + 2 * compression / StressSwing.intensity(location.stress()));
            }
        }

        @Override
        public Assessor forBlock() {
            return new FadingCompression(inner.forBlock(), compression);
        }

        @Override
        public void explain(Location location, Explanation explanation) {
            inner.explain(location, explanation);
        }

        @Override
        public double damageBound(Location location) {
            return inner.damageBound(location);
        }
    }

    private static Function<Location, double[]> inSurface(double[] values, StageContext context) {
        Optional<Mesh> mesh = context.field().map(StressField::mesh).filter(m -> m.elementCount() > 0);
        if (values.length != 1 || mesh.isEmpty()) {
            throw new InputException(
                    KEY
                            + " takes six numbers parted by spaces, such as \"-200 -200 0 0 0 0\"; one number serves only on a mesh, whose surface is known");
        }
        Surface surface = Surface.of(mesh.get());
        double s = values[0];
        return location -> {
            if (!surface.contains(location.node())) {
                return new double[Tensors.SIZE];
            }
            // On an edge the treated side is the free one, not a plane of symmetry or a support.
            // A station with a wall says which side it means, as the plate in front of a toe.
            double[] n = location.detail(Frame.class)
                    .filter(_ -> location.membrane().isPresent())
                    .map(frame -> frame.axes()[2])
                    .or(() -> surface.normals(location.node()).stream()
                            .min(Comparator.comparingDouble(side -> Tractions.share(location.stress(), side))))
                    .orElseGet(() -> new double[3]);
            return new double[] {
                s * (1 - n[0] * n[0]),
                s * (1 - n[1] * n[1]),
                s * (1 - n[2] * n[2]),
                -s * n[0] * n[1],
                -s * n[1] * n[2],
                -s * n[2] * n[0]
            };
        };
    }
}
