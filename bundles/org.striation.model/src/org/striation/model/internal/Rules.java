package org.striation.model.internal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.striation.api.Numbers;
import org.striation.model.Analysis;
import org.striation.model.Block;
import org.striation.model.Channel;
import org.striation.model.Component;
import org.striation.model.Correlation;
import org.striation.model.Event;
import org.striation.model.Excitation;
import org.striation.model.Exclusion;
import org.striation.model.Load;
import org.striation.model.Material;
import org.striation.model.ModelPackage.Literals;
import org.striation.model.Modes;
import org.striation.model.NodeSet;
import org.striation.model.Requirement;
import org.striation.model.Setting;
import org.striation.model.Sine;
import org.striation.model.Specimen;
import org.striation.model.Sweep;

/** What must hold between the values of a project, as far as it shows without opening another file. */
final class Rules {
    private static final Pattern BAD_FILE_NAME =
            Pattern.compile("(?is).*[/\\\\:*?\"<>|\\p{Cntrl}].*|[. ].*|.*[. ]|(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");
    private static final int LONGEST_FILE_NAME_BYTES = 200;
    private static final int BOX_VALUES = 6;
    private static final int AXES = 3;

    private final Report report;
    private final Predicate<EStructuralFeature> given;

    /** Takes a fault of the object being checked. */
    interface Report {
        void add(EStructuralFeature feature, String message);
    }

    /** {@code given} also holds for a value that is in the file but could not be read. */
    Rules(Report report, Predicate<EStructuralFeature> given) {
        this.report = report;
        this.given = given;
    }

    void check(EObject object) {
        unique(object);
        switch (object) {
            case Setting setting -> setting(setting);
            case Component component -> component(component);
            case Specimen specimen -> specimen(specimen);
            case NodeSet set -> nodeSet(set);
            case Exclusion exclusion -> exclusion(exclusion);
            case Modes modes -> new ModesRules(report).check(modes);
            case Load load -> load(load);
            case Channel channel -> channel(channel);
            case Sine sine -> positive(sine, Literals.SINE__FREQUENCY);
            case Event event -> event(event);
            case Block block -> block(block);
            case Excitation input -> new VibrationRules(this, report, given).excitation(input);
            case Correlation pair -> new VibrationRules(this, report, given).correlation(pair);
            case Sweep sweep -> new VibrationRules(this, report, given).sweep(sweep);
            case Analysis analysis -> analysis(analysis);
            default -> requirement(object);
        }
    }

    private void unique(EObject object) {
        String name = Keys.name(object);
        EObject parent = object.eContainer();
        if (name.isEmpty() || parent == null) {
            return;
        }
        boolean fileName = object instanceof Analysis;
        Keys.children(parent, object.eContainingFeature()).stream()
                .takeWhile(other -> !other.equals(object))
                .filter(other -> fileName ? name.equalsIgnoreCase(Keys.name(other)) : name.equals(Keys.name(other)))
                .findFirst()
                .ifPresent(other -> report.add(
                        object.eClass().getEAllAttributes().getFirst(),
                        "the name '" + name + "' is taken by another " + Keys.kind(other.eClass())
                                + (fileName ? " (letter case does not count)" : "") + ". Rename one of the two."));
    }

    private void setting(Setting setting) {
        String value = Objects.toString(setting.getValue(), "");
        if (setting.eContainer() instanceof Material && value.matches("[-+]?\\d+,\\d+")
                || value.matches("(?i)\\.?nan")) {
            report.add(
                    Literals.SETTING__VALUE,
                    "'" + setting.getKey() + "' must be a finite number with a decimal point, not '" + value + "'.");
        }
    }

    private void component(Component component) {
        exactlyOne(component, List.of(Literals.COMPONENT__RESULTS, Literals.COMPONENT__SPECIMEN));
    }

    private void specimen(Specimen specimen) {
        positive(specimen, Literals.SPECIMEN__SIZE);
        Double bore = specimen.getBore();
        Double size = specimen.getSize();
        if (bore == null) {
            return;
        }
        if (!"tube".equals(specimen.getShape())) {
            report.add(Literals.SPECIMEN__BORE, "only a tube has a 'bore'. Remove it, or write 'shape: tube'.");
        } else if (bore <= 0 || size != null && bore >= size) {
            report.add(Literals.SPECIMEN__BORE, "'bore' must lie between 0 and 'size', the outer diameter.");
        }
    }

