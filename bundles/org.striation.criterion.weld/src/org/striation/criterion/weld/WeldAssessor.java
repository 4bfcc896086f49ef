package org.striation.criterion.weld;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.striation.api.InputException;
import org.striation.api.QuantitySpec;
import org.striation.api.Settings;
import org.striation.api.criterion.Assessor;
import org.striation.api.criterion.Calibration;
import org.striation.api.criterion.Flag;
import org.striation.api.criterion.Location;
import org.striation.api.criterion.Outcome;
import org.striation.api.explain.Explanation;
import org.striation.api.provisional.sample.Frame;
import org.striation.mechanics.TensorHistory;
import org.striation.toolkit.count.CountedLoad;
import org.striation.toolkit.count.LoopCounter;
import org.striation.toolkit.spectra.Estimator;
import org.striation.toolkit.spectra.Vibration;
import org.striation.toolkit.spectra.VibrationDamage;
import org.striation.toolkit.weld.ToePoint;
import org.striation.toolkit.weld.WeldKeys;
import org.striation.toolkit.weld.WeldSpec;
import org.striation.toolkit.weld.WeldStress.Family;
import org.striation.toolkit.weldcurve.WeldCurve;
import org.striation.toolkit.weldcurve.WeldCurves;

/** Assesses the points of named toes, or a lone history in the axes of its weld. */
final class WeldAssessor implements Assessor {
    private static final Flag LOWER_SURVIVAL = new Flag(
            "lower-survival",
            "the curve of this weld has a lower probability of survival than the analysis states; for design, choose a curve"
                    + " below the mean");
    private static final Flag OVERRIDES = new Flag(
            "overrides-model",
            "the parameter thickness or bendingRatio gives a longer life than the model's own value; remove it, or check"
                    + " the model and its units");
    private static final double NOTABLE = 1.01;
    private static final Map<String, Family> LONE_STRESSES =
            Map.of("hot-spot", Family.HOT_SPOT, "linearised", Family.LINEARISED, "notch", Family.NOTCH);
    private static final double DESIGN_DEVIATIONS = 2;

    private final Settings parameters;
    private final LoopCounter counter;
    private final Optional<VibrationDamage> vibration;
    private final OptionalDouble yieldPoint;
    private final OptionalDouble modulus;
    private final Optional<WeldDesign> lone;
    private final double survival;
    private final Map<WeldSpec, WeldDesign> designs = new ConcurrentHashMap<>();

    WeldAssessor(Calibration calibration) {
        parameters = calibration.parameters();
        counter = new LoopCounter(calibration);
        vibration = calibration
                .loadDetail(Vibration.class)
                .map(load -> new VibrationDamage(
                        load, Estimator.of(parameters.text("estimator")), calibration.counter("rainflow")));
        yieldPoint = calibration.optionalProperty("yieldStrength");
        modulus = calibration.optionalProperty("youngsModulus");
        if (calibration.field().isEmpty()) {
            WeldDesign design = new WeldDesign(
                    new WeldKeys(parameters, Map.of()),
                    LONE_STRESSES.getOrDefault(parameters.optionalText("stress").orElse(""), Family.NOMINAL),
                    yieldPoint,
                    modulus);
            design.statement(
                            OptionalDouble.empty(),
                            parameters.optionalNumber("bendingRatio").orElse(0))
                    .forEach(calibration::note);
            lone = Optional.of(design);
            survival = design.survival();
        } else {
            if (parameters.isGiven("stress")) {
                throw new InputException("on a component each weld says what its stress is; give stress there");
            }
            Optional<WeldCurve> curve = parameters.optionalText("curve").map(WeldCurves::of);
            curve.ifPresent(named -> calibration.note("Welds that name no curve take " + named.summary() + "."));
            calibration.note(
                    "Each hot spot names the curve of its weld, with the edition and the factors. The material's"
                            + " strength does not enter, and no compliance with a standard is claimed.");
            lone = Optional.empty();
            survival = WeldCurve.survival(parameters
                    .optionalNumber("standardDeviations")
                    .orElse(curve.map(WeldCurve::deviations).orElse(DESIGN_DEVIATIONS)));
        }
        calibration.stateSurvival(survival);
    }

    @Override
    public void assess(Location location, Outcome outcome) {
        CountedLoad<WeldLoad.Block> load = CountedLoad.at(location, WeldLoad.Block.class, this::block);
        ToeLife life = life(location, load);
        outcome.set(QuantitySpec.DAMAGE, load.partial() ? unlimitedDamage(life) : life.damage());
        outcome.set("stressRange", life.across().range());
        outcome.set("shearRange", life.shear().range());
        outcome.set("parallelRange", life.parallel().range());
        if (!load.partial()) {
            WeldDoubts doubts = new WeldDoubts(life, outcome);
            doubts.raise();
            lone.ifPresent(_ -> doubts.checkAxes());
            double underrating = life.underrating();
            if (underrating > NOTABLE) {
                outcome.flag(OVERRIDES, underrating);
            }
            if (life.design().survival() < survival) {
                outcome.flag(LOWER_SURVIVAL);
            }
        }
    }

    /** Beside other events, one of constant amplitude has no fatigue limit. */
    private static double unlimitedDamage(ToeLife life) {
        return Math.max(life.across().variableDamage(), life.parallel().variableDamage())
                + life.shear().variableDamage();
    }

    @Override
    public void explain(Location location, Explanation explanation) {
        ToeLife life = life(location, CountedLoad.at(location, WeldLoad.Block.class, this::block));
        // A lone history has said this with its result.
        if (lone.isEmpty()) {
            life.statement().forEach(explanation::note);
        }
        new WeldWorkings(life, explanation).show();
    }

    private WeldLoad.Block block(Location location) {
        UnaryOperator<TensorHistory> local = history ->
                location.detail(Frame.class).map(frame -> frame.local(history)).orElse(history);
        return new WeldLoad.Block(
                local.apply(location.stress()), location.membrane().map(local), vibration);
    }

    private ToeLife life(Location location, CountedLoad<WeldLoad.Block> counted) {
        WeldLoad load = new WeldLoad(counted.passes(), counter);
        Optional<ToePoint> toe = location.detail(ToePoint.class);
        if (toe.isEmpty()) {
            return new ToeLife(
                    lone.orElseThrow(
                            () -> new InputException("weld assesses the toes that a component names under welds,"
                                    + " and no other nodes; striation welds FILE lists them")),
                    load,
                    OptionalDouble.empty());
        }
        WeldSpec weld = toe.get().weld();
        try {
            return new ToeLife(
                    designs.computeIfAbsent(weld, this::design),
                    load,
                    OptionalDouble.of(toe.get().thickness()));
        } catch (InputException e) {
            throw new InputException("the weld " + weld.name(), e);
        }
    }

    private WeldDesign design(WeldSpec weld) {
        Map<String, String> own = new HashMap<>(weld.settings());
        if (!weld.curve().isEmpty()) {
            own.put("curve", weld.curve());
        }
        return new WeldDesign(new WeldKeys(parameters, own), weld.stress().family(), yieldPoint, modulus);
    }
}
