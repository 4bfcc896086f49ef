package org.striation.ui.forms;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.striation.engine.service.Catalog;
import org.striation.engine.service.ComponentFacts;
import org.striation.model.Component;
import org.striation.model.Exclusion;
import org.striation.model.ModelFactory;
import org.striation.model.ModelPackage.Literals;
import org.striation.model.NodeSet;
import org.striation.model.Specimen;
import org.striation.ui.session.Edits;
import org.striation.ui.widgets.Background;
import org.striation.ui.widgets.Controls;
import org.striation.ui.widgets.Dialogs;
import org.striation.ui.widgets.Words;

/** A component: its results or specimen, material, units, sets and regions. */
final class ComponentForm {
    private static final String FILES = "Results of a solver";
    private static final String SPECIMEN = "Standard specimen";
    private static final String AS_IN_FILE = "as the file says";

    private final Form form;
    private final Component component;
    private final Catalog catalog;
    private final List<Combo> setChoices = new ArrayList<>();

    private ComponentForm(Form form, Component component, Catalog catalog) {
        this.form = form;
        this.component = component;
        this.catalog = catalog;
    }

    static void fill(Form form, Component component, Catalog catalog) {
        var filler = new ComponentForm(form, component, catalog);
        filler.general();
        form.dependOn(() -> Optional.ofNullable(component.getSpecimen()));
        if (component.getSpecimen() == null) {
            filler.results();
        } else {
            filler.specimen(component.getSpecimen());
        }
    }

    private void general() {
        Composite grid = form.grid();
        form.textRow(grid, Slot.of(component, Literals.COMPONENT__NAME), "");
        Slot material = materialSlot(component, Literals.COMPONENT__MATERIAL);
        offerDatabase(form.choiceRow(grid, material, form.names(Literals.COMPONENT__MATERIAL), ""));
        Slot source = Slot.choice("Stresses from", () -> component.getSpecimen() == null ? FILES : SPECIMEN, kind -> {
            component.getResults().clear();
            component.setSpecimen(SPECIMEN.equals(kind) ? ModelFactory.eINSTANCE.createSpecimen() : null);
            if (SPECIMEN.equals(kind)) {
                component.getSpecimen().setShape("round");
                component.setUnits(null);
            }
        });
        form.choiceRow(grid, source, List.of(FILES, SPECIMEN), "");
    }

    private Slot materialSlot(EObject owner, EReference reference) {
        return Slot.link(
                owner,
                reference,
                name -> Optional.of(Edits.material(form.session().project(), name)));
    }

    private void offerDatabase(Combo combo) {
        Path folder = form.session().folder();
        new Background(combo)
                .run(
                        () -> catalog.materialNames(folder),
                        names -> names.stream()
                                .filter(name -> combo.indexOf(name) < 0)
                                .forEach(combo::add),
                        _ -> {});
    }

    private void specimen(Specimen specimen) {
        Composite grid = form.section("Specimen");
        form.choiceRow(grid, Slot.of(specimen, Literals.SPECIMEN__SHAPE), List.of("round", "tube", "square"), "");
        form.textRow(grid, Slot.of(specimen, Literals.SPECIMEN__SIZE), "10");
        form.textRow(grid, Slot.of(specimen, Literals.SPECIMEN__BORE), "");
        setChoices.add(
                form.choiceRow(grid, Slot.of(component, Literals.COMPONENT__LOCATIONS), List.of("surface"), "all"));
        sampling();
        describe(Controls.note(form.body(), ""));
    }

    private void results() {
        form.heading("Results");
        List<String> files = component.getResults();
        form.dependOn(() -> Math.max(1, files.size()));
        for (int i = 0; i < Math.max(1, files.size()); i++) {
            form.file(form.body(), fileSlot(files, i));
        }
        Label facts = Controls.note(form.body(), "");
        Controls.link(
                form.body(),
                "add",
                "Add a file with further load cases",
                () -> Dialogs.open("Result file", form.session().folder())
                        .ifPresent(file -> form.session()
                                .edit("Add file", () -> files.add(form.session().relative(file)))));
        Composite grid = form.grid();
        Slot locations = Slot.of(component, Literals.COMPONENT__LOCATIONS);
        setChoices.add(form.choiceRow(grid, locations, List.of("surface"), "all"));
        form.choiceRow(
                grid,
                Slot.of(component, Literals.COMPONENT__BEHAVIOUR),
                List.of("elastic", "elastic-plastic"),
                AS_IN_FILE);
        form.textRow(grid, Slot.of(component, Literals.COMPONENT__DECK), "named like the results");
        Composite units = form.section("Units of the file");
        unit(units, Literals.UNITS__STRESS, "MPa", "Pa", "kPa", "GPa", "psi", "ksi");
        unit(units, Literals.UNITS__LENGTH, "mm", "m", "cm", "in");
        unit(units, Literals.UNITS__STRAIN, "1", "%", "microstrain");
        ModesRows.fill(form, component);
        WeldRows.fill(form, component);
        sampling();
        sets();
        form.heading("Options of the reader");
        form.settings(component.getOptions(), "option");
        describe(facts);
    }