    private void nodeSet(NodeSet set) {
        if (!given.test(Literals.NODE_SET__NODES) && !given.test(Literals.NODE_SET__BOX)) {
            report.add(Literals.NODE_SET__NAME, "this set is empty. Give 'nodes' or 'box'.");
        }
        box(set.getBox(), Literals.NODE_SET__BOX);
    }

    private void exclusion(Exclusion exclusion) {
        exactlyOne(
                exclusion,
                List.of(
                        Literals.EXCLUSION__SPHERE,
                        Literals.EXCLUSION__CYLINDER,
                        Literals.EXCLUSION__BOX,
                        Literals.EXCLUSION__SET));
        box(exclusion.getBox(), Literals.EXCLUSION__BOX);
        positive(exclusion, Literals.EXCLUSION__WITHIN);
        new ExclusionRules(report, given).check(exclusion);
    }

    private void box(List<Double> box, EAttribute attribute) {
        boolean ordered = box.size() == BOX_VALUES
                && IntStream.range(0, AXES).allMatch(axis -> box.get(axis) <= box.get(axis + AXES));
        if (!box.isEmpty() && !ordered) {
            report.add(
                    attribute,
                    "'box' takes six numbers, each minimum no greater than its maximum: xmin, ymin, zmin, xmax, ymax, zmax.");
        }
    }

    private void load(Load load) {
        if (given.test(Literals.LOAD__KIND)) {
            // The kind says which of the other keys it reads.
            exactlyOne(load, List.of(Literals.LOAD__KIND, Literals.LOAD__EVENTS));
        } else {
            exactlyOne(load, List.of(VibrationRules.leadingKey(given), Literals.LOAD__STEPS, Literals.LOAD__EVENTS));
        }
        new VibrationRules(this, report, given).load(load);
        positive(load, Literals.LOAD__LENGTH);
        if (given.test(Literals.LOAD__BLOCKS)
                && !given.test(Literals.LOAD__CHANNELS)
                && !given.test(Literals.LOAD__KIND)) {
            report.add(Literals.LOAD__BLOCKS, "'blocks' drive 'channels'. Add a channel such as {case: 1}.");
        }
        if (given.test(Literals.LOAD__LENGTH) && !given.test(Literals.LOAD__UNIT)) {
            report.add(Literals.LOAD__LENGTH, "'length' needs a 'unit', such as km or h.");
        } else if (given.test(Literals.LOAD__UNIT) && !given.test(Literals.LOAD__LENGTH)) {
            report.add(Literals.LOAD__UNIT, "'unit' needs a 'length': what one repeat of the load is worth.");
        }
    }

    private void channel(Channel channel) {
        List<EStructuralFeature> sources =
                List.of(Literals.CHANNEL__SIGNAL, Literals.CHANNEL__CONSTANT, Literals.CHANNEL__SINE);
        boolean inSpectrum =
                channel.eContainer() instanceof Load load && !load.getBlocks().isEmpty();
        boolean mapped = !inSpectrum
                && given.test(Literals.CHANNEL__COLUMN)
                && sources.stream().noneMatch(given);
        if (inSpectrum) {
            Stream.concat(sources.stream(), Stream.of(Literals.CHANNEL__OFFSET))
                    .filter(given)
                    .filter(feature ->
                            !feature.equals(Literals.CHANNEL__CONSTANT) || !given.test(Literals.CHANNEL__HELD))
                    .forEach(feature -> report.add(
                            feature,
                            "with 'blocks', a channel has only 'case' and 'scale'. Remove '" + Keys.of(feature)
                                    + "'. A preload is a channel with 'constant' and 'held: true'."));
        } else if (!mapped) {
            exactlyOne(channel, sources);
        }
        if (!given.test(Literals.CHANNEL__SIGNAL) && !mapped) {
            Stream.of(Literals.CHANNEL__COLUMN, Literals.CHANNEL__OPTIONS)
                    .filter(given)
                    .forEach(feature -> report.add(
                            feature, "'" + Keys.of(feature) + "' goes with a 'signal'. Give one, or remove it."));
        }
        String loadCase = channel.getLoadCase();
        if (loadCase != null && loadCase.matches("0+|-\\d+")) {
            report.add(Literals.CHANNEL__LOAD_CASE, "'case' counts from 1, so there is no case " + loadCase + ".");
        }
    }

