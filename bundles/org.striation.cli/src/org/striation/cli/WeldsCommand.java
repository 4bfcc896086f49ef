package org.striation.cli;

import java.io.IOException;
import java.util.List;
import org.striation.api.InputException;
import org.striation.api.Numbers;
import org.striation.api.UnitTable;
import org.striation.api.io.ResultModel;
import org.striation.engine.input.InputFiles;
import org.striation.engine.service.ToeCandidate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists the edges of a model that may be toes of welds. */
@Command(
        name = "welds",
        description = "Lists the edges of a model that may be toes of welds, as lines for a component.")
final class WeldsCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "Solver results of solids or shells.")
    String file = "";

    @Mixin
    ReaderOptions options = new ReaderOptions();

    @Option(
            names = "--length-unit",
            paramLabel = "UNIT",
            description = "Of the file, such as m. Default: its own, or mm.")
    String lengthUnit = "";

    @Override
    public Integer call() {
        InputFiles inputs = inputs();
        ResultModel model = inputs.results(file, options.pairs());
        String unit = lengthUnit.isEmpty() ? model.facts().lengthUnit() : lengthUnit;
        List<ToeCandidate> toes;
        try {
            toes = ToeCandidate.of(model, unit.isEmpty() ? 1 : UnitTable.length(unit));
        } catch (IOException e) {
            throw InputException.of(inputs.resolve(file), e);
        }
        printWarnings(model.warnings());
        if (toes.isEmpty()) {
            out().println("# " + file + " has no concave edge, and no junction of shells with results on both faces.");
            out().println(
                            "# Name a rounded toe with near and stress: notch-principal, and one on a smooth surface with set.");
            return ExitStatus.DONE;
        }
        out().println(
                        "    # Paste under the component, keep the lines that are welds, and put a curve in place of each CHOOSE.");
        out().println("    # The points are in mm. The most highly stressed edge comes first.");
        out().println("    welds:");
        for (int i = 0; i < toes.size(); i++) {
            ToeCandidate toe = toes.get(i);
            out().println("      - {name: toe-" + (i + 1) + ", near: " + toe.near() + ", curve: CHOOSE}  # "
                    + (toe.closed() ? "closed, " : "")
                    + (toe.length() > 0 ? Numbers.show(toe.length()) + " mm long, " : "")
                    + "peak " + Numbers.show(toe.peak()) + ", " + toe.remark());
        }
        return ExitStatus.DONE;
    }
}
