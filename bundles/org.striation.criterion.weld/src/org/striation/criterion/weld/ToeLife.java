package org.striation.criterion.weld;

import java.util.List;
import java.util.OptionalDouble;
import org.striation.api.InputException;
import org.striation.mechanics.TensorHistory;
import org.striation.toolkit.path.AngleSearch;
import org.striation.toolkit.weld.WeldStress.Family;

/** The damage at one point of a toe, or of a lone history. */
final class ToeLife {
    private static final double[] ACROSS = {1, 0, 0, 0, 0, 0};
    private static final double[] ALONG = {0, 1, 0, 0, 0, 0};

    private final WeldDesign design;
    private final WeldLoad load;
    private final OptionalDouble thickness;
    private final double bendingRatio;
    private final ComponentDamage across;
    private final ComponentDamage shear;
    private final ComponentDamage parallel;
    private final Interaction governing;
    private final List<Interaction> pairs;

    /** @param thickness that of the model; empty for a lone history */
    ToeLife(WeldDesign design, WeldLoad load, OptionalDouble thickness) {
        this.design = design;
        this.load = load;
        this.thickness = thickness;
        bendingRatio = design.keys().number("bendingRatio").orElseGet(this::modelledBending);
        WeldDesign.Resistances curves = design.at(thickness, bendingRatio);
        boolean credits = design.keys().is("amplitude", "auto");
        // On a rounded toe, the principal stress lies somewhere in the section across the weld.
        double tilt = design.family() == Family.NOTCH && thickness.isPresent()
                ? AngleSearch.peak(angle -> load.count(tilted(angle)).size())
                : 0;
        across = new ComponentDamage(load, curves.across(), credits, tilted(tilt));
        shear = new ComponentDamage(load, curves.shear(), credits, 0, 0, 0, Math.cos(tilt), Math.sin(tilt), 0);
        parallel = new ComponentDamage(load, curves.parallel(), credits, ALONG);
        if (design.curves().across().stress().isShear() && Math.max(across.range(), parallel.range()) > 0) {
            throw new InputException("the curve " + design.curves().across().id() + " is for shear stress, but a normal"
                    + " stress varies here; give it as shearCurve, and a normal curve as curve");
        }
        Interaction first = new Interaction(load, across, shear);
        pairs = parallel.range() > 0 ? List.of(first, new Interaction(load, parallel, shear)) : List.of(first);
        governing = pairs.getLast().damage(design.keys()) > first.damage(design.keys()) ? pairs.getLast() : first;
    }

    private static double[] tilted(double angle) {
        return new double[] {Math.pow(Math.cos(angle), 2), 0, Math.pow(Math.sin(angle), 2), 0, 0, Math.sin(2 * angle)};
    }

    private double modelledBending() {
        if (!ThicknessEffect.isMaster(design.curves().across())
                || load.passes().stream()
                        .anyMatch(pass -> pass.kept().membrane().isEmpty())) {
            return 0;
        }
        double membrane =
                load.count(block -> block.membrane().orElseThrow(), ACROSS).size();
        double bending = load.count(
                        block -> TensorHistory.weightedSum(
                                List.of(block.stress(), block.membrane().orElseThrow()), new double[] {1, -1}),
                        ACROSS)
                .size();
        return bending > 0 ? bending / (membrane + bending) : 0;
    }

    double damage() {
        return design.designFatigueFactor() * governing.damage(design.keys());
    }

    /** The damage under the default interaction. */
    double detectedDamage() {
        return design.designFatigueFactor()
                * pairs.stream()
                        .mapToDouble(pair -> pair.goughPollard(pair.comparison()))
                        .max()
                        .orElseThrow();
    }

    /** How many times the ranges are underrated because keys replace what the model shows. */
    double underrating() {
        return thickness.isEmpty()
                        || design.keys().text("thickness").isEmpty()
                                && design.keys().text("bendingRatio").isEmpty()
                ? 1
                : design.underrating(thickness, modelledBending(), bendingRatio);
    }

    boolean isNonProportional() {
        return pairs.stream().anyMatch(pair -> pair.comparison() < 1);
    }

    List<String> statement() {
        return design.statement(thickness, bendingRatio);
    }

    WeldDesign design() {
        return design;
    }

    WeldLoad load() {
        return load;
    }

    Interaction governing() {
        return governing;
    }

    ComponentDamage across() {
        return across;
    }

    ComponentDamage shear() {
        return shear;
    }

    ComponentDamage parallel() {
        return parallel;
    }

    /** The component that does most damage on its own. */
    ComponentDamage worst() {
        return shear.damage() > governing.normal().damage() ? shear : governing.normal();
    }
}
