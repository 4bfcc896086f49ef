package org.striation.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.striation.api.Numbers;
import org.striation.toolkit.weldcurve.WeldCurve;
import org.striation.toolkit.weldcurve.WeldCurves;
import org.striation.toolkit.weldcurve.WeldLine;

/** Shows the database of weld curves. */
final class WeldCurveListing {
    private WeldCurveListing() {}

    static List<Map<String, Object>> rows() {
        return WeldCurves.all().stream()
                .map(curve -> Json.object(
                        "id", curve.id(),
                        "class", Numbers.show(curve.line().fatigueClass()) + " MPa",
                        "stress", curve.stress().words(),
                        "metal", curve.metal(),
                        "edition", curve.edition()))
                .toList();
    }

    /** Prints the curve of this id; false if there is none. */
    static boolean describe(String id, PrintWriter out) {
        Optional<WeldCurve> found = WeldCurves.find(id);
        found.ifPresent(curve -> {
            out.println(curve.id() + ": a weld curve for " + curve.stress().words() + " in " + curve.metal());
            out.println(curve.edition() + ". No compliance with the standard is claimed.");
            out.println(curve.provenance() + "\n");
            constants(curve).print(out, "  ");
            out.println("\nIts rules for mean stress, safety and Miner's sum are in: striation describe weld");
        });
        return found.isPresent();
    }

    private static TextTable constants(WeldCurve curve) {
        WeldLine line = curve.line();
        TextTable table = new TextTable();
        table.row(List.of("Range at 2e6 cycles", Numbers.show(line.fatigueClass()) + " MPa"));
        table.row(List.of("Slope", Numbers.show(line.slope()) + ", with log a = " + line.logA()));
        if (Double.isFinite(line.knee())) {
            table.row(
                    List.of("Knee", Numbers.show(line.knee()) + " cycles, " + Numbers.show(line.kneeRange()) + " MPa"));
            table.row(
                    List.of("Slope below it", Numbers.show(line.lowerSlope()) + ", with log a = " + line.lowerLogA()));
            table.row(List.of(
                    "Under constant amplitude",
                    line.hasFatigueLimit()
                            ? "no damage if every range lies below the knee"
                            : "slope " + Numbers.show(line.constantSlope())));
        }
        if (Double.isFinite(line.cutoff())) {
            table.row(List.of("Cut-off", Numbers.show(line.cutoff()) + " cycles"));
        }
        curve.thickness()
                .ifPresent(rule -> table.row(List.of(
                        "Thickness",
                        "above " + Numbers.show(rule.reference()) + " mm, with "
                                + (rule.exponent().isPresent()
                                        ? "the exponent "
                                                + Numbers.show(rule.exponent().getAsDouble())
                                        : "an exponent that depends on the detail"))));
        table.row(List.of(
                "Below the mean curve",
                (curve.scatter().isEmpty() ? "about " : "") + Numbers.show(curve.deviations())
                        + " standard deviations"));
        curve.scatter().ifPresent(sd -> table.row(List.of("Standard deviation of log N", Numbers.show(sd))));
        return table;
    }
}
