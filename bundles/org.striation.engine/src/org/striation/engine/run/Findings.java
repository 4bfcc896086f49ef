package org.striation.engine.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.striation.api.QuantitySpec;
import org.striation.api.explain.Explanation;
import org.striation.api.provisional.stage.RecordedOutcome;
import org.striation.api.result.AnalysisResult;
import org.striation.api.result.AnalysisSetup;
import org.striation.api.result.MeasuredError;
import org.striation.api.result.Review;
import org.striation.api.result.Survival;
import org.striation.engine.input.Exclusions;
import org.striation.engine.work.Workers;
import org.striation.model.Project;

/** All that is said of a finished field: its checks, doubts, warnings and notes, and the tables for an audit. */
final class Findings implements Review {
    private final List<AnalysisResult.Check> checks;
    private final List<Doubt> doubts;
    private final List<String> accepted;
    private final List<String> exclusions;
    private final List<Listing> listings = new ArrayList<>();
    private final Map<String, Boolean> projectAnalyses = new LinkedHashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Map<Integer, List<MeasuredError>> errors = new ConcurrentHashMap<>();
    private final AnalysisSetup setup;
    private final Survival survival;
    private final Explanation alongToes;
    private final GatheredField field;

    Findings(
            Plan plan,
            List<ResultBlock> blocks,
            GatheredField field,
            int[] hotSpots,
            FieldMethods then,
            Workers workers) {
        this.field = field;
        survival = plan.survival();
        List<AnalysisResult.Check> stated = Requirements.checks(plan, field);
        checks = Stream.concat(stated.stream(), then.checks().stream()).toList();
        Exclusions leftOut = plan.exclusions();
        GatheredField excluded = new GatheredField(plan, blocks, leftOut::contains);
        LeftOut account = new LeftOut(leftOut, excluded, stated, plan.stations().isSampled());
        int[] unassessed = Arrays.stream(plan.nodes())
                .filter(node -> field.row(node) < 0 && !leftOut.contains(node))
                .toArray();
        double peak = blocks.stream().mapToDouble(ResultBlock::peak).max().orElse(0);

        plan.model()
                .elementFlags()
                .forEach((flag, nodes) -> Arrays.stream(nodes)
                        .map(field::row)
                        .filter(row -> row >= 0)
                        .forEach(row -> field.flagging().add(row, flag, RecordedOutcome.AS_DECLARED)));
        WeldReview welds = new WeldReview(plan, field);
        alongToes = welds.alongToes();
        UnnamedToes unnamed = new UnnamedToes(plan, welds.hasToes());
        unnamed.mark(field);
        FlagJudge judge = new FlagJudge(plan, field, checks);
        Stream.of(
                        FieldDoubts.scale(plan, peak),
                        FieldDoubts.length(plan, then),
                        FieldDoubts.gaps(plan, unassessed, workers),
                        account.doubt(field.rows(), stated)
                                .filter(_ -> !plan.stations().isSampled()),
                        welds.unassessed(),
                        SampleCheck.doubt(plan, field, stated))
                .flatMap(Optional::stream)
                .forEach(flag -> judge.raise(flag, "flagged " + flag.id() + ": " + flag.message()));
        MeshMarks marks = new MeshMarks(
                plan,
                field,
                excluded,
                IntStream.concat(Arrays.stream(hotSpots), Arrays.stream(judge.revealScreened()))
                        .distinct()
                        .toArray());
        judge.judgeRows(marks::advice);
        doubts = judge.doubts();
        accepted = judge.accepted();
        warnings.addAll(judge.warnings());
        warnings.addAll(account.realNotches(stated, marks::isFreeSurface));
        if (!checks.isEmpty()) {
            OutsideLocations.warning(plan, field).ifPresent(warnings::add);
        }
        unnamed.warning(doubts).ifPresent(warnings::add);
        warnings.addAll(welds.unusedComponents());
        warnings.addAll(plan.warnings());
        warnings.addAll(then.log().warnings());
        if (unassessed.length > 0) {
            warnings.add(unassessed.length + " of " + (field.rows() + unassessed.length)
                    + " nodes lack a stress in some case of the load, and are not assessed");
        }
        setup = withNotes(
                plan.setup(),
                Stream.of(Intervals.notes(plan, field), then.log().notes().stream(), judge.notes().stream())
                        .flatMap(notes -> notes)
                        .toList());

        exclusions = account.sentences(welds.hasToes());
        listings.addAll(InputListings.of(plan, field.rows(), excluded.rows()));
        listings.add(1, account.listing());
        welds.listing().ifPresent(listing -> listings.add(2, listing));
        listings.add(StepListing.of(plan));
        listings.add(then.totals());
        if (plan.analysis().eContainer() instanceof Project project) {
            project.getAnalyses().forEach(each -> projectAnalyses.put(each.getName(), Requirements.areStated(each)));
        }
    }

    private static AnalysisSetup withNotes(AnalysisSetup setup, List<String> more) {
        return new AnalysisSetup(
                setup.component(),
                setup.load(),
                setup.criterion(),
                setup.parameters(),
                setup.materials(),
                Stream.concat(setup.notes().stream(), more.stream()).toList());
    }

    /** Takes the measured errors of a hot spot, from any thread. */
    void put(int row, List<MeasuredError> found) {
        errors.put(row, found);
    }

    @Override
    public Explanation alongToes() {
        return alongToes;
    }

    @Override
    public Survival survival() {
        return survival;
    }

    @Override
    public List<MeasuredError> measuredErrors() {
        return Stream.of(QuantitySpec.LIFE, QuantitySpec.SAFETY_FACTOR)
                .flatMap(quantity -> errors.keySet().stream()
                        .filter(row -> measuredErrors(row).stream()
                                .anyMatch(error -> error.quantity().equals(quantity)))
                        .min(Comparator.<Integer>comparingDouble(row -> field.values(quantity)[row])
                                .thenComparingInt(row -> row))
                        .stream()
                        .flatMap(row -> measuredErrors(row).stream())
                        .filter(error -> error.quantity().equals(quantity)))
                .toList();
    }

    @Override
    public List<MeasuredError> measuredErrors(int row) {
        return errors.getOrDefault(row, List.of());
    }

    List<AnalysisResult.Check> checks() {
        return checks;
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    AnalysisSetup setup() {
        return setup;
    }

    @Override
    public List<Doubt> doubts() {
        return doubts;
    }

    @Override
    public List<String> accepted() {
        return accepted;
    }

    @Override
    public List<String> exclusions() {
        return Collections.unmodifiableList(exclusions);
    }

    @Override
    public List<Listing> listings() {
        return Collections.unmodifiableList(listings);
    }

    @Override
    public Map<String, Boolean> projectAnalyses() {
        return Collections.unmodifiableMap(projectAnalyses);
    }
}
