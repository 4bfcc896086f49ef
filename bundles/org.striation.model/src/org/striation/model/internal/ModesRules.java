package org.striation.model.internal;

import java.util.List;
import org.striation.api.InputException;
import org.striation.api.Numbers;
import org.striation.model.ModelPackage.Literals;
import org.striation.model.Modes;
import org.striation.toolkit.NumberRanges;

/** What must hold for a component's {@code modes}. */
record ModesRules(Rules.Report report) {
    void check(Modes modes) {
        damping(modes.getDamping());
        List<Double> rayleigh = modes.getRayleigh();
        if (!rayleigh.isEmpty() && !modes.getDamping().isEmpty()) {
            report.add(Literals.MODES__RAYLEIGH, "'damping' and 'rayleigh' exclude each other. Remove one.");
        } else if (!rayleigh.isEmpty()
                && (rayleigh.size() != 2
                        || rayleigh.stream().anyMatch(value -> value < 0)
                        || rayleigh.stream().allMatch(value -> value == 0))) {
            report.add(
                    Literals.MODES__RAYLEIGH,
                    "'rayleigh' takes two numbers: alpha in 1/s and beta in s. Neither may be negative, and one must be above 0.");
        }
        Double mass = modes.getMass();
        if (mass != null && mass <= 0) {
            report.add(Literals.MODES__MASS, "'mass' must be above 0.");
        }
        String use = modes.getUse();
        if (use != null && !use.isBlank()) {
            try {
                NumberRanges.parse(use);
            } catch (InputException e) {
                report.add(Literals.MODES__USE, "in 'use', " + e.getMessage() + ".");
            }
        }
    }

    private void damping(List<Double> shares) {
        shares.stream()
                .filter(share -> share <= 0 || share >= 1)
                .findFirst()
                .ifPresent(share -> report.add(
                        Literals.MODES__DAMPING,
                        share <= 0
                                ? "'damping' must be above 0, since a resonance without damping has no bound."
                                : "'damping' is a share of critical damping, below 1. Write "
                                        + Numbers.show(share / 100)
                                        + " for " + Numbers.show(share) + " %, or " + Numbers.show(0.5 / share)
                                        + " for Q = " + Numbers.show(share) + "."));
    }
}
