package org.striation.engine.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.striation.api.InputException;
import org.striation.api.Numbers;
import org.striation.api.criterion.Flag;
import org.striation.engine.input.ResultModes.Solved;
import org.striation.model.Modes;
import org.striation.toolkit.NumberRanges;

/** The modes that a component's {@code modes} key chooses among those that were solved, and their damping. */
final class ModeChoice {
    /** Metal structures stay far below this share of critical damping. */
    private static final double HIGH_DAMPING = 0.2;

    private final Modes key;
    private final List<Solved> all;
    private final List<Solved> used;

    /** @param all in the order of their numbers; at least one */
    ModeChoice(Modes key, List<Solved> all) {
        this.key = key;
        this.all = all;
        used = Places.at(key, "use", this::choose);
        int given = key.getDamping().size();
        if (given > 1 && given != used.size() && given != all.size()) {
            throw Places.error(
                    key,
                    "damping",
                    "there are " + given + " values of damping for " + used.size()
                            + " modes; give one for all, or one for each");
        }
    }

    private List<Solved> choose() {
        String text = Places.text(key.getUse());
        List<Solved> chosen = text.isEmpty() ? all : listed(NumberRanges.parse(text));
        // A slow mode that the user has asked for by number may be that of a soft mounting.
        List<Solved> rigid = ResultModes.rigid(all);
        if (chosen.stream().anyMatch(mode -> text.isEmpty() ? rigid.contains(mode) : mode.isStill())) {
            List<Solved> elastic = new ArrayList<>(all);
            elastic.removeAll(rigid);
            throw new InputException("the model is not held: it moves as a rigid body in mode " + numbers(rigid)
                    + ", at up to " + Numbers.show(rigid.getLast().frequency()) + " Hz. Hold it and solve again"
                    + (elastic.isEmpty()
                            ? ""
                            : ", or, for forces on a free body, write modes: {use: "
                                    + elastic.getFirst().number() + "-"
                                    + elastic.getLast().number() + "}"));
        }
        if (text.isEmpty() && all.getLast().number() != all.size()) {
            throw new InputException(
                    "the results have stresses only for mode " + numbers(all) + ", so a resonance may be"
                            + " missing; have the solver write all modes from the first, or confirm these under modes: {use: ...}");
        }
        return chosen;
    }

    private List<Solved> listed(List<int[]> ranges) {
        for (int[] range : ranges) {
            if (all.stream().filter(mode -> holds(range, mode)).count() <= range[1] - range[0]) {
                throw new InputException(
                        "the results lack a mode that 'use' names; they have stresses for mode " + numbers(all));
            }
        }
        return all.stream()
                .filter(mode -> ranges.stream().anyMatch(range -> holds(range, mode)))
                .toList();
    }

    private static boolean holds(int[] range, Solved mode) {
        return mode.number() >= range[0] && mode.number() <= range[1];
    }

    /** Such as "1-8" or "1, 3". */
    static String numbers(List<Solved> modes) {
        int[] numbers = modes.stream().mapToInt(Solved::number).sorted().toArray();
        int last = numbers.length - 1;
        return last > 0 && numbers[last] - numbers[0] == last
                ? numbers[0] + "-" + numbers[last]
                : IntStream.of(numbers).mapToObj(String::valueOf).collect(Collectors.joining(", "));
    }

    List<Solved> used() {
        return used;
    }

    /** The rigid-body modes that are left out. */
    List<Solved> free() {
        return ResultModes.rigid(all).stream()
                .filter(mode -> !used.contains(mode))
                .toList();
    }

    double damping(Solved mode) {
        List<Double> given = key.getDamping();
        if (given.isEmpty()) {
            double omega = 2 * Math.PI * mode.frequency();
            return key.getRayleigh().getFirst() / (2 * omega)
                    + key.getRayleigh().getLast() * omega / 2;
        }
        return given.get(given.size() == 1 ? 0 : (given.size() == used.size() ? used : all).indexOf(mode));
    }

    /** Rayleigh's damping grows without bound, so only that of the first mode is judged. */
    Optional<Flag> highDamping() {
        boolean rayleigh = key.getDamping().isEmpty();
        return used.stream()
                .limit(rayleigh ? 1 : used.size())
                .filter(mode -> damping(mode) > HIGH_DAMPING)
                .findFirst()
                .map(mode -> new Flag(
                        "high-damping",
                        "mode " + mode.number() + " has " + Numbers.show(100 * damping(mode))
                                + " % of critical damping, far more than metal structures have, which hides its resonance; "
                                + (rayleigh
                                        ? "check that rayleigh is [alpha in 1/s, beta in s]"
                                        : "write 0.005 for 0.5 %")));
    }

    /** Modes above the last that is used are for a kind of load to judge, which knows how far its input reaches. */
    Optional<Flag> gap() {
        double last = used.stream().mapToDouble(Solved::frequency).max().orElseThrow();
        List<Solved> free = free();
        List<Solved> skipped = all.stream()
                .filter(mode -> mode.frequency() <= last && !used.contains(mode) && !free.contains(mode))
                .toList();
        return skipped.isEmpty()
                ? Optional.empty()
                : Optional.of(new Flag(
                        "mode-left-out",
                        "'use' leaves out mode " + numbers(skipped) + ", from "
                                + Numbers.show(skipped.getFirst().frequency())
                                + " Hz, whose resonance is then missing; use all modes from the first"));
    }
}
