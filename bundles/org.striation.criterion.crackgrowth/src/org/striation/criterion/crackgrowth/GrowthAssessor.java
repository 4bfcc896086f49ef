package org.striation.criterion.crackgrowth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.striation.api.InputException;
import org.striation.api.Numbers;
import org.striation.api.QuantitySpec;
import org.striation.api.Settings;
import org.striation.api.criterion.Assessor;
import org.striation.api.criterion.Calibration;
import org.striation.api.criterion.Flag;
import org.striation.api.criterion.Location;
import org.striation.api.criterion.Outcome;
import org.striation.api.criterion.ResidualStress;
import org.striation.api.explain.Explanation;
import org.striation.api.provisional.sample.Frame;
import org.striation.mechanics.TensorHistory;
import org.striation.toolkit.count.CountedLoad;
import org.striation.toolkit.count.LoopCounter;
import org.striation.toolkit.weld.ToePoint;
import org.striation.toolkit.weld.Wall;
import org.striation.toolkit.weld.WeldKeys;

/** Grows a crack in a lone history, or at a toe, a wall or a node of a model. */
final class GrowthAssessor implements Assessor {
    private static final Flag OTHER_STRESS = new Flag(
            "other-stress",
            "a notable stress varies that does not open the crack as it is taken to lie, and is not assessed; in a lone"
                    + " history, give the stress normal to the crack as sxx, and at a weld try sampler: wall too");
    private static final Flag OVERRIDES = new Flag(
            "overrides-model",
            "the parameter thickness or footprint gives a longer life than the model's own value; remove it, or check the"
                    + " model and its units");
    private static final Flag LOWER_SURVIVAL = new Flag(
            "lower-survival",
            "this weld has constants of its own, for which the stated probability of survival does not hold");
    private static final String GEOMETRY = "geometry";
    private static final double NOTABLE = 1.05;
    /** The measured wall of a mesh is a little off its drawing, which changes the stress by less than this. */
    private static final double AS_MODELLED = 1.01;
    /** Where a principal range is this many times that across the toe, the latter is no measure of it any more. */
    private static final double TURNS = 2;
    /** That of a line two standard deviations above the mean rate. */
    private static final double DESIGN_SURVIVAL = 0.9772;

    private final Settings parameters;
    private final LoopCounter counter;
    private final OptionalDouble yieldStrength;
    private final OptionalDouble modulus;
    private final boolean alone;
    private final boolean designLine;

    /**
     * All that one location has.
     *
     * @param underrating the principal range over that which opens the crack
     * @param turned whether the crack lies across the most damaging normal stress, and not along a toe or across x
     */
    private record Site(WeldKeys keys, Front front, double underrating, boolean turned, boolean partial) {}

    GrowthAssessor(Calibration calibration) {
        parameters = calibration.parameters();
        counter = new LoopCounter(calibration);
        yieldStrength = calibration.optionalProperty("yieldStrength");
        modulus = calibration.optionalProperty("youngsModulus");
        alone = calibration.field().isEmpty();
        WeldKeys keys = new WeldKeys(parameters, Map.of());
        GrowthConstants constants = new GrowthConstants(keys);
        calibration.note("Growth follows " + GrowthLaw.of(constants).words() + ", in mm and MPa√mm."
                + (constants.source().isEmpty() ? "" : " The set of constants is " + constants.source() + ".")
                + " Overloads do not retard it, and the order of the cycles has no effect.");
        calibration.note(endings(constants));
        Optional.of(new UnitCheck(constants, modulus).doubt())
                .filter(text -> !text.isEmpty())
                .ifPresent(calibration::warn);
        if (alone) {
            calibration.note(words(crack(keys, OptionalDouble.empty(), Optional.empty())));
        }
        if (!"surface".equals(geometry(keys))) {
            calibration.omit("criticalHalfLength");
        }
        designLine = constants.isDesignLine();
        if (designLine) {
            calibration.stateSurvival(DESIGN_SURVIVAL);
        }
    }

    private String endings(GrowthConstants constants) {
        List<String> limits = new ArrayList<>();
        parameters
                .optionalNumber("finalDepth")
                .ifPresent(size -> limits.add("at a finalDepth of " + Numbers.show(size) + " mm"));
        constants.optional("toughness").ifPresent(k -> limits.add("at a toughness of " + Numbers.show(k) + " MPa√mm"));
        yieldStrength.ifPresent(_ -> limits.add("at yield of the section that is left"));
        limits.add("at the end of the formula's range");
        return "Growth ends " + String.join(", or ", limits) + "; a flag names any end but finalDepth."
                + (constants.optional("toughness").isEmpty()
                        ? " Fracture is not checked, for want of a toughness."
                        : "");
    }

    private String geometry(WeldKeys keys) {
        if (alone && keys.text(GEOMETRY).isEmpty()) {
            throw new InputException("crack-growth needs a geometry; set it to surface, centre, edge or compact");
        }
        return keys.text(GEOMETRY).orElse("surface").toLowerCase(Locale.ROOT);
    }

    private Crack crack(WeldKeys keys, OptionalDouble wall, Optional<ToePoint> toe) {
        return Crack.of(keys, geometry(keys), wall, toe);
    }

    private static String words(Crack crack) {
        return "The crack is " + crack.shape().words() + "."
                + (crack.welded()
                        ? " As welded, each cycle is given an R of at least 0.5. A residual stress near yield may break a brittle weld sooner; residualStress adds one."
                        : "");
    }

