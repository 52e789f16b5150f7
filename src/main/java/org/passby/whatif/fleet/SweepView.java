package org.passby.whatif.fleet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.passby.document.NaturalOrder;
import org.passby.facts.Text;
import org.passby.facts.Verdict;
import org.passby.model.Adjustment;
import org.passby.model.Chart;
import org.passby.model.CheckOptions;
import org.passby.model.FleetShares;
import org.passby.model.SweepResult;
import org.passby.model.VerdictCounts;
import org.passby.whatif.Caveats;

/**
 * What text and pages say of a sweep.
 *
 * @param source what the fleet is called, such as its file's name
 */
public record SweepView(SweepResult result, String source) {
    /** The vehicles of one category or row, at each step. */
    public record Group(String name, List<ShareLine> lines) {
        /** The most vehicles that it has at any step. */
        public long vehicles() {
            return lines.stream().mapToLong(line -> line.counts().total()).max().orElse(0);
        }
    }

    /** A way of parting the fleet. */
    public record Breakdown(String title, List<Group> groups) {}

    /** The question that the sweep answers. */
    public String title() {
        List<String> names = result.sweep().names();
        return "Verdicts as the " + Text.of(names) + (names.size() == 1 ? " changes" : " change");
    }

    /** What a reader has to know first. */
    public List<String> caveats() {
        List<String> caveats = new ArrayList<>(FleetWords.caveats(result.steps()));
        // The steps and the scope name the dates and phases, which differ from step to step.
        if (caveats.removeIf(caveat -> caveat.startsWith(Caveats.AS_IF))) {
            caveats.add(Caveats.AS_IF + "The date or the phase is an option's, and not the dossiers' own.");
        }
        if (caveats.removeIf(caveat -> caveat.startsWith(Caveats.NOT_LAW))) {
            List<String> changed = result.sweep().points().get(0).options().adjustments().stream()
                    .map(Adjustment::name)
                    .distinct()
                    .toList();
            caveats.add(
                    0,
                    Caveats.NOT_LAW + Text.of(changed) + (changed.size() == 1 ? " is" : " are")
                            + " changed for the sake of the question.");
        }
        return caveats;
    }

    /** The fleet, and what all steps have in common. */
    public String scope() {
        List<String> editions = result.editions().stream()
                .map(edition ->
                        result.editions().size() == 1 ? edition.title() + " (" + edition.id() + ")" : edition.id())
                .toList();
        CheckOptions base = result.sweep().base();
        return FleetWords.count(new Group("", lines()).vehicles(), "vehicle")
                + (source.isEmpty() ? "" : " in " + source)
                + (editions.isEmpty() ? "" : ", under " + Text.of(editions))
                + (base.phase() == null ? "" : ", phase " + base.phase())
                + (base.date() == null ? "" : ", as if approved on " + base.date())
                + (base.adjustments().isEmpty() ? "" : ", with " + Caveats.describe(base.adjustments()))
                + "."
                + new SweepLabels(result)
                        .subjects().stream().map(subject -> " " + subject).collect(Collectors.joining());
    }

    /** The answer in a sentence: the failing share at the first step and at the last. */
    public String headline() {
        List<ShareLine> lines = lines();
        ShareLine first = lines.get(0);
        ShareLine last = lines.get(lines.size() - 1);
        return Portion.FAILING.share(first.counts()) + " fail with " + first.label()
                + (lines.size() == 1 ? "" : ", and " + Portion.FAILING.share(last.counts()) + " with " + last.label())
                + ".";
    }

    /** How far the undecided could move that answer; empty if there are none. */
    public String doubt() {
        List<VerdictCounts> steps = result.steps().stream()
                .map(FleetShares::verdicts)
                .sorted(Comparator.comparing(counts -> counts.percent(counts.undecided())))
                .toList();
        String least = Portion.UNDECIDED.share(steps.get(0));
        String most = Portion.UNDECIDED.share(steps.get(steps.size() - 1));
        return undecided().isEmpty()
                ? ""
                : (least.equals(most) ? "A further " : "Between " + least + " and ") + most
                        + " are undecided, and could fall either way.";
    }

    /** The whole fleet at each step. */
    public List<ShareLine> lines() {
        return lines(FleetShares::verdicts);
    }

    /** The categories, if there are several. */
    public List<Group> categories() {
        return groups(FleetShares::categories);
    }

    /** The ways of parting the fleet that give more than one part. */
    public List<Breakdown> breakdowns() {
        return Stream.of(
                        new Breakdown("By category", categories()),
                        new Breakdown("By row of the limits", groups(FleetShares::rows)))
                .filter(breakdown -> !breakdown.groups().isEmpty())
                .toList();
    }

    /** The heading of {@link #undecided}. */
    public String undecidedTitle() {
        return "Why vehicles are undecided with " + new SweepLabels(result).of(mostUndecided());
    }

    /** Why vehicles are undecided, at the step where most are. */
    public List<FleetShares.ReasonCount> undecided() {
        return result.steps().get(mostUndecided()).reasons().stream()
                .filter(reason -> reason.verdict() != Verdict.NON_COMPLIANT)
                .limit(FleetWords.MOST_REASONS)
                .toList();
    }

    /** The chart of the whole fleet. */
    public Chart chart() {
        return ShareCharts.shares(
                "Share of all " + FleetWords.count(new Group("", lines()).vehicles(), "vehicle"), lines(), true);
    }

    /** A chart for each of the {@link #categories}. */
    public List<Chart> categoryCharts() {
        return categories().stream()
                .map(group -> ShareCharts.shares(
                        group.name() + ": " + FleetWords.count(group.vehicles(), "vehicle"), group.lines(), false))
                .toList();
    }

    private int mostUndecided() {
        List<Long> undecided =
                result.steps().stream().map(step -> step.verdicts().undecided()).toList();
        return undecided.indexOf(Collections.max(undecided));
    }

    private List<Group> groups(Function<FleetShares, Map<String, VerdictCounts>> parts) {
        Set<String> names = new TreeSet<>(NaturalOrder::compare);
        result.steps().forEach(step -> names.addAll(parts.apply(step).keySet()));
        return names.size() < 2
                ? List.of()
                : names.stream()
                        .map(name -> new Group(
                                name, lines(step -> parts.apply(step).getOrDefault(name, VerdictCounts.NONE))))
                        .toList();
    }

    private List<ShareLine> lines(Function<FleetShares, VerdictCounts> counts) {
        return IntStream.range(0, result.steps().size())
                .mapToObj(i -> new ShareLine(
                        new SweepLabels(result).of(i),
                        counts.apply(result.steps().get(i))))
                .toList();
    }
}
