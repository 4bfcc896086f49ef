package org.striation.engine.service;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.striation.api.InputException;
import org.striation.api.Problem;
import org.striation.api.count.CycleCounter;
import org.striation.api.count.CycleSink;
import org.striation.api.count.Cycles;
import org.striation.api.count.Residue;
import org.striation.api.explain.CyclePlots;
import org.striation.api.explain.Plot;
import org.striation.api.explain.Thinning;
import org.striation.api.io.ResultCase;
import org.striation.engine.input.ComponentModel;
import org.striation.engine.input.InputFiles;
import org.striation.engine.load.DutyCycle;
import org.striation.engine.load.Loads;
import org.striation.engine.load.Timeline;
import org.striation.engine.registry.Contribution;
import org.striation.engine.registry.Registry;
import org.striation.engine.registry.Traits;
import org.striation.model.Event;
import org.striation.model.Load;
import org.striation.model.ModelFactory;
import org.striation.model.Project;
import org.striation.model.io.ProjectFiles;
import org.striation.toolkit.spectra.Vibration;

/** The plots of a load of any kind, drawn from the factors that the engine has resolved for a run. */
public final class LoadPlots {
    private static final int MOST_CASES_DRAWN = 12;
    private static final int MOST_POINTS = 4000;
    private static final Plot.Axis STEP = Plot.Axis.linear("Step");
    private static final Plot.Axis FACTOR = Plot.Axis.linear("Factor on the case");

    private final Loads load;
    private final List<ResultCase> cases;
    private final Optional<Contribution<CycleCounter>> counter;
    /** The indices of the cases whose factors vary; none for the solver's own steps, which have no factors. */
    private final int[] varying;

    private LoadPlots(Loads load, List<ResultCase> cases, Registry registry) {
        this.load = load;
        this.cases = cases;
        counter = registry.defaultCounter();
        varying = load.duty()
                .plainLoads()
                .filter(plain -> plain.isHistory() && !(plain instanceof Timeline.Steps))
                .flatMapToInt(plain -> plain.cases().filter(plain::varies))
                .distinct()
                .sorted()
                .toArray();
    }

    static LoadPlots of(Load load, Supplier<ComponentModel> component, InputFiles inputs) {
        requireValid(load);
        ComponentModel model = component.get();
        return new LoadPlots(new Loads(load, model, inputs), model.cases(), inputs.registry());
    }

    /** Only the load and its events are checked, so that a fault elsewhere in the project does not hide the plots. */
    private static void requireValid(Load load) {
        List<Load> reached = new ArrayList<>(List.of(load));
        for (int i = 0; i < reached.size(); i++) {
            for (Event event : reached.get(i).getEvents()) {
                if (event.getLoad() != null && !reached.contains(event.getLoad())) {
                    reached.add(event.getLoad());
                }
            }
        }
        Project alone = ModelFactory.eINSTANCE.createProject();
        alone.getLoads().addAll(EcoreUtil.copyAll(reached));
        List<Problem> problems = ProjectFiles.validate(alone);
        if (!problems.isEmpty()) {
            throw new InputException(problems.getFirst().message());
        }
    }

    /** The names of the cases whose cycles can be counted. */
    public List<String> countable() {
        return Arrays.stream(varying).mapToObj(this::name).toList();
    }

    private String name(int index) {
        return index + 1 + ": " + cases.get(index).name();
    }

    /**
     * One repeat of the load, and the cycles of one case.
     *
     * @param counted a position among the {@link #countable} cases; beyond them, no cycles are drawn
     * @throws InputException if the load is no history
     */
    public List<Plot> plots(int counted) {
        if (!Traits.HISTORY.equals(load.form())) {
            return inputs();
        }
        DutyCycle duty = load.duty();
        boolean plain = duty.events().isEmpty();
        List<Plot> plots = new ArrayList<>(List.of(plain ? history(duty.once()) : repeats(duty)));
        if (counted < varying.length && counter.isPresent()) {
            var cycles = new Cycles();
            count(duty, varying[counted], 1, cycles);
            plots.add(plain ? CyclePlots.countMatrix(cycles, "") : CyclePlots.spectrum(cycles, ""));
        }
        return plots;
    }

    /** Each part of a duty cycle is counted as a block that repeats, without the cycles that span several parts. */
    private void count(DutyCycle duty, int index, double outerRepeats, Cycles cycles) {
        double repeats = outerRepeats * duty.repeats();
        if (duty.events().isEmpty() && duty.once().isHistory() && !(duty.once() instanceof Timeline.Steps)) {
            double[] factors = factors(duty.once(), index);
            CycleSink weighted =
                    (range, mean, count, start, end) -> cycles.cycle(range, mean, repeats * count, start, end);
            counter.orElseThrow().instance().count(factors, factors.length, Residue.REPEAT, weighted);
        }
        duty.events().forEach(event -> count(event, index, repeats, cycles));
    }

    private List<Plot> inputs() {
        return load.details().stream()
                .filter(Vibration.class::isInstance)
                .map(Vibration.class::cast)
                .findFirst()
                .orElseThrow(
                        () -> new InputException("this load is a " + load.form() + ", which has no history to draw"))
                .inputs()
                .stream()
                .<Plot>map(input -> new Plot.Chart(
                        input.name(),
                        Plot.Axis.log("Frequency (Hz)"),
                        Plot.Axis.log("Input (" + input.unit() + ")"),
                        List.of(new Plot.Series(
                                input.name(),
                                input.levels().length > 1 ? Plot.Style.LINE : Plot.Style.POINTS,
                                input.frequencies(),
                                input.levels())),
                        false))
                .toList();
    }

    private static Plot repeats(DutyCycle duty) {
        return new Plot.Bars(
                "Parts of one repeat",
                Plot.Axis.linear(""),
                Plot.Axis.log("Repeats"),
                duty.events().stream().map(DutyCycle::name).toList(),
                duty.events().stream().mapToDouble(DutyCycle::repeats).toArray());
    }

    private Plot history(Timeline timeline) {
        double[] steps =
                IntStream.rangeClosed(1, timeline.steps()).asDoubleStream().toArray();
        if (timeline instanceof Timeline.Steps) {
            double[] numbers = timeline.cases().mapToDouble(index -> index + 1).toArray();
            var order = new Plot.Series("Case", Plot.Style.POINTS, steps, numbers);
            return new Plot.Chart("The solver's steps", STEP, Plot.Axis.linear("Case"), List.of(order), false);
        }
        int[] used = timeline.cases().distinct().sorted().toArray();
        Plot.Style style = steps.length == 1 ? Plot.Style.POINTS : Plot.Style.LINE;
        List<Plot.Series> series = Arrays.stream(used)
                .limit(MOST_CASES_DRAWN)
                .mapToObj(index -> new Plot.Series(name(index), style, steps, factors(timeline, index)))
                .map(line -> Thinning.thin(line, STEP, FACTOR, MOST_POINTS))
                .toList();
        String title = series.size() < used.length
                ? "The first " + series.size() + " of " + used.length + " load cases"
                : "Load cases";
        return new Plot.Chart(title, STEP, FACTOR, series, false);
    }

    private static double[] factors(Timeline timeline, int index) {
        return IntStream.range(0, timeline.steps())
                .mapToDouble(step -> timeline.factor(index, step))
                .toArray();
    }
}
