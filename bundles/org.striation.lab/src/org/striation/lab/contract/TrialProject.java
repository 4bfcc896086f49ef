package org.striation.lab.contract;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.striation.api.Declaration;
import org.striation.api.io.ResultCase;
import org.striation.api.io.ResultModel;
import org.striation.api.material.MaterialData;
import org.striation.api.result.AnalysisResult;
import org.striation.api.result.ResultField;
import org.striation.engine.input.ComponentModel;
import org.striation.engine.input.InputFiles;
import org.striation.engine.input.Specimens;
import org.striation.engine.registry.Registry;
import org.striation.engine.run.BlockRunner;
import org.striation.engine.run.Plan;
import org.striation.engine.run.Planner;
import org.striation.engine.run.Summaries;
import org.striation.engine.work.Progress;
import org.striation.engine.work.Workers;
import org.striation.model.Analysis;
import org.striation.model.Channel;
import org.striation.model.Component;
import org.striation.model.Load;
import org.striation.model.Material;
import org.striation.model.ModelFactory;
import org.striation.model.NodeSet;
import org.striation.model.Project;
import org.striation.model.Setting;
import org.striation.model.Sine;
import org.striation.model.Specimen;
import org.striation.model.Weld;

/** The project in which steps are tried: a round bar in reversed bending. Each instance is a new one, free to be changed. */
final class TrialProject {
    static final String TENSION = "tension";
    static final String FIRST = "first";

    /** An analysis, a case and a set of nodes. */
    static final List<String> NAMES = List.of(FIRST, TENSION, Specimens.OUTLINE);

    static final String DESCRIPTION = "The trial component is a round specimen of 10 mm, with the cases tension,"
            + " plane-bending, plane-bending-y and torsion and the sets outline and top; a sampler may read the analysis "
            + FIRST;

    private static final String SHAPE = "round";
    private static final double SIZE = 10;
    private static final String TRIAL = "trial";
    private static final ModelFactory FACTORY = ModelFactory.eINSTANCE;

    private final Project project = FACTORY.createProject();
    private final Component component = FACTORY.createComponent();
    private final Workers workers = new Workers(1, Progress.NONE);
    private final InputFiles inputs;
    private final Planner planner;

    TrialProject(Registry registry) {
        Specimen specimen = FACTORY.createSpecimen();
        specimen.setShape(SHAPE);
        specimen.setSize(SIZE);
        component.setName(TRIAL);
        component.setSpecimen(specimen);
        project.getComponents().add(component);
        inputs = new InputFiles(registry, Path.of(""));
        planner = new Planner(inputs, workers);
    }

    /** The component's mesh and cases. */
    static ResultModel bar() {
        return Specimens.model(SHAPE, SIZE, 0);
    }

    /** Whether a text names an analysis, a set or a case, be it by its number. */
    static boolean isName(String text) {
        List<ResultCase> cases = bar().cases();
        return List.of(FIRST, Specimens.OUTLINE, Specimens.TOP).contains(text)
                || IntStream.range(0, cases.size())
                        .anyMatch(i -> cases.get(i).name().equals(text)
                                || String.valueOf(i + 1).equals(text));
    }

    static Setting setting(String key, String value) {
        Setting setting = FACTORY.createSetting();
        setting.setKey(key);
        setting.setValue(value);
        return setting;
    }

    /** A channel with a reversed sine. */
    static Channel sine(String loadCase, double amplitude) {
        Sine sine = FACTORY.createSine();
        sine.setAmplitude(amplitude);
        Channel channel = FACTORY.createChannel();
        channel.setLoadCase(loadCase);
        channel.setSine(sine);
        return channel;
    }

    /** Adds a load that has only a name. */
    Load load() {
        Load load = FACTORY.createLoad();
        load.setName(TRIAL);
        project.getLoads().add(load);
        return load;
    }

    /**
     * Adds the analysis {@link #FIRST} and its twin, and returns the twin, which is to get the step.
     *
     * @param amplitude of the bending stress at the surface, in MPa
     */
    Analysis analysis(Declaration criterion, MaterialData data, double amplitude) {
        Material material = FACTORY.createMaterial();
        material.setName(data.name());
        data.properties().entrySet().stream()
                .filter(property -> inputs.registry().properties().containsKey(property.getKey()))
                .map(property -> setting(
                        property.getKey(), String.valueOf(property.getValue().value())))
                .forEach(material.getProperties()::add);
        project.getMaterials().add(material);
        component.setMaterial(material);
        Load load = load();
        load.getChannels().add(sine("plane-bending", amplitude));
        for (String name : List.of(FIRST, TRIAL)) {
            Analysis analysis = FACTORY.createAnalysis();
            analysis.setName(name);
            analysis.setComponent(component);
            analysis.setLoad(load);
            analysis.setCriterion(criterion.id());
            project.getAnalyses().add(analysis);
        }
        return project.getAnalyses().getLast();
    }

    /** Names the line along the top of the bar as the toe of a weld. */
    void addWeld() {
        NodeSet line = FACTORY.createNodeSet();
        line.setName(TRIAL);
        line.getBox().addAll(List.of(0.0, SIZE / 2, 0.0, 0.0, SIZE / 2, SIZE));
        component.getSets().add(line);
        Weld weld = FACTORY.createWeld();
        weld.setName(TRIAL);
        weld.setSet(TRIAL);
        component.getWelds().add(weld);
    }

    ComponentModel model() {
        return new ComponentModel(component, inputs);
    }

    InputFiles inputs() {
        return inputs;
    }

    Plan plan(Analysis analysis) {
        return planner.plan(analysis);
    }

    /** The results of the analysis {@link #FIRST}, in which no step takes part. */
    ResultField first() {
        return field(project.getAnalyses().getFirst());
    }

    /** The criterion's results alone. */
    ResultField field(Analysis analysis) {
        return planner.field(plan(analysis));
    }

    /** The results with hot spots and field methods. */
    AnalysisResult result(Analysis analysis) {
        Plan plan = plan(analysis);
        return Summaries.of(plan, BlockRunner.all(plan, workers), workers);
    }
}
