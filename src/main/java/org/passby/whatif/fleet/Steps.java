package org.passby.whatif.fleet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.passby.document.NaturalOrder;
import org.passby.facts.Verdict;
import org.passby.model.Chart;
import org.passby.model.FleetShares;
import org.passby.model.VerdictCounts;
import org.passby.page.Block;
import org.passby.page.Block.Figures;
import org.passby.page.Block.Paragraph;
import org.passby.page.Block.Section;
import org.passby.report.Spelling;

/**
 * One fleet at several steps, be they the values of a sweep or the editions of a comparison.
 *
 * @param labels what each step is called
 */
public record Steps(List<String> labels, List<FleetShares> steps) {
    private static final String INDENT = String.valueOf(Spelling.NO_BREAK).repeat(2);

    /** The vehicles of one category or row, at each step. */
    private record Part(String name, List<ShareLine> lines) {
        long vehicles() {
            return lines.stream().mapToLong(line -> line.counts().total()).max().orElse(0);
        }
    }

    /** The most vehicles that any step has. */
    long vehicles() {
        return whole().vehicles();
    }

    String subject() {
        return FleetShares.subjectOf(steps);
    }

    /** The answer in a sentence, and the shares of the whole fleet at each step. */
    public Block answer() {
        List<ShareLine> lines = whole().lines();
        ShareLine first = lines.get(0);
        ShareLine last = lines.get(lines.size() - 1);
        return Block.of(
                Paragraph.Kind.ANSWER.of(Portion.FAILING.share(first.counts()) + " fail with " + first.label()
                        + (lines.size() == 1
                                ? ""
                                : ", and " + Portion.FAILING.share(last.counts()) + " with " + last.label())
                        + "."),
                Paragraph.Kind.PLAIN.of(doubt()),
                new Figures(List.of(chart())),
                ShareBlocks.table("", subject(), lines),
                Paragraph.Kind.ASIDE.of("Each " + subject() + " counts by its sales, and once if it states none. "
                        + ShareBlocks.UNDECIDED));
    }

    /** Why vehicles are undecided, and each way of parting the fleet that gives more than one part. */
    public Block details() {
        List<Long> undecided =
                steps.stream().map(step -> step.verdicts().undecided()).toList();
        int most = undecided.indexOf(Collections.max(undecided));
        return Block.of(
                ShareBlocks.reasons(
                        "Why " + Spelling.plural(subject()) + " are undecided with " + labels.get(most),
                        steps.get(most).reasons().stream()
                                .filter(reason -> reason.verdict() != Verdict.NON_COMPLIANT)
                                .toList()),
                Section.Kind.LONG.of("By category", new Figures(categoryCharts()), table(FleetShares::categories)),
                Section.Kind.LONG.of("By group", table(FleetShares::groups)),
                Section.Kind.LONG.of("By row of the limits", table(FleetShares::rows)));
    }

    /** The shares of the whole fleet, and then of each category if there are several. */
    public List<Chart> charts() {
        return Stream.concat(Stream.of(chart()), categoryCharts().stream()).toList();
    }

    /** The margins at each step. */
    public Block margins() {
        return new Figures(IntStream.range(0, steps.size())
                .boxed()
                .flatMap(i -> ShareCharts.margins(labels.get(i) + ": margins", steps.get(i)).stream())
                .toList());
    }

    /** How far the undecided could move the answer; empty if there are none. */
    private String doubt() {
        List<VerdictCounts> counts = steps.stream()
                .map(FleetShares::verdicts)
                .sorted(Comparator.comparingDouble(Portion.UNDECIDED::fraction))
                .toList();
        String least = Portion.UNDECIDED.share(counts.get(0));
        String most = Portion.UNDECIDED.share(counts.get(counts.size() - 1));
        return counts.stream().allMatch(each -> each.undecided() == 0)
                ? ""
                : (least.equals(most) ? "A further " : "Between " + least + " and ") + most
                        + " are undecided, and could fall either way.";
    }

    private Chart chart() {
        return ShareCharts.shares(
                "Share of all " + Spelling.count(vehicles(), subject()), subject(), whole().lines(), true);
    }

    private List<Chart> categoryCharts() {
        return parts(FleetShares::categories).stream()
                .map(part -> ShareCharts.shares(
                        part.name() + ": " + Spelling.count(part.vehicles(), subject()),
                        subject(),
                        part.lines(),
                        false))
                .toList();
    }

    private Block table(Function<FleetShares, Map<String, VerdictCounts>> parting) {
        List<ShareLine> lines = new ArrayList<>();
        for (Part part : parts(parting)) {
            lines.add(new ShareLine(part.name(), VerdictCounts.NONE));
            part.lines().stream()
                    .filter(line -> line.counts().total() > 0)
                    .forEach(line -> lines.add(new ShareLine(INDENT + line.label(), line.counts())));
        }
        return ShareBlocks.table("", subject(), lines);
    }

    private List<Part> parts(Function<FleetShares, Map<String, VerdictCounts>> parting) {
        Set<String> names = new TreeSet<>(NaturalOrder::compare);
        steps.forEach(step -> names.addAll(parting.apply(step).keySet()));
        return names.size() < 2
                ? List.of()
                : names.stream()
                        .map(name -> part(name, step -> parting.apply(step).getOrDefault(name, VerdictCounts.NONE)))
                        .toList();
    }

    private Part whole() {
        return part("", FleetShares::verdicts);
    }

    private Part part(String name, Function<FleetShares, VerdictCounts> counts) {
        return new Part(
                name,
                IntStream.range(0, steps.size())
                        .mapToObj(i -> new ShareLine(labels.get(i), counts.apply(steps.get(i))))
                        .toList());
    }
}
