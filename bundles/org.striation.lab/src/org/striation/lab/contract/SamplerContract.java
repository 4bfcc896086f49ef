package org.striation.lab.contract;

import static org.striation.lab.contract.Clauses.require;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.striation.api.InputException;
import org.striation.api.Names;
import org.striation.api.Numbers;
import org.striation.api.Settings;
import org.striation.api.io.ResultModel;
import org.striation.api.io.Sites;
import org.striation.api.provisional.sample.Frame;
import org.striation.api.provisional.sample.NamedWeld;
import org.striation.api.provisional.sample.Sampler;
import org.striation.api.provisional.sample.SamplerContext;
import org.striation.api.provisional.sample.Station;
import org.striation.api.result.ResultField;
import org.striation.engine.input.ChosenStep;
import org.striation.engine.input.ComponentModel;
import org.striation.engine.input.LoggingContext;
import org.striation.engine.input.NodeSelection;
import org.striation.engine.input.StepLog;
import org.striation.engine.input.Welds;
import org.striation.engine.registry.Contribution;
import org.striation.mechanics.mesh.Mesh;
import org.striation.model.Analysis;

/** What every sampler must do. It chooses stations on the trial component. */
final class SamplerContract {
    /** A load that breaks no node, as a share of the strength. */
    private static final double LEVEL = 0.4;

    /** A life or safety factor below this, under that load, comes of a stress out of all proportion. */
    private static final double LEAST = 1e-6;

    private static final double ROUNDING = 1e-6;

    private final StepSettings settings;
    private final Contribution<Sampler> sampler;
    private final TrialCriterion criterion;
    private final StepLog log = new StepLog();
    private final List<Station> stations;

    private SamplerContract(Contribution<Sampler> sampler, StepSettings settings) {
        this.sampler = sampler;
        this.settings = settings;
        criterion = TrialCriterion.both(settings).getLast();
        stations = sample(settings);
        if (stations.isEmpty()) {
            throw new InputException("it finds no station");
        }
    }

    static Contracts.Report check(Contribution<Sampler> sampler, StepSettings settings) {
        return StepClauses.report(settings, "finds stations on the trial component", clauses -> {
            SamplerContract contract = settings.tried(tried -> new SamplerContract(sampler, tried));
            contract.check(clauses);
            return "before " + contract.criterion.shown() + contract.settings.shown();
        });
    }

    private void check(Clauses clauses) {
        clauses.check(
                StepClauses.TWICE,
                () -> require(facts(stations).equals(facts(sample(settings))), StepClauses.NO_STATE));
        if (clauses.check("gives valid stations", this::valid)) {
            clauses.check("leads to finite results", this::finite);
        }
        checkWeights(clauses);
        clauses.check(
                StepClauses.FLAGS,
                () -> stations.forEach(station -> StepClauses.requireDeclared(sampler, station.flags())));
        clauses.check(StepClauses.BAD_INPUT, () -> StepClauses.requireRefusesBadSettings(settings, this::sample));
        StepClauses.checkFiles(settings, clauses, log::files);
    }

    private List<Station> sample(StepSettings tried) {
        TrialProject project = project();
        criterion.in(project, LEVEL);
        ChosenStep<Sampler> chosen = ChosenStep.of(sampler, sampler.parameters(), tried.given());
        return chosen.call(instance -> List.copyOf(instance.stations(new Context(chosen.settings(), log, project))));
    }

    private TrialProject project() {
        TrialProject project = new TrialProject(settings.registry());
        if (sampler.declaration().is("welds")) {
            project.addWeld();
        }
        return project;
    }

    /** What can be compared, in an order of its own. Details may hold arrays, which records do not compare. */
    private static List<String> facts(List<Station> stations) {
        return stations.stream()
                .map(station -> station.node() + " " + station.side() + Arrays.toString(station.sites())
                        + Arrays.toString(station.weights()) + station.flags()
                        + frames(station).map(Arrays::deepToString).toList())
                .sorted()
                .toList();
    }