    /** Clearing a path removes the file. */
    private static Slot fileSlot(List<String> files, int index) {
        return Slot.choice("Result file", () -> index < files.size() ? files.get(index) : "", path -> {
            if (index < files.size()) {
                files.remove(index);
            }
            if (!path.isEmpty()) {
                files.add(Math.min(index, files.size()), path);
            }
        });
    }

    private void unit(Composite grid, EAttribute attribute, String... units) {
        form.choiceRow(grid, Slot.inside(component, Literals.COMPONENT__UNITS, attribute), List.of(units), "default");
    }

    private void sampling() {
        StepRows.sampler(form, component, Literals.COMPONENT__SAMPLER, "none", catalog);
        exclusions();
    }

    private void exclusions() {
        form.heading("Left out of the verdict");
        form.table(
                component.getExclude(),
                "exclusion",
                List.of("Shape", "Numbers (mm) or set", "Within (mm)", "Why"),
                (row, exclusion) -> ExclusionRow.fill(form, row, exclusion),
                () -> {
                    Exclusion exclusion = ModelFactory.eINSTANCE.createExclusion();
                    exclusion.getSphere().addAll(List.of(0.0, 0.0, 0.0, 0.0));
                    return exclusion;
                });
    }

    private void sets() {
        form.heading("Sets of nodes");
        form.table(
                component.getSets(),
                "set",
                List.of("Name", "Nodes", "Box"),
                (row, set) -> {
                    form.text(row, Slot.of(set, Literals.NODE_SET__NAME), Form.SHORT, "");
                    Controls.stretch(form.text(row, Slot.of(set, Literals.NODE_SET__NODES), Form.LONG, "1-100, 205"));
                    Controls.stretch(form.text(
                            row,
                            Slot.of(set, Literals.NODE_SET__BOX),
                            Form.LONG,
                            "xmin, ymin, zmin, xmax, ymax, zmax"));
                },
                () -> {
                    NodeSet set = ModelFactory.eINSTANCE.createNodeSet();
                    set.setName(Words.freeName("set", setNames()));
                    return set;
                });
        form.heading("Regions of another material");
        form.table(
                component.getRegions(),
                "region",
                List.of("Set", "Material"),
                (row, region) -> {
                    setChoices.add(form.choice(row, Slot.of(region, Literals.REGION__SET), Form.SHORT, List.of(), ""));
                    Slot material = materialSlot(region, Literals.REGION__MATERIAL);
                    offerDatabase(form.choice(row, material, Form.LONG, form.names(Literals.REGION__MATERIAL), ""));
                },
                ModelFactory.eINSTANCE::createRegion);
        setChoices.forEach(combo -> combo.addListener(SWT.FocusIn, _ -> offerSets(setNames())));
        offerSets(setNames());
    }

    private List<String> setNames() {
        return component.getSets().stream().map(Edits::name).toList();
    }

    private void offerSets(List<String> names) {
        setChoices.forEach(
                combo -> names.stream().filter(name -> combo.indexOf(name) < 0).forEach(combo::add));
    }

    private void describe(Label label) {
        var reading = new Background(label);
        Consumer<String> say = text -> {
            label.setText(Controls.plain(text));
            form.reflow();
        };
        form.follow(() -> ComponentFacts.Origin.of(component, form.session().folder()), source -> {
            say.accept("Reading…");
            reading.runLater(
                    Background.TYPING_PAUSE,
                    () -> catalog.facts(source),
                    facts -> {
                        say.accept(facts.summary());
                        offerSets(facts.sets());
                    },
                    cause -> say.accept(Words.sentence(cause)));
        });
    }
}
