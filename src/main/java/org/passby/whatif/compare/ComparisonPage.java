package org.passby.whatif.compare;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.passby.facts.Status;
import org.passby.model.Assessment;
import org.passby.model.Cause;
import org.passby.model.Change;
import org.passby.model.ChangeKind;
import org.passby.model.Comparison;
import org.passby.model.Evidence;
import org.passby.model.Report;
import org.passby.page.Block;
import org.passby.page.Block.Items;
import org.passby.page.Block.Paragraph;
import org.passby.page.Block.Section;
import org.passby.page.Block.Title;
import org.passby.page.CsvWriter;
import org.passby.page.Grid;
import org.passby.page.Link;
import org.passby.page.Page;
import org.passby.page.SafeText;
import org.passby.page.Style;
import org.passby.page.Words;
import org.passby.report.Explainer;
import org.passby.report.FindingsTable;
import org.passby.report.Notation;
import org.passby.report.Program;
import org.passby.report.Spelling;
import org.passby.report.pages.ReportPages;
import org.passby.whatif.Caveats;

/**
 * One dossier under several editions.
 *
 * @param all whether what all editions agree on is shown too
 */
public record ComparisonPage(Comparison comparison, boolean all) {
    private static final String NONE = "–";
    private static final Set<Status> GRAVE = Set.of(Status.FAIL, Status.INVALID, Status.MISSING);

    /** One value under each edition; {@code explained} is what a click on it asks for, if anything. */
    private record Line(
            Words name, String unit, String meaning, String explained, Function<Report, CharSequence> value) {}

    /** The causes of each change, the editions side by side, and the findings that differ. */
    public Page page() {
        return Program.page(
                comparison.id() + ": editions compared",
                caveats(),
                new Title("Editions compared", comparison.id(), ""),
                changes(),
                sideBySide(),
                Block.each(comparison.reports(), this::findings),
                Section.Kind.LONG.of("Notes", new Items(notes())));
    }

    /** The same without the findings, which the workbench has in each edition's report. */
    public Page onScreen() {
        return new Page(comparison.id(), Block.of(caveats(), changes(), sideBySide()));
    }

    /** The last report's verdict, and what differs between the reports, without a search for the causes. */
    public static Page effect(List<Report> reports) {
        Report last = reports.get(reports.size() - 1);
        return new Page(
                last.id(),
                Block.of(
                        ReportPages.headline(last),
                        new ComparisonPage(new Comparison(reports, List.of()), false).sideBySide()));
    }

    /** The verdicts, results and causes on one line. */
    public static String line(Comparison comparison) {
        StringBuilder line = new StringBuilder(
                comparison.id() + ": " + outcome(comparison.reports().get(0)));
        for (Change change : comparison.changes()) {
            line.append(" -> ").append(outcome(change.to()));
            line.append(change.causes().isEmpty() ? "" : " (" + labels(change) + ")");
        }
        return SafeText.line(line.toString()) + "\n";
    }

    /** The table with a row for each vehicle of a fleet. */
    public static CsvWriter<Comparison> csv(List<String> editions) {
        Grid<Comparison> table =
                new Grid<Comparison>("", List.of()).text("id", Comparison::id).text("category", Comparison::category);
        IntStream.range(0, editions.size()).forEach(i -> {
            Function<Comparison, Report> report = row -> row.reports().get(i);
            table.text(
                            "verdict_" + editions.get(i),
                            report.andThen(Report::verdict).andThen(Spelling::key))
                    .number(
                            "result_" + editions.get(i),
                            row -> figure(report.apply(row).result()))
                    .number(
                            "limit_" + editions.get(i),
                            row -> figure(report.apply(row).limit()))
                    .number(
                            "margin_" + editions.get(i),
                            row -> figure(report.apply(row).margin()));
            if (i > 0) {
                table.text(
                        "causes_" + editions.get(i), row -> labels(row.changes().get(i - 1)));
            }
        });
        return new CsvWriter<>(table.text("error", row -> "").text("caveat", row -> String.join(" ", caveats(row))));
    }