    private static Stream<double[][]> frames(Station station) {
        return station.details().stream().filter(Frame.class::isInstance).map(frame -> ((Frame) frame).axes());
    }

    private void valid() {
        ResultModel bar = TrialProject.bar();
        Set<List<Object>> places = new HashSet<>();
        for (Station station : stations) {
            require(
                    station.node() >= 0 && station.node() < bar.mesh().nodeCount(),
                    "the mesh has no node of index " + station.node()
                            + "; give indices from 0, not the solver's numbers");
            String where = "at the node of index " + station.node();
            require(
                    Arrays.stream(station.sites())
                            .allMatch(site -> site >= 0 && site < bar.sites().count()),
                    "a station " + where + " sums a site that the mesh lacks");
            require(
                    places.add(List.of(station.node(), station.side())),
                    "two stations " + where + " have the same side, so the results cannot tell which governs");
            frames(station)
                    .forEach(axes -> require(
                            areOrthonormal(axes), "the frame " + where + " is not three orthogonal unit vectors"));
        }
    }

    private static boolean areOrthonormal(double[]... axes) {
        return axes.length == 3
                && Arrays.stream(axes).allMatch(axis -> axis.length == 3)
                && IntStream.range(0, 9).allMatch(k -> {
                    double[] a = axes[k / 3];
                    double[] b = axes[k % 3];
                    return Math.abs(a[0] * b[0] + a[1] * b[1] + a[2] * b[2] - (k / 3 == k % 3 ? 1 : 0)) < ROUNDING;
                });
    }

    private void finite() {
        TrialProject project = project();
        Analysis analysis = criterion.in(project, LEVEL);
        analysis.setSampler(settings.asStep());
        ResultField field = project.field(analysis);
        double[] values = field.values(field.governing());
        for (Station station : stations) {
            int row = field.row(station.node());
            require(
                    row >= 0 && values[row] > LEAST,
                    "the node of index " + station.node() + " has no result, or breaks under a mild load");
        }
    }

    /** Weights whose sum is not 1 scale the stress. That may be meant, unless it lowers some stations and not others. */
    private void checkWeights(Clauses clauses) {
        DoubleSummaryStatistics sums = stations.stream()
                .filter(station -> station.sites().length > 0)
                .mapToDouble(station -> Arrays.stream(station.weights()).sum())
                .summaryStatistics();
        if (sums.getCount() == 0) {
            return;
        }
        String clause = "reproduces a uniform stress at weighted stations";
        boolean lowers = sums.getMin() < 1 - ROUNDING;
        boolean kept = !lowers && sums.getMax() < 1 + ROUNDING;
        String found = "a station's weights sum to " + Numbers.show(lowers ? sums.getMin() : sums.getMax());
        if (!lowers || sums.getMin() > ROUNDING && sums.getMax() - sums.getMin() < ROUNDING) {
            clauses.advise(
                    clause, () -> require(kept, found + ", which is right only if it is meant to scale the stress"));
        } else {
            clauses.check(clause, () -> require(kept, found + ", so it underrates the stress; make them sum to 1"));
        }
    }

    /** Offers the whole bar. */
    private static final class Context extends LoggingContext implements SamplerContext {
        private final TrialProject project;
        private final ComponentModel model;

        Context(Settings settings, StepLog log, TrialProject project) {
            super(settings, log, project.inputs()::input);
            this.project = project;
            model = project.model();
        }

        @Override
        public Mesh mesh() {
            return model.mesh();
        }

        @Override
        public List<NamedWeld> welds() {
            return Welds.of(model.component(), project.inputs().registry(), "");
        }

        @Override
        public Sites sites() {
            return model.sites();
        }

        @Override
        public int[] locations() {
            return IntStream.range(0, mesh().nodeCount()).toArray();
        }

        @Override
        public int[] nodeSet(String name) {
            return NodeSelection.of(model, name).stream().toArray();
        }

        @Override
        public ResultField analysis(String name) {
            if (!TrialProject.FIRST.equals(name.strip())) {
                throw new InputException(Names.unknown("analysis", name, List.of(TrialProject.FIRST)));
            }
            return project.first();
        }
    }
}
