package org.striation.criterion.crackgrowth;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.striation.api.explain.Plot;

/** The pictures of a crack's growth. */
record GrowthPlots(Front front, GrowthCurve curve) {
    Plot size() {
        List<Plot.Series> series = new ArrayList<>();
        series.add(line("Size a", GrowthCurve.Point::repeats, GrowthCurve.Point::depth));
        if (front.crack().halfLength() > 0) {
            series.add(line("Half length c", GrowthCurve.Point::repeats, GrowthCurve.Point::halfLength));
        }
        series.add(
                level("Size a at the end", 0, curve.end().repeats(), curve.end().depth()));
        if (front.crack().detectable() > front.crack().depth()) {
            series.add(level(
                    "Found by inspection",
                    0,
                    curve.end().repeats(),
                    front.crack().detectable()));
        }
        return new Plot.Chart(
                "Crack size against life", Plot.Axis.linear("Repeats"), Plot.Axis.linear("Size (mm)"), series, false);
    }

    Plot intensity() {
        List<Plot.Series> series = new ArrayList<>();
        series.add(line("Greatest K", GrowthCurve.Point::depth, at -> front.peak(at.depth(), at.halfLength())));
        series.add(
                line("Greatest range of K", GrowthCurve.Point::depth, at -> front.range(at.depth(), at.halfLength())));
        front.toughness()
                .ifPresent(limit -> series.add(
                        level("Toughness", front.crack().depth(), curve.end().depth(), limit)));
        return new Plot.Chart(
                "Stress intensity against size",
                Plot.Axis.linear("Size a (mm)"),
                Plot.Axis.linear("K (MPa√mm)"),
                series,
                false);
    }

    private Plot.Series line(
            String name, ToDoubleFunction<GrowthCurve.Point> x, ToDoubleFunction<GrowthCurve.Point> y) {
        return new Plot.Series(
                name,
                Plot.Style.LINE,
                curve.points().stream().mapToDouble(x).toArray(),
                curve.points().stream().mapToDouble(y).toArray());
    }

    private static Plot.Series level(String name, double from, double to, double value) {
        return new Plot.Series(name, Plot.Style.REFERENCE, new double[] {from, to}, new double[] {value, value});
    }
}