    /** A column for each edition. */
    Block sideBySide() {
        Grid<Line> table = new Grid<>("side-by-side", lines())
                .rows(line -> all && differs(line) ? "changed" : "")
                .label("", Line::name);
        for (Report report : comparison.reports()) {
            table.number(column(report), line -> cell(line, report));
        }
        boolean traced = comparison.changes().stream()
                .anyMatch(change -> !change.causesByValue().isEmpty());
        table.label("", Line::unit).text("", line -> Style.ASIDE.on(line.meaning()));
        return Section.Kind.LONG.of(
                all ? "Side by side" : "What differs", traced ? table.text("moved by", this::movers) : table);
    }

    private Block caveats() {
        return Block.each(caveats(comparison), Paragraph.Kind.BANNER::of);
    }

    private static List<String> caveats(Comparison comparison) {
        return comparison.reports().stream()
                .flatMap(report -> Caveats.inFull(report).stream())
                .distinct()
                .toList();
    }

    private Block changes() {
        return Block.each(
                comparison.changes(),
                change -> Section.Kind.WHOLE.of(
                        "From " + Caveats.label(change.from()) + " to " + Caveats.label(change.to()),
                        Paragraph.Kind.ANSWER.of(change.sentence()),
                        causes(change.causes(), change),
                        further(change)));
    }

    /** The causes that move some value, and not the outcome. */
    private static Block further(Change change) {
        Map<String, Cause> causes = new LinkedHashMap<>();
        change.causesByValue()
                .values()
                .forEach(some -> some.forEach(cause -> causes.putIfAbsent(cause.label(), cause)));
        change.causes().forEach(cause -> causes.remove(cause.label()));
        return causes.isEmpty()
                ? Block.of()
                : Block.of(
                        Paragraph.Kind.PLAIN.of("Other values are moved by:"),
                        causes(List.copyOf(causes.values()), change));
    }

    private static Block causes(List<Cause> causes, Change change) {
        return new Grid<>("causes", causes)
                .label("cause", cause -> clause(cause, change))
                .label("change", cause -> kind(cause, change))
                .text("the rule", cause -> Words.of(cause.says(), Style.ASIDE.on(shifts(cause))))
                .cite("paragraph", Cause::paragraph);
    }

    private Words movers(Line line) {
        Map<String, Words> movers = new LinkedHashMap<>();
        for (Change change : comparison.changes()) {
            List<Cause> causes = line.explained().equals(Explainer.VERDICT) && change.movesVerdict()
                    ? change.causes()
                    : change.causesByValue()
                            .getOrDefault(line.explained().isEmpty() ? Outcomes.MARGIN : line.explained(), List.of());
            causes.forEach(cause -> movers.putIfAbsent(cause.label(), clause(cause, change)));
        }
        return Words.joined(", ", List.copyOf(movers.values()));
    }

    private static Words clause(Cause cause, Change change) {
        Report owner = cause.kind() == ChangeKind.DELETED ? change.from() : change.to();
        return Style.CODE
                .on(cause.label())
                .to(Link.Kind.CLAUSE, cause.clause(), owner.edition().id());
    }

    private static Words kind(Cause cause, Change change) {
        Words kind = Words.of(Spelling.plain(cause.kind()));
        String editions =
                change.from().edition().id() + "," + change.to().edition().id();
        return cause.kind() == ChangeKind.REPLACED ? kind.to(Link.Kind.DIFF, cause.clause(), editions) : kind;
    }

    private static String shifts(Cause cause) {
        return cause.values().stream()
                .map(shift -> Spelling.withUnit(
                        shift.name() + " " + orNone(shift.before()) + " → " + orNone(shift.after()), shift.unit()))
                .collect(Collectors.joining("; "));
    }

