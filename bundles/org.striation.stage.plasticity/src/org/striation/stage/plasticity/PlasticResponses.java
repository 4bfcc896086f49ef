package org.striation.stage.plasticity;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.striation.api.InputException;
import org.striation.api.criterion.Assessor;
import org.striation.api.criterion.Flag;
import org.striation.api.criterion.Location;
import org.striation.api.criterion.Outcome;
import org.striation.api.criterion.PlasticityFlags;
import org.striation.api.criterion.ResidualStress;
import org.striation.api.criterion.StaticStrength;
import org.striation.api.material.CyclicProperties;
import org.striation.api.provisional.stage.StageContext;
import org.striation.mechanics.TensorHistory;
import org.striation.mechanics.Tensors;
import org.striation.mechanics.path.LoadHull;
import org.striation.mechanics.plasticity.Control;
import org.striation.mechanics.plasticity.CyclicCurve;
import org.striation.mechanics.plasticity.Elasticity;
import org.striation.mechanics.plasticity.Hardening;
import org.striation.mechanics.plasticity.LimitLoadRule;
import org.striation.mechanics.plasticity.MaterialPoint;
import org.striation.mechanics.plasticity.NotchCorrection;
import org.striation.mechanics.plasticity.Peaks;
import org.striation.mechanics.plasticity.PlasticMaterial;
import org.striation.mechanics.plasticity.StableBlock;
import org.striation.mechanics.plasticity.YieldSurface;
import org.striation.stage.plasticity.PlasticityStage.Response;

/** The ways from a location's input to its stress and strain, for one material. */
final class PlasticResponses {
    private static final Flag ABOVE_YIELD = new Flag(
            "elastic-above-yield",
            "the stress exceeds the yield strength, but stress and strain are elastic: the result may be unsafe; give"
                    + " elastic-plastic results, or the cyclic curve with plasticity=auto or neuber");
    private static final Flag LARGE_YIELDING = new Flag(
            "elastic-above-strength",
            "the elastic stress exceeds ultimateStrength: the notch correction holds only if yielding is confined to a"
                    + " notch, and otherwise this is a static failure");
    private static final Flag NOT_ELASTIC = new Flag(
            "strain-not-elastic",
            "the results' strain does not follow from their stress by Hooke's law, so both were used as they are, without"
                    + " a notch correction; if the solver yielded, give the component's behaviour, and else check"
                    + " youngsModulus and the units");
    /** The doubts that no factor on the stress covers. */
    static final Set<Flag> UNLIMITED = Set.of(ABOVE_YIELD, LARGE_YIELDING, NOT_ELASTIC);

    private static final double OFFSET_YIELD = 0.002;
    /** The share of plastic in elastic strain from which a correction that nobody asked for is pointed out. */
    static final double NOTICEABLE = 0.05;
    /** The solver's modulus may differ from the material's by about this share without any yielding. */
    private static final double OTHER_MODULUS = 0.1;

    private final StageContext context;
    private final CyclicProperties properties;

    PlasticResponses(StageContext context, CyclicProperties properties) {
        this.context = context;
        this.properties = properties;
    }

    private double gao() {
        return context.parameters().optionalNumber(PlasticityStage.GAO).orElse(0);
    }

    private boolean relaxes() {
        return "continuous"
                .equals(context.parameters()
                        .optionalText(PlasticityStage.RECOVERY)
                        .orElse(""));
    }

    /** The plasticity model in words. */
    String model() {
        return "Chaboche hardening fitted to the cyclic curve (" + (gao() == 0 ? "von Mises" : "Gao") + " surface, "
                + (relaxes() ? "continuous recovery" : "with memory") + ")";
    }

    private PlasticMaterial material() {
        Elasticity elasticity = properties.elasticity();
        CyclicCurve curve = properties.cyclicCurve();
        Hardening.Recovery recovery = relaxes() ? Hardening.Recovery.CONTINUOUS : Hardening.Recovery.THRESHOLD;
        return new PlasticMaterial(
                elasticity,
                new YieldSurface(gao()),
                Hardening.fitted(elasticity, curve, curve.elasticLimit(elasticity), recovery));
    }

    /** The given stress with its elastic strain. */
    Response hooke() {
        Elasticity elasticity = properties.elasticity();
        return (location, _) -> Optional.of(withStrain(location, location.stress(), elasticity));
    }

    /** The elastic stress and strain under the given strain. */
    Response hooke(Control control) {
        Elasticity elasticity = properties.elasticity();
        return (location, _) ->
                Optional.of(withStrain(location, location.strain().mapped(control::elasticStress), elasticity));
    }

    /** It keeps the load path, and with it all that locations share. */
    private static Location withStrain(Location location, TensorHistory stress, Elasticity elasticity) {
        return location.withHistories(stress, stress.mapped(elasticity::strain));
    }

    Response driven(Control control, Function<Location, TensorHistory> drive) {
        PlasticMaterial material = material();
        TorsionCurveCheck torsion = new TorsionCurveCheck(context, properties, !context.hasStress());
        return (location, outcome) -> {
            TensorHistory given = drive.apply(location);
            TensorHistory elastic = given.mapped(control::elasticStress);
            if (material.staysElastic(elastic) && !CarriedState.isAt(location)) {
                return Optional.of(withStrain(location, elastic, material.elasticity()));
            }
            return stable(location, CarriedState.run(location, () -> material.point(control), given), outcome)
                    .map(actual -> torsion.checked(actual, outcome));
        };
    }

