package org.striation.engine.load;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.striation.api.InputException;
import org.striation.api.Settings;
import org.striation.api.criterion.Flag;
import org.striation.api.io.ResultCase;
import org.striation.api.io.SignalTable;
import org.striation.api.provisional.load.HarmonicLine;
import org.striation.api.provisional.load.LoadContext;
import org.striation.api.provisional.load.Loading;
import org.striation.api.provisional.load.ModalModel;
import org.striation.api.provisional.load.ProjectEntry;
import org.striation.api.provisional.load.Superposition;
import org.striation.engine.input.ComponentModes;
import org.striation.engine.input.LoggingContext;
import org.striation.engine.input.Places;
import org.striation.engine.input.ResultModes;
import org.striation.engine.registry.Traits;
import org.striation.model.Event;
import org.striation.model.Load;

/** What a kind is offered while it resolves one load. */
final class KindContext extends LoggingContext implements LoadContext {
    private final Loads loads;
    private final Load load;
    private final Optional<Event> user;
    private final double eventScale;

    /** Whether the kind has asked for the modes, and so knows their scale. */
    private boolean throughModes;

    KindContext(Loads loads, Settings settings, Load load, Optional<Event> user, double eventScale) {
        super(settings, loads.log(), loads.inputs()::input);
        this.loads = loads;
        this.load = load;
        this.user = user;
        this.eventScale = eventScale;
    }

    @Override
    public ProjectEntry load() {
        return new ModelEntry(load);
    }

    @Override
    public Optional<ProjectEntry> event() {
        return user.map(ModelEntry::new);
    }

    @Override
    public double scale() {
        return eventScale;
    }

    @Override
    public List<ResultCase> cases() {
        return Collections.unmodifiableList(loads.model().cases());
    }

    @Override
    public int caseIndex(String reference) {
        return loads.model().caseIndex(reference.strip());
    }

    @Override
    public SignalTable signals(String file, Map<String, String> options) {
        SignalTable table = loads.inputs().signals(file, options);
        loads.log().files().add(table.file());
        table.warnings().forEach(this::warn);
        return table;
    }

    @Override
    public ModalModel modes() {
        throughModes = true;
        return new ComponentModes(loads.model(), loads.inputs(), loads.log()).modalModel(loads::raise);
    }

    @Override
    public List<Double> naturalFrequencies() {
        return new ComponentModes(loads.model(), loads.inputs(), loads.log()).frequencies();
    }

    @Override
    public List<HarmonicLine> harmonicLines() {
        return ResultModes.lines(cases());
    }

    @Override
    public double[] stresses(int caseIndex) {
        return loads.model().stresses(caseIndex);
    }

    @Override
    public void flag(Flag flag) {
        loads.raise(flag);
    }

    @Override
    public Superposition superposition(int steps) {
        loads.requireElastic(load, LoadKinds.mainKey(load));
        if (steps < 1) {
            throw new IllegalArgumentException("A load needs at least one step");
        }
        return new Factors(steps);
    }

    @Override
    public Loading steps(int... caseIndices) {
        if (caseIndices.length == 0 || Arrays.stream(caseIndices).anyMatch(this::isMode)) {
            throw new InputException("the steps must be at least one case, and no mode shapes");
        }
        return plain(new Timeline.Steps(caseIndices.clone(), 1));
    }

    @Override
    public Loading sequence(List<Loading> parts) {
        if (parts.isEmpty()) {
            throw new IllegalArgumentException("A sequence needs at least one part");
        }
        return new ResolvedLoading(DutyCycle.of(
                load.getName(),
                parts.stream().map(part -> ((ResolvedLoading) part).duty()).toList()));
    }

    private Loading plain(Timeline timeline) {
        return new ResolvedLoading(new DutyCycle(load.getName(), 1, timeline, List.of()));
    }

    private boolean isMode(int index) {
        return cases().get(index).kind() == ResultCase.Kind.MODE;
    }

    /** The factors of each case, step by step. */
    private final class Factors implements Superposition {
        private final int steps;
        private final Map<Timeline.Term, double[]> columns = new LinkedHashMap<>();

        Factors(int steps) {
            this.steps = steps;
        }

        @Override
        public Superposition add(int caseIndex, boolean held, IntToDoubleFunction factor) {
            if (isMode(caseIndex) && !throughModes && Traits.HISTORY.equals(loads.formOf(load))) {
                warn("case " + (caseIndex + 1)
                        + " is a mode shape, which has no scale of its own; its channel must be the modal coordinate");
            }
            double[] column = columns.computeIfAbsent(new Timeline.Term(caseIndex, held), _ -> new double[steps]);
            for (int step = 0; step < steps; step++) {
                column[step] += factor.applyAsDouble(step);
                if (!Double.isFinite(column[step])) {
                    throw Places.error(
                            load,
                            LoadKinds.mainKey(load),
                            "the factor on case " + (caseIndex + 1)
                                    + (Double.isNaN(column[step]) ? " is no number" : " overflows")
                                    + "; check its scale");
                }
            }
            return this;
        }

        @Override
        public Loading build() {
            if (columns.isEmpty()) {
                throw new IllegalStateException("A load needs at least one case");
            }
            boolean described = !Traits.HISTORY.equals(loads.formOf(load));
            return plain(Timeline.Superposed.of(columns, steps, term -> described && !term.held()));
        }
    }
}
