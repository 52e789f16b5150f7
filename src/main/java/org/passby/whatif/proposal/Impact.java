package org.passby.whatif.proposal;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.passby.document.NaturalOrder;
import org.passby.facts.Dossier;
import org.passby.facts.Text;
import org.passby.model.Assessment;
import org.passby.model.Cause;
import org.passby.model.Change;
import org.passby.model.Comparison;
import org.passby.model.FleetChange;
import org.passby.model.Provision;
import org.passby.model.Report;
import org.passby.page.Block;
import org.passby.page.Block.Items;
import org.passby.page.Block.Paragraph;
import org.passby.page.Block.Section;
import org.passby.page.Grid;
import org.passby.page.Style;
import org.passby.report.Spelling;

/** What a fleet shows of a draft, beside its shares: the changes that were tried, and the rulings behind the result. */
public final class Impact {
    private static final int MOST_REFUSALS = 5;
    private static final int MOST_SEARCHES = 50;

    private final DraftChanges changes;
    private final Set<String> refusals = new LinkedHashSet<>();
    private final Function<Dossier, Comparison> everyValue;
    private final Set<List<Optional<BigDecimal>>> limits = new HashSet<>();
    private final ReadCells cells = new ReadCells();
    private final Set<String> tried = new HashSet<>();
    private final Set<String> rulings = new TreeSet<>(NaturalOrder::compare);

    /** Starts with no vehicle. The function compares a dossier again, with the causes of every value. */
    public Impact(DraftChanges changes, Function<Dossier, Comparison> everyValue) {
        this.everyValue = everyValue;
        this.changes = changes;
    }

    /** Notes which rules a vehicle's two reports rest on. */
    public void add(Comparison comparison) {
        Change moved = comparison.changes().get(0);
        cells.add(moved.to());
        moved.causes().forEach(cause -> tried.add(cause.clause()));
        // A day that chooses a column is in no trace, so each new move of the limit is searched for its causes.
        if (!moved.from().limit().equals(moved.to().limit())
                && limits.size() < MOST_SEARCHES
                && limits.add(List.of(moved.from().limit(), moved.to().limit()))) {
            everyValue
                    .apply(moved.to().dossier())
                    .changes()
                    .get(0)
                    .causesByValue()
                    .values()
                    .forEach(causes -> causes.forEach(cause -> tried.add(cause.clause())));
        }
        for (Report report : comparison.reports()) {
            Stream<Provision> deciding = report.deciding().stream().map(Assessment::provision);
            for (Provision rule :
                    Stream.concat(report.restsOn().stream(), deciding).toList()) {
                if (changes.rules.stream().anyMatch(change -> change.is(rule))) {
                    tried.add(rule.clause());
                }
                if (!rule.ruling().isEmpty()) {
                    rulings.add(rule.paragraph() + ": " + rule.ruling());
                }
            }
        }
    }

    /** Notes why a dossier could not be checked. */
    public void addRefused(String why) {
        if (refusals.size() < MOST_REFUSALS) {
            refusals.add("Not checked: " + why);
        }
    }

    /** The first few of those. */
    List<String> refusals() {
        return List.copyOf(refusals);
    }

    /** For each changed clause, how many verdicts it turns, or that no vehicle tried it. */
    Block byChange(FleetChange change, String subject) {
        Map<String, String> paragraphs = new LinkedHashMap<>();
        changes.rules.forEach(rule -> paragraphs.putIfAbsent(rule.latest().clause(), rule.paragraph()));
        List<String> untried = paragraphs.keySet().stream()
                .filter(clause -> !tried.contains(clause))
                .toList();
        List<String> unread = cells.unreadAmong(changes.rules.stream()
                .filter(rule -> tried.contains(rule.latest().clause()))
                .flatMap(rule -> rule.values().stream())
                .map(ValueChange::label)
                .collect(Collectors.toSet()));
        return Section.Kind.WHOLE.of(
                "Which change turns how many",
                new Grid<>("", List.copyOf(paragraphs.keySet()))
                        .label("paragraph", clause -> paragraphs.getOrDefault(clause, ""))
                        .text("clause", Style.CODE::on)
                        .number(
                                "verdicts turned",
                                clause ->
                                        tried.contains(clause) ? Spelling.number(turned(change, clause)) : "not tried"),
                Paragraph.Kind.ASIDE.of("A verdict that takes several changes to turn counts for each of them."),
                Paragraph.Kind.BANNER.of(
                        untried.isEmpty()
                                ? ""
                                : "No " + subject + " tried " + Text.of(untried) + ", so these figures say nothing of "
                                        + (untried.size() == 1 ? "that change." : "those changes.")),
                Paragraph.Kind.BANNER.of(
                        unread.isEmpty()
                                ? ""
                                : "No " + subject + " tried the changed cells of " + String.join("; ", unread) + "."));
    }

    Block rulings() {
        return Section.Kind.LONG.of("Rulings behind the result", new Items(List.copyOf(rulings)));
    }

    private static long turned(FleetChange change, String clause) {
        return change.causes().stream()
                .filter(count -> count.clauses().stream().map(Cause::clause).anyMatch(clause::equals))
                .mapToLong(FleetChange.CauseCount::verdicts)
                .sum();
    }
}