    /** The verdict, the results and the margin. */
    private List<Line> lines() {
        Map<String, Notation> names = new LinkedHashMap<>();
        for (Report report : comparison.reports()) {
            Stream.concat(report.edition().glossary().keySet().stream(), report.results().keySet().stream())
                    .forEach(name -> names.putIfAbsent(name, new Notation(report.edition())));
        }
        if (!all && judgesDifferentTests()) {
            // What one method works out on its way has no counterpart in the other, and has not changed.
            names.keySet().retainAll(Set.of(Report.RESULT, Report.LIMIT));
        }
        List<Line> lines = new ArrayList<>();
        names.forEach((name, glossary) -> lines.add(new Line(
                Style.SYMBOL.on(name),
                glossary.unit(name),
                glossary.meaning(name),
                name,
                report -> Optional.ofNullable(report.results().get(name))
                        .map(Spelling::value)
                        .orElse(NONE))));
        lines.add(new Line(
                Words.of(Outcomes.MARGIN),
                new Notation(comparison.reports().get(0).edition()).unit(Report.LIMIT),
                "the limit less the result",
                "",
                report -> report.margin().map(Spelling::signed).orElse(NONE)));
        lines.removeIf(line -> !differs(line)
                && (!all || cell(line, comparison.reports().get(0)).toString().equals(NONE)));
        // What the verdict follows from comes first, and then what moved.
        lines.sort(Comparator.comparingInt(line ->
                Set.of(Report.RESULT, Report.LIMIT, "").contains(line.explained()) ? 0 : differs(line) ? 1 : 2));
        lines.add(
                0,
                new Line(Words.of("verdict"), "", "", Explainer.VERDICT, report -> Spelling.marked(report.verdict())));
        return lines;
    }

    private static Words cell(Line line, Report report) {
        Words value = Words.of(line.value().apply(report));
        return line.explained().isEmpty() || value.toString().equals(NONE)
                ? value
                : value.to(
                        Link.Kind.EXPLANATION,
                        line.explained(),
                        report.edition().id());
    }

    private boolean differs(Line line) {
        return comparison.reports().stream()
                        .map(line.value())
                        .map(CharSequence::toString)
                        .distinct()
                        .count()
                > 1;
    }

    /** The findings that count against the dossier and that some other edition does not make; or all. */
    private Block findings(Report report) {
        return Section.Kind.LONG.of(
                "Findings under " + column(report),
                FindingsTable.table(
                        report,
                        report.findings().stream()
                                .filter(finding -> all || (GRAVE.contains(finding.status()) && !isShared(finding)))
                                .toList()));
    }

    private boolean isShared(Assessment finding) {
        return comparison.reports().stream()
                .allMatch(report -> report.findings().stream()
                        .anyMatch(other -> other.status() == finding.status()
                                && other.message().equals(finding.message())));
    }

    private List<String> notes() {
        Set<String> notes = new LinkedHashSet<>();
        for (Report report : comparison.reports()) {
            notes.addAll(report.warnings());
            // Whoever compares editions knows that a date calls for only one of them.
            report.notes().stream()
                    .filter(note -> !note.contains(Report.OVERTAKEN))
                    .forEach(note -> notes.add(report.edition().id() + ": " + note));
        }
        comparison.changes().stream()
                .flatMap(change -> change.causes().stream())
                .filter(cause -> cause.evidence() == Evidence.UNCONFIRMED)
                .forEach(cause -> notes.add(cause.clause() + " is unconfirmed: check it against the authentic text."));
        return List.copyOf(notes);
    }

    private boolean judgesDifferentTests() {
        return !comparison.changes().isEmpty()
                && comparison.changes().stream()
                        .allMatch(change ->
                                MethodGap.between(change.from(), change.to()).isPresent());
    }

    private static String column(Report report) {
        return report.edition().id() + (report.adjustments().isEmpty() ? "" : " changed");
    }

    private static String outcome(Report report) {
        return (Spelling.plain(report.verdict()) + " " + figure(report.result())).strip();
    }

    private static String labels(Change change) {
        return change.causes().stream().map(Cause::label).collect(Collectors.joining(" + "));
    }

    private static String figure(Optional<BigDecimal> number) {
        return number.map(Spelling::number).orElse("");
    }

    private static String orNone(String value) {
        return value.isEmpty() ? NONE : value;
    }
}
