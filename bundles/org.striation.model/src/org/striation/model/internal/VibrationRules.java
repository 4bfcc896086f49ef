package org.striation.model.internal;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.striation.model.Correlation;
import org.striation.model.Excitation;
import org.striation.model.Load;
import org.striation.model.ModelPackage.Literals;
import org.striation.model.Sweep;

/** What must hold between the keys of a random, sine or transient load. No key may stand where nothing reads it. */
record VibrationRules(Rules rules, Rules.Report report, Predicate<EStructuralFeature> given) {
    private static final List<EStructuralFeature> INPUTS =
            List.of(Literals.LOAD__RANDOM, Literals.LOAD__SINES, Literals.LOAD__TRANSIENT);
    private static final int MOST_SUBSTEPS = 1000;

    /** The key that says what moves. Beside the inputs of a vibration, channels give only the static mean. */
    static EStructuralFeature leadingKey(Predicate<EStructuralFeature> given) {
        return INPUTS.stream().filter(given).findFirst().orElse(Literals.LOAD__CHANNELS);
    }

    void load(Load load) {
        rules.positive(load, Literals.LOAD__DURATION);
        boolean random = given.test(Literals.LOAD__RANDOM);
        boolean sines = given.test(Literals.LOAD__SINES);
        boolean measured = given.test(Literals.LOAD__TRANSIENT);
        refuse(
                measured && (random || sines),
                "cannot act together with 'random' or 'sines'. Make them two events.",
                Literals.LOAD__TRANSIENT);
        refuse(!random, "goes with 'random'. Remove it.", Literals.LOAD__CORRELATIONS);
        refuse(!sines, "needs 'sines' to say what is swept.", Literals.LOAD__SWEEP);
        refuse(
                sines && random,
                "cannot act on top of 'random'. Give the sines their own frequencies, and make an event of each stretch of the sweep.",
                Literals.LOAD__SWEEP);
        refuse(!measured, "goes with 'transient'. Remove it.", Literals.LOAD__START, Literals.LOAD__SUBSTEPS);
        refuse(
                !random && !sines && !given.test(Literals.LOAD__KIND),
                "goes with 'random' or 'sines'. To say what one repeat is worth, give 'length' and 'unit'.",
                Literals.LOAD__DURATION);
        refuse(
                given.test(Literals.LOAD__SWEEP),
                "follows from the rate of the 'sweep'. Remove it; one repeat is one pass.",
                Literals.LOAD__DURATION);
        String start = load.getStart();
        refuse(
                start != null && !List.of("rest", "periodic").contains(start),
                "must be rest or periodic, not '" + start + "'.",
                Literals.LOAD__START);
        Double substeps = load.getSubsteps();
        refuse(
                substeps != null && !isCount(substeps, MOST_SUBSTEPS),
                "must be a whole number from 1 to " + MOST_SUBSTEPS + ".",
                Literals.LOAD__SUBSTEPS);
    }

    void excitation(Excitation input) {
        boolean modal = given.test(Literals.EXCITATION__BASE) || given.test(Literals.EXCITATION__FORCE);
        rules.exactlyOne(
                input,
                modal
                        ? List.of(Literals.EXCITATION__BASE, Literals.EXCITATION__FORCE, Literals.EXCITATION__HARMONIC)
                        : List.of(
                                Literals.EXCITATION__BASE,
                                Literals.EXCITATION__FORCE,
                                Literals.EXCITATION__HARMONIC,
                                Literals.EXCITATION__LOAD_CASE));
        String base = input.getBase();
        refuse(
                base != null && !base.matches("(?i)[xyz]"),
                "must be x, y or z, not '" + base + "'. For the opposite direction, add scale: -1.",
                Literals.EXCITATION__BASE);
        refuse(
                !given.test(Literals.EXCITATION__FORCE),
                "goes with a 'force'. Give its direction, or remove it.",
                Literals.EXCITATION__NODE);
        refuse(
                !given.test(Literals.EXCITATION__LOAD_CASE) && !given.test(Literals.EXCITATION__HARMONIC),
                "goes with a 'case' or with 'harmonic'. Remove it.",
                Literals.EXCITATION__PER);
        refuse(
                input.getScale() == 0,
                "is 0, so this input does nothing. Remove the input.",
                Literals.EXCITATION__SCALE);
        refuse(!given.test(Literals.EXCITATION__PSD), "goes with a 'psd'. Remove it.", Literals.EXCITATION__JOIN);
        if (Literals.LOAD__SINES.equals(input.eContainingFeature())) {
            sine(input);
            return;
        }
        refuse(
                true,
                "goes with 'sines'. Remove it.",
                Literals.EXCITATION__AMPLITUDE,
                Literals.EXCITATION__PROFILE,
                Literals.EXCITATION__FREQUENCY,
                Literals.EXCITATION__PHASE);
        if (Literals.LOAD__RANDOM.equals(input.eContainingFeature())) {
            rules.exactlyOne(input, List.of(Literals.EXCITATION__PSD, Literals.EXCITATION__SIGNAL));
        } else {
            rules.exactlyOne(input, List.of(Literals.EXCITATION__SIGNAL));
            refuse(
                    true,
                    "does not go with 'transient', which takes a signal through modes or static cases.",
                    Literals.EXCITATION__PSD,
                    Literals.EXCITATION__HARMONIC);
        }
    }

