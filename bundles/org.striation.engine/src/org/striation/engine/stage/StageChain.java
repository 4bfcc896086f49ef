package org.striation.engine.stage;

import java.util.List;
import org.striation.api.Declaration;
import org.striation.api.InputException;
import org.striation.api.criterion.Assessor;
import org.striation.api.provisional.stage.Phase;
import org.striation.api.provisional.stage.SplitAssessor;
import org.striation.api.provisional.stage.Stage;
import org.striation.engine.input.ChosenStep;
import org.striation.engine.input.Source;

/**
 * Puts the stages around a criterion. A history passes a stage that locates it, the hull, the search for the safety factor,
 * the stages that reduce, scale and offset it, the static checks, and a stage that responds.
 */
final class StageChain {
    private final CriterionContext context;
    private final List<ChosenStep<Stage>> stages;

    StageChain(CriterionContext context) {
        this.context = context;
        stages = context.method().stages();
    }

    Assessor whole() {
        if (!context.source().hasStress()
                && context.field().isPresent()
                && context.method().readsField()) {
            throw new InputException(
                    "a critical distance or a non-local criterion reads the stress below the surface, and"
                            + " the results have strains alone; choose a local criterion with method: hot-spot, or give stresses");
        }
        if (!context.source().history() && !context.source().hasStress()) {
            throw new InputException("a load that is no history needs stresses, and the results have strains alone");
        }
        stages.forEach(this::requireSuits);
        context.method().idle().forEach(this::warnOfIdle);
        boolean needsResponse = !context.source().hasStress()
                || context.criterion().is("strain") && !context.source().hasStrain();
        if (needsResponse && !context.method().has(Phase.RESPOND)) {
            throw new InputException(context.criterion().id() + " needs a stress or strain that the input lacks, and no"
                    + " stage of the phase respond works it out; see: striation list stages");
        }
        return inside(-1);
    }

    private void warnOfIdle(String stage) {
        context.warn("the stage " + stage + " does nothing with these settings; see: striation describe " + stage);
    }

    private void requireSuits(ChosenStep<Stage> stage) {
        Source source = context.source();
        if ((source.plastic() || !source.hasStress()) && !stage.declaration().is("plastic")) {
            throw new InputException("the stage " + stage.id() + " works only on elastic stresses, and the input "
                    + (source.hasStress() ? "is elastic-plastic" : "has strains alone")
                    + "; put its effect into the solver's model instead");
        }
        if (stage.traits().phase() == Phase.LOCATE
                && source.held() != Source.Held.NONE
                && !stage.declaration().is("held")) {
            throw new InputException("the stage " + stage.id()
                    + " does not keep held channels apart; take held off the load's channels, or leave the stage out");
        }
    }

    /** The criterion within all stages after the one of this index. */
    Assessor inside(int index) {
        for (int i = 0; i < stages.size(); i++) {
            StageView view = new StageView(context, i);
            stages.get(i).run(stage -> stage.prepare(view));
        }
        Assessor assessor = context.calibrate();
        new MaterialReview(context.method(), context).requireFactorsApplied();
        assessor = responding(assessor, index);
        if (index >= 0 && stages.get(index).traits().phase() == Phase.RESPOND) {
            return assessor;
        }
        assessor = wrap(StrengthCheck.within(assessor, context), index, Phase.REDUCE, Phase.OFFSET);
        if (index >= 0 && stages.get(index).traits().phase() != Phase.LOCATE) {
            return assessor;
        }
        return wrap(
                HullStage.wrap(SafetyFactorStage.wrap(assessor, context), context), index, Phase.LOCATE, Phase.LOCATE);
    }

    /** The criterion within the stage that responds, unless that comes before the one of this index. */
    private Assessor responding(Assessor criterion, int after) {
        Assessor plotted = context.source().history()
                ? ScaledStrainCheck.wrap(StrengthCheck.ofResponse(HistoryPlotStage.wrap(criterion), context), context)
                : criterion;
        if (!(criterion instanceof SplitAssessor split)) {
            return wrap(plotted, after, Phase.RESPOND, Phase.RESPOND);
        }
        return context.source().hasStress()
                ? new JoinedAssessor(split.endurance(), wrap(plotted, after, Phase.RESPOND, Phase.RESPOND))
                : wrap(new JoinedAssessor(split.endurance(), plotted), after, Phase.RESPOND, Phase.RESPOND);
    }

    private Assessor wrap(Assessor inner, int after, Phase first, Phase last) {
        Assessor assessor = inner;
        for (int i = stages.size() - 1; i > after; i--) {
            Phase phase = stages.get(i).traits().phase();
            if (phase.compareTo(first) >= 0 && phase.compareTo(last) <= 0) {
                assessor = wrap(assessor, i);
            }
        }
        return assessor;
    }

    private Assessor wrap(Assessor inner, int index) {
        ChosenStep<Stage> stage = stages.get(index);
        Declaration declared = stage.declaration();
        // A stage that nobody asked for must not get in the way of a criterion's own quantity.
        declared.quantities().stream()
                .filter(quantity ->
                        !stage.traits().isAutomatic() || !context.criterion().returns(quantity.name()))
                .forEach(quantity -> context.addQuantity(quantity, declared));
        Assessor handed = GuardedAssessor.of(context.criterion(), inner);
        Assessor wrapped = stage.call(instance -> instance.wrap(handed, new StageView(context, index)));
        if (wrapped.equals(handed)) {
            if (!stage.traits().isAutomatic()) {
                warnOfIdle(stage.id());
            }
            return inner;
        }
        // A stage that locates lies outside the hull and the safety factor, and so cannot upset them.
        if (stage.traits().phase() != Phase.LOCATE) {
            boolean linear = declared.is("keepsHistory")
                    || declared.is("hull") && stage.traits().phase() != Phase.RESPOND;
            if (!context.source().history() && !linear) {
                throw new InputException(
                        "the stage " + stage.id() + " follows the stress step by step, and this load is"
                                + " no history; leave that stage out, or give the load as a signal");
            }
            if (!declared.is("hull")) {
                context.needWholeHistory();
            }
            if (!declared.is("homogeneous")) {
                context.loseProportionality();
            }
        }
        return GuardedAssessor.of(declared, wrapped);
    }
}
