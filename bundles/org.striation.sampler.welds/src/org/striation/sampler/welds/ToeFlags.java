package org.striation.sampler.welds;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.striation.api.criterion.Flag;
import org.striation.toolkit.toes.MeshFit;
import org.striation.toolkit.toes.Toe;
import org.striation.toolkit.weld.WeldSpec;
import org.striation.toolkit.weld.WeldStress;

/** The doubts about the stress at a toe. */
final class ToeFlags {
    static final Flag OFF_PLATE = new Flag(
            "toe-off-plate",
            "a point at which the stress is read lies beyond the plate, or in another weld, so the stress at its end"
                    + " stands in; check the thickness, choose a rule that reads nearer to the toe, or model the notch");
    static final Flag COARSE = new Flag(
            "toe-mesh-coarse",
            "the elements at the toe are too coarse for any rule; use quadratic ones no longer than the plate is thick"
                    + " (10 mm at an edge, a quarter of the radius at a notch), or linear bricks or shells of 0.4 times that");
    static final Flag UNSUITED = new Flag(
            "toe-rule-unsuited",
            "the rule for the stress is meant for elements of another size; leave stress out, to get the rule that"
                    + " suits the mesh, or mesh the toe evenly");
    static final Flag WRONG_TYPE = new Flag(
            "toe-type",
            "the rule is for a plate's face and the toe lies on an edge, or the other way round; leave stress out, or"
                    + " give the thickness if the model is a thin slice");
    static final Flag AVERAGED = new Flag(
            "toe-averaged",
            "the stress is that of the nodes at the toe, which is averaged with the weld's and changes with the mesh;"
                    + " use linearised-at-0.4t or a hot-spot rule");
    static final Flag PARTIAL = new Flag(
            "toe-stress-partial",
            "this kind of stress is only a part of the structural stress at the toe; use linearised-at-0.4t or a"
                    + " hot-spot rule");
    static final Flag THICKNESS = new Flag(
            "toe-thickness",
            "the thickness in use is far from that of the model here; check thickness, or name the parts of the toe"
                    + " as welds of their own");
    static final Flag THICKNESS_DIFFERS = new Flag(
            "toe-thickness-differs",
            "the weld's thickness is not that of the model here, which moves the points at which the stress is read;"
                    + " leave thickness out, or correct the model");
    static final Flag DISTURBED = new Flag(
            "toe-nominal-disturbed",
            "the nominal stress is read where the weld still bends the wall of the tube, which is too short to read it"
                    + " beyond that; use a hot-spot stress");
    static final Flag RADIUS = new Flag(
            "toe-radius",
            "the toe is rounded to a greater radius than its curve is for; model 1 mm, or 0.05 mm for thin sheet");
    static final Flag LEFT_OUT = new Flag(
            "toe-left-out",
            "exclude or locations leave out nodes of this weld's toe, which may be its worst; take them in again, name"
                    + " the toe by a set without them, or accept this flag");

    /** The radius of the effective notch in thin sheet, in mm, which ends the names of its curves. Otherwise it is 1. */
    private static final double THIN_SHEET = 0.05;

    /** A mesh may miss a radius or a thickness by this factor. */
    private static final double SLACK = 1.1;

    private ToeFlags() {}

    /** Those that follow from the mesh and the kind of stress. */
    static List<Flag> of(Toe toe, Toe.Node node, WeldSpec weld, boolean typeKnown) {
        WeldStress stress = weld.stress();
        List<Flag> flags = new ArrayList<>();
        if (MeshFit.isTooCoarse(toe, node, stress)) {
            flags.add(COARSE);
        } else if (!MeshFit.suits(node, stress)) {
            flags.add(UNSUITED);
        }
        if (typeKnown
                && stress.family() == WeldStress.Family.HOT_SPOT
                && stress != WeldStress.NODE
                && MeshFit.isForEdges(stress) != node.onEdge()) {
            flags.add(WRONG_TYPE);
        }
        if (stress == WeldStress.NODE || stress == WeldStress.LINEARISED) {
            flags.add(AVERAGED);
        }
        if (stress == WeldStress.MEMBRANE || stress == WeldStress.BENDING || stress == WeldStress.SURFACE) {
            flags.add(PARTIAL);
        }
        if (node.misfit() > SLACK) {
            flags.add(node.misfit() > Toe.DEEPER ? THICKNESS : THICKNESS_DIFFERS);
        }
        if (toe.radius().orElse(0)
                > SLACK * (weld.curve().toLowerCase(Locale.ROOT).endsWith("r" + THIN_SHEET) ? THIN_SHEET : 1)) {
            flags.add(RADIUS);
        }
        return flags;
    }
}