    private void sine(Excitation input) {
        boolean swept = input.eContainer() instanceof Load load && load.getSweep() != null;
        refuse(
                true,
                "does not go with 'sines', which take an 'amplitude'.",
                Literals.EXCITATION__PSD,
                Literals.EXCITATION__SIGNAL);
        refuse(
                !given.test(Literals.EXCITATION__PROFILE),
                "goes with a 'profile'. Remove it.",
                Literals.EXCITATION__COLUMN,
                Literals.EXCITATION__OPTIONS);
        rules.exactlyOne(input, List.of(Literals.EXCITATION__AMPLITUDE, Literals.EXCITATION__PROFILE));
        rules.positive(input, Literals.EXCITATION__FREQUENCY);
        refuse(swept, "is set by the load's 'sweep'. Remove one of the two.", Literals.EXCITATION__FREQUENCY);
        if (!swept && !given.test(Literals.EXCITATION__FREQUENCY)) {
            report.add(Literals.EXCITATION__FREQUENCY, "this sine needs a 'frequency', or its load needs a 'sweep'.");
        }
    }

    void correlation(Correlation pair) {
        List<EObject> siblings =
                pair.eContainer() instanceof Load load ? List.copyOf(load.getCorrelations()) : List.of();
        int count = pair.eContainer() instanceof Load load ? load.getRandom().size() : 0;
        Set<Double> inputs = Set.copyOf(pair.getInputs());
        if (pair.getInputs().size() != 2
                || inputs.size() != 2
                || !inputs.stream().allMatch(input -> isCount(input, count))) {
            report.add(
                    Literals.CORRELATION__INPUTS,
                    "'inputs' takes the numbers of two of the " + count + " random inputs, such as [1, 2].");
        }
        refuse(
                siblings.stream()
                        .takeWhile(other -> !other.equals(pair))
                        .anyMatch(other -> inputs.equals(Set.copyOf(((Correlation) other).getInputs()))),
                "names a pair that has a correlation already. Keep one of them.",
                Literals.CORRELATION__INPUTS);
        rules.exactlyOne(pair, List.of(Literals.CORRELATION__COHERENCE, Literals.CORRELATION__TABLE));
        refuse(
                given.test(Literals.CORRELATION__TABLE),
                "comes from the 'table'. Remove it.",
                Literals.CORRELATION__PHASE);
        Double coherence = pair.getCoherence();
        refuse(
                coherence != null && (coherence < 0 || coherence > 1),
                "must lie from 0 to 1. Inputs that are opposed have 1, with phase: 180.",
                Literals.CORRELATION__COHERENCE);
    }

    void sweep(Sweep sweep) {
        Literals.SWEEP.getEAllAttributes().forEach(attribute -> rules.positive(sweep, attribute));
        rules.exactlyOne(sweep, List.of(Literals.SWEEP__OCTAVES_PER_MINUTE, Literals.SWEEP__HERTZ_PER_SECOND));
        refuse(
                Objects.equals(sweep.getFrom(), sweep.getTo()),
                "equals 'from'. For a dwell, give the sine a 'frequency' and the load a 'duration'.",
                Literals.SWEEP__TO);
    }

    private static boolean isCount(double value, int most) {
        return value >= 1 && value <= most && value == Math.rint(value);
    }

    private void refuse(boolean wrong, String reason, EStructuralFeature... keys) {
        Stream.of(keys)
                .filter(key -> wrong && given.test(key))
                .forEach(key -> report.add(key, "'" + Keys.of(key) + "' " + reason));
    }
}