    /** A notch correction, which points itself out if the user did not choose it. */
    Response corrected(NotchRule rule, boolean byDefault) {
        if (relaxes()) {
            throw new InputException("recovery=continuous has no memory, which a notch correction needs; leave it out");
        }
        PlasticMaterial material = material();
        NotchCorrection correction = rule.correction(context.parameters(), properties, material);
        CyclicCurve curve = properties.cyclicCurve();
        double noticeable = curve.stressAtShare(material.elasticity(), NOTICEABLE);
        // A rule that knows the limit load holds until the net section breaks.
        double reserve = rule.withLimitLoad(context.parameters(), properties)
                .map(LimitLoadRule::plasticNotchFactor)
                .orElse(1.0);
        StaticStrength plain = StaticStrength.of(context);
        StaticStrength strength = new StaticStrength(reserve * plain.tension(), reserve * plain.compression());
        NotchRuleCheck check = new NotchRuleCheck(context, properties, rule);
        boolean stressAlone = !context.needsStrain();
        TorsionCurveCheck torsion = new TorsionCurveCheck(context, properties, stressAlone);
        Response corrected = (location, outcome) -> {
            TensorHistory elastic = location.stress();
            if (material.staysElastic(elastic) && !CarriedState.isAt(location)) {
                return Optional.of(withStrain(location, elastic, material.elasticity()));
            }
            if (byDefault && Peaks.exceedsVonMises(elastic, noticeable)) {
                outcome.flag(PlasticityFlags.NOTCH_CORRECTED, withoutNotch(elastic, material.elasticity(), curve));
            }
            if (stressAlone && Peaks.exceedsVonMises(elastic, noticeable)) {
                check.flagLoweredStress(peakVonMises(elastic), outcome);
            }
            if (strength.isExceededInFlow(elastic)) {
                outcome.flag(LARGE_YIELDING);
            }
            // Only a notch can shed such a load, and the user has not said that this is one.
            if (byDefault && strength.isExceededInFlowByMean(elastic)) {
                outcome.fail(Flag.STATIC_FAILURE);
                return Optional.empty();
            }
            Supplier<MaterialPoint> unloaded =
                    () -> correction.point(elastic).withResidualStress(ResidualStress.at(location));
            return stable(location, CarriedState.run(location, unloaded, elastic), outcome)
                    .map(actual -> torsion.checked(check.checked(actual, outcome), outcome));
        };
        return gao() == 0 && !stressAlone ? new NotchEnvelopes(corrected, correction, material, strength) : corrected;
    }

    private static Optional<Location> stable(Location location, StableBlock block, Outcome outcome) {
        if (block.state() == StableBlock.State.DIVERGED) {
            outcome.fail(PlasticityFlags.NOT_CONVERGED);
            return Optional.empty();
        }
        if (block.state() == StableBlock.State.DRIFTING) {
            outcome.flag(PlasticityFlags.NOT_STABLE);
        }
        return Optional.of(location.withHistories(block.stress(), block.strain()));
    }

    /** The factor on a stress at which Neuber's rule gives the strain of a plain bar under that stress. */
    private static double withoutNotch(TensorHistory stress, Elasticity elasticity, CyclicCurve curve) {
        double peak = peakVonMises(stress);
        return Math.sqrt(1 + elasticity.youngsModulus() * curve.plasticStrain(peak) / peak);
    }

    static double peakVonMises(TensorHistory stress) {
        TensorHistory corners = stress.path().isShared() ? LoadHull.corners(stress) : stress;
        double[] tensor = new double[Tensors.SIZE];
        double peak = 0;
        for (int step = 0; step < corners.steps(); step++) {
            corners.at(step, tensor, 0);
            peak = Math.max(peak, Tensors.vonMises(tensor, 0));
        }
        return peak;
    }

    /** Flags a response that is elastic where the material would yield. */
    Response checkedForYield(Response response) {
        Elasticity elasticity = properties.elasticity();
        OptionalDouble given = Stream.of("yieldStrength", "cyclicYieldStrength")
                .flatMapToDouble(name -> context.optionalProperty(name).stream())
                .min();
        boolean hasCurve = context.optionalProperty("cyclicStrengthCoefficient").isPresent() || given.isEmpty();
        double yieldStress = Math.min(
                given.orElse(Double.POSITIVE_INFINITY),
                hasCurve && properties.hasCyclicCurve()
                        ? properties.cyclicCurve().stress(OFFSET_YIELD)
                        : Double.POSITIVE_INFINITY);
        return (location, outcome) -> {
            Optional<Location> result = response.of(location, outcome);
            result.filter(actual -> Peaks.exceedsVonMises(actual.stress(), yieldStress)
                            && elasticity.explains(actual.stress(), actual.strain()))
                    .ifPresent(_ -> outcome.flag(ABOVE_YIELD));
            return result;
        };
    }

    /** Leaves alone a location whose strain shows that the solver yielded, though its file does not say so. */
    Response unlessYielded(Response response) {
        Elasticity elasticity = properties.elasticity();
        Predicate<Location> isElastic =
                location -> elasticity.plasticShare(location.stress(), location.strain()) <= OTHER_MODULUS;
        return new Response() {
            @Override
            public Optional<Location> of(Location location, Outcome outcome) {
                if (isElastic.test(location)) {
                    return response.of(location, outcome);
                }
                outcome.flag(NOT_ELASTIC);
                return Optional.of(location);
            }

            @Override
            public OptionalDouble bound(Location location, Assessor criterion) {
                return isElastic.test(location) ? response.bound(location, criterion) : OptionalDouble.empty();
            }
        };
    }
}
