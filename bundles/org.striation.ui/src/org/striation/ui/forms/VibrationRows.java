package org.striation.ui.forms;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.widgets.Composite;
import org.striation.model.Excitation;
import org.striation.model.Load;
import org.striation.model.ModelFactory;
import org.striation.model.ModelPackage.Literals;
import org.striation.ui.widgets.Controls;

/** The fields of a random, sine or transient load. */
final class VibrationRows {
    /** In the order in which they are shown. */
    static final List<EStructuralFeature> KEYS = List.of(
            Literals.LOAD__DURATION,
            Literals.LOAD__START,
            Literals.LOAD__SUBSTEPS,
            Literals.LOAD__RANDOM,
            Literals.LOAD__CORRELATIONS,
            Literals.LOAD__SINES,
            Literals.LOAD__SWEEP,
            Literals.LOAD__TRANSIENT);

    private static final List<Place> PLACES = List.of(
            new Place("Base motion", "z", List.of(Literals.EXCITATION__BASE, Literals.EXCITATION__LOAD_CASE)),
            new Place(
                    "Force",
                    "z",
                    List.of(Literals.EXCITATION__FORCE, Literals.EXCITATION__NODE, Literals.EXCITATION__LOAD_CASE)),
            new Place("Harmonic solution", "all", List.of(Literals.EXCITATION__HARMONIC)),
            new Place("Static case", "1", List.of(Literals.EXCITATION__LOAD_CASE)));

    private static final Map<EStructuralFeature, List<EAttribute>> SOURCES = Map.of(
            Literals.LOAD__RANDOM,
            List.of(
                    Literals.EXCITATION__PSD,
                    Literals.EXCITATION__SIGNAL,
                    Literals.EXCITATION__COLUMN,
                    Literals.EXCITATION__JOIN),
            Literals.LOAD__SINES,
            List.of(
                    Literals.EXCITATION__AMPLITUDE,
                    Literals.EXCITATION__PROFILE,
                    Literals.EXCITATION__FREQUENCY,
                    Literals.EXCITATION__PHASE),
            Literals.LOAD__TRANSIENT,
            List.of(Literals.EXCITATION__SIGNAL, Literals.EXCITATION__COLUMN));

    private static final Set<EAttribute> FILES =
            Set.of(Literals.EXCITATION__PSD, Literals.EXCITATION__SIGNAL, Literals.EXCITATION__PROFILE);

    /** What an input acts through, with the start value of its first key. */
    private record Place(String name, String start, List<EAttribute> keys) {}

    private VibrationRows() {}

    /** Shows those of the keys that are named. */
    static void fill(Form form, Load load, List<String> shown) {
        KEYS.stream().filter(key -> shown.contains(key.getName())).forEach(key -> {
            if (key.equals(Literals.LOAD__START)) {
                form.choiceRow(form.grid(), Slot.of(load, Literals.LOAD__START), List.of("periodic"), "rest");
            } else if (key instanceof EAttribute attribute) {
                form.textRow(form.grid(), Slot.of(load, attribute), "");
            } else if (key.equals(Literals.LOAD__SWEEP)) {
                Composite grid = form.section("Sweep");
                Literals.SWEEP
                        .getEAllAttributes()
                        .forEach(each -> form.textRow(grid, Slot.inside(load, Literals.LOAD__SWEEP, each), ""));
            } else if (key.equals(Literals.LOAD__CORRELATIONS)) {
                correlations(form, load);
            } else {
                inputs(form, load, key);
            }
        });
    }

    /** Gives a load its first input, if this key takes inputs. */
    static void start(Load load, String key) {
        SOURCES.keySet().stream()
                .filter(list -> list.getName().equals(key))
                .forEach(list -> inputsOf(load, list).add(fresh()));
    }

    private static List<Excitation> inputsOf(Load load, EStructuralFeature key) {
        if (key.equals(Literals.LOAD__RANDOM)) {
            return load.getRandom();
        }
        return key.equals(Literals.LOAD__SINES) ? load.getSines() : load.getTransient();
    }

    private static Excitation fresh() {
        Excitation input = ModelFactory.eINSTANCE.createExcitation();
        input.setBase(PLACES.getFirst().start());
        return input;
    }

    private static void inputs(Form form, Load load, EStructuralFeature key) {
        boolean sines = key.equals(Literals.LOAD__SINES);
        form.heading(sines ? "Sines" : "Inputs");
        form.table(
                inputsOf(load, key),
                sines ? "sine" : "input",
                List.of(""),
                (row, input) -> {
                    Composite grid = Controls.row(row, 3);
                    Controls.stretch(grid);
                    input(form, grid, input, Objects.requireNonNull(SOURCES.get(key)));
                },
                VibrationRows::fresh);
    }

    private static void input(Form form, Composite grid, Excitation input, List<EAttribute> sources) {
        // While its first key is being retyped an input has no place, and keeps the one that it had.
        Place shown = placeOf(input).orElse(PLACES.getFirst());
        Supplier<String> name = () -> placeOf(input).orElse(shown).name();
        form.dependOn(name::get);
        form.choiceRow(
                grid,
                Slot.choice("Acts as", name, chosen -> move(input, chosen)),
                PLACES.stream().map(Place::name).toList(),
                "");
        List<EAttribute> given = Literals.EXCITATION.getEAllAttributes().stream()
                .filter(input::eIsSet)
                .toList();
        Stream.of(shown.keys(), List.of(Literals.EXCITATION__PER), sources, List.of(Literals.EXCITATION__SCALE), given)
                .flatMap(List::stream)
                .distinct()
                .forEach(key -> {
                    Slot slot = Slot.of(input, key);
                    if (FILES.contains(key)) {
                        form.row(
                                grid,
                                key.equals(Literals.EXCITATION__PSD) ? slot.labelled("Spectrum (PSD)") : slot,
                                () -> form.file(grid, slot));
                    } else if (key.equals(Literals.EXCITATION__JOIN)) {
                        form.choiceRow(grid, slot, List.of("log-log", "linear"), "auto");
                    } else {
                        form.textRow(grid, slot, "");
                    }
                });
    }

    private static Optional<Place> placeOf(Excitation input) {
        return PLACES.stream()
                .filter(place -> input.eIsSet(place.keys().getFirst()))
                .findFirst();
    }

    private static void move(Excitation input, String name) {
        PLACES.forEach(place -> place.keys().forEach(input::eUnset));
        PLACES.stream()
                .filter(place -> place.name().equals(name))
                .forEach(place -> input.eSet(place.keys().getFirst(), place.start()));
    }

    private static void correlations(Form form, Load load) {
        form.heading("Correlations");
        form.table(
                load.getCorrelations(),
                "correlation",
                List.of("Inputs", "Coherence", "Phase (degrees)", "Or a table"),
                (row, pair) -> {
                    form.text(row, Slot.of(pair, Literals.CORRELATION__INPUTS), Form.NUMBER, "1, 2");
                    form.text(row, Slot.of(pair, Literals.CORRELATION__COHERENCE), Form.NUMBER, "0 to 1");
                    form.text(row, Slot.of(pair, Literals.CORRELATION__PHASE), Form.NUMBER, "0");
                    Controls.stretch(form.file(row, Slot.of(pair, Literals.CORRELATION__TABLE)));
                },
                ModelFactory.eINSTANCE::createCorrelation);
    }
}
