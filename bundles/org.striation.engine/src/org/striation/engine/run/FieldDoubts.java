package org.striation.engine.run;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.striation.api.QuantitySpec;
import org.striation.api.criterion.Flag;
import org.striation.api.io.Sites;
import org.striation.engine.input.CaseData;
import org.striation.engine.input.StrainsAlone;
import org.striation.engine.input.Welds;
import org.striation.engine.work.Workers;
import org.striation.mechanics.mesh.Mesh;

/** The doubts that only the whole field shows. */
final class FieldDoubts {
    private FieldDoubts() {}

    /**
     * A length unit in doubt, where the result depends on it: the method reads below the surface, gives a quantity of
     * the mesh such as a gradient, or sums over the mesh afterwards.
     */
    static Optional<Flag> length(Plan plan, FieldMethods then) {
        boolean measures = plan.method().readsField()
                || !plan.stations().sums().isEmpty()
                        && plan.sampler()
                                .filter(step -> List.of(Welds.TOES, Welds.WALL).contains(step.id()))
                                .isPresent()
                || then.hasReadMesh()
                || plan.quantities().stream()
                        .filter(quantity -> !QuantitySpec.SERVICE_LIFE.equals(quantity.name()))
                        .anyMatch(quantity -> quantity.unit().contains("mm"));
        return (measures ? plan.model().lengthDoubt() : Optional.<String>empty())
                .map(reason -> new Flag(
                        "length-unit",
                        "the result depends on lengths or areas of the mesh, which are taken to be in mm, but " + reason
                                + "; state the unit on the component, as units: {length: m}, in or mm"));
    }

    /** Stresses of the wrong order of magnitude, or none at all. */
    static Optional<Flag> scale(Plan plan, double peak) {
        if (plan.model().strainsAlone().isPresent()) {
            return StrainsAlone.scaleDoubt(peak).map(text -> new Flag("stress-scale", text));
        }
        Optional<String> message = plan.zones()
                .getFirst()
                .criterion()
                .pipeline()
                .strength()
                .unitWarning(peak, "set units: {stress: %s} on the component")
                .map(text -> text
                        + plan.model()
                                .lengthWarning()
                                .map(more -> ". Also, " + more)
                                .orElse(""));
        return message.or(() -> peak == 0
                        ? Optional.of(
                                "the von Mises stress is zero at every location; check the cases and the scales of the load")
                        : Optional.empty())
                .map(text -> new Flag("stress-scale", text));
    }

    /**
     * Locations that should have a stress and are not assessed: the corners of solids and shells, and any node that has
     * one in some cases of the load. Reference points, beams and mid-side nodes often have none.
     */
    static Optional<Flag> gaps(Plan plan, int[] unassessed, Workers workers) {
        if (unassessed.length == 0) {
            return Optional.empty();
        }
        Sites sites = plan.model().sites();
        int from = sites.first(unassessed[0]);
        int to = sites.first(unassessed[unassessed.length - 1] + 1);
        BitSet partial = new BitSet();
        if (!plan.stations().sums().isEmpty()) {
            Arrays.stream(unassessed).forEach(partial::set);
        }
        plan.timeline().cases().distinct().forEach(index -> {
            CaseData one = CaseData.stress(new CaseData.Request(
                    plan.model(), new int[] {index}, from, to, List.of(), Long.MAX_VALUE, workers));
            Arrays.stream(unassessed)
                    .filter(node -> IntStream.range(sites.first(node), sites.first(node + 1))
                            .anyMatch(one::has))
                    .forEach(partial::set);
        });
        Mesh mesh = plan.model().mesh();
        for (int element = 0; element < mesh.elementCount(); element++) {
            for (int k = 0;
                    k < mesh.type(element).corners() && mesh.type(element).dimension() > 1;
                    k++) {
                if (Arrays.binarySearch(unassessed, mesh.node(element, k)) >= 0) {
                    partial.set(mesh.node(element, k));
                }
            }
        }
        return partial.isEmpty()
                ? Optional.empty()
                : Optional.of(new Flag(
                        "stress-missing",
                        partial.cardinality() + " nodes, such as "
                                + plan.model().mesh().nodeId(partial.nextSetBit(0))
                                + ", lack a stress in some case of the load, so they may be critical and are not"
                                + " assessed; have the solver write every case for all of them, or leave them out"
                                + " with locations or exclude"));
    }
}
