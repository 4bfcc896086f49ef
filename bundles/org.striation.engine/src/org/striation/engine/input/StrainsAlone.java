package org.striation.engine.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.striation.api.InputException;
import org.striation.api.Numbers;
import org.striation.api.criterion.Flag;
import org.striation.api.io.ResultCase;
import org.striation.api.io.ResultModel;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.plasticity.Control;
import org.striation.mechanics.plasticity.Elasticity;

/**
 * Results that have strains and no stress. A stage works out the stress for the criterion. What only ranks or compares
 * nodes reads a stand-in: the elastic stress of these strains in steel, which is never judged against a strength.
 *
 * @param components those that are given, by their index in the tensor
 */
public record StrainsAlone(Set<Integer> components) {
    /** Ranks, and the shape of a path, hardly depend on the elastic constants. */
    private static final Elasticity STEEL = new Elasticity(210_000, 0.3);

    /** In steel this is 2 MPa, about the stress below which the scale of a stress is doubted. */
    private static final double TOO_SMALL = 1e-5;

    private static final String FIX =
            "put the unit in the header, as in exx [%], or set units: {strain: '%'} or {strain: microstrain} on the component";

    private static final Flag SHEAR_MISSING = new Flag(
            "shear-strain-missing",
            "the results have two normal strains without their shear, which is taken as zero; add its column, such as gxy,"
                    + " with zeros if these are the principal axes");

    /** The detail of a source whose strains the load scales or adds, as if they were elastic. */
    public record Scaled() {}

    /**
     * Empty if the cases have stresses.
     *
     * @throws InputException unless all cases give the same
     */
    public static Optional<StrainsAlone> of(List<ResultCase> cases) {
        List<Optional<StrainsAlone>> kinds = cases.stream()
                .map(each -> each.hasStress()
                        ? Optional.<StrainsAlone>empty()
                        : Optional.of(new StrainsAlone(each.strain()
                                .orElseThrow(() -> new InputException(
                                        "the case '" + each.name() + "' has neither stress nor strain"))
                                .components())))
                .distinct()
                .toList();
        if (kinds.size() > 1) {
            throw new InputException("some cases have strains alone, and others have stresses or other components of"
                    + " strain; export the same columns for all");
        }
        return kinds.isEmpty() ? Optional.empty() : kinds.getFirst();
    }

    /** The stand-in for the stress of a history whose other components are free of stress. */
    public static TensorHistory standIn(TensorHistory strain, Set<Integer> imposed) {
        return strain.mapped(control(imposed)::elasticStress);
    }

    private static Control control(Set<Integer> imposed) {
        boolean[] given = new boolean[Tensors.SIZE];
        imposed.forEach(component -> given[component] = true);
        return Control.mixed(STEEL, given);
    }

    /** Turns the strains of some sites into the stand-in, in place. */
    double[] standIn(double... tensors) {
        Control control = control(components);
        for (int at = 0; at < tensors.length; at += Tensors.SIZE) {
            double[] stress = control.elasticStress(Arrays.copyOfRange(tensors, at, at + Tensors.SIZE));
            System.arraycopy(stress, 0, tensors, at, Tensors.SIZE);
        }
        return tensors;
    }

    /** What the input gives. As for a lone table, only a stress can be elastic-plastic already. */
    public Source source(Source.Held held, List<Record> loadDetails, boolean scaled) {
        List<Record> details = new ArrayList<>(loadDetails);
        if (scaled) {
            details.add(new Scaled());
        }
        return new Source(false, components, false, held, details, true);
    }

    /** The shear xy, yz or zx has the index of its first axis plus three. */
    Optional<Flag> flag() {
        return IntStream.range(0, 3)
                        .anyMatch(axis -> components.contains(axis)
                                && components.contains((axis + 1) % 3)
                                && !components.contains(axis + 3))
                ? Optional.of(SHEAR_MISSING)
                : Optional.empty();
    }

    /** The greatest size among strains; sites without a value do not count. */
    static double peak(double... strains) {
        return Arrays.stream(strains)
                .filter(value -> !Double.isNaN(value))
                .map(Math::abs)
                .max()
                .orElse(0);
    }

    /** What is read, for users. */
    public String description() {
        return "Strains alone ("
                + components.stream().sorted().map(Tensors.COMPONENTS::get).collect(Collectors.joining(", "))
                + "), shown as plain ratios with tensor shear; the stress follows from the material";
    }

    /** A doubt about the unit of a file's strains; empty if it has stresses. */
    public static Optional<String> unitDoubt(Path file, ResultModel model) {
        double peak = 0;
        for (ResultCase each : model.cases()) {
            try {
                peak = each.hasStress()
                        ? peak
                        : Math.max(
                                peak,
                                peak(each.strain()
                                        .orElseThrow()
                                        .read(0, model.sites().count())));
            } catch (IOException e) {
                throw InputException.of(file, e);
            }
        }
        return unitDoubt(peak);
    }

    private static Optional<String> unitDoubt(double peak) {
        return peak > HistoryTable.UNLIKELY_STRAIN ? Optional.of(tooLarge(peak)) : Optional.empty();
    }

    static String tooLarge(double peak) {
        return "the strain reaches " + Numbers.show(peak) + ", so it is likely in percent or microstrain; " + FIX;
    }

    /** A doubt about the scale of a field, from the greatest von Mises value of its stand-in. */
    public static Optional<String> scaleDoubt(double standIn) {
        double peak = standIn / STEEL.youngsModulus();
        return peak < TOO_SMALL
                ? Optional.of("the strain reaches only " + Numbers.show(peak)
                        + "; check its unit, and the cases and the scales of the load")
                : unitDoubt(peak);
    }
}
