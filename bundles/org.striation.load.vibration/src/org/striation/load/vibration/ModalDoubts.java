package org.striation.load.vibration;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.striation.api.Numbers;
import org.striation.api.criterion.Flag;
import org.striation.api.provisional.load.Mode;

/** Says where the modes and the static case of an input may not be enough for the frequencies that it holds. */
record ModalDoubts(Input input, List<Mode> modes, double[] loads, Optional<ModalTransfer.StaticCase> staticCase) {
    /** At this share of a natural frequency the response is a tenth above the static one. */
    private static final double STILL_STATIC = 0.3;

    /** Modes are commonly kept up to this many times the highest frequency of the load. */
    private static final double USUAL_REACH = 1.5;

    private static final double USUAL_MASS = 0.9;
    private static final double NOTABLE_FORCE = 0.1;
    private static final int COMPARED_MODES = 6;

    /** The modes' part of a static case may seem this many times too large or too small, as nodes are no fair sample. */
    private static final double SIZE_DOUBT = 2;

    void raise(InputPower power) {
        if (modes.isEmpty()) {
            staticAlone(power.top());
            return;
        }
        DoubleSummaryStatistics damping =
                modes.stream().mapToDouble(mode -> 100 * mode.damping()).summaryStatistics();
        double last = modes.stream().mapToDouble(Mode::frequency).max().orElseThrow();
        note(" acts through " + modes.size() + (modes.size() == 1 ? " mode" : " modes") + " up to " + show(last)
                + " Hz, with "
                + (damping.getMin() < damping.getMax() ? show(damping.getMin()) + " to " : "") + show(damping.getMax())
                + " % of critical damping, and with"
                + staticCase
                        .map(known -> " case " + (known.index() + 1) + " as static correction.")
                        .orElse("out static correction."));
        double next = input.context().naturalFrequencies().stream()
                .filter(f -> f > last)
                .findFirst()
                .orElse(last);
        if (USUAL_REACH * power.top() > next) {
            flag(
                    "beyond-last-mode",
                    input.subject() + " reaches " + show(power.top())
                            + " Hz, and the last mode that takes part lies at " + show(last)
                            + " Hz, so the next may resonate; solve for and use the modes up to "
                            + show(USUAL_REACH * power.top()) + " Hz");
        }
        staticCase.ifPresentOrElse(
                this::compareWithModes,
                () -> input.baseAxis().ifPresentOrElse(axis -> missingMass(axis, power), this::forceAlone));
    }

    private void staticAlone(double top) {
        ModalTransfer.StaticCase known = staticCase.orElseThrow();
        note(" multiplies case " + (known.index() + 1) + ", which is taken as the stress for "
                + input.text("per").orElse("one of the input's own unit") + ", without any resonance.");
        OptionalDouble first = input.context().naturalFrequencies().stream()
                .mapToDouble(Double::doubleValue)
                .filter(f -> f > 0)
                .min();
        if (first.isEmpty()) {
            input.context()
                    .warn(input.subject()
                            + " has no modes to act through; that is right only if the part has no natural"
                            + " frequency below " + show(top / STILL_STATIC) + " Hz");
        } else if (top > STILL_STATIC * first.getAsDouble()) {
            flag(
                    "resonance-ignored",
                    input.subject() + " reaches " + show(top) + " Hz, and the part has a mode at "
                            + show(first.getAsDouble())
                            + " Hz, which a static case leaves out; add 'base' or 'force' to the input");
        }
    }

    private void forceAlone() {
        flag(
                "force-uncorrected",
                input.subject() + " has no static correction, and modes alone can miss most of the stress of a force,"
                        + " even far from it; solve the force as a static case, and name it with 'case'");
    }

    /** Mass that no mode holds moves with the base. Its force there is set beside that of the modes. */
    private void missingMass(int axis, InputPower power) {
        String fix = "; solve for more modes, or add the static case of 1 g with 'case'";
        OptionalDouble known = input.context().modes().effectiveMassShare(axis);
        if (known.isEmpty()) {
            input.context()
                    .warn("the effective mass of the modes was not checked for " + input.subject()
                            + ", since the whole mass is unknown; give 'mass' under the component's modes");
            return;
        }
        double share = known.getAsDouble();
        double sum = IntStream.range(0, modes.size())
                .mapToDouble(this::effectiveMass)
                .sum();
        double modal = IntStream.range(0, modes.size())
                .mapToDouble(j ->
                        Math.pow(share * effectiveMass(j) / sum * Math.pow(ModalTransfer.omega(modes.get(j)), 2), 2)
                                * power.through(f -> ModalTransfer.receptance(modes.get(j), f)
                                        .abs()))
                .sum();
        String message = "the modes hold " + show(100 * share) + " % of the mass for " + input.subject() + fix;
        double missing = (1 - share) * Math.sqrt(power.total() / modal);
        if (sum == 0 || missing > 1) {
            flag("mass-mostly-missing", message);
        } else if (missing > NOTABLE_FORCE) {
            flag("mass-missing", message);
        } else if (share < USUAL_MASS) {
            input.context().warn(message);
        }
    }

    private double effectiveMass(int mode) {
        return loads[mode] * loads[mode] * modes.get(mode).mass();
    }

    /** The static response of the modes is a part of the static case, so a wrong sign, direction or unit shows. */
    private void compareWithModes(ModalTransfer.StaticCase known) {
        double[] whole = CaseStresses.of(input.context(), known.index());
        double[] part = new double[whole.length];
        IntStream.range(0, modes.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        j -> -effectiveMass(j) / Math.pow(modes.get(j).frequency(), 2)))
                .limit(COMPARED_MODES)
                .forEach(j -> {
                    double factor = known.per() * loads[j] / Math.pow(ModalTransfer.omega(modes.get(j)), 2);
                    double[] shape =
                            CaseStresses.of(input.context(), modes.get(j).caseIndex());
                    Arrays.setAll(part, i -> part[i] + factor * shape[i]);
                });
        double own = CaseStresses.dot(part, part);
        double size = CaseStresses.dot(whole, part) / own;
        if (own > 0 && !(size > 1 / SIZE_DOUBT && size < SIZE_DOUBT)) {
            flag(
                    "correction-doubted",
                    "case " + (known.index() + 1) + " is " + show(size) + " times what the modes imply for "
                            + input.subject()
                            + ", where 1 is expected; check that it is the right case, and give its load and sign with"
                            + " 'per'. For a base, it is the stress under a body force against that direction");
        }
    }

    private void note(String predicate) {
        input.context().note("T" + input.subject().substring(1) + predicate);
    }

    private void flag(String id, String message) {
        input.context().flag(new Flag(id, message));
    }

    static String show(double value) {
        return Numbers.show(BigDecimal.valueOf(value).round(new MathContext(4)).doubleValue());
    }
}