    private Site site(Location location) {
        Optional<ToePoint> toe = location.detail(ToePoint.class);
        try {
            return site(location, toe);
        } catch (InputException e) {
            throw toe.map(point -> new InputException("the weld " + point.weld().name(), e))
                    .orElse(e);
        }
    }

    private Site site(Location location, Optional<ToePoint> toe) {
        if (toe.filter(point -> !point.weld().stress().isStructural()).isPresent()) {
            throw new InputException(
                    "a crack takes the structural stress; choose a hot-spot rule or linearised-at-0.4t");
        }
        WeldKeys keys = new WeldKeys(
                parameters, toe.map(point -> point.weld().settings()).orElse(Map.of()));
        if (keys.text("bendingRatio").isPresent() && location.membrane().isPresent()) {
            throw new InputException("the model gives the bending through this wall; remove bendingRatio");
        }
        CountedLoad<CrackLoad.Block> load = CountedLoad.at(location, CrackLoad.Block.class, GrowthAssessor::block);
        OpeningDirection directions = new OpeningDirection(load.passes(), counter);
        OptionalDouble wall =
                location.detail(Wall.class).stream().mapToDouble(Wall::depth).findFirst();
        Crack crack = crack(keys, wall, toe);
        if (!alone && toe.isEmpty()) {
            double[] normal = wall.isPresent()
                    ? directions.inPlane(OpeningDirection.X, OpeningDirection.Y)
                    : directions.inSpace();
            return new Site(keys, front(keys, crack, load, normal), 1, true, load.partial());
        }
        Front across = front(keys, crack, load, OpeningDirection.X);
        double underrating = load.partial() ? 1 : directions.underrating(alone);
        if (alone || underrating <= TURNS) {
            return new Site(keys, across, underrating, false, load.partial());
        }
        Front principal = front(keys, crack, load, directions.inPlane(OpeningDirection.X, OpeningDirection.Y));
        boolean turned =
                GrowthCurve.of(principal).life() <= GrowthCurve.of(across).life();
        return new Site(keys, turned ? principal : across, 1, turned, false);
    }

    private Front front(WeldKeys keys, Crack crack, CountedLoad<CrackLoad.Block> load, double... normal) {
        GrowthConstants constants = new GrowthConstants(keys);
        double bending = keys.number("bendingRatio").orElse(0);
        double[] weights = OpeningDirection.weights(normal, normal);
        CrackLoad whole = new CrackLoad(load.passes(), counter, bending, weights);
        CrackLoad applied = load.passes().stream()
                        .flatMapToDouble(pass -> Arrays.stream(pass.kept().residual()))
                        .allMatch(value -> value == 0)
                ? whole
                : new CrackLoad(
                        load.passes().stream()
                                .map(pass -> new CountedLoad.Pass<>(pass.kept().applied(), pass.weight()))
                                .toList(),
                        counter,
                        bending,
                        weights);
        return new Front(
                crack, GrowthLaw.of(constants), whole, applied, constants.optional("toughness"), yieldStrength);
    }

    private static CrackLoad.Block block(Location location) {
        UnaryOperator<TensorHistory> local = history ->
                location.detail(Frame.class).map(frame -> frame.local(history)).orElse(history);
        return new CrackLoad.Block(
                local.apply(location.stress()),
                location.membrane().map(local),
                local.apply(TensorHistory.of(ResidualStress.at(location))).values());
    }

    private static GrowthResult result(Site site) {
        return new GrowthResult(
                site.front(),
                GrowthCurve.of(site.front()),
                new GrowthConstants(site.keys()).number(GrowthConstants.EXPONENT),
                site.keys().number("inspectionFactor").orElseThrow());
    }

    @Override
    public void assess(Location location, Outcome outcome) {
        Site site = site(location);
        if (site.partial()) {
            share(site, outcome);
            return;
        }
        GrowthResult result = result(site);
        result.report(outcome);
        GrowthConstants constants = new GrowthConstants(site.keys());
        if (new UnitCheck(constants, modulus).isTooSlow()) {
            outcome.flag(UnitCheck.TOO_SLOW);
        }
        if (designLine && !constants.isDesignLine()) {
            outcome.flag(LOWER_SURVIVAL);
        }
        if (site.underrating() > NOTABLE) {
            outcome.flag(OTHER_STRESS, site.underrating());
        }
        Crack crack = site.front().crack();
        location.detail(Wall.class)
                .map(wall -> crack.asModelled(
                        site.keys(), geometry(site.keys()), wall.depth(), location.detail(ToePoint.class)))
                .filter(modelled -> !modelled.equals(crack))
                .map(modelled -> result.underrating(site.front().with(modelled)))
                .filter(factor -> factor > AS_MODELLED)
                .ifPresent(factor -> outcome.flag(OVERRIDES, factor));
    }

    /** An event's share is that of the growth at the start, where most of the life is spent. */
    private static void share(Site site, Outcome outcome) {
        Crack crack = site.front().crack();
        double growth = site.front().deepening(crack.depth(), crack.halfLength()) / crack.depth();
        List.of("criticalDepth", "criticalHalfLength", "inspectionInterval", "intensityRange")
                .forEach(quantity -> outcome.set(quantity, 0));
        outcome.set(QuantitySpec.DAMAGE, growth);
        outcome.set(QuantitySpec.LIFE, 1 / growth);
    }

    @Override
    public void explain(Location location, Explanation explanation) {
        Site site = site(location);
        if (!alone) {
            explanation.note(words(site.front().crack())
                    + (site.turned() ? " It lies across the most damaging normal stress." : "")
                    + (location.membrane().isPresent()
                            ? ""
                            : " The stress of this node is taken to act over its whole depth."));
        }
        result(site).explain(explanation);
    }
}
