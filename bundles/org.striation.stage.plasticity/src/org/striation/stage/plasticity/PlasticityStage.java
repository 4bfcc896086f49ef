package org.striation.stage.plasticity;

import java.util.Optional;
import java.util.OptionalDouble;
import org.striation.api.Declaration;
import org.striation.api.Settings;
import org.striation.api.criterion.Assessor;
import org.striation.api.criterion.Location;
import org.striation.api.criterion.Outcome;
import org.striation.api.explain.Explanation;
import org.striation.api.provisional.stage.RecordedOutcome;
import org.striation.api.provisional.stage.Stage;
import org.striation.api.provisional.stage.StageContext;

/**
 * Gives a criterion the elastic-plastic stress and strain that it needs: as the input has them, from a strain history
 * through the plasticity model, or from elastic stress by a notch correction.
 */
public final class PlasticityStage implements Stage {
    static final String RULE = "rule";
    static final String MISSING_STRAIN = "missingStrain";
    static final String GAO = "gaoCoefficient";
    static final String RECOVERY = "recovery";

    @Override
    public boolean hasMemory(Settings parameters, Declaration criterion) {
        String rule = parameters.optionalText(RULE).orElse("none");
        return "auto".equals(rule) ? criterion.is("strain") : !"none".equals(rule);
    }

    @Override
    public void prepare(StageContext context) {
        if (!context.hasStress()) {
            context.imposeStrains(new GivenStrain(context).held());
        }
    }

    @Override
    public Assessor wrap(Assessor inner, StageContext context) {
        return new PlasticityChoice(context)
                .response()
                .<Assessor>map(response -> new ResponseAssessor(SaturationCheck.around(inner, context), response))
                .orElse(inner);
    }

    /** Turns what the input gives at a location into the stress and strain that the material has there. */
    interface Response {
        /** Empty if the location has failed. */
        Optional<Location> of(Location given, Outcome outcome);

        /** The criterion's bound on the damage, if that can be had without working out the response. */
        default OptionalDouble bound(Location given, Assessor criterion) {
            return OptionalDouble.empty();
        }
    }

    private record ResponseAssessor(Assessor inner, Response response) implements Assessor {
        @Override
        public void assess(Location location, Outcome outcome) {
            response.of(location, outcome).ifPresent(actual -> inner.assess(actual, outcome));
        }

        @Override
        public Assessor forBlock() {
            return new ResponseAssessor(inner.forBlock(), response);
        }

        @Override
        public void explain(Location location, Explanation explanation) {
            RecordedOutcome row = new RecordedOutcome();
            response.of(location, row)
                    .ifPresentOrElse(
                            actual -> inner.explain(actual, explanation),
                            () -> row.flags().forEach(flag -> explanation.note(flag.message())));
        }

        @Override
        public double damageBound(Location location) {
            return response.bound(location, inner).orElseGet(() -> boundOfResponse(location));
        }

        /** Screening must not skip a location whose doubt has no limit. */
        private double boundOfResponse(Location location) {
            RecordedOutcome doubts = new RecordedOutcome();
            return response.of(location, doubts)
                    .filter(_ -> doubts.flags().stream().noneMatch(PlasticResponses.UNLIMITED::contains))
                    .map(inner::damageBound)
                    .orElse(Double.POSITIVE_INFINITY);
        }
    }
}