    private void event(Event event) {
        positive(event, Literals.EVENT__REPEATS);
        Load used = event.getLoad();
        if (used != null && isChannelMap(used) != given.test(Literals.EVENT__SIGNAL)) {
            report.add(
                    isChannelMap(used) ? Literals.EVENT__LOAD : Literals.EVENT__SIGNAL,
                    isChannelMap(used)
                            ? "the load '" + used.getName()
                                    + "' names columns without a file. Give this event a 'signal'."
                            : "no channel of the load '" + used.getName() + "' would read this 'signal'. Remove it, or"
                                    + " give that load channels with a 'column' and no 'signal' of their own.");
        }
        Set<Load> reached = new HashSet<>();
        Deque<Event> open = new ArrayDeque<>(List.of(event));
        while (!open.isEmpty()) {
            Load next = open.pop().getLoad();
            if (next != null && reached.add(next)) {
                open.addAll(next.getEvents());
            }
        }
        if (event.eContainer() instanceof Load own && reached.contains(own)) {
            report.add(
                    Literals.EVENT__LOAD,
                    "through this event the load '" + own.getName()
                            + "' contains itself. Remove it or choose another 'load'.");
        }
    }

    /** Whether some channels name only a column, and wait for an event to name the file. */
    private static boolean isChannelMap(Load load) {
        return load.getBlocks().isEmpty()
                && load.getChannels().stream()
                        .anyMatch(channel -> channel.getColumn() != null
                                && channel.getSignal() == null
                                && channel.getSine() == null
                                && channel.getConstant() == null);
    }

    private void block(Block block) {
        positive(block, Literals.BLOCK__CYCLES);
        if (block.getAmplitude() < 0) {
            report.add(Literals.BLOCK__AMPLITUDE, "'amplitude' is half a range and cannot be negative.");
        }
    }

    private void analysis(Analysis analysis) {
        Load load = analysis.getLoad();
        if (load != null && isChannelMap(load)) {
            report.add(
                    Literals.ANALYSIS__LOAD,
                    "the load '" + load.getName()
                            + "' names columns without a file. Give its channels a 'signal', or use"
                            + " it in another load, as in events: [{load: " + load.getName() + ", signal: FILE}].");
        }
        String name = Keys.name(analysis);
        if (BAD_FILE_NAME.matcher(name).matches()
                || name.getBytes(StandardCharsets.UTF_8).length > LONGEST_FILE_NAME_BYTES) {
            report.add(
                    Literals.ANALYSIS__NAME,
                    "the analysis 'name' becomes a file name, and '" + name
                            + "' cannot be one everywhere. Keep it short, with none of / \\ : * ? \" < > | and no dot or"
                            + " space at either end.");
        }
    }

    private void requirement(EObject object) {
        if (object instanceof Requirement) {
            positive(object, Literals.REQUIREMENT__LIFE);
            positive(object, Literals.REQUIREMENT__SAFETY_FACTOR);
        }
    }

    void positive(EObject object, EAttribute attribute) {
        if (object.eGet(attribute) instanceof Double value && value <= 0) {
            report.add(
                    attribute, "'" + Keys.of(attribute) + "' must be greater than 0, not " + Numbers.show(value) + ".");
        }
    }

    void exactlyOne(EObject object, List<EStructuralFeature> features) {
        List<EStructuralFeature> found = features.stream().filter(given).toList();
        String kind = Keys.kind(object.eClass());
        if (found.isEmpty()) {
            report.add(features.getFirst(), "this " + kind + " needs one of " + keys(features, ", ") + ".");
        } else if (found.size() > 1) {
            report.add(found.getLast(), "this " + kind + " has " + keys(found, " and ") + ". Keep one of them.");
        }
    }

    private static String keys(List<EStructuralFeature> features, String separator) {
        return features.stream().map(feature -> "'" + Keys.of(feature) + "'").collect(Collectors.joining(separator));
    }
}
